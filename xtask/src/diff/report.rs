//! Changes, and the Markdown that lists them.

use std::fmt;

use super::markdown::code;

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

/// Every change, with its provider if there can be several. It displays as Markdown.
#[derive(Debug, Default)]
pub struct Changes(Vec<(Option<String>, Change)>);

const GROUPS: [(&str, &[Class]); 3] = [
    ("Breaks callers' Rust", &[Class::Breaking]),
    (
        "Still compiles, but is dangerous",
        &[Class::Dangerous, Class::Advisory],
    ),
    ("Other changes", &[Class::Other]),
];

impl Changes {
    pub(super) fn add(
        &mut self,
        provider: Option<&str>,
        changes: impl IntoIterator<Item = Change>,
    ) {
        let with_provider = |change| (provider.map(str::to_owned), change);
        self.0.extend(changes.into_iter().map(with_provider));
    }

    /// How many changes break callers, at compile time or after it.
    pub fn breaks(&self) -> usize {
        let is_break = |class| matches!(class, Class::Breaking | Class::Dangerous);
        let changes = self.0.iter().filter(|(_, change)| is_break(change.class));
        changes.count()
    }
}

impl fmt::Display for Changes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() {
            return f.write_str("No changes to the Rust API or the wire.");
        }
        f.write_str("## API changes")?;
        for (heading, classes) in GROUPS {
            let is_listed = |(_, change): &&(_, Change)| classes.contains(&change.class);
            let mut group: Vec<_> = self.0.iter().filter(is_listed).collect();
            if group.is_empty() {
                continue;
            }
            group.sort_by_key(|(provider, change)| (change.class, provider, &change.subject));
            write!(f, "\n\n### {heading} ({})\n", group.len())?;
            for (provider, change) in group {
                f.write_str("\n- ")?;
                if let Some(provider) = provider {
                    write!(f, "**{provider}** ")?;
                }
                write!(f, "{}: {}", code(&change.subject), change.text)?;
                if change.class == Class::Advisory {
                    f.write_str(" (advisory)")?;
                }
            }
        }
        Ok(())
    }
}
