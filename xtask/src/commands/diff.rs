//! `diff`: what a spec change does to the Rust API and the wire.

use std::convert::identity;
use std::path::{Path, PathBuf};

use clap::Args;
use rayon::prelude::*;

use super::{Presentation, Verdict, project_root, say, tell};
use crate::config::{self, Config};
use crate::diagnostic::{Diagnostic, Failure, listing};
use crate::diff::{self, Changes, Version};
use crate::read;
use crate::revision::Revision;
use crate::spec::Spec;

const EXAMPLES: &str = "\
Examples:
  billing-codegen diff                                     What your edits to specs/ do
  billing-codegen diff --base origin/main --deny-breaking  In CI: fail if a branch breaks callers
  billing-codegen diff old.yaml new.yaml --format json     Two documents, for a program

To let a change through, copy its line to [[accept.diff]] in codegen.toml.";

/// Prints, as Markdown, what changed in the Rust API and on the wire since a git revision, or
/// between two specs
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Diff {
    /// The earlier spec: a document, or a provider's folder with its overlay
    #[arg(requires = "new")]
    old: Option<PathBuf>,

    /// The later spec
    new: Option<PathBuf>,

    /// The git revision to compare `specs/` with
    #[arg(
        long,
        value_name = "REV",
        default_value = "HEAD",
        conflicts_with = "old"
    )]
    base: String,

    /// Exit with 1 if a change breaks callers' Rust, or is dangerous and not just advisory
    #[arg(long)]
    deny_breaking: bool,

    /// Take a remote or dangling $ref as free JSON, with a warning
    #[arg(long)]
    allow_unresolved: bool,

    /// How to print the changes
    #[arg(long, value_enum, default_value_t)]
    format: Presentation,
}

impl Diff {
    pub(super) fn run(self) -> Result<Verdict, Failure> {
        let mut report = match (&self.old, &self.new) {
            (Some(old), Some(new)) => self.between(old, new)?,
            _ => self.since_base()?,
        };
        let unmatched = match project_root() {
            Ok(root) => accept(&mut report, &root)?,
            Err(_) => Vec::new(),
        };
        match self.format {
            Presentation::Text => say(&report),
            Presentation::Json => say(format_args!("{:#}", report.to_json())),
        }
        let changes = match report.breaks() {
            _ if !self.deny_breaking => return Ok(Verdict::Clean),
            0 => return Ok(Verdict::Clean),
            1 => "1 change is".to_owned(),
            count => format!("{count} changes are"),
        };
        // Only now: an entry is expected to match nothing once its change is in the base.
        listing("warning", unmatched).for_each(tell);
        tell(format_args!("error: {changes} breaking or dangerous"));
        Ok(Verdict::Findings)
    }

    fn between(&self, old: &Path, new: &Path) -> Result<Changes, Failure> {
        // The report names no module, and a file's name need not suit one.
        let spec = |path: &Path| match "provider".to_owned() {
            name if path.is_dir() => Spec::in_folder(path, name),
            name => Ok(Spec::new(name, path)),
        };
        let versions = self.load(vec![spec(old)?, spec(new)?], identity)?;
        Ok(diff::versions(&versions[0], &versions[1]))
    }

    fn since_base(&self) -> Result<Changes, Failure> {
        let root = project_root().map_err(|missing| Diagnostic {
            message: "there is no such folder here or above; name two specs, as in `diff OLD NEW`"
                .to_owned(),
            ..missing
        })?;
        let revision = Revision::copy(&root, &self.base)?;
        let relabel = |diagnostic| revision.relabel(diagnostic);
        let old_specs = revision
            .specs()
            .map_err(|failure| Failure(failure.0.into_iter().map(relabel).collect()))?;
        let new = self.load(Spec::all_in(root.join("specs"))?, identity)?;
        Ok(diff::providers(&self.load(old_specs, relabel)?, &new))
    }

    /// The version that each spec describes. Warnings are printed, after `relabel`.
    fn load(
        &self,
        specs: Vec<Spec>,
        relabel: impl Fn(Diagnostic) -> Diagnostic,
    ) -> Result<Vec<Version>, Failure> {
        let load = |spec: Spec| {
            let spec = spec.allow_unresolved(self.allow_unresolved);
            Ok::<_, Failure>((spec.load()?, read::read_json(&spec.source)?))
        };
        let (mut versions, mut errors) = (Vec::new(), Vec::new());
        for loaded in specs.into_par_iter().map(load).collect::<Vec<_>>() {
            match loaded {
                Ok((loaded, document)) => {
                    listing("warning", loaded.warnings.into_iter().map(&relabel)).for_each(tell);
                    let api = loaded.api;
                    versions.push(Version { api, document });
                }
                Err(failure) => errors.extend(failure.0.into_iter().map(&relabel)),
            }
        }
        if errors.is_empty() {
            Ok(versions)
        } else {
            Err(Failure(errors))
        }
    }
}

/// Marks the changes that the project accepts. Gives a warning for each entry that matches none.
fn accept(report: &mut Changes, root: &Path) -> Result<Vec<Diagnostic>, Diagnostic> {
    let mut unmatched = Vec::new();
    for entry in Config::of_project(root)?.accepted.diff {
        if !report.accept(&entry) {
            let message = format!("no change has the accepted line {:?}", entry.line);
            unmatched.push(Diagnostic::in_file(root.join(config::FILE), message));
        }
    }
    Ok(unmatched)
}
