//! The `types` module: which types exist, and of what kind.

use std::collections::{HashMap, HashSet};

use super::markdown::{code, set};
use super::{Class, Comparison};
use crate::model::{Api, Definition, Kind, Type, TypeId, Types};

/// Where the values of a type go.
#[derive(Clone, Copy)]
pub struct Usage {
    /// In both versions, so that both have constructors, setters and limits to compare.
    pub is_sent: bool,
    /// In the new version.
    pub is_received: bool,
}

/// The old and new types that have the same name.
pub fn namesakes(old: &Types, new: &Types) -> Vec<(TypeId, TypeId)> {
    let by_name: HashMap<_, _> = new.ids().map(|id| (&new[id].name, id)).collect();
    let namesake = |id| Some((id, *by_name.get(&old[id].name)?));
    old.ids().filter_map(namesake).collect()
}

/// The types that a reply or an event can hold, at any depth.
pub fn received(api: &Api) -> HashSet<TypeId> {
    let events = api.webhooks.iter().flat_map(|hooks| &hooks.events.arms);
    let mut pending: Vec<&Type> = events.map(|arm| &arm.value.ty).collect();
    pending.extend(api.operations().flat_map(|operation| operation.outputs()));
    let mut received = HashSet::new();
    while let Some(ty) = pending.pop() {
        if let Some(id) = ty.innermost().as_named().filter(|id| received.insert(*id)) {
            let values = api.types[id].kind.values();
            pending.extend(values.into_iter().map(|value| &value.ty));
        }
    }
    received
}

impl Comparison<'_> {
    pub(super) fn types(&mut self, old: &Types, new: &Types) {
        while let Some((old_id, new_id)) = self.pending.pop() {
            let is_received = self.received.contains(&new_id);
            self.definition(&old[old_id], &new[new_id], is_received);
        }
        for id in old.ids() {
            if !self.successors.contains_key(&id) {
                self.note(Class::Breaking, &old[id].name, "removed");
            }
        }
        if !self.unclaimed.is_empty() {
            let names = set(self.unclaimed.iter().map(|id| &new[*id].name));
            self.note(Class::Other, "types", format!("now has {names}"));
        }
    }

    fn definition(&mut self, old: &Definition, new: &Definition, is_received: bool) {
        let Definition {
            name,
            docs: _,
            is_sent,
            kind,
        } = old;
        if *name != new.name {
            let text = format!("replaced by {}", code(&new.name));
            self.note(Class::Breaking, name, text);
        }
        let usage = Usage {
            is_sent: *is_sent && new.is_sent,
            is_received,
        };
        let builders = match (kind, &new.kind) {
            (Kind::Struct(old), Kind::Struct(new)) => {
                self.structure(name, old, new, usage);
                Some("`new` and setters")
            }
            (Kind::Union(old), Kind::Union(new)) => {
                self.union(name, old, new, usage);
                Some("`From` conversions")
            }
            (Kind::Enum(old), Kind::Enum(new)) => {
                self.enumeration(name, old, new, usage);
                None
            }
            // An alias has no wire form: each of its uses has its own.
            (Kind::Alias(old), Kind::Alias(new)) => {
                self.ty(name, "type", &old.ty, &new.ty);
                None
            }
            (Kind::Wrapper(old), Kind::Wrapper(new)) => {
                self.ty(name, "inner type", &old.ty, &new.ty);
                self.wire_form(name, old, new, usage.is_sent);
                None
            }
            (old, new) => {
                self.aspect(Class::Breaking, name, "kind", [old, new].map(kind_name));
                None
            }
        };
        if let Some(builders) = builders.filter(|_| *is_sent != new.is_sent) {
            let (class, text) = if new.is_sent {
                (Class::Other, "now has")
            } else {
                (Class::Breaking, "only in replies now, so it loses")
            };
            self.note(class, name, format!("{text} {builders}"));
        }
    }
}

fn kind_name(kind: &Kind) -> String {
    let name = match kind {
        Kind::Struct(_) => "struct",
        Kind::Enum(_) => "enum",
        Kind::Union(_) => "union",
        Kind::Alias(_) => "type alias",
        Kind::Wrapper(_) => "newtype",
    };
    name.to_owned()
}
