//! Every operation on the wire, with the specs' own examples as bodies.

use std::collections::{BTreeMap, BTreeSet};

use billing_clients::{ErrorKind, Outcome};
use billing_tests::server::Received;
use serde_json::{Value, json};

use crate::support::loopback::{Loopback, body_of, header_problems, query_of};
use crate::support::operation::{Input, Operation, Retry};
use crate::support::specs::{self, Example};
use crate::support::{Provider, assert_no_problems, compare};
use crate::table;

/// A call with every argument and setter given, and the request that it must make.
struct Case {
    operation: &'static Operation,
    example: Example,
    input: Input,
    path: String,
    query: BTreeMap<String, String>,
}

fn cases() -> impl Iterator<Item = Case> {
    Provider::ALL.into_iter().flat_map(|provider| {
        let examples = specs::operations(provider);
        let operations = table::of(provider).iter();
        operations.map(move |operation| Case::new(operation, examples[operation.name].clone()))
    })
}

impl Case {
    fn new(operation: &'static Operation, example: Example) -> Self {
        let (mut input, mut query) = (Input::default(), BTreeMap::new());
        let mut path = operation.template();
        for &name in operation.arguments.iter().chain(operation.setters) {
            let placeholder = format!("{{{name}}}");
            if name == "body" {
                input.set(name, example.request.clone());
            } else if path.contains(&placeholder) {
                input.set(name, format!("a {name}"));
                path = path.replace(&placeholder, &format!("a%20{name}"));
            } else {
                let (value, text) = query_value(operation.provider, name);
                input.set(name, value);
                query.insert(wire_name(name).to_owned(), text);
            }
        }
        Self {
            operation,
            example,
            input,
            path,
            query,
        }
    }

    fn label(&self, problem: &str) -> String {
        let Operation { provider, name, .. } = self.operation;
        format!("{} {name}: {problem}", provider.name())
    }

    fn request_problems(&self, request: &Received) -> Vec<String> {
        let provider = self.operation.provider;
        let mut problems = header_problems(provider, request);
        let expected = (self.operation.method(), self.path.as_str(), &self.query);
        if (request.method.as_str(), request.path(), &query_of(request)) != expected {
            problems.push(format!("sent {} {}", request.method, request.target));
        }
        if !self.example.is_upload() {
            problems.extend(compare::sent(
                provider,
                &self.example.request,
                &body_of(request),
            ));
        }
        problems
    }
}

fn wire_name(setter: &str) -> &str {
    match setter {
        "invoice_type" => "type",
        "expand" => "expand[]",
        same => same,
    }
}

/// A value for a query parameter, and the text that it must become.
fn query_value(provider: Provider, name: &str) -> (Value, String) {
    let text = match (name, provider) {
        ("from", _) => return (json!("2027-01-01T00:00:00Z"), "1798761600".into()),
        ("to", _) => return (json!("2027-01-02T00:00:00Z"), "1798848000".into()),
        ("page" | "skip" | "per_page", _) => return (json!(3), "3".into()),
        ("size" | "count" | "limit", _) => return (json!(25), "25".into()),
        ("amount", _) => return (json!(49_900), "49900".into()),
        ("year", _) => return (json!(2027), "2027".into()),
        ("day" | "authorized", _) => return (json!(1), "1".into()),
        ("expand", _) => return (json!(["card"]), "card".into()),
        ("month", _) => "06",
        ("start_date", Provider::Pabbly) => "2027-01-01",
        ("end_date", Provider::Pabbly) => "2027-01-02",
        ("start_date", _) => "2027-01-01T00:00:00Z",
        ("end_date", _) => "2027-01-02T00:00:00Z",
        ("mobile_number", _) => "9000000000",
        ("country_code", _) => "91",
        _ => &format!("a+b&{name}"),
    };
    (json!(text), text.to_owned())
}

#[test]
fn the_table_has_every_operation_in_the_specs() {
    for provider in Provider::ALL {
        let in_table: BTreeSet<_> = table::of(provider)
            .iter()
            .map(|o| o.name.to_owned())
            .collect();
        assert_eq!(in_table, specs::operations(provider).into_keys().collect());
    }
    assert_eq!(Provider::ALL.map(|p| table::of(p).len()), [44, 45, 42, 64]);
}

#[test]
fn the_specs_name_the_providers_hosts() {
    let urls = Provider::ALL.map(|provider| {
        let document = specs::document(provider);
        let servers = document["servers"].as_array().unwrap().iter();
        let urls: Vec<_> = servers
            .map(|server| server["url"].as_str().unwrap())
            .collect();
        urls.join(" ")
    });
    assert_eq!(
        urls,
        [
            "https://sandbox.cashfree.com/pg https://api.cashfree.com/pg",
            "https://payments.pabbly.com/api/v1",
            "https://pluraluat.v2.pinepg.in https://api.pluralpay.in",
            "https://api.razorpay.com/v1",
        ]
    );
}

#[tokio::test]
async fn every_operation_sends_its_request_and_keeps_its_whole_reply() {
    let mut problems = Vec::new();
    for case in cases() {
        let (operation, reply) = (case.operation, &case.example.reply);
        let loopback = Loopback::ok(reply.clone()).await;
        let found = match (operation.call)(&loopback, &case.input).await {
            Ok(value) => [
                case.request_problems(&loopback.last()),
                compare::read(operation.provider, operation.output_in(reply), &value),
            ]
            .concat(),
            Err(error) => vec![error.to_string()],
        };
        problems.extend(found.iter().map(|problem| case.label(problem)));
    }
    assert_no_problems(&problems);
}

#[tokio::test]
async fn after_a_5xx_only_safe_and_keyed_operations_are_sent_again() {
    for case in cases() {
        let label = case.label("after a 502");
        let replies = [(502, json!({})), (200, case.example.reply.clone())];
        let loopback = Loopback::replying(replies).await;
        let result = (case.operation.call)(&loopback, &case.input).await;
        let calls = loopback.calls();
        let key_of = |call: usize| calls[call].header(case.operation.provider.key_header()?);
        let key = key_of(0);
        assert_eq!(
            key.is_some(),
            case.operation.retry == Retry::Keyed,
            "{label}"
        );
        if case.operation.retry == Retry::Never {
            let error = result.expect_err(&label);
            let seen = (calls.len(), error.kind(), error.outcome());
            assert_eq!(seen, (1, ErrorKind::Server, Outcome::Unknown), "{label}");
        } else {
            result.expect(&label);
            assert_eq!(calls.len(), 2, "{label}");
            assert_eq!(calls[1].body, calls[0].body, "{label}");
            assert_eq!(key_of(1), key, "{label}");
        }
    }
}
