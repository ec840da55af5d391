//! Commands that are killed, and commands that share an output folder.

use crate::support::*;
use serde_json::Value;
use spinec_runtime::listing;
use spinec_tables::write::FolderLock;
use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::PermissionsExt;
use std::process::Stdio;
use std::time::Duration;

/// Kills the command while its simulator reads `pipe/tc_2018_a1.txt`. Returns the open end of that.
fn killed_while_reading(folder: &Folder, arguments: &str) -> File {
    folder.write("Output/TC_2018_std.txt", "old");
    fs::create_dir(folder.path("pipe")).unwrap();
    Outcome::of(&mut folder.command("mkfifo", "pipe/tc_2018_a1.txt")).succeeds();
    let mut spinec = folder.command(SPINEC, arguments).stderr(Stdio::null()).spawn().unwrap();
    let mut survey = File::options().write(true).open(folder.path("pipe/tc_2018_a1.txt")).unwrap();
    // This is more than a pipe holds, so the simulator has begun.
    survey.write_all(large_survey(50_000).as_bytes()).unwrap();
    spinec.kill().unwrap();
    spinec.wait().unwrap();
    survey
}

#[test]
fn every_simulator_ends_with_its_command() {
    let input = "--input pipe/tc_2018_a1.txt";
    for arguments in [
        format!("run . {input}"),
        format!("run . {input} --stats"),
        format!("explain . --system TC_2018 --household 1 {input}"),
        format!("sweep . --system TC_2018 --vary $rate=0.1,0.2 {input}"),
        ". TC_2018 tc_2018_a1 pipe".to_owned(),
    ] {
        let folder = Folder::with_model(MODEL);
        let mut survey = killed_while_reading(&folder, &arguments);
        // Writing fails once nobody reads.
        let has_ended = (100_000..106_000).any(|id| {
            std::thread::sleep(Duration::from_millis(10));
            writeln!(survey, "{id}\t{id}01\t0\t30\t1.5\t0\t0\tx\ty").is_err()
        });
        assert!(has_ended, "{arguments}");
        assert_eq!(folder.output(STANDARD), "old");
    }
}

#[test]
fn an_orphan_that_finishes_at_once_replaces_nothing() {
    let folder = Folder::with_model(MODEL);
    folder.write("Output/TC_2018_std.txt", "old");
    let mut command = folder.command(SPINEC, "run . --input /dev/stdin");
    let mut spinec = command.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let (mut survey, said) = (spinec.stdin.take().unwrap(), spinec.stderr.take().unwrap());
    survey.write_all(large_survey(50_000).as_bytes()).unwrap();
    spinec.kill().unwrap();
    spinec.wait().unwrap();
    drop(survey);
    assert!(!std::io::read_to_string(said).unwrap().contains("Wrote"));
    assert_eq!(folder.output(STANDARD), "old");
}

#[test]
fn a_run_waits_for_the_folder_before_it_replaces_a_file() {
    let folder = Folder::with_model(MODEL);
    folder.write("Output/TC_2018_std.txt", "old");
    let lock = FolderLock::on(&folder.path("Output"), || {});
    let mut run = folder.command(simulator(), "").stderr(Stdio::piped()).spawn().unwrap();
    let mut said = BufReader::new(run.stderr.take().unwrap()).lines().map(Result::unwrap);
    assert!(said.any(|line| line == "Waiting for another run that uses Output"));
    assert_eq!(folder.output(STANDARD), "old");
    drop(lock);
    assert!(run.wait().unwrap().success());
    assert_eq!(folder.output(STANDARD), result_of(SURVEY, ""));
}

#[test]
fn the_folder_stays_claimed_while_its_files_are_read() {
    let folder = Folder::with_model(MODEL);
    let mut command = folder.command(simulator(), "");
    listing::ask(&mut command);
    let mut run = command.stderr(Stdio::null()).spawn().unwrap();
    let files = listing::read(BufReader::new(run.stdout.take().unwrap())).unwrap();
    let was_claimed = File::open(folder.path("Output")).unwrap().try_lock().is_err();
    run.kill().unwrap();
    run.wait().unwrap();
    assert!(was_claimed && files[0] == ("TC_2018".into(), "Output/TC_2018_std.txt".into()), "{files:?}");
}

fn at_once<T: Send>(count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    std::thread::scope(|scope| {
        let work = &work;
        let threads: Vec<_> = (0..count).map(|index| scope.spawn(move || work(index))).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}

#[test]
fn simultaneous_runs_report_their_own_statistics() {
    let folder = Folder::with_uganda();
    let taxes = |rate: &str, output: &str| {
        let arguments = format!("run model --system UG_2018 --output {output} --set $vat_rate={rate}");
        let printed = folder.spinec(&format!("{arguments} --stats --format json")).succeeds().printed;
        let report: Value = serde_json::from_str(&printed).unwrap();
        let mut figures = report["figures"].as_array().unwrap().iter();
        figures.find(|it| it["measure"] == "revenue.indirect_taxes").unwrap()["value"].as_f64().unwrap()
    };
    let rates = ["0.1", "0.3"];
    let alone = rates.map(|rate| taxes(rate, "alone"));
    assert_eq!(alone.map(|taxes| (taxes / 1e9).round()), [2608.0, 5825.0]);
    assert_eq!(at_once(12, |index| taxes(rates[index % 2], "same")), alone.repeat(6));
}

#[test]
fn simultaneous_runs_that_append_lose_no_rows() {
    let folder = Folder::with_model(&changed(MODEL, "TC_2018_tax\n", "TC_2018_tax\n    Append = yes\n"));
    at_once(12, |_| folder.spinec("run .").succeeds());
    assert_eq!(folder.output("_tax.txt").lines().count(), 12 * 3);
}

#[test]
fn a_called_program_may_run_a_simulator_on_the_same_folder() {
    let folder = Folder::with_model(&[MODEL, include_str!("programs.spine")].concat());
    let script =
        format!("#!/bin/sh\necho noise\n'{}' --set '$rate=0.5' && cp \"$1\" \"$2\"\n", simulator().display());
    folder.write("Tools/double.sh", script);
    fs::set_permissions(folder.path("Tools/double.sh"), PermissionsExt::from_mode(0o755)).unwrap();
    folder.spinec("run . --allow-programs").succeeds();
    // Half of what is above 100.
    assert_eq!(column(&folder.output("_back.txt"), "tin_s"), [600.25, 0.0, 200.0]);
}
