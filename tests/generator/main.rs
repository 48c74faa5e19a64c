//! The `codegen` command and what it emits.

mod command;
mod invariants;
mod output;
mod snapshots;
mod surface;

use std::process::Command;

use billing_tests::scratch::{Ran, Scratch};

/// Runs `codegen` in a scratch folder.
fn codegen(scratch: &Scratch, arguments: &[&str]) -> Ran {
    let mut command = Command::new(env!("CARGO_BIN_EXE_codegen"));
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
