//! The examples in Cashfree's own document, through the client that our overlay makes of it.

use std::fs;

use serde_json::{Value, json};

use crate::support::loopback::{Loopback, body_of};
use crate::support::operation::Input;
use crate::support::{Provider, assert_no_problems, compare, specs};
use crate::table;

/// Each operation, and where the document has an example of its reply.
#[rustfmt::skip]
const REPLIES: &[(&str, &str)] = &[
    ("orders.get", "/schemas/OrderEntity/example"),
    ("order_payments.list", "/examples/payments_entity_list_example/value"),
    ("order_refunds.get", "/schemas/RefundEntity/example"),
    ("order_refunds.list", "/examples/refunds_entity_example/value"),
    ("payment_links.get", "/schemas/LinkEntity/example"),
    ("disputes.get", "/schemas/DisputesEntity/example"),
    ("disputes.accept", "/schemas/DisputesEntityMerchantAccepted/example"),
    ("settlements.get_by_order", "/schemas/SettlementEntity/example"),
    ("settlements.list", "/schemas/SettlementEntity/example"),
    ("reconciliation.list", "/schemas/ReconEntity/example"),
    ("reconciliation.list", "/schemas/SettlementReconEntity/example"),
    ("reconciliation.list_settled", "/schemas/SettlementReconEntity/example"),
];

fn document() -> Value {
    let path = super::folder(Provider::Cashfree).join("published/openapi-PG.json");
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

/// An example may be only a reference to another.
fn resolved<'a>(document: &'a Value, example: &'a Value) -> &'a Value {
    let Some(pointer) = example["$ref"].as_str() else {
        return example;
    };
    let target = document.pointer(&pointer[1..]).expect(pointer);
    resolved(document, target.get("value").unwrap_or(target))
}

/// Makes a call, and gives what it sent and what it read.
async fn call(name: &str, request: &Value, reply: &Value) -> (Value, Value) {
    let operation = table::find(Provider::Cashfree, name).expect(name);
    let mut input = Input::default();
    for argument in operation.arguments {
        input.set(argument, "id_1");
    }
    input.set("body", request.clone());
    let loopback = Loopback::ok(reply.clone()).await;
    let read = (operation.call)(&loopback, &input).await.expect(name);
    (body_of(&loopback.last()), read)
}

#[tokio::test]
#[ignore = "reads the shared folder"]
async fn cashfrees_own_reply_examples_are_read_without_loss() {
    let (document, ours) = (document(), specs::operations(Provider::Cashfree));
    let mut problems = Vec::new();
    for &(name, pointer) in REPLIES {
        let example = document["components"].pointer(pointer).expect(pointer);
        let reply = resolved(&document, example);
        let (_, read) = call(name, &ours[name].request, reply).await;
        let found = compare::read(Provider::Cashfree, reply, &read);
        problems.extend(found.iter().map(|problem| format!("{name}: {problem}")));
    }
    assert_no_problems(&problems);
}

#[tokio::test]
#[ignore = "reads the shared folder"]
async fn cashfrees_own_orders_are_sent_as_published() {
    let document = document();
    let body = &document["components"]["requestBodies"]["CreateOrderRequest"];
    let examples = body["content"]["application/json"]["examples"].as_object();
    assert_eq!(examples.unwrap().len(), 12);
    for example in examples.unwrap().values() {
        let request = resolved(&document, example);
        let (sent, _) = call("orders.create", request, &json!({})).await;
        assert_no_problems(&compare::sent(Provider::Cashfree, request, &sent));
    }
}
