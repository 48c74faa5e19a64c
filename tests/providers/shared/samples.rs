//! Every published sample, replayed through the typed client.

use std::collections::BTreeMap;

use billing_clients::{Error, ErrorKind, Outcome, cashfree, pabbly, pinelabs, razorpay};
use billing_tests::scratch::files_in;
use billing_tests::server::Received;
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::{Value, json};

use super::contradictions::{CONTRADICTIONS, Quirk};
use crate::support::loopback::{Loopback, body_of, header_problems, query_of};
use crate::support::operation::{Input, Operation};
use crate::support::specs::{self, Example};
use crate::support::{Provider, assert_no_problems, compare, delivery};
use crate::table;

/// A key that is not listed here fails the test, so that no part of a sample goes unchecked.
#[derive(Deserialize)]
#[serde(untagged, deny_unknown_fields)]
enum Sample {
    Exchange(Exchange),
    Webhook {
        webhook: String,
        payload: Value,
        #[serde(rename = "source")]
        _source: IgnoredAny,
        #[serde(rename = "note")]
        _note: Option<IgnoredAny>,
    },
}

/// A body is null where the source shows none. The spec's example then stands in.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Exchange {
    operation: String,
    method: String,
    path: String,
    query: BTreeMap<String, Value>,
    request: Value,
    status: u16,
    response: Value,
    #[serde(rename = "source")]
    _source: IgnoredAny,
    #[serde(rename = "note")]
    _note: Option<IgnoredAny>,
}

#[tokio::test]
#[ignore = "reads the shared folder"]
async fn every_sample_is_sent_as_published_and_read_without_loss() {
    let (mut problems, mut replayed) = (Vec::new(), Vec::new());
    for provider in Provider::ALL {
        let examples = specs::operations(provider);
        for (file, content) in samples_of(provider) {
            let name = format!("{}/{file}", provider.name());
            let found = replay(provider, &name, &content, &examples).await;
            problems.extend(found.iter().map(|problem| format!("{name}: {problem}")));
            replayed.push(name);
        }
    }
    assert_no_problems(&problems);
    for known in CONTRADICTIONS {
        assert!(
            replayed.iter().any(|name| name == known.sample),
            "{} is gone",
            known.sample
        );
        println!("{}: {}", known.sample, known.reason);
    }
    println!("{} samples replayed", replayed.len());
}

/// Each file's name and content.
fn samples_of(provider: Provider) -> Vec<(String, Vec<u8>)> {
    let folders: &[_] = match provider {
        Provider::Pabbly => &["samples"],
        _ => &["samples", "payment-samples"],
    };
    let files = folders.iter().flat_map(|folder| {
        let files = files_in(&super::folder(provider).join(folder));
        assert!(!files.is_empty(), "{provider:?} has no {folder}");
        files
    });
    files.collect()
}

async fn replay(
    provider: Provider,
    name: &str,
    content: &[u8],
    examples: &BTreeMap<String, Example>,
) -> Vec<String> {
    let known = CONTRADICTIONS.iter().filter(|known| known.sample == name);
    let quirks: Vec<_> = known.map(|known| &known.quirk).collect();
    let mut problems = match serde_json::from_slice(content) {
        Ok(Sample::Webhook {
            webhook, payload, ..
        }) => delivery::problems(provider, &webhook, &payload),
        Ok(Sample::Exchange(exchange)) => match table::find(provider, &exchange.operation) {
            Some(operation) => {
                exchange
                    .replay(operation, &examples[operation.name], &quirks)
                    .await
            }
            None => vec![format!("there is no operation {}", exchange.operation)],
        },
        Err(error) => vec![format!("not a sample: {error}")],
    };
    for quirk in quirks {
        if let Quirk::Differs(expected) = quirk {
            match problems.iter().position(|problem| problem == expected) {
                Some(index) => drop(problems.remove(index)),
                None => problems.push(format!("no longer true: {expected}")),
            }
        }
    }
    problems
}

