//! Reading one JSON scalar into a slot: where replies are forgiven their loose types.

use rust_decimal::Decimal;
use serde_json::Value;

use super::read::Reader;
use super::{Fault, Field, Slot, Wire, decimal, time, union};
use crate::FileUpload;

#[derive(Clone, Copy)]
pub enum Scalar<'a> {
    Null,
    Bool(bool),
    Integer(i128),
    Float(f64),
    /// A number as written, which serde_json gives when a build enables `arbitrary_precision`.
    Digits(&'a str),
    /// A number as written, which an `f64` would round.
    Long(&'a str),
    Text(&'a str),
}

/// What a read left in its target.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Filled {
    Value,
    /// The target took a null or a `""` as "unset".
    Unset,
    /// The target is as it was: it got a null or a `""`, and cannot be unset.
    Nothing,
}

/// A shortcut for the commonest scalars, when they have their declared type. `None` leaves the
/// scalar to [`read`], which would give the same result.
#[inline(always)]
pub fn read_as_declared(
    target: &mut dyn Wire,
    field: &Field,
    scalar: Scalar<'_>,
) -> Option<Filled> {
    let slot = match (target.slot(), scalar) {
        (Slot::Optional(optional), Scalar::Null) => {
            optional.set_null(field);
            return Some(Filled::Unset);
        }
        (Slot::Optional(optional), _) => optional.insert_blank().slot(),
        (slot, _) => slot,
    };
    match (slot, scalar) {
        _ if field.quoted => return None,
        (Slot::Text(target), Scalar::Text(text)) => *target = text.to_owned(),
        (Slot::TextEnum(target), Scalar::Text(text)) => target.set(text).then_some(())?,
        (Slot::Bool(target), Scalar::Bool(flag)) => *target = flag,
        (Slot::I64(target), Scalar::Integer(integer)) => *target = integer.try_into().ok()?,
        (Slot::Timestamp(target), Scalar::Integer(count)) => {
            *target = time::from_count(count.try_into().ok()?, field.time)?;
        }
        _ => return None,
    }
    Some(Filled::Value)
}

pub fn read(
    reader: &mut Reader,
    target: &mut dyn Wire,
    field: &Field,
    scalar: Scalar<'_>,
) -> Result<Filled, Fault> {
    let slot = target.slot();
    let expected = describe(&slot);
    let is_text = matches!(scalar, Scalar::Text(_));
    let is_blank = matches!(scalar, Scalar::Text(""));
    // Each arm gives whether the scalar had the declared JSON type, or `None` if it does not convert.
    let exact = match slot {
        Slot::Ignored => Some(true),
        Slot::Optional(optional) => {
            if let Scalar::Null = scalar {
                optional.set_null(field);
                return Ok(Filled::Unset);
            }
            if read(reader, optional.insert_blank(), field, scalar)? == Filled::Value {
                return Ok(Filled::Value);
            }
            optional.set_absent();
            return Ok(Filled::Unset);
        }
        Slot::Wrapper(field, inner) => return read(reader, inner, field, scalar),
        Slot::Json(json) => {
            reader.fit.untyped += 1;
            store(json, Some(scalar.to_json()), true)
        }
        Slot::Union(shape, arms) => {
            let fits = union::read(reader, shape, arms, scalar.to_json());
            return Ok(if is_blank && !fits {
                Filled::Unset
            } else {
                Filled::Value
            });
        }
        Slot::List(list) if field.one_or_many && !is_blank && !matches!(scalar, Scalar::Null) => {
            return read(reader, list.push_blank(), field, scalar);
        }
        Slot::TextEnum(choice) => match scalar.to_text() {
            Some(text) if !choice.set(&text) => {
                reader.fit.unlisted += 1;
                if is_blank {
                    return Ok(Filled::Unset);
                }
                Some(is_text)
            }
            listed => listed.map(|_| is_text),
        },
        Slot::IntegerEnum(choice) => scalar.to_integer().map(|value| {
            reader.fit.unlisted += usize::from(!choice.set(value));
            !is_text
        }),
        Slot::Text(text) => store(text, scalar.to_text().map(Into::into), is_text),
        Slot::Bool(flag) => {
            let exact = if field.quoted {
                is_text
            } else {
                matches!(scalar, Scalar::Bool(_))
            };
            store(flag, scalar.to_bool(), exact)
        }
        Slot::I32(integer) => store(integer, scalar.to_integer(), is_text == field.quoted),
        Slot::I64(integer) => store(integer, scalar.to_integer(), is_text == field.quoted),
        Slot::U32(integer) => store(integer, scalar.to_integer(), is_text == field.quoted),
        Slot::U64(integer) => store(integer, scalar.to_integer(), is_text == field.quoted),
        Slot::Float(float) => {
            reader.fit.untyped += usize::from(matches!(scalar, Scalar::Integer(_)));
            store(float, scalar.to_float(), !is_text)
        }
        Slot::Decimal(value) => store(value, scalar.to_decimal(), is_text == field.quoted),
        Slot::Timestamp(value) => {
            let count = scalar
                .to_integer()
                .and_then(|count| time::from_count(count, field.time));
            match (count, scalar) {
                (Some(_), _) => store(value, count, is_text == field.quoted),
                (None, Scalar::Text(text)) => {
                    store(value, time::from_text(text, field.time), text.contains(':'))
                }
                // Some providers write an unset time as 0.
                (None, Scalar::Integer(0)) => return Ok(Filled::Nothing),
                (None, _) => None,
            }
        }
        Slot::Date(date) => match scalar {
            Scalar::Text(text) => store(date, time::date_from_text(text), !text.contains(':')),
            _ => None,
        },
        // One schema may describe both an upload and a JSON reply, where the file is a string.
        Slot::File(file) => match scalar {
            Scalar::Text(text) if !is_blank => {
                store(file, Some(FileUpload::new("", "", text.to_owned())), true)
            }
            _ => None,
        },
        Slot::Bytes(_) | Slot::List(_) | Slot::Map(_) | Slot::Object(..) => None,
    };
    match exact {
        Some(exact) => {
            reader.fit.converted += usize::from(!exact);
            Ok(Filled::Value)
        }
        None if is_blank || matches!(scalar, Scalar::Null) => Ok(Filled::Nothing),
        None if matches!(scalar, Scalar::Text(text) if reader.means_unset(text)) => {
            reader.fit.converted += 1;
            Ok(Filled::Nothing)
        }
        None => Err(mismatch(expected, scalar.describe())),
    }
}

fn store<T>(target: &mut T, value: Option<T>, exact: bool) -> Option<bool> {
    *target = value?;
    Some(exact)
}

pub fn mismatch(expected: &str, found: &str) -> Fault {
    Fault::new(format!("expected {expected}, found {found}"))
}

pub fn describe(slot: &Slot<'_>) -> &'static str {
    match slot {
        Slot::Bool(_) => "a boolean",
        Slot::I32(_) => "a 32-bit integer",
        Slot::I64(_) | Slot::IntegerEnum(_) => "a 64-bit integer",
        Slot::U32(_) => "an unsigned 32-bit integer",
        Slot::U64(_) => "an unsigned 64-bit integer",
        Slot::Float(_) | Slot::Decimal(_) => "a number that can be read exactly",
        Slot::Text(_) | Slot::TextEnum(_) => "a string",
        Slot::Timestamp(_) => "a time",
        Slot::Date(_) => "a date",
        Slot::List(_) | Slot::Bytes(_) => "an array",
        Slot::Map(_) | Slot::Object(..) | Slot::File(_) => "an object",
        Slot::Ignored | Slot::Optional(_) | Slot::Json(_) | Slot::Union(..) | Slot::Wrapper(..) => {
            "a value"
        }
    }
}

impl<'a> Scalar<'a> {
    fn describe(self) -> &'static str {
        match self {
            Self::Null => "null",
            Self::Bool(_) => "a boolean",
            Self::Integer(_) | Self::Float(_) | Self::Digits(_) | Self::Long(_) => {
                "a number that is not one"
            }
            Self::Text(_) => "a string that is not one",
        }
    }

    fn to_text(self) -> Option<std::borrow::Cow<'a, str>> {
        Some(match self {
            Self::Null => return None,
            Self::Bool(flag) => flag.to_string().into(),
            Self::Integer(integer) => integer.to_string().into(),
            // A long number has lost digits, and would pass for another id or amount.
            Self::Float(float) => decimal::from_float(float)?.to_string().into(),
            Self::Digits(text) | Self::Long(text) | Self::Text(text) => text.into(),
        })
    }

    fn to_bool(self) -> Option<bool> {
        match self {
            Self::Bool(flag) => Some(flag),
            Self::Integer(1) | Self::Text("1") => Some(true),
            Self::Integer(0) | Self::Text("0") => Some(false),
            Self::Text(text) => text.to_ascii_lowercase().parse().ok(),
            _ => None,
        }
    }

    fn to_integer<T: TryFrom<i128>>(self) -> Option<T> {
        let integer = match self {
            Self::Integer(integer) => integer,
            _ => self
                .to_decimal()
                .filter(Decimal::is_integer)?
                .normalize()
                .mantissa(),
        };
        integer.try_into().ok()
    }

    fn to_decimal(self) -> Option<Decimal> {
        match self {
            Self::Integer(integer) => Decimal::try_from_i128_with_scale(integer, 0).ok(),
            Self::Float(float) => decimal::from_float(float),
            Self::Digits(text) | Self::Text(text) => decimal::parse(text),
            // It could be held, but never sent back.
            Self::Long(_) | Self::Null | Self::Bool(_) => None,
        }
    }

    /// The nearest float to a fraction. An integer, which may be an id or an amount, is never rounded.
    fn to_float(self) -> Option<f64> {
        match self {
            Self::Integer(integer) => {
                Some(integer as f64).filter(|&float| float as i128 == integer)
            }
            Self::Float(float) => Some(float),
            Self::Digits(text) | Self::Long(text) | Self::Text(text) => match text.parse() {
                Ok(integer) => Self::Integer(integer).to_float(),
                Err(_) => text.parse().ok().filter(|float: &f64| float.is_finite()),
            },
            Self::Null | Self::Bool(_) => None,
        }
    }

    fn to_json(self) -> Value {
        match self {
            Self::Null => Value::Null,
            Self::Bool(flag) => flag.into(),
            Self::Integer(integer) => serde_json::Number::from_i128(integer)
                .map_or_else(|| (integer as f64).into(), Value::Number),
            Self::Float(float) => float.into(),
            Self::Digits(text) | Self::Long(text) => {
                text.parse().map_or_else(|_| text.into(), Value::Number)
            }
            Self::Text(text) => text.into(),
        }
    }
}
