//! The position of a walk, in the clean document and in the file. It lives on the stack, so only
//! the few positions that something is said about cost an allocation.

use crate::read::origins::{Origin, SPEC};

#[derive(Clone, Copy)]
pub enum Key<'a> {
    Name(&'a str),
    Index(usize),
}

impl<'a> From<&'a str> for Key<'a> {
    fn from(name: &'a str) -> Self {
        Self::Name(name)
    }
}

impl<'a> From<&'a String> for Key<'a> {
    fn from(name: &'a String) -> Self {
        Self::Name(name)
    }
}

impl From<usize> for Key<'_> {
    fn from(index: usize) -> Self {
        Self::Index(index)
    }
}

impl Key<'_> {
    fn text(self) -> String {
        match self {
            Self::Name(name) => name.to_owned(),
            Self::Index(index) => index.to_string(),
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Trail<'a> {
    parent: Option<&'a Trail<'a>>,
    clean: Option<Key<'a>>,
    source: Option<Key<'a>>,
    /// Set where a reference was followed.
    jump: Option<&'a Origin>,
    /// The number of steps taken in the file, or in files.
    pub depth: usize,
}

impl<'a> Trail<'a> {
    /// A member or element that keeps its key.
    pub fn child(&'a self, key: impl Into<Key<'a>>) -> Self {
        let key = key.into();
        self.step(Some(key), Some(key))
    }

    /// A member or element that the file has under another key.
    pub fn renamed(&'a self, clean: impl Into<Key<'a>>, source: impl Into<Key<'a>>) -> Self {
        self.step(Some(clean.into()), Some(source.into()))
    }

    /// A level that only the clean document has.
    pub fn added(&'a self, key: impl Into<Key<'a>>) -> Self {
        self.step(Some(key.into()), None)
    }

    /// A level that only the file has.
    pub fn dissolved(&'a self, key: impl Into<Key<'a>>) -> Self {
        self.step(None, Some(key.into()))
    }

    /// The same position in the clean document, filled from `place`.
    pub fn filled_from(&'a self, place: &'a Origin) -> Self {
        Self {
            jump: Some(place),
            ..self.step(None, None)
        }
    }

    pub fn clean_keys(&self) -> Vec<String> {
        let mut keys: Vec<_> = self
            .steps()
            .filter_map(|step| step.clean)
            .map(Key::text)
            .collect();
        keys.reverse();
        keys
    }

    pub fn place(&self) -> Origin {
        let start = self.steps().find_map(|step| step.jump);
        let mut place = start.cloned().unwrap_or(Origin::root(SPEC));
        let length = place.keys.len();
        let since = self.steps().take_while(|step| step.jump.is_none());
        place
            .keys
            .extend(since.filter_map(|step| step.source).map(Key::text));
        place.keys[length..].reverse();
        place
    }

    pub fn file(&self) -> usize {
        let start = self.steps().find_map(|step| step.jump);
        start.map_or(SPEC, |place| place.file)
    }

    fn step(&'a self, clean: Option<Key<'a>>, source: Option<Key<'a>>) -> Self {
        Self {
            parent: Some(self),
            clean,
            source,
            jump: None,
            depth: self.depth + usize::from(source.is_some()),
        }
    }

    /// Innermost first.
    fn steps(&self) -> impl Iterator<Item = &Trail<'a>> {
        std::iter::successors(Some(self), |step| step.parent)
    }
}
