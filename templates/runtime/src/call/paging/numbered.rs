//! Lists that are read by a page's number or an item's offset.
//!
//! Where a provider does not say whether pages count from 0 or 1, leaving the number out gives the
//! first page either way. Page 1 is then that same page or the second, which settles it.

use std::collections::HashSet;
use std::mem;

use super::seen::fingerprint;
use super::{Page, input};
use crate::api::{Paging, PagingStyle};
use crate::call::Call;
use crate::wire::{Fault, Node};

pub struct Numbered {
    paging: &'static Paging,
    size: Option<u64>,
    step: Step,
    /// The number of the list's first page, once it is known.
    first_page: Option<u64>,
    /// How many items come before the next page, if that is known.
    passed: Option<u64>,
    longest_page: u64,
    /// Whether the last page read said, by its flag or its count of items, that more follows.
    promises_more: bool,
    /// As last stated.
    total_items: Option<u64>,
    total_pages: Option<u64>,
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

/// Why a page was fetched.
pub enum Purpose {
    Items,
    /// Only to learn the numbering.
    Probe,
}

impl Numbered {
    /// `position` and `size` are what the caller set.
    pub fn new(
        paging: &'static Paging,
        position: Option<u64>,
        size: Option<u64>,
    ) -> Result<Self, Fault> {
        let (first_page, passed) = match paging.style {
            PagingStyle::Pages(first) => {
                let first = first.or(position.filter(|&position| position == 0));
                let is_at_start = position.is_none() || position == first;
                (first, is_at_start.then_some(0))
            }
            _ => (None, Some(position.unwrap_or(0))),
        };
        if let (Some(position), Some(first)) = (position, first_page)
            && position < first
        {
            return Err(Fault::new(format!("pages count from {first}")));
        }
        // A later page's number means other items at another size, so there the provider's stands.
        let largest = short_page_limit(paging).filter(|_| passed.is_some());
        Ok(Self {
            paging,
            size: size.or(largest),
            step: Step::Read(position.or(first_page)),
            first_page,
            passed,
            longest_page: 0,
            promises_more: false,
            total_items: None,
            total_pages: None,
        })
    }

    pub fn next_call(&self, first: &Call) -> Option<Call> {
        if matches!(self.step, Step::Done) {
            return None;
        }
        let mut call = first.clone();
        let position = self.paging.position.zip(self.position());
        for (input, number) in position.into_iter().chain(self.paging.size.zip(self.size)) {
            input::set(&mut call, input, Node::Integer(number.into()));
        }
        Some(call)
    }

    /// The position to ask for. `None` leaves it out.
    fn position(&self) -> Option<u64> {
        match self.step {
            Step::Read(position) => position,
            Step::Compare { .. } => Some(1),
            Step::Sample { .. } | Step::Done => None,
        }
    }

    /// Whether what replies say of the list's end allows this page to have no items.
    pub fn may_be_empty(&self, page: &Page<'_>) -> bool {
        let pages = page.total_pages().or(self.total_pages);
        let items = page.total_items().or(self.total_items);
        let is_past = |place: Option<u64>, total| place.is_none_or(|place| place >= total);
        match (page.has_more(), pages, items) {
            (Some(has_more), ..) => !has_more,
            (_, Some(total), _) => is_past(self.position().or(Some(0)), total),
            (_, _, Some(total)) => is_past(self.passed, total),
            (None, None, None) => self.paging.total_pages.is_some(),
        }
    }

    /// Notes the totals. Records that leave a list pull later ones onto pages already read.
    pub fn check_total(&mut self, page: &Page<'_>) -> Result<(), Fault> {
        let mut has_shrunk = false;
        for (known, stated) in [
            (&mut self.total_items, page.total_items()),
            (&mut self.total_pages, page.total_pages()),
        ] {
            has_shrunk |= stated.is_some() && stated < *known;
            *known = stated.or(*known);
        }
        if has_shrunk {
            return Err(Fault::new("it got shorter while it was being read"));
        }
        Ok(())
    }

