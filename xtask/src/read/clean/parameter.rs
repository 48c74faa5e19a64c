//! Parameters, and the headers and encodings that are written like them.

use std::collections::HashSet;

use serde_json::{Value, json};

use super::grammar::{ObjectKind, Shape};
use super::object::member;
use super::repair::json_content;
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::vocabulary::spelling::same_word;
use crate::vocabulary::{Format, Site};

const QUERY_STYLES: &[&str] = &["form", "spaceDelimited", "pipeDelimited", "deepObject"];

/// Whether a clean parameter is Swagger 2.0's way to write a request body.
pub fn is_body(parameter: &Value) -> bool {
    matches!(parameter["in"].as_str(), Some("body" | "formData"))
}

impl Cleaner {
    /// Copies the `parameters` of a path item or an operation. `variables` are those of its route,
    /// if it has one. Body parameters stay in the list, at its end.
    pub(super) fn parameters(
        &mut self,
        owner: &Object,
        at: &Trail,
        variables: Option<&[&str]>,
        clean: &mut Object,
    ) {
        let Some((key, raw)) = member(owner, "parameters") else {
            return;
        };
        let mut bodies = Vec::new();
        let mut seen = HashSet::new();
        let mut list = self.list(raw, &at.renamed("parameters", key), |this, raw, at| {
            let parameter = this.object(ObjectKind::Parameter, raw, at)?;
            if is_body(&parameter) {
                bodies.push(parameter);
                return None;
            }
            let parameter = match variables {
                Some(variables) => this.fit_to_route(parameter, variables, at)?,
                None => parameter,
            };
            let concrete = this.behind(&parameter);
            if !seen.insert((concrete["name"].clone(), concrete["in"].clone())) {
                let message = format!(
                    "the parameter {} is declared twice; using the first",
                    concrete["name"]
                );
                this.warn(at, message);
                return None;
            }
            Some(parameter)
        });
        list.append(&mut bodies);
        clean.insert("parameters".to_owned(), list.into());
    }

    fn fit_to_route(&mut self, parameter: Value, variables: &[&str], at: &Trail) -> Option<Value> {
        let concrete = self.behind(&parameter);
        let name = concrete["name"].as_str().unwrap_or_default();
        if concrete["in"] != "path" || variables.contains(&name) {
            return Some(parameter);
        }
        let problem = format!("the path has no `{{{name}}}`");
        let Some(variable) = variables.iter().find(|variable| same_word(variable, name)) else {
            self.warn(at, format!("{problem}; leaving the parameter out"));
            return None;
        };
        let mut renamed = concrete.clone();
        renamed["name"] = (*variable).into();
        self.warn(
            at,
            format!("{problem}; assuming the parameter is `{{{variable}}}`"),
        );
        Some(renamed)
    }

    /// Declares each of `variables` that neither the operation nor its path item (`shared`) does.
    pub(super) fn declare_variables(
        &mut self,
        operation: &mut Value,
        shared: &[Value],
        variables: &[&str],
        at: &Trail,
    ) {
        for variable in variables {
            let own = operation["parameters"].as_array().into_iter().flatten();
            let mut declared = own.chain(shared).map(|parameter| self.behind(parameter));
            if declared.any(|parameter| parameter["in"] == "path" && parameter["name"] == *variable)
            {
                continue;
            }
            self.warn(
                at,
                format!("the path parameter `{variable}` is not declared; assuming a string"),
            );
            let parameter = json!({ "name": variable, "in": "path", "required": true, "schema": { "type": "string" } });
            match &mut operation["parameters"] {
                Value::Array(list) => list.push(parameter),
                absent => *absent = json!([parameter]),
            }
        }
    }

    /// Turns `in: body` and `in: formData` parameters into the operation's request body.
    pub(super) fn body_from_parameters(
        &mut self,
        operation: &mut Value,
        parameters: &[Value],
        at: &Trail,
    ) {
        if parameters.is_empty() {
            return;
        }
        let problem = "`in: body` and `in: formData` are Swagger 2.0";
        if operation.get("requestBody").is_some() {
            return self.warn(
                at,
                format!("{problem}; ignoring those parameters, as there is a `requestBody`"),
            );
        }
        let required = parameters
            .iter()
            .filter(|parameter| parameter["required"] == true);
        let required: Vec<_> = required.map(|parameter| &parameter["name"]).collect();
        let content = match parameters {
            [only] if only["in"] == "body" => only
                .get("content")
                .cloned()
                .unwrap_or_else(|| json_content(only["schema"].clone())),
            _ => {
                let media_type = if parameters
                    .iter()
                    .any(|field| field["schema"]["format"] == Format::Binary.name())
                {
                    "multipart/form-data"
                } else if parameters.iter().all(|field| field["in"] == "body") {
                    "application/json"
                } else {
                    "application/x-www-form-urlencoded"
                };
                let properties: Object = parameters.iter().map(as_property).collect();
                json!({ media_type: { "schema": { "type": "object", "required": required, "properties": properties } } })
            }
        };
        let media_type = content
            .as_object()
            .and_then(|content| content.keys().next());
        let media_type = media_type.map_or("", String::as_str);
        self.warn(
            at,
            format!("{problem}; reading those parameters as an `{media_type}` request body"),
        );
        self.moved(&at.renamed("requestBody", "parameters"));
        operation["requestBody"] = json!({ "required": !required.is_empty(), "content": content });
    }

