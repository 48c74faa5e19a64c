//! The fields of a form, and the parts of a multipart body.

use openapiv3::{ParameterSchemaOrContent, QueryStyle};

use super::Operations;
use super::content::Media;
use super::routes::resolve;
use super::styles::{Depth, collection_format, query_style};
use crate::diagnostic::Pointer;
use crate::lower::schema::keywords::{Keywords, Part, scalar_text};
use crate::model::{FieldEncoding, Style};
use crate::vocabulary::spelling::did_you_mean;
use crate::vocabulary::{Format, JsonType, MediaKind};

/// What a property of a multipart body holds, or each of its items.
#[derive(PartialEq, Eq)]
enum Holds {
    File,
    /// It has no type, which there means a file.
    UntypedFile,
    Anything,
    Value,
}

impl<'a> Operations<'a, '_> {
    pub fn has_file(&mut self, media: &Media<'a>) -> bool {
        media.kind == MediaKind::Multipart && {
            let object = self.typer.merge(media.schema.as_slice()).keywords;
            (object.properties.iter()).any(|(name, parts)| {
                let declared = media.source.encoding.get(*name);
                let holds = self.holds(parts, declared);
                // A part that merely has no type does not make multipart the best of several.
                holds == Holds::File || (holds == Holds::UntypedFile && declared.is_some())
            })
        }
    }

    /// Those that differ from the usual.
    pub fn encodings(&mut self, media: &Media<'a>) -> Vec<FieldEncoding> {
        let declared = &media.source.encoding;
        let object = self.typer.merge(media.schema.as_slice()).keywords;
        let undeclared =
            (object.properties.keys().copied()).filter(|it| !declared.contains_key(*it));
        let names = declared.keys().map(String::as_str).chain(undeclared);
        let all = names.map(|name| {
            let mut encoding = FieldEncoding::of(name);
            let declared = declared.get(name);
            encoding.style = declared.and_then(|declared| style(declared, media.kind));
            if media.kind == MediaKind::Form {
                encoding.allow_reserved = declared.is_some_and(|it| it.allow_reserved);
                return encoding;
            }
            encoding.is_untyped_file = (object.properties.get(name))
                .is_some_and(|parts| self.holds(parts, declared) == Holds::UntypedFile);
            if let Some(declared) = declared {
                // A list or a range of media types is a rule for files, which bring their own.
                encoding.media_type = (declared.content_type.clone())
                    .filter(|it| !it.contains([',', '*']) && !it.contains(char::is_control));
                let headers = self.part_headers(declared).into_iter();
                encoding.headers = headers
                    .filter_map(|header| Some((header.name.to_owned(), header.fixed?)))
                    .collect();
            }
            encoding
        });
        all.filter(|it| *it != FieldEncoding::of(&it.name))
            .collect()
    }

    /// Warns of each field that the document does not say how to write, or that cannot be written so.
    pub fn check_encodings(&mut self, media: &Media<'a>, at: &Pointer) {
        if !matches!(media.kind, MediaKind::Form | MediaKind::Multipart) {
            return;
        }
        let at = at.join("content").join(media.media_type);
        let object = self.typer.merge(media.schema.as_slice()).keywords;
        let mut fields = object.properties.clone();
        for arm in object.choices.iter().flat_map(|choice| &choice.arms) {
            let arm = self.typer.merge(std::slice::from_ref(arm)).keywords;
            for (name, parts) in &arm.properties {
                fields.entry(name).or_insert_with(|| parts.clone());
            }
        }
        if object.json_type().is_some_and(|ty| ty != JsonType::Object) {
            let message = "only an object can be sent as a form, so every call fails unsent: \
                           give the schema `properties`";
            self.typer.report.warn(&at, message);
        }
        let is_stray =
            |name: &&String| object.rest.is_none() && !fields.contains_key(name.as_str());
        for name in media.source.encoding.keys().filter(is_stray) {
            let hint = did_you_mean(name, fields.keys().copied());
            let message = format!("the schema has no property `{name}` to encode{hint}");
            (self.typer.report).warn(&at.join("encoding").join(name), message);
        }
        let mut bracketed = Vec::new();
        for (&name, parts) in &fields {
            let declared = media.source.encoding.get(name);
            let style = declared.and_then(|declared| style(declared, media.kind));
            let property = self.typer.merge(parts);
            if property.facts.read_only {
                continue;
            }
            let depth = self.depth(&property.keywords);
            let mut remarks = Vec::new();
            match (style, depth) {
                (Some(Style::Brackets | Style::Json), _) => {}
                (Some(style), Depth::Nested) => remarks.push(Depth::remark(name, style)),
                (None, Depth::Object | Depth::Nested) if media.kind == MediaKind::Form => {
                    bracketed.push(name);
                }
                _ => {}
            }
            if media.kind == MediaKind::Multipart {
                let holds = match self.holds(parts, declared) {
                    // Only the body's own struct is given files in place of free JSON.
                    Holds::UntypedFile if !object.properties.contains_key(name) => Holds::Anything,
                    holds => holds,
                };
                remarks.extend(self.part_remarks(name, &holds, depth, declared));
            }
            let place = declared.map_or_else(|| at.clone(), |_| at.join("encoding").join(name));
            (remarks.into_iter()).for_each(|remark| self.typer.report.warn(&place, remark));
        }
        if let Some(first) = bracketed.first() {
            let message = format!(
                "nothing says how a form holds `{}`; assumed brackets, as in `{first}[key]=1`: \
                 under `encoding`, give each `style: deepObject`, another style, or a JSON `contentType`",
                bracketed.join("`, `")
            );
            self.typer.report.warn(&at, message);
        }
    }

    fn part_remarks(
        &mut self,
        name: &str,
        holds: &Holds,
        depth: Depth,
        declared: Option<&'a openapiv3::Encoding>,
    ) -> Vec<String> {
        let mut remarks = Vec::new();
        if *holds == Holds::Anything {
            remarks.push(format!(
                "`{name}` has no type, so it is sent as text or JSON: \
                 give it one, which for a file is `type: string, format: binary`"
            ));
        }
        let Some(declared) = declared else {
            return remarks;
        };
        if let Some(media_type) = &declared.content_type
            && matches!(depth, Depth::Object | Depth::Nested)
            && style(declared, MediaKind::Multipart).is_none()
            && !MediaKind::is_json_field(media_type)
        {
            remarks.push(format!(
                "`{media_type}` is not written from a schema, so `{name}` is sent as JSON: \
                 make it `type: string` to give it ready-made"
            ));
        }
        let is_file = matches!(holds, Holds::File | Holds::UntypedFile);
        for header in self.part_headers(declared) {
            let fate = match (header.fixed, is_file) {
                (None, true) if header.required => "is sent only if `FileUpload::header` sets it",
                (None, false) => "is not sent",
                _ => continue,
            };
            remarks.push(format!(
                "the header `{}` of the part `{name}` {fate}: \
                 make it required with one value to have it filled in, or remove it",
                header.name
            ));
        }
        remarks
    }

    fn holds(&mut self, parts: &[Part<'a>], declared: Option<&openapiv3::Encoding>) -> Holds {
        let mut schema = self.typer.merge(parts).keywords;
        if !schema.items.is_empty() {
            schema = self.typer.merge(&schema.items).keywords;
        }
        let media_type = declared.and_then(|declared| declared.content_type.as_deref());
        match media_type.map(MediaKind::of) {
            _ if schema.format == Some(Format::Binary) => Holds::File,
            _ if !is_untyped(&schema) => Holds::Value,
            Some(MediaKind::Binary) => Holds::UntypedFile,
            Some(_) => Holds::Value,
            None if declared.is_some_and(|it| it.style.is_some()) => Holds::Value,
            None if self.api.openapi.starts_with("3.0") => Holds::Anything,
            None => Holds::UntypedFile,
        }
    }

    fn part_headers(&mut self, declared: &'a openapiv3::Encoding) -> Vec<PartHeader<'a>> {
        let components = (self.api.components.as_ref()).map(|components| &components.headers);
        let headers = declared.headers.iter().filter(|(name, _)| {
            !["content-type", "content-disposition"].contains(&&*name.to_ascii_lowercase())
        });
        let headers = headers.filter_map(|(name, header)| {
            let (header, at, _) = resolve(header, components, "headers", Pointer::root())?;
            let fixed = match &header.format {
                ParameterSchemaOrContent::Schema(schema) if header.required => {
                    let schema = (self.typer).merge(&[Part::new(schema, at, String::new())]);
                    (schema.keywords.constant()).and_then(scalar_text)
                }
                _ => None,
            };
            Some(PartHeader {
                name,
                required: header.required,
                fixed,
            })
        });
        headers.collect()
    }
}

struct PartHeader<'a> {
    name: &'a str,
    required: bool,
    /// The one value that it must have.
    fixed: Option<String>,
}

fn is_untyped(schema: &Keywords<'_>) -> bool {
    schema.json_type().is_none() && schema.choices.is_empty() && schema.values.is_empty()
}

fn style(declared: &openapiv3::Encoding, kind: MediaKind) -> Option<Style> {
    let media_type = declared.content_type.as_deref().map(str::trim);
    collection_format(&declared.extensions).or(match (&declared.style, media_type) {
        (None, Some(it)) if kind == MediaKind::Form && MediaKind::is_json_field(it) => {
            Some(Style::Json)
        }
        (None, Some(it))
            if kind == MediaKind::Multipart && MediaKind::of(it) == MediaKind::Form =>
        {
            Some(Style::Brackets)
        }
        (None, _) if declared.explode => None,
        (style, _) => {
            let style = style.as_ref().unwrap_or(&QueryStyle::Form);
            query_style(style, Some(declared.explode)).or(Some(Style::Exploded))
        }
    })
}
