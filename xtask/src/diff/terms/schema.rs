//! Walks the two versions of a schema side by side, with the model's types as a guide to names.

use serde_json::Value;

use super::rules::{self, Coverage};
use super::{both, is_deprecated, texts};
use crate::diff::markdown::{code, list};
use crate::diff::{Class, Comparison};
use crate::model::{Kind, Type, Types};
use crate::node::{Node, in_merging_order};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Flow {
    Sent,
    Received,
}

/// How the models hold a value, and so whether comparing them covers its type and limits.
#[derive(Clone, Copy)]
pub enum Modelled<'a> {
    As([&'a Type; 2]),
    /// As types that could not be traced from the document.
    Somehow,
    /// Callers make or read it themselves, as they do XML or a header.
    Not,
}

/// The place of one value, in both versions.
#[derive(Clone)]
pub struct Slot<'a> {
    /// The nearest Rust item.
    pub subject: String,
    /// From there, by wire names.
    pub path: String,
    /// Those that all apply.
    pub schemas: [Vec<Node<'a>>; 2],
    pub modelled: Modelled<'a>,
    pub flow: Flow,
    /// Whether both versions let it be left out.
    pub is_optional: bool,
}

impl<'a> Slot<'a> {
    pub fn new(subject: &str, schemas: [Node<'a>; 2], modelled: Modelled<'a>, flow: Flow) -> Self {
        Self {
            subject: subject.to_owned(),
            path: String::new(),
            schemas: schemas.map(|schema| vec![schema]),
            modelled,
            flow,
            is_optional: false,
        }
    }

    /// The member of an envelope that the model's type stands for.
    pub fn unwrapped(self, data: &str) -> Self {
        let inner = |all: &Vec<Node<'a>>| gather(&in_merging_order(all), |it| it.property(data));
        let schemas = self.schemas.each_ref().map(inner);
        Self { schemas, ..self }
    }

    pub fn inner(
        &self,
        step: &str,
        schemas: [Vec<Node<'a>>; 2],
        types: Option<[&'a Type; 2]>,
    ) -> Self {
        let path = format!("{}{step}", self.path);
        Self {
            subject: self.subject.clone(),
            path: path.trim_start_matches('.').to_owned(),
            schemas,
            modelled: match self.modelled {
                Modelled::Not => Modelled::Not,
                _ => types.map_or(Modelled::Somehow, Modelled::As),
            },
            flow: self.flow,
            is_optional: false,
        }
    }

    /// What starts a line about it.
    pub fn prefix(&self) -> String {
        match self.path.as_str() {
            "" => String::new(),
            path => format!("in {}, ", code(path)),
        }
    }
}

impl<'a> Comparison<'a> {
    pub(super) fn slot(&mut self, root: Slot<'a>) {
        // A queue, as a chain of references can be longer than the stack is deep.
        let mut waiting = std::collections::VecDeque::from([root]);
        while let Some(mut slot) = waiting.pop_front() {
            let parts = slot.schemas.each_ref().map(|all| in_merging_order(all));
            let anchor =
                (!matches!(slot.modelled, Modelled::Somehow)).then(|| slot.subject.clone());
            let ids = slot
                .schemas
                .each_ref()
                .map(|all| all.iter().map(Node::id).collect());
            if parts.iter().any(Vec::is_empty)
                || !self.visited.slots.insert((anchor, slot.flow, ids))
            {
                continue;
            }
            self.own_terms(&slot, &parts);

            let (types, kinds) = self.resolved(slot.modelled);
            if let (Some([old, _]), Some([Kind::Struct(_) | Kind::Union(_), _])) = (types, kinds) {
                slot.subject = old
                    .as_named()
                    .map_or(slot.subject, |id| self.old.types[id].name.clone());
                slot.path.clear();
            }
            let coverage = Coverage::of(slot.modelled, types, kinds, slot.flow);
            let [old, new] =
                [0, 1].map(|side| rules::of(&parts[side], self.documents[side], coverage));
            for (class, text) in rules::changes(&old, &new, slot.flow) {
                self.note_once(class, &slot.subject, slot.prefix() + &text);
            }

            waiting.extend(self.fields(&slot, &parts, kinds));
            for (step, key) in [("[]", "items"), (".*", "additionalProperties")] {
                let schemas = parts.each_ref().map(|all| gather(all, |it| it.get(key)));
                let held = [0, 1].map(|side| element(types?[side], kinds.map(|it| it[side])));
                waiting.push_back(slot.inner(step, schemas, both(held)));
            }
            if coverage.has_variants {
                waiting.extend(self.variants(&slot, &parts, kinds));
            }
        }
    }

    /// The terms that belong to the place, whatever type stands there.
    fn own_terms(&mut self, slot: &Slot<'a>, parts: &[Vec<Node<'a>>; 2]) {
        let prefix = slot.prefix();
        let deprecated = parts.each_ref().map(|all| all.iter().any(is_deprecated));
        self.deprecation(&slot.subject, &prefix, deprecated);

        let [was, is] = parts.each_ref().map(|all| {
            let mut defaults = all
                .iter()
                .rev()
                .filter_map(|part| part.value.get("default"));
            defaults.find(|value| !value.is_null())
        });
        if slot.is_optional && was != is {
            let class = match slot.flow {
                Flow::Sent => Class::Dangerous,
                Flow::Received => Class::Advisory,
            };
            let [was, is] = [was, is].map(|default| list(default.map(Value::to_string)));
            let text = format!("{prefix}default is now {is}, was {was}");
            self.note_once(class, &slot.subject, text);
        }
    }

    /// The types without their `Option` or newtype, and their definitions if both have one.
    fn resolved(&self, modelled: Modelled<'a>) -> (Option<[&'a Type; 2]>, Option<[&'a Kind; 2]>) {
        let Modelled::As(types) = modelled else {
            return (None, None);
        };
        let all = [&self.old.types, &self.new.types];
        let types = [0, 1].map(|side| bare(all[side], types[side]));
        let kinds = [0, 1].map(|side| Some(&all[side][types[side].as_named()?].kind));
        (Some(types), both(kinds))
    }

    fn fields(
        &mut self,
        owner: &Slot<'a>,
        parts: &[Vec<Node<'a>>; 2],
        kinds: Option<[&'a Kind; 2]>,
    ) -> Vec<Slot<'a>> {
        let declared = parts[0]
            .iter()
            .filter_map(|it| it.value["properties"].as_object());
        let mut slots = Vec::new();
        for key in indexmap::IndexSet::<_>::from_iter(declared.flat_map(|all| all.keys())) {
            let schemas = parts
                .each_ref()
                .map(|all| gather(all, |it| it.property(key)));
            let fields = kinds.and_then(|kinds| {
                both(kinds.map(|kind| match kind {
                    Kind::Struct(record) => record.fields.iter().find(|it| it.wire_name == *key),
                    _ => None,
                }))
            });
            let types = fields.map(|fields| fields.map(|field| &field.value.ty));
            let mut slot = owner.inner(&format!(".{key}"), schemas, types);
            if let Some([field, _]) = fields {
                slot.subject = format!("{}.{}", owner.subject, field.name);
                slot.path.clear();
            }
            let mut required = parts.iter().flatten().flat_map(|it| texts(it, "required"));
            slot.is_optional = required.all(|name| name != key);

            let other_way = match slot.flow {
                Flow::Sent => "readOnly",
                Flow::Received => "writeOnly",
            };
            let is_absent = slot.schemas.each_ref().map(|all| {
                all.is_empty()
                    || in_merging_order(all)
                        .iter()
                        .any(|it| it.value[other_way] == true)
            });
            // The model shows a field that goes, but for one that is kept for the sake of requests.
            let is_unseen = matches!(slot.modelled, Modelled::Not)
                || fields.is_some() && slot.flow == Flow::Received;
            match is_absent {
                [false, false] => slots.push(slot),
                [false, true] if is_unseen => {
                    let text = match slot.flow {
                        Flow::Sent => "no longer taken",
                        Flow::Received => "no longer in replies",
                    };
                    self.note_once(Class::Dangerous, &slot.subject, slot.prefix() + text);
                }
                _ => {}
            }
        }
        slots
    }
}

fn gather<'a>(parts: &[Node<'a>], find: impl Fn(&Node<'a>) -> Option<Node<'a>>) -> Vec<Node<'a>> {
    let found = parts.iter().filter_map(find);
    found.filter(|schema| schema.value.is_object()).collect()
}

fn bare<'a>(types: &'a Types, ty: &'a Type) -> &'a Type {
    let ty = match ty.as_named().map(|id| &types[id].kind) {
        Some(Kind::Wrapper(value) | Kind::Alias(value)) => &value.ty,
        _ => ty,
    };
    match ty {
        Type::Option(inner) => inner,
        _ => ty,
    }
}

/// The type of a list's items, or of the members that an object does not name.
fn element<'a>(ty: &'a Type, kind: Option<&'a Kind>) -> Option<&'a Type> {
    match (ty, kind) {
        (Type::List(inner) | Type::Map(inner), _) => Some(inner),
        (_, Some(Kind::Struct(record))) => element(&record.rest.as_ref()?.value.ty, None),
        _ => None,
    }
}
