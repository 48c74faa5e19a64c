//! Lists in which each page says where the next one is: by a cursor, or by a URL.

use std::collections::HashSet;

use reqwest::Url;
use secrecy::ExposeSecret;
use serde_json::Value;

use super::seen::fingerprint;
use super::{Page, input, link};
use crate::api::{Paging, PagingStyle};
use crate::call::Call;
use crate::json_path::value_at;
use crate::wire::{Fault, Node};

#[derive(Default)]
pub struct Onward {
    /// `None` for the first page, which is the caller's own request.
    next: Option<Next>,
    /// The pointers that empty pages gave. Other pages show by their items if they come again.
    from_empty_pages: HashSet<u64>,
}

#[derive(Hash)]
enum Next {
    Cursor(Value),
    Url(Url),
}

impl Onward {
    pub fn next_call(&self, first: &Call, paging: &Paging) -> Call {
        let mut call = first.clone();
        match (&self.next, paging.position) {
            (Some(Next::Url(url)), _) => return call.at_url(with_credentials(url.clone(), first)),
            (Some(Next::Cursor(cursor)), Some(position)) => {
                input::set(&mut call, position, Node::from(cursor));
            }
            _ => {}
        }
        call
    }

    /// Says whether another page follows.
    pub fn advance(&mut self, first: &Call, page: &Page<'_>) -> Result<bool, Fault> {
        let has_more = page.has_more();
        if has_more == Some(false) {
            return Ok(false);
        }
        let Some(next) = self.find_next(first, page)? else {
            return match has_more {
                Some(true) => Err(Fault::new(
                    "the reply says that more follows, but not where",
                )),
                _ => Ok(false),
            };
        };
        if page.items.is_empty() && !self.from_empty_pages.insert(fingerprint(&next)) {
            return Err(Fault::new("empty pages lead round in a circle"));
        }
        self.next = Some(next);
        Ok(true)
    }

    fn find_next(&self, first: &Call, page: &Page<'_>) -> Result<Option<Next>, Fault> {
        let reference = match page.paging.style {
            PagingStyle::Cursor(path) => {
                return Ok(pointer(page.body, path)?.cloned().map(Next::Cursor));
            }
            PagingStyle::LastItem(path) => {
                let Some(last) = page.items.last() else {
                    return Ok(None);
                };
                let missing = || Fault::new("the page's last item has none").under(path);
                let cursor = pointer(last, path)?.ok_or_else(missing)?;
                return Ok(Some(Next::Cursor(cursor.clone())));
            }
            PagingStyle::Url(path) => match pointer(page.body, path)? {
                Some(Value::String(url)) => Some(url.clone()),
                Some(_) => return Err(Fault::new("expected a URL").under(path)),
                None => None,
            },
            PagingStyle::Links(path) => match value_at(page.body, path) {
                None | Some(Value::Null) => None,
                Some(links) => link::in_array(links).map_err(|fault| fault.under(path))?,
            },
            PagingStyle::LinkHeader => link::in_headers(page.headers)?,
            PagingStyle::Offset | PagingStyle::Pages(_) => None,
        };
        let url = reference.map(|reference| self.resolve(first, &reference));
        Ok(url.transpose()?.map(Next::Url))
    }

    /// The URL that a reply to the last request means, if credentials may go there.
    fn resolve(&self, first: &Call, reference: &str) -> Result<Url, Fault> {
        let current = match &self.next {
            Some(Next::Url(url)) => url.clone(),
            _ => first.request.url(&first.transport, None)?,
        };
        let base = first.transport.base_url(first.request.operation)?;
        let under_base = [base.path().trim_end_matches('/'), reference].concat();
        // Two forms that providers use, and that RFC 3986 would send to a path that is no list.
        let resolved = if under_base.split('?').next() == Some(current.path()) {
            current.join(&under_base)
        } else if (reference.split_once('=')).is_some_and(|(name, _)| !name.contains(['/', '?'])) {
            current.join(&format!("?{reference}"))
        } else {
            current.join(reference)
        };
        let mut url = resolved
            .map_err(|error| Fault::new(format!("the next page's URL is not valid: {error}")))?;
        if url.origin() != current.origin() || url.authority() != current.authority() {
            return Err(Fault::new(format!(
                "the next page is not at {}, and credentials go nowhere else",
                current.origin().ascii_serialization(),
            )));
        }
        url.set_fragment(None);
        Ok(url)
    }
}

/// Adds the credentials that go in the query, unless the provider has echoed them.
fn with_credentials(mut url: Url, call: &Call) -> Url {
    // Missing credentials have already failed the first page.
    let login = call.transport.login(call.request.operation);
    for (name, key) in login.iter().flatten().flat_map(|login| &login.query) {
        if url.query_pairs().all(|(given, _)| given != *name) {
            url.query_pairs_mut().append_pair(name, key.expose_secret());
        }
    }
    url
}

/// The cursor or URL at `path`, unless it is one of the ways to write that there is none.
fn pointer<'a>(json: &'a Value, path: &str) -> Result<Option<&'a Value>, Fault> {
    match value_at(json, path) {
        None | Some(Value::Null | Value::Bool(false)) => Ok(None),
        Some(Value::String(text)) if text.is_empty() || text == "null" => Ok(None),
        Some(value @ (Value::String(_) | Value::Number(_))) => Ok(Some(value)),
        Some(_) => Err(Fault::new("expected text or a number").under(path)),
    }
}
