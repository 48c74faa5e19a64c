//! The clients that `examples/overlays` make. `tests/openapi/overlays.rs` generates them and runs this.

mod signatures;
mod support;

use billing_clients::{Error, ErrorKind, MajorUnits, MinorUnits, Outcome};
use billing_clients::{paddle, paystack, recurly, square, stripe};
use billing_tests::server::{Answer, Server};
use serde_json::{Value, from_value, json};

use self::support::*;

const BEARER: (&str, &str) = ("authorization", "Bearer key");

async fn answering(status: u16, body: Value) -> Server {
    Server::answering([Answer::json(status, &body)]).await
}

#[track_caller]
fn assert_refusal(error: &Error, code: &str) {
    assert_eq!((error.code(), error.message()), (Some(code), Some("No.")));
    assert_eq!(error.outcome(), Outcome::NotApplied);
}

#[tokio::test]
async fn reply_to_a_repeated_write_is_not_a_refusal() {
    macro_rules! check {
        ($module:ident, $credentials:ident, $client:ident => $call:expr, $body:expr, $signs:expr) => {
            for sign in $signs {
                let server = answering(400, $body(sign)).await;
                let $client = client!($module, $credentials, server);
                assert_eq!(
                    $call.await.unwrap_err().outcome(),
                    Outcome::Unknown,
                    "{sign}"
                );
            }
        };
    }
    check!(
        stripe, secret_key, client => client.payment_intents().capture("pi_1"),
        |code| json!({"error": {"type": "invalid_request_error", "code": code}}),
        ["charge_already_refunded", "charge_already_captured", "payment_intent_unexpected_state"]
    );
    check!(
        paddle, api_key, client => client.customers().create(paddle::types::CustomerCreate::new("a@example.com")),
        |code| json!({"error": {"code": code}}),
        [
            "customer_already_exists",
            "adjustment_transaction_item_has_already_been_fully_adjusted",
            "adjustment_pending_refund_request",
            "adjustment_amount_above_remaining_allowed",
            "subscription_is_canceled_action_invalid",
        ]
    );
    check!(
        square, access_token, client => client.payments().cancel("p"),
        |code| json!({"errors": [{"code": code}]}),
        ["IDEMPOTENCY_KEY_REUSED", "REFUND_ALREADY_PENDING"]
    );
    check!(
        paystack, secret_key, client => client.customers().create(paystack::types::CustomerCreate::new("a@example.com")),
        |message| json!({"status": false, "code": "unknown", "message": message}),
        ["Duplicate Transaction Reference", "Transaction has been fully reversed"]
    );
    check!(
        recurly, api_key, client => client.accounts().create(recurly::types::AccountCreate::new("a")),
        |code| json!({"error": {"type": "transaction", "transaction_error": {"code": code}}}),
        ["duplicate_transaction", "transaction_already_refunded", "authorization_already_captured"]
    );
}

mod stripe_client {
    use super::*;

    #[tokio::test]
    async fn list_moves_by_the_last_id() {
        let server = Server::start(|request| {
            let customer = |id: usize| json!({"id": id.to_string(), "object": "customer", "created": 1, "livemode": false});
            let page = Page::after(query(request, "starting_after"), customer);
            let body = json!({"object": "list", "url": "/v1/customers", "data": page.items, "has_more": page.has_more});
            Answer::json(200, &body)
        })
        .await;
        assert_eq!(
            ids!(client!(stripe, secret_key, server).customers().list()),
            "12345"
        );
        assert_three_pages(&server, &[BEARER, ("stripe-version", "2020-08-27")]);
    }

    #[tokio::test]
    async fn refund_is_applied_once_after_a_lost_reply() {
        let refund = json!({"id": "re_1", "object": "refund", "amount": 1250, "created": 1, "currency": "usd"});
        let (server, applied) = losing_first_reply(key_header, Answer::json(200, &refund)).await;
        let request = stripe::types::CreateRefundRequest::new().amount(MinorUnits(1250));
        let refund = client!(stripe, secret_key, server)
            .refunds()
            .create(request)
            .await;
        assert_eq!(refund.unwrap().amount, MinorUnits(1250));
        assert_eq!((server.received().len(), applied()), (2, 1));
        assert_eq!(server.last().text(), "amount=1250");
    }

