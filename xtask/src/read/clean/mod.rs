//! Copies a parsed spec into plain OpenAPI 3.0, going by position: what a key means depends on the
//! object that holds it, and examples and extensions are copied unread.
//!
//! The parsed files never change, so a reference finds what its author saw.

mod body;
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
mod responses;
mod scalar;
mod schema;
mod security;
mod swagger;
mod trail;
mod types;
mod version;
mod words;

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use serde_json::{Map, Value};

use self::body::BodyParameter;
use self::hoist::Hoists;
use self::trail::Trail;
use self::version::Version;
use super::annotations;
use super::origins::{Origin, Origins, pointer};
use super::references::{Resolver, Target, Unresolved};
use super::{JsonDocument, limits};
use crate::diagnostic::{Diagnostic, Failure, Note, one_for_each};
use crate::vocabulary::Site;
use crate::vocabulary::spelling::did_you_mean;

type Object = Map<String, Value>;

pub fn document(
    spec: Value,
    origins: Origins,
    allow_unresolved: bool,
) -> Result<JsonDocument, Failure> {
    let spec = Rc::new(spec);
    let mut cleaner = Cleaner {
        resolver: Resolver::new(Rc::clone(&spec), &origins),
        origins,
        allow_unresolved,
        version: Version::V3_0,
        hoists: Hoists::default(),
        pass: Pass::default(),
    };
    cleaner.version = cleaner.declared_version(&spec)?;
    cleaner.survey_components();
    let mut root = cleaner.document(&spec);
    // Names must not depend on the document's order, so they are given once all the schemas that
    // need one are known, and the copy is made again.
    if !cleaner.pass.has_failed() && cleaner.name_hoists() {
        cleaner.pass = Pass::default();
        root = cleaner.document(&spec);
    }
    cleaner.finish(root, spec)
}

struct Cleaner {
    resolver: Resolver,
    origins: Origins,
    allow_unresolved: bool,
    version: Version,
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
    /// The body parameters of each path item and operation, by its keys, until they become bodies.
    bodies: HashMap<Vec<String>, Vec<BodyParameter>>,
    swagger: swagger::Defaults,
    /// Objects copied in place of a reference.
    inlined: usize,
    moves: Vec<(Vec<String>, Origin)>,
    warnings: Vec<(Note, Origin)>,
    errors: Vec<Diagnostic>,
    /// Errors about references. Those to one missing target are one mistake, wherever they stand.
    dangling: Vec<Diagnostic>,
}

impl Pass {
    fn has_failed(&self) -> bool {
        !self.errors.is_empty() || !self.dangling.is_empty()
    }
}

impl Cleaner {
    fn finish(mut self, root: Value, spec: Rc<Value>) -> Result<JsonDocument, Failure> {
        for (clean, from) in std::mem::take(&mut self.pass.moves) {
            self.origins.moved(clean, from);
        }
        if !self.pass.has_failed() {
            let cycles = hoist::empty_cycles(&root["components"]["schemas"]);
            self.pass.errors = self.origins.locate(cycles);
        }
        if self.pass.has_failed() {
            let mut errors = one_for_each(self.pass.errors, |error| error.position);
            errors.extend(one_for_each(self.pass.dangling, |_| ()));
            return Err(Failure(errors));
        }
        for (note, place) in self.pass.warnings {
            self.origins.warn(note, place);
        }
        Ok(JsonDocument {
            root,
            other_files: self.resolver.into_other_files(),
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

    fn fail(&mut self, at: &Trail, message: impl Into<String>) {
        let error = self.origins.diagnostic(&at.place(), message.into());
        self.pass.errors.push(error);
    }

    fn resolve(&mut self, reference: &str, file: usize) -> Result<Target, Unresolved> {
        self.resolver.resolve(&mut self.origins, reference, file)
    }

    /// Reports a reference that leads nowhere. `assumed` says what stands in for it if that is allowed.
    fn unresolved(&mut self, why: Unresolved, at: &Trail, assumed: &str) {
        let at = at.dissolved("$ref");
        match why {
            Unresolved::Missing(why) if self.allow_unresolved => {
                self.warn(&at, format!("{why}; {assumed}"))
            }
            Unresolved::Missing(why) => {
                let message =
                    format!("{why}: correct it, or pass `--allow-unresolved` to go on, {assumed}");
                let error = self.origins.diagnostic(&at.place(), message);
                self.pass.dangling.push(error);
            }
            Unresolved::Circular => {
                let hops = limits::HOPS;
                self.fail(&at, format!("the reference leads only to references, in a cycle or more than {hops} in a row"));
            }
            Unresolved::Broken(error) => self.pass.errors.push(error),
        }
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

    /// Copies a member that its object does not define: an extension is kept, the rest is a slip,
    /// perhaps for one of the `known` keys.
    fn other_member(
        &mut self,
        key: &str,
        value: &Value,
        at: &Trail,
        site: Site,
        known: &[&str],
        clean: &mut Object,
    ) {
        if let Some(message) = annotations::fault(key, value.as_str(), site) {
            self.fail(at, message);
        } else if key.starts_with("x-") {
            clean.insert(key.to_owned(), value.clone());
        } else if !key.starts_with("X-") {
            let hint = did_you_mean(key, known.iter().copied());
            self.warn(at, format!("`{key}` means nothing here; ignoring it{hint}"));
        }
    }
}
