//! The media types of a reply that its call does not usually ask for.

use std::collections::BTreeSet;

use super::Operations;
use super::body::is_structured;
use super::content::{Media, listed};
use crate::model::ReplyChoice;
use crate::vocabulary::MediaKind;

impl<'a> Operations<'a, '_> {
    /// What is chosen or left out when a reply is read as the first of `offered`.
    pub fn reply_remarks(&mut self, offered: &[Media<'a>], method: &str) -> Vec<String> {
        let (media, others) = (&offered[0], &offered[1..]);
        let name = media.media_type;
        let mut remarks = Vec::new();
        if !others.is_empty() {
            remarks.push(format!(
                "the call asks for `{name}`, and gives {} only as bytes, through `{method}(..)`",
                listed(others)
            ));
        }
        if MediaKind::is_stream(name) {
            remarks.push(format!(
                "streamed replies are not supported, so the call waits for the end of `{name}` and \
                 reads it as one body"
            ));
        } else if media.kind != MediaKind::Json
            && is_structured(&self.typer.merge(media.schema.as_slice()).keywords)
        {
            remarks.push(format!(
                "`{name}` is not read into its schema, so the call gives it as it came"
            ));
        }
        remarks
    }
}

/// `bodies` are the media types of each success, of which the first ones are `accepted`.
pub fn choice(
    method: String,
    bodies: &[Vec<Media<'_>>],
    accepted: &[String],
) -> Option<ReplyChoice> {
    let all = || bodies.iter().flatten();
    let has_choice = bodies.iter().any(|offered| offered.len() > 1)
        || all().any(|media| MediaKind::is_stream(media.media_type));
    let unread = bodies.iter().flat_map(|offered| {
        let others = offered[1..].iter();
        others.filter(|other| is_misread(other, &offered[0]))
    });
    let mut unread = distinct(unread.map(|media| media.media_type));
    // A server may leave the parameters out of the type that it was asked for.
    unread.retain(|unread| !(accepted.iter()).any(|it| pieces(unread).is_subset(&pieces(it))));
    has_choice.then(|| ReplyChoice {
        method,
        media_types: distinct(all().map(|media| media.media_type)),
        unread,
    })
}

/// A media type's name and parameters, but for its charset, which tells no two types apart.
fn pieces(media_type: &str) -> BTreeSet<String> {
    let bare = media_type.replace([' ', '"'], "").to_ascii_lowercase();
    let pieces = (bare.split(';')).filter(|it| !it.is_empty() && !it.starts_with("charset="));
    pieces.map(str::to_owned).collect()
}

/// Whether a reply in `other` could pass for one in `read`, and give a wrong value.
fn is_misread(other: &Media<'_>, read: &Media<'_>) -> bool {
    !other.is_range()
        && match (read.kind, other.kind) {
            (MediaKind::Json, MediaKind::Json) => other.source.schema != read.source.schema,
            // A server that does not know what it sends calls it an octet stream.
            (MediaKind::Json | MediaKind::Text, MediaKind::Binary) => {
                other.media_type != "application/octet-stream"
            }
            (MediaKind::Text | MediaKind::Binary, MediaKind::Json) => !read.is_range(),
            _ => false,
        }
}

pub fn distinct<'s>(names: impl Iterator<Item = &'s str>) -> Vec<String> {
    let names = indexmap::IndexSet::<_>::from_iter(names);
    names.into_iter().map(str::to_owned).collect()
}
