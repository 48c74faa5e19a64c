//! The release's examples, and the programs in its docs, as they were written.

#![allow(deprecated, unused)]
#![allow(clippy::all, reason = "recorded code")]

use std::process::{ExitCode, Termination};

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

fn is_live() -> bool {
    false
}

fn succeeds(ending: impl Termination) {
    assert_eq!(ending.report(), ExitCode::SUCCESS);
}

include!(concat!(env!("OUT_DIR"), "/callers.rs"));
