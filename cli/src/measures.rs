//! The flags that say how statistics are made.

use spinec_statistics::{Line, Scale, Settings};
use std::path::PathBuf;

// What the figures mean. A doc comment would become a command's summary.
#[derive(clap::Args)]
#[command(next_help_heading = "Statistics")]
pub struct Measures {
    /// What measures living standards [default: consumption, if the files have it]
    #[arg(long, value_enum)]
    basis: Option<Basis>,

    /// Measure living standards after indirect taxes, against the line spl01 or splpf
    #[arg(long)]
    after_indirect_taxes: bool,

    /// Measure living standards by this variable or list
    #[arg(long, value_name = "VARIABLE", conflicts_with_all = ["basis", "after_indirect_taxes"])]
    income: Option<String>,

    /// The equivalence scale: oecd, per-capita, square-root or a variable [default: ses, or oecd]
    #[arg(long)]
    scale: Option<Scale>,

    /// The poverty line: a share of the median, a monthly amount or a variable [default: the model's, or 60%]
    #[arg(long)]
    line: Option<Line>,

    /// A remark for the top of the report, in place of the model's caveat
    #[arg(long, value_name = "TEXT")]
    note: Option<String>,
}

// What only a full report has.
#[derive(clap::Args)]
#[command(next_help_heading = "Statistics")]
#[command(groups = ["intervals", "design"].map(|name| clap::ArgGroup::new(name).multiple(true)))]
pub struct Detail {
    /// Repeat every panel for each value of this variable
    #[arg(long, value_name = "VARIABLE")]
    by: Option<String>,

    /// Add standard errors and 95% intervals by resampling households
    #[arg(long, group = "intervals")]
    bootstrap: bool,

    /// Resample within the strata that this variable gives; implies --bootstrap
    #[arg(long, value_name = "VARIABLE", groups = ["intervals", "design"])]
    strata: Option<String>,

    /// Resample the clusters that this variable gives; implies --bootstrap
    #[arg(long, value_name = "VARIABLE", groups = ["intervals", "design"])]
    cluster: Option<String>,

    /// The survey with those variables, matched by idhh [default: the output, or the input of its run]
    #[arg(long, value_name = "FILE", requires = "design")]
    survey: Option<PathBuf>,

    /// The number of resamples
    #[arg(long, value_name = "N", default_value_t = 500, requires = "intervals")]
    #[arg(value_parser = clap::value_parser!(u32).range(50..=10_000))]
    replicates: u32,

    /// The seed of the resamples
    #[arg(long, value_name = "N", default_value_t = 1, requires = "intervals")]
    seed: u64,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Basis {
    Consumption,
    Income,
}

impl Measures {
    pub fn settings(&self) -> Settings {
        let mut settings = Settings::default();
        settings.basis = self.basis.map(|basis| match basis {
            Basis::Consumption => spinec_statistics::Basis::Consumption,
            Basis::Income => spinec_statistics::Basis::Income,
        });
        settings.after_indirect_taxes = self.after_indirect_taxes;
        settings.income = self.income.clone();
        settings.scale = self.scale.clone();
        settings.line = self.line.clone();
        settings.note = self.note.clone();
        settings
    }
}

impl Detail {
    pub fn added_to(&self, mut settings: Settings) -> Settings {
        settings.by = self.by.clone();
        (settings.strata, settings.cluster) = (self.strata.clone(), self.cluster.clone());
        settings.survey = self.survey.clone();
        let has_intervals = self.bootstrap || self.strata.is_some() || self.cluster.is_some();
        settings.replicates = if has_intervals { self.replicates } else { 0 };
        settings.seed = self.seed;
        settings
    }
}
