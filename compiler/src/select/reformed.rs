//! The names of the output files of a system that a reform has changed in memory.

use super::spine::Spine;
use crate::model::{Function, without_txt};

impl Spine<'_> {
    /// `UG_2018_std.txt` becomes `UG_2018+child_std.txt`. No system has a plus in its name, so that is no
    /// other system's file. What may be read again during the run keeps the name by which it is read.
    pub fn reformed_file(&self, mut file: String) -> String {
        let own = file.rfind('/').map_or(0, |slash| slash + 1);
        let is_named = |name: &str| {
            let name = without_txt(name).rsplit(['/', '\\']).next();
            name.is_some_and(|name| name.eq_ignore_ascii_case(without_txt(&file[own..])))
        };
        let reads = |function: &Function| {
            let mut files = function.parameters_named("File");
            function.is("CallProgramme") || (function.is("DefInput") && files.any(|it| is_named(&it.value)))
        };
        if self.reforms.is_empty() || self.functions().any(|(_, function)| reads(function)) {
            return file;
        }
        let names: String = self.reforms.iter().map(|(name, _)| format!("+{name}")).collect();
        let system = &self.system.name;
        match without_txt(&file[own..]).to_ascii_lowercase().find(&system.to_ascii_lowercase()) {
            Some(start) => file.insert_str(own + start + system.len(), &names),
            None => file.insert_str(own, &format!("{system}{names}_")),
        }
        file
    }
}
