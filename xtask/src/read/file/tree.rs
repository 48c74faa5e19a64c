//! Builds a JSON value and its [`Outline`] in one pass of either parser.
//!
//! Neither parser reports positions, but both lend strings out of the source text, and the address
//! of such a string is its position.

use std::borrow::Cow;
use std::fmt;

use serde::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, VariantAccess, Visitor,
};
use serde_json::{Map, Value};

use super::outline::{Node, Outline, Span};
use crate::read::limits;

/// How far past the last known position a number or a boolean is looked for.
const LITERAL_REACH: usize = 256;

/// A parsed text.
#[derive(Debug, Default)]
pub struct Tree {
    pub value: Value,
    pub(super) outline: Outline,
    /// Each with the keys of the value that it is about.
    pub warnings: Vec<(Vec<String>, String)>,
}

impl Tree {
    pub(super) fn build<'de, D: Deserializer<'de>>(
        parser: D,
        text: &'de str,
        is_yaml: bool,
    ) -> Result<Self, D::Error> {
        let mut builder = Builder {
            text,
            is_yaml,
            cursor: 0,
            // Without aliases a value takes two bytes at least.
            budget: text.len() / 2 + limits::EXPANSION,
            path: Vec::new(),
            tree: Self::default(),
        };
        (builder.tree.value, builder.tree.outline.root) = builder.deserialize(parser)?;
        Ok(builder.tree)
    }
}

enum Step<'de> {
    Key(Cow<'de, str>),
    Index(usize),
}

struct Builder<'de> {
    text: &'de str,
    is_yaml: bool,
    /// The end of the last thing whose position is known.
    cursor: usize,
    budget: usize,
    path: Vec<Step<'de>>,
    tree: Tree,
}

type Built = (Value, Node);

impl<'de> Builder<'de> {
    /// Where `part` starts, with its quote, if it was lent out of the text.
    fn offset_of(&mut self, part: &str) -> Option<u32> {
        let start = part
            .as_ptr()
            .addr()
            .checked_sub(self.text.as_ptr().addr())?;
        self.text.get(start..start + part.len())?;
        let is_quoted = self.text[..start].ends_with(['"', '\'']);
        self.cursor = start + part.len();
        Some((start - usize::from(is_quoted)) as u32)
    }

    /// A number or a boolean, which is the next word of the text that `is_it` accepts.
    fn literal(&mut self, value: Value, is_it: impl Fn(&str) -> bool) -> Built {
        let rest = &self.text.as_bytes()[self.cursor..];
        let word = rest[..rest.len().min(LITERAL_REACH)]
            .split(|byte| !byte.is_ascii_alphanumeric() && !b"+-.".contains(byte))
            .filter_map(|word| str::from_utf8(word).ok())
            .find(|word| !word.is_empty() && is_it(word));
        let mut node = Node::default();
        if let Some(word) = word {
            node.offset = self.offset_of(word);
            node.literal = Span::new(self.cursor - word.len(), word.len());
        }
        (value, node)
    }

    fn number(&mut self, value: Value) -> Built {
        let number = value.as_f64();
        self.literal(value, |word| {
            word.parse().ok() == number || word.starts_with("0x") || word.starts_with("0o")
        })
    }

    fn spend<E: Error>(&mut self, values: usize) -> Result<(), E> {
        let left = self.budget.checked_sub(values);
        self.budget = left.ok_or_else(|| E::custom(limits::too_expanded("YAML aliases")))?;
        Ok(())
    }

    fn warn(&mut self, keys: &[&str], message: String) {
        let path = self.path.iter().map(|step| match step {
            Step::Key(key) => key.to_string(),
            Step::Index(index) => index.to_string(),
        });
        let keys = path.chain(keys.iter().map(ToString::to_string)).collect();
        self.tree.warnings.push((keys, message));
    }

