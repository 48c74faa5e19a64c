//! A request as the mock received it.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use reqwest::Url;
use reqwest::header::HeaderMap;
use serde_json::Value;

use super::{form, multipart};
use crate::api::{Body, Endpoint, Operation};
use crate::call;
use crate::wire::{self, Fault, Field, Slot, Wire};

/// Names and values, percent-decoded.
pub type Pairs = Vec<(String, String)>;

/// One attempt of the call `E`, as the mock received it. Parameters go by their names on the wire.
pub struct Request<E> {
    received: Arc<Received>,
    call: PhantomData<fn() -> E>,
}

impl<E: Endpoint> Request<E> {
    pub(super) fn new(received: Arc<Received>) -> Self {
        Self {
            received,
            call: PhantomData,
        }
    }

    /// The body, whether it came as JSON, a form or multipart. If an optional body was left out,
    /// no field is set.
    ///
    /// # Panics
    ///
    /// If it is not what the spec describes, as can happen with a raw request or `body_field`.
    /// The message names the field.
    #[track_caller]
    pub fn body(&self) -> E::Body {
        let (mut body, mut probe) = (E::Body::blank(), E::Body::blank());
        match (self.received).read_body(E::OPERATION, &mut body, &mut probe) {
            Ok(()) => body,
            Err(fault) => panic!("could not read the body of {}: {fault}", E::OPERATION.name),
        }
    }

    /// The body as it arrived.
    pub fn raw_body(&self) -> &[u8] {
        &self.received.http.body
    }

    /// The path parameter of this name.
    pub fn path_parameter(&self, name: &str) -> Option<&str> {
        lookup(&self.received.path_parameters, name)
    }

    /// The first query parameter of this name. [`url`](Self::url) has them all.
    pub fn query_parameter(&self, name: &str) -> Option<&str> {
        self.received.query(name)
    }

    /// The header of this name, in any case.
    pub fn header(&self, name: &str) -> Option<&str> {
        self.received.header(name)
    }

    /// Every header.
    pub fn headers(&self) -> &HeaderMap {
        &self.received.http.headers
    }

    /// The URL, of which the path and query are as they arrived.
    pub fn url(&self) -> &Url {
        &self.received.http.url
    }
}

impl<E> Clone for Request<E> {
    fn clone(&self) -> Self {
        Self {
            received: Arc::clone(&self.received),
            call: PhantomData,
        }
    }
}

/// Leaves out the query, headers and body, which may hold secrets.
impl<E> fmt::Debug for Request<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let http = &self.received.http;
        write!(f, "{} {}", http.method, http.url.path())
    }
}

/// The part of a request that does not depend on the call's type.
pub struct Received {
    pub http: wiremock::Request,
    pub path_parameters: Pairs,
    query: Pairs,
}

impl Received {
    pub fn new(http: &wiremock::Request) -> Self {
        Self {
            http: http.clone(),
            path_parameters: Pairs::new(),
            query: http.url.query_pairs().into_owned().collect(),
        }
    }

    pub fn query(&self, name: &str) -> Option<&str> {
        lookup(&self.query, name)
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        str::from_utf8(self.http.headers.get(name)?.as_bytes()).ok()
    }

    /// `probe` is a spare value of the target's type, which tells a form's lists from its scalars.
    fn read_body(
        &self,
        operation: &Operation,
        target: &mut dyn Wire,
        probe: &mut dyn Wire,
    ) -> Result<(), Fault> {
        match (self.body_json(operation, probe)?, target.slot()) {
            (Some(json), _) => return wire::read_value(target, &Field::PLAIN, &json),
            (None, Slot::Bytes(target)) => *target = self.http.body.clone().into(),
            (None, _) => {}
        }
        Ok(())
    }

    /// The body as the JSON that its type is read from, unless it is bytes or there is none.
    pub fn body_json(
        &self,
        operation: &Operation,
        probe: &mut dyn Wire,
    ) -> Result<Option<Value>, Fault> {
        let mut plain = self.http.body.clone().into();
        call::decompress(&mut self.http.headers.clone(), &mut plain, usize::MAX)
            .map_err(|error| Fault::new(error.to_string()))?;
        let bytes = &*plain;
        let media_type = self.header("content-type").unwrap_or_default();
        let format = operation
            .body_of_type(media_type)
            .unwrap_or(&operation.body);
        let json = match (format, probe.slot()) {
            (Body::None, _) | (Body::Verbatim(_), Slot::Bytes(_)) => return Ok(None),
            (Body::Verbatim(_), _) => call::decode(bytes, media_type)?.into(),
            (_, Slot::List(_) | Slot::Json(_) | Slot::Optional(_)) if bytes.is_empty() => {
                return Ok(None);
            }
            _ if bytes.is_empty() => serde_json::Map::new().into(),
            (Body::Json(_), _) => {
                serde_json::from_slice(bytes).map_err(|error| Fault::new(error.to_string()))?
            }
            (Body::Form(styles), _) => form::parse(bytes, styles).typed(probe, styles),
            (Body::Multipart(styles), _) => {
                multipart::parse(bytes, media_type, styles)?.typed(probe, styles)
            }
        };
        Ok(Some(json))
    }
}

fn lookup<'a>(pairs: &'a Pairs, name: &str) -> Option<&'a str> {
    let (_, value) = pairs.iter().find(|(key, _)| key == name)?;
    Some(value)
}
