//! What a change to a model does to callers' Rust and to the wire.
//!
//! Each comparison destructures its part of the model without `..`, so a field added to the model
//! does not compile until someone has decided what changing it means. What the model does not hold is
//! compared in the documents, by [`terms`].

mod arguments;
mod auth;
mod choices;
mod equivalence;
mod limits;
mod markdown;
mod operation;
mod pairs;
mod protocol;
mod reply;
mod report;
mod request;
mod structs;
mod terms;
mod types;
mod value;
mod webhooks;

use std::collections::{HashMap, HashSet};

use self::pairs::Pairs;
pub use self::report::Changes;
use self::report::{Change, Class};
use crate::model::{Api, TypeId};
use crate::read::JsonDocument;

/// One version of one provider.
pub struct Version {
    pub api: Api,
    pub document: JsonDocument,
}

/// Compares two sets of providers, which are matched by name.
pub fn providers(old: &[Version], new: &[Version]) -> Changes {
    let providers = Pairs::of(old, new).by(|version| &version.api.name);
    let mut report = Changes::default();
    for Version { api, .. } in providers.removed {
        report.add(None, [Change::new(Class::Breaking, &api.name, "removed")]);
    }
    for Version { api, .. } in providers.added {
        report.add(None, [Change::new(Class::Other, &api.name, "new provider")]);
    }
    for (old, new) in providers.kept {
        report.add(Some(&new.api.name), compare(old, new));
    }
    report
}

/// Compares two versions of one provider.
pub fn versions(old: &Version, new: &Version) -> Changes {
    let mut report = Changes::default();
    report.add(None, compare(old, new));
    report
}

fn compare(old: &Version, new: &Version) -> Vec<Change> {
    let mut apis = [old, new].map(|version| equivalence::plainest(version.api.clone()));
    let base_paths = equivalence::align_base_paths(&mut apis);
    let documents = [&old.document, &new.document];
    Comparison::new(&apis, documents, base_paths).run()
}

/// Two versions of one provider, and the changes found so far.
struct Comparison<'a> {
    old: &'a Api,
    new: &'a Api,
    documents: [&'a JsonDocument; 2],
    /// What starts each model's routes, and ends the base URL of its document.
    base_paths: [String; 2],
    visited: terms::Visited,
    /// What each old type became: the type of its name, or else the new one that took its place.
    successors: HashMap<TypeId, TypeId>,
    /// The pairs of `successors` that are still to be compared.
    pending: Vec<(TypeId, TypeId)>,
    /// The new types that succeed no old one.
    unclaimed: HashSet<TypeId>,
    /// The new types that a reply or an event can hold.
    received: HashSet<TypeId>,
    changes: Vec<Change>,
}

impl<'a> Comparison<'a> {
    fn new(
        [old, new]: &'a [Api; 2],
        documents: [&'a JsonDocument; 2],
        base_paths: [String; 2],
    ) -> Self {
        let pending = types::namesakes(&old.types, &new.types);
        let claimed: HashSet<_> = pending.iter().map(|(_, id)| *id).collect();
        Self {
            old,
            new,
            documents,
            base_paths,
            visited: terms::Visited::default(),
            successors: pending.iter().copied().collect(),
            pending,
            unclaimed: new.types.ids().filter(|id| !claimed.contains(id)).collect(),
            received: types::received(new),
            changes: Vec::new(),
        }
    }

    fn run(mut self) -> Vec<Change> {
        let Api {
            name: _,
            title: _,
            docs: _,
            environments,
            credentials,
            headers,
            errors,
            envelope,
            resources,
            types,
            webhooks,
            signatures,
        } = self.old;
        let new = self.new;
        self.environments(environments, &new.environments);
        self.base_path();
        self.credentials(credentials, &new.credentials);
        self.headers("Client", headers, &new.headers);
        self.error_format(errors, &new.errors);
        self.envelope("Client", envelope.as_ref(), new.envelope.as_ref());
        self.resources(resources, &new.resources);
        self.webhooks(webhooks.as_ref(), new.webhooks.as_ref());
        self.signature_checks(signatures, &new.signatures);
        self.all_terms();
        // Last, as the uses above show which types took the place of others.
        self.types(types, &new.types);
        self.changes
    }

    /// Records a change to the Rust item `subject`. `text` is Markdown.
    fn note(&mut self, class: Class, subject: &str, text: impl Into<String>) {
        self.changes.push(Change::new(class, subject, text));
    }

    /// Records a change if two descriptions of one `aspect`, both Markdown, differ.
    fn aspect(&mut self, class: Class, subject: &str, aspect: &str, [old, new]: [String; 2]) {
        if old != new {
            self.note(class, subject, format!("{aspect} is now {new}, was {old}"));
        }
    }

    /// Records the aspects that differ. Both lists name the same aspects in the same order.
    fn aspects<const N: usize>(&mut self, subject: &str, [old, new]: [[Aspect; N]; 2]) {
        for ((class, aspect, old), (_, _, new)) in old.into_iter().zip(new) {
            self.aspect(class, subject, aspect, [old, new]);
        }
    }

    /// Records that callers must use another name, if they must.
    fn renamed(&mut self, subject: &str, old: &str, new: &str) {
        if old != new {
            let text = format!("renamed to {}", markdown::code(new));
            self.note(Class::Breaking, subject, text);
        }
    }
}

/// How serious a change to something is, what it is called, and its value as Markdown.
type Aspect = (Class, &'static str, String);
