//! A call's arguments, and the HTTP request made from them.

use std::borrow::Cow;
use std::time::Duration;

use bytes::Bytes;
use jiff::Timestamp;
use reqwest::header::{
    ACCEPT, AUTHORIZATION, CONTENT_LENGTH, CONTENT_TYPE, HeaderMap, HeaderValue,
};
use reqwest::{Method, Url};
use secrecy::ExposeSecret;
use uuid::Uuid;

use super::body::{self, Content};
use super::parameter::{Argument, Place, escape};
use super::receipt::Receipt;
use super::{coding, media, target};
use crate::api::{Body, Fill, Operation, Retry};
use crate::client::{Login, Transport};
use crate::header::set_header;
use crate::wire::{Fault, Node};

#[derive(Clone)]
pub struct Request {
    pub operation: &'static Operation,
    pub method: Method,
    pub retry: Retry,
    /// In place of the route.
    pub raw_path: Option<String>,
    /// In place of the base URL and the route.
    pub url: Option<Url>,
    pub arguments: Vec<Argument>,
    pub headers: HeaderMap,
    pub payload: Option<Payload>,
    /// The body's media type, if the caller chose one.
    pub content_type: Option<String>,
    /// The reply's media type, if the caller chose one.
    pub asked_for: Option<String>,
    pub extra_fields: Vec<(String, Node)>,
    pub timeout: Option<Duration>,
    /// The sensitive values among the above.
    pub secrets: Vec<String>,
}

#[derive(Clone)]
pub enum Payload {
    Value(Node),
    Text(String),
    Bytes(Bytes),
}

/// What every attempt of a call sends.
pub struct Prepared {
    method: Method,
    pub url: Url,
    headers: HeaderMap,
    body: Option<Bytes>,
    /// A header to set to the time of each attempt.
    timestamp_header: Option<&'static str>,
}

impl Request {
    pub fn new(operation: &'static Operation) -> Self {
        Self {
            operation,
            // The generator writes only the methods that OpenAPI has.
            method: operation.method.parse().unwrap_or_default(),
            retry: operation.retry,
            raw_path: None,
            url: None,
            arguments: Vec::new(),
            headers: HeaderMap::new(),
            payload: None,
            content_type: None,
            asked_for: None,
            extra_fields: Vec::new(),
            timeout: None,
            secrets: Vec::new(),
        }
    }

    /// Adds an argument, replacing an earlier one of the same name and place.
    pub fn set(&mut self, argument: Argument) {
        self.arguments
            .retain(|old| (old.place, &old.name) != (argument.place, &argument.name));
        self.arguments.push(argument);
    }

    /// Notes in `receipt` the request id that will be sent.
    pub fn prepare(
        &mut self,
        transport: &Transport,
        login: Option<&Login>,
        receipt: &mut Receipt,
    ) -> Result<Prepared, Fault> {
        let mut headers = HeaderMap::with_capacity(6);
        // Bytes that are said to be compressed come that way from the caller.
        let is_finished = matches!(self.payload, Some(Payload::Bytes(_)));
        let (media_type, mut body) = self.content()?.unzip();
        if let Some(media_type) = media_type {
            headers.insert(CONTENT_TYPE, media_type_header(media_type)?);
        } else if [Method::POST, Method::PUT, Method::PATCH].contains(&self.method) {
            // Some gateways answer 411 to a write with no length.
            headers.insert(CONTENT_LENGTH, HeaderValue::from_static("0"));
        }
        headers.insert(ACCEPT, media_type_header(self.operation.accept.into())?);

        let mut set = |name: &str, value: &str| set_header(&mut headers, name, value);
        let (mut id_header, mut timestamp_header) = (None, None);
        for (name, fill) in transport.api.headers.iter().chain(self.operation.headers) {
            match fill {
                Fill::Value(value) => set(name, value)?,
                Fill::RequestId => set(id_header.insert(*name), &Uuid::new_v4().to_string())?,
                Fill::Timestamp => timestamp_header = Some(*name),
            }
        }
        self.add_given_headers(&mut headers, transport, login)?;
        if let Some(body) = &mut body {
            check_content_type(&headers)?;
            if !is_finished {
                *body = coding::compress(&headers, std::mem::take(body))?;
            }
        }

        let url = self.url(transport, login)?;
        receipt.request_id = id_header.and_then(|name| header_text(&headers, name));
        Ok(Prepared {
            method: self.method.clone(),
            url,
            body,
            timestamp_header: timestamp_header.filter(|name| !headers.contains_key(*name)),
            headers,
        })
    }

