//! Running without a build, and on a machine without Rust.

use crate::support::*;

const NOTICE: &str = "Running directly, since this machine lacks Rust or a linker";

/// Twice the allowance of 50 is free, and the rest is taxed at a quarter.
const TAX: [f64; 3] = [300.125, 0.0, 100.0];

fn without_rust(folder: &Folder, arguments: &str) -> Outcome {
    let mut command = folder.command(SPINEC, arguments);
    Outcome::of(command.env_clear().env("PATH", "").env("SPINEC_CACHE", folder.path("cache")))
}

#[test]
fn a_direct_run_writes_and_says_what_a_simulator_does() {
    let folder = Folder::with_model(MODEL);
    folder.write("old.txt", changed(SURVEY, "\t70\t", "\t99\t"));
    let [built, direct] = ["", "--direct"].map(|way| {
        let outcome = folder
            .spinec(&format!("run . --input old.txt --set rate=50% --csv {way}"))
            .ends(0, "division by zero");
        let told = outcome
            .messages
            .lines()
            .filter(|line| !line.starts_with("Building") && !line.starts_with("Finished"));
        (
            told.map(str::to_owned).collect::<Vec<_>>(),
            folder.output("_std.csv"),
            folder.output("_std.csv.record.json"),
        )
    });
    assert_eq!(built, direct);
    assert_eq!(column(&direct.1.replace(',', "\t"), "tin_s"), TAX.map(|tax| 2.0 * tax));
    folder.spinec("run . --direct --set $rates=1").ends(2, "Did you mean $rate?");
    folder.spinec("run . --direct --input absent.txt").ends(1, "error: absent.txt");
}

#[test]
fn without_rust_a_run_is_direct_and_says_so_in_one_line() {
    for arguments in ["run .", "-emPath . -sys TC_2018 -data tc_2018_a1"] {
        let folder = Folder::with_model(MODEL);
        let said = without_rust(&folder, arguments).ends(0, NOTICE).messages;
        assert!(said.lines().nth(1).unwrap().starts_with("Read 3 persons"), "{said}");
        assert_eq!(column(&folder.output(STANDARD), "tin_s"), TAX);
    }
    let folder = Folder::with_model(MODEL);
    folder.write("cache", "a file, so that no cache can be made");
    without_rust(&folder, "run .").ends(0, NOTICE);
    without_rust(&folder, "build . --output program").ends(1, "Install Rust from https://rustup.rs");
    Outcome::of(folder.command(simulator(), "").env_clear()).succeeds();
}

#[test]
#[cfg(all(target_os = "linux", target_arch = "x86_64", target_env = "gnu"))]
fn so_is_a_run_without_a_linker() {
    let folder = Folder::with_model(MODEL);
    let mut command = folder.command(SPINEC, "run .");
    command
        .env("SPINEC_CACHE", folder.path("cache"))
        .env("CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_LINKER", "absent");
    assert!(Outcome::of(&mut command).succeeds().messages.starts_with(NOTICE));
    assert_eq!(column(&folder.output(STANDARD), "tin_s"), TAX);
}

#[test]
fn the_other_commands_never_build() {
    let folder = Folder::with_uganda();
    let commands = [
        ("run model --system UG_2018 --direct --stats", "Gini"),
        ("run model --system UG_2018 --list constants", "$vat_rate\t0.18"),
        ("explain model --system UG_2018 --household 86 --short", "Household 86 in UG_2018"),
        ("household model --system UG_2018 --copy 86 --person 2 --vary yse=0..3000000:3", "1,500,000"),
        ("diff model UG_2018 UG_2018_reform --impact", "Change a year"),
        ("sweep model --system UG_2018 --vary tin_rate1=10%,20%", "$tin_rate1"),
        ("solve model --system UG_2018_reform --baseline UG_2018 --for vat_rate=18%..50%", "$vat_rate"),
    ];
    for (command, words) in commands {
        let Outcome { printed, messages, .. } = without_rust(&folder, command).succeeds();
        assert!(printed.contains(words) && !messages.contains(NOTICE), "{command}\n{printed}{messages}");
    }
    assert!(!folder.path("cache").exists());
}

#[test]
fn run_takes_a_simulator() {
    let (folder, program) = (Folder::with_model(MODEL), simulator().display());
    folder.write("other/Input/tc_2018_a1.txt", large_survey(4));
    without_rust(&folder, &format!("run --simulator {program} --system TC_2018")).ends(0, "Read 3 persons");
    assert_eq!(column(&folder.output(STANDARD), "tin_s"), TAX);
    let stats = without_rust(&folder, &format!("run other --simulator {program} --stats --income yem"));
    assert!(stats.ends(0, "Read 4 persons").printed.contains("Gini"));
    assert!(folder.path("other/Output").join(STANDARD).exists());
    folder.spinec(&format!("run --simulator {program} --system TC_2019")).ends(2, "Did you mean TC_2018?");
    folder
        .spinec(&format!("run --simulator {program} --dataset other"))
        .ends(2, "give those flags to `spinec build`");
    folder.spinec(&format!("run --simulator {SPINEC}")).ends(1, "make it again with `spinec build`");
}
