//! Cutting a whole list down to the page that was asked for, so that a stream over it ends.

use serde_json::Value;

use super::request::Received;
use crate::api::{Paging, PagingStyle};

pub fn cut(reply: &mut Value, paging: &Paging, request: &Received) {
    let asked = |name| request.query(name)?.parse::<usize>().ok();
    let size = asked(paging.size).map_or(usize::MAX, |size| size.max(1));
    let (skipped, number) = match paging.style {
        PagingStyle::Offset => (asked(paging.position).unwrap_or(0), None),
        PagingStyle::Pages(declared) => {
            let shown = paging.page_number.and_then(|path| at(reply, path));
            let first = match declared {
                Some(first) => usize::try_from(first).unwrap_or(usize::MAX),
                None => usize::from(shown.is_none_or(|shown| *shown != 0)),
            };
            let number = asked(paging.position).unwrap_or(first).max(first);
            ((number - first).saturating_mul(size), Some(number))
        }
    };
    let length = match at(reply, paging.items) {
        Some(Value::Array(items)) => {
            let length = items.len();
            *items = items.drain(..).skip(skipped).take(size).collect();
            length
        }
        Some(lone @ Value::Object(_)) => {
            if skipped > 0 {
                *lone = Value::Array(Vec::new());
            }
            1
        }
        _ => 0,
    };
    for (path, count) in [
        (paging.total_pages, Some(length.div_ceil(size))),
        (paging.page_number, number),
    ] {
        if let (Some(place), Some(count)) = (path.and_then(|path| at(reply, path)), count) {
            *place = count.into();
        }
    }
}

fn at<'a>(json: &'a mut Value, path: &str) -> Option<&'a mut Value> {
    path.split_terminator('.')
        .try_fold(json, |json, key| match json {
            Value::Array(items) => items.get_mut(key.parse::<usize>().ok()?),
            _ => json.get_mut(key),
        })
}
