//! Which page to ask for next, and when a list has ended.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use serde_json::Value;

use super::text_at;
use crate::runtime::api::{Paging, PagingStyle};

/// A place in a paged list.
pub struct Cursor {
    paging: &'static Paging,
    /// `None` leaves the parameter out, which gives the first page whatever its number is.
    pub position: Option<u64>,
    pub size: Option<u64>,
    pub is_finished: bool,
    /// The number of the list's first page, once it is known.
    first_page: Option<u64>,
    /// Set while asking for page 1 to learn whether it is the first page or the second.
    probe: Option<Probe>,
    seen: HashSet<u64>,
}

struct Probe {
    first_reported_number: Option<u64>,
}

#[derive(PartialEq, Eq)]
pub enum Page {
    New,
    /// Seen before, as can be expected while the numbering is unknown.
    Known,
    /// Seen before, so the provider is not paging.
    Repeated,
}

impl Cursor {
    /// `position` and `size` are what the caller set.
    pub fn new(paging: &'static Paging, position: Option<u64>, size: Option<u64>) -> Self {
        let first_page = match paging.style {
            PagingStyle::Offset => None,
            PagingStyle::Pages(first) => first.or(position.filter(|&position| position == 0)),
        };
        Self {
            paging,
            position: position.or(first_page),
            // Without a total, the end shows as a short page, so the size must be known.
            size: size.or(paging.max_size.filter(|_| paging.total_pages.is_none())),
            is_finished: false,
            first_page,
            probe: None,
            seen: HashSet::new(),
        }
    }

    /// Whether a reply's total allows this page to have no items, and so perhaps no array.
    pub fn may_be_empty(&self, reply: &Value) -> bool {
        let total = number_at(reply, self.paging.total_pages);
        self.paging.total_pages.is_some()
            && total.is_none_or(|total| self.position.unwrap_or(0) >= total)
    }

    /// Takes in the page at the current position, and moves on.
    pub fn advance(&mut self, reply: &Value, items: &[Value]) -> Page {
        let total = number_at(reply, self.paging.total_pages);
        let number = number_at(reply, self.paging.page_number);
        let mut is_repeat = !items.is_empty() && !self.seen.insert(fingerprint(items));

        let page = if let Some(probe) = self.probe.take() {
            // The reported number also tells, should the list have changed between the two requests.
            is_repeat |=
                number.is_some() && number == probe.first_reported_number && number != Some(0);
            self.first_page = Some(is_repeat.into());
            if is_repeat { Page::Known } else { Page::New }
        } else if !is_repeat {
            Page::New
        } else if self.first_page.is_none() && total.is_some() && self.position >= total {
            Page::Known
        } else {
            Page::Repeated
        };

        let pages_read = match (self.position, self.first_page) {
            (None, _) => 1,
            // Counting from 1 while in doubt may ask for one page too many, but never one too few.
            (Some(position), first) => position
                .saturating_add(1)
                .saturating_sub(first.unwrap_or(1)),
        };
        let length = items.len() as u64;
        let full = self.size.into_iter().chain(self.paging.max_size).min();
        self.is_finished = length == 0
            || page == Page::Repeated
            || match total {
                Some(total) => pages_read >= total,
                None => self.paging.total_pages.is_none() && full.is_some_and(|full| length < full),
            };
        self.position = Some(match (self.paging.style, self.position) {
            (PagingStyle::Offset, position) => position.unwrap_or(0).saturating_add(length),
            (PagingStyle::Pages(_), Some(position)) => position.saturating_add(1),
            (PagingStyle::Pages(_), None) => {
                self.probe = Some(Probe {
                    first_reported_number: number,
                });
                1
            }
        });
        page
    }
}

fn number_at(reply: &Value, path: Option<&str>) -> Option<u64> {
    text_at(reply, path.as_slice())?.parse().ok()
}

fn fingerprint(items: &[Value]) -> u64 {
    let mut hasher = DefaultHasher::new();
    items.hash(&mut hasher);
    hasher.finish()
}