impl Exchange {
    async fn replay(
        mut self,
        operation: &Operation,
        example: &Example,
        quirks: &[&Quirk],
    ) -> Vec<String> {
        if self.request.is_null() && operation.arguments.contains(&"body") {
            self.request = example.request.clone();
        }
        if self.response.is_null() {
            self.response = example.reply.clone();
        }
        let mut loopback = Loopback::replying([(self.status, self.response.clone())]).await;
        loopback.retries = 0;
        for quirk in quirks {
            match quirk {
                Quirk::Lacks(field) => {
                    assert_eq!(self.request.get(field), None);
                    self.request[field] = self.input(operation).required(field);
                }
                Quirk::BreaksLimit(field) => {
                    let error = (operation.call)(&loopback, &self.input(operation))
                        .await
                        .expect_err(field);
                    assert_eq!(error.kind(), ErrorKind::InvalidRequest);
                    assert!(error.to_string().contains(field), "{error}");
                    loopback.check_limits = false;
                }
                Quirk::Differs(_) => {}
            }
        }
        let mut problems = match (operation.call)(&loopback, &self.input(operation)).await {
            // `[]` is the whole reply to a deletion, which returns `()`.
            Ok(Value::Null) if self.response == json!([]) => Vec::new(),
            Ok(value) if self.status < 300 => compare::read(
                operation.provider,
                operation.output_in(&self.response),
                &value,
            ),
            Ok(value) => vec![format!("an error was read as {value}")],
            Err(error) if self.status < 300 => vec![error.to_string()],
            Err(error) => self.error_problems(operation.provider, &error),
        };
        let renews_token = operation.provider == Provider::Pinelabs && self.status == 401;
        let calls = loopback.calls();
        if calls.len() != 1 + usize::from(renews_token) {
            problems.push(format!("{} requests were sent", calls.len()));
        }
        problems.extend(
            calls
                .iter()
                .flat_map(|request| self.request_problems(operation, example, request)),
        );
        problems
    }

    fn input(&self, operation: &Operation) -> Input {
        let mut input = Input::default();
        for (name, value) in &self.query {
            match name.strip_suffix("[]") {
                Some(list) => input.set(list, json!([value])),
                // A query is all text, and some samples show a page's number so.
                None if name.ends_with("page") => {
                    let number: Option<Value> = value.as_str().map(|text| text.parse().unwrap());
                    input.set(name, number.unwrap_or_else(|| value.clone()));
                }
                None => input.set(name, value.clone()),
            }
        }
        for (pattern, segment) in operation.template().split('/').zip(self.path.split('/')) {
            if let Some(name) = pattern.strip_prefix('{') {
                input.set(name.trim_end_matches('}'), segment);
            }
        }
        if !self.request.is_null() {
            input.set("body", self.request.clone());
        }
        input
    }

    fn request_problems(
        &self,
        operation: &Operation,
        example: &Example,
        request: &Received,
    ) -> Vec<String> {
        let mut problems = header_problems(operation.provider, request);
        let query = self.query.iter().map(|(name, value)| {
            (
                name.clone(),
                value
                    .as_str()
                    .map_or_else(|| value.to_string(), str::to_owned),
            )
        });
        let expected = (&self.method, self.path.as_str(), query.collect());
        if (&request.method, request.path(), query_of(request)) != expected {
            problems.push(format!("sent {} {}", request.method, request.target));
        }
        if !example.is_upload() {
            problems.extend(compare::sent(
                operation.provider,
                &self.request,
                &body_of(request),
            ));
        }
        problems
    }

    fn error_problems(&self, provider: Provider, error: &Error) -> Vec<String> {
        let body = &self.response;
        let is_duplicate = self.status == 409
            || body["type"] == "idempotency_error"
            || body["code"] == "DUPLICATE_REQUEST"
            || self.operation == "invoices.cancel";
        let (kind, outcome) = match self.status {
            _ if is_duplicate => (ErrorKind::Duplicate, Outcome::Unknown),
            401 | 403 => (ErrorKind::Unauthorized, Outcome::NotApplied),
            429 => (ErrorKind::Throttled, Outcome::NotApplied),
            500.. => (ErrorKind::Server, Outcome::Unknown),
            _ => (ErrorKind::Refused, Outcome::NotApplied),
        };
        let (code, message, typed) = match provider {
            Provider::Cashfree => (
                &body["code"],
                &body["message"],
                json!(error.typed_body::<cashfree::types::ApiError>()),
            ),
            Provider::Pinelabs => (
                &body["code"],
                &body["message"],
                json!(error.typed_body::<pinelabs::types::ApiError>()),
            ),
            Provider::Pabbly => (
                &Value::Null,
                body.get("message").unwrap_or(&body["error"]),
                json!(error.typed_body::<pabbly::types::ErrorResponse>()),
            ),
            Provider::Razorpay => (
                &body["error"]["code"],
                body.get("message").unwrap_or(&body["error"]["description"]),
                json!(error.typed_body::<razorpay::types::ErrorResponse>()),
            ),
        };
        let mut problems = compare::read(provider, body, &typed);
        let status = error.status().map(u16::from);
        let seen = (
            error.kind(),
            error.outcome(),
            status,
            error.code(),
            error.message(),
        );
        let expected = (
            kind,
            outcome,
            Some(self.status),
            code.as_str(),
            message.as_str(),
        );
        if seen != expected {
            problems.push(format!("the error is {seen:?}, not {expected:?}"));
        }
        problems
    }
}