    /// Settles a key that `parent` already has. The later value wins, as in most readers, unless
    /// that would lose whole operations, schemas or properties.
    fn repeat(&mut self, parent: (&mut Map<String, Value>, &mut Node), key: &str, later: Built) {
        let (members, node) = parent;
        let (value, mut child) = later;
        let outline = &self.tree.outline;
        let earlier = (node.children.iter()).rposition(|child| outline.key(child) == key);
        let earlier = earlier.map(|index| node.children.swap_remove(index));
        let collections = [
            "paths",
            "webhooks",
            "components",
            "schemas",
            "definitions",
            "properties",
            "responses",
        ];
        let is_collection = key.starts_with('/') || collections.contains(&key);
        let assumed = match (&mut members[key], value) {
            (Value::Object(first), Value::Object(second)) if is_collection => {
                let earlier = earlier.unwrap_or_default().children;
                let mut nodes = std::mem::replace(&mut child.children, earlier);
                self.path.push(Step::Key(key.to_owned().into()));
                for (key, value) in second {
                    let node = self.take_node(&mut nodes, &key);
                    self.insert((first, &mut child), key, (value, node));
                }
                self.path.pop();
                self.sort(&mut child);
                "using the members of both"
            }
            (first, second) => {
                *first = second;
                "using the later one"
            }
        };
        node.children.push(child);
        self.warn(&[key], format!("the key `{key}` is given twice; {assumed}"));
    }

    fn insert(&mut self, parent: (&mut Map<String, Value>, &mut Node), key: String, new: Built) {
        match parent.0.entry(key) {
            serde_json::map::Entry::Vacant(slot) => {
                slot.insert(new.0);
                parent.1.children.push(new.1);
            }
            serde_json::map::Entry::Occupied(slot) => {
                let key = slot.key().clone();
                self.repeat(parent, &key, new);
            }
        }
    }

    /// Takes the node of `key` out of a sorted list, which stays searchable.
    fn take_node(&self, nodes: &mut [Node], key: &str) -> Node {
        let found = nodes.binary_search_by(|node| self.tree.outline.key(node).cmp(key));
        found.map_or_else(
            |_| Node::default(),
            |index| {
                let node = std::mem::take(&mut nodes[index]);
                nodes[index].key = node.key;
                node
            },
        )
    }

    fn sort(&self, node: &mut Node) {
        let outline = &self.tree.outline;
        (node.children).sort_unstable_by(|a, b| outline.key(a).cmp(outline.key(b)));
    }

