//! The terms of one call: its scopes, its parameters and its body.

use std::collections::{BTreeMap, BTreeSet};

use super::schema::{Flow, Modelled, Slot};
use super::{both, content, is_deprecated, members, texts};
use crate::diff::markdown::{code, set};
use crate::diff::request::{parameter_pairs, subject};
use crate::diff::{Class, Comparison};
use crate::model::{BodyFormat, Operation, Parameter, Place};
use crate::node::Node;

/// One way to authenticate: its schemes, each with its scopes.
type Scopes<'a> = BTreeMap<&'a str, BTreeSet<&'a str>>;

/// Where a document describes an operation.
struct Described<'a> {
    root: Node<'a>,
    item: Node<'a>,
    operation: Node<'a>,
}

impl<'a> Described<'a> {
    fn find(root: Node<'a>, wanted: &Operation, base_path: &str) -> Option<Self> {
        let route = wanted
            .route
            .strip_prefix(base_path)
            .filter(|_| wanted.servers.is_empty());
        let route = route.unwrap_or(&wanted.route);
        let in_item = |item: Node<'a>| {
            let (_, operation) = item
                .operations()
                .into_iter()
                .find(|(it, _)| *it == wanted.method)?;
            let is_it = operation.text("operationId") == wanted.operation_id.as_deref();
            let root = root.clone();
            is_it.then_some(Self {
                root,
                item,
                operation,
            })
        };
        // A path's key may hold a query or a fragment that the route does not.
        let path = |route: &str| route.split(['?', '#']).next().map(str::to_owned);
        let paths = root.get("paths")?;
        paths.get(route).and_then(in_item).or_else(|| {
            let mut items = paths.entries().into_iter();
            items.find_map(|(key, item)| (path(key) == path(route)).then(|| in_item(item))?)
        })
    }

    fn parameter(&self, place: Place, name: &str) -> Option<Node<'a>> {
        let (location, is_name): (_, fn(&str, &str) -> bool) = match place {
            Place::Header => ("header", str::eq_ignore_ascii_case),
            Place::Path => ("path", str::eq),
            Place::Query => ("query", str::eq),
            Place::Cookie => ("cookie", str::eq),
        };
        let declared = [&self.operation, &self.item].map(|owner| owner.elements("parameters"));
        declared
            .into_iter()
            .flatten()
            .map(Node::followed)
            .find(|it| {
                it.value["in"] == location && it.text("name").is_some_and(|own| is_name(own, name))
            })
    }

    fn security(&self) -> Vec<Scopes<'a>> {
        let owner = match self.operation.has("security") {
            true => &self.operation,
            false => &self.root,
        };
        let scopes = |way: &Node<'a>| {
            let schemes = way.entries().into_iter();
            (schemes.map(|(name, _)| (name, texts(way, name).collect()))).collect()
        };
        owner.elements("security").iter().map(scopes).collect()
    }
}

impl<'a> Comparison<'a> {
    pub(super) fn call_terms(&mut self, call: &str, old: &'a Operation, new: &'a Operation) {
        let found = [(0, old), (1, new)].map(|(side, operation)| {
            let root = Node::root(&self.documents[side].root);
            Described::find(root, operation, &self.base_paths[side])
        });
        let Some(described) = both(found) else {
            return;
        };
        let nodes = described.each_ref().map(|it| it.operation.clone());
        self.deprecation(call, "", nodes.each_ref().map(is_deprecated));
        self.server_variables(call, &described.each_ref().map(|it| it.item.clone()));
        self.server_variables(call, &nodes);
        self.scopes(call, &described);
        self.parameter_terms(call, &described, [old, new]);
        self.body_terms(call, &nodes, [old, new]);
        self.reply_terms(call, &nodes, [old, new]);
    }

