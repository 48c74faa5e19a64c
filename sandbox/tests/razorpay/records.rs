//! Creating, fetching and listing, and the errors of each.

use billing_clients::razorpay::resources::plans;
use billing_clients::razorpay::types::*;
use billing_clients::razorpay::{Client, Credentials};
use billing_clients::testing::Fault;
use billing_clients::{MinorUnits, Outcome};
use billing_sandbox::razorpay;

use super::{PRICE, Scene, monthly};
use crate::{Result, day, refusal};

#[tokio::test]
async fn each_plan_has_its_own_id_and_a_stream_pages_through_all() -> Result {
    let (_sandbox, client) = razorpay::start().await;
    let mut made = Vec::new();
    for amount in 100..112 {
        let plan = client
            .plans()
            .create(monthly(MinorUnits(amount)).notes([("k", "v")]))
            .await?;
        assert_eq!(
            (plan.item.amount.0, &*plan.notes.clone().unwrap()["k"]),
            (amount, "v")
        );
        made.insert(0, plan);
    }

    assert_eq!(client.plans().get("plan_00000000000001").await?, made[11]);
    assert_eq!(client.plans().list().await?.items, made[..10]);
    assert_eq!(
        client
            .plans()
            .list()
            .from(day("2026-01-02").unwrap())
            .await?
            .items,
        []
    );
    let (mut stream, mut streamed) = (client.plans().list().count(5).stream(), Vec::new());
    while let Some(plan) = stream.try_next().await? {
        streamed.push(plan);
    }
    assert_eq!(streamed, made);
    Ok(())
}

#[tokio::test]
async fn no_two_customers_share_email_and_contact() -> Result {
    let (_sandbox, client) = razorpay::start().await;
    let with = |email| {
        CreateCustomerRequest::new()
            .email(email)
            .contact("+919000000001")
    };
    let customers = client.customers();
    let first = customers.create(with("a@example.com")).await?;
    let second = customers.create(with("b@example.com")).await?;

    let exists = (400, "Customer already exists for the merchant".to_owned());
    assert_eq!(
        refusal(customers.create(with("a@example.com")).await),
        exists
    );
    assert_eq!(
        customers
            .create(with("a@example.com").fail_existing(OnDuplicate::ReturnExisting))
            .await?,
        first
    );
    let change = UpdateCustomerRequest::new;
    assert_eq!(
        refusal(
            customers
                .update(&second.id, change().email("a@example.com"))
                .await
        ),
        exists
    );
    let named = customers
        .update(&second.id, change().name("Second"))
        .await?;
    assert_eq!(
        (named.name.as_deref(), &named.email),
        (Some("Second"), &second.email)
    );
    assert_eq!(customers.get(&second.id).await?, named);
    Ok(())
}

#[tokio::test]
async fn unknown_ids_and_wrong_keys_get_razorpays_errors() -> Result {
    let (sandbox, client) = razorpay::start().await;
    let unknown = refusal(client.plans().get("plan_00000000000009").await);
    assert_eq!(unknown, (400, "The id provided does not exist".into()));
    assert_eq!(
        refusal(client.plans().get("x").await),
        (400, "x is not a valid id".into())
    );
    assert_eq!(
        refusal(client.subscriptions().get("sub_00000000000009").await).0,
        400
    );
    assert_eq!(refusal(client.subscriptions().get("sub_9").await).0, 404);

    let stranger: Client = sandbox
        .mock()
        .builder()
        .credentials(Credentials::api_key("a", "b"))
        .build()?;
    assert_eq!(
        refusal(stranger.plans().list().await),
        (401, "Authentication failed".into())
    );
    Ok(())
}

#[tokio::test]
async fn an_invalid_request_is_refused_by_field_and_leaves_nothing() -> Result {
    let (sandbox, _) = razorpay::start().await;
    let client = sandbox.mock().builder().check_limits(false).build()?;
    let item = |amount| NewItem::new("Pro", amount, "INR");
    for (request, field) in [
        (
            CreatePlanRequest::new(Period::Monthly, 0, item(PRICE)),
            "interval",
        ),
        (
            CreatePlanRequest::new(Period::Daily, 6, item(PRICE)),
            "interval",
        ),
        (
            CreatePlanRequest::new("hourly".into(), 1, item(PRICE)),
            "period",
        ),
        (monthly(MinorUnits(99)), "amount"),
    ] {
        let error = client.plans().create(request).await.unwrap_err();
        let detail = error.typed_body::<ErrorResponse>().unwrap().error.unwrap();
        assert_eq!(
            (detail.code, detail.field.as_deref()),
            (ErrorCode::BadRequestError, Some(field))
        );
        assert_eq!(error.outcome(), Outcome::NotApplied);
    }
    let extra = refusal(
        client
            .plans()
            .create(monthly(PRICE))
            .body_field("colour", "red")
            .await,
    );
    assert_eq!(extra.1, "colour is/are not required and should not be sent");
    assert_eq!(client.plans().list().await?.count, 0);
    Ok(())
}

#[tokio::test]
async fn a_subscription_needs_a_plan_a_count_within_a_century_and_a_start_ahead() -> Result {
    let Scene { client, .. } = Scene::created().await?;
    let new = || CreateSubscriptionRequest::new("plan_00000000000001");
    for request in [
        new(),
        new().total_count(1201),
        new().total_count(1).start_at(day("2025-01-01").unwrap()),
        CreateSubscriptionRequest::new("plan_00000000000002").total_count(1),
    ] {
        assert_eq!(refusal(client.subscriptions().create(request).await).0, 400);
    }
    Ok(())
}

#[tokio::test]
async fn what_is_not_simulated_says_so_and_gives_no_example() -> Result {
    let (_sandbox, client) = razorpay::start().await;
    let refused = refusal(client.settlements().list().await);
    assert_eq!(
        refused,
        (501, "not simulated by the sandbox: settlements.list".into())
    );
    Ok(())
}

#[tokio::test]
async fn a_fault_before_the_write_leaves_nothing_and_one_after_it_leaves_the_record() -> Result {
    let (sandbox, client) = razorpay::start().await;
    let create = sandbox.mock().on::<plans::CreateCall>();

    create.inject(Fault::ServerError);
    assert!(client.plans().create(monthly(PRICE)).await.is_err());
    assert_eq!(client.plans().list().await?.count, 0);

    create.reset();
    create.once().inject_after(Fault::ServerError);
    assert_eq!(
        client
            .plans()
            .create(monthly(PRICE))
            .await
            .unwrap_err()
            .outcome(),
        Outcome::Unknown
    );
    assert_eq!(client.plans().list().await?.count, 1);
    Ok(())
}

#[tokio::test]
async fn a_step_on_a_mistyped_id_says_what_is_wrong() {
    let (sandbox, _) = razorpay::start().await;
    let refused = sandbox.charge("sub_1").unwrap_err();
    assert_eq!(
        refused.message(),
        "The ID provided is invalid or could not be found."
    );
}

#[tokio::test]
async fn the_number_0_does_not_ask_for_an_existing_customer() -> Result {
    let (_sandbox, client) = razorpay::start().await;
    let create = || {
        client
            .customers()
            .create(CreateCustomerRequest::new().email("payer@example.com"))
    };
    create().await?;
    let repeat = refusal(create().body_field("fail_existing", 0).await);
    assert_eq!(repeat.1, "Customer already exists for the merchant");
    Ok(())
}
