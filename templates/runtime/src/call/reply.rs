//! An accepted reply, and how it becomes the call's output.

use serde_json::Value;

use super::Response;
use crate::api::{Operation, Returns};
use crate::wire::{self, Fault, Field, Slot, Wire};
use crate::{Error, ErrorKind, Outcome};

const REQUEST_ID_HEADERS: [&str; 2] = ["x-request-id", "request-id"];

pub struct Reply {
    pub(super) response: Response,
    /// What was in the envelope, if there is one.
    pub(super) data: Option<Value>,
    pub(super) receipt: Receipt,
}

/// What identifies a call, for any error that it ends in.
pub struct Receipt {
    pub operation: &'static Operation,
    pub request_id: Option<String>,
    pub idempotency_key: Option<String>,
}

impl Receipt {
    pub fn new(operation: &'static Operation) -> Self {
        Self {
            operation,
            request_id: None,
            idempotency_key: None,
        }
    }

    pub fn stamp(&self, mut error: Error) -> Error {
        let details = &mut *error.0;
        let answered = details.reply.as_ref().and_then(|reply| {
            REQUEST_ID_HEADERS
                .iter()
                .find_map(|name| reply.header(name).map(str::to_owned))
        });
        details.operation = Some(self.operation.name);
        details.request_id = answered
            .or(details.request_id.take())
            .or_else(|| self.request_id.clone());
        details.idempotency_key.clone_from(&self.idempotency_key);
        error
    }
}

impl Reply {
    pub fn body(&self) -> &[u8] {
        self.response.json_text()
    }

    pub fn read_into(self, target: &mut dyn Wire) -> Result<Response, Error> {
        match self.read(&self.receipt.operation.returns, target) {
            Ok(()) => Ok(self.response),
            Err(fault) => Err(self.error(ErrorKind::UnreadableReply, &fault)),
        }
    }

    /// An error about a reply in which the provider said yes.
    pub fn error(&self, kind: ErrorKind, fault: &Fault) -> Error {
        let error = Error::new(kind, Outcome::Applied).explained(fault);
        self.receipt.stamp(error.with_reply(self.response.clone()))
    }

    fn read(&self, returns: &Returns, target: &mut dyn Wire) -> Result<(), Fault> {
        match returns {
            Returns::Nothing => return Ok(()),
            Returns::List(_) if self.is_empty() => return Ok(()),
            Returns::List(field) => return self.read_json(&field.one_or_many(), target),
            Returns::Json(field) => return self.read_json(field, target),
            Returns::ByStatus(entries) => {
                let listed = entries
                    .iter()
                    .find(|(status, _)| self.response.status() == *status);
                return listed
                    .or(entries.first())
                    .map_or(Ok(()), |(_, returns)| self.read(returns, target));
            }
            Returns::Text | Returns::Bytes | Returns::Arm(..) => {}
        }
        match (returns, target.slot()) {
            (_, Slot::Optional(optional)) => return self.read(returns, optional.insert_blank()),
            (Returns::Arm(name, returns), Slot::Union(_, arms)) => {
                return self.read(returns, arms.choose(name));
            }
            (_, Slot::Bytes(bytes)) => bytes.clone_from(&self.response.body),
            (_, Slot::Text(text)) => {
                let body = str::from_utf8(self.response.body())
                    .map_err(|_| Fault::new("the text is not UTF-8"))?;
                body.clone_into(text);
            }
            _ => {
                return Err(Fault::new(
                    "the call's output cannot hold this kind of reply",
                ));
            }
        }
        Ok(())
    }

    fn read_json(&self, field: &Field, target: &mut dyn Wire) -> Result<(), Fault> {
        match &self.data {
            Some(data) => wire::read_value(target, field, data),
            None if self.is_empty() => wire::read_value(target, field, &Value::Null)
                .map_err(|_| Fault::new("the body is empty")),
            None => wire::read_json(target, field, self.body()),
        }
    }

    fn is_empty(&self) -> bool {
        self.data
            .as_ref()
            .map_or_else(|| self.body().trim_ascii().is_empty(), Value::is_null)
    }
}
