//! What the generated crates cost to build.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::SystemTime;

use crate::measure::{Cost, Unit, in_turns, median, row, run, try_run, verdict};
use crate::tools::{DOCUMENTS, cargo, document, ours, peer, root, work};

const MOST_CRATES: usize = 120;

pub fn rebuilds() {
    for (name, rounds, target) in [
        (DOCUMENTS[0], 5, 1.0),
        (DOCUMENTS[1], 5, 0.5),
        (DOCUMENTS[2], 3, 0.5),
    ] {
        let (spec, our_crate, their_crate) =
            (document(name), work("our-crate"), work("their-crate"));
        run(&mut ours(&spec, &our_crate));
        run(&mut peer(&spec, &their_crate));
        let label = format!("Debug rebuild of the crate for `{name}`");

        // The first build of each warms its dependencies.
        run(&mut rebuild(&our_crate));
        let seconds = |cost: &Cost| cost.seconds;
        if try_run(&mut rebuild(&their_crate)).is_some() {
            let (ours, theirs) = in_turns(
                rounds,
                || run(&mut rebuild(&our_crate)),
                || run(&mut rebuild(&their_crate)),
            );
            row(
                &label,
                Unit::Seconds,
                median(ours.iter().map(seconds)),
                median(theirs.iter().map(seconds)),
                target,
            );
        } else {
            let ours = median((0..rounds).map(|_| run(&mut rebuild(&our_crate)).seconds));
            println!(
                "| {label} | {} | does not compile | | at most {target}: no ratio |",
                Unit::Seconds.show(ours)
            );
        }
    }
}

fn rebuild(folder: &Path) -> Command {
    let root_file = fs::File::options()
        .append(true)
        .open(folder.join("src/lib.rs"));
    root_file
        .and_then(|file| file.set_modified(SystemTime::now()))
        .unwrap();
    let mut build = cargo(folder, &["build"]);
    build
        .env("CARGO_INCREMENTAL", "0")
        .env("CARGO_TARGET_DIR", work("target"));
    build
}

pub fn dependency_trees() {
    let their_crate = work("their-crate");
    run(&mut peer(&document(DOCUMENTS[0]), &their_crate));
    let theirs = crates(&their_crate, &[]);

    let providers = fs::read_dir(root().join("specs"))
        .unwrap()
        .map(|entry| entry.unwrap().file_name());
    let each = providers.map(|provider| {
        let features = format!("rustls,{}", provider.to_string_lossy());
        crates(
            &root(),
            &[
                "--package",
                "billing-clients",
                "--no-default-features",
                "--features",
                &features,
            ],
        )
    });
    let ours = each.max().unwrap();
    let (ratio, verdict) = (ours as f64 / theirs as f64, verdict(ours <= MOST_CRATES));
    println!(
        "| Crates in the largest one-provider build | {ours} | {theirs} | {ratio:.2} | at most {MOST_CRATES} crates: {verdict} |"
    );
}

fn crates(folder: &Path, selection: &[&str]) -> usize {
    let tree = cargo(
        folder,
        &["tree", "--edges", "normal,build", "--prefix", "none"],
    )
    .args(selection)
    .output()
    .unwrap();
    assert!(
        tree.status.success(),
        "{}",
        String::from_utf8_lossy(&tree.stderr)
    );
    let lines = str::from_utf8(&tree.stdout).unwrap().lines();
    lines
        .map(|line| line.trim_end_matches(" (*)"))
        .collect::<BTreeSet<_>>()
        .len()
}

pub fn unchanged_specs() {
    let codegen = || run(&mut cargo(&root(), &["xtask", "codegen"])).seconds;
    let is_fresh = || {
        let check = cargo(
            &root(),
            &[
                "check",
                "--package",
                "billing-clients",
                "--no-default-features",
                "--verbose",
            ],
        )
        .output();
        String::from_utf8_lossy(&check.unwrap().stderr).contains("Fresh billing-clients")
    };
    codegen();
    is_fresh();
    let seconds = median((0..11).map(|_| codegen()));
    let verdict = verdict(seconds < 1.0 && is_fresh());
    println!(
        "| `cargo xtask codegen` with nothing changed | {} | | | under 1 s, and no rebuild: {verdict} |",
        Unit::Seconds.show(seconds)
    );
}
