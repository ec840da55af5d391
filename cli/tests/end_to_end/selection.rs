//! Selecting from a project in either form, with spinec's flags and with EUROMOD's.
//!
//! `../selection/original` is a project, `selection/translated` what EUROMOD translated it to, and
//! `selection/expected` what EUROMOD wrote for it.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use tempfile::{TempDir, tempdir};

pub const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/selection");
const SYSTEM_ID: &str = "82315b64-ab63-5aa9-bf51-3c8e0983b03b";
const DATASET_ID: &str = "2f89ffcc-f81f-51ed-8132-a8dd005f3f9a";
const EXTENSION_ID: &str = "6d63d82e-5b4a-58c7-adc2-b5ada6363202";
const COUNTRY: &str = "XMLParam/Countries/TC/TC.xml";
const ADDON: &str = "XMLParam/AddOns/BONUS/BONUS.xml";

/// Runs in the folder of the samples. `OUT` among the words stands for the given folder.
pub fn spinec(words: &str, out: &Path) -> Output {
    let arguments = words.split(' ').map(|word| word.replace("OUT", &out.to_string_lossy()));
    let mut command = Command::new(env!("CARGO_BIN_EXE_spinec"));
    command.env("SPINEC_CACHE", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
    command.args(arguments).current_dir(SAMPLES).output().unwrap()
}

#[track_caller]
pub fn ends_with(status: i32, message: &str, words: &str, out: &Path) {
    let output = spinec(words, out);
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.code() == Some(status) && said.contains(message),
        "{words}: {}\n{said}",
        output.status
    );
}

pub fn files(folder: &Path) -> BTreeMap<PathBuf, String> {
    let mut found = BTreeMap::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = PathBuf::from(entry.file_name());
        if entry.path().is_dir() {
            found.extend(files(&entry.path()).into_iter().map(|(path, text)| (name.join(path), text)));
        } else {
            found.insert(name, fs::read_to_string(entry.path()).unwrap());
        }
    }
    found
}

pub fn copy(sample: &str, target: &Path) {
    crate::support::copy(&Path::new(SAMPLES).join(sample), target);
}

/// The original with one of its files changed.
fn edited(file: &str, old: &str, new: &str) -> TempDir {
    let project = tempdir().unwrap();
    copy("original", project.path());
    let text = fs::read_to_string(project.path().join(file)).unwrap();
    assert!(text.contains(old));
    fs::write(project.path().join(file), text.replace(old, new)).unwrap();
    project
}

pub fn emitted(project_and_flags: &str, folder: &Path) -> BTreeMap<PathBuf, String> {
    ends_with(0, "", &format!("emit {project_and_flags} --output OUT/source"), folder);
    files(&folder.join("source"))
}

#[track_caller]
fn equals_euromod(expected: &str, words: &str, out: &Path) {
    ends_with(0, "", words, out);
    let table =
        |folder: &Path| fs::read_to_string(folder.join("tc_2018_std.txt")).unwrap().replace("\r\n", "\n");
    assert_eq!(table(out), table(&Path::new(SAMPLES).join("expected").join(expected)), "{words}");
}

#[test]
fn each_selection_gives_euromods_output() {
    for (expected, words) in [
        ("plain", "run original --output OUT"),
        ("addon", "run original --output OUT --addon bonus"),
        ("public", "run original --output OUT --no-private"),
        ("euro", "run --euro original --output OUT"),
        ("average", "run original --output OUT --euro=year-average"),
    ] {
        equals_euromod(expected, words, tempdir().unwrap().path());
    }
}

#[test]
fn the_em3_form_gives_the_same_code() {
    let platform = tempdir().unwrap();
    copy("translated/EM3Translation/XMLParam", &platform.path().join("Model"));
    for flags in ["", " --addon BONUS --no-private --euro=year-average --extension TUA=off"] {
        let original = emitted(&format!("original{flags}"), tempdir().unwrap().path());
        assert_eq!(original, emitted(&format!("translated{flags}"), tempdir().unwrap().path()));
        assert_eq!(original, emitted(&format!("OUT{flags}"), platform.path()));
    }
}

#[test]
fn the_original_is_preferred_to_its_translation() {
    let project = edited(COUNTRY, "b_s + 10", "b_s +");
    copy("translated", project.path());
    ends_with(1, "secret_tc", "check OUT", project.path());
    ends_with(0, "no errors", "check OUT --em3", project.path());
    ends_with(1, "no EM3 form", "check original --em3", project.path());
}

