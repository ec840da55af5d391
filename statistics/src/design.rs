//! How the survey was drawn, and how the bootstrap draws it again.

use std::collections::{BTreeMap, BTreeSet};

use crate::error::{Error, Result};
use crate::random::SplitMix64;
use crate::settings::Settings;
use crate::source::Source;
use crate::survey::Survey;
use crate::table::{BLANK, Table};

pub enum Design {
    /// So many, each drawn by itself.
    Households(usize),
    Clusters {
        /// By household.
        clusters: Vec<usize>,
        /// The clusters of each. One that is in none is always in the sample.
        strata: Vec<Vec<usize>>,
        count: usize,
    },
}

/// The stratum and the cluster; empty where the design has none.
type Place<'a> = [&'a str; 2];

pub fn variables(settings: &Settings) -> [Option<String>; 2] {
    [&settings.strata, &settings.cluster].map(|name| name.as_deref().map(str::to_lowercase))
}

impl Design {
    /// The source comes with its position among the outputs.
    pub fn new(
        survey: &Survey,
        source: (usize, &Source),
        settings: &Settings,
        warnings: &mut Vec<String>,
    ) -> Result<Self> {
        let variables = variables(settings);
        let names: Vec<&str> = variables.iter().flatten().map(String::as_str).collect();
        if names.is_empty() || settings.replicates == 0 {
            return Ok(Self::Households(survey.households.len()));
        }
        let other = other_source(source, settings, &names)?.map(|other| read(&other, &names)).transpose()?;
        let table = other.as_ref().unwrap_or(&survey.table);
        let places = places(table, &variables)?;
        let ids = survey.table.required("idhh");
        let mut clusters: BTreeMap<(Place, Option<usize>), Vec<usize>> = BTreeMap::new();
        for (index, row) in survey.households.iter().map(|it| it.head).enumerate() {
            let absent = || {
                survey.table.error(
                    row,
                    "idhh",
                    format!("household {} is not in {}", ids[row], table.path.display()),
                )
            };
            let place = *places.get(&ids[row].to_bits()).ok_or_else(absent)?;
            clusters.entry((place, variables[1].is_none().then_some(index))).or_default().push(index);
        }
        if clusters.len() == 1 {
            return Err(Error::in_file(
                &table.path,
                "all households are in one cluster, which tells nothing of sampling error",
            ));
        }
        let (mut of_household, mut strata) =
            (vec![0; survey.households.len()], BTreeMap::<&str, Vec<usize>>::new());
        for (cluster, (([stratum, _], _), households)) in clusters.iter().enumerate() {
            strata.entry(stratum).or_default().push(cluster);
            households.iter().for_each(|household| of_household[*household] = cluster);
        }
        let strata = with_lonely_pooled(strata.into_values().collect(), &survey.table.name, warnings);
        Ok(Self::Clusters { clusters: of_household, strata, count: clusters.len() })
    }

    /// By household: the factor for its weight in one resample.
    pub fn draw(&self, seed: u64) -> Vec<f64> {
        let mut generator = SplitMix64(seed);
        match self {
            Self::Households(count) => {
                let mut draws = vec![0.0; *count];
                (0..*count).for_each(|_| draws[generator.below(*count)] += 1.0);
                draws
            }
            // Rao and Wu's rescaling: drawing all n would understate the variance by (n - 1) / n.
            Self::Clusters { clusters, strata, count } => {
                let mut draws = vec![1.0; *count];
                for stratum in strata {
                    let size = stratum.len();
                    stratum.iter().for_each(|cluster| draws[*cluster] = 0.0);
                    (1..size).for_each(|_| {
                        draws[stratum[generator.below(size)]] += size as f64 / (size - 1) as f64
                    });
                }
                clusters.iter().map(|cluster| draws[*cluster]).collect()
            }
        }
    }
}

/// `None` if the output itself serves.
fn other_source(
    (position, output): (usize, &Source),
    settings: &Settings,
    names: &[&str],
) -> Result<Option<Source>> {
    let frames = &settings.survey_frames;
    if let Some(frame) = &frames.chosen {
        return Source::of(frame).map(Some);
    } else if let Some(path) = &settings.survey {
        return Source::open(path, "").map(Some);
    }
    let Some(lacking) = names.iter().find(|name| !output.has(name)) else { return Ok(None) };
    if let Some(Some(frame)) = frames.inputs.get(position) {
        return Source::of(frame).map(Some);
    }
    // The record of a run on a frame names no file.
    let cause = match output.record.as_ref().map(|it| &it.input).filter(|it| !it.file.as_os_str().is_empty())
    {
        Some(input) if input.is_unchanged() => return Source::open(&input.file, "").map(Some),
        Some(input) => format!(", and its survey {} has changed or is gone", input.file.display()),
        None => String::new(),
    };
    Err(Error::in_file(
        &output.path,
        format!("no column {lacking}{cause}; name the survey that has it with --survey"),
    ))
}

fn read(source: &Source, names: &[&str]) -> Result<Table> {
    match names.iter().find(|name| !source.has(name)) {
        Some(name) => {
            Err(Error::in_file(&source.path, format!("no column {name}, which the survey's design needs")))
        }
        None => source.read(&BTreeSet::from(["idhh"]), names),
    }
}

/// By the bits of each `idhh`.
fn places<'a>(table: &'a Table, variables: &[Option<String>; 2]) -> Result<BTreeMap<u64, Place<'a>>> {
    let mut places = BTreeMap::new();
    for (row, id) in table.required("idhh").iter().enumerate() {
        let own = [0, 1].map(|it| table.codes(variables[it].as_deref()).get(row).map_or("", String::as_str));
        let first: Place = *places.entry(id.to_bits()).or_insert(own);
        for (name, (own, first)) in variables.iter().zip(own.into_iter().zip(first)) {
            let Some(name) = name else { continue };
            if own == BLANK || spinec_tables::number::is_missing(own.as_bytes()) {
                return Err(table.error(
                    row,
                    name,
                    "the value is missing, but every household has a place in the design",
                ));
            } else if own != first {
                return Err(table.error(row, name, format!("household {id} has both {first} and {own}")));
            }
        }
    }
    Ok(places)
}

/// One cluster has no variance of its own. Pooling such strata overstates the error, which is the safe side.
fn with_lonely_pooled(strata: Vec<Vec<usize>>, file: &str, warnings: &mut Vec<String>) -> Vec<Vec<usize>> {
    let (lonely, mut strata): (Vec<_>, Vec<_>) = strata.into_iter().partition(|clusters| clusters.len() == 1);
    match lonely.len() {
        0 => {}
        1 => warnings.push(format!(
            "{file}: one stratum has a single cluster, which counts as certain and adds no sampling error."
        )),
        count => {
            warnings.push(format!(
                "{file}: {count} strata have a single cluster, and are resampled together as one stratum."
            ));
            strata.push(lonely.concat());
        }
    }
    strata
}
