//! Parameters, and the headers and encodings that are written like them.

use std::collections::HashSet;

use serde_json::{Value, json};

use super::body::is_body;
use super::grammar::{ObjectKind, Shape};
use super::object::member;
use super::trail::Trail;
use super::version::Version;
use super::{Cleaner, Object};
use crate::vocabulary::spelling::{did_you_mean, same_word};
use crate::vocabulary::{MediaKind, Site};

const QUERY_STYLES: &[&str] = &["form", "spaceDelimited", "pipeDelimited", "deepObject"];

/// The names in a route's braces.
pub fn variables(route: &str) -> impl Iterator<Item = &str> {
    let opened = route.split('{').skip(1);
    opened.filter_map(|rest| Some(rest.split_once('}')?.0))
}

impl Cleaner {
    /// Copies the `parameters` of a path item or an operation. `variables` are those of its route,
    /// if it has one. Body parameters are set aside in `self.pass`.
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
        let list = self.list(raw, &at.renamed("parameters", key), |this, raw, at| {
            let first_move = this.pass.moves.len();
            let parameter = this.object(ObjectKind::Parameter, raw, at)?;
            if is_body(&parameter) {
                bodies.push(this.set_aside(parameter, first_move, at));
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
        self.pass.bodies.insert(at.clean_keys(), bodies);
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
            let hint = did_you_mean(name, variables.iter().copied());
            self.warn(at, format!("{problem}; leaving the parameter out{hint}"));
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

    /// Declares each variable of `route` that neither the operation nor its path item (`shared`) does.
    pub(super) fn declare_variables(
        &mut self,
        operation: &mut Value,
        shared: &[Value],
        route: &str,
        at: &Trail,
    ) {
        let path = route.split('?').next().unwrap_or_default();
        for variable in variables(route) {
            let may_be_query = !variables(path).any(|in_path| in_path == variable);
            let is_placed = |place: &Value| place == "path" || may_be_query && place == "query";
            let own = operation["parameters"].as_array().into_iter().flatten();
            let mut declared = own.chain(shared).map(|parameter| self.behind(parameter));
            if declared
                .any(|parameter| is_placed(&parameter["in"]) && parameter["name"] == variable)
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
        if clean.get("in").is_some_and(|place| place == "querystring") {
            return self.whole_query(clean, at);
        }
        let locations = ["query", "header", "path", "cookie", "body", "formData"];
        let location = self.one_of_or_first(&mut clean, "in", &locations, at);
        if self.is_swagger() {
            self.collection_format(&mut clean, at);
        }
        if location == "cookie"
            && self.version >= Version::V3_2
            && clean.get("style").is_some_and(|style| style == "cookie")
        {
            self.warn(
                &at.child("style"),
                "`style: cookie` is sent as `form` is, with its value percent-encoded",
            );
            clean.shift_remove("style");
        }
        // openapiv3 keeps `allowReserved` only for a query.
        if location == "path"
            && self.version >= Version::V3_2
            && clean.get("allowReserved") == Some(&true.into())
        {
            clean.insert("x-allow-reserved".to_owned(), true.into());
        }
        let styles = match location {
            "path" => &["simple", "label", "matrix"][..],
            "header" => &["simple"],
            "cookie" => &["form"],
            _ => QUERY_STYLES,
        };
        self.one_of(&mut clean, "style", styles, at);
        if location == "path"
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

    /// `in: querystring`. As a form, that is an object whose members are the query's parameters.
    fn whole_query(&mut self, mut clean: Object, at: &Trail) -> Option<Object> {
        let content = clean.shift_remove("content").unwrap_or_default();
        let mut offered = content.as_object().into_iter().flatten();
        let form = offered.find(|(name, media)| {
            MediaKind::of(name) == MediaKind::Form && media.get("schema").is_some()
        });
        let Some((name, media)) = form else {
            let problem = "a whole query string can only be sent as `application/x-www-form-urlencoded`, from a schema";
            match clean.get("required") == Some(&true.into()) {
                true => self.fail(
                    at,
                    format!("{problem}: declare its parameters one by one in an overlay"),
                ),
                false => self.warn(at, format!("{problem}; leaving the parameter out")),
            }
            return None;
        };
        let content = at.dissolved("content");
        let written = content.dissolved(name);
        self.moved(&written.child("schema"));
        if media.get("encoding").is_some() {
            self.warn(
                &written.child("encoding"),
                "a query string's `encoding` is not applied; each member is sent exploded",
            );
        }
        clean.insert("in".to_owned(), "query".into());
        clean.insert("schema".to_owned(), media["schema"].clone());
        clean.retain(|key, _| key != "style" && key != "explode");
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
