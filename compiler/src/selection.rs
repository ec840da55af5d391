//! What to compile.

use std::path::PathBuf;

/// The part of a project to compile: by default every system, each with its best-match dataset.
///
/// Names match in any letter case. A system, dataset or extension can also be given by its id.
#[derive(Clone, Debug, Default, Hash, PartialEq)]
pub struct Selection {
    pub(crate) country: Option<String>,
    pub(crate) systems: Vec<String>,
    pub(crate) dataset: Option<String>,
    pub(crate) extensions: Vec<(String, bool)>,
    pub(crate) addons: Vec<String>,
    pub(crate) without_private: bool,
    pub(crate) euro: Option<RateDate>,
    pub(crate) prefers_em3: bool,
    pub(crate) config_folder: Option<PathBuf>,
    pub(crate) is_traced: bool,
    pub(crate) is_digested: bool,
    pub(crate) finds_slips: bool,
    pub(crate) standard_suffix: Option<String>,
}

/// Which of a system's exchange rates to use.
#[derive(Clone, Copy, Debug, Default, Hash, PartialEq, Eq)]
pub enum RateDate {
    /// The one that the project marks as its default.
    #[default]
    Default,
    /// The rate of 30 June.
    June30,
    /// The average over the year.
    YearAverage,
    /// The average from January to June.
    FirstSemester,
    /// The average from July to December.
    SecondSemester,
}

impl std::str::FromStr for RateDate {
    type Err = &'static str;

    /// Takes `year-average` as well as EUROMOD's `Year Average` and `YearAverage`.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match &*text.replace([' ', '-'], "").to_lowercase() {
            "default" => Ok(Self::Default),
            "june30" => Ok(Self::June30),
            "yearaverage" => Ok(Self::YearAverage),
            "firstsemester" => Ok(Self::FirstSemester),
            "secondsemester" => Ok(Self::SecondSemester),
            _ => Err("expected default, june-30, year-average, first-semester or second-semester"),
        }
    }
}

impl Selection {
    /// Compiles the variant that records one household, for `spinec explain`.
    #[doc(hidden)]
    pub fn traced(self) -> Self {
        Self { is_traced: true, ..self }
    }

    /// Keeps the system in the model's terms too, for `spinec diff`.
    #[doc(hidden)]
    pub fn digested(self) -> Self {
        Self { is_digested: true, ..self }
    }

    /// Looks for what does nothing too, for `spinec check` and edits.
    #[doc(hidden)]
    pub fn with_slips(self) -> Self {
        Self { finds_slips: true, ..self }
    }

    /// EUROMOD's `STDOUTPUT_FILENAME_SUFFIX`.
    #[doc(hidden)]
    pub fn standard_suffix(self, suffix: &str) -> Self {
        Self { standard_suffix: Some(suffix.to_owned()), ..self }
    }

    /// Looks only in the country with this short name.
    pub fn country(mut self, name: &str) -> Self {
        self.country = Some(name.to_owned());
        self
    }

    /// Adds a system to those selected.
    pub fn system(mut self, name: &str) -> Self {
        self.systems.push(name.to_owned());
        self
    }

    /// Uses this dataset for all selected systems.
    pub fn dataset(mut self, name: &str) -> Self {
        self.dataset = Some(name.to_owned());
        self
    }

    /// Overrides the dataset's switch for the extension with this short or long name.
    pub fn extension(mut self, name: &str, on: bool) -> Self {
        self.extensions.push((name.to_owned(), on));
        self
    }

    /// Adds an add-on, as `NAME` or `NAME|SYSTEM`. Without a system, the one that applies is used.
    pub fn addon(mut self, name: &str) -> Self {
        self.addons.push(name.to_owned());
        self
    }

    /// Leaves out private policies, functions and parameters, and the private systems and datasets
    /// that are not selected by name.
    pub fn without_private(mut self) -> Self {
        self.without_private = true;
        self
    }

    /// Writes monetary output in euro, whatever the system says, at the rate of this date.
    pub fn output_in_euro(mut self, date: RateDate) -> Self {
        self.euro = Some(date);
        self
    }

    /// Reads the EM3 form of the project even if the original is there.
    pub fn em3(mut self) -> Self {
        self.prefers_em3 = true;
        self
    }

    /// Takes the variables, exchange rates, HICP and global extensions from this folder.
    pub fn config_folder(mut self, folder: impl Into<PathBuf>) -> Self {
        self.config_folder = Some(folder.into());
        self
    }
}