#[test]
fn a_json_bundle_is_named_as_such() {
    let project = tempdir().unwrap();
    fs::create_dir_all(project.path().join("Model/Countries/TC")).unwrap();
    fs::write(project.path().join("Model/Countries/TC/TC.json"), "{}").unwrap();
    ends_with(1, "TC is stored as an EM4 JSON bundle", "check OUT", project.path());
}

#[test]
fn private_systems_and_datasets_run_only_when_named() {
    let project = edited(COUNTRY, "<Private>no", "<Private>yes");
    ends_with(1, "are private", "check OUT --no-private", project.path());
    ends_with(0, "", "check OUT --no-private --system TC_2018", project.path());
    let project = edited("XMLParam/Countries/TC/TC_DataConfig.xml", "<Private>no", "<Private>yes");
    ends_with(1, "no public dataset", "check OUT --no-private", project.path());
    ends_with(0, "", "check OUT --no-private --dataset tc_2016_a1", project.path());
}

#[test]
fn faults_in_add_ons_say_what_to_do_and_where() {
    let none = Path::new("");
    ends_with(2, "did you mean `BONUS`?", "check original --addon BONOS", none);
    ends_with(2, "the add-on BONUS has BONUS_XY, BONUS_TC", "check original --addon BONUS|X", none);
    ends_with(2, "selected twice", "check original --addon BONUS --addon bonus", none);
    for (old, new, message) in [
        ("xy_*", "tc_201?", "more than one system of the add-on BONUS"),
        ("tc_2001", "tc_2018", "no system of the add-on BONUS"),
        ("output_std_=cc=", "output_=cc=", "the system has no policy `output_tc`"),
        ("[25]", "[25 +]", "BONUS.xml:"),
    ] {
        ends_with(1, message, "check OUT --addon BONUS", edited(ADDON, old, new).path());
    }
}

#[test]
fn euromods_parameters_run_a_system() {
    for (expected, words) in [
        ("plain", "original TC_2018 tc_2016_a1 original/Input OUT"),
        ("addon", "-sys tc_2018 -EMPATH original -outPath OUT -addOn1 BONUS|BONUS_TC -forceSequentialRun"),
        (
            "euro",
            "-emPath original -sys TC_2018 -data tc_2016_a1.txt -outPath OUT -forceOutputInEuro -forceSequentialOutput",
        ),
        (
            "extension",
            "-emPath translated -sys TC_2018 -outPath OUT -dataPath original/Input -EXTSWITCH2 TUA=off -noTranslate -globalPath original/XMLParam/Config",
        ),
    ] {
        equals_euromod(expected, words, tempdir().unwrap().path());
    }
}

pub fn with_config(settings: &str) -> TempDir {
    let folder = tempdir().unwrap();
    let text = format!(
        "\u{feff}<?xml version=\"1.0\"?><EMConfig><COUNTRY_FILE>TC.xml</COUNTRY_FILE><STARTHH>-1</STARTHH>
         <EMCONTENTPATH>original</EMCONTENTPATH><DATAPATH>original/Input</DATAPATH><OUTPUTPATH>{}</OUTPUTPATH>
         <SYSTEM_ID>{SYSTEM_ID}</SYSTEM_ID><DATASET_ID>{DATASET_ID}</DATASET_ID><LAST_RUN>yes</LAST_RUN>
         {settings}</EMConfig>",
        folder.path().display()
    );
    fs::write(folder.path().join("EMConfig.xml"), text).unwrap();
    folder
}

#[test]
fn euromods_configuration_file_runs_a_system() {
    for (expected, settings) in [
        ("public", "<IGNORE_PRIVATE>yes</IGNORE_PRIVATE>"),
        ("average", "<EXCHANGE_RATE_DATE>Year Average</EXCHANGE_RATE_DATE>"),
        ("extension", &format!("<POLICY_SWITCH>TUA={SYSTEM_ID}=off</POLICY_SWITCH>")),
        ("extension", &format!("<POLICY_SWITCH>TUA={EXTENSION_ID}=off</POLICY_SWITCH>")),
    ] {
        equals_euromod(expected, "OUT/EMConfig.xml", with_config(settings).path());
    }
    equals_euromod("addon", "-addOn BONUS -config OUT/EMConfig.xml", with_config("").path());
}

#[test]
fn what_cannot_be_honoured_is_refused() {
    for (message, words) in [
        ("encrypted data", "-emPath original -sys TC_2018 -dataPassword x"),
        ("parameter modifications", "-emPath original -sys TC_2018 -pathParModifications x"),
        ("did you mean -outPath?", "-emPath original -sys TC_2018 -outPat x"),
        ("-sys needs a value", "-sys -emPath original"),
        ("name the system", "-emPath original"),
    ] {
        ends_with(2, message, words, Path::new(""));
    }
    ends_with(2, "LASTHH: expected a number", "OUT/EMConfig.xml", with_config("<LASTHH>x</LASTHH>").path());
    let outside = with_config("<OUTFILE_DATE>/../x</OUTFILE_DATE>");
    ends_with(2, "cannot be part of a file's name", "OUT/EMConfig.xml", outside.path());
    ends_with(
        2,
        "COLOUR: spinec does not know",
        "OUT/EMConfig.xml",
        with_config("<COLOUR>5</COLOUR>").path(),
    );
}

