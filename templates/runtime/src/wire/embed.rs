//! Generated types under serde, where they may be part of a user's own.

use std::any::type_name;
use std::collections::BTreeMap;
use std::iter;
use std::sync::{PoisonError, RwLock};

use serde::de::Error as _;
use serde::ser::Error as _;
use serde::{Deserializer, Serialize, Serializer};

use super::read::Reader;
use super::{Field, Shape, View, Wire, Writer};

/// The body of every generated `Serialize`.
pub fn serialize<S: Serializer>(value: &dyn Wire, serializer: S) -> Result<S::Ok, S::Error> {
    let node = Writer::default().write(value, &Field::PLAIN);
    node.map_err(S::Error::custom)?.serialize(serializer)
}

/// The body of every generated `Deserialize`.
pub fn deserialize<'de, T: Wire, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let mut value = T::blank();
    let mut reader = Reader::default();
    let read = match is_flattened::<D>().then(|| struct_keys(&value)).flatten() {
        Some(keys) => reader.read_struct(&mut value, keys, deserializer),
        None => reader.read(&mut value, &Field::PLAIN, deserializer),
    };
    read.map(|()| value).map_err(D::Error::custom)
}

/// A struct is written as a map, which a format that tells the two apart, such as RON, will not
/// give to `deserialize_struct`. So only `#[serde(flatten)]` is asked for one, and serde shows it by
/// nothing but this name.
fn is_flattened<D>() -> bool {
    type_name::<D>().contains("FlatMapDeserializer")
}

/// The keys that a struct reads, unless it keeps any key. Under `#[serde(flatten)]`, only a type that
/// names its keys takes them away from its neighbours and from `deny_unknown_fields`.
fn struct_keys(value: &dyn Wire) -> Option<&'static [&'static str]> {
    match value.view() {
        View::Object(shape, _) if shape.rest.is_none() => Some(keys(shape)),
        _ => None,
    }
}

/// serde wants a static list. Made on first use and kept, it costs generated types no compile time.
fn keys(shape: &'static Shape) -> &'static [&'static str] {
    static KEYS: RwLock<BTreeMap<usize, &[&str]>> = RwLock::new(BTreeMap::new());

    let address = std::ptr::from_ref(shape).addr();
    let known = KEYS.read().unwrap_or_else(PoisonError::into_inner);
    if let Some(keys) = known.get(&address) {
        return keys;
    }
    drop(known);
    let mut known = KEYS.write().unwrap_or_else(PoisonError::into_inner);
    known.entry(address).or_insert_with(|| {
        let spellings = |field: &Field| iter::once(field.name).chain(field.aliases.iter().copied());
        Vec::from_iter(shape.fields.iter().flat_map(spellings)).leak()
    })
}
