//! Replies whose status says success, and whose body is something else.

use serde_json::Value;

use crate::Response;
use crate::api::{ErrorFormat, Operation, Returns};
use crate::call::media;
use crate::json_path::text_at;

/// Members that hold an error, whichever API has them.
const ERROR_HOLDERS: [&str; 2] = ["error", "errors"];

/// Codes with which some APIs put a success into the shape of their errors.
const SUCCESS_CODES: [&str; 7] = ["0", "200", "201", "202", "204", "ok", "success"];

/// Whether the body, or as much of it as arrived, is a page or a text from something in between.
pub fn is_foreign(response: &Response, operation: &Operation) -> bool {
    let body = response.json_text().trim_ascii();
    let starts_with = |start: &str| {
        let head = body.get(..start.len());
        head.is_some_and(|head| head.eq_ignore_ascii_case(start.as_bytes()))
    };
    match reading(&operation.returns, response.status().as_u16()) {
        _ if operation.unread_type(response.media_type()).is_some() => false,
        Returns::Json(_) | Returns::List(_) => {
            let is_json = starts_with("{")
                || starts_with("[")
                || serde_json::from_slice::<Value>(body).is_ok();
            !is_json && !body.is_empty()
        }
        _ if operation.accept.contains("html") || operation.accept.contains('*') => false,
        // Some servers label everything as HTML, and a file that was asked for may be a page.
        Returns::Nothing => {
            (starts_with("<") && !is_labelled(response, "xml"))
                || starts_with("<html")
                || starts_with("<!doctype html")
        }
        _ => starts_with("<") && is_labelled(response, "html"),
    }
}

/// Whether a body that broke off may have been a page, a text or one of the API's errors.
pub fn may_be_one(response: &Response, format: &ErrorFormat, operation: &Operation) -> bool {
    is_foreign(response, operation)
        || (response.body().trim_ascii().is_empty() && is_labelled(response, "html"))
        || starts_as_error(response, format)
}

/// Whether the `Content-Type` is of this format. XHTML counts as HTML only.
fn is_labelled(response: &Response, format: &str) -> bool {
    let label = media::essence(response.media_type()).to_ascii_lowercase();
    ["html", "xml"].into_iter().find(|it| label.contains(it)) == Some(format)
}

/// Whether the body is one of the API's errors, and nothing that the operation gives on success.
pub fn is_error(
    response: &Response,
    format: &ErrorFormat,
    operation: &Operation,
    is_wrapped: bool,
) -> bool {
    let holders = |paths: &'static [&str]| paths.iter().filter_map(|path| path.split('.').next());
    let is_shared = |member| operation.shared_members.contains(&member);
    // A lone message is a fine answer to a delete, but it is no record.
    let status = response.status().as_u16();
    let expects_record = matches!(reading(&operation.returns, status), Returns::Json(_));
    let message_tells = format.is_declared
        && expects_record
        && !is_wrapped
        && !holders(format.message).any(is_shared);

    // Most replies are spared a second parse by this search.
    let text = str::from_utf8(response.json_text()).unwrap_or_default();
    let mut signs = holders(format.code).chain(holders(format.message).filter(|_| message_tells));
    if !signs.any(|holder| has_key(text, holder)) {
        return false;
    }
    let json: Value = match serde_json::from_str(text) {
        Ok(json) => json,
        // Where a reply states no length, a cut looks like its end.
        Err(error) => return error.is_eof() && starts_as_error(response, format),
    };
    let Some(members) = json.as_object() else {
        return false;
    };
    let has_message = text_at(&json, format.message).is_some();
    let others = Vec::from_iter((members.iter()).filter(|(key, _)| !is_error_member(format, key)));
    match text_at(&json, format.code) {
        None => message_tells && has_message && others.is_empty(),
        Some(code) if SUCCESS_CODES.contains(&code.to_ascii_lowercase().as_str()) => false,
        Some(_) if (members.keys()).all(|key| ERROR_HOLDERS.contains(&key.as_str())) => true,
        Some(_) => {
            (has_message || (message_tells && others.is_empty()))
                && !holders(format.code).any(is_shared)
                && others.len() * 2 <= members.len()
                && (others.iter()).all(|(_, value)| !value.is_object() && !value.is_array())
        }
    }
}

fn starts_as_error(response: &Response, format: &ErrorFormat) -> bool {
    let first_key = response.json_text().split(|&byte| byte == b'"').nth(1);
    first_key.is_some_and(|key| is_error_member(format, &String::from_utf8_lossy(key)))
}

fn is_error_member(format: &ErrorFormat, key: &str) -> bool {
    format.members.contains(&key) || ERROR_HOLDERS.contains(&key)
}

fn has_key(json: &str, key: &str) -> bool {
    json.contains(key)
        && json.match_indices(key).any(|(start, _)| {
            json[..start].ends_with('"') && json[start + key.len()..].starts_with('"')
        })
}

/// How a reply with a body and this status is read.
pub fn reading(returns: &Returns, status: u16) -> &Returns {
    match returns.for_reply(status, false) {
        Returns::Arm(_, inner) => inner,
        returns => returns,
    }
}
