//! One schema's own keywords, in one shape whichever way openapiv3 sorted them.

use std::rc::Rc;

use indexmap::IndexMap;
use openapiv3::{
    AdditionalProperties, Discriminator, ReferenceOr, Schema, SchemaKind, Type,
    VariantOrUnknownOrEmpty,
};
use serde::Serialize;
use serde_json::Value;

use super::facts::Facts;
use crate::diagnostic::Pointer;
use crate::lower::names;
use crate::lower::report::Report;
use crate::model::Limit;
use crate::vocabulary::{Format, JsonType};

/// A schema where it stands in the document.
#[derive(Clone)]
pub struct Part<'a> {
    pub source: PartSource<'a>,
    pub at: Pointer,
    /// The name that a type made for it would get: its owner's, then its own key.
    pub name: String,
}

#[derive(Clone)]
pub enum PartSource<'a> {
    /// A key of `components.schemas`.
    Named(String),
    Inline(&'a Schema),
    /// Keywords that stand nowhere by themselves, such as what the arms of a union have in common.
    Merged(Rc<Keywords<'a>>),
}

impl<'a> Part<'a> {
    pub fn new<S: AsSchema>(schema: &'a ReferenceOr<S>, at: Pointer, name: String) -> Self {
        let source = match schema {
            ReferenceOr::Reference { reference } => PartSource::Named(component_key(reference)),
            ReferenceOr::Item(schema) => PartSource::Inline(schema.as_schema()),
        };
        Self { source, at, name }
    }
}

/// openapiv3 boxes some schemas and not others.
pub trait AsSchema {
    fn as_schema(&self) -> &Schema;
}

impl AsSchema for Schema {
    fn as_schema(&self) -> &Schema {
        self
    }
}

impl AsSchema for Box<Schema> {
    fn as_schema(&self) -> &Schema {
        self
    }
}

/// The component that a reference names. `read` leaves no other kind of reference.
pub fn component_key(reference: &str) -> String {
    Pointer::unescape(reference.rsplit('/').next().unwrap_or_default())
}

/// A `oneOf` or an `anyOf`.
#[derive(Clone)]
pub struct Choice<'a> {
    pub arms: Vec<Part<'a>>,
    /// Whether the arms are the schemas that extend this one, which do not inherit the choice.
    pub of_subtypes: bool,
}

/// What one schema says, or several that all apply.
#[derive(Clone, Default)]
pub struct Keywords<'a> {
    pub ty: Option<JsonType>,
    pub format: Option<Format>,
    /// The enum's values, without null.
    pub values: Vec<Value>,
    /// Whether the spec also allows values that it does not list.
    pub is_open: bool,
    pub limits: Vec<Limit>,
    /// Each property with every schema that describes it.
    pub properties: IndexMap<&'a str, Vec<Part<'a>>>,
    pub required: Vec<&'a str>,
    /// `additionalProperties`, if it is true (no parts) or a schema.
    pub rest: Option<Vec<Part<'a>>>,
    pub closed: bool,
    pub items: Vec<Part<'a>>,
    pub choices: Vec<Choice<'a>>,
    pub discriminator: Option<&'a Discriminator>,
    pub facts: Facts<'a>,
}

