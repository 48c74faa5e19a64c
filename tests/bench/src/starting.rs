//! What a newcomer waits for, in fresh clones of `HEAD` and of the release.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::measure::{Unit, in_turns, median, row, run, seconds_row, verdict};
use crate::tools::{cargo, emptied, rebuild, root};

const RELEASE: &str = "2ac5fab";

/// The features that `docs/performance.md` gives for a quick first build.
const QUICK: &str = r#"default-features = false, features = ["razorpay", "native-tls"]"#;

/// Each of these is cold only once, so its figure is one run.
pub fn first_commands() {
    let (ours, release) = (fresh_clone("HEAD"), fresh_clone(RELEASE));
    let codegen = |clone: &Path| run(&mut cargo(clone, &["xtask", "codegen"])).seconds;
    let work = "First `cargo xtask codegen`, against the release";
    row(
        work,
        Unit::Seconds,
        codegen(&ours),
        codegen(&release),
        Some(0.6),
    );

    let written = || fs::metadata(ours.join("generated/src/lib.rs"))?.modified();
    let before = written().unwrap();
    let (again, released) = in_turns(5, || codegen(&ours), || codegen(&release));
    let (again, released) = (median(again), median(released));
    println!(
        "| The same again, nothing changed | {} | {} | {:.2} | under 3 s, and nothing rewritten: {} |",
        Unit::Seconds.show(again),
        Unit::Seconds.show(released),
        again / released,
        verdict(again < 3.0 && written().unwrap() == before)
    );

    let test = |clone: &Path| run(&mut cargo(clone, &["test", "--workspace"])).seconds;
    let work = "First `cargo test --workspace` after that";
    row(work, Unit::Seconds, test(&ours), test(&release), Some(0.8));
}

pub fn programs() {
    let ours = program(&fresh_clone("HEAD"), QUICK);
    let release = program(&fresh_clone(RELEASE), "default-features = true");
    let build = |program: &Path| run(&mut cargo(program, &["build"])).seconds;
    let work = "Cold build of a program that makes one call, against the release";
    row(
        work,
        Unit::Seconds,
        build(&ours),
        build(&release),
        Some(0.6),
    );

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
