//! The serde visitor, which hands each kind of input to the slot that can take it.

use std::{fmt, mem};

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{
    self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess,
};
use serde_json::Value;

use super::key::Key;
use super::read::{NUMBER_KEY, Reader, empty};
use super::scalar::{self, Filled, Scalar};
use super::{Field, List, Slot, Wire, long_number, union};
use crate::FileUpload;

pub struct Seed<'a> {
    pub reader: &'a mut Reader,
    pub target: &'a mut dyn Wire,
    pub field: &'a Field,
}

impl Seed<'_> {
    #[inline(always)]
    fn scalar<E: de::Error>(self, value: Scalar<'_>) -> Result<Filled, E> {
        if let Some(filled) = scalar::read_as_declared(self.target, self.field, value) {
            return Ok(filled);
        }
        scalar::read(self.reader, self.target, self.field, value)
            .map_err(|fault| self.reader.fail(fault))
    }
}

impl<'de> DeserializeSeed<'de> for Seed<'_> {
    type Value = Filled;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Filled, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! visit_scalars {
    ($($method:ident($($value:ident: $type:ty)?) => $scalar:expr;)*) => {$(
        fn $method<E: de::Error>(self $(, $value: $type)?) -> Result<Filled, E> {
            self.scalar($scalar)
        }
    )*};
}

impl<'de> de::Visitor<'de> for Seed<'_> {
    type Value = Filled;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    visit_scalars! {
        visit_unit() => Scalar::Null;
        visit_none() => Scalar::Null;
        visit_bool(value: bool) => Scalar::Bool(value);
        visit_i64(value: i64) => Scalar::Integer(value.into());
        visit_u64(value: u64) => Scalar::Integer(value.into());
        visit_i128(value: i128) => Scalar::Integer(value);
        visit_u128(value: u128) => Scalar::Digits(&value.to_string());
        visit_f64(value: f64) => Scalar::Float(value);
        visit_str(value: &str) => Scalar::Text(value);
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Filled, D::Error> {
        deserializer.deserialize_any(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Filled, A::Error> {
        let Self {
            reader,
            target,
            field,
        } = self;
        match target.slot() {
            Slot::Optional(inner) => {
                return reader.seed(inner.insert_blank(), field).visit_seq(items);
            }
            Slot::Wrapper(field, inner) => return reader.seed(inner, field).visit_seq(items),
            Slot::List(list) => reader.list(list, field, items)?,
            Slot::Map(map) if field.list_as_map => reader.list_as_map(map, field, items)?,
            Slot::Bytes(bytes) => {
                *bytes = Vec::deserialize(SeqAccessDeserializer::new(items))?.into()
            }
            slot @ (Slot::Ignored | Slot::Json(_) | Slot::Union(..)) => {
                keep(
                    reader,
                    slot,
                    Value::deserialize(SeqAccessDeserializer::new(items))?,
                );
            }
            slot => {
                // PHP writes an empty map as `[]`.
                let is_empty = items.next_element::<IgnoredAny>()?.is_none();
                reader.fit.converted += 1;
                match slot {
                    Slot::Map(_) if is_empty => {}
                    Slot::Object(shape, _)
                        if is_empty && shape.fields.iter().all(|f| !f.required) => {}
                    Slot::Object(..) if is_empty => return Err(reader.fail(empty())),
                    slot => {
                        return Err(
                            reader.fail(scalar::mismatch(scalar::describe(&slot), "an array"))
                        );
                    }
                }
            }
        }
        Ok(Filled::Value)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Filled, A::Error> {
        let Self {
            reader,
            target,
            field,
        } = self;
        let expected = match target.slot() {
            Slot::Optional(inner) => {
                return reader.seed(inner.insert_blank(), field).visit_map(members);
            }
            Slot::Wrapper(field, inner) => return reader.seed(inner, field).visit_map(members),
            Slot::List(list) if field.one_or_many => {
                return reader.seed(list.push_blank(), field).visit_map(members);
            }
            Slot::Object(shape, values) => {
                let outer = mem::replace(&mut reader.unset_words, shape.unset_words);
                let read = reader.object(shape, values, members);
                reader.unset_words = outer;
                return read.map(|()| Filled::Value);
            }
            Slot::Map(map) => {
                while let Some(Key(key)) = members.next_key()? {
                    reader.refuse_number(&key)?;
                    reader.fit.untyped += 1;
                    reader.entry(map, field, &key, &mut members)?;
                }
                return Ok(Filled::Value);
            }
            Slot::File(file) => {
                let stored = Value::deserialize(MapAccessDeserializer::new(members))?;
                *file = FileUpload::from_stored(&stored).map_err(|fault| reader.fail(fault))?;
                return Ok(Filled::Value);
            }
            slot @ (Slot::Ignored | Slot::Json(_) | Slot::Union(..)) => {
                keep(
                    reader,
                    slot,
                    Value::deserialize(MapAccessDeserializer::new(members))?,
                );
                return Ok(Filled::Value);
            }
            slot => scalar::describe(&slot),
        };
        match members.next_key()? {
            Some(Key(key)) if key == NUMBER_KEY => {
                let Key(digits) = members.next_value()?;
                reader.seed(target, field).scalar(Scalar::Digits(&digits))
            }
            Some(Key(key)) if key == long_number::KEY => {
                let Key(digits) = members.next_value()?;
                reader.seed(target, field).scalar(Scalar::Long(&digits))
            }
            _ => Err(reader.fail(scalar::mismatch(expected, "an object"))),
        }
    }
}

/// Hands a buffered array or object to a slot that takes any JSON.
fn keep(reader: &mut Reader, slot: Slot<'_>, mut value: Value) {
    match slot {
        Slot::Union(shape, arms) => drop(union::read(reader, shape, arms, value)),
        Slot::Json(json) => {
            long_number::unwrap_all(&mut value);
            reader.fit.untyped += 1 + value.as_object().map_or(0, |members| members.len());
            *json = value;
        }
        _ => {}
    }
}

/// Grows the list only once there is an element to read.
pub struct Element<'a>(pub &'a mut Reader, pub &'a mut dyn List, pub &'a Field);

impl<'de> DeserializeSeed<'de> for Element<'_> {
    type Value = Filled;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Filled, D::Error> {
        let Self(reader, list, field) = self;
        reader
            .seed(list.push_blank(), field)
            .deserialize(deserializer)
    }
}
