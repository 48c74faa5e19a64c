//! Pine Labs: creating a plan, the token, and where its documents and its wire disagree.

use billing_clients::jiff::{SignedDuration, Timestamp};
use billing_clients::pinelabs::types::*;
use billing_clients::pinelabs::{Client, Credentials};
use billing_clients::{ErrorKind, MinorUnits, Outcome};
use billing_tests::server::{Answer, Server};
use serde_json::{Value, json};

use crate::support::loopback::{Loopback, TOKEN_PATH, header_problems, query_of};
use crate::support::{Provider, assert_no_problems, time};

fn paise(value: i64) -> Amount {
    Amount::new(MinorUnits(value), "INR")
}

fn monthly_plan() -> CreatePlanRequest {
    let end = time("2029-01-01T00:00:00Z");
    CreatePlanRequest::new(
        "Pro",
        Frequency::Month,
        paise(1999),
        paise(5000),
        end,
        "pro-1",
    )
}

fn error_body(code: &str) -> Value {
    json!({"code": code, "message": "No"})
}

#[tokio::test]
async fn a_plan_is_created_under_200_or_201() {
    for status in [200, 201] {
        let reply = json!({"plan_id": "v1-pla-1", "amount": {"value": 1999, "currency": "INR"}});
        let loopback = Loopback::replying([(status, reply)]).await;
        let request = monthly_plan()
            .initial_debit_amount(InitialDebitAmount::new(MinorUnits(0), "INR"))
            .merchant_metadata([("tier", "pro")])
            .auto_debit_ot(false);

        let plan = loopback.pinelabs().plans().create(request).await.unwrap();

        let request = loopback.last();
        assert_eq!(
            (request.method.as_str(), request.path()),
            ("POST", "/ps/api/v1/public/plans")
        );
        assert_eq!(
            request.json(),
            json!({
                "plan_name": "Pro",
                "frequency": "Month",
                "amount": {"value": 1999, "currency": "INR"},
                "max_limit_amount": {"value": 5000, "currency": "INR"},
                "initial_debit_amount": {"value": 0, "currency": "INR"},
                "end_date": "2029-01-01T00:00:00Z",
                "merchant_metadata": {"tier": "pro"},
                "merchant_plan_reference": "pro-1",
                "auto_debit_ot": false,
            })
        );
        assert_eq!(
            (plan.plan_id.as_deref(), plan.amount),
            (Some("v1-pla-1"), Some(paise(1999)))
        );
    }
}

#[tokio::test]
async fn the_token_is_asked_for_in_json_and_sent_as_a_bearer() {
    let loopback = Loopback::ok(json!({})).await;

    loopback
        .pinelabs()
        .plans()
        .create(monthly_plan())
        .await
        .unwrap();

    let [token, call] = &loopback.server.received()[..] else {
        panic!("not two requests");
    };
    assert_eq!(
        (token.method.as_str(), token.path()),
        ("POST", "/api/auth/v1/token")
    );
    assert_eq!(
        token.json(),
        json!({"client_id": "the-id", "client_secret": "the-secret", "grant_type": "client_credentials"})
    );
    assert_no_problems(&header_problems(Provider::Pinelabs, token));
    assert_eq!(call.header("authorization"), Some("Bearer the-token"));
}

#[tokio::test]
async fn a_token_is_kept_whichever_way_its_lifetime_is_given() {
    let in_an_hour = Timestamp::now() + SignedDuration::from_hours(1);
    for token in [
        json!({"access_token": "t", "expires_at": in_an_hour}),
        json!({"access_token": "t", "expires_in": 3600}),
        json!({"access_token": "t"}),
    ] {
        let server =
            Server::answering([Answer::json(200, &token), Answer::json(200, &json!({}))]).await;
        let builder = Client::builder().credentials(Credentials::merchant("a", "b"));
        let client = builder.base_url(server.url()).build().unwrap();

        client.plans().get("p").await.unwrap();
        client.plans().get("p").await.unwrap();

        let fetches = server
            .received()
            .iter()
            .filter(|r| r.path() == TOKEN_PATH)
            .count();
        assert_eq!(fetches, 1, "{token}");
    }
}

#[tokio::test]
async fn auto_debit_ot_is_read_from_a_boolean_or_a_string() {
    for flag in [json!(true), json!("true")] {
        let loopback = Loopback::ok(json!({"auto_debit_ot": flag})).await;
        let plan = loopback.pinelabs().plans().get("p").await.unwrap();
        assert_eq!(plan.auto_debit_ot, Some(true));
    }
}

#[tokio::test]
async fn a_duplicate_reference_may_have_been_applied() {
    let duplicate = (422, error_body("DUPLICATE_REQUEST"));
    for replies in [
        vec![duplicate.clone()],
        vec![(500, error_body("INTERNAL_ERROR")), duplicate],
    ] {
        let loopback = Loopback::replying(replies).await;
        let error = loopback
            .pinelabs()
            .plans()
            .create(monthly_plan())
            .await
            .unwrap_err();
        assert_eq!(
            (error.code(), error.kind(), error.outcome()),
            (
                Some("DUPLICATE_REQUEST"),
                ErrorKind::Duplicate,
                Outcome::Unknown
            )
        );
    }
}

