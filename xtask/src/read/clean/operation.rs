//! Paths, webhooks and their operations. One that cannot be read is an error: none is dropped.

use serde_json::{Value, json};

use super::grammar::ObjectKind;
use super::object::member;
use super::parameter::is_body;
use super::scalar::describe;
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::vocabulary::spelling::spelled_like;
use crate::vocabulary::{METHODS, Site};

impl Cleaner {
    pub(super) fn paths(&mut self, raw: &Object, at: &Trail, clean: &mut Object) {
        for (key, item) in raw.iter().filter(|(key, _)| *key != "$ref") {
            if key.starts_with("x-") {
                self.other_member(key, item, &at.child(key), Site::Other, &mut Object::new());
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
            let variables = route
                .split('{')
                .skip(1)
                .filter_map(|rest| Some(rest.split_once('}')?.0));
            let item = self.path_item(item, &at, Some(&variables.collect::<Vec<_>>()));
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

    /// `variables` are those of the route. A webhook has no route.
    fn path_item(&mut self, raw: &Value, at: &Trail, variables: Option<&[&str]>) -> Object {
        let layers = self.layered(raw, at, |this, raw, at| {
            this.path_item_layer(raw, at, variables)
        });
        let mut item = layers
            .unwrap_or_else(|why| {
                self.unresolved(why, at, "leaving out the operations behind it");
                None
            })
            .unwrap_or_default();
        let shared_bodies = take_bodies(item.get_mut("parameters"));
        let shared = item
            .get("parameters")
            .and_then(Value::as_array)
            .cloned()
            .unwrap_or_default();
        for (method, operation) in item
            .iter_mut()
            .filter(|(key, _)| METHODS.contains(&key.as_str()))
        {
            let at = at.child(method);
            let bodies = [
                shared_bodies.clone(),
                take_bodies(operation.get_mut("parameters")),
            ]
            .concat();
            self.body_from_parameters(operation, &bodies, &at);
            self.declare_variables(operation, &shared, variables.unwrap_or_default(), &at);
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
            let Some(method) = spelled_like(key, &METHODS) else {
                let is_operation = !key.starts_with("x-") && operation.get("responses").is_some();
                if is_operation
                    || spelled_like(key, &["query", "connect", "additionalOperations"]).is_some()
                {
                    let methods = METHODS.join(", ");
                    self.fail(&at.child(key), format!("`{key}` is not one of the methods {methods}: correct it, or remove it with an overlay"));
                }
                continue;
            };
            let at = at.renamed(method, key);
            match self.layered(operation, &at, |this, raw, at| {
                this.operation(raw, at, variables)
            }) {
                Ok(operation) => {
                    let operation = self.with_responses(operation.unwrap_or_default(), &at);
                    if clean.insert(method.to_owned(), operation).is_some() {
                        self.fail(
                            &at,
                            format!("the path has two `{method}` operations: keep one"),
                        );
                    }
                }
                Err(why) => {
                    self.unresolved(
                        why,
                        &at,
                        "assuming an operation with no body that replies with free JSON",
                    );
                    let reply = json!({ "description": "", "content": { "application/json": { "schema": {} } } });
                    clean.insert(method.to_owned(), json!({ "responses": { "2XX": reply } }));
                }
            }
        }
        Some(clean)
    }

    fn operation(&mut self, raw: &Value, at: &Trail, variables: Option<&[&str]>) -> Option<Object> {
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

    fn with_responses(&mut self, mut operation: Object, at: &Trail) -> Value {
        if !operation.contains_key("responses") {
            if self.is_3_0 {
                self.warn(
                    at,
                    "`responses` is missing; assuming that nothing is known of the reply",
                );
            }
            operation.insert("responses".to_owned(), json!({}));
        }
        operation.into()
    }

    fn responses(&mut self, raw: &Value, at: &Trail) -> Option<Object> {
        let raw = self.members(raw, at)?;
        let mut clean = Object::with_capacity(raw.len());
        for (key, response) in raw.iter().filter(|(key, _)| *key != "$ref") {
            let Some(status) = status(key) else {
                self.other_member(key, response, &at.child(key), Site::Other, &mut clean);
                continue;
            };
            let at = at.renamed(&status, key);
            if status != *key {
                if raw.contains_key(&status) || clean.contains_key(&status) {
                    self.warn(
                        &at,
                        format!(
                            "`{key}` is not a status, and `{status}` is declared too; ignoring it"
                        ),
                    );
                    continue;
                }
                self.warn(
                    &at,
                    format!("`{key}` is not a status; reading it as `{status}`"),
                );
                self.moved(&at);
            }
            if let Some(response) = self.object(ObjectKind::Response, response, &at) {
                clean.insert(status, response);
            }
        }
        Some(clean)
    }
}

fn take_bodies(parameters: Option<&mut Value>) -> Vec<Value> {
    let list = parameters.and_then(Value::as_array_mut);
    list.map_or_else(Vec::new, |list| {
        list.extract_if(.., |parameter| is_body(parameter))
            .collect()
    })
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

/// The key of a response as openapiv3 takes it. It skips any other key without a word.
fn status(key: &str) -> Option<String> {
    let key = key.trim();
    if key.eq_ignore_ascii_case("default") {
        return Some("default".to_owned());
    }
    let (status, rest) = key.split_at_checked(3)?;
    let status = status.to_ascii_uppercase();
    let is_status = matches!(
        status.as_bytes(),
        [b'1'..=b'9', b'0'..=b'9', b'0'..=b'9'] | [b'1'..=b'5', b'X', b'X']
    );
    (is_status && !rest.starts_with(|c: char| c.is_ascii_digit())).then_some(status)
}
