//! What setters accept, as what fields hold.

use std::collections::BTreeMap;

pub fn text(text: impl Into<String>) -> String {
    text.into()
}

pub fn texts(items: impl IntoIterator<Item = impl Into<String>>) -> Vec<String> {
    items.into_iter().map(Into::into).collect()
}

pub fn map<V>(
    entries: impl IntoIterator<Item = (impl Into<String>, impl Into<V>)>,
) -> BTreeMap<String, V> {
    entries
        .into_iter()
        .map(|(key, value)| (key.into(), value.into()))
        .collect()
}
