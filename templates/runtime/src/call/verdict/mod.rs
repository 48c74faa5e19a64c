//! Whether a reply says yes, and if not, what it proves.

mod impostor;
mod known;
mod wait;

use reqwest::StatusCode;
use serde_json::Value;

use crate::api::{Api, Envelope, ErrorFormat, Meaning, Operation, Retry, Returns};
use crate::json_path::text_at;
use crate::{Error, ErrorKind, Outcome, Response};

const FOREIGN: &str = "the reply is not the API's own";

/// Reads the replies to one operation.
pub struct Judge {
    errors: &'static ErrorFormat,
    envelope: Option<&'static Envelope>,
    operation: &'static Operation,
    /// A raw read gives its caller whatever came.
    takes_any_body: bool,
}

/// A reply that says yes.
pub struct Accepted {
    pub response: Response,
    /// What was in the envelope, if there is one.
    pub data: Option<Value>,
}

impl Judge {
    pub fn new(api: &'static Api, operation: &'static Operation, retry: Retry) -> Self {
        let usual = impostor::reading(&operation.returns, 200);
        let is_json = !matches!(usual, Returns::Text | Returns::Bytes);
        let envelope = operation.envelope.as_ref().or(api.envelope.as_ref());
        Self {
            errors: &api.errors,
            envelope: envelope.filter(|_| is_json),
            operation,
            takes_any_body: operation.route.is_empty() && retry == Retry::Read,
        }
    }

    pub fn verdict(&self, response: Response) -> Result<Accepted, Error> {
        let status = response.status();
        if status.is_redirection() && self.operation.returns.listed(status.as_u16()).is_some() {
            let data = None;
            return Ok(Accepted { response, data });
        }
        if status.is_success() && self.status_decides() && !self.takes_any_body {
            if impostor::is_foreign(&response, self.operation) {
                return Err(self.unclear(FOREIGN, response));
            }
            if impostor::is_error(
                &response,
                self.errors,
                self.operation,
                self.envelope.is_some(),
            ) {
                return Err(self.error_in_success(response));
            }
        }
        match self.envelope.filter(|_| status != StatusCode::NO_CONTENT) {
            Some(envelope) => self.open(envelope, response),
            None if status.is_success() => Ok(Accepted {
                response,
                data: None,
            }),
            None => Err(self.refusal(response)),
        }
    }

    /// The error for a reply whose body broke off, with what the rest proves.
    pub fn incomplete(&self, response: Response, mut error: Error) -> Error {
        if !response.status().is_success() {
            let is_lost = response.body().is_empty();
            let mut refusal = self.refusal(response);
            if is_lost {
                // It would pass for a bare status.
                refusal.0.outcome = Outcome::Unknown;
                refusal = refusal.explained("its body could not be read");
            }
            return refusal;
        }
        let is_in_doubt = !self.status_decides()
            || self.envelope.is_some_and(|it| !it.failure.is_empty())
            || impostor::may_be_one(&response, self.errors, self.operation);
        if !is_in_doubt {
            error.0.outcome = Outcome::Applied;
        }
        error.with_reply(response)
    }

    fn status_decides(&self) -> bool {
        self.envelope.is_none_or(|it| it.success.is_empty())
    }

    fn open(&self, envelope: &Envelope, response: Response) -> Result<Accepted, Error> {
        let status = response.status();
        let (mut json, is_json) = match crate::wire::parse(response.json_text()) {
            Ok(json) => (json, true),
            Err(_) => (Value::Null, false),
        };
        let (says_success, says_failure) =
            (says(&json, envelope.success), says(&json, envelope.failure));
        let is_success = says_success || (self.status_decides() && !says_failure);
        let data = if status.is_success() && is_success {
            // What is not JSON is left for the reader, which says what is wrong with it.
            let data = json.get_mut(envelope.data).map(Value::take);
            is_json.then(|| data.unwrap_or_default())
        } else if self.means_empty_list(envelope, &response, &json) {
            Some(Value::Null)
        } else if status.is_success() && !says_failure {
            return Err(self.unclear("it says neither success nor failure", response));
        } else if status.is_client_error() && says_success {
            return Err(self.unclear("it says success, but its status does not", response));
        } else {
            return Err(self.refusal(response));
        };
        Ok(Accepted { response, data })
    }

