//! Parameters as text, in each of OpenAPI's styles.

use std::borrow::Cow;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use crate::api::FieldEncoding;
use crate::wire::{Fault, Field, Node, Style};

/// Everything but RFC 3986's unreserved characters.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'~');

/// What `allowReserved` lets through: the reserved characters that cannot end a value there.
const RESERVED_IN_QUERY: &str = ":/?@!$()*,;[]";
const RESERVED_IN_PATH: &str = ":@!$&'()*+,;=";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Path,
    Query,
    Header,
    Cookie,
}

#[derive(Clone)]
pub struct Argument {
    pub place: Place,
    pub name: Cow<'static, str>,
    pub value: Node,
    style: Style,
    allow_reserved: bool,
}

impl Argument {
    pub fn new(place: Place, field: &Field, value: Node) -> Self {
        Self {
            place,
            name: field.name.into(),
            value,
            style: field.style.unwrap_or(match place {
                Place::Path | Place::Header => Style::Commas,
                Place::Query | Place::Cookie => Style::Exploded,
            }),
            allow_reserved: field.allow_reserved,
        }
    }

    /// Adds the percent-encoded `name=value` pairs of a query parameter or a cookie.
    pub fn push_pairs(&self, pairs: &mut Vec<String>) {
        // RFC 6570 leaves an empty list or object out. JSON has a way to write one.
        if is_empty(&self.value) && !matches!(self.style, Style::Json) {
            return;
        }
        let allow_reserved = self.allow_reserved;
        let mut pairs = Pairs {
            pairs,
            allow_reserved,
        };
        pairs.push(&self.name, &self.value, self.style);
    }

    pub fn to_header(&self) -> String {
        self.to_text(&str::to_owned)
    }

    /// What stands for `{name}` in a route's path.
    pub fn to_segment(&self) -> String {
        let reserved = self.allow_reserved.then_some(RESERVED_IN_PATH);
        self.to_text(&|text| expand(text, reserved))
    }

    /// What stands for `{name}` in a route's own query.
    pub fn to_query_value(&self) -> String {
        let reserved = self.allow_reserved.then_some(RESERVED_IN_QUERY);
        self.to_text(&|text| expand(text, reserved))
    }

    fn to_text(&self, escape: &dyn Fn(&str) -> String) -> String {
        let (name, value) = (escape(&self.name), &self.value);
        let joined = |within, between| join(value, within, between, escape);
        let matrix = |name: &str, text: String| match text.as_str() {
            "" => format!(";{name}"),
            _ => format!(";{name}={text}"),
        };
        match (self.style, value) {
            (Style::Json, _) => escape(&value.to_json()),
            _ if is_empty(value) => String::new(),
            (Style::Exploded, _) => joined("=", ","),
            (Style::Label, _) => format!(".{}", joined(",", ",")),
            (Style::LabelExploded, _) => format!(".{}", joined("=", ".")),
            (Style::MatrixExploded, Node::Object(members)) => (members.iter())
                .map(|(key, member)| matrix(&escape(key), escape(&member.to_text())))
                .collect(),
            (Style::MatrixExploded, Node::List(items)) => (items.iter())
                .map(|item| matrix(&name, escape(&item.to_text())))
                .collect(),
            (Style::Matrix | Style::MatrixExploded, _) => matrix(&name, joined(",", ",")),
            (style, _) => {
                let delimiter = if delimiter(style) == "," {
                    ",".into()
                } else {
                    escape(delimiter(style))
                };
                join(value, &delimiter, &delimiter, escape)
            }
        }
    }
}

fn is_empty(value: &Node) -> bool {
    match value {
        Node::List(items) => items.is_empty(),
        Node::Object(members) => members.is_empty(),
        _ => false,
    }
}

fn is_flat(value: &Node) -> bool {
    match value {
        Node::List(items) => items.iter().all(Node::is_scalar),
        value => value.is_scalar(),
    }
}

pub fn escape(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).to_string()
}

/// RFC 6570's simple expansion, or its reserved one, which also keeps what is already encoded.
fn expand(text: &str, reserved: Option<&str>) -> String {
    let Some(reserved) = reserved else {
        return escape(text);
    };
    let mut expanded = String::with_capacity(text.len());
    for (index, c) in text.char_indices() {
        let next = text.as_bytes().get(index + 1..index + 3);
        let is_triplet = c == '%' && next.is_some_and(|it| it.iter().all(u8::is_ascii_hexdigit));
        if is_triplet || reserved.contains(c) {
            expanded.push(c);
        } else {
            expanded.extend(utf8_percent_encode(c.encode_utf8(&mut [0; 4]), ESCAPED));
        }
    }
    expanded
}

