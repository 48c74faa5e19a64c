//! Rust identifiers from arbitrary text. What a name becomes never depends on the document's order.

use std::collections::{HashMap, HashSet};

use heck::{ToSnakeCase, ToUpperCamelCase};
use serde::Deserialize;

use crate::model::UNLISTED;
use crate::vocabulary::Annotation;

/// Keeps file names, and the names made up from these, within every limit.
const LONGEST: usize = 120;

/// Keywords that have no raw form.
const UNESCAPABLE: [&str; 4] = ["crate", "self", "super", "Self"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Case {
    Snake,
    Pascal,
}

/// A name that an annotation gives.
#[derive(Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct Chosen(String);

impl TryFrom<String> for Chosen {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        let is_word = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        if is_word && name.starts_with(|c: char| c.is_ascii_alphabetic()) {
            Ok(Self(name))
        } else {
            Err(format!(
                "`{name}` is not a name: use ASCII letters, digits and `_`, and start with a letter"
            ))
        }
    }
}

/// The rules for names that must differ from one another.
pub struct Namespace<'a> {
    pub case: Case,
    pub reserved: &'a [&'a str],
    /// What is added to a reserved name.
    pub suffix: &'a str,
    pub pinned_by: Annotation,
}

impl Namespace<'_> {
    pub const VARIANTS: Self = Self {
        case: Case::Pascal,
        reserved: &[UNLISTED],
        suffix: "Value",
        pinned_by: Annotation::Name,
    };
}

/// A request for an identifier.
#[derive(Clone)]
pub struct Wish {
    pub text: String,
    /// Of two wishes for one identifier, the lower rank gets it.
    pub rank: Rank,
    /// Orders wishes that are otherwise the same.
    pub tiebreak: String,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    /// Given by an annotation.
    Chosen,
    /// The thing's own name in the document.
    Declared,
    MadeUp,
}

impl Wish {
    pub fn new(text: impl Into<String>, rank: Rank) -> Self {
        Self {
            text: text.into(),
            rank,
            tiebreak: String::new(),
        }
    }

    /// The annotated name if there is one, or else the declared one.
    pub fn chosen_or(chosen: Option<&Chosen>, declared: &str) -> Self {
        match chosen {
            Some(Chosen(chosen)) => Self::new(chosen, Rank::Chosen).tiebreak(declared),
            None => Self::new(declared, Rank::Declared),
        }
    }

    pub fn tiebreak(mut self, tiebreak: impl Into<String>) -> Self {
        self.tiebreak = tiebreak.into();
        self
    }
}

/// One distinct identifier for each wish. A wish for a reserved one gets `suffix` added.
pub fn assign(wishes: &[Wish], case: Case, reserved: &[&str], suffix: &str) -> Vec<String> {
    let unreserved = |name: String| {
        if reserved.contains(&name.as_str()) {
            name + suffix
        } else {
            name
        }
    };
    let mut names: Vec<_> = wishes
        .iter()
        .map(|wish| unreserved(identifier(&wish.text, case)))
        .collect();
    let mut taken: HashSet<_> = names.iter().cloned().collect();
    if taken.len() == names.len() {
        return names;
    }

    let mut order: Vec<_> = (0..wishes.len()).collect();
    order.sort_by_cached_key(|&index| {
        let Wish {
            text,
            rank,
            tiebreak,
        } = &wishes[index];
        let symbols = text.chars().filter(|c| !c.is_ascii_alphanumeric()).count();
        (*rank, *text != names[index], symbols, text, tiebreak)
    });
    let mut last_number = HashMap::new();
    for index in order {
        let plain = names[index].clone();
        let number = last_number.entry(plain.clone()).or_insert(0);
        if *number == 0 {
            *number = 1;
            continue;
        }
        let mut name = unreserved(convert(&spell(&wishes[index].text, true), case));
        while !taken.insert(name.clone()) {
            *number += 1;
            name = numbered(&plain, *number, case);
        }
        names[index] = name;
    }
    names
}

fn numbered(name: &str, number: usize, case: Case) -> String {
    let parted = case == Case::Snake || name.ends_with(|c: char| c.is_ascii_digit());
    format!(
        "{}{}{number}",
        name.trim_end_matches('_'),
        if parted { "_" } else { "" }
    )
}

pub fn snake(text: &str) -> String {
    identifier(text, Case::Snake)
}

pub fn pascal(text: &str) -> String {
    identifier(text, Case::Pascal)
}

/// The made-up name of something called `text` inside the type `owner`.
pub fn nested(owner: &str, text: &str) -> String {
    [owner, &spell(text, false).to_upper_camel_case()].concat()
}

