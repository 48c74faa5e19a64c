//! Telling the repeat of a keyed request from another request under the same key.

use serde_json::Value;

use super::Route;
use super::reply::{Author, Content, Reply};
use super::request::Received;
use crate::api::Retry;
use crate::json_path::text_at;

/// The request that a key first succeeded with, and its reply.
#[derive(Clone)]
pub struct FirstUse {
    pub gist: Gist,
    pub reply: Reply,
}

/// What must be the same in a repeat.
#[derive(Clone, PartialEq)]
pub struct Gist {
    url: reqwest::Url,
    /// Parsed if it can be, as a multipart body has a new boundary in each call.
    body: Result<Value, Vec<u8>>,
}

/// An envelope can say that a call failed under any status.
pub fn is_success(author: Author, reply: &Reply) -> bool {
    let mut signs = author
        .envelope()
        .into_iter()
        .flat_map(|envelope| envelope.failure);
    let says_failure = matches!(&reply.content, Content::Json(body)
        if signs.any(|&(key, sign)| text_at(body, &[key]).is_some_and(|found| found == sign)));
    reply.status < 400 && !says_failure
}

/// The key of a request, if its operation takes one.
pub fn of(route: &Route, request: &Received) -> Option<(String, Gist)> {
    let body = request.body_json(route.operation, &mut *(route.body)());
    let body = body.ok().flatten();
    let key = match route.operation.retry {
        Retry::Keyed(header) => request.header(header)?,
        Retry::KeyedInBody(member) => body.as_ref()?.get(member)?.as_str()?,
        _ => return None,
    };
    let key = key.to_owned();
    let gist = Gist {
        url: request.http.url.clone(),
        body: body.ok_or_else(|| request.http.body.clone()),
    };
    Some((key, gist))
}
