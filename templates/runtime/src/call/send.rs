//! Sending a call: its attempts, its token and its trace.

use std::sync::Arc;

use reqwest::StatusCode;
use secrecy::ExposeSecret;
use tokio::time::{Instant, sleep};
use tracing::{Instrument, Span, field};

use super::Call;
use super::exchange::Exchange;
use super::future::Sending;
use super::reply::{Receipt, Reply};
use super::verdict::{Accepted, Judge};
use crate::client::Token;
use crate::retry::Setback;
use crate::scrub::scrub;
use crate::{Error, Outcome};

/// What a call's attempts have come to so far.
struct History {
    outcome: Outcome,
    retries_made: u32,
    /// The token that got a 401. A call renews it once.
    rejected: Option<Arc<Token>>,
}

impl Call {
    pub fn send(self) -> Sending {
        Sending::new(async move {
            let span = tracing::info_span!(
                "call",
                provider = self.transport.api.name,
                operation = self.request.operation.name,
                method = self.request.method.as_str(),
                route = self.request.operation.route,
                request_id = field::Empty,
                status = field::Empty,
            );
            // Passed on, since `Span::current()` is the caller's own span when ours is filtered out.
            self.run(&span).instrument(span.clone()).await
        })
    }

    async fn run(mut self, span: &Span) -> Result<Reply, Error> {
        let mut receipt = Receipt::new(self.request.operation);
        let mut history = History {
            outcome: Outcome::NotApplied,
            retries_made: 0,
            rejected: None,
        };
        match self.attempts(&mut receipt, &mut history, span).await {
            Ok(Accepted { response, data }) => Ok(Reply {
                response,
                data,
                receipt,
            }),
            Err(mut error) => {
                error.0.outcome = history.outcome;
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
        span: &Span,
    ) -> Result<Accepted, Error> {
        let Self {
            transport,
            request,
            error,
        } = self;
        if let Some(error) = error.take() {
            return Err(error);
        }
        let login = transport.login(&request.operation.access)?;
        let prepared = request
            .prepare(transport, login, receipt)
            .map_err(Error::invalid)?;
        span.record("request_id", receipt.request_id.as_deref());

        let judge = Judge::new(transport.api, request.operation);
        let exchange = Exchange {
            transport,
            prepared: &prepared,
            judge: &judge,
            time_limit: request.timeout.unwrap_or(transport.timeout),
        };
        let started = Instant::now();
        loop {
            let mut token = None;
            if let Some(tokens) = login.and_then(|login| login.token.as_ref()) {
                token = Some(
                    tokens
                        .get(transport, history.rejected.as_ref(), request.timeout)
                        .await?,
                );
            }
            let attempt = prepared.attempt(token.as_ref().map(|token| &token.header));
            let verdict = exchange.make(attempt).await.and_then(|response| {
                span.record("status", response.status().as_u16());
                judge.verdict(response)
            });
            let Err(error) = verdict else {
                return verdict;
            };
            history.outcome = history.outcome.and(error.outcome());

            if let Some(token) = token {
                request
                    .secrets
                    .push(token.secret.expose_secret().to_owned());
                let is_rejected = error.status() == Some(StatusCode::UNAUTHORIZED)
                    && error.outcome() == Outcome::NotApplied;
                if is_rejected && history.rejected.is_none() {
                    tracing::debug!("renewing a rejected token");
                    history.rejected = Some(token);
                    continue;
                }
            }
            let setback = Setback {
                kind: error.kind(),
                outcome: error.outcome(),
                retry_after: error.retry_after(),
                retries_made: history.retries_made,
                elapsed: started.elapsed(),
            };
            let decision = transport
                .retry
                .decide(request.retry, &setback, fastrand::f64());
            let wait = decision.ok_or(error)?;
            history.retries_made += 1;
            tracing::info!(kind = ?setback.kind, retry = history.retries_made, ?wait, "retrying");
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
