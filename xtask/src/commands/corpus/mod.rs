//! `corpus`: many documents to a crate each, and a table of how that went.

mod cargo;
mod replay;

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Instant;

use clap::Args;

use self::cargo::Crate;
use self::replay::Replay;
use super::{Verdict, say, tell};
use crate::diagnostic::{Diagnostic, Failure};
use crate::emit::{RESERVED_MODULES, is_keyword};
use crate::generated::GeneratedCrate;
use crate::lower::names;
use crate::spec::Spec;

/// Generates a standalone crate from each of many documents, and prints a table
#[derive(Args)]
pub struct Corpus {
    /// Documents, or folders whose .json, .yaml and .yml files are documents
    #[arg(required = true, value_name = "DIR_OR_FILE")]
    documents: Vec<PathBuf>,

    /// Where the crates and their shared target folder go
    #[arg(long, value_name = "DIR", default_value = "target/corpus")]
    out: PathBuf,

    /// Also compile each crate as `cargo check` does, with warnings denied
    #[arg(long)]
    check: bool,

    /// Also decode each reply example that fits its schema, and see that no declared field is lost
    #[arg(long)]
    examples: bool,

    /// Take a remote or dangling $ref as free JSON, with a warning
    #[arg(long)]
    allow_unresolved: bool,
}

/// A document's line of the table.
#[derive(Default)]
struct Row {
    cells: Vec<String>,
    /// What is wrong with its crate.
    faults: Vec<String>,
}

impl Corpus {
    pub(super) fn run(self) -> Result<Verdict, Failure> {
        let documents = self.documents()?;
        let mut columns = vec!["Operations", "Types", "Free JSON", "Warnings", "Generate"];
        columns.extend(self.check.then_some("Check"));
        columns.extend(replay::COLUMNS.iter().filter(|_| self.examples));
        say(format_args!("| Document | {} |", columns.join(" | ")));
        say(format_args!("|---|{}", "--:|".repeat(columns.len())));

        let (mut verdict, mut errors, mut taken) = (Verdict::Clean, Vec::new(), HashSet::new());
        for document in documents {
            let mut row = Row::default();
            if let Err(failure) =
                self.fill(&mut row, &document, &module_name(&document, &mut taken))
            {
                errors.extend(failure.0);
                row.cells.push("failed".to_owned());
            }
            row.cells.resize(columns.len(), String::new());
            let file = document.file_name().unwrap_or_default().display();
            say(format_args!("| {file} | {} |", row.cells.join(" | ")));
            for fault in row.faults {
                tell(format_args!("error: {file}: {fault}"));
                verdict = Verdict::Findings;
            }
        }
        if errors.is_empty() {
            Ok(verdict)
        } else {
            Err(Failure(errors))
        }
    }

    fn documents(&self) -> Result<Vec<PathBuf>, Diagnostic> {
        let mut documents = Vec::new();
        for path in &self.documents {
            match path.is_dir() {
                true => documents.extend(documents_in(path)?),
                false => documents.push(path.clone()),
            }
        }
        Ok(documents)
    }

    fn fill(&self, row: &mut Row, document: &Path, name: &str) -> Result<(), Failure> {
        let spec = Spec::new(name, document).allow_unresolved(self.allow_unresolved);
        let output = Crate {
            parent: &self.out,
            name,
        };
        let started = Instant::now();
        let generated = GeneratedCrate::standalone(&spec)?;
        generated.write(output.folder())?;
        let module = &generated.modules[0];
        let counts = [
            module.api.operations().count(),
            module.api.types.0.len(),
            module.free_json.len(),
            module.warnings.len(),
        ];
        row.cells.extend(counts.map(|count| count.to_string()));
        row.cells.push(seconds_since(started));

        if self.check {
            let started = Instant::now();
            let checked = output.check();
            row.cells.push(if checked.is_ok() {
                seconds_since(started)
            } else {
                "failed".to_owned()
            });
            row.faults.extend(checked.err());
        }
        if self.examples {
            let Replay { counts, faults } = Replay::run(&spec, generated, &output)?;
            row.cells.extend(counts.map(|count| count.to_string()));
            row.faults.extend(faults);
        }
        Ok(())
    }
}

fn documents_in(folder: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    let entries =
        fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries
        .map_err(|error| Diagnostic::in_file(folder, format!("cannot list the folder: {error}")))?;
    paths.retain(|path| {
        path.extension()
            .is_some_and(|end| end == "json" || end == "yaml" || end == "yml")
    });
    paths.sort();
    if paths.is_empty() {
        return Err(Diagnostic::in_file(
            folder,
            "there is no .json, .yaml or .yml file here; name other documents one by one",
        ));
    }
    Ok(paths)
}

/// The file's name as a module's, numbered if it is taken.
fn module_name(document: &Path, taken: &mut HashSet<String>) -> String {
    let stem = names::snake(&document.file_stem().unwrap_or_default().to_string_lossy());
    let (mut name, mut number) = (stem.clone(), 1);
    while name.ends_with('_')
        || is_keyword(&name)
        || RESERVED_MODULES.contains(&name.as_str())
        || !taken.insert(name.clone())
    {
        number += 1;
        name = format!("{}_{number}", stem.trim_end_matches('_'));
    }
    name
}

fn seconds_since(start: Instant) -> String {
    format!("{:.2} s", start.elapsed().as_secs_f64())
}
