//! The one reader: a serde visitor that fills any [`Wire`] value.

use std::borrow::Cow;
use std::fmt;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{
    self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess,
};
use serde_json::Value;

use super::order::KeyOrder;
use super::scalar::{self, Filled, Scalar};
use super::union::{self, Fit};
use super::{Fault, Field, List, Map, Shape, Slot, Wire};
use crate::FileUpload;

/// With `arbitrary_precision`, serde_json presents a number as a map with this one key.
const NUMBER_KEY: &str = "$serde_json::private::Number";

/// The body of every generated `Deserialize`.
pub fn deserialize<'de, T: Wire, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let mut value = T::blank();
    let read = Reader::default().read(&mut value, &Field::PLAIN, deserializer);
    read.map(|()| value).map_err(de::Error::custom)
}

pub fn read_json(target: &mut dyn Wire, field: &Field, json: &[u8]) -> Result<(), Fault> {
    let mut deserializer = serde_json::Deserializer::from_slice(json);
    Reader::default().read(target, field, &mut deserializer)?;
    deserializer
        .end()
        .map_err(|error| Fault::new(error.to_string()))
}

pub fn read_value(target: &mut dyn Wire, field: &Field, value: &Value) -> Result<(), Fault> {
    Reader::default().read(target, field, value)
}

#[derive(Default)]
pub struct Reader {
    /// How well the input has suited its type so far, which is how a union picks its arm.
    pub fit: Fit,
    pub search: union::Search,
    order: KeyOrder,
    /// The fault on its way out, gathering its path. serde's own errors cannot carry one.
    fault: Option<Fault>,
}

impl Reader {
    pub fn read<'de, D: Deserializer<'de>>(
        &mut self,
        target: &mut dyn Wire,
        field: &Field,
        deserializer: D,
    ) -> Result<(), Fault> {
        match self.seed(target, field).deserialize(deserializer) {
            Ok(Filled::Nothing) => Err(empty()),
            Ok(Filled::Value | Filled::Unset) => Ok(()),
            Err(error) => Err(self.take_fault(&error)),
        }
    }

