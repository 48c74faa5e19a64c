//! What the generator says about a document, and where.

mod excerpt;
mod pointer;

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::fmt;
use std::hash::Hash;
use std::path::PathBuf;

pub use self::excerpt::Excerpt;
pub use self::pointer::Pointer;

/// How many messages of one list show their source line. A vendor's document can draw thousands.
const MOST_EXCERPTS: usize = 20;

/// How many further places of one mistake stand under its source line.
const MOST_REPEATS: usize = 5;

/// Something to say about a place in a document, before that place is traced to a file.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Note {
    pub at: Pointer,
    pub message: String,
    /// Whether one edit settles this wherever it is said, which makes it one mistake.
    pub has_one_remedy: bool,
}

impl Note {
    pub fn new(at: &Pointer, message: impl Into<String>) -> Self {
        Self {
            at: at.clone(),
            message: message.into(),
            has_one_remedy: false,
        }
    }
}

/// A line and a column, both counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

/// A message about a file, with as much of the place as is known. `{}` gives the message and the
/// place, and `{:#}` adds the source line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub message: String,
    pub file: PathBuf,
    pub position: Option<Position>,
    pub at: Option<Pointer>,
    pub excerpt: Option<Box<Excerpt>>,
    /// The other places in the file at which the same mistake shows.
    pub repeats: Box<[(Option<Position>, Option<Pointer>)]>,
}

impl Diagnostic {
    /// A message about a file as a whole.
    pub fn in_file(file: impl Into<PathBuf>, message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            file: file.into(),
            position: None,
            at: None,
            excerpt: None,
            repeats: Box::default(),
        }
    }

    /// Adds the line at its position, from the whole text of its file.
    #[must_use]
    pub fn quoting(self, text: &str) -> Self {
        let excerpt = self
            .position
            .and_then(|position| Excerpt::at(text, position));
        Self {
            excerpt: excerpt.map(Box::new),
            ..self
        }
    }

    fn place(&self, position: Option<Position>, at: Option<&Pointer>) -> String {
        let position = position.map(|Position { line, column }| format!(":{line}:{column}"));
        let at = at.map(|at| format!(" ({at})"));
        let (position, at) = (position.unwrap_or_default(), at.unwrap_or_default());
        format!("{}{position}{at}", self.file.display())
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = self.place(self.position, self.at.as_ref());
        // As wide as the number beside the source line.
        let line = self
            .position
            .filter(|_| f.alternate())
            .map_or(0, |position| position.line);
        let margin = " ".repeat(line.to_string().len().max(2));
        write!(f, "{}\n{margin}--> {place}", self.message)?;
        let mut shown = self.repeats.len();
        if f.alternate() {
            self.excerpt.iter().try_for_each(|excerpt| excerpt.fmt(f))?;
            shown = shown.min(MOST_REPEATS);
        }
        for (position, at) in &self.repeats[..shown] {
            write!(
                f,
                "\n{margin} = also at {}",
                self.place(*position, at.as_ref())
            )?;
        }
        match self.repeats.len() - shown {
            0 => Ok(()),
            more => write!(f, "\n{margin} = and at {more} more"),
        }
    }
}

/// One diagnostic for each mistake. Those of one file that say the same are one mistake if they
/// also have the same `cause`.
pub fn one_for_each<C: Eq + Hash>(
    diagnostics: impl IntoIterator<Item = Diagnostic>,
    cause: impl Fn(&Diagnostic) -> C,
) -> Vec<Diagnostic> {
    let mut indices = HashMap::new();
    let mut mistakes = Vec::new();
    for found in diagnostics {
        match indices.entry((found.file.clone(), found.message.clone(), cause(&found))) {
            Entry::Vacant(entry) => {
                entry.insert(mistakes.len());
                mistakes.push((found, Vec::new()));
            }
            Entry::Occupied(entry) => mistakes[*entry.get()].1.push((found.position, found.at)),
        }
    }
    let merged = mistakes.into_iter().map(|(first, mut repeats)| {
        repeats.sort();
        repeats.dedup();
        repeats.retain(|(position, at)| (position, at) != (&first.position, &first.at));
        Diagnostic {
            repeats: repeats.into(),
            ..first
        }
    });
    merged.collect()
}

/// Messages as a terminal shows them, each after `label` and the first few with their source line.
pub fn listing(
    label: &str,
    messages: impl IntoIterator<Item = impl fmt::Display>,
) -> impl Iterator<Item = String> {
    messages
        .into_iter()
        .enumerate()
        .map(move |(index, message)| {
            let (plain, quoted) = (
                message.to_string(),
                (index < MOST_EXCERPTS).then(|| format!("{message:#}")),
            );
            match quoted.filter(|quoted| *quoted != plain) {
                Some(quoted) => format!("{label}: {quoted}\n"),
                None => format!("{label}: {plain}"),
            }
        })
}

/// Why a command could not use its input: one diagnostic or more.
///
/// `{}` gives each message with its place. `{:#}` adds the source lines, as the commands do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure(pub(crate) Vec<Diagnostic>);

impl From<Diagnostic> for Failure {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(vec![diagnostic])
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.alternate() {
            return listing("error", &self.0).try_for_each(|error| writeln!(f, "{error}"));
        }
        let mut errors = self.0.iter();
        errors.try_for_each(|error| writeln!(f, "error: {error}"))
    }
}

impl std::error::Error for Failure {}
