//! An accepted reply, and how it becomes the call's output.

use reqwest::header::LOCATION;
use serde_json::Value;

use super::receipt::Receipt;
use super::{Response, coding, media};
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
            Returns::ByStatus(_) => {
                let status = self.response.status().as_u16();
                return self.read(returns.for_reply(status, self.is_empty()), target);
            }
            Returns::Text | Returns::Bytes | Returns::Location | Returns::Arm(..) => {}
        }
        match (returns, target.slot()) {
            (_, Slot::Optional(optional)) => return self.read(returns, optional.insert_blank()),
            (Returns::Arm(name, returns), Slot::Union(_, arms)) => {
                return self.read(returns, arms.choose(name));
            }
            (Returns::Location, Slot::Text(text)) => {
                let location = self.response.headers().get(LOCATION);
                let location = location.and_then(|it| str::from_utf8(it.as_bytes()).ok());
                (location.ok_or_else(|| Fault::new("it has no `Location`"))?).clone_into(text);
            }
            (_, Slot::Bytes(bytes)) => {
                self.check_form()?;
                bytes.clone_from(&self.response.body);
            }
            (_, Slot::Text(text)) => {
                self.check_form()?;
                *text = self.response.decoded()?.into_owned();
            }
            _ => {
                return Err(Fault::new(
                    "the call's output cannot hold this kind of reply",
                ));
            }
        }
        Ok(())
    }

    /// Refuses a body that says it is something else than the output holds. A type that is not
    /// declared proves nothing, as many servers label JSON as text.
    fn check_form(&self) -> Result<(), Fault> {
        if self.response.body.is_empty() {
            return Ok(());
        }
        coding::check_plain(self.response.headers())?;
        let (operation, actual) = (self.receipt.operation, self.response.media_type());
        if let Some(unread) = operation.unread_type(actual) {
            return Err(Fault::new(format!(
                "it is `{unread}`, which only the call's `accept` gives"
            )));
        }
        let Some(asked) = &self.receipt.asked_for else {
            return Ok(());
        };
        let says_nothing = matches!(media::essence(actual), "" | "application/octet-stream");
        if says_nothing || media::covers(asked, actual) || media::covers(actual, asked) {
            return Ok(());
        }
        Err(Fault::new(format!("its `Content-Type` is not `{asked}`")))
    }

    fn read_json(&self, field: &Field, target: &mut dyn Wire) -> Result<(), Fault> {
        self.check_form()?;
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
