//! A clean schema as openapiv3's, one level at a time.

use openapiv3::{AdditionalProperties, ReferenceOr, Schema, SchemaData, SchemaKind, Type};
use serde::Deserialize;
use serde::de::value::MapDeserializer;
use serde_json::{Map, Result, Value, from_value};

use super::{list, map, or_reference};

type Child = ReferenceOr<Schema>;

pub fn schema(value: Value) -> Result<Child> {
    or_reference(value, concrete)
}

fn boxed(value: Value) -> Result<ReferenceOr<Box<Schema>>> {
    or_reference(value, |value| concrete(value).map(Box::new))
}

/// The subschemas, taken out while openapiv3 decides the schema's kind.
#[derive(Default)]
struct Children {
    properties: Value,
    additional: Option<Value>,
    items: Option<Value>,
    one_of: Value,
    any_of: Value,
    all_of: Value,
}

fn concrete(value: Value) -> Result<Schema> {
    let Value::Object(members) = value else {
        return from_value(value);
    };
    let is_array = members.get("type").is_some_and(|kind| kind == "array");
    let (mut data, mut children) = (SchemaData::default(), Children::default());
    // An empty stand-in for a subschema leads openapiv3 to the same kind as the real one.
    let mut rest = Vec::new();
    for (key, value) in members {
        match key.as_str() {
            "nullable" => data.nullable = from_value(value)?,
            "readOnly" => data.read_only = from_value(value)?,
            "writeOnly" => data.write_only = from_value(value)?,
            "deprecated" => data.deprecated = from_value(value)?,
            "externalDocs" => data.external_docs = from_value(value)?,
            "title" => data.title = from_value(value)?,
            "description" => data.description = from_value(value)?,
            "discriminator" => data.discriminator = from_value(value)?,
            "example" => data.example = Some(value).filter(|value| !value.is_null()),
            "default" => data.default = Some(value).filter(|value| !value.is_null()),
            "items" if is_array => children.items = Some(value),
            "properties" => {
                children.properties = value;
                rest.push((key, Map::new().into()));
            }
            "additionalProperties" if value.is_object() => {
                children.additional = Some(value);
                rest.push((key, true.into()));
            }
            "oneOf" | "anyOf" | "allOf" => {
                *match key.as_str() {
                    "oneOf" => &mut children.one_of,
                    "anyOf" => &mut children.any_of,
                    _ => &mut children.all_of,
                } = value;
                rest.push((key, Value::Array(Vec::new())));
            }
            _ if key.starts_with("x-") => drop(data.extensions.insert(key, value)),
            _ => rest.push((key, value)),
        }
    }
    let mut kind = SchemaKind::deserialize(MapDeserializer::new(rest.into_iter()))?;
    children.put_back(&mut kind)?;
    Ok(Schema {
        schema_data: data,
        schema_kind: kind,
    })
}

impl Children {
    fn put_back(self, kind: &mut SchemaKind) -> Result<()> {
        let additional = self.additional.map(schema).transpose()?;
        let additional = additional.map(|values| AdditionalProperties::Schema(Box::new(values)));
        let items = self.items.map(boxed).transpose()?;
        match kind {
            SchemaKind::Type(Type::Object(object)) => {
                object.properties = map(self.properties, boxed)?;
                object.additional_properties = additional.or(object.additional_properties.take());
            }
            SchemaKind::Type(Type::Array(array)) => array.items = items,
            SchemaKind::OneOf { one_of } => *one_of = list(self.one_of, schema)?,
            SchemaKind::AnyOf { any_of } => *any_of = list(self.any_of, schema)?,
            SchemaKind::AllOf { all_of } => *all_of = list(self.all_of, schema)?,
            SchemaKind::Any(any) => {
                any.properties = map(self.properties, boxed)?;
                any.additional_properties = additional.or(any.additional_properties.take());
                any.items = items.or(any.items.take());
                any.one_of = list(self.one_of, schema)?;
                any.any_of = list(self.any_of, schema)?;
                any.all_of = list(self.all_of, schema)?;
            }
            SchemaKind::Type(_) | SchemaKind::Not { .. } => {}
        }
        Ok(())
    }
}
