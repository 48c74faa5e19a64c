//! Whether a reply says yes, and if not, what it says.

use std::time::Duration;

use jiff::Timestamp;
use reqwest::StatusCode;
use serde_json::Value;

use super::Response;
use crate::api::{Api, Envelope, ErrorFormat, Operation, Returns};
use crate::json_path::text_at;
use crate::{Error, ErrorKind, Outcome};

/// Reads the replies to one operation.
pub struct Judge {
    errors: &'static ErrorFormat,
    envelope: Option<&'static Envelope>,
    returns_list: bool,
}

/// A reply that says yes.
pub struct Accepted {
    pub response: Response,
    /// What was in the envelope, if there is one.
    pub data: Option<Value>,
}

impl Judge {
    pub fn new(api: &'static Api, operation: &'static Operation) -> Self {
        let is_json = !matches!(operation.returns, Returns::Text | Returns::Bytes);
        Self {
            errors: &api.errors,
            envelope: operation
                .envelope
                .as_ref()
                .or(api.envelope.as_ref())
                .filter(|_| is_json),
            returns_list: matches!(operation.returns, Returns::List(_)),
        }
    }

    pub fn verdict(&self, response: Response) -> Result<Accepted, Error> {
        let status = response.status();
        match self.envelope.filter(|_| status != StatusCode::NO_CONTENT) {
            Some(envelope) => self.open(envelope, response),
            None if status.is_success() => Ok(Accepted {
                response,
                data: None,
            }),
            None => Err(self.refusal(response)),
        }
    }

    fn open(&self, envelope: &Envelope, response: Response) -> Result<Accepted, Error> {
        let status = response.status();
        let mut json = parse(&response);
        let says = |signs: &[(&str, &str)]| {
            signs.iter().any(|&(key, value)| {
                text_at(&json, &[key]).is_some_and(|found| found.eq_ignore_ascii_case(value))
            })
        };
        let says_success = says(envelope.success);
        let data = if status.is_success() && says_success {
            json.get_mut(envelope.data)
                .map(Value::take)
                .unwrap_or_default()
        } else if self.means_empty_list(envelope, &response, &json) {
            Value::Null
        } else if status.is_success() && !says(envelope.failure) {
            return Err(self.unclear("it says neither success nor failure", response));
        } else if status.is_client_error() && says_success {
            return Err(self.unclear("it says success, but its status does not", response));
        } else {
            return Err(self.refusal(response));
        };
        Ok(Accepted {
            response,
            data: Some(data),
        })
    }

    fn unclear(&self, explanation: &str, response: Response) -> Error {
        let error = Error::new(ErrorKind::UnreadableReply, Outcome::Unknown);
        self.described(error.explained(explanation), response)
    }

    /// The error for a reply whose body broke off, with what its status alone proves.
    pub fn incomplete(&self, response: Response, mut error: Error) -> Error {
        if !response.status().is_success() {
            return self.refusal(response);
        }
        if self.envelope.is_none() {
            error.0.outcome = Outcome::Applied;
        }
        error.with_reply(response)
    }

    fn means_empty_list(&self, envelope: &Envelope, response: &Response, json: &Value) -> bool {
        let Some(sign) = envelope.empty_list.as_ref().filter(|_| self.returns_list) else {
            return false;
        };
        let message = text_at(json, self.errors.message)
            .unwrap_or_default()
            .to_lowercase();
        sign.statuses.contains(&response.status().as_u16())
            && message.starts_with(sign.starts_with)
            && message.contains(sign.contains)
    }

    fn refusal(&self, response: Response) -> Error {
        let status = response.status().as_u16();
        let mut error = self.described(
            Error::new(ErrorKind::Refused, Outcome::NotApplied),
            response,
        );
        let throttled = error
            .code()
            .is_some_and(|code| self.errors.throttle_codes.contains(&code));
        (error.0.kind, error.0.outcome) = match status {
            // A 303 may well mean "done, see there".
            300..=399 => (ErrorKind::Redirected, Outcome::Unknown),
            408 => (ErrorKind::Timeout, Outcome::Unknown),
            ..200 | 500.. => (ErrorKind::Server, Outcome::Unknown),
            _ if status == 429 || throttled => (ErrorKind::Throttled, Outcome::NotApplied),
            401 | 403 => (ErrorKind::Unauthorized, Outcome::NotApplied),
            _ => (ErrorKind::Refused, Outcome::NotApplied),
        };
        error
    }

    fn described(&self, mut error: Error, response: Response) -> Error {
        let json = parse(&response);
        error.0.code = text_at(&json, self.errors.code);
        error.0.message = text_at(&json, self.errors.message);
        let headers = ["retry-after"]
            .into_iter()
            .chain(self.errors.retry_after_header);
        error.0.retry_after = headers
            .filter_map(|name| wait_from(response.header(name)?))
            .max();
        error.with_reply(response)
    }
}

fn parse(response: &Response) -> Value {
    serde_json::from_slice(response.json_text()).unwrap_or_default()
}

/// Reads a number of seconds or an HTTP date.
fn wait_from(header: &str) -> Option<Duration> {
    if let Ok(seconds) = header.parse::<f64>() {
        return (seconds >= 0.0)
            .then(|| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX));
    }
    let until = jiff::fmt::rfc2822::DateTimeParser::new()
        .parse_timestamp(header)
        .ok()?;
    Some(
        until
            .duration_since(Timestamp::now())
            .try_into()
            .unwrap_or_default(),
    )
}
