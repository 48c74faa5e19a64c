//! Amounts held in strings. Most strings named after money are ids or labels, so more is asked of them.

use regex::Regex;

use super::words::{
    MONEY, PERHAPS, has_any, is_any, is_described_as_money, is_something_else, looks_like_money,
};
use crate::node::Node;
use crate::vocabulary::{Format, JsonType};

/// Words that, early in a description, make it one of a reference or a label.
const LABELS: &[&str] = &[
    "id",
    "identifier",
    "name",
    "token",
    "url",
    "code",
    "formatted",
    "filter",
];

/// What a string's schema says of its form.
pub struct Text<'d> {
    examples: Vec<&'d str>,
    /// Whether its `pattern` takes a fraction, if it has one that is only for numbers.
    takes_fraction: Option<bool>,
    is_decimal: bool,
}

impl<'d> Text<'d> {
    /// None, if the schemas rule a number out.
    pub fn of(schemas: &[Node<'d>]) -> Option<Self> {
        let mut text = Self {
            examples: Vec::new(),
            takes_fraction: None,
            is_decimal: false,
        };
        for schema in schemas {
            // An id that can be expanded into the record that it names.
            let is_record = schema.kind() == Some(JsonType::Object);
            match schema.format() {
                None | Some(Format::Other) if !is_record => {}
                Some(Format::Decimal | Format::Double | Format::Float) => text.is_decimal = true,
                Some(format) if format.is_integer() => text.takes_fraction = Some(false),
                _ => return None,
            }
            text.examples.extend(schema.text("example"));
            if let Some(Ok(pattern)) = schema.text("pattern").map(Regex::new) {
                // Currencies have up to four decimals, and some formats pad to a fixed width.
                let takes_fraction = (1..=4).any(|n| pattern.is_match(&format!("10.{:0<n$}", 5)));
                if !takes_fraction && !(1..=18).any(|n| pattern.is_match(&"1".repeat(n))) {
                    return None;
                }
                if !pattern.is_match("abcd") {
                    text.takes_fraction = Some(takes_fraction);
                }
            }
        }
        text.examples.retain(|example| !example.is_empty());
        let are_numbers = text.examples.iter().all(|example| is_amount(example));
        are_numbers.then_some(text)
    }

    pub fn is_money(&self, name: &[String], prose: &[String], is_priced: bool) -> bool {
        let is_label = has_any(name, LABELS) || has_any(&prose[..prose.len().min(4)], LABELS);
        let (Some(first), Some(last)) = (name.first(), name.last()) else {
            return false;
        };
        if is_label || is_something_else(name, prose) {
            return false;
        }
        let is_named = looks_like_money(name, prose, is_priced);
        let is_numeric =
            !self.examples.is_empty() || self.takes_fraction.is_some() || self.is_decimal;
        if is_numeric {
            // Counts are seldom strings, so `total` or `tax` needs no currency in sight.
            is_named || last != "value" && is_any(last, PERHAPS) || is_described_as_money(prose)
        } else {
            // `amount_due` and `unit_price`, and not `fee_description`.
            let is_head = is_any(last, MONEY) || is_any(last, PERHAPS) || last == "decimal";
            let is_state = ["ed", "ing", "able"].iter().any(|end| last.ends_with(end));
            let is_per_unit = name.get(1).is_some_and(|next| next == "per") && is_any(first, MONEY);
            is_named && (is_head || is_per_unit || first == "amount" && name.len() == 2 && is_state)
        }
    }

    /// The likely unit and the ground for it, if there is any.
    pub fn unit(&self) -> Option<(&'static str, &'static str)> {
        let any_example = |test: fn(&&str) -> bool| self.examples.iter().any(test);
        match self.takes_fraction {
            _ if any_example(|example| example.contains('.')) => Some(("major", "its example")),
            Some(true) => Some(("major", "its pattern")),
            Some(false) => Some(("minor", "its pattern or format alone")),
            None if any_example(|example| *example != "0") => Some(("minor", "its example alone")),
            None => None,
        }
    }
}

/// Whether a text is a plain decimal number.
pub fn is_amount(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text).replacen('.', "", 1);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}
