//! The one writer: any [`Wire`] value to a [`Node`].

use std::borrow::Cow;

use rust_decimal::Decimal;

use super::tag::Path;
use super::{Arm, Fault, Field, Node, Shape, UnionShape, View, Wire, decimal, limit, time};

/// By default, writes a value whole and unchecked, as for storage.
#[derive(Default)]
pub struct Writer {
    sending: bool,
    check_limits: bool,
    /// The sensitive text that was sent, so that a reply which echoes it can be scrubbed.
    pub secrets: Vec<String>,
}

impl Writer {
    pub fn for_request(check_limits: bool) -> Self {
        Self {
            sending: true,
            check_limits,
            ..Self::default()
        }
    }

    pub fn write(&mut self, value: &dyn Wire, field: &Field) -> Result<Node, Fault> {
        self.write_view(value.view(), field)
    }

    fn write_view(&mut self, view: View<'_>, field: &Field) -> Result<Node, Fault> {
        if self.check_limits {
            limit::check(field.limits, &view)?;
        }
        let node = match view {
            View::Absent | View::Null => return Ok(Node::Null),
            View::Present(_, value) => return self.write(value, field),
            View::Wrapper(inner, value) => self.write(value, inner)?,
            View::Bool(flag) => Node::Bool(flag),
            View::Integer(integer) => Node::Integer(integer),
            View::Float(float) if float.is_finite() => Node::Float(float),
            View::Float(_) => return Err(Fault::new("must be a finite number")),
            View::Decimal(value) => self.decimal(value, field)?,
            View::Text(text) => Node::Text(text.to_owned()),
            View::Timestamp(value) => {
                time::write(value, field.time, self.sending && field.whole_seconds)
            }
            View::Date(date) => Node::Text(date.to_string()),
            View::Bytes(bytes) => {
                Node::List(bytes.iter().map(|&b| Node::Integer(b.into())).collect())
            }
            View::File(file) => Node::File(file.clone()),
            View::Json(json) => json.into(),
            View::List(items) => self.list(&items, field)?,
            View::Map(entries) => Node::Object(self.members(&entries, field)?),
            View::Object(shape, values) => self.object(shape, &values)?,
            View::Union(shape, arm, value) => match shape.arm(arm) {
                Some(arm) => self.arm(shape, arm, value)?,
                None => self.write(value, &Field::PLAIN)?,
            },
        };
        if self.sending && field.sensitive {
            self.remember(&node);
        }
        Ok(match node {
            Node::Bool(_) | Node::Integer(_) | Node::Float(_) | Node::Decimal(_)
                if field.quoted =>
            {
                Node::Text(node.to_text().into_owned())
            }
            node => node,
        })
    }

    fn decimal(&self, value: Decimal, field: &Field) -> Result<Node, Fault> {
        if field.quoted || decimal::fits_json_number(value) {
            Ok(Node::Decimal(value))
        } else if self.sending {
            Err(Fault::new(format!(
                "has more than {} significant digits, which a JSON number may not keep",
                decimal::EXACT_DIGITS
            )))
        } else if decimal::survives_as_number(value) {
            // Whatever was read can be stored, in a form that reads back the same.
            Ok(Node::Decimal(value))
        } else {
            Ok(Node::Text(value.to_string()))
        }
    }

    fn list(&mut self, items: &[&dyn Wire], field: &Field) -> Result<Node, Fault> {
        let element = element_of(field);
        let mut nodes = Vec::with_capacity(items.len());
        for (index, item) in items.iter().enumerate() {
            nodes.push(
                self.write(*item, &element)
                    .map_err(|fault| fault.at(index))?,
            );
        }
        Ok(Node::List(nodes))
    }

    fn members(
        &mut self,
        entries: &[(&str, &dyn Wire)],
        field: &Field,
    ) -> Result<Vec<(Cow<'static, str>, Node)>, Fault> {
        let element = element_of(field);
        let mut members = Vec::with_capacity(entries.len());
        for &(key, value) in entries {
            let node = self
                .write(value, &element)
                .map_err(|fault| fault.under(key))?;
            members.push((key.to_owned().into(), node));
        }
        Ok(members)
    }

    fn object(&mut self, shape: &Shape, values: &[&dyn Wire]) -> Result<Node, Fault> {
        let mut members = Vec::with_capacity(values.len());
        for (field, value) in shape.fields.iter().zip(values) {
            let view = value.view();
            let unset = matches!(view, View::Absent) && !field.required;
            if unset || (self.sending && field.read_only) {
                continue;
            }
            let node = self
                .write_view(view, field)
                .map_err(|fault| fault.under(field.name))?;
            members.push((field.name.into(), node));
        }
        if let Some(rest) = &shape.rest
            && let Some(View::Map(entries)) = values.last().map(|map| map.view())
        {
            if let Some((key, _)) = entries
                .iter()
                .find(|(key, _)| shape.position(key).is_some())
            {
                return Err(
                    Fault::new("is a declared field, so it cannot be an extra one").under(key),
                );
            }
            members.extend(self.members(&entries, rest)?);
        }
        Ok(Node::Object(members))
    }

    fn arm(&mut self, shape: &UnionShape, arm: &Arm, value: &dyn Wire) -> Result<Node, Fault> {
        let written = self.write(value, &arm.field);
        let mut node = written.map_err(|fault| fault.under(arm.field.name))?;
        if let Some(key) = arm.key() {
            node = Node::Object(vec![(key.into(), node)]);
        }
        for (path, text) in arm
            .tags
            .first()
            .into_iter()
            .flat_map(|tag| shape.tag_parts(tag))
        {
            if self.sending || !matches!(path, [key] if declares(value, key)) {
                add_if_missing(&mut node, path, text);
            }
        }
        Ok(node)
    }

    fn remember(&mut self, node: &Node) {
        match node {
            Node::List(items) => items.iter().for_each(|item| self.remember(item)),
            Node::Object(members) => members.iter().for_each(|(_, value)| self.remember(value)),
            Node::Null | Node::Bool(_) | Node::File(_) => {}
            scalar => self.secrets.push(scalar.to_text().into_owned()),
        }
    }
}

fn element_of(field: &Field) -> Field {
    field.limits(limit::for_elements(field.limits))
}

fn add_if_missing(node: &mut Node, path: Path, text: &str) {
    let (Node::Object(members), [key, rest @ ..]) = (node, path) else {
        return;
    };
    let found = members.iter().position(|(name, _)| name == key);
    if found.is_none() {
        let new = match rest {
            [] => Node::Text(text.to_owned()),
            _ => Node::Object(Vec::new()),
        };
        members.insert(0, ((*key).into(), new));
    }
    add_if_missing(&mut members[found.unwrap_or(0)].1, rest, text);
}

fn declares(value: &dyn Wire, key: &str) -> bool {
    matches!(value.view(), View::Object(shape, _) if shape.position(key).is_some())
}
