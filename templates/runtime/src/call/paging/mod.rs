//! Which page to ask for next, and when a list has ended.

mod input;
mod link;
mod numbered;
mod onward;
mod page;
mod seen;

use self::numbered::{Numbered, Purpose};
use self::onward::Onward;
pub use self::page::Page;
use self::seen::Seen;
use super::Call;
use crate::ErrorKind;
use crate::api::{Input, Paging, PagingStyle, Retry};
use crate::wire::{Fault, Node};

/// A place in a paged list.
pub struct Pager {
    /// As the caller made it, less what the walk sets.
    pub call: Call,
    pub paging: &'static Paging,
    walk: Walk,
    seen: Seen,
}

enum Walk {
    Numbered(Numbered),
    Onward(Onward),
    Ended,
}

/// What a stream gives next.
pub enum Entry {
    /// By its index in the page.
    Item(usize),
    Error(ErrorKind, Fault),
}

impl Entry {
    fn incomplete(fault: Fault) -> Self {
        Self::Error(ErrorKind::IncompleteList, fault)
    }
}

impl Pager {
    /// A call that cannot start a stream fails when it is sent, as one with a bad argument does.
    pub fn new(mut call: Call, paging: &'static Paging) -> Self {
        if call.request.retry == Retry::Safe {
            call.request.retry = Retry::Read;
        }
        let walk = Walk::start(&mut call, paging).unwrap_or_else(|fault| {
            call.error.get_or_insert(crate::Error::invalid(fault));
            Walk::Onward(Onward::default())
        });
        Self {
            call,
            paging,
            walk,
            seen: Seen::new(paging.item_id),
        }
    }

    /// The call for the next page, unless the list has ended.
    pub fn next_call(&self) -> Option<Call> {
        match &self.walk {
            Walk::Numbered(walk) => walk.next_call(&self.call),
            Walk::Onward(walk) => Some(walk.next_call(&self.call, self.paging)),
            Walk::Ended => None,
        }
    }

    pub fn end(&mut self) {
        self.walk = Walk::Ended;
    }

    /// Whether a reply without the array is an empty page, and not some other reply.
    pub fn may_lack_items(&self, page: &Page<'_>) -> bool {
        match &self.walk {
            _ if page.has_errors() => false,
            Walk::Numbered(walk) => walk.may_be_empty(page),
            Walk::Onward(_) | Walk::Ended => self.paging.items_are_optional,
        }
    }

    /// Takes in the page that was asked for, and moves on.
    pub fn turn(&mut self, page: &Page<'_>) -> Vec<Entry> {
        let mut entries = Vec::new();
        let goes_on = match &mut self.walk {
            Walk::Numbered(walk) => {
                entries.extend(walk.check_total(page).err().map(Entry::incomplete));
                match walk.advance(page) {
                    Ok(Purpose::Probe) => {
                        entries.extend(walk.check_end().err().map(Entry::incomplete));
                        return entries;
                    }
                    advanced => advanced.and_then(|_| walk.check_end()).map(|()| true),
                }
            }
            Walk::Onward(walk) => walk.advance(&self.call, page),
            Walk::Ended => return entries,
        };
        let Some(items) = self.seen.sift(page.items) else {
            self.end();
            let fault = Fault::new("the list may be incomplete");
            return vec![Entry::Error(ErrorKind::RepeatedPage, fault)];
        };
        entries.extend(items);
        if page.has_failed_in_part() {
            let fault = Fault::new("a page lists errors beside its items");
            entries.push(Entry::incomplete(fault));
        }
        if !matches!(goes_on, Ok(true)) {
            self.end();
        }
        entries.extend(goes_on.err().map(Entry::incomplete));
        entries
    }
}

impl Walk {
    fn start(call: &mut Call, paging: &'static Paging) -> Result<Self, Fault> {
        for &name in paging.not_with {
            if input::take(call, Input::Query(name)).is_some() {
                return Err(Fault::new("a stream cannot start from it").under(name));
            }
        }
        for &(name, value) in paging.with {
            input::set(call, Input::Query(name), Node::Text(value.to_owned()));
        }
        Ok(match paging.style {
            PagingStyle::Offset | PagingStyle::Pages(_) => {
                let position = input::take_number(call, paging.position)?;
                let size = input::take_number(call, paging.size)?;
                Self::Numbered(Numbered::new(paging, position, size)?)
            }
            PagingStyle::Cursor(_)
            | PagingStyle::LastItem(_)
            | PagingStyle::Url(_)
            | PagingStyle::Links(_)
            | PagingStyle::LinkHeader => Self::Onward(Onward::default()),
        })
    }
}
