//! Choosing among the media types of a body.

use openapiv3::{
    Content, MediaType, OpenAPI, SchemaKind, StringFormat, Type, VariantOrUnknownOrEmpty,
};
use serde_json::Value;

use super::routes::resolve;
use crate::diagnostic::Pointer;
use crate::lower::schema::keywords::Part;
use crate::vocabulary::MediaKind;

pub struct Media<'a> {
    pub kind: MediaKind,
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
                kind: kind_of(media_type, source),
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
                media.kind,
                media.media_type != "application/json",
                media.media_type,
            )
        });
        all
    }

    /// The media type to put in a header, where the document may give a range such as `*/*`.
    pub fn concrete_type(&self) -> String {
        String::from(match self.kind {
            _ if !self.media_type.contains('*') => self.media_type,
            MediaKind::Json => "application/json",
            MediaKind::Text => "text/plain",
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

fn kind_of(media_type: &str, media: &MediaType) -> MediaKind {
    let string = media
        .schema
        .as_ref()
        .and_then(|schema| match &schema.as_item()?.schema_kind {
            SchemaKind::Type(Type::String(string)) => Some(string),
            _ => None,
        });
    let binary = VariantOrUnknownOrEmpty::Item(StringFormat::Binary);
    let is_open = MediaKind::is_open(media_type);
    match MediaKind::of(media_type) {
        _ if string.is_some_and(|string| string.format == binary) => MediaKind::Binary,
        kind if string.is_some() && (is_open || kind == MediaKind::Form) => MediaKind::Text,
        _ if is_open && media.schema.is_some() => MediaKind::Json,
        kind => kind,
    }
}
