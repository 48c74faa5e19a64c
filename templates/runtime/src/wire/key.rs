//! The keys of objects: reading one, and finding its field.

use std::borrow::Cow;
use std::fmt;

use serde::de::{self, Deserialize, Deserializer};

use super::Shape;

const SLOTS: usize = 128;

/// Finds a key's field without a search, by remembering which key came next the last time.
///
/// A provider writes each object of a list in the same order, though seldom in its spec's.
///
/// Shapes share the slots. That can only cost a search, as every guess is checked.
pub struct KeyOrder([Option<u8>; SLOTS]);

impl Default for KeyOrder {
    fn default() -> Self {
        Self([None; SLOTS])
    }
}

impl KeyOrder {
    /// The index of the field read from `key`, which follows the field `previous`.
    #[inline]
    pub fn find(&mut self, shape: &Shape, previous: Option<usize>, key: &str) -> Option<usize> {
        let next = previous.map_or(0, |previous| previous + 1);
        let slot = &mut self.0[(shape.fields.len() * 7 + next) % SLOTS];
        let guess = slot.map_or(next, usize::from);
        if shape
            .fields
            .get(guess)
            .is_some_and(|field| field.name == key)
        {
            return Some(guess);
        }
        let index = shape.position(key)?;
        *slot = index.try_into().ok();
        Some(index)
    }
}

/// A key, borrowed from the input where it can be.
pub struct Key<'de>(pub Cow<'de, str>);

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