/// Adds the pairs of one field of a form body.
pub fn push_form_field(
    pairs: &mut Vec<String>,
    name: &str,
    value: &Node,
    encoding: &FieldEncoding,
) {
    let allow_reserved = encoding.allow_reserved;
    let mut pairs = Pairs {
        pairs,
        allow_reserved,
    };
    pairs.push(name, value, encoding.style.unwrap_or(usual_style(value)));
}

/// Repeated names serve a list of scalars. Anything deeper needs brackets to keep its shape.
fn usual_style(value: &Node) -> Style {
    if is_flat(value) {
        Style::Exploded
    } else {
        Style::Brackets
    }
}

struct Pairs<'a> {
    pairs: &'a mut Vec<String>,
    allow_reserved: bool,
}

impl Pairs<'_> {
    fn push(&mut self, name: &str, value: &Node, style: Style) {
        let reserved = self.allow_reserved.then_some(RESERVED_IN_QUERY);
        let encode = move |text: &str| expand(text, reserved);
        let text = match (style, value) {
            (Style::Json, _) => escape(&value.to_json()),
            (Style::Exploded, Node::List(items)) if is_flat(value) => {
                return items.iter().for_each(|item| self.push_nested(name, item));
            }
            (Style::Exploded, Node::Object(members)) => {
                return members
                    .iter()
                    .for_each(|(key, member)| self.push(key, member, usual_style(member)));
            }
            (Style::Brackets | Style::Exploded, Node::List(items)) if !items.is_empty() => {
                return items
                    .iter()
                    .enumerate()
                    .for_each(|(index, item)| self.push_nested(&format!("{name}[{index}]"), item));
            }
            (Style::Brackets, Node::Object(members)) if !members.is_empty() => {
                return members
                    .iter()
                    .for_each(|(key, member)| self.push_nested(&format!("{name}[{key}]"), member));
            }
            _ => {
                let delimiter = expand(delimiter(style), Some(","));
                join(value, &delimiter, &delimiter, &encode)
            }
        };
        self.pairs.push(format!("{}={text}", escape(name)));
    }

    fn push_nested(&mut self, name: &str, value: &Node) {
        self.push(name, value, Style::Brackets);
    }
}

fn delimiter(style: Style) -> &'static str {
    match style {
        Style::Spaces => " ",
        Style::Tabs => "\t",
        Style::Pipes => "|",
        _ => ",",
    }
}

/// A value as the text of one multipart part, in which nothing is percent-encoded.
pub fn delimited(value: &Node, style: Style) -> Result<String, Fault> {
    let delimiter = delimiter(style);
    refuse_inside(value, delimiter)?;
    Ok(join(value, delimiter, delimiter, &str::to_owned))
}

/// Percent-encoding tells a comma in an item from one between two. Other delimiters are encoded too.
pub fn check_delimiter(value: &Node, style: Option<Style>) -> Result<(), Fault> {
    match style {
        Some(style @ (Style::Spaces | Style::Tabs | Style::Pipes)) => {
            refuse_inside(value, delimiter(style))
        }
        _ => Ok(()),
    }
}

fn refuse_inside(value: &Node, delimiter: &str) -> Result<(), Fault> {
    let holds = |item: &Node| item.to_text().contains(delimiter);
    let is_split = match value {
        Node::List(items) => items.iter().any(holds),
        Node::Object(members) => {
            (members.iter()).any(|(key, member)| key.contains(delimiter) || holds(member))
        }
        _ => false,
    };
    if is_split {
        let message =
            format!("an item holds the delimiter {delimiter:?}, so it would arrive as two");
        return Err(Fault::new(message));
    }
    Ok(())
}

/// A value on one line: `within` parts a key from its value, and `between` one entry from the next.
fn join(value: &Node, within: &str, between: &str, escape: &dyn Fn(&str) -> String) -> String {
    let entries: Vec<_> = match value {
        Node::List(items) => items.iter().map(|item| escape(&item.to_text())).collect(),
        Node::Object(members) => members
            .iter()
            .map(|(key, member)| [escape(key), escape(&member.to_text())].join(within))
            .collect(),
        scalar => return escape(&scalar.to_text()),
    };
    entries.join(between)
}
