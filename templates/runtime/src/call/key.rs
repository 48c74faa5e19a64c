//! Idempotency keys: the caller's, or one made for the call.

use uuid::Uuid;

use super::Call;
use super::parameter::Place;
use super::request::{Payload, Request};
use crate::Error;
use crate::api::Retry;
use crate::client::Transport;
use crate::header::set_header;
use crate::wire::{Fault, Node};

/// The key that a call sends.
pub struct Key {
    pub text: String,
    /// If not, the same call made again would have another key.
    pub is_callers: bool,
}

impl Call {
    pub fn idempotency_key(self, key: &str) -> Self {
        match self.request.retry {
            Retry::Keyed(header) => self.extra_header(header, key),
            Retry::KeyedInBody(member) => self.body_field(member, key),
            Retry::Never | Retry::Read | Retry::Safe => self.fail(Error::invalid(
                "the provider honours no idempotency key here",
            )),
        }
    }
}

impl Request {
    /// The key that will be sent. A keyed request that has none is given one.
    pub(super) fn settle_key(&mut self, transport: &Transport) -> Result<Option<Key>, Fault> {
        let mut key_headers = transport.api.key_headers.iter();
        let is_shared = |name: &&&str| transport.headers.contains_key(**name);
        if self.retry != Retry::Read
            && let Some(name) = key_headers.clone().find(is_shared)
        {
            return Err(
                Fault::new("is set on the client, but each call needs its own").under(name),
            );
        }
        let callers = |text| Key {
            text,
            is_callers: true,
        };
        let (name, given) = match self.retry {
            Retry::Keyed(header) => (header, self.given_header(header)),
            Retry::KeyedInBody(member) => (member, self.given_member(member)),
            Retry::Never | Retry::Read | Retry::Safe => {
                let given = key_headers.find_map(|name| self.given_header(name));
                return Ok(given.map(callers));
            }
        };
        match given {
            Some(text) if text.trim().is_empty() => {
                Err(Fault::new("must not be empty").under(name))
            }
            Some(text) => Ok(Some(callers(text))),
            None => self.add_key(name).map(Some),
        }
    }

    fn add_key(&mut self, name: &str) -> Result<Key, Fault> {
        let text = Uuid::new_v4().to_string();
        if let Retry::KeyedInBody(_) = self.retry {
            let member = (name.to_owned(), Node::Text(text.clone()));
            self.extra_fields.push(member);
        } else {
            set_header(&mut self.headers, name, &text)?;
        }
        Ok(Key {
            text,
            is_callers: false,
        })
    }

    fn given_header(&self, name: &str) -> Option<String> {
        if let Some(value) = self.headers.get(name) {
            return Some(String::from_utf8_lossy(value.as_bytes()).into_owned());
        }
        let argument = self.arguments.iter().find(|argument| {
            argument.place == Place::Header && argument.name.eq_ignore_ascii_case(name)
        })?;
        Some(argument.value.to_text().into_owned())
    }

    fn given_member(&self, name: &str) -> Option<String> {
        let extra = self.extra_fields.iter().rfind(|(key, _)| key == name);
        let value = match (extra, &self.payload) {
            (Some((_, value)), _) => value,
            (None, Some(Payload::Value(Node::Object(members)))) => {
                &members.iter().find(|(key, _)| key == name)?.1
            }
            (None, _) => return None,
        };
        (!matches!(value, Node::Null)).then(|| value.to_text().into_owned())
    }
}
