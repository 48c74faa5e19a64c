//! Strings, numbers and booleans: which Rust type, and which wire form.

use super::facts::{Money, Quoted, UnixTime};
use super::habits::Habits;
use super::merge::Merged;
use crate::diagnostic::Pointer;
use crate::lower::names;
use crate::lower::report::Report;
use crate::model::{Limit, TimeFormat, Type, Value};
use crate::vocabulary::{Annotation, Format, JsonType};

/// A property is sensitive, unless the spec says otherwise, if its name is or ends in one of these.
const SENSITIVE_NAMES: [&str; 22] = [
    "account_no",
    "account_number",
    "api_key",
    "bank_account",
    "card_no",
    "card_number",
    "cryptogram",
    "cvc",
    "cvc2",
    "cvv",
    "cvv2",
    "iban",
    "otp",
    "pan",
    "password",
    "pin",
    "private_key",
    "routing_number",
    "secret",
    "secret_key",
    "security_code",
    "token",
];

pub fn value(
    ty: JsonType,
    merged: &Merged<'_>,
    habits: &Habits,
    at: &Pointer,
    report: &mut Report,
) -> Value {
    let facts = &merged.facts;
    let format = merged.keywords.format.unwrap_or(Format::Other);
    let unix_time = facts
        .unix_time
        .or((format == Format::UnixTime).then_some(UnixTime::UnixSeconds));
    let is_text = ty == JsonType::String;
    let rust = match (ty, facts.money, facts.quoted) {
        (JsonType::Boolean, ..) => Type::Bool,
        (_, Some(Money::Minor), _) => Type::MinorUnits,
        (_, Some(Money::Major), _) => Type::MajorUnits,
        _ if unix_time.is_some() => Type::Timestamp,
        (JsonType::String, _, Some(Quoted::Integer)) => Type::I64,
        (JsonType::String, _, Some(Quoted::Decimal)) => Type::Decimal,
        (JsonType::String, _, Some(Quoted::Boolean)) => Type::Bool,
        (JsonType::String, ..) => match format {
            Format::DateTime => Type::Timestamp,
            Format::Date => Type::Date,
            Format::Binary => Type::File,
            _ => Type::Text,
        },
        (JsonType::Number, ..) if format == Format::Decimal => Type::Decimal,
        (JsonType::Number, ..) if !format.is_integer() => Type::Float,
        _ => integer(format, merged, at, report),
    };
    let is_textual = matches!(rust, Type::Text | Type::Date | Type::File)
        || (rust == Type::Timestamp && unix_time.is_none());
    Value {
        quoted: is_text && !is_textual,
        whole_seconds: habits.whole_seconds && rust == Type::Timestamp && is_textual,
        time: match unix_time {
            Some(UnixTime::UnixSeconds) => TimeFormat::UnixSeconds,
            Some(UnixTime::UnixMillis) => TimeFormat::UnixMillis,
            None if rust == Type::Timestamp => TimeFormat::Text(habits.utc_offset_minutes),
            None => TimeFormat::default(),
        },
        ..rust.into()
    }
}

/// The stated width, or a wider one if the bounds or the listed values need it.
fn integer(format: Format, merged: &Merged<'_>, at: &Pointer, report: &mut Report) -> Type {
    let bounds = merged.limits.iter().filter_map(|limit| match limit {
        Limit::Min(bound) | Limit::Max(bound) | Limit::Above(bound) | Limit::Below(bound) => {
            Some(*bound)
        }
        _ => None,
    });
    let extremes: Vec<_> = bounds
        .chain(
            merged
                .keywords
                .values
                .iter()
                .filter_map(|value| value.as_f64()),
        )
        .collect();
    let within = |min: f64, max: f64| extremes.iter().all(|extreme| (min..=max).contains(extreme));
    match format {
        Format::Int32 if within(i32::MIN.into(), i32::MAX.into()) => Type::I32,
        Format::Uint32 if within(0.0, u32::MAX.into()) => Type::U32,
        Format::Uint64 => Type::U64,
        _ if within(i64::MIN as f64, i64::MAX as f64) => Type::I64,
        _ if within(0.0, u64::MAX as f64) => Type::U64,
        _ => {
            report.warn(
                at,
                "no 64-bit integer holds this range; assumed that values fit an i64",
            );
            Type::I64
        }
    }
}

/// Refuses an annotation that would have no effect on this type.
pub fn check_annotations(merged: &Merged<'_>, value: &Value, at: &Pointer, report: &mut Report) {
    let facts = &merged.facts;
    let is_union = !merged.keywords.choices.is_empty();
    let is_enum = super::enums::is_enum(merged);
    let rules = [
        (
            facts.money.is_some(),
            matches!(value.ty, Type::MinorUnits | Type::MajorUnits),
            Annotation::Money,
            "a number or a string",
        ),
        (
            facts.unix_time.is_some(),
            value.ty == Type::Timestamp,
            Annotation::Time,
            "a number or a string",
        ),
        (
            facts.quoted.is_some(),
            value.quoted,
            Annotation::Value,
            "a string",
        ),
        (
            facts.one_or_many == Some(true),
            value.one_or_many,
            Annotation::OneOrMany,
            "an array",
        ),
        (
            facts.variants.is_some(),
            is_enum,
            Annotation::Variants,
            "an enum of strings or integers",
        ),
    ];
    for (is_given, has_effect, key, needed) in rules {
        // A union hands its annotations on to its arms.
        if is_given && !has_effect && !is_union {
            report.error(&at.join(key), format!("`{key}` needs {needed}"));
        }
    }
}

/// Whether a text or number called `key`, in the type `owner`, is likely a secret.
pub fn sounds_sensitive(owner: &str, key: &str, value: &Value) -> bool {
    if !matches!(
        value.ty.innermost(),
        Type::Text | Type::I32 | Type::I64 | Type::U32 | Type::U64 | Type::Float
    ) {
        return false;
    }
    let name = names::snake(key);
    let ends_in = |word: &&str| {
        name.strip_suffix(word)
            .is_some_and(|rest| rest.is_empty() || rest.ends_with('_'))
    };
    SENSITIVE_NAMES.iter().any(ends_in)
        || (name == "number" && ["Card", "Bank"].iter().any(|word| owner.contains(word)))
}
