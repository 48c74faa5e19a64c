//! Paths, webhooks and their operations. One that cannot be read is an error: none is dropped.

use serde_json::{Value, json};

use super::grammar::ObjectKind;
use super::object::member;
use super::parameter::variables;
use super::scalar::describe;
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::vocabulary::spelling::{nearest, same_word, spelled_like};
use crate::vocabulary::{METHODS, OTHER_METHODS, Site};

impl Cleaner {
    pub(super) fn paths(&mut self, raw: &Object, at: &Trail, clean: &mut Object) {
        for (key, item) in raw.iter().filter(|(key, _)| *key != "$ref") {
            if key.starts_with("x-") {
                self.other_member(
                    key,
                    item,
                    &at.child(key),
                    Site::Other,
                    &[],
                    &mut Object::new(),
                );
                continue;
            }
            let route = route(key);
            let at = at.renamed(&route, key);
            if route != *key {
                self.warn(
                    &at,
                    format!("`{key}` is not a path template; reading it as `{route}`"),
                );
                self.moved(&at);
            }
            let item = self.path_item(item, &at, Some(&route));
            self.add_item(clean, &route, item, &at);
        }
    }

    pub(super) fn webhooks(&mut self, raw: &Object, at: &Trail, clean: &mut Object) {
        for (name, item) in raw.iter().filter(|(key, _)| *key != "$ref") {
            let at = at.child(name);
            if !self.is_stray_extension(name, item, &at) {
                self.moved(&at);
                let item = self.path_item(item, &at, None);
                self.add_item(clean, name, item, &at);
            }
        }
    }

    /// Adds a path item, or its members to the one that is already there under `key`.
    fn add_item(&mut self, items: &mut Object, key: &str, item: Object, at: &Trail) {
        let Some(Value::Object(earlier)) = items.get_mut(key) else {
            items.insert(key.to_owned(), item.into());
            return;
        };
        for (name, value) in item {
            if *earlier.entry(&name).or_insert_with(|| value.clone()) != value {
                self.fail(
                    at,
                    format!("`{key}` is declared twice, each time with another `{name}`: keep one"),
                );
            }
        }
    }

    /// A webhook has no route.
    fn path_item(&mut self, raw: &Value, at: &Trail, route: Option<&str>) -> Object {
        let variables = route.map(|route| variables(route).collect::<Vec<_>>());
        let layers = self.layered(raw, at, |this, raw, at| {
            this.path_item_layer(raw, at, variables.as_deref())
        });
        let mut item = layers
            .unwrap_or_else(|why| {
                self.unresolved(why, at, "leaving out the operations behind it");
                None
            })
            .unwrap_or_default();
        let shared_bodies = self.take_bodies(at);
        let shared = item
            .get("parameters")
            .and_then(Value::as_array)
            .cloned()
            .unwrap_or_default();
        let mut complete = |operation: &mut Value, at: &Trail| {
            self.body_from_parameters(operation, &shared_bodies, at);
            self.declare_variables(operation, &shared, route.unwrap_or_default(), at);
        };
        for (key, member) in &mut item {
            let at = at.child(key);
            if METHODS.contains(&key.as_str()) {
                complete(member, &at);
            } else if let Some(others) = member.as_object_mut().filter(|_| key == OTHER_METHODS) {
                others
                    .iter_mut()
                    .for_each(|(method, operation)| complete(operation, &at.child(method)));
            }
        }
        item
    }

    fn path_item_layer(
        &mut self,
        raw: &Value,
        at: &Trail,
        variables: Option<&[&str]>,
    ) -> Option<Object> {
        if !raw.is_object() && !raw.is_null() {
            self.fail(
                at,
                format!("expected an object of operations, found {}", describe(raw)),
            );
            return None;
        }
        let raw = self.members(raw, at)?;
        let mut clean = self.plain_members(ObjectKind::PathItem, raw, at, Site::Other);
        self.parameters(raw, at, variables, &mut clean);
        for (key, operation) in raw {
            if variables.is_none() && spelled_like(key, &["query", OTHER_METHODS]).is_some() {
                self.fail(&at.child(key), format!("a webhook cannot be declared under `{key}`: move it to `post` with an overlay"));
                continue;
            }
            if same_word(key, OTHER_METHODS) {
                let others =
                    self.other_operations(operation, &at.renamed(OTHER_METHODS, key), variables);
                clean.extend(others.map(|others| (OTHER_METHODS.to_owned(), others.into())));
                continue;
            }
            let Some(method) = spelled_like(key, &METHODS) else {
                let is_operation = !key.starts_with("x-") && operation.get("responses").is_some();
                if is_operation || same_word(key, "connect") {
                    let methods = METHODS.join(", ");
                    let hint = nearest(key, METHODS)
                        .map_or_else(String::new, |meant| format!(" (did you mean `{meant}`?)"));
                    self.fail(&at.child(key), format!("`{key}` is not one of the methods {methods}{hint}: correct it, or remove it with an overlay"));
                }
                continue;
            };
            let at = at.renamed(method, key);
            let operation = self.operation(operation, &at, variables);
            if clean.insert(method.to_owned(), operation).is_some() {
                self.fail(
                    &at,
                    format!("the path has two `{method}` operations: keep one"),
                );
            }
        }
        Some(clean)
    }

