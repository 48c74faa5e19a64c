//! The command line. Each command is a file.

mod codegen;
mod corpus;
mod diff;
mod lint;

use std::fmt::Display;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Parser, Subcommand, ValueEnum};

use crate::diagnostic::Diagnostic;

/// Generates typed Rust clients from OpenAPI documents.
///
/// Exits with 0 if all is well, 1 if a check found something, and 2 if the input cannot be used.
#[derive(Parser)]
#[command(name = "billing-codegen", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Codegen(codegen::Codegen),
    Diff(diff::Diff),
    Corpus(corpus::Corpus),
    Lint(lint::Lint),
}

/// How a command that could use its input ended.
enum Verdict {
    Clean,
    Findings,
}

/// How a command prints its results.
#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
enum Presentation {
    #[default]
    Text,
    Json,
}

/// Runs the command that the process was started with.
pub fn run() -> ExitCode {
    let verdict = match Arguments::parse().command {
        Command::Codegen(command) => command.run(),
        Command::Diff(command) => command.run(),
        Command::Corpus(command) => command.run(),
        Command::Lint(command) => command.run(),
    };
    match verdict {
        Ok(Verdict::Clean) => ExitCode::SUCCESS,
        Ok(Verdict::Findings) => ExitCode::from(1),
        Err(failure) => {
            tell(format!("{failure:#}").trim_end());
            ExitCode::from(2)
        }
    }
}

/// The nearest folder at or above the current one that has `specs/`, as a relative path.
fn project_root() -> Result<PathBuf, Diagnostic> {
    let depth = std::env::current_dir().map_or(1, |folder| folder.ancestors().count());
    let mut candidates =
        std::iter::successors(Some(PathBuf::new()), |folder| Some(folder.join(".."))).take(depth);
    candidates
        .find(|folder| folder.join("specs").is_dir())
        .ok_or_else(|| {
            Diagnostic::in_file(
                Path::new("specs"),
                "there is no such folder here or above; name a document with `--spec`",
            )
        })
}

/// Prints a line of results. Unlike `println!`, a closed pipe is no panic.
fn say(line: impl Display) {
    let _ = writeln!(io::stdout(), "{line}");
}

/// Prints a warning or an error.
fn tell(line: impl Display) {
    let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}
