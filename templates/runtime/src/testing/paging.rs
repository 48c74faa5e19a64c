//! Cutting a whole list down to the page that was asked for, so that a stream over it ends.

use serde_json::{Value, json};

use super::reply::{Content, Reply};
use super::request::Received;
use crate::api::{Envelope, Input, Paging, PagingStyle};
use crate::json_path::text_at;

/// The query parameter by which the mock's own next-page URLs skip items.
const SKIP: &str = "mock_skip";

/// The part of a list that one page holds.
struct Window {
    start: usize,
    size: usize,
    /// Of the whole list.
    length: usize,
    number: Option<usize>,
}

pub fn cut(reply: &mut Reply, paging: &Paging, envelope: Option<&Envelope>, request: &Received) {
    let Content::Json(body) = &mut reply.content else {
        return;
    };
    let shown_number = text_at(body, paging.page_number.as_slice());
    let data = match envelope {
        Some(envelope) => body.get_mut(envelope.data),
        None => Some(&mut *body),
    };
    let list = data.and_then(|data| existing(data, paging.items));
    let items = match list.as_deref() {
        Some(Value::Array(items)) => items.as_slice(),
        Some(lone @ Value::Object(_)) => std::slice::from_ref(lone),
        _ => &[],
    };
    let window = Window::asked(paging, request, items, shown_number.as_deref() == Some("0"));
    match list {
        Some(Value::Array(items)) => {
            *items = (items.drain(..).skip(window.start).take(window.size)).collect();
        }
        Some(lone @ Value::Object(_)) if window.start > 0 => *lone = json!([]),
        _ => {}
    }

    for (path, count) in [
        (paging.total_items, Some(window.length)),
        (
            paging.total_pages,
            Some(window.length.div_ceil(window.size)),
        ),
        (paging.page_number, window.number),
    ] {
        if let (Some(place), Some(count)) = (path.and_then(|path| existing(body, path)), count) {
            *place = count.into();
        }
    }
    let end = window.start.saturating_add(window.size).min(window.length);
    let has_more = end < window.length;
    if let Some((path, at_end)) = paging.end_flag {
        put(body, path, (has_more != at_end).into());
    }
    // Beside a flag, a pointer is often required even on the last page.
    let points_on = has_more || paging.end_flag.is_some();
    let url = || next_url(request, end);
    match paging.style {
        PagingStyle::Cursor(path) if points_on => put(body, path, end.to_string().into()),
        PagingStyle::Url(path) if points_on => put(body, path, url().into()),
        PagingStyle::Cursor(path) | PagingStyle::Url(path) => {
            existing(body, path).map(Value::take);
        }
        PagingStyle::Links(path) => {
            let next = has_more.then(|| json!({ "rel": "next", "href": url() }));
            put(body, path, next.into_iter().collect());
        }
        PagingStyle::LinkHeader if has_more => {
            (reply.headers).push(("link", format!("<{}>; rel=\"next\"", url())));
        }
        _ => {}
    }
}

impl Window {
    /// A cursor that the mock did not give, such as an example's, means the first page.
    fn asked(paging: &Paging, request: &Received, items: &[Value], shows_zero: bool) -> Self {
        let number = |text: Option<&str>| text?.parse::<usize>().ok();
        let [position, size] = [paging.position, paging.size].map(|input| sent(request, input?));
        let position = position.as_deref();
        let size = number(size.as_deref()).map_or(usize::MAX, |size| size.max(1));
        let mut page = None;
        let start = match paging.style {
            PagingStyle::Offset | PagingStyle::Cursor(_) => number(position),
            PagingStyle::Pages(declared) => {
                let first = declared.map_or(usize::from(!shows_zero), |first| {
                    usize::try_from(first).unwrap_or(usize::MAX)
                });
                page = Some(number(position).unwrap_or(first).max(first));
                page.map(|page| (page - first).saturating_mul(size))
            }
            PagingStyle::LastItem(path) => position.and_then(|last| {
                let is_last = |item| text_at(item, &[path]).as_deref() == Some(last);
                Some(items.iter().position(is_last)? + 1)
            }),
            PagingStyle::Url(_) | PagingStyle::Links(_) | PagingStyle::LinkHeader => {
                number(request.query(SKIP))
            }
        };
        Self {
            start: start.unwrap_or(0),
            size,
            length: items.len(),
            number: page,
        }
    }
}

/// What a request holds at a place, as text. A form spells `a.b` as `a[b]`.
fn sent(request: &Received, input: Input) -> Option<String> {
    let (path, body) = match input {
        Input::Query(name) => return request.query(name).map(str::to_owned),
        Input::Body(path) | Input::BodyText(path) => (path, &request.http.body),
    };
    match serde_json::from_slice(body) {
        Ok(json) => text_at(&json, &[path]),
        Err(_) => form_urlencoded::parse(body)
            .find(|(name, _)| name.replace('[', ".").replace(']', "") == path)
            .map(|(_, value)| value.into_owned()),
    }
}

/// The request's own path and query, set to skip this many items.
fn next_url(request: &Received, skip: usize) -> String {
    let url = &request.http.url;
    let query = form_urlencoded::Serializer::new(String::new())
        .extend_pairs(url.query_pairs().filter(|(name, _)| name != SKIP))
        .append_pair(SKIP, &skip.to_string())
        .finish();
    format!("{}?{query}", url.path())
}

fn existing<'a>(json: &'a mut Value, path: &str) -> Option<&'a mut Value> {
    path.split_terminator('.')
        .try_fold(json, |json, key| match json {
            Value::Array(items) => items.get_mut(key.parse::<usize>().ok()?),
            _ => json.get_mut(key),
        })
}

/// Sets the value at a path, adding the objects on the way.
fn put(json: &mut Value, path: &str, value: Value) {
    let place = path.split('.').try_fold(json, |json, key| match json {
        Value::Array(items) => items.get_mut(key.parse::<usize>().ok()?),
        Value::Null | Value::Object(_) => Some(&mut json[key]),
        _ => None,
    });
    if let Some(place) = place {
        *place = value;
    }
}
