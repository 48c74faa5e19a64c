//! The keywords that restrict a value once its type is right.

use std::collections::{HashMap, HashSet};

use regex::Regex;
use serde_json::Value;

use super::fix::Remedy;
use crate::node::Node;
use crate::vocabulary::Format;

/// A keyword that a value breaks.
pub struct Breach<'d> {
    /// Completes "the value, ..".
    pub how: String,
    pub remedy: Remedy<'d>,
}

#[derive(Default)]
pub struct Constraints {
    /// None for a pattern that the regex crate lacks the features for.
    patterns: HashMap<String, Option<Regex>>,
}

impl Constraints {
    pub fn breaches<'d>(&mut self, value: &Value, schema: &Node<'d>) -> Vec<Breach<'d>> {
        let mut breaches = Vec::from_iter(unlisted(value, schema));
        breaches.extend(out_of_bounds(value, schema));
        let mut broken = |keyword: &'static str| {
            breaches.push(Breach {
                how: format!("which breaks `{keyword}: {}`", schema.value[keyword]),
                remedy: Remedy::Unset {
                    schema: schema.clone(),
                    keyword,
                },
            });
        };
        if let Some((text, pattern)) = value.as_str().zip(schema.text("pattern"))
            && !self.matches(pattern, text)
        {
            broken("pattern");
        }
        if schema
            .format()
            .is_some_and(|format| !self.has_format(value, format))
        {
            broken("format");
        }
        if let Some((number, step)) = value.as_f64().zip(schema.value["multipleOf"].as_f64()) {
            // 19.99 is no exact multiple of 0.01 in binary.
            let steps = number / step;
            if (steps - steps.round()).abs() > steps.abs() * f64::EPSILON * 4.0 {
                broken("multipleOf");
            }
        }
        if let Some(items) = value
            .as_array()
            .filter(|_| schema.value["uniqueItems"] == true)
            && items.iter().collect::<HashSet<_>>().len() < items.len()
        {
            broken("uniqueItems");
        }
        breaches
    }

    fn matches(&mut self, pattern: &str, text: &str) -> bool {
        let regex = self
            .patterns
            .entry(pattern.to_owned())
            .or_insert_with(|| Regex::new(pattern).ok());
        regex.as_ref().is_none_or(|regex| regex.is_match(text))
    }

    /// Checks the formats that decide a Rust type.
    fn has_format(&mut self, value: &Value, format: Format) -> bool {
        match (format, value) {
            (Format::Date, Value::String(text)) => self.matches(r"^\d{4}-\d\d-\d\d$", text),
            (Format::DateTime, Value::String(text)) => {
                self.matches(r"^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d", text)
            }
            (Format::Int32, Value::Number(number)) if !number.is_f64() => {
                number.as_i64().is_some_and(|n| i32::try_from(n).is_ok())
            }
            _ => true,
        }
    }
}

fn unlisted<'d>(value: &Value, schema: &Node<'d>) -> Option<Breach<'d>> {
    let is_it =
        |listed: &Value| listed == value || value.is_number() && listed.as_f64() == value.as_f64();
    let listed = schema.value.get("enum")?.as_array()?;
    (!listed.iter().any(is_it)).then(|| Breach {
        how: "which is not in its `enum`".to_owned(),
        remedy: Remedy::Allow {
            schema: schema.clone(),
            value: value.clone(),
        },
    })
}

fn out_of_bounds<'d>(value: &Value, schema: &Node<'d>) -> Option<Breach<'d>> {
    let (size, least, most): (Value, _, _) = match value {
        Value::Number(_) => (value.clone(), "minimum", "maximum"),
        Value::String(text) => (text.chars().count().into(), "minLength", "maxLength"),
        Value::Array(items) => (items.len().into(), "minItems", "maxItems"),
        Value::Object(members) => (members.len().into(), "minProperties", "maxProperties"),
        _ => return None,
    };
    let actual = size.as_f64()?;
    [
        (least, "exclusiveMinimum", -1.0),
        (most, "exclusiveMaximum", 1.0),
    ]
    .into_iter()
    .find_map(|(keyword, exclusive, sign)| {
        let limit = schema.value.get(keyword)?;
        let excess = (actual - limit.as_f64()?) * sign;
        let schema = schema.clone();
        if value.is_number() && schema.value[exclusive] == true && excess >= 0.0 {
            let how = format!("which breaks the exclusive `{keyword}: {limit}`");
            return Some(Breach {
                how,
                remedy: Remedy::Include {
                    schema,
                    keyword,
                    exclusive,
                    limit: size.clone(),
                },
            });
        }
        (excess > 0.0).then(|| Breach {
            how: format!("which breaks `{keyword}: {limit}`"),
            remedy: Remedy::Set {
                schema,
                keyword,
                value: size.clone(),
            },
        })
    })
}
