//! Finding the link to the next page.

use reqwest::header::{HeaderMap, LINK};
use serde_json::Value;

use crate::wire::Fault;

/// The target of the `next` link in the `Link` headers (RFC 8288).
pub fn in_headers(headers: &HeaderMap) -> Result<Option<String>, Fault> {
    for header in headers.get_all(LINK) {
        let header = String::from_utf8_lossy(header.as_bytes());
        let mut rest = &*header;
        loop {
            rest = rest.trim_start_matches([',', ' ', '\t']);
            if rest.is_empty() {
                break;
            }
            let (target, after) = (rest.strip_prefix('<'))
                .and_then(|link| link.split_once('>'))
                .ok_or_else(|| Fault::new("the `Link` header cannot be read"))?;
            let parameters;
            (parameters, rest) = split_unquoted(after, ',');
            // With an anchor, it is a link from some other resource.
            let is_own = parameter(parameters, "anchor").is_none_or(str::is_empty);
            if is_own && parameter(parameters, "rel").is_some_and(is_next) {
                return Ok(Some(target.to_owned()));
            }
        }
    }
    Ok(None)
}

/// The `href` of the `next` link in an array of them.
pub fn in_array(links: &Value) -> Result<Option<String>, Fault> {
    let links = links.as_array();
    let links = links.ok_or_else(|| Fault::new("expected an array of links"))?;
    // Links in another shape would pass for those of a last page.
    if !links.is_empty() && !links.iter().any(|link| link["rel"].is_string()) {
        return Err(Fault::new("no link has text in `rel`"));
    }
    let next = (links.iter()).find(|link| link["rel"].as_str().is_some_and(is_next));
    match next.map(|link| link.get("href")) {
        None | Some(Some(Value::Null)) => Ok(None),
        Some(Some(Value::String(href))) => Ok((!href.is_empty()).then(|| href.clone())),
        Some(_) => Err(Fault::new("the next link has no text in `href`")),
    }
}

fn is_next(relation: &str) -> bool {
    (relation.split_ascii_whitespace()).any(|kind| kind.eq_ignore_ascii_case("next"))
}

/// The value of the first parameter of this name: any other is ignored.
fn parameter<'a>(mut parameters: &'a str, wanted: &str) -> Option<&'a str> {
    while !parameters.is_empty() {
        let parameter;
        (parameter, parameters) = split_unquoted(parameters, ';');
        let (name, value) = parameter.split_once('=').unwrap_or((parameter, ""));
        if name.trim().eq_ignore_ascii_case(wanted) {
            return Some(value.trim().trim_matches('"'));
        }
    }
    None
}

/// The text before and after the first `separator` that is not in a quoted string.
fn split_unquoted(text: &str, separator: char) -> (&str, &str) {
    let (mut is_quoted, mut is_escaped) = (false, false);
    let split = text.split_once(|character| {
        match character {
            _ if is_escaped => is_escaped = false,
            '\\' if is_quoted => is_escaped = true,
            '"' => is_quoted = !is_quoted,
            _ => return character == separator && !is_quoted,
        }
        false
    });
    split.unwrap_or((text, ""))
}
