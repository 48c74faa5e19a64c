//! Schema keywords of OpenAPI 3.1, each as its 3.0 equivalent.

use serde_json::Value;

use super::scalar::as_number;
use super::schema::Portion;
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::vocabulary::{Format, Site};

impl Cleaner {
    pub(super) fn newer_keywords(
        &mut self,
        raw: &Object,
        at: &Trail,
        site: Site,
        portion: Portion,
        clean: &mut Object,
    ) {
        let get = |key: &str| raw.get(key).filter(|value| portion.takes(key, value));
        for (key, limit, is_lower) in [
            ("exclusiveMinimum", "minimum", true),
            ("exclusiveMaximum", "maximum", false),
        ] {
            if let Some(value) = get(key) {
                self.exclusive_limit(value, &at.child(key), (key, limit), is_lower, clean);
            }
        }
        if let Some(examples) = get("examples") {
            self.examples(examples, &at.child("examples"), clean);
        }
        if get("contentEncoding").or(get("contentMediaType")).is_some() {
            self.content_format(raw, at, clean);
        }
        if get("prefixItems").is_some() || get("items").is_some_and(Value::is_array) {
            self.tuple(raw, at, clean);
        }
        if let Some(patterns) = get("patternProperties") {
            self.pattern_properties(patterns, raw.get("additionalProperties"), at, clean);
        }
        if let Some(rest) =
            get("unevaluatedProperties").filter(|_| !clean.contains_key("additionalProperties"))
        {
            let at = at.renamed("additionalProperties", "unevaluatedProperties");
            self.newer_form(&at, "`unevaluatedProperties`");
            self.moved(&at);
            clean.extend(
                self.additional(rest, &at)
                    .map(|rest| ("additionalProperties".to_owned(), rest)),
            );
        }
        if portion.takes("if", &Value::Null) {
            self.conditional_properties(raw, at, site, clean);
        }
    }

    fn exclusive_limit(
        &mut self,
        raw: &Value,
        at: &Trail,
        (key, limit): (&str, &str),
        is_lower: bool,
        clean: &mut Object,
    ) {
        if as_number(raw).is_none() {
            return clean.extend(self.flag(raw, at).map(|flag| (key.to_owned(), flag)));
        }
        self.newer_form(at, &format!("a number as `{key}`"));
        let Some(bound) = self.number(raw, at) else {
            return;
        };
        let inclusive = clean.get(limit).and_then(Value::as_f64).zip(bound.as_f64());
        let is_looser = inclusive.is_some_and(|(inclusive, bound)| {
            if is_lower {
                bound < inclusive
            } else {
                bound > inclusive
            }
        });
        if !is_looser {
            clean.insert(limit.to_owned(), bound);
            clean.insert(key.to_owned(), true.into());
        }
    }

    /// The first example becomes `example`. The list stays for lint, and openapiv3 passes over it.
    fn examples(&mut self, raw: &Value, at: &Trail, clean: &mut Object) {
        self.newer_form(at, "`examples` in a schema");
        let examples = match raw.as_object() {
            Some(named) if named.values().all(|example| example.get("value").is_some()) => {
                for (index, name) in named.keys().enumerate() {
                    self.moved(&at.renamed(index, name).dissolved("value"));
                }
                named
                    .values()
                    .map(|example| example["value"].clone())
                    .collect()
            }
            _ => self.list(raw, at, |_, example, _| Some(example.clone())),
        };
        if let Some(first) = examples.first() {
            clean.entry("example").or_insert_with(|| first.clone());
            clean.insert("examples".to_owned(), examples.into());
        }
    }

    fn content_format(&mut self, raw: &Object, at: &Trail, clean: &mut Object) {
        let key = if raw.contains_key("contentEncoding") {
            "contentEncoding"
        } else {
            "contentMediaType"
        };
        self.newer_form(&at.child(key), &format!("`{key}`"));
        let value = raw[key].as_str().unwrap_or_default().to_ascii_lowercase();
        let is_text = [
            "json",
            "xml",
            "jwt",
            "text/plain",
            "text/html",
            "text/markdown",
        ];
        let format = match (key, value.as_str()) {
            ("contentEncoding", "base64") => Format::Byte,
            ("contentEncoding", "binary") => Format::Binary,
            ("contentMediaType", _) if !is_text.iter().any(|ending| value.ends_with(ending)) => {
                Format::Binary
            }
            _ => return,
        };
        if clean.entry("type").or_insert("string".into()) == "string" {
            clean.entry("format").or_insert(format.name().into());
        }
    }

    fn tuple(&mut self, raw: &Object, at: &Trail, clean: &mut Object) {
        let (key, rest_key) = match raw.contains_key("prefixItems") {
            true => ("prefixItems", "items"),
            false => ("items", "additionalItems"),
        };
        let positions = raw[key].as_array().map_or(&[][..], Vec::as_slice);
        let anything = Value::Object(Object::new());
        let mut sources: Vec<_> = (positions.iter().enumerate())
            .map(|(index, schema)| (key, Some(index.to_string()), schema))
            .collect();
        let most = clean.get("maxItems").and_then(Value::as_u64);
        let (most, length) = (most.unwrap_or(u64::MAX), positions.len() as u64);
        let is_slip = key == "items" && length == 1 && !raw.contains_key(rest_key);
        match raw.get(rest_key) {
            Some(Value::Bool(false)) => {
                clean.insert("maxItems".to_owned(), most.min(length).into());
            }
            Some(rest @ Value::Object(_)) => sources.push((rest_key, None, rest)),
            _ if most > length && !is_slip => sources.push((rest_key, None, &anything)),
            _ => {}
        }
        let message = match is_slip {
            true => {
                "`items` takes a schema, not a list; assuming every item fits this one".to_owned()
            }
            false => format!(
                "a schema for each position in `{key}` cannot be expressed; assuming each item fits any of them"
            ),
        };
        self.warn(&at.child(key), message);
        clean.insert(
            "items".to_owned(),
            self.any_of(&sources, &at.added("items")),
        );
        clean.entry("type").or_insert("array".into());
    }

    fn pattern_properties(
        &mut self,
        patterns: &Value,
        additional: Option<&Value>,
        at: &Trail,
        clean: &mut Object,
    ) {
        let key = "patternProperties";
        let patterns = self.members(patterns, &at.child(key)).into_iter().flatten();
        let sources = patterns.map(|(pattern, schema)| (key, Some(pattern.clone()), schema));
        let anything = Value::Object(Object::new());
        let rest = additional
            .map(|rest| if *rest == true { &anything } else { rest })
            .filter(|rest| rest.is_object())
            .map(|rest| ("additionalProperties", None, rest));
        let sources: Vec<_> = sources
            .chain(rest)
            .filter(|source| *source.2 != false)
            .collect();
        self.warn(
            &at.child(key),
            "key patterns cannot be expressed; assuming any other key may hold any of these values",
        );
        let values = self.any_of(&sources, &at.added("additionalProperties"));
        clean.insert("additionalProperties".to_owned(), values);
    }
}
