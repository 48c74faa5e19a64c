//! Records, lists and refunds.

use billing_clients::MajorUnits;
use billing_clients::jiff::ToSpan;
use billing_clients::pabbly::types::*;
use billing_clients::rust_decimal::Decimal;
use billing_sandbox::pabbly;
use fastrand::Rng;

use super::{Scene, amount, monthly, signup};
use crate::{Result, refusal};

#[tokio::test]
async fn records_reflect_their_requests_and_an_empty_list_is_read_as_one() -> Result {
    let (_sandbox, client) = pabbly::start().await;
    assert_eq!(client.customers().list().await?, []);
    let mut made = Vec::new();
    for name in ["A", "B", "C", "D"] {
        made.insert(
            0,
            client
                .customers()
                .create(CreateCustomerRequest::new().first_name(name))
                .await?,
        );
    }
    let (mut stream, mut streamed) = (client.customers().list().limit(2).stream(), Vec::new());
    while let Some(customer) = stream.try_next().await? {
        streamed.push(customer);
    }
    assert_eq!(streamed, made);

    client
        .customers()
        .update(&made[0].id, UpdateCustomerRequest::new().last_name("E"))
        .await?;
    let changed = client.customers().get(&made[0].id).await?;
    assert_eq!(
        (changed.first_name, changed.last_name),
        (Some("D".into()), Some("E".into()))
    );
    let plan = client.plans().create(monthly("1.5")).await?;
    client
        .plans()
        .update(
            &plan.id,
            UpdatePlanRequest::new("product", "Plus", "plus").price(amount("2")),
        )
        .await?;
    assert_eq!(
        client.plans().list_by_product("product").await?[0].price,
        Some(amount("2"))
    );

    let request =
        CreateSubscriptionRequest::new(&plan.id, GatewayType::Test, "gateway").quantity(3);
    client.subscriptions().create(&changed.id, request).await?;
    assert_eq!(
        client.subscriptions().list_by_customer(&changed.id).await?[0].amount,
        Some(amount("6"))
    );
    assert_eq!(
        client.subscriptions().list_by_customer(&made[1].id).await?,
        []
    );
    assert_eq!(refusal(client.plans().get("unknown").await).0, 404);
    Ok(())
}

#[tokio::test]
async fn a_quantity_multiplies_only_what_is_per_unit() -> Result {
    let (_sandbox, client) = pabbly::start().await;
    for (fee_type, total) in [
        (SetupFeeType::PerUnit, "37.5"),
        (SetupFeeType::FlatFee, "32.5"),
    ] {
        let plan = monthly("10").plan_type(PlanType::PerUnit);
        let plan = plan.setup_fee(amount("2.5")).setup_fee_type(fee_type);
        let request = signup(&client.plans().create(plan).await?).quantity(3);
        let made = client.subscriptions().create_with_customer(request).await?;
        assert_eq!(made.invoice.unwrap().amount, Some(amount(total)));
    }
    let flat = monthly("10").plan_type(PlanType::FlatFee);
    let request = signup(&client.plans().create(flat).await?).quantity(3);
    assert_eq!(
        refusal(client.subscriptions().create_with_customer(request).await).0,
        501
    );
    Ok(())
}

#[tokio::test]
async fn a_new_subscriber_keeps_the_address_that_was_given() -> Result {
    let (_sandbox, client) = pabbly::start().await;
    let plan = client.plans().create(monthly("10")).await?;
    let request = signup(&plan).street("1 Main Road").city("Pune");
    client.subscriptions().create_with_customer(request).await?;
    let address = client
        .customers()
        .list()
        .await?
        .remove(0)
        .billing_address
        .unwrap();
    assert_eq!(
        (address.street1, address.city),
        (Some("1 Main Road".into()), Some("Pune".into()))
    );
    Ok(())
}

#[tokio::test]
async fn random_steps_never_panic_and_never_refund_more_than_was_charged() -> Result {
    let mut refunds_made = 0;
    for seed in 0..20 {
        let (mut rng, scene) = (Rng::with_seed(seed), Scene::live().await?);
        let Scene {
            sandbox,
            client,
            id,
            customer,
        } = &scene;
        for _ in 0..30 {
            let transactions = scene.transactions().await?;
            let any = &transactions[rng.usize(..transactions.len())].id;
            let mut refund = RefundRequest::new();
            refund.amount =
                (rng.u8(..4) > 0).then(|| MajorUnits(Decimal::new(rng.i64(-100..2500), 2)));
            let result = match rng.u8(..30) {
                0 => {
                    client
                        .subscriptions()
                        .cancel(id, CancelSubscriptionRequest::new(rng.bool()))
                        .await
                }
                1..16 => client.transactions().refund(any, refund).await,
                step => {
                    // A step may be refused, but it may not panic.
                    drop(match step {
                        16..22 => sandbox.charge(id),
                        22..28 => sandbox.fail_charge(id),
                        _ => sandbox.advance(rng.i64(0..40).days()),
                    });
                    Ok(())
                }
            };
            // A panic in the server cuts the connection, which leaves no status.
            assert!(
                result
                    .as_ref()
                    .err()
                    .is_none_or(|error| error.status().is_some()),
                "seed {seed}: {result:?}"
            );
        }

        let refunds = client.refunds().list(customer).await?;
        for invoice in client.invoices().list_by_customer(customer).await? {
            let own = refunds
                .iter()
                .filter(|refund| refund.invoice_id.as_ref() == Some(&invoice.id));
            let refunded: Decimal = own.map(|refund| refund.amount.unwrap().0).sum();
            let charged = invoice
                .amount
                .filter(|_| invoice.status == Some(InvoiceStatus::Paid));
            assert!(
                refunded <= charged.unwrap_or_default().0,
                "seed {seed}: {invoice:?}"
            );
        }
        refunds_made += refunds.len();
    }
    assert!(refunds_made > 30, "only {refunds_made} refunds were tried");
    Ok(())
}
