//! The items of a paged list, fetched a page at a time.

use std::fmt;
use std::future::poll_fn;
use std::marker::PhantomData;
use std::ops::Range;
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use serde_json::Value;

use super::Call;
use super::future::Sending;
use super::paging::{Cursor, Page};
use super::parameter::{Argument, Place};
use super::reply::Reply;
use crate::api::{Paging, Returns};
use crate::json_path::value_at;
use crate::wire::{self, Fault, Field, Wire};
use crate::{Error, ErrorKind};

/// Every item of a paged list. A page is fetched only when its first item is asked for.
///
/// An item that cannot be read gives an error, and the stream goes on to the next. A page that
/// cannot be fetched, or that repeats an earlier one, gives an error and ends the stream.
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
        f.debug_tuple("ItemStream").field(&self.pages.call).finish()
    }
}

/// The part of a stream that does not depend on the item's type.
struct Pages {
    call: Call,
    paging: &'static Paging,
    cursor: Cursor,
    in_flight: Option<Sending>,
    current: Option<(Reply, Value)>,
    /// The items of the current page that have not been given out.
    unread: Range<usize>,
}

impl Pages {
    fn new(mut call: Call, paging: &'static Paging) -> Self {
        // From here on the cursor sets these parameters, or leaves them out.
        let arguments = &mut call.request.arguments;
        let mut take = |name| {
            let is_named =
                |argument: &Argument| argument.place == Place::Query && argument.name == name;
            let index = arguments.iter().position(is_named)?;
            let number = arguments[index].value.to_text().parse().ok()?;
            arguments.remove(index);
            Some(number)
        };
        Self {
            cursor: Cursor::new(paging, take(paging.position), take(paging.size)),
            call,
            paging,
            in_flight: None,
            current: None,
            unread: 0..0,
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
        if !self.unread.is_empty() || self.cursor.is_finished() {
            return None;
        }
        self.in_flight.take().or_else(|| {
            let mut call = self.call.clone();
            for (name, value) in [
                (self.paging.position, self.cursor.position()),
                (self.paging.size, self.cursor.size),
            ] {
                if let Some(value) = value {
                    call = call.query(Field::optional(name), &value);
                }
            }
            Some(call.send())
        })
    }

    fn receive(&mut self, reply: Result<Reply, Error>) -> Result<(), Error> {
        let received = reply.and_then(|reply| self.open(reply));
        received.inspect_err(|_| self.cursor.finish())
    }

    fn open(&mut self, mut reply: Reply) -> Result<(), Error> {
        let json = reply
            .data
            .take()
            .map_or_else(|| serde_json::from_slice(reply.body()), Ok);
        let unreadable = |fault| reply.error(ErrorKind::UnreadableReply, &fault);
        let json = json.map_err(|error| unreadable(Fault::new(error.to_string())))?;
        let items = self.items(&json).map_err(unreadable)?;
        self.unread = match self.cursor.advance(&json, items) {
            Page::New => 0..items.len(),
            Page::Probe => 0..0,
            Page::Repeated => {
                return Err(reply.error(
                    ErrorKind::RepeatedPage,
                    &Fault::new("the list may be incomplete"),
                ));
            }
        };
        self.current = Some((reply, json));
        Ok(())
    }

    fn items<'a>(&self, json: &'a Value) -> Result<&'a [Value], Fault> {
        let takes_lone_item = matches!(self.call.request.operation.returns, Returns::List(_));
        match value_at(json, self.paging.items) {
            Some(Value::Array(items)) => Ok(items),
            Some(item @ Value::Object(_)) if takes_lone_item => Ok(std::slice::from_ref(item)),
            Some(Value::Null) => Ok(&[]),
            None if json.is_object() && self.cursor.may_be_empty(json) => Ok(&[]),
            _ => Err(Fault::new("expected an array").under(self.paging.items)),
        }
    }

    fn read_next(&mut self, target: &mut dyn Wire) -> Option<Result<(), Error>> {
        let index = self.unread.next()?;
        let (reply, json) = self.current.as_ref()?;
        let items = value_at(json, self.paging.items)?;
        let item = items.get(index).unwrap_or(items);
        Some(
            wire::read_value(target, &Field::PLAIN, item).map_err(|fault| {
                reply.error(
                    ErrorKind::UnreadableReply,
                    &fault.at(index).under(self.paging.items),
                )
            }),
        )
    }
}
