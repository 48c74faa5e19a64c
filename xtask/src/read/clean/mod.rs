//! Copies a parsed spec into plain OpenAPI 3.0, going by position: what a key means depends on the
//! object that holds it, and examples and extensions are copied unread.
//!
//! The parsed files never change, so a reference finds what its author saw.

mod conditional;
mod document;
mod grammar;
mod hoist;
mod keywords;
mod naming;
mod newer;
mod object;
mod operation;
mod parameter;
mod repair;
mod resolve;
mod scalar;
mod schema;
mod security;
mod trail;
mod types;

use std::collections::{BTreeSet, HashSet};
use std::rc::Rc;

use serde_json::{Map, Value};

use self::hoist::Hoists;
use self::resolve::Trees;
use self::trail::Trail;
use super::annotations;
use super::origins::{Origin, Origins, pointer};
use super::{JsonDocument, limits};
use crate::diagnostic::{Diagnostic, Failure, Note};
use crate::vocabulary::Site;

type Object = Map<String, Value>;

pub fn document(
    spec: Value,
    origins: Origins,
    allow_unresolved: bool,
) -> Result<JsonDocument, Failure> {
    let spec = Rc::new(spec);
    let mut cleaner = Cleaner {
        trees: Trees::new(Rc::clone(&spec), &origins),
        origins,
        allow_unresolved,
        is_3_0: true,
        hoists: Hoists::default(),
        pass: Pass::default(),
    };
    cleaner.check_version(&spec)?;
    cleaner.survey_components();
    let mut root = cleaner.document(&spec);
    // Names must not depend on the document's order, so they are given once all the schemas that
    // need one are known, and the copy is made again.
    if cleaner.pass.errors.is_empty() && cleaner.name_hoists() {
        cleaner.pass = Pass::default();
        root = cleaner.document(&spec);
    }
    cleaner.finish(root, spec)
}

struct Cleaner {
    trees: Trees,
    origins: Origins,
    allow_unresolved: bool,
    is_3_0: bool,
    hoists: Hoists,
    pass: Pass,
}

/// What one copy of the document gathers.
#[derive(Default)]
struct Pass {
    /// The clean components so far, which references to them rely on.
    components: Object,
    /// Security schemes that a client cannot use.
    dropped_schemes: BTreeSet<String>,
    /// Objects copied in place of a reference.
    inlined: usize,
    moves: Vec<(Vec<String>, Origin)>,
    warnings: Vec<(Note, Origin)>,
    errors: Vec<Diagnostic>,
}

impl Cleaner {
    fn finish(mut self, root: Value, spec: Rc<Value>) -> Result<JsonDocument, Failure> {
        for (clean, from) in std::mem::take(&mut self.pass.moves) {
            self.origins.moved(clean, from);
        }
        if self.pass.errors.is_empty() {
            let cycles = hoist::empty_cycles(&root["components"]["schemas"]);
            self.pass.errors = self.origins.locate(cycles);
        }
        if !self.pass.errors.is_empty() {
            let mut seen = HashSet::new();
            self.pass
                .errors
                .retain(|error| seen.insert(error.to_string()));
            return Err(Failure(self.pass.errors));
        }
        for (note, place) in self.pass.warnings {
            self.origins.warn(note, place);
        }
        drop(self.trees);
        Ok(JsonDocument {
            root,
            spec: Rc::unwrap_or_clone(spec),
            hoisted: self.hoists.into_made_up(),
            warnings: self.origins.take_warnings(),
            origins: self.origins,
        })
    }

    fn warn(&mut self, at: &Trail, message: impl Into<String>) {
        let note = Note::new(&pointer(&at.clean_keys()), message);
        self.pass.warnings.push((note, at.place()));
    }

    /// Notes a 3.1 form, which is a slip in a 3.0 document.
    fn newer_form(&mut self, at: &Trail, form: &str) {
        if self.is_3_0 {
            self.warn(
                at,
                format!("{form} is not OpenAPI 3.0; reading it as 3.1 does"),
            );
        }
    }

    fn fail(&mut self, at: &Trail, message: impl Into<String>) {
        let error = self.origins.diagnostic(&at.place(), message.into());
        self.pass.errors.push(error);
    }

    /// Records that the value at `at` stands elsewhere in its file than in the clean document.
    fn moved(&mut self, at: &Trail) {
        self.pass.moves.push((at.clean_keys(), at.place()));
    }

    /// Whether there is room to copy the target of one more reference to `at`.
    fn may_inline(&mut self, target: &Value, at: &Trail) -> bool {
        if self.pass.inlined > limits::EXPANSION {
            return false;
        }
        self.pass.inlined += limits::measure(target).0;
        if at.depth > limits::DEPTH {
            self.pass.inlined = usize::MAX;
            self.fail(at, limits::too_deep());
        } else if self.pass.inlined > limits::EXPANSION {
            self.fail(at, limits::too_expanded("references"));
        }
        self.pass.inlined <= limits::EXPANSION
    }

    /// Copies a member that its object does not define: an extension is kept, the rest is a slip.
    fn other_member(
        &mut self,
        key: &str,
        value: &Value,
        at: &Trail,
        site: Site,
        clean: &mut Object,
    ) {
        if let Some(message) = annotations::fault(key, value.as_str(), site) {
            self.fail(at, message);
        } else if key.starts_with("x-") {
            clean.insert(key.to_owned(), value.clone());
        } else if !key.starts_with("X-") {
            self.warn(at, format!("`{key}` means nothing here; ignoring it"));
        }
    }
}
