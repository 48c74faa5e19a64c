//! Checks an example against its schema.

use std::collections::HashSet;

use super::constraint::Constraints;
use super::fit::{Check, Choices, STEPS};
use super::spot::Spot;
use super::{Problem, Rule};
use crate::node::{ANY, Id, Node, parts};
use crate::vocabulary::JsonType;

/// Who sends the example, which decides whether a read-only or write-only field is due.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Request,
    Response,
    Either,
}

/// How the example goes on the wire, which decides what an example that is a string stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Carrier {
    Json,
    /// A parameter, which is text whatever its type.
    Text,
    /// A form, XML and the like.
    Other,
}

#[derive(Default)]
pub struct Checker {
    constraints: Constraints,
    /// The schemas whose type some example agrees with.
    pub confirmed: HashSet<Id>,
}

impl Checker {
    pub fn check<'d>(
        &mut self,
        example: &Node<'d>,
        schema: &Node<'d>,
        direction: Direction,
        carrier: Carrier,
    ) -> Vec<Problem<'d>> {
        let mut spot = Spot {
            at: example.at.clone(),
            path: String::new(),
            is_in_string: false,
            depth: 0,
        };
        let kinds: Vec<_> = parts([schema.clone()], ANY)
            .iter()
            .filter_map(Node::kind)
            .collect();
        let held;
        let value = match example
            .value
            .as_str()
            .filter(|_| !kinds.is_empty() && !kinds.contains(&JsonType::String))
        {
            Some(text) if text.trim_start().starts_with(['{', '[']) => {
                match serde_json::from_str(text) {
                    Ok(value) => {
                        (held, spot.is_in_string) = (value, true);
                        &held
                    }
                    Err(error) => {
                        let message = format!(
                            "the example is a string that does not hold valid JSON: {error} of the string"
                        );
                        return vec![spot.problem(Rule::Example, message, None)];
                    }
                }
            }
            Some(_) if carrier == Carrier::Other => return Vec::new(),
            Some(_)
                if carrier == Carrier::Text
                    && (kinds.contains(&JsonType::Array) || kinds.contains(&JsonType::Object)) =>
            {
                return Vec::new();
            }
            Some(text) if carrier == Carrier::Text => {
                held = serde_json::from_str(text).unwrap_or_else(|_| text.into());
                &held
            }
            _ => example.value,
        };
        let mut check = Check {
            constraints: &mut self.constraints,
            direction,
            steps_left: STEPS,
        };
        let verdict = check.value(value, vec![schema.clone()], &spot, &Choices::default());
        if check.steps_left == 0 {
            return vec![spot.problem(
                Rule::Example,
                "the example meets too many unions to be checked".to_owned(),
                None,
            )];
        }
        self.confirmed.extend(verdict.confirmed);
        verdict.problems
    }
}
