//! Choosing among the media types of a body.

use openapiv3::{
    Content, MediaType, OpenAPI, SchemaKind, StringFormat, Type, VariantOrUnknownOrEmpty,
};
use serde_json::Value;

use super::routes::resolve;
use super::schema::Part;
use crate::diagnostic::Pointer;

/// In order of preference.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Format {
    Json,
    Form,
    Multipart,
    Text,
    Binary,
}

pub struct Media<'a> {
    pub format: Format,
    pub media_type: &'a str,
    pub source: &'a MediaType,
    pub schema: Option<Part<'a>>,
}

impl<'a> Media<'a> {
    /// The media types of the object at `at`, best first. Inline schemas will be called `name`.
    pub fn ranked(content: &'a Content, at: &Pointer, name: &str) -> Vec<Self> {
        let all = content.iter().map(|(media_type, source)| {
            let at = at.join("content").join(media_type).join("schema");
            Self {
                format: format_of(media_type, source),
                media_type,
                source,
                schema: source
                    .schema
                    .as_ref()
                    .map(|schema| Part::new(schema, at, name.to_owned())),
            }
        });
        let mut all: Vec<_> = all.collect();
        all.sort_by_key(|media| {
            (
                media.format,
                media.media_type != "application/json",
                media.media_type,
            )
        });
        all
    }

    /// The media type to put in a header, where the document may give a range such as `*/*`.
    pub fn concrete_type(&self) -> String {
        String::from(match self.format {
            _ if !self.media_type.contains('*') => self.media_type,
            Format::Json => "application/json",
            Format::Text => "text/plain",
            _ => "application/octet-stream",
        })
    }

    pub fn example(&self, api: &'a OpenAPI) -> Option<&'a Value> {
        let components = api
            .components
            .as_ref()
            .map(|components| &components.examples);
        let mut named = self
            .source
            .examples
            .values()
            .filter_map(|example| resolve(example, components, "examples", Pointer::root()));
        self.source
            .example
            .as_ref()
            .or_else(|| named.find_map(|(example, ..)| example.value.as_ref()))
    }
}

fn format_of(media_type: &str, media: &MediaType) -> Format {
    let essence = media_type
        .split(';')
        .next()
        .unwrap_or_default()
        .trim()
        .to_ascii_lowercase();
    let string = media
        .schema
        .as_ref()
        .and_then(|schema| match &schema.as_item()?.schema_kind {
            SchemaKind::Type(Type::String(string)) => Some(string),
            _ => None,
        });
    let binary = VariantOrUnknownOrEmpty::Item(StringFormat::Binary);
    match essence.as_str() {
        _ if string.is_some_and(|string| string.format == binary) => Format::Binary,
        "application/x-www-form-urlencoded" if string.is_some() => Format::Text,
        "application/x-www-form-urlencoded" => Format::Form,
        "multipart/form-data" => Format::Multipart,
        "*/*" | "application/*" if string.is_some() => Format::Text,
        "*/*" | "application/*" if media.schema.is_some() => Format::Json,
        _ if essence.ends_with("/json") || essence.ends_with("+json") => Format::Json,
        _ if essence.starts_with("text/") || essence.ends_with("xml") => Format::Text,
        _ => Format::Binary,
    }
}