    fn means_empty_list(&self, envelope: &Envelope, response: &Response, json: &Value) -> bool {
        let returns_list = matches!(self.operation.returns, Returns::List(_));
        let Some(sign) = envelope.empty_list.as_ref().filter(|_| returns_list) else {
            return false;
        };
        let message = text_at(json, self.errors.message)
            .unwrap_or_default()
            .to_lowercase();
        sign.statuses.contains(&response.status().as_u16())
            && message.starts_with(sign.starts_with)
            && message.contains(sign.contains)
    }

    fn error_in_success(&self, response: Response) -> Error {
        // An envelope's own sign of failure is an answer. Without one, status and body disagree.
        match self.envelope {
            Some(envelope) if says(&parse(&response), envelope.failure) => self.refusal(response),
            _ => self.unclear("its status says success, but it is an error", response),
        }
    }

    fn unclear(&self, explanation: &str, response: Response) -> Error {
        let error = Error::new(ErrorKind::UnreadableReply, Outcome::Unknown);
        self.described(error.explained(explanation), &parse(&response), response)
    }

    fn refusal(&self, response: Response) -> Error {
        let (status, json) = (response.status().as_u16(), parse(&response));
        let meaning = self.errors.meaning(self.operation, status, &json);
        let has_throttle_code = text_at(&json, self.errors.code)
            .is_some_and(|code| self.errors.throttle_codes.contains(&code.as_str()));
        let kind = match (status, meaning) {
            (300..=399, _) => ErrorKind::Redirected,
            (_, Some(Meaning::Duplicate | Meaning::InProgress)) => ErrorKind::Duplicate,
            (408, _) => ErrorKind::Timeout,
            (..200 | 500.., _) => ErrorKind::Server,
            _ if status == 429 || has_throttle_code => ErrorKind::Throttled,
            (401 | 403, _) => ErrorKind::Unauthorized,
            _ => ErrorKind::Refused,
        };
        let mut error = Error::new(kind, Outcome::Unknown);
        match (meaning, status) {
            (Some(Meaning::Refused), _) => error.0.outcome = Outcome::NotApplied,
            (Some(Meaning::InProgress), _) => error.0.is_transient = true,
            (Some(Meaning::Duplicate | Meaning::Unclear), _) => {}
            // A 303 may well mean "done, see there", and a 409 "done already".
            (None, ..200 | 300..=399 | 408 | 409 | 500..) => {}
            (None, _) if self.is_own(&response, &json) => error.0.outcome = Outcome::NotApplied,
            (None, _) => error = error.explained(FOREIGN),
        }
        self.described(error, &json, response)
    }

    /// Whether a refusal comes from the API. A gateway may give one after passing the request on.
    fn is_own(&self, response: &Response, json: &Value) -> bool {
        let status = response.status();
        let has = |paths| text_at(json, paths).is_some();
        if status.canonical_reason().is_none() {
            // Such as 499, with which a gateway says that it stopped waiting.
            false
        } else if response.body().is_empty() {
            !self.errors.is_declared || matches!(status.as_u16(), 401 | 429)
        } else if self.errors.is_declared {
            has(self.errors.code)
                || has(self.errors.message)
                || self.envelope.is_some_and(|it| says(json, it.failure))
        } else {
            json.is_object() || json.is_array()
        }
    }

    fn described(&self, mut error: Error, json: &Value, response: Response) -> Error {
        let details = &mut *error.0;
        details.code = text_at(json, self.errors.code);
        details.message = text_at(json, self.errors.message);
        let is_throttled = details.kind == ErrorKind::Throttled;
        details.retry_after = wait::asked_for(&response, self.errors, is_throttled);
        let advice = (self.errors.should_retry_header)
            .and_then(|name| response.header(name)?.to_ascii_lowercase().parse().ok());
        details.is_transient = advice.unwrap_or(details.is_transient);
        error.with_reply(response)
    }
}

fn says(json: &Value, signs: &[(&str, &str)]) -> bool {
    signs.iter().any(|&(key, value)| {
        text_at(json, &[key]).is_some_and(|found| found.eq_ignore_ascii_case(value))
    })
}

fn parse(response: &Response) -> Value {
    serde_json::from_slice(response.json_text()).unwrap_or_default()
}