#[tokio::test]
async fn a_debit_is_sent_again_after_throttling_as_422_and_after_no_other_422() {
    for (code, attempts, kind) in [
        ("API_RATE_LIMIT", 3, ErrorKind::Throttled),
        ("PAYMENT_RATE_LIMIT", 1, ErrorKind::Refused),
    ] {
        let loopback = Loopback::replying([(422, error_body(code))]).await;
        let debit = ExecuteRequest::new().presentation_id("pre_1");
        let error = loopback
            .pinelabs()
            .presentations()
            .execute(debit)
            .await
            .unwrap_err();
        assert_eq!((loopback.calls().len(), error.kind()), (attempts, kind));
        assert_eq!(error.outcome(), Outcome::NotApplied);
    }
}

#[tokio::test]
async fn an_amount_under_one_rupee_is_not_sent() {
    let loopback = Loopback::ok(json!({})).await;
    let mut plan = monthly_plan();
    plan.amount = paise(99);

    let error = loopback.pinelabs().plans().create(plan).await.unwrap_err();

    assert!(error.to_string().contains("amount.value"), "{error}");
    assert!(loopback.server.received().is_empty());
}

#[tokio::test]
async fn a_reply_may_break_limits_and_hold_unknown_states_and_fields() {
    let loopback = Loopback::ok(json!({
        "status": "REVOKE INTIATED",
        "bank_account": {"ifsc": "TOOLONG00000000"},
        "order_amount": {"value": 0, "currency": "INR"},
        "plan_details": {"initial_debit_amount": {"value": "0", "currency": "INR"}},
        "created_at": "2027-01-01T00:00:00.12345678Z",
        "webhook_url": "https://example.com",
    }))
    .await;

    let subscription = loopback.pinelabs().subscriptions().get("s").await.unwrap();

    assert_eq!(
        subscription.status,
        Some(SubscriptionStatus::Unlisted("REVOKE INTIATED".into()))
    );
    assert_eq!(subscription.bank_account.unwrap().ifsc.unwrap().len(), 15);
    assert_eq!(subscription.order_amount, Some(paise(0)));
    assert_eq!(
        subscription
            .plan_details
            .unwrap()
            .initial_debit_amount
            .unwrap()
            .value,
        MinorUnits(0)
    );
    assert_eq!(
        subscription.created_at.unwrap().subsec_nanosecond(),
        123_456_780
    );
}

#[tokio::test]
async fn payment_mode_is_read_from_a_string_or_an_array() {
    for mode in [json!("UPI"), json!(["UPI"])] {
        let loopback = Loopback::ok(json!({"payment_mode": mode})).await;
        let subscription = loopback.pinelabs().subscriptions().get("s").await.unwrap();
        assert_eq!(subscription.payment_mode, Some(vec![PaymentMethod::Upi]));
    }
}

#[tokio::test]
async fn is_merchant_retry_is_a_boolean_on_notify_and_a_string_on_execute() {
    let loopback = Loopback::ok(json!({})).await;
    let client = loopback.pinelabs();

    let notice = NotifyRequest::new("sub_1", time("2027-02-01T00:00:00Z"), "feb");
    client
        .presentations()
        .notify(notice.is_merchant_retry(true))
        .await
        .unwrap();
    assert_eq!(loopback.last().json()["is_merchant_retry"], true);

    let debit = ExecuteRequest::new().presentation_id("pre_1");
    client
        .presentations()
        .execute(debit.is_merchant_retry(true))
        .await
        .unwrap();
    assert_eq!(loopback.last().json()["is_merchant_retry"], "true");
}

#[tokio::test]
async fn amount_range_can_be_sent_in_either_spelling() {
    let loopback = Loopback::ok(json!({})).await;
    for (range, expected) in [
        (AmountRange::IsEqual, "isEqual"),
        (AmountRange::Unlisted("is Equal".into()), "is Equal"),
    ] {
        loopback
            .pinelabs()
            .plans()
            .list()
            .amount_range(range)
            .await
            .unwrap();
        assert_eq!(query_of(&loopback.last())["amount_range"], expected);
    }
}

#[tokio::test]
async fn a_customer_id_may_have_50_characters() {
    let loopback = Loopback::ok(json!({})).await;
    let (start, end) = (time("2027-01-01T00:00:00Z"), time("2028-01-01T00:00:00Z"));
    for (length, is_sent) in [(50, true), (51, false)] {
        let customer = "c".repeat(length);
        let request = CreateSubscriptionRequest::new(
            "r",
            "p",
            customer,
            start,
            end,
            IntegrationMode::Redirect,
        );
        let result = loopback.pinelabs().subscriptions().create(request).await;
        assert_eq!(result.is_ok(), is_sent, "{result:?}");
    }
}

#[tokio::test]
async fn a_deletion_succeeds_whatever_its_body() {
    for body in ["", "ok", "\"ok\"", "{}"] {
        let token = Answer::json(200, &json!({"access_token": "t"}));
        let server = Server::answering([token, Answer::new(200, body)]).await;
        let builder = Client::builder().credentials(Credentials::merchant("a", "b"));
        let client = builder.base_url(server.url()).build().unwrap();
        client.presentations().delete("pre_1").await.expect(body);
    }
}
