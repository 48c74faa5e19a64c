//! The one reader: it fills any [`Wire`] value.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess};
use serde_json::Value;

use super::key::{Key, KeyOrder};
use super::scalar::{self, Filled};
use super::union::{self, Fit};
use super::visit::{Element, Seed};
use super::{Fault, Field, List, Map, Shape, Slot, Wire, long_number};

/// With `arbitrary_precision`, serde_json presents a number as a map with this one key.
pub const NUMBER_KEY: &str = "$serde_json::private::Number";

pub fn read_json(target: &mut dyn Wire, field: &Field, json: &[u8]) -> Result<(), Fault> {
    let json = long_number::wrap_all(json);
    let mut deserializer = serde_json::Deserializer::from_slice(&json);
    Reader::default().read(target, field, &mut deserializer)?;
    deserializer
        .end()
        .map_err(|error| Fault::new(error.to_string()))
}

/// Reads JSON that [`parse`](super::parse) gave. Any other parser may have rounded its numbers.
pub fn read_value(target: &mut dyn Wire, field: &Field, value: &Value) -> Result<(), Fault> {
    Reader::default().read(target, field, value)
}

#[derive(Default)]
pub struct Reader {
    /// How well the input has suited its type so far, which is how a union picks its arm.
    pub fit: Fit,
    pub search: union::Search,
    /// Those of the innermost struct being read.
    pub unset_words: &'static [&'static str],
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

    /// Reads a struct as a derived one is read: by naming its keys.
    pub fn read_struct<'de, D: Deserializer<'de>>(
        &mut self,
        target: &mut dyn Wire,
        keys: &'static [&'static str],
        deserializer: D,
    ) -> Result<(), Fault> {
        match deserializer.deserialize_struct("", keys, self.seed(target, &Field::PLAIN)) {
            Ok(Filled::Nothing) => Err(empty()),
            Ok(Filled::Value | Filled::Unset) => Ok(()),
            Err(error) => Err(self.take_fault(&error)),
        }
    }

    pub fn seed<'a>(&'a mut self, target: &'a mut dyn Wire, field: &'a Field) -> Seed<'a> {
        Seed {
            reader: self,
            target,
            field,
        }
    }

    pub fn means_unset(&self, text: &str) -> bool {
        (self.unset_words.iter()).any(|word| word.eq_ignore_ascii_case(text))
    }

    fn take_fault(&mut self, error: &dyn fmt::Display) -> Fault {
        self.fault
            .take()
            .unwrap_or_else(|| Fault::new(error.to_string()))
    }

    #[cold]
    pub fn fail<E: de::Error>(&mut self, fault: Fault) -> E {
        self.fault = Some(fault);
        E::custom("unreadable value")
    }

    #[cold]
    fn fail_under<E: de::Error>(&mut self, key: &str, error: &E) -> E {
        let fault = self.take_fault(error);
        self.fail(fault.under(key))
    }

    pub fn list<'de, A: SeqAccess<'de>>(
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

    /// PHP writes a map whose keys count from 0 as a list.
    pub fn list_as_map<'de, A: SeqAccess<'de>>(
        &mut self,
        map: &mut dyn Map,
        field: &Field,
        mut items: A,
    ) -> Result<(), A::Error> {
        self.fit.converted += 1;
        for index in 0.. {
            let key = index.to_string();
            match items.next_element_seed(self.seed(map.insert_blank(&key), field)) {
                Ok(Some(Filled::Value | Filled::Unset)) => {}
                Ok(Some(Filled::Nothing)) => map.forget(&key),
                Ok(None) => {
                    map.forget(&key);
                    break;
                }
                Err(error) => {
                    let fault = self.take_fault(&error);
                    return Err(self.fail(fault.at(index)));
                }
            }
        }
        Ok(())
    }

    pub fn entry<'de, A: MapAccess<'de>>(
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

    pub fn object<'de, A: MapAccess<'de>>(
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

    pub fn refuse_number<E: de::Error>(&mut self, key: &str) -> Result<(), E> {
        match key {
            NUMBER_KEY | long_number::KEY => {
                Err(self.fail(scalar::mismatch("an object", "a number")))
            }
            _ => Ok(()),
        }
    }
}

pub fn empty() -> Fault {
    Fault::new("is missing or empty, but is required")
}
