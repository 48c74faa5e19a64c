//! A form's fields as JSON. Only the body's type can tell a list of one from a scalar.

use std::collections::BTreeMap;

use percent_encoding::percent_decode_str;
use serde_json::Value;

use crate::api::FieldEncoding;
use crate::wire::{Shape, Slot, Style, Wire};

pub type Styles = &'static [FieldEncoding];

/// What was sent under one name: values, or members in brackets.
#[derive(Clone, Default)]
pub struct Fields {
    values: Vec<Value>,
    members: BTreeMap<String, Fields>,
}

pub fn parse(body: &[u8], styles: Styles) -> Fields {
    let mut fields = Fields::default();
    for pair in String::from_utf8_lossy(body).split_terminator('&') {
        let (name, text) = pair.split_once('=').unwrap_or((pair, ""));
        let name = decode(name);
        let values = &mut fields.at(&name).values;
        match style_of(styles, &name) {
            Some(Style::Json) => {
                let text = decode(text);
                values.push(serde_json::from_str(&text).unwrap_or(Value::String(text)));
            }
            // Split before decoding, while a comma inside a value is still escaped.
            Some(Style::Commas) => values.extend(text.split(',').map(|item| decode(item).into())),
            _ => values.push(decode(text).into()),
        }
    }
    fields
}

fn decode(text: &str) -> String {
    let text = text.replace('+', " ");
    percent_decode_str(&text).decode_utf8_lossy().into_owned()
}

fn style_of(styles: Styles, name: &str) -> Option<Style> {
    FieldEncoding::find(styles, name).style
}

impl Fields {
    pub fn push(&mut self, name: &str, value: Value) {
        self.at(name).values.push(value);
    }

    /// The place for a name such as `items[0][price]`.
    fn at(&mut self, name: &str) -> &mut Self {
        let name = name.strip_suffix("[]").unwrap_or(name);
        name.split('[').fold(self, |fields, key| {
            let key = key.strip_suffix(']').unwrap_or(key);
            fields.members.entry(key.to_owned()).or_default()
        })
    }

    /// The JSON that reads as the type of `probe`. `styles` are those of its fields.
    pub fn typed(&self, probe: &mut dyn Wire, styles: Styles) -> Value {
        self.styled(probe, None, styles)
    }

    fn styled(&self, probe: &mut dyn Wire, style: Option<Style>, styles: Styles) -> Value {
        match probe.slot() {
            Slot::Optional(inner) => self.styled(inner.insert_blank(), style, styles),
            Slot::Wrapper(_, inner) => self.styled(inner, style, styles),
            Slot::List(list) => match self.items() {
                Some(items) => items
                    .map(|item| item.typed(list.push_blank(), &[]))
                    .collect(),
                None => self.joined_items(style).into(),
            },
            Slot::Object(shape, mut probes) if self.values.is_empty() => {
                self.object(shape, &mut probes, styles)
            }
            Slot::Map(map) if self.values.is_empty() => (self.members.iter())
                .map(|(key, member)| (key, member.typed(map.insert_blank(key), &[])))
                .collect(),
            Slot::Object(..) | Slot::Map(_) => match self.joined_items(style).as_slice() {
                [whole] => whole.clone(),
                items => (items.chunks_exact(2))
                    .map(|pair| (pair[0].as_str().unwrap_or_default(), pair[1].clone()))
                    .collect(),
            },
            _ => self.untyped(),
        }
    }

    fn object(&self, shape: &Shape, probes: &mut [&mut dyn Wire], styles: Styles) -> Value {
        let mut undeclared = self.clone();
        (undeclared.members).retain(|key, _| shape.position(key).is_none());
        let mut json: serde_json::Map<_, _> = (undeclared.members.iter())
            .map(|(key, member)| (key.clone(), member.untyped()))
            .collect();
        for (field, probe) in shape.fields.iter().zip(probes) {
            let style = style_of(styles, field.name);
            let value = match self.members.get(field.name) {
                Some(member) => member.styled(*probe, style, &[]),
                // An exploded object has no name of its own: its members stand beside the others.
                None if style == Some(Style::Exploded)
                    && !undeclared.members.is_empty()
                    && has_members(*probe) =>
                {
                    undeclared.typed(*probe, &[])
                }
                None => continue,
            };
            json.insert(field.name.to_owned(), value);
        }
        json.into()
    }

    pub fn untyped(&self) -> Value {
        match (self.items(), self.values.as_slice()) {
            (Some(items), _) => items.map(Self::untyped).collect(),
            (None, []) => (self.members.iter())
                .map(|(key, member)| (key, member.untyped()))
                .collect(),
            (None, [value]) => value.clone(),
            (None, values) => values.into(),
        }
    }

    /// The members in order, if they are numbered from 0.
    fn items(&self) -> Option<impl Iterator<Item = &Self>> {
        let numbered = (0..self.members.len()).map(|index| self.members.get(&index.to_string()));
        let items: Vec<_> = numbered.collect::<Option<_>>()?;
        (!items.is_empty()).then(|| items.into_iter())
    }

    /// The items of a list that was sent as repeated fields or as one.
    fn joined_items(&self, style: Option<Style>) -> Vec<Value> {
        let split = |text: &str, at| text.split(at).map(Value::from).collect();
        match (self.values.as_slice(), style) {
            ([Value::Array(items)], _) => items.clone(),
            ([Value::String(text)], _) if text.is_empty() => Vec::new(),
            ([Value::String(text)], Some(Style::Spaces)) => split(text, ' '),
            ([Value::String(text)], Some(Style::Tabs)) => split(text, '\t'),
            ([Value::String(text)], Some(Style::Pipes)) => split(text, '|'),
            (values, _) => values.to_vec(),
        }
    }
}

fn has_members(probe: &mut dyn Wire) -> bool {
    match probe.slot() {
        Slot::Optional(inner) => has_members(inner.insert_blank()),
        Slot::Wrapper(_, inner) => has_members(inner),
        slot => matches!(slot, Slot::Object(..) | Slot::Map(_)),
    }
}
