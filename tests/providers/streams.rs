//! Each paged list's stream, with its provider's own parameters and the place of its items.

use serde::Serialize;
use serde_json::{Value, json};

use crate::support::Provider;
use crate::support::loopback::{Loopback, query_of};
use crate::support::specs::{self, Example};

/// Streams a list of three items, two to a page, made from the spec's example.
async fn check<T: Serialize>(
    provider: Provider,
    name: &str,
    example: &Example,
    items: &str,
    id: &str,
    drain: impl AsyncFnOnce(&Loopback) -> Vec<T>,
) {
    let example = &example.reply;
    let pages = [&["a", "b"][..], &["c"]]
        .into_iter()
        .zip(0..)
        .map(|(ids, number)| {
            let mut page = example.clone();
            let with_id = |value| {
                let mut item = example[items][0].clone();
                item[id] = json!(value);
                item
            };
            page[items] = ids.iter().map(with_id).collect();
            if provider == Provider::Pinelabs {
                page["page"] =
                    json!({"size": 2, "total_elements": 3, "total_pages": 2, "number": number});
            }
            (200, page)
        });
    let loopback = Loopback::replying(pages).await;

    let streamed = drain(&loopback).await;

    let ids: Vec<Value> = streamed.iter().map(|item| json!(item)[id].take()).collect();
    assert_eq!(ids, ["a", "b", "c"], "{name}");
    let second_page = match provider {
        Provider::Razorpay => json!({"count": "2", "skip": "2"}),
        Provider::Pinelabs => json!({"size": "2", "page": "1"}),
        _ => json!({"limit": "2", "page": "2"}),
    };
    assert_eq!(json!(query_of(&loopback.calls()[1])), second_page, "{name}");
}

macro_rules! streams {
    ($provider:ident, $client:ident, $size:ident: $(
        $resource:ident.$method:ident($($argument:literal)?) $items:literal $id:literal;
    )*) => {
        let examples = specs::operations(Provider::$provider);
        $(
            let name = concat!(stringify!($resource), ".", stringify!($method));
            check(Provider::$provider, name, &examples[name], $items, $id, async |loopback| {
                let call = loopback.$client().$resource().$method($($argument)?);
                let (mut stream, mut all) = (call.$size(2).stream(), Vec::new());
                while let Some(item) = stream.try_next().await.expect(name) {
                    all.push(item);
                }
                all
            })
            .await;
        )*
    };
}

#[tokio::test]
async fn razorpay_lists_move_by_skip() {
    streams! { Razorpay, razorpay, count:
        plans.list() "items" "id";
        subscriptions.list() "items" "id";
        invoices.list() "items" "id";
        addons.list() "items" "id";
        customers.list() "items" "id";
        payments.list() "items" "id";
        payments.refunds("pay_1") "items" "id";
        refunds.list() "items" "id";
        orders.list() "items" "id";
        payment_links.list() "payment_links" "id";
        disputes.list() "items" "id";
        settlements.list() "items" "id";
    }
}

#[tokio::test]
async fn pinelabs_lists_move_by_page_number() {
    streams! { Pinelabs, pinelabs, size:
        plans.list() "plans" "plan_id";
        subscriptions.list() "subscriptions" "subscription_id";
        presentations.list("sub_1") "presentations" "presentation_id";
    }
}

#[tokio::test]
async fn pabbly_lists_move_by_page_from_one() {
    streams! { Pabbly, pabbly, limit:
        products.list() "data" "id";
        plans.list() "data" "id";
        plans.list_by_product("prod_1") "data" "id";
        customers.list() "data" "id";
        subscriptions.list() "data" "id";
        subscriptions.list_by_customer("cus_1") "data" "id";
        invoices.list() "data" "id";
        invoices.transactions("inv_1") "message" "id";
        transactions.list_by_customer("cus_1") "data" "id";
        refunds.list("cus_1") "data" "id";
        coupons.list("prod_1") "data" "id";
        addons.list("prod_1") "data" "id";
        payment_methods.list("cus_1") "data" "id";
    }
}
