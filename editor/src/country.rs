//! Finding and opening the files of a country.

use crate::damage;
use crate::error::{Error, Result, unknown};
use spinec_compiler::model::Whereabouts;
use spinec_compiler::{Diagnostic, Snapshot};
use spinec_runtime::names::find_file;
use spinec_xml::{Document, Element};
use std::collections::HashMap;
use std::path::{Path, PathBuf};

/// The country that has the system being shown or edited.
pub struct Country {
    /// The files as they were opened.
    pub(crate) project: Snapshot,
    pub(crate) name: String,
    pub(crate) model: Document,
    pub(crate) data: Document,
    /// The global files that an edit has opened.
    pub(crate) globals: Vec<Document>,
    pub(crate) extensions: Vec<Extension>,
    /// The system's place among those in the file.
    pub(crate) index: usize,
    /// What bears on the system, as the files were opened.
    pub(crate) damage: Vec<Diagnostic>,
    /// By id: where a text has added or changed an item.
    pub(crate) written: HashMap<String, Whereabouts>,
}

pub struct Extension {
    pub id: String,
    pub short_name: String,
    pub long_name: String,
}

pub fn required(folder: &Path, name: &str) -> Result<PathBuf> {
    find_file(folder, name).ok_or_else(|| Error::in_file(folder, format!("{name} is missing")))
}

pub fn xml_folder(project: &Path) -> Result<PathBuf> {
    find_file(project, "XMLParam").ok_or_else(|| {
        let cause = if project.is_dir() { "it has no folder XMLParam" } else { "there is no such folder" };
        Error::in_file(project, format!("not a EUROMOD project: {cause}"))
    })
}

/// The name and main file of each country or add-on in a folder.
pub fn models_in(folder: &Path) -> Result<Vec<(String, PathBuf)>> {
    let model = |entry: std::fs::DirEntry| {
        let name = entry.file_name().into_string().ok()?;
        find_file(&entry.path(), &format!("{name}.xml")).map(|file| (name, file))
    };
    let entries = folder.read_dir().map_err(|cause| Error::in_file(folder, cause))?;
    let mut models: Vec<_> = entries.flatten().filter_map(model).collect();
    models.sort();
    Ok(models)
}

pub fn countries(project: &Path, wanted: Option<&str>) -> Result<Vec<(String, PathBuf)>> {
    let mut all = models_in(&required(&xml_folder(project)?, "Countries")?)?;
    let Some(wanted) = wanted else { return Ok(all) };
    match all.iter().position(|(name, _)| name.eq_ignore_ascii_case(wanted)) {
        Some(index) => Ok(vec![all.swap_remove(index)]),
        None => Err(Error::usage(unknown("country", wanted, all.iter().map(|(name, _)| name)))),
    }
}

pub fn systems(model: &Document) -> impl Iterator<Item = &Element> {
    model.root().all("Country").flat_map(|country| country.all("System"))
}

pub fn document(project: &Snapshot, file: &Path) -> Result<Document> {
    Ok(Document::of(file, &project.content(file)?)?)
}

fn global_file(project: &Snapshot, name: &str) -> Result<Option<PathBuf>> {
    Ok(find_file(&required(&xml_folder(project.folder())?, "Config")?, name))
}

/// The name of a dataset, which may be written as that of its file.
pub fn without_txt(name: &str) -> &str {
    name.rsplit_once('.').filter(|(_, end)| end.eq_ignore_ascii_case("txt")).map_or(name, |(stem, _)| stem)
}

pub fn dataset_name(dataset: &Element) -> String {
    without_txt(&dataset.field("Name")).to_owned()
}

