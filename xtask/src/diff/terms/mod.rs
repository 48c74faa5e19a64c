//! What a document promises or demands beyond the model: defaults, patterns, reply headers, scopes
//! and deprecations. No client enforces these, so they are compared in the clean documents.

mod essence;
mod operation;
mod reply;
mod rules;
mod schema;
mod variants;

use std::collections::{BTreeMap, BTreeSet, HashSet};

use self::schema::{Flow, Modelled, Slot};
use super::markdown::{code, set};
use super::operation::{call_pairs, calls};
use super::{Class, Comparison};
use crate::model::Webhooks;
use crate::node::{Id, Node};

/// What has been compared and said. A schema is met once for each use, and may hold itself.
#[derive(Default)]
pub struct Visited {
    slots: HashSet<(Option<String>, Flow, [Vec<Id>; 2])>,
    lines: HashSet<(String, String)>,
}

impl<'a> Comparison<'a> {
    pub(super) fn all_terms(&mut self) {
        let (old, new) = (calls(&self.old.resources), calls(&self.new.resources));
        for (old, new) in call_pairs(&old, &new).kept {
            self.call_terms(&old.path, old.operation, new.operation);
        }
        let roots = self.documents.map(|document| Node::root(&document.root));
        self.server_variables("Client", &roots);
        let [old, new] = roots.each_ref().map(|root| root.members("webhooks"));
        for (name, items) in namesakes(old, new) {
            let operations = both(items.map(|item| item.operations().pop().map(|(_, it)| it)));
            let arms = both([self.old, self.new].map(|api| {
                let Webhooks { events, .. } = api.webhooks.as_ref()?;
                (events.arms.iter()).find(|arm| arm.tags.iter().any(|tag| tag == name))
            }));
            let (Some(operations), Some(arms)) = (operations, arms) else {
                continue;
            };
            let subject = format!("webhooks::Event::{}", arms[0].name);
            self.deprecation(&subject, "", operations.each_ref().map(is_deprecated));
            if let Some(bodies) = members(&operations, "requestBody") {
                let modelled = Modelled::As(arms.map(|arm| &arm.value.ty));
                for schemas in content(&bodies) {
                    self.slot(Slot::new(&subject, schemas, modelled, Flow::Received));
                }
            }
        }
    }

    /// The values that `server_variable` may be given. `owners` have `servers`.
    fn server_variables(&mut self, subject: &str, owners: &[Node<'a>; 2]) {
        let [old, new] = owners.each_ref().map(|owner| {
            let mut allowed = BTreeMap::<_, BTreeSet<_>>::new();
            for server in owner.elements("servers") {
                for (name, variable) in server.members("variables") {
                    allowed
                        .entry(name)
                        .or_default()
                        .extend(texts(&variable, "enum"));
                }
            }
            Vec::from_iter(allowed)
        });
        for (name, [old, new]) in namesakes(old, new) {
            let is_narrowed = !new.is_empty() && (old.is_empty() || !old.is_subset(&new));
            let values = [old, new].map(|all| match all.is_empty() {
                true => "anything".to_owned(),
                false => set(all),
            });
            let aspect = format!("what the URL variable {} takes", code(name));
            self.aspect(Class::dangerous_if(is_narrowed), subject, &aspect, values);
        }
    }

    fn deprecation(&mut self, subject: &str, prefix: &str, [was, is]: [bool; 2]) {
        if was != is {
            let now = if is { "now" } else { "no longer" };
            self.note_once(Class::Other, subject, format!("{prefix}{now} deprecated"));
        }
    }

    fn note_once(&mut self, class: Class, subject: &str, text: String) {
        if (self.visited.lines).insert((subject.to_owned(), text.clone())) {
            self.note(class, subject, text);
        }
    }
}

fn both<T>([old, new]: [Option<T>; 2]) -> Option<[T; 2]> {
    Some([old?, new?])
}

/// What each version has under `key`, with any reference followed.
fn members<'a>(owners: &[Node<'a>; 2], key: &str) -> Option<[Node<'a>; 2]> {
    both((owners.each_ref()).map(|owner| owner.get(key).map(Node::followed)))
}

/// The entries that both versions have.
fn namesakes<K: Ord, T>(old: Vec<(K, T)>, new: Vec<(K, T)>) -> Vec<(K, [T; 2])> {
    let mut new = BTreeMap::from_iter(new);
    let pair = |(key, old)| new.remove(&key).map(|new| (key, [old, new]));
    old.into_iter().filter_map(pair).collect()
}

/// The schemas of the media types that both versions have, or else of the first of each.
fn content<'a>(owners: &[Node<'a>; 2]) -> Vec<[Node<'a>; 2]> {
    let [old, new] = owners.each_ref().map(|owner| owner.members("content"));
    let first = both([&old, &new].map(|all| all.first().map(|(_, media)| media.clone())));
    let mut kept = Vec::from_iter(namesakes(old, new).into_iter().map(|(_, media)| media));
    kept.extend(first.filter(|_| kept.is_empty()));
    let schemas = |media: [Node<'a>; 2]| both(media.map(|media| media.get("schema")));
    kept.into_iter().filter_map(schemas).collect()
}

fn texts<'a>(owner: &Node<'a>, key: &str) -> impl Iterator<Item = &'a str> + use<'a> {
    let list = owner.value[key].as_array().into_iter().flatten();
    list.filter_map(|text| text.as_str())
}

fn is_deprecated(owner: &Node<'_>) -> bool {
    owner.value["deprecated"] == true
}
