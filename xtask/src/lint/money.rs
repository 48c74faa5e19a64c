//! Numbers that look like money and have no `x-money`.

use heck::ToSnakeCase;

use super::fix::Remedy;
use super::node::{ALL, ANY, Node, parts};
use super::{Problem, Rule};
use crate::diagnostic::Note;
use crate::vocabulary::{Annotation, Format, JsonType};

/// Words that make a name one of money.
const MONEY: &[&str] = &[
    "amount",
    "amt",
    "price",
    "cost",
    "fee",
    "balance",
    "subtotal",
    "surcharge",
    "mrp",
    "cents",
    "paise",
];
/// Last words that do so only where there is a currency in sight.
const PERHAPS: &[&str] = &[
    "total", "tax", "discount", "charge", "refund", "credit", "due", "paid", "net", "gross", "tip",
    "value",
];
/// Words that make a name one of something else, whatever its other words.
#[rustfmt::skip]
const MEASURES: &[&str] = &[
    "count", "num", "number", "quantity", "qty", "rate", "ratio", "percent", "percentage", "pct", "bps", "points",
    "multiplier", "factor", "exponent", "precision", "scale", "digits",
];
/// Last words that do the same.
#[rustfmt::skip]
const ATTRIBUTES: &[&str] = &[
    "id", "type", "code", "status", "mode", "index", "version", "at", "date", "time", "timestamp", "days", "months",
    "hours", "minutes", "seconds", "interval", "period", "frequency", "cycles", "attempts", "bearer", "model",
];
const MINOR: &[&str] = &[
    "paise", "paisa", "cents", "pence", "subunit", "subunits", "minor", "smallest",
];
const MAJOR: &[&str] = &["rupees", "dollars", "euros", "major"];

/// Checks the properties of `object`, which is called `owner` and is part of `family`.
pub fn properties<'d>(object: &Node<'d>, owner: &str, family: &[Node<'d>]) -> Vec<Problem<'d>> {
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

pub fn parameter<'d>(name: &str, parameter: &Node<'d>, schema: &Node<'d>) -> Option<Problem<'d>> {
    check(name, schema, parameter.text("description"), false)
}

fn check<'d>(
    name: &str,
    schema: &Node<'d>,
    description: Option<&str>,
    is_priced: bool,
) -> Option<Problem<'d>> {
    let own = parts([schema.clone()], ANY);
    let items = schema.get("items");
    let all = [own, parts(items.clone(), ANY)].concat();
    let number = all.iter().find(|part| {
        matches!(
            part.declared_type(),
            Some(JsonType::Integer | JsonType::Number)
        )
    })?;
    let is_settled = |part: &Node| {
        part.has(Annotation::Money.name())
            || part.has(Annotation::Time.name())
            || part.format() == Some(Format::UnixTime)
    };
    if all.iter().any(is_settled) || number.has("enum") {
        return None;
    }
    let prose = description.or_else(|| all.iter().find_map(|part| part.text("description")));
    let (name_words, prose) = (words(name), words(prose.unwrap_or_default()));
    if !looks_like_money(&name_words, &prose, is_priced) {
        return None;
    }
    let says = |units| has_any(&prose, units) || has_any(&name_words, units);
    let (unit, basis) = match (says(MINOR), says(MAJOR)) {
        (true, false) => ("minor", "its wording"),
        (false, true) => ("major", "its wording"),
        _ if number.declared_type() == Some(JsonType::Integer) => ("minor", "its type alone"),
        _ => ("major", "its type alone"),
    };
    let message = format!(
        "`{name}` looks like money and has no `x-money`; going by {basis} it is `{unit}`, which you should check"
    );
    // The annotation goes on the number if that is written here, else beside the reference to it.
    let is_inline = number
        .at
        .as_str()
        .starts_with(&format!("{}/", schema.at.as_str()));
    let schema_to_mark = if is_inline {
        number.clone()
    } else {
        items.unwrap_or_else(|| schema.clone())
    };
    Some(Problem {
        rule: Rule::Money,
        note: Note::new(&schema.at, message),
        remedy: Some(Remedy::Set {
            schema: schema_to_mark,
            keyword: Annotation::Money.name(),
            value: unit.into(),
        }),
    })
}

fn looks_like_money(name: &[String], prose: &[String], is_priced: bool) -> bool {
    let Some(last) = name.last() else {
        return false;
    };
    // "The number of..", "Total count of..", "A percentage..": how a description starts says what it is.
    let opening = &prose[..prose.len().min(3)];
    if has_any(name, MEASURES)
        || is_any(last, ATTRIBUTES)
        || has_any(opening, MEASURES) && !has_any(opening, MONEY)
    {
        return false;
    }
    let names_unit = has_any(
        prose,
        &[
            "currency", "paise", "paisa", "cents", "pence", "rupees", "dollars", "euros",
        ],
    );
    let is_singular = PERHAPS.contains(&last.as_str());
    has_any(name, MONEY)
        || is_singular && (is_priced || names_unit)
        || is_any(last, PERHAPS) && names_unit
}

fn words(text: &str) -> Vec<String> {
    text.to_snake_case()
        .split('_')
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

/// Whether `word` is one of `known`, or its plural.
fn is_any(word: &str, known: &[&str]) -> bool {
    known.contains(&word)
        || word
            .strip_suffix('s')
            .is_some_and(|word| known.contains(&word))
}

fn has_any(words: &[String], known: &[&str]) -> bool {
    words.iter().any(|word| is_any(word, known))
}
