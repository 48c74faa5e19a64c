//! Which new item each old item became.

use std::collections::{HashMap, HashSet, VecDeque};
use std::hash::Hash;

pub struct Pairs<'a, T> {
    pub kept: Vec<(&'a T, &'a T)>,
    pub removed: Vec<&'a T>,
    pub added: Vec<&'a T>,
}

impl<'a, T> Pairs<'a, T> {
    /// With nothing paired yet.
    pub fn of(old: &'a [T], new: &'a [T]) -> Self {
        Self {
            kept: Vec::new(),
            removed: old.iter().collect(),
            added: new.iter().collect(),
        }
    }

    /// Pairs the items that are still single and have equal keys.
    pub fn by<K: Eq + Hash>(self, key: impl Fn(&'a T) -> K) -> Self {
        self.by_some(|item| Some(key(item)))
    }

    /// Like [`Self::by`], for a key that not every item has.
    pub fn by_some<K: Eq + Hash>(mut self, key: impl Fn(&'a T) -> Option<K>) -> Self {
        let mut single = HashMap::<_, VecDeque<_>>::new();
        for (index, item) in self.added.iter().enumerate() {
            if let Some(key) = key(item) {
                single.entry(key).or_default().push_back(index);
            }
        }
        let mut taken = HashSet::new();
        self.removed.retain(|old| {
            let partner = key(old).and_then(|key| single.get_mut(&key)?.pop_front());
            if let Some(index) = partner {
                self.kept.push((old, self.added[index]));
                taken.insert(index);
            }
            partner.is_none()
        });
        let added = self.added.into_iter().enumerate();
        self.added = added
            .filter_map(|(index, item)| (!taken.contains(&index)).then_some(item))
            .collect();
        self
    }

    /// What `old`, an item of the old list, became.
    pub fn successor(&self, old: &T) -> Option<&'a T> {
        let pair = self.kept.iter().find(|(it, _)| std::ptr::eq(*it, old));
        pair.map(|(_, new)| *new)
    }

    /// Whether the kept items of the lists `old` and `new` stand in another order.
    pub fn is_reordered(&self, old: &[T], new: &[T]) -> bool {
        let position = |item: &T| new.iter().position(|it| std::ptr::eq(it, item));
        let successors = old.iter().filter_map(|item| self.successor(item));
        !successors.map(position).is_sorted()
    }
}
