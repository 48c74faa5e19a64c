//! `diff`: what a spec change does to the Rust API and the wire.

use std::convert::identity;
use std::path::{Path, PathBuf};

use clap::Args;
use rayon::prelude::*;

use super::{Verdict, project_root, say, tell};
use crate::diagnostic::{Diagnostic, Failure, listing};
use crate::diff::{self, Changes};
use crate::model::Api;
use crate::revision::Revision;
use crate::spec::Spec;

/// Prints, as Markdown, what changed in the Rust API and on the wire since a git revision, or
/// between two specs
#[derive(Args)]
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
}

impl Diff {
    pub(super) fn run(self) -> Result<Verdict, Failure> {
        let report = match (&self.old, &self.new) {
            (Some(old), Some(new)) => self.between(old, new)?,
            _ => self.since_base()?,
        };
        say(&report);
        let changes = match report.breaks() {
            _ if !self.deny_breaking => return Ok(Verdict::Clean),
            0 => return Ok(Verdict::Clean),
            1 => "1 change is".to_owned(),
            count => format!("{count} changes are"),
        };
        tell(format_args!("error: {changes} breaking or dangerous"));
        Ok(Verdict::Findings)
    }

    fn between(&self, old: &Path, new: &Path) -> Result<Changes, Failure> {
        // The report names no module, and a file's name need not suit one.
        let spec = |path: &Path| match "provider".to_owned() {
            name if path.is_dir() => Spec::in_folder(path, name),
            name => Ok(Spec::new(name, path)),
        };
        let apis = self.load(vec![spec(old)?, spec(new)?], identity)?;
        Ok(diff::versions(&apis[0], &apis[1]))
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

    /// A model for each spec. Warnings are printed, after `relabel`.
    fn load(
        &self,
        specs: Vec<Spec>,
        relabel: impl Fn(Diagnostic) -> Diagnostic,
    ) -> Result<Vec<Api>, Failure> {
        let load = |spec: Spec| spec.allow_unresolved(self.allow_unresolved).load();
        let (mut apis, mut errors) = (Vec::new(), Vec::new());
        for loaded in specs.into_par_iter().map(load).collect::<Vec<_>>() {
            match loaded {
                Ok(loaded) => {
                    listing("warning", loaded.warnings.into_iter().map(&relabel)).for_each(tell);
                    apis.push(loaded.api);
                }
                Err(failure) => errors.extend(failure.0.into_iter().map(&relabel)),
            }
        }
        if errors.is_empty() {
            Ok(apis)
        } else {
            Err(Failure(errors))
        }
    }
}
