//! One reply of a paged list, and what it says of the rest.

use reqwest::header::HeaderMap;
use serde_json::Value;

use crate::api::Paging;
use crate::json_path::text_at;

pub struct Page<'a> {
    pub paging: &'static Paging,
    pub headers: &'a HeaderMap,
    /// With any envelope.
    pub body: &'a Value,
    pub items: &'a [Value],
    /// Whether it may be the error by which the API says that a list is empty.
    pub may_be_declared_empty: bool,
}

impl Page<'_> {
    /// Whether more pages follow, if the end flag says.
    pub(super) fn has_more(&self) -> Option<bool> {
        let (path, at_end) = self.paging.end_flag?;
        match text_at(self.body, &[path])?.to_ascii_lowercase().as_str() {
            "true" | "1" => Some(!at_end),
            "false" | "0" => Some(at_end),
            _ => None,
        }
    }

    /// Whether it lists errors, as some APIs do in a successful reply that failed in part.
    pub fn has_errors(&self) -> bool {
        let is_error = |key: &&str| match &self.body[key] {
            Value::Array(errors) => !errors.is_empty(),
            Value::Object(error) => !error.is_empty(),
            Value::String(error) => !error.is_empty(),
            _ => false,
        };
        !self.may_be_declared_empty && ["errors", "error"].iter().any(is_error)
    }

    /// The same beside items, where only a list counts: a lone `error` may be a code for success.
    pub(super) fn has_failed_in_part(&self) -> bool {
        let errors = self.body["errors"].as_array();
        self.has_errors()
            && self.paging.items != "errors"
            && errors.is_some_and(|errors| !errors.is_empty())
    }

    pub(super) fn total_items(&self) -> Option<u64> {
        self.count_at(self.paging.total_items)
    }

    /// Beside items, 0 means "not counted".
    pub(super) fn total_pages(&self) -> Option<u64> {
        (self.count_at(self.paging.total_pages)).filter(|&total| total > 0 || self.items.is_empty())
    }

    /// As the reply has it, which need not be how requests count.
    pub(super) fn number(&self) -> Option<u64> {
        self.count_at(self.paging.page_number)
    }

    fn count_at(&self, path: Option<&str>) -> Option<u64> {
        count(&text_at(self.body, path.as_slice())?)
    }
}

/// A whole number from 0 up, which may be written as `3.0`.
pub fn count(text: &str) -> Option<u64> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let is_whole = fraction.bytes().all(|digit| digit == b'0');
    whole.parse().ok().filter(|_| is_whole)
}
