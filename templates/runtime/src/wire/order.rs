//! Finding a key's field without a search, by remembering which key came next the last time.

use super::Shape;

const SLOTS: usize = 128;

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
