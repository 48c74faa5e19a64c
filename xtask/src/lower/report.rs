//! What lowering has to say about a document.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use serde::de::DeserializeOwned;

use super::names::{self, Namespace, Rank, Wish};
use crate::diagnostic::{Note, Pointer};
use crate::vocabulary::Annotation;

pub type Extensions = IndexMap<String, serde_json::Value>;

/// Sets, because a schema that others merge in is looked at more than once.
#[derive(Default)]
pub struct Report {
    pub errors: BTreeSet<Note>,
    pub warnings: BTreeSet<Note>,
    /// The schemas that say too little to give a type.
    pub free_json: BTreeSet<Pointer>,
}

impl Report {
    pub fn error(&mut self, at: &Pointer, message: impl Into<String>) {
        self.errors.insert(Note::new(at, message));
    }

    pub fn warn(&mut self, at: &Pointer, message: impl Into<String>) {
        self.warnings.insert(Note::new(at, message));
    }

    /// A distinct identifier for each wish, whose place `at` gives by its index.
    pub fn assign<'p>(
        &mut self,
        wishes: &[Wish],
        space: &Namespace<'_>,
        at: impl Fn(usize) -> &'p Pointer,
    ) -> Vec<String> {
        let assign = |wishes| names::assign(wishes, space.case, space.reserved, space.suffix);
        let assigned = assign(wishes);
        for (index, (wish, name)) in wishes.chunks(1).zip(&assigned).enumerate() {
            let alone = assign(wish).concat();
            if *name != alone {
                self.warn_of_clash(at(index), &alone, name, &format!("`{}`", space.pinned_by));
            }
        }
        assigned
    }

    /// Which of two gets a name can change as the spec grows, and callers would still compile.
    pub fn warn_of_clash(&mut self, at: &Pointer, wished: &str, given: &str, remedy: &str) {
        let message = format!(
            "the name `{wished}` is taken, so this has `{given}`, and the two may swap when the spec changes; pin it with {remedy}"
        );
        self.warn(at, message);
    }

    /// Refuses a name that annotations give twice, which would otherwise just be numbered.
    pub fn refuse_repeated_names(&mut self, wishes: &[Wish], at: &Pointer) {
        let mut seen = BTreeSet::new();
        for wish in wishes.iter().filter(|wish| wish.rank == Rank::Chosen) {
            if !seen.insert(&wish.text) {
                self.error(
                    at,
                    format!("annotations give the name `{}` twice here", wish.text),
                );
            }
        }
    }

    /// The annotation `key` of the object at `at`. A malformed one is an error, and reads as absent.
    pub fn annotation<T: DeserializeOwned>(
        &mut self,
        extensions: &Extensions,
        key: Annotation,
        at: &Pointer,
    ) -> Option<T> {
        let parsed = T::deserialize(extensions.get(key.name())?);
        parsed
            .map_err(|error| self.error(&at.join(key), format!("bad `{key}`: {error}")))
            .ok()
    }
}
