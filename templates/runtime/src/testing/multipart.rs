//! The parts of a `multipart/form-data` body, as a form's fields.

use serde_json::Value;

use super::form::{Fields, Styles};
use crate::FileUpload;
use crate::api::FieldEncoding;
use crate::wire::{Fault, Style};

pub fn parse(body: &[u8], media_type: &str, styles: Styles) -> Result<Fields, Fault> {
    let broken = || Fault::new("it is not a whole multipart form");
    let (_, boundary) = media_type.split_once("boundary=").ok_or_else(broken)?;
    let delimiter = format!("\r\n--{}", boundary.trim_matches('"'));
    let (_, mut rest) = split(body, &delimiter[2..]).ok_or_else(broken)?;
    let mut fields = Fields::default();
    while !rest.starts_with(b"--") {
        let (part, after) = split(rest, &delimiter).ok_or_else(broken)?;
        let (head, content) = split(part, "\r\n\r\n").ok_or_else(broken)?;
        let head = String::from_utf8_lossy(head);
        let name = parameter(&head, "name").ok_or_else(broken)?;
        let value = value(&head, content).map_err(|fault| fault.under(&name))?;
        match (FieldEncoding::find(styles, &name).style, value) {
            (Some(Style::Commas), Value::String(text)) => {
                text.split(',')
                    .for_each(|item| fields.push(&name, item.into()));
            }
            (_, value) => fields.push(&name, value),
        }
        rest = after;
    }
    Ok(fields)
}

fn value(head: &str, content: &[u8]) -> Result<Value, Fault> {
    let mut headers = head.lines().filter_map(|line| line.split_once(':'));
    let media_type = headers
        .find(|(name, _)| name.eq_ignore_ascii_case("content-type"))
        .map_or("", |(_, value)| value.trim());
    if let Some(file_name) = parameter(head, "filename") {
        return Ok(FileUpload::new(file_name, media_type, content.to_vec()).to_stored());
    }
    let text = str::from_utf8(content).map_err(|_| Fault::new("the text is not UTF-8"))?;
    // Scalars stay text, which the reader converts without losing a digit.
    let is_json = media_type.contains("json") && text.starts_with(['{', '[']);
    let json = is_json.then(|| serde_json::from_str(text).ok()).flatten();
    Ok(json.unwrap_or_else(|| text.into()))
}

/// A quoted parameter of `Content-Disposition`, with the client's escapes undone.
fn parameter(head: &str, name: &str) -> Option<String> {
    let (_, rest) = head.split_once(&format!("; {name}=\""))?;
    let (text, _) = rest.split_once('"')?;
    let escapes = [("%22", "\""), ("%5C", "\\"), ("%0D", "\r"), ("%0A", "\n")];
    let undo = |text: String, (escape, plain): (&str, &str)| text.replace(escape, plain);
    Some(escapes.into_iter().fold(text.to_owned(), undo))
}

fn split<'a>(bytes: &'a [u8], at: &str) -> Option<(&'a [u8], &'a [u8])> {
    let start = (bytes.windows(at.len())).position(|window| window == at.as_bytes())?;
    Some((&bytes[..start], &bytes[start + at.len()..]))
}
