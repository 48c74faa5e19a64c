//! Media types, and the charsets that they name.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, WINDOWS_1252};
use mime::Mime;

use crate::api::Operation;
use crate::wire::Fault;

/// Whether `actual` is of the `declared` type or range, and has its parameters.
pub fn covers(declared: &str, actual: &str) -> bool {
    let (Some(declared), Some(actual)) = (parse(declared), parse(actual)) else {
        return declared.trim().eq_ignore_ascii_case(actual.trim());
    };
    let in_range = declared.subtype() == mime::STAR
        && [mime::STAR, actual.type_()].contains(&declared.type_())
        && (declared.suffix())
            .is_none_or(|suffix| suffix == actual.suffix().unwrap_or(actual.subtype()));
    let mut parameters = declared.params().filter(|(name, _)| *name != mime::CHARSET);
    (in_range || declared.essence_str() == actual.essence_str())
        && parameters.all(|(name, value)| actual.get_param(name) == Some(value))
}

pub fn is_range(media_type: &str) -> bool {
    essence(media_type).contains('*')
}

/// A media type without its parameters.
pub fn essence(media_type: &str) -> &str {
    media_type.split(';').next().unwrap_or_default().trim()
}

/// RFC 9110 allows white space around a `;`, and nothing after one. `Mime` does not.
fn parse(media_type: &str) -> Option<Mime> {
    let pieces = media_type.split(';').map(str::trim);
    let pieces: Vec<_> = pieces.filter(|piece| !piece.is_empty()).collect();
    pieces.join(";").parse().ok()
}

/// In lower case. Not read through `Mime`, which costs every reply an allocation.
fn charset(media_type: &str) -> Option<String> {
    let mut parameters = media_type.split(';').filter_map(|it| it.split_once('='));
    let (_, label) = parameters.find(|(name, _)| name.trim().eq_ignore_ascii_case("charset"))?;
    Some(label.trim().trim_matches('"').to_ascii_lowercase())
}

/// A body as text: in the charset of its byte-order mark, else of its media type, else in UTF-8.
pub fn decode<'a>(body: &'a [u8], media_type: &str) -> Result<Cow<'a, str>, Fault> {
    let label = charset(media_type).unwrap_or_else(|| "utf-8".into());
    let (encoding, start) = match (Encoding::for_bom(body), named(&label)) {
        (Some((encoding, _)), _) if encoding == UTF_8 => (UTF_8, 0),
        (Some(marked), _) => marked,
        (None, _) if label == "utf-16" && is_big_endian(body) => (UTF_16BE, 0),
        (None, Some(encoding)) => (encoding, 0),
        // Servers invent names such as `utf8mb4`. A zero byte is the sign of a wider encoding.
        (None, None) if str::from_utf8(body).is_ok() && !body.contains(&0) => (UTF_8, 0),
        (None, None) => return Err(Fault::new("the text is in a charset that is not known")),
    };
    let text = encoding.decode_without_bom_handling_and_without_replacement(&body[start..]);
    text.ok_or_else(|| Fault::new(format!("the text is not {}", encoding.name())))
}

/// Unmarked UTF-16 is big-endian by RFC 2781, and little-endian from Windows. ASCII's zeros tell.
fn is_big_endian(body: &[u8]) -> bool {
    let zeros = |start| {
        body.iter()
            .skip(start)
            .step_by(2)
            .filter(|&&it| it == 0)
            .count()
    };
    zeros(0) >= zeros(1)
}

/// A JSON body in UTF-8, if it came in something else. JSON has no charset parameter, and some
/// servers put `ISO-8859-1` on everything, so a body that reads as UTF-8 is taken to be that.
pub fn json_to_utf8(body: &[u8], media_type: &str) -> Option<String> {
    let marked = Encoding::for_bom(body).map(|(encoding, _)| encoding);
    let encoding = marked.or_else(|| named(&charset(media_type)?))?;
    // UTF-16 and ISO-2022 can pass for UTF-8, but with a zero or an escape, which JSON never has.
    let is_utf8 = || str::from_utf8(body).is_ok_and(|text| !text.contains(['\0', '\x1b']));
    if encoding == UTF_8 || is_utf8() {
        return None;
    }
    decode(body, media_type).ok().map(Cow::into_owned)
}

/// Text in the charset that its media type names.
pub fn encode(text: String, media_type: &str) -> Result<Vec<u8>, Fault> {
    let Some(label) = charset(media_type) else {
        return Ok(text.into_bytes());
    };
    let unwritable = || Fault::new(format!("the body cannot be written in `{label}`"));
    let encoding = match named(&label) {
        _ if label.contains("ascii") && !text.is_ascii() => return Err(unwritable()),
        // The web reads Latin-1 as its Windows superset, which a server need not do.
        Some(encoding) if encoding == WINDOWS_1252 && !label.contains("1252") => {
            let bytes = text.chars().map(|c| u8::try_from(c).ok());
            return bytes.collect::<Option<_>>().ok_or_else(unwritable);
        }
        Some(encoding) => encoding,
        None if label.replace('-', "").starts_with("utf8") => UTF_8,
        None => return Err(unwritable()),
    };
    match encoding.encode(&text) {
        (bytes, used, false) if used == encoding => Ok(bytes.into_owned()),
        _ => Err(unwritable()),
    }
}

fn named(label: &str) -> Option<&'static Encoding> {
    match label {
        "ascii" | "us-ascii" => Some(UTF_8),
        _ => Encoding::for_label_no_replacement(label.as_bytes()),
    }
}

impl Operation {
    /// The declared type that a reply of type `actual` has, if the output cannot hold that.
    pub(super) fn unread_type(&self, actual: &str) -> Option<&'static str> {
        self.unread_types
            .iter()
            .copied()
            .find(|it| covers(it, actual))
    }
}
