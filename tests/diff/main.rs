//! The `diff` command.

mod accepted;
mod cases;
mod classes;
mod faults;
mod files;
mod keywords;
mod proof;
mod revisions;
mod terms;

use billing_tests::scratch::{Ran, Scratch};

const CODEGEN: &str = env!("CARGO_BIN_EXE_codegen");
const BASE: &str = include_str!("base.yaml");
const NO_CHANGES: &str = "No changes to the Rust API or the wire.\n";

/// `BASE`, with each text, which stands there once, replaced.
fn edited(edits: &[(&str, &str)]) -> String {
    edits.iter().fold(BASE.to_owned(), |spec, (old, new)| {
        assert_eq!(spec.matches(old).count(), 1, "{old}");
        spec.replace(old, new)
    })
}

fn diff(scratch: &Scratch, arguments: &[&str]) -> Ran {
    scratch.run(CODEGEN, &[&["diff"], arguments].concat())
}