    /// Schemes that come or go are the model's business.
    fn scopes(&mut self, call: &str, described: &[Described<'a>; 2]) {
        let [old, new] = described.each_ref().map(Described::security);
        let has_like = |all: &[Scopes<'a>], way: &Scopes<'a>| {
            all.iter().any(|other| other.keys().eq(way.keys()))
        };
        for held in &old {
            // Where its schemes are gone, those that are new may be the same under other names.
            let is_renamed = |way| !has_like(&new, held) && !has_like(&old, way);
            let alike = Vec::from_iter(new.iter().filter(|way| {
                way.keys().eq(held.keys()) || way.len() == held.len() && is_renamed(*way)
            }));
            let is_enough = |way: &&Scopes<'a>| {
                (way.values().zip(held.values())).all(|(needed, had)| needed.is_subset(had))
            };
            let is_kept = alike.iter().any(|way| way.values().eq(held.values()));
            if let Some(first) = alike.first().filter(|_| !is_kept) {
                let class = Class::dangerous_if(!alike.iter().any(is_enough));
                let scopes = [held, first].map(|way| set(way.values().flatten()));
                self.aspect(class, call, "scope list", scopes);
            }
        }
    }

    fn parameter_terms(
        &mut self,
        call: &str,
        described: &[Described<'a>; 2],
        [old, new]: [&'a Operation; 2],
    ) {
        let [was, is] = described;
        let declared =
            |it: &Described<'a>, own: &Parameter| it.parameter(own.place, &own.wire_name);
        for (old, new) in parameter_pairs(old, new).kept {
            if let Some(nodes) = both([declared(was, old), declared(is, new)]) {
                let subject = subject(call, &old.name, old.required);
                let modelled = Modelled::As([&old.value.ty, &new.value.ty]);
                self.declared_parameter(&subject, &nodes, modelled);
            }
        }
        // The key's header is no parameter of the model, and callers choose its value all the same.
        let key = |it: &Described<'a>, own: &Operation| {
            it.parameter(Place::Header, own.retry.key_header()?)
        };
        if let Some(nodes) = both([key(was, old), key(is, new)]) {
            let subject = subject(call, "idempotency_key", false);
            self.declared_parameter(&subject, &nodes, Modelled::Not);
        }
    }

    fn declared_parameter(&mut self, subject: &str, nodes: &[Node<'a>; 2], modelled: Modelled<'a>) {
        let flags = |key: &str| nodes.each_ref().map(|node| node.value[key] == true);
        self.deprecation(subject, "", flags("deprecated"));
        let (is_narrowed, text) = match flags("allowEmptyValue") {
            [true, false] => (true, Some("may no longer be empty")),
            [false, true] => (false, Some("may now be empty")),
            _ => (false, None),
        };
        if let Some(text) = text {
            self.note(Class::dangerous_if(is_narrowed), subject, text);
        }
        let own = both(nodes.each_ref().map(|node| node.get("schema")));
        for schemas in own.into_iter().chain(content(nodes)) {
            self.slot(Slot {
                is_optional: flags("required") == [false; 2],
                ..Slot::new(subject, schemas, modelled, Flow::Sent)
            });
        }
    }

    fn body_terms(&mut self, call: &str, nodes: &[Node<'a>; 2], operations: [&'a Operation; 2]) {
        let bodies = both(operations.map(|operation| operation.body.as_ref()));
        let (Some(nodes), Some(bodies)) = (members(nodes, "requestBody"), bodies) else {
            return;
        };
        let subject = subject(call, "body", bodies[0].required);
        let modelled = match bodies.map(|body| &body.format) {
            [BodyFormat::Verbatim(_), BodyFormat::Verbatim(_)] => Modelled::Not,
            _ => Modelled::As(bodies.map(|body| &body.value.ty)),
        };
        for schemas in content(&nodes) {
            self.slot(Slot {
                is_optional: bodies.iter().all(|body| !body.required),
                ..Slot::new(&subject, schemas, modelled, Flow::Sent)
            });
        }

        // A file brings its own media type, which the provider holds against these.
        let [old, new] = nodes.each_ref().map(|body| {
            let media = body.members("content").into_iter();
            let parts = media.flat_map(|(_, media)| media.members("encoding"));
            BTreeMap::from_iter(
                parts.filter_map(|(name, part)| Some((name, part.text("contentType")?))),
            )
        });
        for part in BTreeSet::from_iter(old.keys().chain(new.keys())) {
            let written = [&old, &new].map(|all| all.get(part).copied());
            if written.iter().flatten().any(|it| it.contains([',', '*'])) {
                let [was, is] = written
                    .map(|it| BTreeSet::from_iter(it.unwrap_or("*/*").split(',').map(str::trim)));
                let is_taken = |kind: &&str| {
                    is.iter().any(|range| {
                        *range == "*/*" || kind.starts_with(range.trim_end_matches('*'))
                    })
                };
                let class = Class::dangerous_if(!was.iter().all(is_taken));
                let aspect = format!("what the part {} takes", code(part));
                self.aspect(class, &subject, &aspect, [was, is].map(set));
            }
        }
    }
}
