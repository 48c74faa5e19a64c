//! What lowering has to say about a document.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use serde::de::DeserializeOwned;

use super::names::{Rank, Wish};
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
