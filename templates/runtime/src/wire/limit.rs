//! The lengths, ranges and counts checked before sending.

use super::{Fault, View};

/// One limit on a value. It passes any value of a kind that it does not measure.
#[derive(Clone, Copy, Debug)]
pub enum Limit {
    /// In characters.
    MinLength(usize),
    MaxLength(usize),
    Min(f64),
    Max(f64),
    Above(f64),
    Below(f64),
    /// In elements or members.
    MinCount(usize),
    MaxCount(usize),
    /// Limits on each element of a list or value of a map.
    Each(&'static [Limit]),
}

/// The limits that apply one level down.
pub fn for_elements(limits: &'static [Limit]) -> &'static [Limit] {
    let each = limits.iter().find_map(|limit| match limit {
        Limit::Each(limits) => Some(*limits),
        _ => None,
    });
    each.unwrap_or_default()
}

pub fn check(limits: &[Limit], value: &View<'_>) -> Result<(), Fault> {
    match limits.iter().find_map(|limit| limit.broken_by(value)) {
        Some(rule) => Err(Fault::new(rule)),
        None => Ok(()),
    }
}

impl Limit {
    fn broken_by(self, value: &View<'_>) -> Option<String> {
        let length = || match value {
            View::Text(text) => Some(text.chars().count()),
            _ => None,
        };
        let number = || match value {
            View::Integer(integer) => Some(*integer as f64),
            View::Float(float) => Some(*float),
            View::Decimal(decimal) => Some(super::decimal::to_float(*decimal)),
            _ => None,
        };
        let count = || match value {
            View::List(items) => Some(items.len()),
            View::Map(entries) => Some(entries.len()),
            View::Object(shape, values) => {
                let (declared, rest) = values.split_at(shape.fields.len());
                let set = declared
                    .iter()
                    .filter(|value| !matches!(value.view(), View::Absent));
                match rest.first().map(|rest| rest.view()) {
                    Some(View::Map(entries)) => Some(set.count() + entries.len()),
                    _ => Some(set.count()),
                }
            }
            _ => None,
        };
        Some(match self {
            Self::MinLength(min) if length()? < min => {
                format!("must have at least {min} characters")
            }
            Self::MaxLength(max) if length()? > max => {
                format!("must have at most {max} characters")
            }
            Self::Min(min) if number()? < min => format!("must be at least {min}"),
            Self::Max(max) if number()? > max => format!("must be at most {max}"),
            Self::Above(min) if number()? <= min => format!("must be above {min}"),
            Self::Below(max) if number()? >= max => format!("must be below {max}"),
            Self::MinCount(min) if count()? < min => format!("must have at least {min} entries"),
            Self::MaxCount(max) if count()? > max => format!("must have at most {max} entries"),
            _ => return None,
        })
    }
}
