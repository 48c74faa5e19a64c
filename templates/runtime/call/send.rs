//! Sending a call: its attempts, its token and its trace.

use std::time::Duration;

use reqwest::StatusCode;
use secrecy::ExposeSecret;
use tokio::time::{Instant, sleep, timeout};
use tracing::{Instrument, Span, field};

use super::future::Sending;
use super::reply::{Receipt, Reply};
use super::request::Prepared;
use super::retry::Setback;
use super::verdict::Judge;
use super::{Call, Response};
use crate::runtime::client::Transport;
use crate::runtime::scrub::scrub;
use crate::runtime::{Error, ErrorKind, Outcome};

/// The most that a reply's stated length may reserve before its bytes arrive.
const LARGEST_RESERVATION: usize = 1 << 20;

impl Call {
    pub fn send(self) -> Sending {
        Box::pin(async move {
            let span = tracing::info_span!(
                "call",
                provider = self.transport.api.name,
                operation = self.request.operation.name,
                method = self.request.method.as_str(),
                route = self.request.operation.route,
                request_id = field::Empty,
                status = field::Empty,
            );
            self.run().instrument(span).await
        })
    }

    async fn run(mut self) -> Result<Reply, Error> {
        let mut receipt = Receipt::new(self.request.operation);
        match self.attempts(&mut receipt).await {
            Ok((response, data)) => Ok(Reply {
                response,
                data,
                receipt,
            }),
            Err(error) => {
                let error = receipt.stamp(self.scrubbed(error));
                tracing::debug!(kind = ?error.kind(), outcome = ?error.outcome(), "call failed");
                Err(error)
            }
        }
    }

    async fn attempts(
        &mut self,
        receipt: &mut Receipt,
    ) -> Result<(Response, Option<serde_json::Value>), Error> {
        if let Some(error) = self.error.take() {
            return Err(error);
        }
        let Self {
            transport, request, ..
        } = self;
        let login = transport.login(&request.operation.access)?;
        let prepared = request.prepare(transport, login).map_err(Error::invalid)?;
        receipt.request_id.clone_from(&prepared.request_id);
        receipt
            .idempotency_key
            .clone_from(&prepared.idempotency_key);
        Span::current().record("request_id", prepared.request_id.as_deref());

        let judge = Judge::new(transport.api, request.operation);
        let tokens = login.and_then(|login| login.token.as_ref());
        let time_limit = request.timeout.unwrap_or(transport.timeout);
        let started = Instant::now();
        let (mut outcome, mut retries_made, mut rejected) = (Outcome::NotApplied, 0, None);
        loop {
            let token = match tokens {
                Some(tokens) => Some(
                    tokens
                        .get(transport, rejected.as_ref())
                        .await
                        .map_err(|error| settle(error, outcome))?,
                ),
                None => None,
            };
            let sent = prepared.attempt(token.as_ref().map(|token| &token.header));
            let exchanged = exchange(transport, &judge, &prepared, sent, time_limit).await;
            let error = match exchanged.and_then(|response| judge.verdict(response)) {
                Ok(accepted) => return Ok(accepted),
                Err(error) => error,
            };
            outcome = outcome.and(error.outcome());
            if let Some(token) = token {
                request
                    .secrets
                    .push(token.secret.expose_secret().to_owned());
                if error.status() == Some(StatusCode::UNAUTHORIZED) && rejected.is_none() {
                    tracing::debug!("renewing a rejected token");
                    rejected = Some(token);
                    continue;
                }
            }
            let setback = Setback {
                kind: error.kind(),
                outcome: error.outcome(),
                retry_after: error.retry_after(),
                retries_made,
                elapsed: started.elapsed(),
            };
            let Some(wait) = transport
                .retry
                .decide(request.retry, &setback, fastrand::f64())
            else {
                return Err(settle(error, outcome));
            };
            retries_made += 1;
            tracing::info!(kind = ?setback.kind, retry = retries_made, ?wait, "retrying");
            sleep(wait).await;
        }
    }

    fn scrubbed(&self, mut error: Error) -> Error {
        for text in [&mut error.0.code, &mut error.0.message]
            .into_iter()
            .flatten()
        {
            let sent = self.request.secrets.iter().map(String::as_str);
            *text = scrub(text, self.transport.secrets().chain(sent));
        }
        error
    }
}

/// Gives the last attempt's error the outcome of them all.
fn settle(mut error: Error, outcome: Outcome) -> Error {
    error.0.outcome = outcome;
    error
}

/// One request and its whole reply, whatever its status.
async fn exchange(
    transport: &Transport,
    judge: &Judge,
    prepared: &Prepared,
    request: reqwest::Request,
    time_limit: Duration,
) -> Result<Response, Error> {
    let mut head = None;
    let mut body = Vec::new();
    let transfer = async {
        let mut reply = transport.http.execute(request).await.map_err(broken)?;
        Span::current().record("status", reply.status().as_u16());
        if *reply.url() != prepared.url {
            let error = Error::new(ErrorKind::Redirected, Outcome::Unknown);
            return Err(error.explained(
                "your HTTP client followed it; build it with `redirect::Policy::none()`",
            ));
        }
        let stated = reply
            .content_length()
            .map_or(0, |length| length.try_into().unwrap_or(usize::MAX));
        body.reserve(stated.min(LARGEST_RESERVATION));
        head = Some((reply.status(), std::mem::take(reply.headers_mut())));
        while let Some(chunk) = reply.chunk().await.map_err(broken)? {
            if body.len() + chunk.len() > transport.max_reply_bytes {
                let error = Error::new(ErrorKind::ReplyTooLarge, Outcome::Unknown);
                return Err(
                    error.explained(format!("the limit is {} bytes", transport.max_reply_bytes))
                );
            }
            body.extend_from_slice(&chunk);
        }
        Ok(())
    };
    let timed_out = |_| Err(Error::new(ErrorKind::Timeout, Outcome::Unknown));
    let transferred = timeout(time_limit, transfer)
        .await
        .unwrap_or_else(timed_out);
    match (
        head.map(|(status, headers)| Response::new(status, headers, body.into())),
        transferred,
    ) {
        (Some(response), Ok(())) => Ok(response),
        (Some(response), Err(error)) => Err(judge.incomplete(response, error)),
        (None, Err(error)) => Err(error),
        (None, Ok(())) => unreachable!("a transfer that ends well has kept the head"),
    }
}

fn broken(error: reqwest::Error) -> Error {
    let (kind, outcome) = if error.is_connect() {
        (ErrorKind::Connect, Outcome::NotApplied)
    } else if error.is_redirect() {
        (ErrorKind::Redirected, Outcome::Unknown)
    } else if error.is_builder() {
        (ErrorKind::InvalidRequest, Outcome::NotApplied)
    } else if error.is_timeout() {
        (ErrorKind::Timeout, Outcome::Unknown)
    } else {
        (ErrorKind::Interrupted, Outcome::Unknown)
    };
    Error::new(kind, outcome).caused_by(error)
}