/// A variant's name. Unlike a type's, `UPI` is not kept as written.
pub fn variant(text: &str) -> String {
    if text.contains(char::is_lowercase) {
        text.to_owned()
    } else {
        text.to_lowercase()
    }
}

fn identifier(text: &str, case: Case) -> String {
    let is_pascal = text.starts_with(|c: char| c.is_ascii_uppercase())
        && text.chars().all(|c| c.is_ascii_alphanumeric());
    if case == Case::Pascal && is_pascal && text.len() <= LONGEST && text != "Self" {
        return text.to_owned();
    }
    convert(&spell(text, false), case)
}

fn convert(ascii: &str, case: Case) -> String {
    let (mut name, before_digit, if_empty) = match case {
        Case::Snake => (ascii.to_snake_case(), 'n', "empty"),
        Case::Pascal => (ascii.to_upper_camel_case(), 'V', "Empty"),
    };
    name.truncate(LONGEST);
    name.truncate(name.trim_end_matches('_').len());
    if name.is_empty() {
        name.push_str(if_empty);
    } else if name.starts_with(|c: char| c.is_ascii_digit()) {
        name.insert(0, before_digit);
    } else if UNESCAPABLE.contains(&name.as_str()) {
        name.push('_');
    }
    name
}

/// ASCII text with the symbols that carry meaning as words. `all` spells the ones that mostly do not.
fn spell(text: &str, all: bool) -> String {
    let ascii = deunicode::deunicode_with_tofu_cow(text, " ");
    let bytes = ascii.as_bytes();
    let all = all || !bytes.iter().any(u8::is_ascii_alphanumeric);
    let mut spelt = String::with_capacity(bytes.len());
    for (index, &byte) in bytes.iter().enumerate() {
        let before_digit = bytes.get(index + 1).is_some_and(u8::is_ascii_digit);
        let after_digit = index > 0 && bytes[index - 1].is_ascii_digit();
        spelt.push_str(match byte {
            b'+' => " plus ",
            b'<' => " less ",
            b'>' => " greater ",
            b'=' => " equal ",
            b'!' => " not ",
            b'*' => " star ",
            b'%' => " percent ",
            b'-' if index == 0 || (all && before_digit) => " minus ",
            b'.' if before_digit && after_digit => " point ",
            b'_' if all && index == 0 => " underscore ",
            b'@' if all => " at ",
            b'$' if all => " dollar ",
            b'#' if all => " hash ",
            b'/' if all => " slash ",
            _ => {
                spelt.push(byte.into());
                continue;
            }
        });
    }
    spelt
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assigned(texts: &[&str], case: Case) -> Vec<String> {
        let wishes: Vec<_> = texts
            .iter()
            .map(|text| Wish::new(*text, Rank::Declared))
            .collect();
        assign(&wishes, case, &["Unlisted"], "Value")
    }

    #[test]
    fn any_text_becomes_an_identifier() {
        let table = [
            ("createdAt", "created_at", "CreatedAt"),
            ("UPIDetails", "upi_details", "UPIDetails"),
            ("3ds", "n3ds", "V3ds"),
            ("self", "self_", "Self_"),
            ("", "empty", "Empty"),
            ("_", "underscore", "Underscore"),
            ("<=", "less_equal", "LessEqual"),
            ("-1", "minus_1", "Minus1"),
            ("1.5", "n1_point_5", "V1Point5"),
            ("débito", "debito", "Debito"),
            ("../x", "x", "X"),
        ];
        for (text, as_snake, as_pascal) in table {
            assert_eq!(
                (snake(text).as_str(), pascal(text).as_str()),
                (as_snake, as_pascal)
            );
        }
    }

    #[test]
    fn colliding_names_are_settled_the_same_way_in_any_order() {
        let mut texts = ["orderId", "order_id", "order_id_2", "_links", "links"];
        let mut names = [
            "order_id_3",
            "order_id",
            "order_id_2",
            "underscore_links",
            "links",
        ];
        assert_eq!(assigned(&texts, Case::Snake), names);
        texts.reverse();
        names.reverse();
        assert_eq!(assigned(&texts, Case::Snake), names);
    }

    #[test]
    fn a_declared_name_beats_a_made_up_one() {
        let wishes = [
            Wish::new("PlanItem", Rank::MadeUp),
            Wish::new("plan_item", Rank::Declared),
        ];
        assert_eq!(
            assign(&wishes, Case::Pascal, &[], ""),
            ["PlanItem2", "PlanItem"]
        );
    }

    #[test]
    fn a_reserved_name_gets_the_suffix() {
        assert_eq!(
            assigned(&["unlisted", "UTC-5", "utc5"], Case::Pascal),
            ["UnlistedValue", "UtcMinus5", "Utc5"]
        );
    }
}