    #[tokio::test]
    async fn error_has_its_code_or_else_its_type() {
        let declined = json!({"type": "card_error", "code": "card_declined", "message": "No."});
        let invalid = json!({"type": "invalid_request_error", "message": "No."});
        for (error, code) in [
            (declined, "card_declined"),
            (invalid, "invalid_request_error"),
        ] {
            let server = answering(402, json!({"error": error})).await;
            let call = client!(stripe, secret_key, server)
                .payment_intents()
                .confirm("pi_1");
            assert_refusal(&call.await.unwrap_err(), code);
        }
    }

    #[tokio::test]
    async fn reused_key_is_a_duplicate() {
        let server = answering(
            400,
            json!({"error": {"type": "idempotency_error", "message": "No."}}),
        )
        .await;
        let call = client!(stripe, secret_key, server)
            .payment_intents()
            .capture("pi_1");
        let error = call.await.unwrap_err();
        assert_eq!(
            (error.kind(), error.outcome()),
            (ErrorKind::Duplicate, Outcome::Unknown)
        );
    }
}

mod paddle_client {
    use super::*;

    mod guide {
        include!("guide.rs");

        #[tokio::test]
        async fn example_reads_minor_units_from_strings() {
            use billing_clients::paddle;
            let price =
                serde_json::json!({"unit_price": {"amount": "1250", "currency_code": "USD"}});
            let body =
                serde_json::json!({"data": [price], "meta": {"pagination": {"has_more": false}}});
            let server = crate::answering(200, body).await;
            let prices = unit_prices(&crate::client!(paddle, api_key, server)).await;
            assert_eq!(prices.unwrap(), [MinorUnits(1250)]);
        }
    }

    #[tokio::test]
    async fn list_follows_its_url_until_the_flag_says_no_more() {
        let server = Server::start(|request| {
            let page = Page::after(query(request, "after"), |id| json!({"id": id.to_string()}));
            let next = format!(
                "http://{}/customers?after={}",
                request.header("host").unwrap(),
                page.last
            );
            let pagination = json!({"per_page": 2, "next": next, "has_more": page.has_more});
            Answer::json(
                200,
                &json!({"data": page.items, "meta": {"request_id": "r", "pagination": pagination}}),
            )
        })
        .await;
        assert_eq!(
            ids!(client!(paddle, api_key, server).customers().list()),
            "12345"
        );
        assert_three_pages(&server, &[BEARER, ("paddle-version", "1")]);
    }

    #[tokio::test]
    async fn create_with_a_lost_reply_is_not_sent_again() {
        let (server, applied) =
            losing_first_reply(key_header, Answer::json(201, &json!({"data": {}}))).await;
        let customer = paddle::types::CustomerCreate::new("a@example.com");
        let created = client!(paddle, api_key, server)
            .customers()
            .create(customer)
            .await;
        assert_eq!(
            (created.unwrap_err().outcome(), applied()),
            (Outcome::Unknown, 1)
        );
    }

    #[tokio::test]
    async fn amount_is_sent_as_a_string() {
        let server = answering(
            201,
            json!({"data": {"id": "pri_1"}, "meta": {"request_id": "r"}}),
        )
        .await;
        let money = json!({"amount": "1250", "currency_code": "USD"});
        let price = json!({"description": "Pro", "product_id": "pro_1", "unit_price": money});
        let price: paddle::types::PriceCreate = from_value(price).unwrap();
        assert_eq!(price.unit_price.amount, MinorUnits(1250));
        let created = client!(paddle, api_key, server)
            .prices()
            .create(price)
            .await;
        assert_eq!(created.unwrap().id.as_deref(), Some("pri_1"));
        assert_eq!(server.last().json()["unit_price"], money);
    }

