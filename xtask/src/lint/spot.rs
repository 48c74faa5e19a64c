//! A place in an example, and how a finding there is worded.

use serde_json::Value;

use super::fix::Remedy;
use super::{Problem, Rule};
use crate::diagnostic::{Note, Pointer};

/// A place in an example.
#[derive(Clone)]
pub struct Spot {
    pub at: Pointer,
    /// As `items[0].amount`.
    pub path: String,
    /// Whether the example is JSON held in a string, into which no pointer reaches.
    pub is_in_string: bool,
    pub depth: usize,
}

impl Spot {
    pub fn member(&self, key: &str) -> Self {
        let dot = if self.path.is_empty() { "" } else { "." };
        self.inner(key, format!("{}{dot}{key}", self.path))
    }

    pub fn element(&self, index: usize) -> Self {
        self.inner(&index.to_string(), format!("{}[{index}]", self.path))
    }

    fn inner(&self, key: &str, path: String) -> Self {
        let at = if self.is_in_string {
            self.at.clone()
        } else {
            self.at.join(key)
        };
        Self {
            at,
            path,
            is_in_string: self.is_in_string,
            depth: self.depth + 1,
        }
    }

    /// The same place, one step further into the schema.
    pub fn deeper(&self) -> Self {
        Self {
            depth: self.depth + 1,
            ..self.clone()
        }
    }

    pub fn subject(&self) -> String {
        match self.path.as_str() {
            "" => "the example".to_owned(),
            path => format!("the example's `{path}`"),
        }
    }

    pub fn problem<'d>(
        &self,
        rule: Rule,
        message: String,
        remedy: Option<Remedy<'d>>,
    ) -> Problem<'d> {
        Problem {
            rule,
            note: Note::new(&self.at, message),
            remedy,
        }
    }

    /// "The example's `x` is 5, `how`".
    pub fn misfit<'d>(&self, value: &Value, how: &str, remedy: Option<Remedy<'d>>) -> Problem<'d> {
        let value = match value {
            Value::Object(_) => "an object".to_owned(),
            Value::Array(_) => "an array".to_owned(),
            Value::String(text) if text.len() > 60 => "a long string".to_owned(),
            _ => value.to_string(),
        };
        self.problem(
            Rule::Example,
            format!("{} is {value}, {how}", self.subject()),
            remedy,
        )
    }
}
