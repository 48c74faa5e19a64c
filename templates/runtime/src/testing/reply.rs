//! Replies in a provider's own format: the inverse of how a call reads them.

use std::time::Duration;

use serde_json::{Value, json};
use wiremock::ResponseTemplate;

use super::{Route, sample};
use crate::api::{Api, Envelope, Operation, Returns, Status};
use crate::json_path::text_at;
use crate::wire::{self, Fault, Slot, View, Wire};

#[derive(Clone)]
pub struct Reply {
    pub status: u16,
    pub content: Content,
    pub headers: Vec<(&'static str, String)>,
    pub delay: Option<Duration>,
}

#[derive(Clone)]
pub enum Content {
    Empty,
    Json(Value),
    /// With its media type.
    Bytes(Vec<u8>, &'static str),
}

impl Reply {
    pub fn new(status: u16, content: Content) -> Self {
        Self {
            status,
            content,
            headers: Vec::new(),
            delay: None,
        }
    }
}

impl From<Reply> for ResponseTemplate {
    fn from(reply: Reply) -> Self {
        let template = Self::new(reply.status).append_headers(reply.headers);
        let template = match reply.content {
            Content::Empty => template,
            Content::Json(json) => template.set_body_json(json),
            Content::Bytes(bytes, media_type) => template.set_body_raw(bytes, media_type),
        };
        reply.delay.into_iter().fold(template, Self::set_delay)
    }
}

/// Writes the replies to one operation.
#[derive(Clone, Copy)]
pub struct Author {
    pub api: &'static Api,
    pub route: &'static Route,
}

impl Author {
    fn operation(self) -> &'static Operation {
        self.route.operation
    }

    pub fn envelope(self) -> Option<&'static Envelope> {
        let own = self.operation().envelope.as_ref();
        own.or(self.api.envelope.as_ref())
    }

    /// The spec's example if the client can read it, or else a made-up one.
    pub fn default_reply(self) -> Result<Reply, Fault> {
        if let Some((reply, _)) = self.example() {
            return Ok(reply);
        }
        let mut probe = (self.route.output)();
        let (status, returns) = match &self.operation().returns {
            Returns::ByStatus(entries @ [(status, returns), ..]) => {
                (concrete(*status, entries), returns)
            }
            returns => (self.usual_status(), returns),
        };
        Ok(match resolve(returns, status, &mut *probe) {
            (Returns::Json(field) | Returns::List(field), probe) => {
                self.success(status, Some(sample::json(probe, field)?))
            }
            (Returns::Text | Returns::Bytes, _) => self.verbatim(status, sample::TEXT.as_bytes()),
            (Returns::Location, _) => redirect(status, "/"),
            _ => self.success(status, None),
        })
    }

    /// The spec's example and the output that it reads as, if it does.
    pub fn example(self) -> Option<(Reply, Box<dyn Wire>)> {
        let (status, text) = self.route.example?;
        let body: Value = serde_json::from_str(text).ok()?;
        let mut output = (self.route.output)();
        let (returns, target) = resolve(&self.operation().returns, status, &mut *output);
        if let Returns::Text | Returns::Bytes = returns {
            return Some((self.verbatim(status, body.as_str()?.as_bytes()), output));
        }
        let data = match self.envelope() {
            Some(envelope) => says_success(envelope, &body).then(|| &body[envelope.data])?,
            None => &body,
        };
        match returns {
            Returns::Json(field) => wire::read_value(target, field, data).ok()?,
            Returns::List(field) => wire::read_value(target, &field.one_or_many(), data).ok()?,
            _ => {}
        }
        Some((Reply::new(status, Content::Json(body)), output))
    }

    /// The reply that a call reads as this output.
    pub fn output(self, value: &dyn Wire) -> Result<Reply, Fault> {
        self.write(&self.operation().returns, self.usual_status(), value)
    }

    fn write(self, returns: &Returns, status: u16, value: &dyn Wire) -> Result<Reply, Fault> {
        match (returns, value.view()) {
            (Returns::ByStatus(entries), _) => {
                let entry = entries.iter().find(|(_, returns)| gives(returns, value));
                let status = concrete(entry.map_or(Status::Class(2), |it| it.0), entries);
                let is_empty = matches!(value.view(), View::Absent);
                self.write(returns.for_reply(status, is_empty), status, value)
            }
            (Returns::Nothing, _) => Ok(self.success(status, None)),
            (Returns::Json(field) | Returns::List(field), _) => {
                Ok(self.success(status, Some(sample::to_json(value, field)?)))
            }
            (_, View::Present(_, value)) => self.write(returns, status, value),
            (Returns::Arm(name, returns), View::Union(_, arm, value)) if *name == arm => {
                self.write(returns, status, value)
            }
            (Returns::Text, View::Text(text)) => Ok(self.verbatim(status, text.as_bytes())),
            (Returns::Location, View::Text(text)) => Ok(redirect(status, text)),
            (Returns::Bytes, View::Bytes(bytes)) => Ok(self.verbatim(status, bytes)),
            _ => Err(no_such_reply()),
        }
    }

