//! The two generators, the documents, and where to work.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::time::SystemTime;

use crate::measure::run;

pub const DOCUMENTS: [&str; 3] = ["cashfree-pg.json", "adyen-checkout.json", "stripe-api.yaml"];

const PEER_VERSION: &str = "0.29.0";

pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// Under `target`, which the workspace excludes.
pub fn work(path: &str) -> PathBuf {
    root().join("target/bench").join(path)
}

/// The same, with whatever was there removed.
pub fn emptied(path: &str) -> PathBuf {
    let _ = fs::remove_dir_all(work(path));
    work(path)
}

pub fn document(name: &str) -> PathBuf {
    let shared = std::env::var_os("BILLING_SHARED_DIR")
        .expect("set BILLING_SHARED_DIR to the folder that holds corpus/");
    root().join(shared).join("corpus").join(name)
}

pub fn cargo(folder: &Path, arguments: &[&str]) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(arguments)
        .current_dir(folder)
        .env_remove("CARGO_TARGET_DIR");
    cargo
}

/// Builds the package in `folder` as if its file `changed` had been edited.
pub fn rebuild(folder: &Path, changed: &str) -> Command {
    let file = fs::File::options().append(true).open(folder.join(changed));
    file.and_then(|file| file.set_modified(SystemTime::now()))
        .unwrap();
    let mut build = cargo(folder, &["build"]);
    build.env("CARGO_INCREMENTAL", "0");
    build
}

/// A release build of our generator.
pub static GENERATOR: LazyLock<PathBuf> = LazyLock::new(|| {
    run(&mut cargo(
        &root(),
        &["build", "--release", "--package", "billing-codegen"],
    ));
    root().join("target/release/billing-codegen")
});

/// Our generator, into a folder that is emptied first.
pub fn ours(spec: &Path, out: &Path) -> Command {
    let _ = fs::remove_dir_all(out);
    let mut command = Command::new(&*GENERATOR);
    command
        .args(["codegen", "--name", "api", "--spec"])
        .arg(spec)
        .arg("--out")
        .arg(out);
    command
}

/// oas3-gen, into a folder that is emptied first.
pub fn peer(spec: &Path, out: &Path) -> Command {
    static INSTALLED: LazyLock<PathBuf> = LazyLock::new(|| {
        run(cargo(
            &root(),
            &[
                "install",
                "oas3-gen",
                "--locked",
                "--version",
                PEER_VERSION,
                "--root",
            ],
        )
        .arg(work("peer")));
        work("peer/bin/oas3-gen")
    });
    let _ = fs::remove_dir_all(out);
    let mut command = Command::new(&*INSTALLED);
    command
        .args(["generate", "client-mod", "--workspace", "-i"])
        .arg(spec)
        .arg("-o")
        .arg(out);
    command
}