    fn seed<'a>(&'a mut self, target: &'a mut dyn Wire, field: &'a Field) -> Seed<'a> {
        Seed {
            reader: self,
            target,
            field,
        }
    }

    fn take_fault(&mut self, error: &dyn fmt::Display) -> Fault {
        self.fault
            .take()
            .unwrap_or_else(|| Fault::new(error.to_string()))
    }

    #[cold]
    fn fail<E: de::Error>(&mut self, fault: Fault) -> E {
        self.fault = Some(fault);
        E::custom("unreadable value")
    }

    #[cold]
    fn fail_under<E: de::Error>(&mut self, key: &str, error: &E) -> E {
        let fault = self.take_fault(error);
        self.fail(fault.under(key))
    }

    fn list<'de, A: SeqAccess<'de>>(
        &mut self,
        list: &mut dyn List,
        field: &Field,
        mut items: A,
    ) -> Result<(), A::Error> {
        let mut index = 0;
        loop {
            let fault = match items.next_element_seed(Element(self, list, field)) {
                Ok(None) => return Ok(()),
                Ok(Some(Filled::Value | Filled::Unset)) => {
                    index += 1;
                    continue;
                }
                Ok(Some(Filled::Nothing)) => empty(),
                Err(error) => self.take_fault(&error),
            };
            return Err(self.fail(fault.at(index)));
        }
    }

    fn entry<'de, A: MapAccess<'de>>(
        &mut self,
        map: &mut dyn Map,
        field: &Field,
        key: &str,
        members: &mut A,
    ) -> Result<(), A::Error> {
        match members.next_value_seed(self.seed(map.insert_blank(key), field)) {
            Ok(Filled::Nothing) => map.forget(key),
            Ok(Filled::Value | Filled::Unset) => {}
            Err(error) => return Err(self.fail_under(key, &error)),
        }
        Ok(())
    }

    fn object<'de, A: MapAccess<'de>>(
        &mut self,
        shape: &Shape,
        values: Box<[&mut dyn Wire]>,
        mut members: A,
    ) -> Result<(), A::Error> {
        // A field leaves this list once it has a value, so a second spelling cannot blank it.
        let mut unread: Vec<_> = values.into_vec().into_iter().map(Some).collect();
        let mut previous = None;
        while let Some(Key(key)) = members.next_key()? {
            let Some(index) = self.order.find(shape, previous, &key) else {
                self.undeclared(shape, unread.last_mut(), &key, &mut members)?;
                continue;
            };
            previous = Some(index);
            let field = &shape.fields[index];
            let Some(target) = unread[index].as_deref_mut() else {
                members.next_value::<IgnoredAny>()?;
                continue;
            };
            match members.next_value_seed(self.seed(target, field)) {
                Ok(Filled::Value) => unread[index] = None,
                Ok(Filled::Unset) if field.required => unread[index] = None,
                Ok(Filled::Unset | Filled::Nothing) => {}
                Err(error) => return Err(self.fail_under(&key, &error)),
            }
        }
        for (field, target) in shape.fields.iter().zip(unread) {
            if let Some(target) = target.filter(|_| field.required) {
                if !matches!(target.slot(), Slot::Optional(_)) {
                    return Err(self.fail(empty().under(field.name)));
                }
                self.fit.converted += 1;
            }
        }
        Ok(())
    }

    fn undeclared<'de, A: MapAccess<'de>>(
        &mut self,
        shape: &Shape,
        last: Option<&mut Option<&mut dyn Wire>>,
        key: &str,
        members: &mut A,
    ) -> Result<(), A::Error> {
        self.refuse_number(key)?;
        if let (Some(field), Some(Some(rest))) = (&shape.rest, last)
            && let Slot::Map(map) = rest.slot()
        {
            self.fit.untyped += 1;
            return self.entry(map, field, key, members);
        }
        self.fit.dropped += 1;
        members.next_value::<IgnoredAny>().map(drop)
    }

    fn refuse_number<E: de::Error>(&mut self, key: &str) -> Result<(), E> {
        match key {
            NUMBER_KEY => Err(self.fail(scalar::mismatch("an object", "a number"))),
            _ => Ok(()),
        }
    }
}

fn empty() -> Fault {
    Fault::new("is missing or empty, but is required")
}

struct Seed<'a> {
    reader: &'a mut Reader,
    target: &'a mut dyn Wire,
    field: &'a Field,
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
                return reader
                    .object(shape, values, members)
                    .map(|()| Filled::Value);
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
            _ => Err(reader.fail(scalar::mismatch(expected, "an object"))),
        }
    }
}

/// Hands a buffered array or object to a slot that takes any JSON.
fn keep(reader: &mut Reader, slot: Slot<'_>, value: Value) {
    match slot {
        Slot::Union(shape, arms) => drop(union::read(reader, shape, arms, value)),
        Slot::Json(json) => {
            reader.fit.untyped += 1 + value.as_object().map_or(0, |members| members.len());
            *json = value;
        }
        _ => {}
    }
}

/// Grows the list only once there is an element to read.
struct Element<'a>(&'a mut Reader, &'a mut dyn List, &'a Field);

impl<'de> DeserializeSeed<'de> for Element<'_> {
    type Value = Filled;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Filled, D::Error> {
        let Self(reader, list, field) = self;
        reader
            .seed(list.push_blank(), field)
            .deserialize(deserializer)
    }
}

/// A key, borrowed from the input where it can be.
struct Key<'de>(Cow<'de, str>);

impl<'de> Deserialize<'de> for Key<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(KeyVisitor)
    }
}

struct KeyVisitor;

impl<'de> de::Visitor<'de> for KeyVisitor {
    type Value = Key<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_borrowed_str<E>(self, key: &'de str) -> Result<Key<'de>, E> {
        Ok(Key(key.into()))
    }

    fn visit_str<E>(self, key: &str) -> Result<Key<'de>, E> {
        Ok(Key(key.to_owned().into()))
    }
}
