//! What the examples share.

use std::{env, process};

pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Whether `--live` was given. Any other argument ends the program, so a typo cannot pass for it.
pub fn is_live() -> bool {
    let mut arguments = env::args_os().skip(1);
    if let Some(unknown) = arguments.find(|argument| argument != "--live") {
        eprintln!("unknown argument {unknown:?}: the only one is --live");
        process::exit(2);
    }
    env::args_os().len() > 1
}
