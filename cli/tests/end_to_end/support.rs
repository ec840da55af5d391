//! A small model, its simulator, and ways to run them.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use tempfile::TempDir;

pub const MODEL: &str = include_str!("model.spine");
pub const STANDARD: &str = "TC_2018_std.txt";

pub const SURVEY: &str = "\
idhh\tidperson\tidpartner\tdag\tdwt\tyem\tyse\tname\tnote
1\t101\t102\t40\t664.25\t1300.5\t0\tZoë\ta
1\t102\t101\t38\t664.25\t0\t-20\tAnn\tb
2\t201\t0\t70\t12\t80\t420\tBo\tc
";

/// Households of one, each earning its number.
pub fn large_survey(persons: usize) -> String {
    let row = |id| format!("{id}\t{id}01\t0\t30\t1.5\t{id}\t0\tx\ty\n");
    SURVEY.split_inclusive('\n').take(1).map(String::from).chain((1..=persons).map(row)).collect()
}

pub fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

pub fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

pub fn western(text: &str) -> Vec<u8> {
    text.chars().map(|c| u8::try_from(c).unwrap()).collect()
}

/// As [`str::replacen`] once, but the text must be there.
#[track_caller]
pub fn changed(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "{old:?} is not there");
    text.replacen(old, new, 1)
}

pub fn column(table: &str, name: &str) -> Vec<f64> {
    let position = table.lines().next().unwrap().split('\t').position(|other| other == name).unwrap();
    table.lines().skip(1).map(|row| row.split('\t').nth(position).unwrap().parse().unwrap()).collect()
}

pub struct Outcome {
    pub status: Option<i32>,
    pub printed: String,
    pub messages: String,
}

impl Outcome {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { status: output.status.code(), printed: text(output.stdout), messages: text(output.stderr) }
    }

    #[track_caller]
    pub fn ends(self, status: i32, words: &str) -> Self {
        let Self { messages, .. } = &self;
        assert!(
            self.status == Some(status) && messages.contains(words),
            "{:?}, not {status} {words:?}: {messages}",
            self.status
        );
        self
    }

    #[track_caller]
    pub fn succeeds(self) -> Self {
        self.ends(0, "")
    }
}

/// The current folder of the commands in one test, and its project if it has one.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn with_model(model: &str) -> Self {
        let folder = Self::new();
        folder.add_model(model);
        folder.write("Input/tc_2018_a1.txt", SURVEY);
        folder
    }

    /// With the bundled model as `model`.
    pub fn with_uganda() -> Self {
        let folder = Self::new();
        copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../model"), &folder.path("model"));
        folder
    }

    pub fn add_model(&self, model: &str) {
        self.write("case.spine", model);
        spinec_spine::expand(&self.path("case.spine"), self.0.path());
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap().replace("\r\n", "\n")
    }

    /// The names in `Output` that have this ending.
    pub fn outputs(&self, ending: &str) -> Vec<String> {
        let entries = self.path("Output").read_dir().into_iter().flatten().flatten();
        let names = entries.map(|entry| entry.file_name().to_string_lossy().into_owned());
        names.filter(|name| name.ends_with(ending)).collect()
    }

    /// The text of all the files in `Output` that have this ending.
    pub fn output(&self, ending: &str) -> String {
        self.outputs(ending).iter().map(|name| self.read(&format!("Output/{name}"))).collect()
    }

    pub fn command(&self, program: impl AsRef<Path>, arguments: &str) -> Command {
        let mut command = Command::new(program.as_ref());
        command.current_dir(&self.0).args(arguments.split_whitespace());
        command.env("SPINEC_CACHE", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
        command
    }

    pub fn spinec(&self, arguments: &str) -> Outcome {
        Outcome::of(&mut self.command(SPINEC, arguments))
    }

    pub fn simulate(&self, survey: impl AsRef<[u8]>, arguments: &str) -> Outcome {
        self.write("survey", survey);
        Outcome::of(&mut self.command(simulator(), &format!("--input survey {arguments}")))
    }
}

pub const SPINEC: &str = env!("CARGO_BIN_EXE_spinec");

/// Built once from [`MODEL`], whose project is then deleted.
pub fn simulator() -> &'static Path {
    static PROGRAM: OnceLock<PathBuf> = OnceLock::new();
    PROGRAM.get_or_init(|| {
        let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join("flat-tax");
        Outcome::of(Folder::with_model(MODEL).command(SPINEC, "build . --output").arg(&program)).succeeds();
        program.with_extension(std::env::consts::EXE_EXTENSION)
    })
}

/// The standard output of a run that must succeed.
#[track_caller]
pub fn result_of(survey: impl AsRef<[u8]>, arguments: &str) -> String {
    let folder = Folder::new();
    folder.simulate(survey, arguments).succeeds();
    folder.output(STANDARD)
}

#[track_caller]
pub fn expect_refusal(survey: impl AsRef<[u8]>, arguments: &str, message: &str) {
    let folder = Folder::new();
    folder.simulate(survey, arguments).ends(1, &format!("error: survey: {message}"));
    assert_eq!(folder.outputs(""), folder.outputs("_errlog.txt"));
}

pub fn copy(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in from.read_dir().unwrap().map(Result::unwrap).filter(|it| it.file_name() != "Output") {
        match entry.path().is_dir() {
            true => copy(&entry.path(), &to.join(entry.file_name())),
            false => drop(fs::copy(entry.path(), to.join(entry.file_name())).unwrap()),
        }
    }
}
