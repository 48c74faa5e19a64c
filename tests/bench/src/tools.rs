//! The two generators, the documents, and where to work.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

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

pub fn document(name: &str) -> PathBuf {
    let shared = std::env::var_os("BILLING_SHARED_DIR")
        .expect("set BILLING_SHARED_DIR to the folder that holds corpus/");
    root().join(shared).join("corpus").join(name)
}

pub fn cargo(folder: &Path, arguments: &[&str]) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(arguments).current_dir(folder);
    cargo
}

/// Our generator, into a folder that is emptied first.
pub fn ours(spec: &Path, out: &Path) -> Command {
    static BUILT: LazyLock<PathBuf> = LazyLock::new(|| {
        run(&mut cargo(
            &root(),
            &[
                "build",
                "--release",
                "--package",
                "billing-codegen",
                "--target-dir",
                "target",
            ],
        ));
        root().join("target/release/billing-codegen")
    });
    let _ = std::fs::remove_dir_all(out);
    let mut command = Command::new(&*BUILT);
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
    let _ = std::fs::remove_dir_all(out);
    let mut command = Command::new(&*INSTALLED);
    command
        .args(["generate", "client-mod", "--workspace", "-i"])
        .arg(spec)
        .arg("-o")
        .arg(out);
    command
}
