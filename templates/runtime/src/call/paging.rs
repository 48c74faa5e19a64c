//! Which page to ask for next, and when a list has ended.
//!
//! Where a provider does not say whether pages count from 0 or 1, leaving the number out gives the
//! first page either way. Page 1 is then that same page or the second, which settles it.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::mem;

use serde_json::Value;

use crate::api::{Paging, PagingStyle};
use crate::json_path::text_at;

/// A place in a paged list.
pub struct Cursor {
    paging: &'static Paging,
    pub size: Option<u64>,
    step: Step,
    /// The number of the list's first page, once it is known.
    first_page: Option<u64>,
    seen_pages: HashSet<u64>,
}

/// The next request. `resume` is the page to go on from, or `None` for the second.
enum Step {
    /// The items at this position, or with no position.
    Read(Option<u64>),
    /// The first page, only to compare page 1 with.
    Sample {
        resume: Option<u64>,
    },
    /// Page 1, to compare with the first page.
    Compare {
        first: Sample,
        /// Whether the caller has had no chance to change the items in between.
        is_fresh: bool,
        resume: Option<u64>,
    },
    Done,
}

/// What to do with a page's items.
pub enum Page {
    New,
    /// Fetched only to learn the numbering.
    Probe,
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
            // Without a total, the end shows as a short page, so the size must be known.
            size: size.or(paging.max_size.filter(|_| paging.total_pages.is_none())),
            step: Step::Read(position.or(first_page)),
            first_page,
            seen_pages: HashSet::new(),
        }
    }

    /// The position to ask for. `None` leaves the parameter out.
    pub fn position(&self) -> Option<u64> {
        match self.step {
            Step::Read(position) => position,
            Step::Compare { .. } => Some(1),
            Step::Sample { .. } | Step::Done => None,
        }
    }

    pub fn is_finished(&self) -> bool {
        matches!(self.step, Step::Done)
    }

    pub fn finish(&mut self) {
        self.step = Step::Done;
    }

    /// Whether a reply's total allows this page to have no items, and so perhaps no array.
    pub fn may_be_empty(&self, reply: &Value) -> bool {
        let total = number_at(reply, self.paging.total_pages);
        self.paging.total_pages.is_some()
            && total.is_none_or(|total| self.position().unwrap_or(0) >= total)
    }

    /// Takes in the page that was asked for, and moves on.
    pub fn advance(&mut self, reply: &Value, items: &[Value]) -> Page {
        self.step = match mem::replace(&mut self.step, Step::Done) {
            Step::Read(position) => return self.read(position, reply, items),
            Step::Sample { resume } => Step::Compare {
                first: self.sample(reply, items),
                is_fresh: true,
                resume,
            },
            Step::Compare {
                first,
                is_fresh,
                resume,
            } => {
                self.first_page = first.numbering(&self.sample(reply, items), is_fresh);
                match (self.first_page, resume) {
                    (None, _) => Step::Sample { resume },
                    (Some(0), None) => return self.read(Some(1), reply, items),
                    (Some(_), _) => self.step_to(resume.unwrap_or(2), reply),
                }
            }
            Step::Done => Step::Done,
        };
        Page::Probe
    }

    fn read(&mut self, position: Option<u64>, reply: &Value, items: &[Value]) -> Page {
        if !self.seen_pages.insert(fingerprint(items)) {
            return Page::Repeated;
        }
        let length = items.len() as u64;
        let full = self.size.into_iter().chain(self.paging.max_size).min();
        let is_short = self.paging.total_pages.is_none() && full.is_some_and(|full| length < full);
        self.step = match (self.paging.style, position) {
            _ if length == 0 || is_short => Step::Done,
            (PagingStyle::Offset, _) => {
                Step::Read(Some(position.unwrap_or(0).saturating_add(length)))
            }
            (PagingStyle::Pages(_), Some(page)) => self.step_to(page.saturating_add(1), reply),
            (PagingStyle::Pages(_), None) => match number_at(reply, self.paging.total_pages) {
                Some(0 | 1) => Step::Done,
                _ => Step::Compare {
                    first: self.sample(reply, items),
                    is_fresh: false,
                    resume: None,
                },
            },
        };
        Page::New
    }

    /// Never asks for a page past a stated total, which a provider may refuse.
    fn step_to(&self, page: u64, reply: &Value) -> Step {
        match (number_at(reply, self.paging.total_pages), self.first_page) {
            (Some(total), None) if page == total => Step::Sample { resume: Some(page) },
            (Some(total), first) if page.saturating_sub(first.unwrap_or(0)) >= total => Step::Done,
            _ => Step::Read(Some(page)),
        }
    }

    fn sample(&self, reply: &Value, items: &[Value]) -> Sample {
        Sample {
            items: items.iter().map(fingerprint).collect(),
            number: number_at(reply, self.paging.page_number),
        }
    }
}

/// What tells one page from another.
struct Sample {
    items: HashSet<u64>,
    /// As the reply has it, which need not be how requests count.
    number: Option<u64>,
}

impl Sample {
    /// The number of this, the first page, if page 1 shows it.
    fn numbering(&self, page_one: &Self, is_fresh: bool) -> Option<u64> {
        // Most items, not all: a record added in between shifts the rest.
        if self.items.intersection(&page_one.items).count() * 2 > page_one.items.len() {
            Some(1)
        } else {
            // Other items may yet be the same records, changed by the caller since.
            (is_fresh || self.number != page_one.number).then_some(0)
        }
    }
}

fn number_at(reply: &Value, path: Option<&str>) -> Option<u64> {
    text_at(reply, path.as_slice())?.parse().ok()
}

fn fingerprint(value: &(impl Hash + ?Sized)) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
