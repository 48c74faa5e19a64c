//! Visits each part of the document that would be generated, once.

use std::collections::{BTreeSet, HashSet};

use serde_json::Value;

use super::example::{Carrier, Checker, Direction};
use super::{Problem, body, money, required};
use crate::diagnostic::Pointer;
use crate::node::{ANY, Id, Node};
use crate::vocabulary::MediaKind;

pub struct Outcome<'d> {
    pub problems: Vec<Problem<'d>>,
    /// The schemas whose type some example agrees with.
    pub confirmed: HashSet<Id>,
}

/// `only` holds the places of the operations that are generated, unless all are.
pub fn document<'d>(root: &'d Value, only: Option<&BTreeSet<Pointer>>) -> Outcome<'d> {
    let root = Node::root(root);
    let mut walk = Walk::default();
    for (_, item) in root.members("paths") {
        for (_, operation) in item.operations() {
            if only.is_none_or(|only| only.contains(&operation.at)) {
                walk.operation(&item, &operation, Direction::Request);
            }
        }
    }
    for (_, item) in root.members("webhooks") {
        for (_, operation) in item.operations() {
            walk.operation(&item, &operation, Direction::Response);
        }
    }
    if let Some(components) = root.get("components").filter(|_| only.is_none()) {
        walk.components(&components);
    }
    // A queue, as a chain of references can be longer than the stack is deep.
    while let Some(schema) = walk.named_schemas.pop() {
        if walk.seen.insert(schema.id()) {
            let name = schema.at.keys().last().unwrap_or_default();
            walk.schema(&schema, &name, &[]);
        }
    }
    walk.problems.extend(money::problems(walk.amounts));
    Outcome {
        problems: walk.problems,
        confirmed: walk.checker.confirmed,
    }
}

#[derive(Default)]
struct Walk<'d> {
    checker: Checker,
    problems: Vec<Problem<'d>>,
    amounts: Vec<money::Amount<'d>>,
    seen: HashSet<Id>,
    named_schemas: Vec<Node<'d>>,
}

impl<'d> Walk<'d> {
    fn components(&mut self, components: &Node<'d>) {
        let section = |key| components.members(key).into_iter().map(|(_, node)| node);
        self.named_schemas.extend(section("schemas"));
        section("parameters")
            .chain(section("headers"))
            .for_each(|node| self.parameter(node));
        section("requestBodies").for_each(|node| self.body(node, Direction::Request));
        section("responses").for_each(|node| self.body(node, Direction::Response));
    }

    /// `direction` is that of the request body: a webhook's comes from the provider.
    fn operation(&mut self, item: &Node<'d>, operation: &Node<'d>, direction: Direction) {
        for parameter in [item, operation]
            .iter()
            .flat_map(|owner| owner.elements("parameters"))
        {
            self.parameter(parameter);
        }
        if let Some(body) = operation.get("requestBody") {
            self.body(body, direction);
        }
        for (status, response) in operation.members("responses") {
            if !status.starts_with("x-") {
                self.body(response, Direction::Response);
            }
        }
    }

    /// A parameter or a header.
    fn parameter(&mut self, parameter: Node<'d>) {
        let parameter = parameter.followed();
        if !self.seen.insert(parameter.id()) {
            return;
        }
        if let Some(schema) = parameter.get("schema") {
            self.examples(&parameter, &schema, Direction::Request, Carrier::Text);
            if let Some(name) = parameter.text("name") {
                self.amounts
                    .extend(money::parameter(name, &parameter, &schema));
            }
            self.schema(&schema, "", &[]);
        }
        self.content(&parameter, Direction::Request);
    }

    /// A request body or a response.
    fn body(&mut self, body: Node<'d>, direction: Direction) {
        let body = body.followed();
        if self.seen.insert(body.id()) {
            if direction == Direction::Request {
                self.problems.extend(body::check(&body));
            }
            self.content(&body, direction);
            body.members("headers")
                .into_iter()
                .for_each(|(_, header)| self.parameter(header));
        }
    }

    fn content(&mut self, owner: &Node<'d>, direction: Direction) {
        for (media_type, media) in owner.members("content") {
            let Some(schema) = media.get("schema") else {
                continue;
            };
            let is_json = match owner.has("in") {
                true => MediaKind::is_json_field(media_type),
                false => MediaKind::is_json_body(media_type),
            };
            let carrier = if is_json {
                Carrier::Json
            } else {
                Carrier::Other
            };
            self.examples(&media, &schema, direction, carrier);
            self.schema(&schema, "", &[]);
        }
    }

    fn examples(
        &mut self,
        owner: &Node<'d>,
        schema: &Node<'d>,
        direction: Direction,
        carrier: Carrier,
    ) {
        let named = owner.members("examples").into_iter();
        let named = named.filter_map(|(_, example)| example.followed().get("value"));
        for example in owner.get("example").into_iter().chain(named) {
            self.problems
                .extend(self.checker.check(&example, schema, direction, carrier));
        }
    }

    /// `name` is that of the schema or its property. `around` holds the schemas of which this one is
    /// a part or an arm.
    fn schema(&mut self, schema: &Node<'d>, name: &str, around: &[Node<'d>]) {
        if schema.has("$ref") {
            return self.named_schemas.push(schema.clone().followed());
        }
        let mut examples = schema.elements("examples");
        // Reading copies the first of `examples` to `example`.
        let is_copy = |example: &Node| {
            *example.value == schema.value["examples"][0] && schema.has("examples")
        };
        examples.extend(schema.get("example").filter(|example| !is_copy(example)));
        for example in examples {
            self.problems.extend(self.checker.check(
                &example,
                schema,
                Direction::Either,
                Carrier::Json,
            ));
        }
        let family = [around, std::slice::from_ref(schema)].concat();
        self.problems.extend(required::check(schema, &family));
        self.amounts
            .extend(money::properties(schema, name, &family));

        for (name, property) in schema.members("properties") {
            self.schema(&property, name, &[]);
        }
        for inner in ["items", "additionalProperties"]
            .iter()
            .filter_map(|key| schema.get(key))
        {
            self.schema(&inner, name, &[]);
        }
        for part in ANY.iter().flat_map(|key| schema.elements(key)) {
            self.schema(&part, name, &family);
        }
        let mapping = schema
            .get("discriminator")
            .map_or_else(Vec::new, |found| found.members("mapping"));
        let mapped = mapping
            .iter()
            .filter_map(|(_, to)| schema.referent(to.value.as_str()?));
        self.named_schemas.extend(mapped);
    }
}
