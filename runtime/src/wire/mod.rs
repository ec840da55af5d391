//! What a host and a simulator that serves it say to each other, on the simulator's standard input
//! and output. Each [`Request`] gets one answer: a `Result` of what the request names, or of a [`Refusal`].

mod codec;
mod packed;

pub use codec::Wire;
pub use packed::Packed;

use codec::{choices, records};
use std::io::{self, Read, Write};
use std::path::PathBuf;

/// The flag that makes a simulator serve.
pub const SERVE: &str = "--serve";

/// What it says first. The number rises with every change to the messages.
pub const GREETING: &[u8] = b"spinec simulator, protocol 1\n";

/// What messages call a survey that the host has.
pub const FRAME: &str = "the data frame";

pub type Constants = Vec<(String, f64)>;

choices! {
    pub enum Request {
        /// For the names of the systems.
        Systems(nothing: ()),
        /// For each [`Input`] of a system, on a survey with these columns.
        Inputs(system_and_header: (String, Vec<String>)),
        /// Fits a system to a survey, which is kept. For [`Loaded`].
        Load(load: Load),
        /// Must follow the loading of a frame. For nothing.
        Fill(frame: Frame),
        /// For the constants that the system has with these replaced, which must be among them.
        Constants(set: Constants),
        /// For [`Ran`].
        Run(run: Run),
        /// For the record of the outputs with these constants replaced, by output.
        Records(set: Constants),
    }

    pub enum Survey {
        /// The file of the system's dataset.
        Dataset(nothing: ()),
        File(path: PathBuf),
        /// A workbook's path, and its text.
        Sheet(sheet: (PathBuf, Bytes)),
        /// The names of columns that the host has.
        Frame(names: Vec<String>),
    }

    pub enum Occasion {
        AfterPolicy(nothing: ()),
        BeforeUprating(nothing: ()),
        AfterUprating(nothing: ()),
    }

    pub enum Refusal {
        /// The request is at fault.
        Usage(message: String),
        /// The model, the data or a file is.
        Fault(message: String),
    }
}

/// Unlike a `Vec`, they travel in one piece.
pub struct Bytes(pub Vec<u8>);

records! {
    pub struct Load {
        pub system: String,
        pub survey: Survey,
        pub missing_as_zero: bool,
        /// For output files, which a system that reads its own needs in any case.
        pub folder: PathBuf,
        /// In place of the folder that the simulator was built from.
        pub project: Option<PathBuf>,
    }

    pub struct Loaded {
        pub system: String,
        pub warnings: Vec<String>,
        pub outputs: Vec<Output>,
        /// The positions of the survey's columns that the system reads.
        pub inputs: Vec<usize>,
        pub reads_its_output: bool,
        pub traits: Traits,
    }

    #[derive(Clone, Copy)]
    pub struct Traits {
        pub holds_population: bool,
        pub draws_random_numbers: bool,
        /// From the currency of the parameters to that of the output.
        pub output_factor: f64,
    }

    pub struct Input {
        pub name: String,
        pub is_monetary: bool,
        /// Whether the system has a value of its own for it, if the survey lacks it.
        pub has_default: bool,
    }

    /// Sound, and with the inputs in their order.
    pub struct Frame {
        pub blocks: Vec<Block>,
        /// The columns in which missing values were read as 0, and how many.
        pub filled: Vec<(String, usize)>,
        /// Every household draws the random numbers of the first.
        pub draws_alike: bool,
    }

    pub struct Block {
        /// The first row of each household, and then the number of rows.
        pub starts: Vec<u32>,
        pub columns: Vec<Packed>,
    }

    #[derive(Clone)]
    pub struct Output {
        pub file: String,
        pub appends: bool,
        /// Those that hold numbers.
        pub columns: Vec<String>,
    }

    pub struct Run {
        pub set: Constants,
        /// By output: the positions of the columns that are wanted.
        pub columns: Vec<Vec<usize>>,
        pub writes_files: bool,
        /// Whether more runs will follow, for which it pays to keep what this one works out.
        pub is_one_of_many: bool,
        pub keeps_journal: bool,
    }

    pub struct Ran {
        pub warnings: Vec<String>,
        /// One for each time that a `DefOutput` ran.
        pub turns: Vec<Turn>,
        /// Empty unless it was asked for.
        pub journal: Journal,
    }

    #[derive(Default)]
    pub struct Journal {
        /// By slot: the name in lower case, and whether it is monetary. A variable that is not used has no name.
        pub variables: Vec<(String, bool)>,
        /// The first entry of each has no policy, and holds the survey.
        pub blocks: Vec<Vec<Entry>>,
    }

    pub struct Entry {
        pub policy: String,
        pub occasion: Occasion,
        pub rows: usize,
        /// By ascending slot, what is not as in the entry before.
        pub changes: Vec<(usize, Packed)>,
    }

    #[derive(Clone)]
    pub struct Turn {
        pub output: usize,
        pub parts: Vec<Part>,
    }

    /// The rows of one block.
    #[derive(Clone)]
    pub struct Part {
        pub rows: usize,
        /// `None` for one that is as in the last answer, in the same place.
        pub columns: Vec<Option<Packed>>,
    }
}

impl Wire for Bytes {
    fn send(&self, to: &mut dyn Write) -> io::Result<()> {
        codec::send_bytes(&self.0, to)
    }

    fn receive(from: &mut dyn Read) -> io::Result<Self> {
        codec::receive_bytes(from).map(Self)
    }
}
