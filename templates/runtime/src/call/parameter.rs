//! Parameters as text, in each of OpenAPI's styles.

use std::borrow::Cow;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::wire::{Fault, Field, Node, Style};

/// Everything but RFC 3986's unreserved characters.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'~');

/// `allowReserved` lets through the reserved characters that cannot change a query's structure.
const ESCAPED_UNLESS_RESERVED: &AsciiSet = &ESCAPED
    .remove(b':')
    .remove(b'/')
    .remove(b'?')
    .remove(b'@')
    .remove(b'!')
    .remove(b'$')
    .remove(b'(')
    .remove(b')')
    .remove(b'*')
    .remove(b',')
    .remove(b';')
    .remove(b'[')
    .remove(b']');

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
        let set = if self.allow_reserved {
            ESCAPED_UNLESS_RESERVED
        } else {
            ESCAPED
        };
        Pairs { pairs, set }.push(&self.name, &self.value, self.style);
    }

    /// The text of a header, or of a path argument if `escape` percent-encodes.
    pub fn to_text(&self, escape: fn(&str) -> String) -> String {
        let (name, value) = (escape(&self.name), &self.value);
        let joined = |within, between| join(value, within, between, &escape);
        match self.style {
            Style::Json => escape(&value.to_json()),
            Style::Exploded => joined("=", ","),
            Style::Label => format!(".{}", joined(",", ",")),
            Style::LabelExploded => format!(".{}", joined("=", ".")),
            Style::Matrix => format!(";{name}={}", joined(",", ",")),
            Style::MatrixExploded if matches!(value, Node::Object(_)) => {
                format!(";{}", joined("=", ";"))
            }
            Style::MatrixExploded => format!(";{name}={}", joined("=", &format!(";{name}="))),
            Style::Commas | Style::Spaces | Style::Pipes | Style::Brackets => joined(",", ","),
        }
    }
}

pub fn escape(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).to_string()
}

/// Adds the pairs of one field of a form body.
pub fn push_form_field(pairs: &mut Vec<String>, name: &str, value: &Node, style: Option<Style>) {
    let is_flat = match value {
        Node::List(items) => items.iter().all(Node::is_scalar),
        value => value.is_scalar(),
    };
    let style = style.unwrap_or(if is_flat {
        Style::Exploded
    } else {
        Style::Brackets
    });
    Pairs {
        pairs,
        set: ESCAPED,
    }
    .push(name, value, style);
}

struct Pairs<'a> {
    pairs: &'a mut Vec<String>,
    set: &'static AsciiSet,
}

impl Pairs<'_> {
    fn push(&mut self, name: &str, value: &Node, style: Style) {
        let set = self.set;
        let encode = move |text: &str| utf8_percent_encode(text, set).to_string();
        let text = match (style, value) {
            (Style::Json, _) => encode(&value.to_json()),
            (Style::Exploded, Node::List(items)) => {
                return items.iter().for_each(|item| self.push_nested(name, item));
            }
            (Style::Exploded, Node::Object(members)) => {
                return members
                    .iter()
                    .for_each(|(key, member)| self.push(key, member, flat_or_nested(member)));
            }
            (Style::Brackets, Node::List(items)) if !items.is_empty() => {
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
            (Style::Spaces, _) => join(value, "%20", "%20", &encode),
            (Style::Pipes, _) => join(value, "%7C", "%7C", &encode),
            _ => join(value, ",", ",", &encode),
        };
        self.pairs.push(format!("{}={text}", escape(name)));
    }

    fn push_nested(&mut self, name: &str, value: &Node) {
        self.push(name, value, Style::Brackets);
    }
}

/// An object inside an exploded one keeps its name, which flattening would lose.
fn flat_or_nested(member: &Node) -> Style {
    match member {
        Node::Object(_) => Style::Brackets,
        _ => Style::Exploded,
    }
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

/// Puts the path arguments into a route. None may leave its segment or make it vanish.
pub fn fill_route<'a>(route: &'a str, arguments: &[Argument]) -> Result<Cow<'a, str>, Fault> {
    let mut path = Cow::from(route);
    for argument in arguments
        .iter()
        .filter(|argument| argument.place == Place::Path)
    {
        let text = argument.to_text(escape);
        if matches!(&*argument.value.to_text(), "" | "." | "..")
            || matches!(&*text, "" | "." | "..")
        {
            return Err(Fault::new("must not be empty, `.` or `..`").under(&argument.name));
        }
        path = path
            .replace(&format!("{{{}}}", argument.name), &text)
            .into();
    }
    Ok(path)
}

/// Keeps a raw request under the base URL, where the credentials belong.
pub fn check_raw_path(path: &str) -> Result<(), Fault> {
    let before_query = path.split('?').next().unwrap_or_default();
    let is_dots = |segment| {
        matches!(
            &*percent_decode_str(segment).decode_utf8_lossy(),
            "." | ".."
        )
    };
    if !path.starts_with('/') {
        Err(Fault::new("the path must start with `/`"))
    } else if path.contains(['#', '\\']) || path.contains(char::is_control) || path.ends_with(' ') {
        Err(Fault::new(
            "the path must not hold `#`, `\\` or a control character, or end in a space",
        ))
    } else if before_query.split('/').any(is_dots) {
        Err(Fault::new("the path must not have a `.` or `..` segment"))
    } else {
        Ok(())
    }
}
