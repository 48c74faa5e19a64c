//! Changes, and the Markdown that lists them.

use std::fmt;

use serde_json::{Value, json};

use super::markdown::code;
use crate::config::AcceptedChange;

/// How much a change matters, most first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    /// Some caller no longer compiles.
    Breaking,
    /// A caller that compiles may now send, read, repeat or reveal something else.
    Dangerous,
    /// Dangerous only to a caller that relied on what the spec did not list.
    Advisory,
    Other,
}

impl Class {
    pub fn dangerous_if(is_dangerous: bool) -> Self {
        if is_dangerous {
            Self::Dangerous
        } else {
            Self::Other
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Breaking => "breaking",
            Self::Dangerous => "dangerous",
            Self::Advisory => "advisory",
            Self::Other => "other",
        }
    }
}

#[derive(Debug)]
pub struct Change {
    class: Class,
    /// The item as Rust names it, in plain text.
    subject: String,
    /// Markdown.
    text: String,
}

impl Change {
    pub fn new(class: Class, subject: &str, text: impl Into<String>) -> Self {
        Self {
            class,
            subject: subject.to_owned(),
            text: text.into(),
        }
    }
}

/// A change in its report. It displays as its line.
#[derive(Debug)]
struct Entry {
    /// Given if there can be several.
    provider: Option<String>,
    change: Change,
    /// Why the team accepts it, if it does.
    reason: Option<String>,
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(provider) = &self.provider {
            write!(f, "**{provider}** ")?;
        }
        write!(f, "{}: {}", code(&self.change.subject), self.change.text)?;
        if self.change.class == Class::Advisory {
            f.write_str(" (advisory)")?;
        }
        Ok(())
    }
}

impl Entry {
    fn heading(&self) -> &'static str {
        match self.change.class {
            _ if self.reason.is_some() => "Accepted",
            Class::Breaking => "Breaks callers' Rust",
            Class::Dangerous | Class::Advisory => "Still compiles, but is dangerous",
            Class::Other => "Other changes",
        }
    }
}

/// Every change. It displays as Markdown.
#[derive(Debug, Default)]
pub struct Changes(Vec<Entry>);

impl Changes {
    pub(super) fn add(
        &mut self,
        provider: Option<&str>,
        changes: impl IntoIterator<Item = Change>,
    ) {
        self.0.extend(changes.into_iter().map(|change| Entry {
            provider: provider.map(str::to_owned),
            change,
            reason: None,
        }));
    }

    /// Marks the changes that have this line, and says whether there are any.
    pub fn accept(&mut self, accepted: &AcceptedChange) -> bool {
        let line = accepted.line.trim();
        let line = line.strip_prefix("- ").unwrap_or(line);
        let mut is_found = false;
        for entry in self.0.iter_mut().filter(|it| it.to_string() == line) {
            entry.reason = Some(accepted.reason.0.clone());
            is_found = true;
        }
        is_found
    }

    /// How many changes break callers, at compile time or after it, and are not accepted.
    pub fn breaks(&self) -> usize {
        let open = self.0.iter().filter(|entry| entry.reason.is_none());
        open.filter(|entry| matches!(entry.change.class, Class::Breaking | Class::Dangerous))
            .count()
    }

    fn sorted(&self) -> Vec<&Entry> {
        let mut entries = Vec::from_iter(&self.0);
        entries.sort_by_key(
            |Entry {
                 provider,
                 change,
                 reason,
             }| { (reason.is_some(), change.class, provider, &change.subject) },
        );
        entries
    }

    pub fn to_json(&self) -> Value {
        let change = |entry: &Entry| {
            json!({
                "provider": entry.provider,
                "class": entry.change.class.name(),
                "subject": entry.change.subject,
                "message": entry.change.text,
                "line": entry.to_string(),
                "reason": entry.reason,
            })
        };
        let changes = Value::from_iter(self.sorted().into_iter().map(change));
        json!({ "changes": changes, "breaks": self.breaks() })
    }
}

impl fmt::Display for Changes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() {
            return f.write_str("No changes to the Rust API or the wire.");
        }
        f.write_str("## API changes")?;
        for group in self.sorted().chunk_by(|a, b| a.heading() == b.heading()) {
            write!(f, "\n\n### {} ({})\n", group[0].heading(), group.len())?;
            for entry in group {
                write!(f, "\n- {entry}")?;
                if let Some(reason) = &entry.reason {
                    let words = Vec::from_iter(reason.split_whitespace());
                    write!(f, "\n  - {}", words.join(" "))?;
                }
            }
        }
        Ok(())
    }
}
