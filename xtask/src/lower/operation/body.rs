//! Request bodies.

use super::Operations;
use super::content::{Media, Preference, listed};
use super::parameters::free_method;
use super::routes::Route;
use crate::lower::schema::keywords::Keywords;
use crate::lower::schema::usage;
use crate::model::{Body, BodyChoice, BodyFormat, Parameter, Type};
use crate::vocabulary::{JsonType, MediaKind};

impl<'a> Operations<'a, '_> {
    pub fn body(
        &mut self,
        route: &Route<'a>,
        prefix: &str,
        parameters: &[Parameter],
        preference: &mut Preference,
    ) -> Option<Body> {
        let (body, at, name) = route.request_body(self.api, format!("{prefix}Request"))?;
        let mut offered = Media::ranked(&body.content, &at, &name);
        // Only multipart can carry a file.
        let upload = offered.iter().position(|media| self.has_file(media));
        upload.inspect(|&index| offered[..=index].rotate_right(1));
        let is_settled = preference.apply(&mut offered);
        let Some((media, others)) = offered.split_first() else {
            if body.required {
                let message =
                    "the body has no media type, so none is sent: add one under `content`";
                self.typer.report.warn(&at, message);
            }
            return None;
        };

        let parts = Vec::from_iter(media.schema.clone());
        let merged = self.typer.merge(&parts);
        let is_ready_made = !media.is_typed() && is_structured(&merged.keywords);
        let mut value = match media.kind {
            MediaKind::Text => Type::Text.into(),
            MediaKind::Binary => Type::Bytes.into(),
            _ if !body.required && merged.keywords.closed && !merged.keywords.has_structure() => {
                return None;
            }
            _ => self.typer.type_of_merged(merged, &parts, &name, &at).value,
        };
        if media.kind != MediaKind::Multipart {
            usage::file_as_text(&mut value);
        }

        let has_file = self.has_file(media);
        let (reachable, left_out): (Vec<_>, Vec<_>) =
            (others.iter()).partition(|other| !has_file && takes_same_value(media, other));
        let setter = free_method("content_type", parameters);
        if !is_settled {
            let mut remarks = label_remarks(media, others, &setter);
            if !reachable.is_empty() {
                remarks.push(format!(
                    "`{setter}(..)` can choose {}",
                    listed(reachable.clone())
                ));
            }
            if !left_out.is_empty() {
                remarks.push(format!("the call cannot send {}", listed(left_out)));
            }
            if is_ready_made {
                remarks.push(format!(
                    "`{}` is not written from a schema, so the call takes it ready-made",
                    media.media_type
                ));
            }
            if media.is_typed() && MediaKind::is_stream(media.media_type) {
                remarks.push(format!(
                    "streamed bodies are not supported, so `{}` is sent as one JSON value",
                    media.media_type
                ));
            }
            preference.warn(&remarks, media, &at, &mut self.typer.report);
        }
        self.check_encodings(media, &at);

        let format = self.format(media, media, media.label());
        let is_narrowed = media.label() != media.media_type;
        let others = Some(media)
            .filter(|_| is_narrowed)
            .into_iter()
            .chain(reachable);
        let others: Vec<_> = others
            .map(|other| self.format(media, other, other.media_type))
            .collect();
        // The boundary of a ready-made multipart body goes into its media type.
        let needs_label = media.is_range() || (!media.is_typed() && is_multipart(media));
        Some(Body {
            required: body.required,
            value,
            format,
            choice: (needs_label || !others.is_empty()).then_some(BodyChoice { setter, others }),
        })
    }

    /// How a value that was typed for `first` is written as `media`.
    fn format(&mut self, first: &Media<'a>, media: &Media<'a>, label: &str) -> BodyFormat {
        match media.kind {
            // Of the types in a wide range, a value can only be written as those that are JSON.
            MediaKind::Json if first.is_typed() && MediaKind::is_open(label) => {
                BodyFormat::Json("application/*+json".to_owned())
            }
            MediaKind::Json if first.is_typed() => BodyFormat::Json(label.to_owned()),
            MediaKind::Form if first.is_typed() => BodyFormat::Form(self.encodings(media)),
            MediaKind::Multipart if first.is_typed() => {
                BodyFormat::Multipart(self.encodings(media))
            }
            _ => BodyFormat::Verbatim(label.to_owned()),
        }
    }
}

pub fn is_structured(schema: &Keywords<'_>) -> bool {
    !schema.properties.is_empty() || schema.json_type() == Some(JsonType::Array)
}

fn is_multipart(media: &Media<'_>) -> bool {
    (media.media_type.to_ascii_lowercase()).starts_with("multipart/")
}

fn takes_same_value(first: &Media<'_>, other: &Media<'_>) -> bool {
    match first.kind {
        MediaKind::Binary => true,
        MediaKind::Text => !matches!(other.kind, MediaKind::Binary | MediaKind::Multipart),
        _ => other.is_typed() && other.source.schema == first.source.schema,
    }
}

/// What is assumed about the body's `Content-Type`.
fn label_remarks(media: &Media<'_>, others: &[Media<'_>], setter: &str) -> Vec<String> {
    let (declared, label) = (media.media_type, media.label());
    let lower = declared.to_ascii_lowercase();
    let has_other_charset = lower.contains("charset") && !lower.replace('-', "").contains("utf8");
    vec![if MediaKind::is_range(label) {
        format!("`{declared}` is a range, so each call must give its type with `{setter}(..)`")
    } else if media.is_range() {
        format!("`{declared}` is a range, so the body is sent as `{label}`")
    } else if has_other_charset && matches!(media.kind, MediaKind::Form | MediaKind::Multipart) {
        format!("the fields of `{declared}` are sent in UTF-8")
    } else if !others.is_empty() {
        format!("the body is sent as `{label}`")
    } else {
        return Vec::new();
    }]
}