    /// A count of pages can end the walk though more was promised.
    pub fn check_end(&self) -> Result<(), Fault> {
        if self.promises_more && matches!(self.step, Step::Done) {
            return Err(Fault::new(
                "more is said to follow the last page that the total counts",
            ));
        }
        Ok(())
    }

    /// Takes in the page that was asked for, and moves on.
    pub fn advance(&mut self, page: &Page<'_>) -> Result<Purpose, Fault> {
        self.step = match mem::replace(&mut self.step, Step::Done) {
            Step::Read(position) => return self.read(position, page),
            Step::Sample { resume } => Step::Compare {
                first: Sample::of(page),
                is_fresh: true,
                resume,
            },
            Step::Compare {
                first,
                is_fresh,
                resume,
            } => {
                self.first_page = first.numbering(&Sample::of(page), is_fresh);
                match (self.first_page, resume) {
                    (None, _) => Step::Sample { resume },
                    (Some(0), None) => return self.read(Some(1), page),
                    (Some(_), _) => self.step_to(resume.unwrap_or(2)),
                }
            }
            Step::Done => Step::Done,
        };
        Ok(Purpose::Probe)
    }

    fn read(&mut self, position: Option<u64>, page: &Page<'_>) -> Result<Purpose, Fault> {
        let length = page.items.len() as u64;
        self.passed = self.passed.map(|passed| passed.saturating_add(length));
        // A total below what was given is no total, such as a 0 for "not counted".
        let counted = (self.passed.zip(self.total_items)).filter(|(passed, all)| passed <= all);
        let items_remain = counted.map(|(passed, all)| passed < all);
        // Where two totals disagree, reading on loses nothing.
        let items_remain = items_remain.filter(|&remain| remain || self.total_pages.is_none());
        let has_more = page.has_more().or(items_remain);
        self.promises_more = has_more == Some(true);
        if length == 0 && has_more.unwrap_or_else(|| self.pages_follow(position)) {
            return Err(Fault::new(
                "a page is empty, though more are said to follow",
            ));
        }
        let is_short = short_page_limit(self.paging)
            .is_some_and(|largest| length < self.size.unwrap_or(self.longest_page).min(largest));
        self.longest_page = self.longest_page.max(length);
        self.step = match (self.paging.style, position) {
            _ if length == 0 || is_short || has_more == Some(false) => Step::Done,
            (PagingStyle::Pages(_), Some(page)) => self.step_to(page.saturating_add(1)),
            (PagingStyle::Pages(_), None) if self.total_pages == Some(1) => Step::Done,
            (PagingStyle::Pages(_), None) => Step::Compare {
                first: Sample::of(page),
                is_fresh: false,
                resume: None,
            },
            _ => Step::Read(self.passed),
        };
        Ok(Purpose::Items)
    }

    /// Whether the total may count a page after this one.
    fn pages_follow(&self, position: Option<u64>) -> bool {
        let index = (position.unwrap_or(0)).saturating_sub(self.first_page.unwrap_or(1));
        (self.total_pages).is_some_and(|total| index.saturating_add(1) < total)
    }

    /// Never asks for a page past a stated total, which a provider may refuse.
    fn step_to(&self, page: u64) -> Step {
        match (self.total_pages, self.first_page) {
            (Some(total), None) if page == total => Step::Sample { resume: Some(page) },
            (Some(total), first) if page.saturating_sub(first.unwrap_or(0)) >= total => Step::Done,
            _ => Step::Read(Some(page)),
        }
    }
}

/// The largest page, if the end shows only as a page that is not full.
fn short_page_limit(paging: &Paging) -> Option<u64> {
    let states_end =
        paging.end_flag.is_some() || paging.total_items.is_some() || paging.total_pages.is_some();
    paging.max_size.filter(|_| !states_end)
}

/// What tells one page from another.
struct Sample {
    items: HashSet<u64>,
    number: Option<u64>,
}

impl Sample {
    fn of(page: &Page<'_>) -> Self {
        Self {
            items: page.items.iter().map(fingerprint).collect(),
            number: page.number(),
        }
    }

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
