//! The `codegen` command and what it emits.

mod command;
#[path = "../fixtures/build/guide.rs"]
mod guide;
mod invariants;
mod output;
mod settings;
mod snapshots;
mod surface;
mod workspace;

use std::process::Command;

use billing_tests::scratch::{Ran, Scratch};

/// Runs `codegen` in a scratch folder. `.ci/installs` names an installed generator to use.
fn codegen(scratch: &Scratch, arguments: &[&str]) -> Ran {
    let installed = std::env::var_os("BILLING_CODEGEN");
    let mut command = Command::new(installed.unwrap_or(env!("CARGO_BIN_EXE_codegen").into()));
    Ran::of(
        command
            .arg("codegen")
            .args(arguments)
            .current_dir(scratch.path("")),
    )
}

/// A project with one small spec, `specs/shop`, already generated.
fn project() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("specs/shop/openapi.yaml", SHOP);
    codegen(&scratch, &[]).exited_with(0);
    scratch
}

const SHOP: &str = include_str!("specs/shop.yaml");
