//! The parts of a request that move a list.

use super::Checker;
use super::notes::Carrier;
use crate::diagnostic::Note;
use crate::lower::schema::keywords::scalar_text;
use crate::model::{Input, Limit, Parameter, Place, Type};
use crate::vocabulary::{JsonType, spelling};

/// A parameter, or a member of the body.
struct Found {
    input: Input,
    takes: Takes,
    limits: Vec<Limit>,
}

#[derive(PartialEq)]
enum Takes {
    Number,
    Text,
    /// An enum, a union or free JSON, which may well hold either.
    Unclear,
    Neither,
}

impl Checker<'_, '_> {
    pub(super) fn position(&mut self) -> Result<Option<Input>, Note> {
        let notes = self.notes;
        let Some(name) = &notes.position else {
            return Ok(None);
        };
        let found = self.find("position", name)?;
        if notes.style.is_numbered() {
            self.expect_number("position", name, &found);
        } else if found.takes == Takes::Neither {
            let problem = format!("`{name}` takes neither text nor a number, so no cursor");
            return Err(self.note("position", problem));
        }
        Ok(Some(found.input))
    }

    /// With its largest value.
    pub(super) fn size(&mut self) -> Result<(Option<Input>, Option<u64>), Note> {
        let notes = self.notes;
        let Some(name) = &notes.size else {
            return Ok((None, None));
        };
        let found = match self.find("size", name) {
            // Only the mock reads it in these styles, so a rule also fits lists of a fixed size.
            Err(_) if self.ruled.is_some() && !notes.style.is_numbered() => {
                return Ok((None, None));
            }
            found => found?,
        };
        self.expect_number("size", name, &found);
        if notes.position == notes.size {
            self.warn("size", format!("`{name}` is also the `position`"));
        }
        let bounds = found.limits.iter().filter_map(|limit| match limit {
            Limit::Max(max) => Some(*max as u64),
            Limit::Below(bound) => Some((bound.ceil() - 1.0) as u64),
            _ => None,
        });
        let max_size = bounds.filter(|&max| max > 0).min();
        if max_size.is_none() && notes.style.is_numbered() && !notes.states_end() {
            let problem = "with no total and no end flag, the size parameter needs a `maximum`; \
                           or leave `size` out, and the stream reads until a page is empty";
            return Err(self.note("size", problem));
        }
        let max_size = max_size.filter(|_| notes.style.is_numbered());
        Ok((Some(found.input), max_size))
    }

    pub(super) fn with(&self) -> Result<Vec<(String, String)>, Note> {
        let pairs = self.notes.with.iter().map(|(name, value)| {
            self.query("with", name)?;
            let problem = format!("`{name}` must be text, a number or a boolean");
            let text = scalar_text(value).ok_or_else(|| self.note("with", problem))?;
            Ok((name.clone(), text))
        });
        pairs.collect()
    }

    pub(super) fn not_with(&self) -> Result<Vec<String>, Note> {
        // A rule may name a parameter that only some operations have, but not misspell one.
        let is_meant = |name: &&String| self.ruled.is_none() || self.nearest_query(name).is_some();
        let check = |name: &String| Ok(self.query("not-with", name)?.wire_name.clone());
        self.notes
            .not_with
            .iter()
            .filter(is_meant)
            .map(check)
            .collect()
    }

    fn nearest_query(&self, name: &str) -> Option<&str> {
        let names = self.queries().map(|parameter| parameter.wire_name.as_str());
        spelling::nearest_within(name, names, name.len() / 4)
    }

    fn queries(&self) -> impl Iterator<Item = &Parameter> {
        (self.parameters.iter()).filter(|parameter| parameter.place == Place::Query)
    }

    fn expect_number(&mut self, key: &str, name: &str, found: &Found) {
        let advice = match found.takes {
            Takes::Number | Takes::Unclear => return,
            Takes::Text => "is a string: if it holds one, mark it `x-billing-value: integer`",
            Takes::Neither => "cannot hold one",
        };
        self.warn(key, format!("a `{key}` is a number, but `{name}` {advice}"));
    }

    fn find(&mut self, key: &str, name: &str) -> Result<Found, Note> {
        if self.notes.carrier == Carrier::Body {
            return self.member(key, name);
        }
        let value = &self.query(key, name)?.value;
        Ok(Found {
            input: Input::Query(name.to_owned()),
            takes: match value.ty {
                Type::I32 | Type::I64 | Type::U32 | Type::U64 => Takes::Number,
                Type::Float | Type::Decimal => Takes::Number,
                Type::Text => Takes::Text,
                Type::Named(_) | Type::Json => Takes::Unclear,
                Type::Timestamp | Type::Date if !self.notes.style.is_numbered() => Takes::Text,
                _ => Takes::Neither,
            },
            limits: value.limits.clone(),
        })
    }

    fn query(&self, key: &str, name: &str) -> Result<&Parameter, Note> {
        let found = self.queries().find(|parameter| parameter.wire_name == name);
        found.ok_or_else(|| {
            let hint = (self.nearest_query(name))
                .map(|nearest| format!(": did you mean `{nearest}`?"))
                .unwrap_or_default();
            self.note(
                key,
                format!("the operation has no query parameter `{name}`{hint}"),
            )
        })
    }

    fn member(&mut self, key: &str, path: &str) -> Result<Found, Note> {
        let Some(body) = &self.body else {
            return Err(self.note("in", "the operation has no body"));
        };
        let found = self.typer.follow(body, path);
        let found = found.map_err(|problem| self.note(key, format!("the body {problem}")))?;
        let ty = found.as_ref().and_then(|found| found.keywords.json_type());
        let is_quoted = (found.as_ref()).is_some_and(|found| found.facts.quoted.is_some());
        Ok(Found {
            input: match ty {
                Some(JsonType::String) => Input::BodyText(path.to_owned()),
                _ => Input::Body(path.to_owned()),
            },
            takes: match ty {
                Some(JsonType::String) if !is_quoted => Takes::Text,
                Some(JsonType::String | JsonType::Integer | JsonType::Number) => Takes::Number,
                Some(JsonType::Boolean | JsonType::Array | JsonType::Object) => Takes::Neither,
                None => Takes::Unclear,
            },
            limits: found.map(|found| found.limits).unwrap_or_default(),
        })
    }
}
