//! Reading a page, beside derived structs with the same fields.

use std::collections::BTreeMap;
use std::hint::black_box;

use billing_clients::razorpay::types::SubscriptionList;
use serde::Deserialize;
use serde_json::Value;

use crate::measure::{Unit, in_turns, median, row, timed};

/// With its keys in the order in which they arrive, which is not the spec's.
const SUBSCRIPTION: &str = r#"{"id":"sub_Bench000000001","entity":"subscription","plan_id":"plan_Bench000000001","customer_id":"cust_Bench000000001","status":"active","current_start":1767225600,"current_end":1769904000,"ended_at":null,"quantity":1,"notes":{"tier":"pro","account":"A-1042"},"charge_at":1769904000,"offer_id":null,"start_at":1767225600,"end_at":1796083200,"auth_attempts":0,"total_count":12,"paid_count":1,"customer_notify":true,"created_at":1767225000,"expire_by":1767312000,"short_url":"https://pay.example/i/bench","has_scheduled_changes":false,"change_scheduled_at":null,"source":"api","payment_method":"card","remaining_count":11}"#;

#[derive(Deserialize)]
#[expect(dead_code, reason = "filling the fields is what is measured")]
struct Page {
    entity: Option<String>,
    count: i64,
    items: Vec<Subscription>,
}

#[derive(Deserialize)]
#[expect(dead_code, reason = "filling the fields is what is measured")]
struct Subscription {
    id: String,
    entity: Option<String>,
    plan_id: String,
    status: String,
    customer_id: Option<String>,
    customer_email: Option<String>,
    customer_contact: Option<String>,
    quantity: i64,
    total_count: i64,
    paid_count: i64,
    remaining_count: Option<i64>,
    auth_attempts: Option<i64>,
    current_start: Option<i64>,
    current_end: Option<i64>,
    charge_at: Option<i64>,
    start_at: Option<i64>,
    end_at: Option<i64>,
    ended_at: Option<i64>,
    expire_by: Option<i64>,
    created_at: i64,
    customer_notify: Option<bool>,
    has_scheduled_changes: Option<bool>,
    change_scheduled_at: Option<i64>,
    short_url: Option<String>,
    notes: Option<BTreeMap<String, String>>,
    offer_id: Option<String>,
    source: Option<String>,
    payment_method: Option<String>,
    paused_at: Option<i64>,
    pause_initiated_by: Option<String>,
    cancel_initiated_by: Option<Value>,
    halted_at: Option<i64>,
    card_mandate_id: Option<Value>,
    r#type: Option<i64>,
}

pub fn page_of_subscriptions() {
    let page = format!(
        r#"{{"entity":"collection","count":100,"items":[{}]}}"#,
        [SUBSCRIPTION; 100].join(",")
    );
    let page = page.as_bytes();
    let ours = || {
        drop(black_box(
            serde_json::from_slice::<SubscriptionList>(black_box(page)).unwrap(),
        ))
    };
    let theirs = || {
        drop(black_box(
            serde_json::from_slice::<Page>(black_box(page)).unwrap(),
        ))
    };
    let (ours, theirs) = in_turns(201, || timed(20, ours), || timed(20, theirs));
    row(
        "Read a page of 100 subscriptions, against derived structs",
        Unit::Micros,
        median(ours),
        median(theirs),
        Some(1.2),
    );
}
