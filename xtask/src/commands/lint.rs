//! `lint`: where a spec contradicts itself.

use std::path::PathBuf;

use clap::Args;

use super::{Verdict, project_root, say, tell};
use crate::diagnostic::Failure;
use crate::lint::lint;
use crate::spec::Spec;

/// Reports where `specs/`, or one document, contradicts itself; exits with 1 on findings
#[derive(Args)]
pub struct Lint {
    /// An OpenAPI document: JSON, YAML, or a Markdown page that holds one
    #[arg(long, value_name = "FILE")]
    spec: Option<PathBuf>,

    /// An overlay to apply to that document; may be repeated
    #[arg(long, value_name = "FILE", requires = "spec")]
    overlay: Vec<PathBuf>,

    /// Take a remote or dangling $ref as free JSON, with a warning
    #[arg(long)]
    allow_unresolved: bool,
}

impl Lint {
    pub(super) fn run(self) -> Result<Verdict, Failure> {
        let specs = match &self.spec {
            Some(path) => {
                let spec = Spec::new(path.display().to_string(), path);
                vec![self.overlay.iter().fold(spec, Spec::overlay)]
            }
            None => Spec::all_in(project_root()?.join("specs"))?,
        };
        let mut verdict = Verdict::Clean;
        for spec in specs {
            let spec = spec.allow_unresolved(self.allow_unresolved);
            let report = lint(&spec.source)?;
            for warning in &report.warnings {
                tell(format_args!("warning: {warning}"));
            }
            report.findings.iter().for_each(say);
            match report.findings.len() {
                0 => say(format_args!("{}: clean", spec.name)),
                1 => say(format_args!("{}: 1 finding", spec.name)),
                count => say(format_args!("{}: {count} findings", spec.name)),
            }
            if !report.findings.is_empty() {
                verdict = Verdict::Findings;
            }
        }
        Ok(verdict)
    }
}
