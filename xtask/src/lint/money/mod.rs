//! Numbers and strings that look like money and have no `x-money`.

mod text;
mod words;

use serde_json::Value;

use self::words::{
    MAJOR, MINOR, MONEY, has_any, is_any, is_described_as_money, is_something_else,
    looks_like_money, words,
};
use super::fix::Remedy;
use super::{Problem, Rule};
use crate::diagnostic::{Note, Pointer};
use crate::node::{ALL, ANY, Node, parts};
use crate::vocabulary::{Annotation, Format, JsonType};

/// A property or a parameter that looks like money.
pub struct Amount<'d> {
    name: String,
    at: Pointer,
    schema_to_mark: Node<'d>,
    is_text: bool,
    may_be_a_share: bool,
    /// The likely unit, and the ground for it.
    unit: Option<(&'static str, &'static str)>,
}

/// Checks the properties of `object`, which is called `owner` and is part of `family`.
pub fn properties<'d>(object: &Node<'d>, owner: &str, family: &[Node<'d>]) -> Vec<Amount<'d>> {
    let properties = object.members("properties");
    if properties.is_empty() {
        return Vec::new();
    }
    let family = parts(family.iter().cloned(), ALL);
    let mut siblings = family.iter().flat_map(|part| part.members("properties"));
    let has_currency = siblings.any(|(name, _)| has_any(&words(name), &["currency"]));
    let owner = words(owner);
    let is_priced = has_currency
        || owner
            .last()
            .is_some_and(|last| is_any(last, MONEY) || last == "money");
    let check = |(name, schema): (&str, Node<'d>)| {
        // Another part of the object may narrow or annotate the same property.
        let mut declarations = parts(family.iter().filter_map(|part| part.property(name)), ANY);
        declarations.retain(|part| part.has(Annotation::Money.name()));
        declarations
            .is_empty()
            .then(|| check(name, &schema, None, is_priced))?
    };
    properties.into_iter().filter_map(check).collect()
}

pub fn parameter<'d>(name: &str, parameter: &Node<'d>, schema: &Node<'d>) -> Option<Amount<'d>> {
    let amount = check(name, schema, parameter.text("description"), false)?;
    // Text in a path names a record, as in `/prices/{price}`.
    (!amount.is_text || parameter.value["in"] != "path").then_some(amount)
}

/// How an example is no amount in the unit of its schema's `x-money`. It completes "the value, ..".
pub fn misfit(value: &Value, schema: &Node<'_>) -> Option<&'static str> {
    let is_minor = schema.text(Annotation::Money.name())? == "minor";
    let number = match value.as_str() {
        Some("") => return None,
        Some(text) if !text::is_amount(text) => {
            return Some("which is no amount, though its schema has `x-money`");
        }
        Some(text) => text.parse().ok()?,
        None => value.as_f64()?,
    };
    (is_minor && f64::fract(number) != 0.0)
        .then_some("which has a fraction, though its schema has `x-money: minor`")
}

fn check<'d>(
    name: &str,
    schema: &Node<'d>,
    description: Option<&str>,
    is_priced: bool,
) -> Option<Amount<'d>> {
    let own = parts([schema.clone()], ANY);
    // The name of a list or a map speaks for what it holds.
    let items = own.iter().find_map(|part| {
        let entries = || (part.get("additionalProperties")).filter(|_| !part.has("properties"));
        part.get("items").or_else(entries)
    });
    let all = [own, parts(items.clone(), ANY)].concat();
    let of_type = |types: &[JsonType]| {
        let is_it = |part: &&Node| part.declared_type().is_some_and(|ty| types.contains(&ty));
        all.iter().find(is_it)
    };
    let holder = of_type(JsonType::NUMBERS).or_else(|| of_type(&[JsonType::String]))?;
    let is_settled = |part: &Node| {
        let annotations = [Annotation::Money, Annotation::Time, Annotation::Value];
        annotations.iter().any(|known| part.has(known.name()))
            || part.format() == Some(Format::UnixTime)
    };
    if all.iter().any(is_settled) || holder.has("enum") {
        return None;
    }
    let prose = description.or_else(|| all.iter().find_map(|part| part.text("description")));
    let (name_words, prose) = (words(name), words(prose.unwrap_or_default()));
    let by_form = match holder.declared_type() {
        Some(JsonType::String) => {
            let text = text::Text::of(&all)?;
            text.is_money(&name_words, &prose, is_priced)
                .then(|| text.unit())?
        }
        _ if is_something_else(&name_words, &prose) => return None,
        _ if !looks_like_money(&name_words, &prose, is_priced)
            && !is_described_as_money(&prose) =>
        {
            return None;
        }
        Some(JsonType::Integer) => Some(("minor", "its type alone")),
        _ => Some(("major", "its type alone")),
    };
    let says = |units| has_any(&prose, units) || has_any(&name_words, units);
    let is_text = holder.declared_type() == Some(JsonType::String);
    // "For `percentage` discounts, between 0.01 and 100": no unit fits every value.
    let may_be_a_share =
        is_text && has_any(&prose, &["percent", "percentage"]) && prose.contains(&"100".into());
    let unit = match (says(MINOR), says(MAJOR)) {
        _ if may_be_a_share => None,
        (true, false) => Some(("minor", "its wording")),
        (false, true) => Some(("major", "its wording")),
        _ => by_form,
    };
    // The annotation goes on the holder if that is written here, else beside the reference to it.
    let is_inline = holder
        .at
        .as_str()
        .starts_with(&format!("{}/", schema.at.as_str()));
    let schema_to_mark = if is_inline {
        holder.clone()
    } else {
        items.unwrap_or_else(|| schema.clone())
    };
    Some(Amount {
        name: name.to_owned(),
        at: schema.at.clone(),
        schema_to_mark,
        is_text,
        may_be_a_share,
        unit,
    })
}

/// A finding for each amount. A string that says nothing of its unit takes that of the others, if they agree.
pub fn problems(amounts: Vec<Amount<'_>>) -> impl Iterator<Item = Problem<'_>> {
    let texts = amounts.iter().filter(|amount| amount.is_text);
    let mut units = texts.filter_map(|amount| amount.unit.map(|(unit, _)| unit));
    let usual = units
        .next()
        .filter(|first| units.all(|unit| unit == *first));
    amounts.into_iter().map(move |amount| {
        let usual = usual.filter(|_| !amount.may_be_a_share);
        let unit = amount
            .unit
            .or(usual.map(|unit| (unit, "the document's other amounts")));
        let advice = match unit {
            Some((unit, basis)) => {
                format!("going by {basis} it is `{unit}`, which you should check")
            }
            None if amount.may_be_a_share => {
                "it may also hold a percentage, and `x-billing-value: decimal` would suit both"
                    .into()
            }
            None => "nothing here says whether it is `minor` or `major`".into(),
        };
        let message = format!(
            "`{}` looks like money and has no `x-money`; {advice}",
            amount.name
        );
        Problem {
            rule: Rule::Money,
            note: Note::new(&amount.at, message),
            remedy: unit.map(|(unit, _)| Remedy::Set {
                schema: amount.schema_to_mark,
                keyword: Annotation::Money.name(),
                value: unit.into(),
            }),
        }
    })
}
