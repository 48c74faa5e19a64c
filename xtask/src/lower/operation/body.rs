//! Request bodies.

use openapiv3::QueryStyle;

use super::Operations;
use super::content::Media;
use super::parameters::query_style;
use super::routes::Route;
use crate::lower::schema::keywords::Keywords;
use crate::lower::schema::usage;
use crate::model::{Body, BodyFormat, Style, Type};
use crate::vocabulary::{Format, MediaKind};

/// The runtime spreads a part of this type into fields with brackets, as it does in a form.
const SPREAD_PART: &str = "application/x-www-form-urlencoded";

impl<'a> Operations<'a, '_> {
    pub fn body(&mut self, route: &Route<'a>, prefix: &str) -> Option<Body> {
        let (body, at, name) = route.request_body(self.api, format!("{prefix}Request"))?;
        let mut offered = Media::ranked(&body.content, &at, &name);
        // Only multipart can carry a file.
        let upload = offered
            .iter()
            .position(|media| media.kind == MediaKind::Multipart && self.has_file(media));
        let media = (!offered.is_empty()).then(|| offered.swap_remove(upload.unwrap_or(0)))?;

        let parts = Vec::from_iter(media.schema.clone());
        let merged = self.typer.merge(&parts);
        let mut value = match media.kind {
            MediaKind::Text | MediaKind::Binary => {
                if !merged.keywords.properties.is_empty() {
                    self.typer.report.warn(
                        &at,
                        format!(
                            "`{}` is not written from a schema; the call takes it ready-made",
                            media.media_type
                        ),
                    );
                }
                if media.kind == MediaKind::Text {
                    Type::Text
                } else {
                    Type::Bytes
                }
                .into()
            }
            _ if !body.required && merged.keywords.closed && !merged.keywords.has_structure() => {
                return None;
            }
            _ => self.typer.type_of_merged(merged, &parts, &name, &at).value,
        };
        if media.kind != MediaKind::Multipart {
            usage::file_as_text(&mut value);
        }
        Some(Body {
            required: body.required,
            value,
            format: format(&media),
        })
    }

    fn has_file(&mut self, media: &Media<'a>) -> bool {
        let object = self.typer.merge(media.schema.as_slice()).keywords;
        let is_binary = |keywords: &Keywords<'_>| keywords.format == Some(Format::Binary);
        object.properties.values().any(|parts| {
            let property = self.typer.merge(parts).keywords;
            is_binary(&property) || is_binary(&self.typer.merge(&property.items).keywords)
        })
    }
}

fn format(media: &Media<'_>) -> BodyFormat {
    let encodings = media.source.encoding.iter();
    match media.kind {
        MediaKind::Json => BodyFormat::Json(media.concrete_type()),
        MediaKind::Text | MediaKind::Binary => BodyFormat::Verbatim(media.concrete_type()),
        MediaKind::Form => BodyFormat::Form(
            encodings
                .filter_map(|(name, encoding)| {
                    let is_json = encoding
                        .content_type
                        .as_deref()
                        .is_some_and(MediaKind::is_json_field);
                    let style = match &encoding.style {
                        None if is_json => Style::Json,
                        None if encoding.explode => return None,
                        style => query_style(
                            style.as_ref().unwrap_or(&QueryStyle::Form),
                            Some(encoding.explode),
                        )
                        .unwrap_or(Style::Exploded),
                    };
                    Some((name.clone(), style))
                })
                .collect(),
        ),
        // A list or a range of media types is a rule for files, which bring their own.
        MediaKind::Multipart => BodyFormat::Multipart(
            encodings
                .filter_map(|(name, encoding)| match encoding.style {
                    Some(QueryStyle::DeepObject) => Some((name.clone(), SPREAD_PART.to_owned())),
                    _ => Some((name.clone(), encoding.content_type.clone()?)),
                })
                .filter(|(_, media_type)| {
                    !media_type.contains([',', '*']) && !media_type.contains(char::is_control)
                })
                .collect(),
        ),
    }
}
