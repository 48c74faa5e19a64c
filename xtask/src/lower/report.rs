//! What lowering has to say about a document.

use std::collections::BTreeSet;
use std::fmt::Display;

use indexmap::IndexMap;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::names::{self, Namespace, Rank, Wish};
use crate::diagnostic::{Note, Pointer};
use crate::vocabulary::Annotation;
use crate::vocabulary::spelling::unknown_to_serde;

pub type Extensions = IndexMap<String, Value>;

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
        let value = extensions.get(key.name())?;
        let parsed = T::deserialize(value);
        parsed
            .map_err(|error| self.malformed(key, value, &at.join(key), &error))
            .ok()
    }

    /// Refuses the `value` of `key`, which stands at `at`.
    pub fn malformed(
        &mut self,
        key: impl Display,
        value: &Value,
        at: &Pointer,
        error: &serde_json::Error,
    ) {
        let error = error.to_string();
        let (unknown, hint) = unknown_to_serde(&error).unzip();
        let hint = hint.unwrap_or_default();
        let member = unknown.and_then(|word| member_named(word, value, at));
        self.error(
            member.as_ref().unwrap_or(at),
            format!("bad `{key}`: {error}{hint}"),
        );
    }
}

/// The one member called `key` at any depth of `value`, unless there are several.
fn member_named(key: &str, value: &Value, at: &Pointer) -> Option<Pointer> {
    let (mut pending, mut found) = (vec![(value, at.clone())], Vec::new());
    while let Some((value, at)) = pending.pop() {
        found.extend(value.get(key).map(|_| at.join(key)));
        let members = value.as_object().into_iter().flatten();
        pending.extend(members.map(|(key, member)| (member, at.join(key))));
        let elements = value.as_array().into_iter().flatten().enumerate();
        pending.extend(elements.map(|(index, element)| (element, at.join(index))));
    }
    found.pop().filter(|_| found.is_empty())
}
