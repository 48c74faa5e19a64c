//! Choosing among the media types of a body.

use openapiv3::{
    Content, MediaType, OpenAPI, SchemaKind, StringFormat, Type, VariantOrUnknownOrEmpty,
};
use serde::Deserialize;
use serde_json::Value;

use super::Operations;
use super::routes::{Route, resolve};
use crate::diagnostic::{Note, Pointer};
use crate::lower::report::Report;
use crate::lower::schema::keywords::Part;
use crate::vocabulary::{Annotation, MediaKind};

pub struct Media<'a> {
    pub kind: MediaKind,
    pub media_type: &'a str,
    pub source: &'a MediaType,
    pub schema: Option<Part<'a>>,
    /// The type that an annotation names, where `media_type` is a range.
    pub narrowed: Option<String>,
}

impl<'a> Media<'a> {
    /// The media types of the object at `at`, best first, and equals in the document's order.
    /// Inline schemas will be called `name`.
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
                narrowed: None,
            }
        });
        let mut all: Vec<_> = all.collect();
        all.sort_by_key(|media| {
            (
                media.kind,
                media.media_type != "application/json",
                MediaKind::is_stream(media.media_type) || media.is_range(),
            )
        });
        all
    }

    pub fn is_range(&self) -> bool {
        MediaKind::is_range(self.media_type)
    }

    /// Whether a body of this type is made from a typed value, not taken as text or bytes.
    pub fn is_typed(&self) -> bool {
        !matches!(self.kind, MediaKind::Text | MediaKind::Binary)
    }

    /// The media type to send. A range stays one if it holds no obvious type, as `image/*` does not.
    pub fn label(&self) -> &str {
        let obvious = match self.kind {
            MediaKind::Json => return self.narrowed_or("application/json"),
            MediaKind::Text => "text/plain",
            _ => "application/octet-stream",
        };
        let is_in_range =
            MediaKind::is_open(self.media_type) || MediaKind::covers(self.media_type, obvious);
        self.narrowed_or(if is_in_range {
            obvious
        } else {
            self.media_type
        })
    }

    fn narrowed_or<'s>(&'s self, obvious: &'s str) -> &'s str {
        match &self.narrowed {
            Some(media_type) => media_type,
            None if self.is_range() => obvious,
            None => self.media_type,
        }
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

/// The value of [`Annotation::Media`].
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Notes {
    request: Option<MediaTypes>,
    reply: Option<MediaTypes>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a media type or a list of them")]
enum MediaTypes {
    One(String),
    Many(Vec<String>),
}

/// The media types that annotations ask for, for an operation's request or for its replies.
pub struct Preference {
    key: &'static str,
    own: Vec<String>,
    inherited: Vec<String>,
    /// Those of `own` that no body has had yet.
    unmet: Vec<String>,
    at: Pointer,
}

impl Operations<'_, '_> {
    /// For the request, and for the replies.
    pub fn preferences(&mut self, route: &Route<'_>) -> (Preference, Preference) {
        let report = &mut self.typer.report;
        let mut notes = |extensions, at| -> Notes {
            (report.annotation(extensions, Annotation::Media, at)).unwrap_or_default()
        };
        let root = Pointer::root();
        let own = notes(&route.operation.extensions, &route.at);
        let inherited = notes(&self.api.extensions, &root);
        let list = |types| match types {
            Some(MediaTypes::One(media_type)) => vec![media_type],
            Some(MediaTypes::Many(media_types)) => media_types,
            None => Vec::new(),
        };
        let preference = |key, own: Vec<String>, inherited| Preference {
            key,
            unmet: own.clone(),
            own,
            inherited,
            at: route.at.join(Annotation::Media).join(key),
        };
        (
            preference("request", list(own.request), list(inherited.request)),
            preference("reply", list(own.reply), list(inherited.reply)),
        )
    }
}

impl Preference {
    /// Moves the media type that is asked for to the front, and says whether there was one.
    pub fn apply(&mut self, offered: &mut [Media<'_>]) -> bool {
        let exact = |wanted: &str| {
            let bare = |text: &str| text.replace(' ', "").to_ascii_lowercase();
            let index = (offered.iter()).position(|media| bare(media.media_type) == bare(wanted));
            Some((index?, None))
        };
        // Only an operation can narrow its range: the document's wish is not about these bytes.
        let exact_or_in_range = |wanted: &String| {
            exact(wanted).or_else(|| {
                let holds = |media: &Media<'_>| MediaKind::covers(media.media_type, wanted);
                Some((offered.iter().position(holds)?, Some(wanted.clone())))
            })
        };
        (self.unmet).retain(|wanted| exact_or_in_range(wanted).is_none());
        let found = (self.own.iter().find_map(exact_or_in_range))
            .or_else(|| self.inherited.iter().find_map(|wanted| exact(wanted)));
        let Some((index, narrowed)) = found else {
            return false;
        };
        let media = &mut offered[index];
        if let Some(narrowed) = narrowed.as_ref().filter(|_| media.is_typed()) {
            media.kind = MediaKind::of(narrowed);
        }
        media.narrowed = narrowed;
        offered[..=index].rotate_right(1);
        true
    }

    /// Tells of what was chosen or left out, if anything was.
    pub fn warn(&self, remarks: &[String], chosen: &Media<'_>, at: &Pointer, report: &mut Report) {
        if !remarks.is_empty() {
            let (remarks, annotation) = (remarks.join("; "), Annotation::Media);
            let value = format!("{{{}: '{}'}}", self.key, chosen.media_type);
            let advice = format!("confirm or change this with `{annotation}: {value}`");
            report.warnings.insert(Note {
                has_one_remedy: true,
                ..Note::new(
                    at,
                    format!("{remarks}: {advice}, on the operation or the document"),
                )
            });
        }
    }

    pub fn refuse_unmet(self, report: &mut Report) {
        for media_type in self.unmet {
            let key = self.key;
            report.error(
                &self.at,
                format!("the {key} is not declared as `{media_type}`"),
            );
        }
    }
}

/// Media types in a sentence.
pub fn listed<'m, 'a: 'm>(all: impl IntoIterator<Item = &'m Media<'a>>) -> String {
    let names: Vec<_> = all.into_iter().map(|media| media.media_type).collect();
    format!("`{}`", names.join("`, `"))
}