/// EUROMOD gave these rows and this name for the same settings and households.
#[test]
fn the_configuration_file_chooses_households_and_names_the_output() {
    let survey = fs::read_to_string(Path::new(SAMPLES).join("original/Input/tc_2016_a1.txt")).unwrap();
    let rows = [2, 4, 6, 8].map(|id| format!("{id}\t{id}01\t0\t0\t0\t1\t1\t40\t1\t0\t1\t3\t1\t100\n"));
    let survey = format!("{}\n{}", survey.lines().next().unwrap(), rows.concat());
    let names = "<OUTFILE_DATE>202601021504</OUTFILE_DATE><STDOUTPUT_FILENAME_SUFFIX>_TUAoff</STDOUTPUT_FILENAME_SUFFIX>";
    for (settings, file, persons) in [
        ("<FIRST_HH>3</FIRST_HH><LASTHH>6</LASTHH>", "tc_2018_std.txt", "401 601"),
        ("<FIRST_HH>3</FIRST_HH><FIRST_N_HH_ONLY>1</FIRST_N_HH_ONLY>", "tc_2018_std.txt", "401"),
        (names, "tc_2018_TUAoff_202601021504.txt", "201 401 601 801"),
    ] {
        let folder = with_config(settings);
        fs::write(folder.path().join("tc_2016_a1.txt"), &survey).unwrap();
        ends_with(0, "", "-config OUT/EMConfig.xml -dataPath OUT", folder.path());
        let output = fs::read_to_string(folder.path().join(file)).unwrap();
        assert_eq!(output.lines().skip(1).map(|row| &row[..3]).collect::<Vec<_>>().join(" "), persons);
    }
    ends_with(
        1,
        "no households in the chosen range",
        "OUT/EMConfig.xml",
        with_config("<FIRST_HH>9</FIRST_HH>").path(),
    );
}

fn log_of(status: i32, words: &str) -> (Vec<String>, TempDir) {
    let folder = tempdir().unwrap();
    ends_with(status, "", &format!("-emPath original -outPath OUT {words}"), folder.path());
    let mut logs = files(folder.path());
    logs.retain(|name, _| name.to_string_lossy().ends_with("_EUROMOD_Log.txt"));
    let [(name, log)] = &logs.into_iter().collect::<Vec<_>>()[..] else { panic!("not one log") };
    assert_eq!(name.to_str().unwrap().split('_').map(str::len).collect::<Vec<_>>()[..2], [14, 32]);
    (log.lines().map(String::from).collect(), folder)
}

#[test]
fn a_call_in_euromods_words_leaves_its_log() {
    let (log, folder) = log_of(0, "-sys tc_2018 -addOn BONUS -extSwitch TUA=off");
    assert_eq!([&log[0], &log[8]], ["===== EUROMOD LOG =====", "===== RUN-LOG ====="]);
    let run: BTreeMap<&str, &str> = log[9].split('\t').zip(log[10].split('\t')).collect();
    assert_eq!(
        ["Status", "System", "Database", "TUA", "Output-File"].map(|column| run[column]),
        ["finished", "TC_2018+BONUS_TC", "tc_2016_a1", "0", "tc_2018_std.txt"]
    );
    let output = fs::read(folder.path().join("tc_2018_std.txt")).unwrap();
    assert_eq!(run["Output-Hash"], format!("{:x}", md5::compute(output)));

    for (status, words, cause) in
        [(1, "-sys TC_2018 -dataPath OUT", "cannot be read"), (2, "-sys TC_1", "TC_1")]
    {
        let (log, _) = log_of(status, words);
        assert!(log[10].contains("\taborted\t") && log[12] == "===== ERROR-LOG =====", "{log:?}");
        assert!(log.iter().any(|line| line.starts_with("ERROR: ") && line.contains(cause)), "{log:?}");
    }
}

#[test]
fn an_add_ons_system_is_shown() {
    let shown = String::from_utf8(spinec("show original bonus_tc", Path::new("")).stdout).unwrap();
    assert!(shown.contains("system BONUS_TC") && shown.contains("AddOn_Applic"), "{shown}");
    ends_with(2, "TC_2018", "show original TC_2019", Path::new(""));
}
