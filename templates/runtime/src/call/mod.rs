//! A call, from its arguments to its typed output. Only the last step is generic.

#[cfg(feature = "blocking")]
pub mod blocking;
mod body;
mod coding;
mod departure;
mod exchange;
mod finite;
mod future;
mod key;
mod macros;
mod media;
mod multipart;
mod paging;
mod parameter;
mod raw;
mod receipt;
mod reply;
mod request;
mod response;
mod send;
mod stream;
mod target;
mod token;
mod verdict;

use std::fmt;
use std::time::Duration;

use bytes::Bytes;
use reqwest::Url;
use serde::Serialize;
use serde_json::Value;

pub use self::future::CallFuture;
pub use self::macros::*;
use self::parameter::{Argument, Place};
pub use self::raw::RawCall;
use self::request::{Payload, Request};
pub use self::response::Response;
pub use self::stream::ItemStream;
#[cfg(feature = "testing")]
pub(crate) use self::{coding::decompress, media::decode};
use crate::Error;
use crate::api::Operation;
use crate::client::Transport;
use crate::header::set_header;
use crate::wire::{Fault, Field, Node, Wire, Writer};

/// A call being put together. A setter cannot fail: its error waits until the call is awaited.
#[derive(Clone)]
pub struct Call {
    transport: Transport,
    request: Request,
    error: Option<Error>,
}

impl Call {
    pub fn new(transport: &Transport, operation: &'static Operation) -> Self {
        Self {
            transport: transport.clone(),
            request: Request::new(operation),
            error: None,
        }
    }

    pub fn path(self, field: Field, value: &dyn Wire) -> Self {
        self.argument(Place::Path, field, value)
    }

    pub fn query(self, field: Field, value: &dyn Wire) -> Self {
        self.argument(Place::Query, field, value)
    }

    pub fn header(self, field: Field, value: &dyn Wire) -> Self {
        self.argument(Place::Header, field, value)
    }

    pub fn cookie(self, field: Field, value: &dyn Wire) -> Self {
        self.argument(Place::Cookie, field, value)
    }

    pub fn body(mut self, field: Field, value: &dyn Wire) -> Self {
        self.request.payload = self.write(&field, value).map(Payload::Value);
        self
    }

    pub fn text_body(mut self, text: String) -> Self {
        self.request.payload = Some(Payload::Text(text));
        self
    }

    pub fn bytes_body(mut self, bytes: Bytes) -> Self {
        self.request.payload = Some(Payload::Bytes(bytes));
        self
    }

    pub fn content_type(mut self, media_type: &str) -> Self {
        self.request.content_type = Some(media_type.to_owned());
        self
    }

    /// Asks for one of the media types of `for_bytes`, which is this operation with bytes as output.
    pub fn accept(mut self, for_bytes: &'static Operation, media_type: &str) -> Self {
        let declared = for_bytes.accept;
        if !declared.split(',').any(|it| media::covers(it, media_type)) {
            let message = format!("the reply's media type must be one of `{declared}`");
            return self.fail(Error::invalid(message));
        }
        self.request.operation = for_bytes;
        self.request.asked_for = Some(media_type.to_owned());
        self.extra_header("accept", media_type)
    }

    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.request.timeout = Some(timeout);
        self
    }

    pub fn extra_header(mut self, name: &str, value: &str) -> Self {
        match set_header(&mut self.request.headers, name, value) {
            Ok(()) => self,
            Err(fault) => self.fail(Error::invalid(fault)),
        }
    }

    pub fn body_field(self, name: &str, value: impl Serialize) -> Self {
        self.json_body_field(name, finite::to_json(&value))
    }

    fn json_body_field(mut self, name: &str, value: Result<Value, Fault>) -> Self {
        match value {
            Ok(value) => {
                self.request
                    .extra_fields
                    .push((name.to_owned(), Node::from(&value)));
                self
            }
            Err(fault) => self.fail(Error::invalid(fault.under(name))),
        }
    }

    /// Sends to this URL in place of the base URL and the route.
    fn at_url(mut self, url: Url) -> Self {
        self.request.url = Some(url);
        self
    }

    fn argument(mut self, place: Place, field: Field, value: &dyn Wire) -> Self {
        if let Some(node) = self.write(&field, value) {
            self.request.set(Argument::new(place, &field, node));
        }
        self
    }

    fn write(&mut self, field: &Field, value: &dyn Wire) -> Option<Node> {
        let mut writer = Writer::for_request(self.transport.check_limits);
        let written = (writer.write(value, field))
            .and_then(|node| parameter::check_delimiter(&node, field.style).map(|()| node));
        self.request.secrets.append(&mut writer.secrets);
        let invalid = |fault: Fault| Error::invalid(fault.under(field.name));
        written
            .map_err(|fault| self.error.get_or_insert(invalid(fault)))
            .ok()
    }

    fn fail(mut self, error: Error) -> Self {
        self.error.get_or_insert(error);
        self
    }
}

/// Leaves out the arguments, which may be secrets.
impl fmt::Debug for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}.{}",
            self.transport.api.name, self.request.operation.name
        )
    }
}