    /// Adds what the user gave to what was filled in. The nearer to the call, the later it wins.
    fn add_given_headers(
        &self,
        headers: &mut HeaderMap,
        transport: &Transport,
        login: Option<&Login>,
    ) -> Result<(), Fault> {
        let credentials = login.iter().flat_map(|login| &login.headers);
        for (name, value) in credentials.chain(&transport.headers) {
            headers.insert(name, value.clone());
        }

        let mut cookies = Vec::new();
        for argument in &self.arguments {
            match argument.place {
                Place::Header => set_header(headers, &argument.name, &argument.to_header())?,
                Place::Cookie => argument.push_pairs(&mut cookies),
                Place::Path | Place::Query => {}
            }
        }
        let keys = login.iter().flat_map(|login| &login.cookies);
        cookies.extend(keys.map(|(name, key)| format!("{name}={}", key.expose_secret())));
        if !cookies.is_empty() {
            cookies.extend(header_text(headers, "cookie"));
            set_header(headers, "cookie", &cookies.join("; "))?;
        }

        for (name, value) in &self.headers {
            headers.insert(name, value.clone());
        }
        Ok(())
    }

    pub(super) fn url(&self, transport: &Transport, login: Option<&Login>) -> Result<Url, Fault> {
        if let Some(url) = &self.url {
            return Ok(url.clone());
        }
        let target = match &self.raw_path {
            Some(path) => Cow::from(path),
            None => target::fill_route(self.operation.route, &self.arguments)?,
        };
        let (path, query) = target
            .split_once('?')
            .map_or((&*target, None), |(path, query)| (path, Some(query)));
        let mut url = transport.base_url(self.operation)?;
        url.set_path(&[url.path().trim_end_matches('/'), path].concat());

        let arguments = self.arguments.iter().filter(|it| it.place == Place::Query);
        // What a route has in its own query is a default, which an argument replaces.
        let is_replaced = |pair: &&str| {
            let name = pair.split('=').next();
            self.raw_path.is_none() && arguments.clone().any(|it| name == Some(&it.name))
        };
        let fixed = query.into_iter().flat_map(|query| query.split('&'));
        let mut pairs: Vec<_> = fixed
            .filter(|it| !is_replaced(it))
            .map(str::to_owned)
            .collect();
        for argument in arguments {
            argument.push_pairs(&mut pairs);
        }
        let keys = login.iter().flat_map(|login| &login.query);
        pairs.extend(
            keys.map(|(name, key)| format!("{}={}", escape(name), escape(key.expose_secret()))),
        );
        if !pairs.is_empty() {
            url.set_query(Some(&pairs.join("&")));
        }
        Ok(url)
    }

    /// The media type and bytes of the body, extra fields included.
    fn content(&mut self) -> Result<Option<Content>, Fault> {
        for (name, value) in self.extra_fields.drain(..) {
            let payload = self
                .payload
                .get_or_insert(Payload::Value(Node::Object(Vec::new())));
            let (Payload::Value(Node::Object(members)), false) =
                (payload, matches!(self.operation.body, Body::Verbatim(_)))
            else {
                return Err(
                    Fault::new("cannot be added to a body that is not an object").under(&name),
                );
            };
            members.retain(|(key, _)| *key != name);
            members.push((name.into(), value));
        }
        let (payload, chosen) = (self.payload.take(), self.content_type.take());
        let content = payload.map(|payload| body::encode(self.operation, chosen, payload));
        content.transpose()
    }
}

/// A range such as `image/*` does not say what a body is.
fn check_content_type(headers: &HeaderMap) -> Result<(), Fault> {
    match headers.get(CONTENT_TYPE).and_then(|it| it.to_str().ok()) {
        Some(range) if media::is_range(range) => Err(Fault::new(format!(
            "say with `content_type` which `{range}` the body is"
        ))),
        _ => Ok(()),
    }
}

fn media_type_header(media_type: Cow<'static, str>) -> Result<HeaderValue, Fault> {
    let bytes = match media_type {
        Cow::Borrowed(text) => Bytes::from(text),
        Cow::Owned(text) => Bytes::from(text),
    };
    HeaderValue::from_maybe_shared(bytes)
        .map_err(|_| Fault::new("the spec's media type cannot go in a header"))
}

fn header_text(headers: &HeaderMap, name: &str) -> Option<String> {
    Some(String::from_utf8_lossy(headers.get(name)?.as_bytes()).into_owned())
}

impl Prepared {
    pub fn attempt(&self, token: Option<&HeaderValue>) -> reqwest::Request {
        let mut request = reqwest::Request::new(self.method.clone(), self.url.clone());
        let headers = request.headers_mut();
        *headers = self.headers.clone();
        if let Some(token) = token {
            headers
                .entry(AUTHORIZATION)
                .or_insert_with(|| token.clone());
        }
        if let Some(name) = self.timestamp_header {
            // The generator has checked the name, and a time is a valid value.
            _ = set_header(headers, name, &format!("{:.3}", Timestamp::now()));
        }
        *request.body_mut() = self.body.clone().map(Into::into);
        request
    }
}
