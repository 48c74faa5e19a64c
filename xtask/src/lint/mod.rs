//! Finds where a spec contradicts itself, working on the clean JSON that `read` gives.
//!
//! [`walk`] visits what would be generated and calls the rules: [`example`], [`required`],
//! [`body`] and [`money`]. Each says what would mend its finding, and [`fix`] words that as overlay actions.

mod body;
mod constraint;
mod example;
mod fit;
mod fix;
mod money;
mod null;
pub mod replies;
mod required;
mod spot;
#[cfg(test)]
mod tests;
mod walk;

use std::collections::HashSet;
use std::fmt;

pub use self::fix::Action;
use self::fix::Remedy;
use crate::config::AcceptedFinding;
use crate::diagnostic::{Diagnostic, Failure, Note, Pointer};
use crate::lower;
use crate::read::{self, Source};
use crate::vocabulary::Annotation;

/// What a finding is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// An example does not fit its schema.
    Example,
    /// An example has a field that its schema does not declare.
    UndeclaredField,
    /// A name in `required` has no property.
    Required,
    /// A number or a string looks like money and has no `x-money`.
    Money,
    /// A request body is optional, though it has required fields.
    OptionalBody,
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Example => "example",
            Self::UndeclaredField => "undeclared-field",
            Self::Required => "required",
            Self::Money => "money",
            Self::OptionalBody => "optional-body",
        })
    }
}

/// One contradiction.
#[derive(Debug)]
pub struct Finding {
    pub rule: Rule,
    pub diagnostic: Diagnostic,
    /// Overlay actions that remove the contradiction. None, if no simple ones would.
    pub fix: Vec<Action>,
}

impl Finding {
    /// Whether an entry of `codegen.toml` names this finding.
    pub fn is(&self, accepted: &AcceptedFinding) -> bool {
        let at = accepted.at.strip_prefix('#').unwrap_or(&accepted.at);
        accepted.rule == self.rule.to_string()
            && self.diagnostic.at.as_ref().map(Pointer::as_str) == Some(at)
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}: {:#}", self.rule, self.diagnostic)?;
        if !self.fix.is_empty() {
            writeln!(f, "  to fix it, add to an overlay's actions:")?;
        }
        self.fix.iter().try_for_each(|action| write!(f, "{action}"))
    }
}

/// What lint has to say about a spec.
#[derive(Debug)]
pub struct Linted {
    /// By file and line.
    pub findings: Vec<Finding>,
    /// What reading the spec assumed.
    pub warnings: Vec<Diagnostic>,
}

/// A finding before it is traced to a file.
struct Problem<'d> {
    rule: Rule,
    note: Note,
    remedy: Option<Remedy<'d>>,
}

/// Lints a spec with its overlays applied.
pub fn lint(source: &Source) -> Result<Linted, Failure> {
    let document = read::read_json(source)?;
    let locate = |notes| document.origins.locate(notes);
    let only = match document.root.get(Annotation::Only.name()) {
        Some(_) => {
            let selected = lower::selected(&read::read(source)?);
            Some(selected.map_err(|notes| Failure(locate(notes)))?)
        }
        None => None,
    };
    let mut outcome = walk::document(&document.root, only.as_ref());
    let mut seen = HashSet::new();
    let mut findings = Vec::new();
    let notes = outcome.problems.iter().map(|problem| problem.note.clone());
    let diagnostics = locate(notes.collect());
    for (problem, diagnostic) in outcome.problems.drain(..).zip(diagnostics) {
        // What is shared or inlined is met once for each use.
        if seen.insert(diagnostic.to_string()) {
            let fix = problem
                .remedy
                .and_then(|remedy| remedy.actions(&document, &outcome.confirmed));
            findings.push(Finding {
                rule: problem.rule,
                diagnostic,
                fix: fix.unwrap_or_default(),
            });
        }
    }
    findings.sort_by_cached_key(|finding| {
        (finding.diagnostic.file.clone(), finding.diagnostic.position)
    });
    Ok(Linted {
        findings,
        warnings: document.origins.mistakes(document.warnings.clone()),
    })
}
