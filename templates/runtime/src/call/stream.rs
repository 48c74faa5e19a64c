//! The items of a paged list, fetched a page at a time.

use std::collections::VecDeque;
use std::fmt;
use std::future::poll_fn;
use std::marker::PhantomData;
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use reqwest::StatusCode;
use serde_json::Value;

use super::Call;
use super::future::Sending;
use super::paging::{Entry, Page, Pager};
use super::reply::Reply;
use crate::api::{Paging, Returns};
use crate::json_path::value_at;
use crate::wire::{self, Fault, Field, Wire};
use crate::{Error, ErrorKind};

/// Every item of a paged list. A page is fetched only when its first item is asked for.
///
/// An item that cannot be read gives an error, and the stream goes on to the next. A page that
/// cannot be fetched, or that repeats an earlier one, gives an error and ends the stream. Any other
/// sign that items were missed is an [`ErrorKind::IncompleteList`].
#[must_use = "nothing is fetched until an item is asked for"]
pub struct ItemStream<T> {
    pages: Pages,
    item: PhantomData<fn() -> T>,
}

impl<T: Wire> ItemStream<T> {
    #[doc(hidden)]
    pub fn new(call: Call, paging: &'static Paging) -> Self {
        Self {
            pages: Pages::new(call, paging),
            item: PhantomData,
        }
    }

    /// The next item, or `None` at the end of the list.
    ///
    /// # Errors
    ///
    /// If a page cannot be fetched or an item cannot be read.
    pub async fn try_next(&mut self) -> Result<Option<T>, Error> {
        poll_fn(|context| self.poll_item(context)).await.transpose()
    }

    fn poll_item(&mut self, context: &mut Context<'_>) -> Poll<Option<Result<T, Error>>> {
        ready!(self.pages.poll_fill(context))?;
        Poll::Ready(self.take_item())
    }

    fn take_item(&mut self) -> Option<Result<T, Error>> {
        let mut item = T::blank();
        Some(self.pages.read_next(&mut item)?.map(|()| item))
    }
}

#[cfg(feature = "blocking")]
impl<T: Wire> ItemStream<T> {
    /// The same items as an iterator, for code that is not async.
    pub fn blocking(self) -> super::blocking::ItemIter<T> {
        super::blocking::ItemIter(self)
    }

    pub(super) fn next_blocking(&mut self) -> Option<Result<T, Error>> {
        while let Some(sending) = self.pages.next_fetch() {
            if let Err(error) = self.pages.receive(super::blocking::wait(sending)) {
                return Some(Err(error));
            }
        }
        self.take_item()
    }
}

impl<T: Wire> futures_core::Stream for ItemStream<T> {
    type Item = Result<T, Error>;

    fn poll_next(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        self.get_mut().poll_item(context)
    }
}

impl<T> fmt::Debug for ItemStream<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ItemStream")
            .field(&self.pages.pager.call)
            .finish()
    }
}

/// The part of a stream that does not depend on the item's type.
struct Pages {
    pager: Pager,
    in_flight: Option<Sending>,
    /// The current page's reply, and what is inside any envelope.
    current: Option<(Reply, Value)>,
    /// What the current page has still to give.
    unread: VecDeque<Entry>,
}

impl Pages {
    fn new(call: Call, paging: &'static Paging) -> Self {
        Self {
            pager: Pager::new(call, paging),
            in_flight: None,
            current: None,
            unread: VecDeque::new(),
        }
    }

    fn poll_fill(&mut self, context: &mut Context<'_>) -> Poll<Result<(), Error>> {
        while let Some(mut sending) = self.next_fetch() {
            let Poll::Ready(reply) = Pin::new(&mut sending).poll(context) else {
                self.in_flight = Some(sending);
                return Poll::Pending;
            };
            self.receive(reply)?;
        }
        Poll::Ready(Ok(()))
    }

    /// The request for the next page, unless an item is at hand or the list has ended.
    fn next_fetch(&mut self) -> Option<Sending> {
        if !self.unread.is_empty() {
            return None;
        }
        (self.in_flight.take()).or_else(|| Some(self.pager.next_call()?.send()))
    }

    fn receive(&mut self, reply: Result<Reply, Error>) -> Result<(), Error> {
        let received = reply.and_then(|reply| self.open(reply));
        received.inspect_err(|_| self.pager.end())
    }

    fn open(&mut self, mut reply: Reply) -> Result<(), Error> {
        let data = reply.data.take();
        let unreadable = |fault| reply.error(ErrorKind::UnreadableReply, &fault);
        let body = match reply.response.status() {
            StatusCode::NO_CONTENT => Value::Null,
            _ => wire::parse(reply.body())
                .map_err(|error| unreadable(Fault::new(error.to_string())))?,
        };
        let (api, operation) = (reply.receipt.api, reply.receipt.operation);
        let envelope = operation.envelope.as_ref().or(api.envelope.as_ref());
        let mut page = Page {
            paging: self.pager.paging,
            headers: reply.response.headers(),
            body: &body,
            items: &[],
            may_be_declared_empty: data == Some(Value::Null)
                && envelope.is_some_and(|envelope| envelope.empty_list.is_some()),
        };
        let items = self.items(data.as_ref().unwrap_or(&body), &page, &reply);
        page.items = items.map_err(unreadable)?;
        self.unread = self.pager.turn(&page).into();
        self.current = Some((reply, data.unwrap_or(body)));
        Ok(())
    }

    fn items<'a>(
        &self,
        data: &'a Value,
        page: &Page<'_>,
        reply: &Reply,
    ) -> Result<&'a [Value], Fault> {
        let takes_lone_item = matches!(reply.receipt.operation.returns, Returns::List(_));
        match value_at(data, page.paging.items) {
            Some(Value::Array(items)) => Ok(items),
            Some(item @ Value::Object(_)) if takes_lone_item => Ok(std::slice::from_ref(item)),
            Some(Value::Null) if !page.has_errors() => Ok(&[]),
            None if reply.response.status() == StatusCode::NO_CONTENT => Ok(&[]),
            None if data.is_object() && self.pager.may_lack_items(page) => Ok(&[]),
            _ => Err(Fault::new("expected an array").under(page.paging.items)),
        }
    }

    fn read_next(&mut self, target: &mut dyn Wire) -> Option<Result<(), Error>> {
        let (entry, (reply, data)) = (self.unread.pop_front()?, self.current.as_ref()?);
        let index = match entry {
            Entry::Item(index) => index,
            Entry::Error(kind, fault) => return Some(Err(reply.error(kind, &fault))),
        };
        let path = self.pager.paging.items;
        let items = value_at(data, path)?;
        let read = wire::read_value(target, &Field::PLAIN, items.get(index).unwrap_or(items));
        let unreadable =
            |fault: Fault| reply.error(ErrorKind::UnreadableReply, &fault.at(index).under(path));
        Some(read.map_err(unreadable))
    }
}