/// EUROMOD's rule for the names of systems and policies.
pub fn is_plain_name(name: &str) -> bool {
    !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

impl Country {
    pub fn open(project: &Path, country: Option<&str>, system: &str) -> Result<Self> {
        Self::open_in(&Snapshot::of(project), country, system)
    }

    pub(crate) fn open_in(project: &Snapshot, country: Option<&str>, system: &str) -> Result<Self> {
        let candidates = countries(project.folder(), country)?;
        Self::among(project, candidates, system, Self::with_model, damage::of_country)
    }

    /// Turns to another system of the country, if it has one of that name.
    pub(crate) fn turn_to(&mut self, system: &str) -> bool {
        let Some(index) = self.systems().position(|it| it.has("Name", system)) else { return false };
        (self.index, self.damage) = (index, damage::of_country(&self.project, &self.name, system));
        true
    }

    /// As [`Self::open`], but the system may be an add-on's, which cannot be edited.
    pub fn open_to_show(project: &Path, country: Option<&str>, system: &str) -> Result<Self> {
        let (opened, folder) =
            (Self::open(project, country, system), find_file(&xml_folder(project)?, "AddOns"));
        let (Err(fault), Some(folder)) = (&opened, folder) else { return opened };
        if !fault.is_about_usage() {
            return opened;
        }
        match Self::among(
            &Snapshot::of(project),
            models_in(&folder)?,
            system,
            Self::with_addon,
            damage::of_addon,
        ) {
            Err(fault) if fault.is_about_usage() => opened,
            addon => addon,
        }
    }

    fn among(
        project: &Snapshot,
        mut candidates: Vec<(String, PathBuf)>,
        system: &str,
        open: fn(&Snapshot, String, Document, usize) -> Result<Self>,
        damage: fn(&Snapshot, &str, &str) -> Vec<Diagnostic>,
    ) -> Result<Self> {
        // Systems are mostly named after their country, and then no other need be read.
        let prefix = system.split('_').next().unwrap_or_default();
        candidates.sort_by_key(|(name, _)| !name.eq_ignore_ascii_case(prefix));
        let mut known = Vec::new();
        for (name, file) in candidates {
            // The checks parse the file for themselves, which costs no time on a second thread.
            let (model, damage) = std::thread::scope(|scope| {
                let check = scope.spawn(|| damage(project, &name, system));
                (
                    document(project, &file),
                    check.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
                )
            });
            let model = model?;
            let index = systems(&model).position(|it| it.has("Name", system));
            match index {
                Some(index) => return Ok(Self { damage, ..open(project, name, model, index)? }),
                None => known.extend(systems(&model).map(|it| it.field("Name"))),
            }
        }
        Err(Error::usage(format!("{}: {}", project.folder().display(), unknown("system", system, known))))
    }

    pub(crate) fn with_model(
        project: &Snapshot,
        name: String,
        model: Document,
        index: usize,
    ) -> Result<Self> {
        let folder = model.path.with_file_name("");
        let data = document(project, &required(&folder, &format!("{name}_DataConfig.xml"))?)?;
        Self::new(project, name, model, data, index)
    }

    fn with_addon(project: &Snapshot, name: String, model: Document, index: usize) -> Result<Self> {
        let no_datasets = Document::of(&model.path, b"<DataConfig/>")?;
        Self::new(project, name, model, no_datasets, index)
    }

    fn new(project: &Snapshot, name: String, model: Document, data: Document, index: usize) -> Result<Self> {
        let extension = |it: &Element, short, long| Extension {
            id: it.field("ID"),
            short_name: it.field(short),
            long_name: it.field(long),
        };
        let mut extensions: Vec<_> =
            data.root().all("Extension").map(|it| extension(it, "ShortName", "Name")).collect();
        if let Some(file) = global_file(project, "SwitchablePolicyConfig.xml")? {
            let global = document(project, &file)?;
            let global = global.root().all("SwitchablePolicy");
            extensions.extend(global.map(|it| extension(it, "NamePattern", "LongName")));
        }
        let (globals, damage, written) = Default::default();
        Ok(Self { project: project.clone(), name, model, data, globals, extensions, index, damage, written })
    }

    /// The root of a file under Config, to be saved with the edit.
    pub(crate) fn global(&mut self, name: &str) -> Result<Option<&mut Element>> {
        let Some(path) = global_file(&self.project, name)? else { return Ok(None) };
        if !self.globals.iter().any(|it| it.path == path) {
            self.globals.push(document(&self.project, &path)?);
        }
        Ok(self.globals.iter_mut().find(|it| it.path == path).map(Document::root_mut))
    }

    pub(crate) fn systems(&self) -> impl Iterator<Item = &Element> {
        systems(&self.model)
    }

    pub(crate) fn systems_mut(&mut self) -> impl Iterator<Item = &mut Element> {
        self.model.root_mut().all_mut("Country").flat_map(|country| country.all_mut("System"))
    }

    pub(crate) fn system(&self) -> &Element {
        self.systems().nth(self.index).expect("the system was found on opening")
    }

    pub(crate) fn system_mut(&mut self) -> &mut Element {
        let index = self.index;
        self.systems_mut().nth(index).expect("the system was found on opening")
    }

    /// By id: where the user can find the items of the system, and all others that a text has changed.
    pub(crate) fn places(&self) -> HashMap<String, Whereabouts> {
        let (line_of, mut places) = (self.model.lines(), HashMap::new());
        let mut items = vec![self.system()];
        for tag in ["Policy", "Function", "Parameter"] {
            items = items.into_iter().flat_map(|parent| parent.all(tag)).collect();
            places.extend(
                items.iter().filter_map(|it| Some((it.field("ID"), Whereabouts::InModel(line_of(it)?)))),
            );
        }
        places.extend(self.written.clone());
        places
    }

    /// Each dataset that a system runs on, with the record that says so.
    pub(crate) fn pairings(&self, system: &Element) -> Vec<(String, &Element)> {
        let id = system.field("ID");
        let paired = self.data.root().all("DataBase").filter_map(|dataset| {
            Some((dataset_name(dataset), dataset.all("DBSystemConfig").find(|it| it.has("SystemID", &id))?))
        });
        paired.collect()
    }

    /// The short name, or the id where that would not lead back to the extension.
    pub(crate) fn extension_name(&self, id: &str) -> String {
        let leads_back = |name: &String| self.extension_id(name).is_ok_and(|it| it.eq_ignore_ascii_case(id));
        let known = self.extensions.iter().find(|it| it.id.eq_ignore_ascii_case(id));
        let name = known.map(|it| it.short_name.clone()).filter(|name| !name.is_empty());
        name.filter(leads_back).unwrap_or_else(|| id.to_lowercase())
    }

    pub(crate) fn extension_id(&self, name: &str) -> std::result::Result<String, String> {
        let by = |field: fn(&Extension) -> &str| {
            self.extensions.iter().find(|it| field(it).eq_ignore_ascii_case(name))
        };
        match by(|it| &it.short_name).or_else(|| by(|it| &it.long_name)).or_else(|| by(|it| &it.id)) {
            Some(extension) => Ok(extension.id.clone()),
            // Models keep the records of extensions that have been deleted.
            None if uuid::Uuid::try_parse(name).is_ok() => Ok(name.to_owned()),
            None => Err(unknown("extension", name, self.extensions.iter().map(|it| &it.short_name))),
        }
    }
}

/// The id of the policy, function or parameter that a record outside the systems is about.
pub fn item_field(record: &Element) -> Option<&'static str> {
    ["PolicyID", "FunctionID", "ParameterID"].into_iter().find(|name| record.all(name).next().is_some())
}

/// Replaces each record about an item by those that `change` makes of it and of its field for the item.
/// Extension marks stand under the root, and the members of a group within the group.
pub fn change_item_records(parent: &mut Element, change: &impl Fn(Element, &str) -> Vec<Element>) {
    let records = parent.children_mut();
    for mut record in std::mem::take(records) {
        if record.name() == "LookGroup" {
            change_item_records(&mut record, change);
        }
        match item_field(&record) {
            Some(field) => records.extend(change(record, field)),
            None => records.push(record),
        }
    }
}