    /// `additionalOperations`, whose keys are methods just as they are sent.
    fn other_operations(
        &mut self,
        raw: &Value,
        at: &Trail,
        variables: Option<&[&str]>,
    ) -> Option<Object> {
        if !raw.is_object() && !raw.is_null() {
            self.fail(
                at,
                format!("expected operations by method, found {}", describe(raw)),
            );
        }
        self.map(raw, at, |this, method, operation, at| {
            let is_token = |c: char| c.is_ascii_alphanumeric() || "!#$%&'*+-.^_`|~".contains(c);
            let fixed = METHODS
                .iter()
                .find(|fixed| fixed.eq_ignore_ascii_case(method));
            let problem = match fixed {
                Some(fixed) => format!("belongs under the path's `{fixed}`: move it there"),
                None if method.is_empty() || !method.chars().all(is_token) => {
                    "is not an HTTP method: correct it".to_owned()
                }
                None if method == "CONNECT" => {
                    "opens a tunnel, which a client cannot: remove it".to_owned()
                }
                None => return Some(this.operation(operation, at, variables)),
            };
            this.fail(at, format!("`{method}` {problem} with an overlay"));
            None
        })
    }

    fn operation(&mut self, raw: &Value, at: &Trail, variables: Option<&[&str]>) -> Value {
        match self.layered(raw, at, |this, raw, at| {
            this.operation_layer(raw, at, variables)
        }) {
            // A webhook has no route, and its reply is the user's own.
            Ok(operation) => {
                self.with_responses(operation.unwrap_or_default(), at, variables.is_some())
            }
            Err(why) => {
                self.unresolved(
                    why,
                    at,
                    "assuming an operation with no body that replies with free JSON",
                );
                let reply = json!({ "description": "", "content": { "application/json": { "schema": {} } } });
                json!({ "responses": { "2XX": reply } })
            }
        }
    }

    fn operation_layer(
        &mut self,
        raw: &Value,
        at: &Trail,
        variables: Option<&[&str]>,
    ) -> Option<Object> {
        let Some(raw) = raw.as_object() else {
            self.warn(
                at,
                format!(
                    "expected an operation, found {}; assuming one that declares nothing",
                    describe(raw)
                ),
            );
            return None;
        };
        let site = if variables.is_some() {
            Site::Operation
        } else {
            Site::WebhookOperation
        };
        let mut clean = self.plain_members(ObjectKind::Operation, raw, at, site);
        self.parameters(raw, at, variables, &mut clean);
        self.security(raw, at, &mut clean);
        if self.is_swagger() {
            self.swagger_operation(raw, at, &mut clean);
        }
        if let Some((key, responses)) = member(raw, "responses") {
            let at = at.renamed("responses", key);
            match self.layered(responses, &at, Self::responses) {
                Ok(responses) => {
                    clean.extend(responses.map(|all| ("responses".to_owned(), all.into())))
                }
                Err(why) => self.unresolved(why, &at, "leaving the responses out"),
            }
        }
        Some(clean)
    }

    fn with_responses(&mut self, mut operation: Object, at: &Trail, is_read: bool) -> Value {
        if !operation.contains_key("responses") {
            if is_read && self.is_before_3_1() {
                self.warn(
                    at,
                    "`responses` is missing; assuming that nothing is known of the reply",
                );
            }
            operation.insert("responses".to_owned(), json!({}));
        }
        operation.into()
    }
}

/// The path with its leading `/`, and with `{id}` for a segment written `:id` or `{{id}}`.
fn route(key: &str) -> String {
    let is_name =
        |name: &&str| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    let key = key.trim();
    let mut route = String::with_capacity(key.len());
    for segment in key.strip_prefix('/').unwrap_or(key).split('/') {
        let variable = segment
            .strip_prefix(':')
            .or_else(|| segment.strip_prefix("{{")?.strip_suffix("}}"));
        match variable.filter(is_name) {
            Some(name) => route.extend(["/{", name, "}"]),
            None => route.extend(["/", segment]),
        }
    }
    route
}
