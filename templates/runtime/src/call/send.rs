//! Sending a call: its attempts, and what is traced of them.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use reqwest::StatusCode;
use secrecy::ExposeSecret;
use tokio::time::{Instant, sleep};
use tracing::{Instrument, Span, field};

use super::exchange::Exchange;
use super::future::Sending;
use super::receipt::Receipt;
use super::reply::Reply;
use super::verdict::{Accepted, Judge};
use super::{Call, token};
use crate::api::Retry;
use crate::client::{Token, Transport};
use crate::retry::Setback;
use crate::scrub::scrub;
use crate::{Attempt, Error, Outcome};

/// What a call's attempts have come to so far. It goes into the span when the call ends or is dropped.
struct History {
    span: Span,
    outcome: Outcome,
    attempts: u32,
    is_in_flight: bool,
    /// The last attempt's.
    status: Option<StatusCode>,
}

impl Drop for History {
    fn drop(&mut self) {
        let outcome = match self.is_in_flight {
            true => self.outcome.and(Outcome::Unknown),
            false => self.outcome,
        };
        self.span
            .record("status", self.status.map(|status| status.as_u16()))
            .record("attempts", self.attempts)
            .record("outcome", field::debug(outcome));
    }
}

impl Call {
    /// Sends the call for a reader that takes its time, so the span ends with the reply.
    pub fn send(self) -> Sending {
        Sending::new(async {
            let mut reply = self.traced().await?;
            reply.receipt.span = Span::none();
            Ok(reply)
        })
    }

    /// Sends the call, and keeps its span open until the reply is read or dropped.
    pub(super) async fn traced(self) -> Result<Reply, Error> {
        let span = tracing::info_span!(
            "call",
            provider = self.transport.api.name,
            operation = self.request.operation.name,
            method = self.request.method.as_str(),
            route = self.request.operation.route,
            request_id = field::Empty,
            status = field::Empty,
            attempts = field::Empty,
            outcome = field::Empty,
            error_kind = field::Empty,
        );
        self.run(span.clone()).instrument(span).await
    }

    async fn run(mut self, span: Span) -> Result<Reply, Error> {
        let mut receipt = Receipt {
            api: self.transport.api,
            operation: self.request.operation,
            retry: self.request.retry,
            request_id: None,
            key: None,
            asked_for: self.request.asked_for.take(),
            span: span.clone(),
        };
        let mut history = History {
            span,
            outcome: Outcome::NotApplied,
            attempts: 0,
            is_in_flight: false,
            status: None,
        };
        match self.attempts(&mut receipt, &mut history).await {
            Ok(Accepted { response, data }) => Ok(Reply {
                response,
                data,
                receipt,
            }),
            Err(mut error) => {
                error.0.outcome = history.outcome;
                history.status = error.status();
                let error = receipt.stamp(self.scrubbed(error));
                tracing::debug!(kind = ?error.kind(), outcome = ?error.outcome(), "call failed");
                Err(error)
            }
        }
    }

    async fn attempts(
        &mut self,
        receipt: &mut Receipt,
        history: &mut History,
    ) -> Result<Accepted, Error> {
        let Self {
            transport,
            request,
            error,
        } = self;
        if let Some(error) = error.take() {
            return Err(error);
        }
        let login = transport.login(request.operation)?;
        receipt.key = request.settle_key(transport).map_err(Error::invalid)?;
        let prepared = request
            .prepare(transport, login, receipt)
            .map_err(Error::invalid)?;
        (receipt.span).record("request_id", receipt.request_id.as_deref());

        let judge = Judge::new(transport.api, request.operation, request.retry);
        let exchange = Exchange {
            transport,
            prepared: &prepared,
            judge: &judge,
            time_limit: request.timeout.unwrap_or(transport.timeout),
            is_read: request.retry == Retry::Read,
        };
        let tokens = login.and_then(|login| login.token.as_ref());
        let (started, mut retries_made, mut has_renewed) = (Instant::now(), 0, false);
        loop {
            let token: Option<Arc<Token>> = match tokens {
                Some(tokens) => Some(token::get(tokens, transport, request.timeout).await?),
                None => None,
            };
            let sent = prepared.attempt(token.as_ref().map(|token| &token.header));
            let error = match history.attempt(&exchange, sent, receipt).await {
                Ok(accepted) => return Ok(accepted),
                Err(error) => error,
            };
            let setback = Setback {
                is_transient: error.is_transient(),
                outcome: error.outcome(),
                retry_after: error.retry_after(),
                retries_made,
                elapsed: started.elapsed(),
            };

            if let (Some(tokens), Some(token)) = (tokens, token) {
                let secret = token.secret.expose_secret();
                request.secrets.push(secret.to_owned());
                if error.status() == Some(StatusCode::UNAUTHORIZED) && !has_renewed {
                    tokens.forget(&token);
                    if setback.allows_resending(request.retry) {
                        tracing::debug!("renewing a rejected token");
                        has_renewed = true;
                        continue;
                    }
                }
            }
            let kind = error.kind();
            let decision = (transport.retry).decide(request.retry, &setback, fastrand::f64());
            let wait = decision.ok_or(error)?;
            retries_made += 1;
            tracing::info!(?kind, retry = retries_made, ?wait, "retrying");
            sleep(wait).await;
        }
    }

    fn scrubbed(&self, mut error: Error) -> Error {
        let mut secrets = self.transport.secrets();
        secrets.extend(self.request.secrets.iter().map(String::as_str));
        for text in [&mut error.0.code, &mut error.0.message] {
            *text = text.as_ref().map(|text| scrub(text, &secrets));
        }
        error
    }
}

impl History {
    /// Makes one attempt, and notes it.
    async fn attempt(
        &mut self,
        exchange: &Exchange<'_>,
        request: reqwest::Request,
        receipt: &Receipt,
    ) -> Result<Accepted, Error> {
        (self.attempts, self.is_in_flight, self.status) = (self.attempts + 1, true, None);
        let started = Instant::now();
        let response = exchange.make(request).await;
        let duration = started.elapsed();
        let verdict = response.and_then(|response| exchange.judge.verdict(response));

        let (status, outcome) = match &verdict {
            Ok(accepted) => (Some(accepted.response.status()), Outcome::Applied),
            Err(error) => (error.status(), error.outcome()),
        };
        (self.outcome, self.is_in_flight, self.status) = (self.outcome.and(outcome), false, status);
        let attempt = Attempt {
            provider: receipt.api.name,
            operation: receipt.operation.name,
            number: self.attempts,
            status,
            duration,
            outcome,
            error_kind: verdict.as_ref().err().map(Error::kind),
        };
        tell_hooks(exchange.transport, &attempt);
        verdict
    }
}

fn tell_hooks(transport: &Transport, attempt: &Attempt) {
    for hook in &transport.hooks {
        // A fault in metrics must not lose the result of a charge. The panic is still printed.
        _ = catch_unwind(AssertUnwindSafe(|| hook(attempt)));
    }
}
