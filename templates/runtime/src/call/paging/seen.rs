//! What a stream has given, so that it gives nothing twice.

use std::collections::{HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};

use serde_json::Value;

use super::Entry;
use crate::json_path::text_at;
use crate::wire::Fault;

/// Holds only fingerprints.
pub struct Seen {
    id_path: Option<&'static str>,
    pages: HashSet<u64>,
    /// Each item's content, by its id.
    items: HashMap<u64, u64>,
}

impl Seen {
    pub fn new(id_path: Option<&'static str>) -> Self {
        Self {
            id_path,
            pages: HashSet::new(),
            items: HashMap::new(),
        }
    }

    /// What to give of a page, or `None` if the whole page came before.
    pub fn sift(&mut self, items: &[Value]) -> Option<Vec<Entry>> {
        let ids = self.ids(items);
        let page = ids.as_ref().map_or_else(|| fingerprint(items), fingerprint);
        if !items.is_empty() && !self.pages.insert(page) {
            return None;
        }
        let Some(ids) = ids else {
            return Some((0..items.len()).map(Entry::Item).collect());
        };
        let mut entries = Vec::new();
        for (index, (item, id)) in items.iter().zip(ids).enumerate() {
            let content = fingerprint(item);
            match self.items.insert(id, content) {
                None => entries.push(Entry::Item(index)),
                // A newer record has pushed it over from the page before.
                Some(before) if before == content && entries.is_empty() => {}
                Some(_) => entries.push(Entry::incomplete(Fault::new(
                    "an item of an earlier page came again, changed or out of order",
                ))),
            }
        }
        Some(entries)
    }

    /// Every item's id. An id that one page holds twice tells nothing apart, then or later.
    fn ids(&mut self, items: &[Value]) -> Option<Vec<u64>> {
        let path = self.id_path?;
        let id = |item| text_at(item, &[path]).map(|id| fingerprint(&id));
        let ids: Vec<_> = items.iter().map(id).collect::<Option<_>>()?;
        if ids.iter().collect::<HashSet<_>>().len() < ids.len() {
            self.id_path = None;
            return None;
        }
        Some(ids)
    }
}

pub fn fingerprint(value: &(impl Hash + ?Sized)) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