    #[tokio::test]
    async fn error_has_its_code_and_the_request_id_of_the_body() {
        let error = json!({"type": "request_error", "code": "not_found", "detail": "No."});
        let server = answering(404, json!({"error": error, "meta": {"request_id": "r"}})).await;
        let error = client!(paddle, api_key, server)
            .customers()
            .get("ctm_1")
            .await
            .unwrap_err();
        assert_refusal(&error, "not_found");
        assert_eq!(error.request_id(), Some("r"));
    }
}

mod square_client {
    use super::*;

    fn page(member: &str, after: Option<usize>) -> Answer {
        let page = Page::after(after, |id| json!({"id": id.to_string()}));
        let mut body = json!({ member: page.items });
        if page.has_more {
            body["cursor"] = page.last.to_string().into();
        }
        Answer::json(200, &body)
    }

    #[tokio::test]
    async fn list_sends_its_cursor_in_the_query() {
        let server = Server::start(|request| page("customers", query(request, "cursor"))).await;
        assert_eq!(
            ids!(client!(square, access_token, server).customers().list()),
            "12345"
        );
        assert_three_pages(&server, &[BEARER, ("square-version", "2025-08-20")]);
    }

    #[tokio::test]
    async fn search_sends_its_cursor_in_the_body_beside_the_filters() {
        let server = Server::start(|request| {
            page(
                "subscriptions",
                request.json()["cursor"]
                    .as_str()
                    .map(|cursor| cursor.parse().unwrap()),
            )
        })
        .await;
        let query = json!({"filter": {"customer_ids": ["c"]}});
        let search = from_value(json!({"query": query})).unwrap();
        assert_eq!(
            ids!(
                client!(square, access_token, server)
                    .subscriptions()
                    .search(search)
            ),
            "12345"
        );
        assert_three_pages(&server, &[BEARER]);
        assert_eq!(server.last().json(), json!({"query": query, "cursor": "4"}));
    }

    #[tokio::test]
    async fn creates_are_applied_once_after_a_lost_reply() {
        let key = |request: &billing_tests::server::Received| {
            request.json()["idempotency_key"]
                .as_str()
                .map(str::to_owned)
        };
        let reply = Answer::json(200, &json!({"customer": {"id": "c"}}));
        let (server, applied) = losing_first_reply(key, reply).await;
        let customer = square::types::CreateCustomerRequest::new();
        client!(square, access_token, server)
            .customers()
            .create(customer)
            .await
            .unwrap();
        assert_eq!((server.received().len(), applied()), (2, 1));

        let reply = json!({"payment": {"amount_money": {"amount": 1250, "currency": "USD"}}});
        let (server, applied) = losing_first_reply(key, Answer::json(200, &reply)).await;
        let payment = square::types::CreatePaymentRequest::new("card", "order-7");
        let created = client!(square, access_token, server)
            .payments()
            .create(payment)
            .await;
        let money = created
            .unwrap()
            .payment
            .unwrap()
            .amount_money
            .into_value()
            .unwrap();
        assert_eq!(
            money,
            square::types::Money::new()
                .amount(MinorUnits(1250))
                .currency(square::types::Currency::Usd)
        );
        assert_eq!((server.received().len(), applied()), (2, 1));
        assert_eq!(key(&server.last()).as_deref(), Some("order-7"));
    }

    #[tokio::test]
    async fn error_is_read_from_its_array() {
        let error =
            json!({"category": "INVALID_REQUEST_ERROR", "code": "NOT_FOUND", "detail": "No."});
        let server = answering(404, json!({"errors": [error]})).await;
        let call = client!(square, access_token, server).customers().get("c");
        assert_refusal(&call.await.unwrap_err(), "NOT_FOUND");
    }
}

mod paystack_client {
    use super::*;

