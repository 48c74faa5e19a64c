//! A call's arguments, and the HTTP request made from them.

use std::time::Duration;

use bytes::Bytes;
use jiff::Timestamp;
use reqwest::header::{ACCEPT, CONTENT_LENGTH, CONTENT_TYPE, HeaderMap, HeaderValue};
use reqwest::{Method, Url};
use secrecy::ExposeSecret;
use uuid::Uuid;

use super::parameter::{self, Argument, Place, escape};
use super::{body, parse_header};
use crate::runtime::api::{Body, Fill, Operation, Retry};
use crate::runtime::client::{Login, Transport};
use crate::runtime::wire::{Fault, Node};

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
    pub extra_fields: Vec<(String, Node)>,
    pub timeout: Option<Duration>,
    /// The sensitive values among the above.
    pub secrets: Vec<String>,
}

#[derive(Clone)]
pub enum Payload {
    Value(Node),
    Verbatim(Bytes),
}

/// What every attempt of a call sends.
pub struct Prepared {
    pub method: Method,
    pub url: Url,
    headers: HeaderMap,
    body: Option<Bytes>,
    /// A header to set to the time of each attempt.
    timestamp_header: Option<&'static str>,
    pub request_id: Option<String>,
    pub idempotency_key: Option<String>,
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

    pub fn prepare(
        &mut self,
        transport: &Transport,
        login: Option<&Login>,
    ) -> Result<Prepared, Fault> {
        let mut headers = HeaderMap::with_capacity(8);
        let mut set = |name: &str, value: &str| {
            parse_header(name, value).map(|header| headers.extend([header]))
        };

        let content = self.content()?;
        if let Some((media_type, _)) = &content {
            set(CONTENT_TYPE.as_str(), media_type)?;
        } else if [Method::POST, Method::PUT, Method::PATCH].contains(&self.method) {
            // Some gateways answer 411 to a write with no length.
            set(CONTENT_LENGTH.as_str(), "0")?;
        }
        set(ACCEPT.as_str(), self.operation.accept)?;

        let (mut id_header, mut timestamp_header) = (None, None);
        for (name, fill) in transport.api.headers.iter().chain(self.operation.headers) {
            match fill {
                Fill::Value(value) => set(name, value)?,
                Fill::RequestId => set(id_header.insert(*name), &Uuid::new_v4().to_string())?,
                Fill::Timestamp => timestamp_header = Some(*name),
            }
        }
        let mut headers = self.with_given_headers(headers, transport, login)?;

        let text = |headers: &HeaderMap, name| {
            Some(String::from_utf8_lossy(headers.get(name)?.as_bytes()).into_owned())
        };
        let idempotency_key = match self.retry {
            Retry::Never | Retry::Safe => None,
            Retry::Keyed(name) if transport.headers.contains_key(name) => {
                return Err(
                    Fault::new("is set on the client, but each call needs its own").under(name),
                );
            }
            Retry::Keyed(name) => {
                let key = text(&headers, name).unwrap_or_else(|| Uuid::new_v4().to_string());
                if key.trim().is_empty() {
                    return Err(Fault::new("must not be empty").under(name));
                }
                headers.extend([parse_header(name, &key)?]);
                Some(key)
            }
        };
        Ok(Prepared {
            method: self.method.clone(),
            url: self.url(transport, login)?,
            body: content.map(|(_, bytes)| bytes),
            timestamp_header: timestamp_header.filter(|name| !headers.contains_key(*name)),
            request_id: id_header.and_then(|name| text(&headers, name)),
            idempotency_key,
            headers,
        })
    }

    /// Adds what the user gave to what was filled in. The nearer to the call, the later it wins.
    fn with_given_headers(
        &self,
        mut headers: HeaderMap,
        transport: &Transport,
        login: Option<&Login>,
    ) -> Result<HeaderMap, Fault> {
        let mut copy = |from: &HeaderMap| {
            for (name, value) in from {
                headers.insert(name, value.clone());
            }
        };
        login.iter().for_each(|login| copy(&login.headers));
        copy(&transport.headers);

        let mut cookies = Vec::new();
        for argument in &self.arguments {
            match argument.place {
                Place::Header => headers.extend([parse_header(
                    &argument.name,
                    &argument.to_text(str::to_owned),
                )?]),
                Place::Cookie => argument.push_pairs(&mut cookies),
                Place::Path | Place::Query => {}
            }
        }
        let keys = login.iter().flat_map(|login| &login.cookies);
        cookies.extend(keys.map(|(name, key)| format!("{name}={}", key.expose_secret())));
        if !cookies.is_empty() {
            headers.extend([parse_header("cookie", &cookies.join("; "))?]);
        }
        headers.extend(self.headers.clone());
        Ok(headers)
    }

    fn url(&self, transport: &Transport, login: Option<&Login>) -> Result<Url, Fault> {
        if let Some(url) = &self.url {
            return Ok(url.clone());
        }
        let mut url = transport.base_url(self.operation);
        match &self.raw_path {
            Some(path) => url += path,
            None => url += &parameter::fill_route(self.operation.route, &self.arguments)?,
        }
        let mut pairs = Vec::new();
        for argument in self
            .arguments
            .iter()
            .filter(|argument| argument.place == Place::Query)
        {
            argument.push_pairs(&mut pairs);
        }
        let keys = login.iter().flat_map(|login| &login.query);
        pairs.extend(
            keys.map(|(name, key)| format!("{}={}", escape(name), escape(key.expose_secret()))),
        );
        if !pairs.is_empty() {
            url.push(if url.contains('?') { '&' } else { '?' });
            url += &pairs.join("&");
        }
        Url::parse(&url).map_err(|error| Fault::new(format!("bad URL: {error}")))
    }

    /// The media type and bytes of the body, extra fields included.
    fn content(&mut self) -> Result<Option<(String, Bytes)>, Fault> {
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
        Ok(match (self.payload.take(), &self.operation.body) {
            (None, _) => None,
            (Some(Payload::Value(value)), format) => Some(body::encode(format, &value)?),
            (Some(Payload::Verbatim(bytes)), Body::Verbatim(media_type)) => {
                Some(((*media_type).into(), bytes))
            }
            (Some(Payload::Verbatim(bytes)), _) => Some(("application/octet-stream".into(), bytes)),
        })
    }
}

impl Prepared {
    pub fn attempt(&self, token: Option<&HeaderValue>) -> reqwest::Request {
        let mut request = reqwest::Request::new(self.method.clone(), self.url.clone());
        let headers = request.headers_mut();
        headers.clone_from(&self.headers);
        if let Some(token) = token {
            headers
                .entry(reqwest::header::AUTHORIZATION)
                .or_insert_with(|| token.clone());
        }
        if let Some(name) = self.timestamp_header {
            headers.extend(parse_header(name, &format!("{:.3}", Timestamp::now())));
        }
        *request.body_mut() = self.body.clone().map(Into::into);
        request
    }
}