    /// 204 could not carry a body that a test sets.
    fn usual_status(self) -> u16 {
        let declared = self.route.example.map(|(status, _)| status);
        declared.filter(|&status| status != 204).unwrap_or(200)
    }

    fn success(self, status: u16, data: Option<Value>) -> Reply {
        let body = match self.envelope() {
            Some(envelope) => {
                let mut body = signed(envelope.success);
                data.into_iter().for_each(|data| body[envelope.data] = data);
                Some(body)
            }
            None => data,
        };
        Reply::new(status, body.map_or(Content::Empty, Content::Json))
    }

    fn verbatim(self, status: u16, bytes: &[u8]) -> Reply {
        let first = self.operation().accept.split(',').next();
        let media_type = first.filter(|media_type| !media_type.contains('*'));
        let media_type = media_type.unwrap_or("application/octet-stream");
        Reply::new(status, Content::Bytes(bytes.to_vec(), media_type))
    }

    pub fn failure(self, status: u16, code: &str, message: &str) -> Reply {
        failure(self.api, self.envelope(), status, code, message)
    }
}

/// An error with its code and message where the provider puts them. An empty one is left out.
pub fn failure(
    api: &Api,
    envelope: Option<&Envelope>,
    status: u16,
    code: &str,
    message: &str,
) -> Reply {
    let mut body = signed(envelope.map_or(&[], |envelope| envelope.failure));
    for (paths, text) in [(api.errors.code, code), (api.errors.message, message)] {
        if !text.is_empty() {
            paths
                .iter()
                .find_map(|path| put(&mut body, path, text.into()));
        }
    }
    Reply::new(status, Content::Json(body))
}

/// Puts a value at a dotted path, unless something else is in the way.
pub fn put(json: &mut Value, path: &str, value: Value) -> Option<()> {
    let place = path.split('.').try_fold(json, |json, key| {
        if let (Ok(index), Value::Null | Value::Array(_)) = (key.parse::<usize>(), &json) {
            let mut items = json.as_array().cloned().unwrap_or_default();
            items.resize(items.len().max(index + 1), Value::Null);
            *json = items.into();
            return json.get_mut(index);
        }
        (json.is_null() || json.is_object()).then(|| &mut json[key])
    })?;
    place.is_null().then(|| *place = value)
}

/// An envelope with the first of its signs of success or of failure.
fn signed(signs: &[(&str, &str)]) -> Value {
    match signs.first() {
        Some(&(key, text)) => {
            json!({ key: serde_json::from_str(text).unwrap_or_else(|_| Value::from(text)) })
        }
        None => json!({}),
    }
}

fn says_success(envelope: &Envelope, body: &Value) -> bool {
    envelope.success.iter().any(|&(key, sign)| {
        text_at(body, &[key]).is_some_and(|found| found.eq_ignore_ascii_case(sign))
    })
}

/// How a reply of this status is read, and into which part of the output.
fn resolve<'a>(
    returns: &'static Returns,
    status: u16,
    output: &'a mut dyn Wire,
) -> (&'static Returns, &'a mut dyn Wire) {
    match returns {
        Returns::ByStatus(_) => resolve(returns.for_reply(status, false), status, output),
        Returns::Arm(name, inner) => match output.slot() {
            Slot::Optional(optional) => resolve(returns, status, optional.insert_blank()),
            Slot::Union(_, arms) => resolve(inner, status, arms.choose(name)),
            _ => unreachable!("only a union has arms"),
        },
        _ => (returns, output),
    }
}

/// Whether a status that is read this way can give the value.
fn gives(returns: &Returns, value: &dyn Wire) -> bool {
    match (returns, value.view()) {
        (_, View::Present(_, value)) => gives(returns, value),
        (Returns::Arm(name, _), View::Union(_, arm, _)) => *name == arm,
        (Returns::Arm(..), _) => false,
        (_, view) => matches!(returns, Returns::Nothing) == matches!(view, View::Absent),
    }
}

/// A status for an entry. One for a range, such as `2XX`, takes a status that no other entry has.
fn concrete(status: Status, entries: &[(Status, Returns)]) -> u16 {
    let is_free = |code: &u16| *code != 204 && entries.iter().all(|it| it.0 != Status::Code(*code));
    match status {
        Status::Class(class) => (class * 100..).find(is_free).unwrap_or_default(),
        Status::Code(code) => code,
    }
}

fn redirect(status: u16, location: &str) -> Reply {
    let mut reply = Reply::new(status, Content::Empty);
    reply.headers.push(("location", location.to_owned()));
    reply
}

fn no_such_reply() -> Fault {
    Fault::new("no reply of the operation reads as this value")
}