    #[tokio::test]
    async fn list_moves_by_page_to_the_page_count() {
        let server = Server::start(|request| {
            let customer = |id| json!({
                "id": id, "integration": 1, "first_name": null, "last_name": null, "email": "a@example.com", "phone": null,
                "metadata": null, "domain": "test", "customer_code": "CUS_1", "risk_action": "default",
                "createdAt": "2030-01-01T00:00:00Z", "updatedAt": "2030-01-01T00:00:00Z",
            });
            let number = query(request, "page").unwrap();
            let page = Page::after(Some((number - 1) * 2), customer);
            let meta = json!({"total": 5, "perPage": 2, "page": number, "pageCount": 3});
            Answer::json(200, &json!({"status": true, "message": "", "data": page.items, "meta": meta}))
        })
        .await;
        assert_eq!(
            ids!(
                client!(paystack, secret_key, server)
                    .customers()
                    .list()
                    .per_page(2)
            ),
            "12345"
        );
        assert_three_pages(&server, &[BEARER]);
    }

    #[tokio::test]
    async fn create_with_a_lost_reply_is_not_sent_again() {
        let (server, applied) =
            losing_first_reply(key_header, Answer::json(200, &json!({"status": true}))).await;
        let plan = paystack::types::PlanCreate::new(
            "Pro",
            MinorUnits(1250),
            from_value(json!("monthly")).unwrap(),
        );
        let created = client!(paystack, secret_key, server)
            .plans()
            .create(plan)
            .await;
        assert_eq!(
            (created.unwrap_err().outcome(), applied()),
            (Outcome::Unknown, 1)
        );
        assert_eq!(server.last().json()["amount"], 1250);
    }

    #[tokio::test]
    async fn error_is_read_whatever_the_status() {
        for status in [200, 400] {
            let server = answering(
                status,
                json!({"status": false, "code": "missing_params", "message": "No."}),
            )
            .await;
            let call = client!(paystack, secret_key, server).plans().get("PLN_1");
            assert_refusal(&call.await.unwrap_err(), "missing_params");
        }
    }
}

mod recurly_client {
    use super::*;

    #[tokio::test]
    async fn list_follows_its_path() {
        let server = Server::start(|request| {
            let page = Page::after(query(request, "cursor"), |id| json!({"id": id.to_string()}));
            let next = page.has_more.then(|| format!("/accounts?cursor={}", page.last));
            Answer::json(200, &json!({"object": "list", "data": page.items, "has_more": page.has_more, "next": next}))
        })
        .await;
        assert_eq!(
            ids!(client!(recurly, api_key, server).accounts().list()),
            "12345"
        );
        // `key:` in Base64.
        let headers = [
            ("authorization", "Basic a2V5Og=="),
            ("accept", "application/vnd.recurly.v2021-02-25"),
        ];
        assert_three_pages(&server, &headers);
    }

    #[tokio::test]
    async fn plan_is_created_once_after_a_lost_reply() {
        let plan = json!({"code": "pro", "name": "Pro", "currencies": [{"currency": "USD", "unit_amount": 12.5}]});
        let (server, applied) = losing_first_reply(key_header, Answer::json(201, &plan)).await;
        let amount: MajorUnits = "12.50".parse().unwrap();
        let pricing = recurly::types::PlanPricing::new()
            .currency("USD")
            .unit_amount(amount);
        let request = recurly::types::PlanCreate::new("pro", "Pro", [pricing.clone()]);
        let created = client!(recurly, api_key, server)
            .plans()
            .create(request)
            .await;
        assert_eq!(created.unwrap().currencies, Some(vec![pricing]));
        assert_eq!((server.received().len(), applied()), (2, 1));
        assert_eq!(server.last().json(), plan);
    }

    #[tokio::test]
    async fn error_has_the_code_of_a_decline_or_else_its_type() {
        let declined = json!({"type": "transaction", "message": "No.", "transaction_error": {"code": "declined"}});
        let invalid = json!({"type": "validation", "message": "No."});
        for (error, code) in [(declined, "declined"), (invalid, "validation")] {
            let server = answering(422, json!({"error": error})).await;
            let account = recurly::types::AccountCreate::new("a");
            let error = client!(recurly, api_key, server)
                .accounts()
                .create(account)
                .await
                .unwrap_err();
            assert_refusal(&error, code);
            let body: recurly::types::Error = error.typed_body().unwrap();
            assert_eq!(body.error.unwrap().message.as_deref(), Some("No."));
        }
    }
}
