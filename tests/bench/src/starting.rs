//! What a newcomer waits for, in fresh clones of `HEAD` and of the release.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

use crate::measure::{Unit, in_turns, median, printed, row, run, seconds_row, verdict};
use crate::tools::{cargo, emptied, rebuild, root};

const RELEASE: &str = "2ac5fab";

/// The features that `docs/performance.md` gives for a quick first build.
const QUICK: &str = r#"default-features = false, features = ["razorpay", "native-tls"]"#;

pub fn first_commands() {
    let (ours, release) = (fresh_clone("HEAD"), fresh_clone(RELEASE));
    let codegen = |clone: &Path| run(&mut cargo(clone, &["xtask", "codegen"])).seconds;
    let work = "First `cargo xtask codegen`, against the release";
    cold_row(work, &ours, &release, &["xtask", "codegen"]);

    let written = || last_change(&ours.join("generated"));
    let before = written();
    let (again, released) = in_turns(5, || codegen(&ours), || codegen(&release));
    let (again, released) = (median(again), median(released));
    println!(
        "| The same again, nothing changed | {} | {} | {:.2} | under 3 s, and nothing rewritten: {} |",
        Unit::Seconds.show(again),
        Unit::Seconds.show(released),
        again / released,
        verdict(again < 3.0 && written() == before)
    );

    let test = |clone: &Path| run(&mut cargo(clone, &["test", "--workspace"])).seconds;
    let work = "First `cargo test --workspace` after that";
    row(work, Unit::Seconds, test(&ours), test(&release), Some(0.8));
    let work = "Size of `target/` then";
    row(work, Unit::Mib, built_mib(&ours), built_mib(&release), None);
}

/// A Cargo command in both folders, each time with nothing built.
fn cold_row(work: &str, ours: &Path, release: &Path, arguments: &[&str]) {
    let cold = |folder: &Path| {
        run(&mut cargo(folder, &["clean"]));
        run(&mut cargo(folder, arguments))
    };
    let costs = in_turns(3, || cold(ours), || cold(release));
    seconds_row(work, &costs.0, &costs.1, Some(0.6));
}

fn last_change(path: &Path) -> SystemTime {
    let entries = fs::read_dir(path).into_iter().flatten();
    let own = fs::metadata(path).unwrap().modified().unwrap();
    entries.fold(own, |last, entry| {
        last.max(last_change(&entry.unwrap().path()))
    })
}

/// By `du`, which counts Cargo's hard links once.
fn built_mib(clone: &Path) -> f64 {
    let du = printed(Command::new("du").arg("-sm").arg(clone.join("target")));
    du.split('\t').next().unwrap().parse().unwrap()
}

pub fn programs() {
    let (ours, released) = (program(&fresh_clone("HEAD"), QUICK), fresh_clone(RELEASE));
    let release = program(&released, "default-features = true");
    let work = "Cold build of a program that makes one call: quick features against the release's defaults";
    cold_row(work, &ours, &release, &["build"]);

    // With the same features on both sides, so that linking less hides no cost.
    let release = program(&released, QUICK);
    let source = include_str!("../programs/twenty_calls.rs");
    for program in [&ours, &release] {
        fs::write(program.join("src/main.rs"), source).unwrap();
        run(&mut rebuild(program, "src/main.rs"));
    }
    let costs = in_turns(
        5,
        || run(&mut rebuild(&ours, "src/main.rs")),
        || run(&mut rebuild(&release, "src/main.rs")),
    );
    let work = "Debug rebuild of a program that makes twenty calls, against the release";
    seconds_row(work, &costs.0, &costs.1, None);
}

/// With its dependencies downloaded, and nothing built.
fn fresh_clone(revision: &str) -> PathBuf {
    let clone = emptied(revision);
    run(Command::new("git").arg("clone").arg(root()).arg(&clone));
    run(Command::new("git")
        .args(["checkout", "--detach", revision])
        .current_dir(&clone));
    run(&mut cargo(&clone, &["fetch"]));
    clone
}

/// A package of its own, which makes one call with the clients of this clone.
fn program(clone: &Path, features: &str) -> PathBuf {
    let program = clone.with_extension("program");
    let manifest = format!(
        r#"[workspace]

[package]
name = "program"
edition = "2024"

[dependencies]
billing-clients = {{ path = {:?}, {features} }}
tokio = {{ version = "1", features = ["macros", "rt-multi-thread"] }}
"#,
        clone.join("generated")
    );
    let _ = fs::remove_dir_all(&program);
    fs::create_dir_all(program.join("src")).unwrap();
    fs::write(program.join("Cargo.toml"), manifest).unwrap();
    let source = include_str!("../programs/one_call.rs");
    fs::write(program.join("src/main.rs"), source).unwrap();
    fs::copy(clone.join("Cargo.lock"), program.join("Cargo.lock")).unwrap();
    run(&mut cargo(&program, &["fetch"]));
    program
}
