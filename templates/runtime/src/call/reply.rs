//! An accepted reply, and how it becomes the call's output.

use serde_json::Value;

use super::Response;
use super::receipt::Receipt;
use crate::api::Returns;
use crate::wire::{self, Fault, Field, Slot, Wire};
use crate::{Error, ErrorKind, Outcome};

pub struct Reply {
    pub(super) response: Response,
    /// What was in the envelope, if there is one.
    pub(super) data: Option<Value>,
    pub(super) receipt: Receipt,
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
