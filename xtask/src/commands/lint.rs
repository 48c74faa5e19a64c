//! `lint`: where a spec contradicts itself.

use std::path::PathBuf;

use clap::Args;
use serde_json::{Value, json};

use super::{Presentation, Verdict, project_root, say, tell};
use crate::config::{self, AcceptedFinding, Config};
use crate::diagnostic::{Diagnostic, Failure, listing};
use crate::lint::{Action, Finding, lint};
use crate::spec::Spec;

const EXAMPLES: &str = "\
Examples:
  billing-codegen lint                                         Every folder of specs/
  billing-codegen lint --spec openapi.json --overlay fix.yaml  One document, as its overlay leaves it
  billing-codegen lint --format json                           The same findings, for a program

To live with a finding, list it under [[accept.lint]] in codegen.toml.";

/// Reports where `specs/`, or one document, contradicts itself; exits with 1 on findings
#[derive(Args)]
#[command(after_help = EXAMPLES)]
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

    /// How to print the findings
    #[arg(long, value_enum, default_value_t)]
    format: Presentation,
}

/// One spec's findings, sorted by what `codegen.toml` says of them.
struct Checked<'a> {
    name: String,
    warnings: Vec<Diagnostic>,
    open: Vec<Finding>,
    accepted: Vec<(Finding, &'a AcceptedFinding)>,
}

impl Lint {
    pub(super) fn run(self) -> Result<Verdict, Failure> {
        let (specs, entries, settings) = match &self.spec {
            Some(path) => {
                let spec = Spec::new(path.display().to_string(), path);
                let spec = self.overlay.iter().fold(spec, Spec::overlay);
                (vec![spec], Vec::new(), PathBuf::new())
            }
            None => {
                let root = project_root()?;
                let entries = Config::of_project(&root)?.accepted.lint;
                let specs = Spec::all_in(root.join("specs"))?;
                (specs, entries, root.join(config::FILE))
            }
        };
        let mut all = Vec::new();
        for spec in specs {
            let checked = Checked::new(spec.allow_unresolved(self.allow_unresolved), &entries)?;
            listing("warning", &checked.warnings).for_each(tell);
            if self.format == Presentation::Text {
                checked.print();
            }
            all.push(checked);
        }

        // An entry left behind would accept the next finding at that place unseen.
        let used: Vec<_> = all.iter().flat_map(|checked| &checked.accepted).collect();
        let is_stale = |entry: &&AcceptedFinding| {
            !used
                .iter()
                .any(|(found, it)| it.provider == entry.provider && found.is(entry))
        };
        let stale: Vec<_> = entries.iter().filter(is_stale).collect();
        for entry in &stale {
            let message = format!(
                "`{}` has no `{}` finding at `{}` to accept: correct the entry, or remove it",
                entry.provider, entry.rule, entry.at
            );
            let error = Diagnostic::in_file(&settings, message);
            tell(format_args!("error: {error}"));
        }
        if self.format == Presentation::Json {
            say(format_args!("{:#}", to_json(&all, &stale)));
        }
        let is_clean = stale.is_empty() && all.iter().all(|checked| checked.open.is_empty());
        Ok(if is_clean {
            Verdict::Clean
        } else {
            Verdict::Findings
        })
    }
}

impl<'a> Checked<'a> {
    fn new(spec: Spec, entries: &'a [AcceptedFinding]) -> Result<Self, Failure> {
        let linted = lint(&spec.source)?;
        let (mut open, mut accepted) = (Vec::new(), Vec::new());
        for finding in linted.findings {
            let mut own = entries.iter().filter(|entry| entry.provider == spec.name);
            match own.find(|entry| finding.is(entry)) {
                Some(entry) => accepted.push((finding, entry)),
                None => open.push(finding),
            }
        }
        Ok(Self {
            name: spec.name,
            warnings: linted.warnings,
            open,
            accepted,
        })
    }

    fn print(&self) {
        self.open.iter().for_each(say);
        let open = match self.open.len() {
            0 => "clean".to_owned(),
            1 => "1 finding".to_owned(),
            count => format!("{count} findings"),
        };
        match self.accepted.len() {
            0 => say(format_args!("{}: {open}", self.name)),
            count => say(format_args!("{}: {open}, {count} accepted", self.name)),
        }
    }
}

fn to_json(all: &[Checked<'_>], stale: &[&AcceptedFinding]) -> Value {
    let (mut findings, mut accepted, mut warnings) = (Vec::new(), Vec::new(), Vec::new());
    for checked in all {
        let placed = |diagnostic: &Diagnostic| {
            json!({
                "provider": checked.name,
                "message": diagnostic.message,
                "file": diagnostic.file.display().to_string(),
                "line": diagnostic.position.map(|position| position.line),
                "column": diagnostic.position.map(|position| position.column),
                "at": diagnostic.at.as_ref().map(ToString::to_string),
            })
        };
        let found = |finding: &Finding| {
            let mut json = placed(&finding.diagnostic);
            json["rule"] = finding.rule.to_string().into();
            json["fix"] = finding.fix.iter().map(Action::to_json).collect();
            json
        };
        warnings.extend(checked.warnings.iter().map(placed));
        findings.extend(checked.open.iter().map(found));
        for (finding, entry) in &checked.accepted {
            let mut json = found(finding);
            json["reason"] = entry.reason.0.as_str().into();
            accepted.push(json);
        }
    }
    let entry =
        |it: &&AcceptedFinding| json!({ "provider": it.provider, "rule": it.rule, "at": it.at });
    json!({
        "findings": findings,
        "accepted": accepted,
        "stale": Vec::from_iter(stale.iter().map(entry)),
        "warnings": warnings,
    })
}