    /// Makes a schema of the keywords that stand on the parameter itself.
    pub(super) fn loose_schema_keywords(&mut self, raw: &Object, at: &Trail, clean: &mut Object) {
        let is_keyword = |key: &str| {
            let mut grammar = ObjectKind::Parameter.members().iter();
            grammar.any(|(name, shape)| matches!(shape, Shape::Own) && *name == key)
        };
        let loose = raw.iter().filter(|(key, _)| is_keyword(key));
        let loose: Object = loose
            .map(|(key, value)| (key.clone(), value.clone()))
            .collect();
        let Some(first) = loose.keys().next() else {
            return;
        };
        let problem = format!("`{first}` belongs under `schema`");
        if clean.contains_key("schema") || clean.contains_key("content") || raw.contains_key("$ref")
        {
            return self.warn(
                &at.child(first),
                format!("{problem}; ignoring the schema keywords that stand outside it"),
            );
        }
        self.warn(
            &at.child(first),
            format!("{problem}; reading it as if it stood there"),
        );
        let at = at.added("schema");
        self.moved(&at);
        clean.insert(
            "schema".to_owned(),
            self.schema(&loose.into(), &at, Site::Schema),
        );
    }

    pub(super) fn repair_parameter(&mut self, clean: Object, at: &Trail) -> Option<Object> {
        let mut clean = self.only_with(clean, "name", at)?;
        let locations = ["query", "header", "path", "cookie", "body", "formData"];
        let location = self.one_of(&mut clean, "in", &locations, at);
        self.require(&mut clean, "in", "query", at);
        let styles = match location {
            Some("path") => &["simple", "label", "matrix"][..],
            Some("header") => &["simple"],
            Some("cookie") => &["form"],
            _ => QUERY_STYLES,
        };
        self.one_of(&mut clean, "style", styles, at);
        if location == Some("path")
            && clean.insert("required".to_owned(), true.into()) != Some(true.into())
        {
            self.warn(
                at,
                "a path parameter must have `required: true`; assuming it",
            );
        }
        self.one_description(&mut clean, at);
        Some(clean)
    }

    pub(super) fn repair_header(&mut self, clean: &mut Object, at: &Trail) {
        self.one_of(clean, "style", &["simple"], at);
        self.one_description(clean, at);
    }

    pub(super) fn repair_encoding(&mut self, clean: &mut Object, at: &Trail) {
        // openapiv3 takes an absent `explode` for false, whatever the style.
        if matches!(
            self.one_of(clean, "style", QUERY_STYLES, at),
            None | Some("form")
        ) {
            clean.entry("explode").or_insert(true.into());
        }
    }

    /// Leaves exactly one of `schema` and `content`.
    fn one_description(&mut self, clean: &mut Object, at: &Trail) {
        let has_content = clean
            .get("content")
            .is_some_and(|content| *content != json!({}));
        match (clean.contains_key("schema"), has_content) {
            (false, true) => return,
            (true, false) => {}
            (true, true) => self.warn(
                at,
                "there is both a `schema` and a `content`; using the `schema`",
            ),
            (false, false) => {
                self.warn(at, "there is no `schema`; assuming a string");
                clean.insert("schema".to_owned(), json!({ "type": "string" }));
            }
        }
        clean.shift_remove("content");
    }
}

fn as_property(parameter: &Value) -> (String, Value) {
    let mut schema = parameter
        .get("schema")
        .cloned()
        .unwrap_or_else(|| json!({}));
    if let Some(description) = parameter.get("description") {
        schema = super::schema::with(schema, "description", description.clone());
    }
    (
        parameter["name"].as_str().unwrap_or_default().to_owned(),
        schema,
    )
}