impl<'a> Keywords<'a> {
    /// A schema's own keywords, and its `allOf` parts.
    pub fn own(schema: &'a Schema, part: &Part<'a>, report: &mut Report) -> (Self, Vec<Part<'a>>) {
        let mut own = Self {
            discriminator: schema.schema_data.discriminator.as_ref(),
            facts: Facts::of(schema, &part.at, report),
            ..Self::default()
        };
        let list = |key: &str, schemas: &'a [ReferenceOr<Schema>]| -> Vec<_> {
            let parts = schemas.iter().enumerate();
            parts
                .map(|(index, schema)| {
                    Part::new(schema, part.at.join(key).join(index), part.name.clone())
                })
                .collect()
        };
        let mut all_of = Vec::new();
        match &schema.schema_kind {
            SchemaKind::Type(ty) => own.read_typed(ty, part),
            SchemaKind::OneOf { one_of } => own.add_choice(list("oneOf", one_of)),
            SchemaKind::AnyOf { any_of } => own.add_choice(list("anyOf", any_of)),
            SchemaKind::AllOf { all_of: parts } => all_of = list("allOf", parts),
            SchemaKind::Not { .. } => {}
            SchemaKind::Any(any) => {
                own.ty = any.typ.as_deref().and_then(JsonType::named);
                own.format = any.format.as_deref().map(Format::of);
                own.set_values(
                    any.enumeration
                        .iter()
                        .map(|value| Some(value.clone()).filter(|v| !v.is_null())),
                );
                own.add_lengths(any.min_length, any.max_length);
                own.add_range(
                    any.minimum,
                    any.exclusive_minimum == Some(true),
                    any.maximum,
                    any.exclusive_maximum == Some(true),
                );
                own.add_counts(
                    any.min_items.or(any.min_properties),
                    any.max_items.or(any.max_properties),
                );
                own.set_members(
                    &any.properties,
                    &any.required,
                    any.additional_properties.as_ref(),
                    part,
                );
                own.set_items(any.items.as_ref(), part);
                own.add_choice(list("oneOf", &any.one_of));
                own.add_choice(list("anyOf", &any.any_of));
                all_of = list("allOf", &any.all_of);
            }
        }
        (own, all_of)
    }

    fn read_typed(&mut self, ty: &'a Type, part: &Part<'a>) {
        self.ty = Some(match ty {
            Type::String(string) => {
                self.format = format_of(&string.format);
                self.set_values(string.enumeration.iter().cloned());
                self.add_lengths(string.min_length, string.max_length);
                JsonType::String
            }
            Type::Number(number) => {
                self.format = format_of(&number.format);
                self.set_values(number.enumeration.iter().copied());
                self.add_range(
                    number.minimum,
                    number.exclusive_minimum,
                    number.maximum,
                    number.exclusive_maximum,
                );
                JsonType::Number
            }
            Type::Integer(integer) => {
                self.format = format_of(&integer.format);
                self.set_values(integer.enumeration.iter().copied());
                let [min, max] =
                    [integer.minimum, integer.maximum].map(|bound| bound.map(|bound| bound as f64));
                self.add_range(
                    min,
                    integer.exclusive_minimum,
                    max,
                    integer.exclusive_maximum,
                );
                JsonType::Integer
            }
            Type::Boolean(boolean) => {
                self.set_values(boolean.enumeration.iter().copied());
                JsonType::Boolean
            }
            Type::Array(array) => {
                self.set_items(array.items.as_ref(), part);
                self.add_counts(array.min_items, array.max_items);
                JsonType::Array
            }
            Type::Object(object) => {
                self.set_members(
                    &object.properties,
                    &object.required,
                    object.additional_properties.as_ref(),
                    part,
                );
                self.add_counts(object.min_properties, object.max_properties);
                JsonType::Object
            }
        });
    }

    fn set_values<T: Into<Value>>(&mut self, values: impl Iterator<Item = Option<T>>) {
        for value in values {
            match value {
                Some(value) => self.values.push(value.into()),
                None => self.facts.nullable = true,
            }
        }
    }

    fn add_lengths(&mut self, min: Option<usize>, max: Option<usize>) {
        self.limits
            .extend(min.filter(|&min| min > 0).map(Limit::MinLength));
        self.limits.extend(max.map(Limit::MaxLength));
    }

    fn add_counts(&mut self, min: Option<usize>, max: Option<usize>) {
        self.limits
            .extend(min.filter(|&min| min > 0).map(Limit::MinCount));
        self.limits.extend(max.map(Limit::MaxCount));
    }

    fn add_range(&mut self, min: Option<f64>, above: bool, max: Option<f64>, below: bool) {
        self.limits
            .extend(min.map(if above { Limit::Above } else { Limit::Min }));
        self.limits
            .extend(max.map(if below { Limit::Below } else { Limit::Max }));
    }

    fn add_choice(&mut self, arms: Vec<Part<'a>>) {
        if !arms.is_empty() {
            self.choices.push(Choice {
                arms,
                of_subtypes: false,
            });
        }
    }

    fn set_items(&mut self, items: Option<&'a ReferenceOr<Box<Schema>>>, part: &Part<'a>) {
        let items = items.map(|items| {
            Part::new(
                items,
                part.at.join("items"),
                names::nested(&part.name, "item"),
            )
        });
        self.items.extend(items);
    }

    fn set_members(
        &mut self,
        properties: &'a IndexMap<String, ReferenceOr<Box<Schema>>>,
        required: &'a [String],
        rest: Option<&'a AdditionalProperties>,
        part: &Part<'a>,
    ) {
        if !properties.is_empty() {
            let at = part.at.join("properties");
            let place = |key: &str, schema| {
                vec![Part::new(
                    schema,
                    at.join(key),
                    names::nested(&part.name, key),
                )]
            };
            self.properties = properties
                .iter()
                .map(|(key, schema)| (key.as_str(), place(key, schema)))
                .collect();
        }
        self.required = required.iter().map(String::as_str).collect();
        match rest {
            None => {}
            Some(AdditionalProperties::Any(false)) => self.closed = true,
            Some(AdditionalProperties::Any(true)) => self.rest = Some(Vec::new()),
            Some(AdditionalProperties::Schema(schema)) => {
                let at = part.at.join("additionalProperties");
                self.rest = Some(vec![Part::new(
                    &**schema,
                    at,
                    names::nested(&part.name, "value"),
                )]);
            }
        }
    }

    /// The stated type, or else the one that the other keywords imply.
    pub fn json_type(&self) -> Option<JsonType> {
        let mut value_types = self.values.iter().map(JsonType::as_written);
        let of_values = value_types
            .next()
            .flatten()
            .filter(|first| value_types.all(|ty| ty == Some(*first)));
        match self.ty {
            Some(ty) => Some(ty),
            None if !self.properties.is_empty() || self.rest.is_some() => Some(JsonType::Object),
            None if !self.items.is_empty() => Some(JsonType::Array),
            None if !self.values.is_empty() && self.values.iter().all(Value::is_number) => {
                of_values.or(Some(JsonType::Number))
            }
            None if !self.values.is_empty() => of_values,
            None => self.format?.implied_type(),
        }
    }

    /// A property or an `items` that its type rules out, with that type.
    pub fn stray_members(&self) -> Option<(&Pointer, JsonType)> {
        let ty = self.json_type()?;
        let properties = self
            .properties
            .values()
            .flatten()
            .filter(|_| ty != JsonType::Object);
        let items = self.items.iter().filter(|_| ty != JsonType::Array);
        Some((&properties.chain(items).next()?.at, ty))
    }

    /// The one value that it allows.
    pub fn constant(&self) -> Option<&Value> {
        self.values
            .first()
            .filter(|_| self.values.len() == 1 && !self.is_open)
    }

    /// Whether it adds members, values or arms to a schema that it is combined with.
    pub fn has_structure(&self) -> bool {
        let has_members =
            !self.properties.is_empty() || self.rest.is_some() || !self.items.is_empty();
        has_members || !self.values.is_empty() || !self.choices.is_empty()
    }
}

fn format_of<T: Serialize>(format: &VariantOrUnknownOrEmpty<T>) -> Option<Format> {
    match format {
        VariantOrUnknownOrEmpty::Item(known) => {
            serde_json::to_value(known).ok()?.as_str().map(Format::of)
        }
        VariantOrUnknownOrEmpty::Unknown(name) => Some(Format::of(name)),
        VariantOrUnknownOrEmpty::Empty => None,
    }
}

/// A scalar as text, the way the runtime compares one with a constant.
pub fn scalar_text(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        Value::Null | Value::Array(_) | Value::Object(_) => None,
    }
}