    /// Applies YAML's `<<`: the merged members stand where it stood, and the mapping's own win.
    fn merge<E: Error>(
        &self,
        (members, node): (&mut Map<String, Value>, &mut Node),
        position: usize,
        (source, source_node): Built,
    ) -> Result<(), E> {
        let sources = match source {
            Value::Array(list) => list.into_iter().zip(source_node.children).collect(),
            one => vec![(one, source_node)],
        };
        let mut merged = Map::new();
        for (source, mut source_node) in sources {
            let Value::Object(source) = source else {
                return Err(E::custom("`<<` takes a mapping or a list of mappings"));
            };
            for (key, value) in source {
                if !members.contains_key(&key) && !merged.contains_key(&key) {
                    (node.children).push(self.take_node(&mut source_node.children, &key));
                    merged.insert(key, value);
                }
            }
        }
        let mut own = std::mem::take(members).into_iter();
        members.extend(own.by_ref().take(position));
        members.extend(merged.into_iter().chain(own));
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for &mut Builder<'de> {
    type Value = Built;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<Built, D::Error> {
        if self.path.len() > limits::DEPTH {
            return Err(Error::custom(limits::too_deep()));
        }
        self.spend(1)?;
        parser.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Builder<'de> {
    type Value = Built;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E>(self) -> Result<Built, E> {
        Ok(Built::default())
    }

    fn visit_none<E>(self) -> Result<Built, E> {
        Ok(Built::default())
    }

    fn visit_bool<E>(self, value: bool) -> Result<Built, E> {
        let name = if value { "true" } else { "false" };
        Ok(self.literal(value.into(), |word| word.eq_ignore_ascii_case(name)))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Built, E> {
        Ok(self.number(value.into()))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Built, E> {
        Ok(self.number(value.into()))
    }

    // Past 64 bits an integer becomes a float, as it does in serde_json.
    fn visit_i128<E: Error>(self, value: i128) -> Result<Built, E> {
        self.visit_f64(value as f64)
    }

    fn visit_u128<E: Error>(self, value: u128) -> Result<Built, E> {
        self.visit_f64(value as f64)
    }

    fn visit_f64<E>(self, value: f64) -> Result<Built, E> {
        Ok(match serde_json::Number::from_f64(value) {
            Some(number) => self.number(number.into()),
            // JSON has no `.inf`. As text it draws a warning wherever a number is needed.
            None => (value.to_string().into(), Node::default()),
        })
    }

    fn visit_str<E: Error>(self, value: &str) -> Result<Built, E> {
        // Or aliases of one long string could fill the memory within the budget.
        self.spend(value.len() / 64)?;
        let node = Node {
            offset: self.offset_of(value),
            ..Node::default()
        };
        Ok((value.into(), node))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Built, A::Error> {
        let (mut values, mut children) = (Vec::new(), Vec::new());
        loop {
            self.path.push(Step::Index(values.len()));
            let element = list.next_element_seed(&mut *self)?;
            self.path.pop();
            let Some((value, child)) = element else { break };
            values.push(value);
            children.push(child);
        }
        let node = Node {
            offset: children.first().and_then(|child: &Node| child.offset),
            is_list: true,
            children,
            ..Node::default()
        };
        Ok((Value::Array(values), node))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Built, A::Error> {
        let (mut members, mut node) = (Map::new(), Node::default());
        let mut merges = Vec::new();
        while let Some(key) = map.next_key_seed(Key)? {
            self.spend(key.len() / 64)?;
            let offset = self.offset_of(&key);
            self.path.push(Step::Key(key.clone()));
            let (value, mut child) = map.next_value_seed(&mut *self)?;
            self.path.pop();
            child.offset = offset.or(child.offset);
            node.offset = node.offset.or(child.offset);
            let is_bare = |offset: u32| self.text[offset as usize..].starts_with('<');
            if self.is_yaml && key == "<<" && offset.is_some_and(is_bare) {
                merges.push((members.len(), (value, child)));
                continue;
            }
            child.key = Span::new(self.tree.outline.keys.len(), key.len());
            self.tree.outline.keys.push_str(&key);
            self.insert((&mut members, &mut node), key.into_owned(), (value, child));
        }
        for (position, source) in merges.into_iter().rev() {
            self.merge((&mut members, &mut node), position, source)?;
        }
        self.sort(&mut node);
        Ok((Value::Object(members), node))
    }

    /// A value with a YAML tag of the author's own, such as `!include`.
    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<Built, A::Error> {
        let (tag, value) = tagged.variant_seed(Key)?;
        self.warn(
            &[],
            format!("the YAML tag `!{tag}` is unknown; reading the value without it"),
        );
        value.newtype_variant_seed(self)
    }
}

/// A key as it is written, so that an unquoted `200` or `1.10` is text.
struct Key;

impl<'de> DeserializeSeed<'de> for Key {
    type Value = Cow<'de, str>;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<Self::Value, D::Error> {
        parser.deserialize_str(self)
    }
}

impl<'de> Visitor<'de> for Key {
    type Value = Cow<'de, str>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key (quote text that starts with `{` or `[`)")
    }

    fn visit_borrowed_str<E>(self, key: &'de str) -> Result<Self::Value, E> {
        Ok(key.into())
    }

    fn visit_str<E>(self, key: &str) -> Result<Self::Value, E> {
        Ok(key.to_owned().into())
    }
}
