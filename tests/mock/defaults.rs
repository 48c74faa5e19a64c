//! Every operation's default reply, read by the real client.

use std::collections::BTreeSet;

use billing_clients::{cashfree, pabbly, pinelabs, razorpay};
use billing_tests::root;

const ID: &str = "id_1";

fn operation_count(provider: &str) -> usize {
    let folder = root().join(format!("generated/src/{provider}/resources"));
    let files = billing_tests::scratch::files_in(&folder).into_iter();
    files
        .map(|(_, bytes)| String::from_utf8(bytes).unwrap())
        .map(|text| text.matches("impl Endpoint for").count())
        .sum()
}

/// Makes each call, and checks that it was routed to its own operation and that none is left out.
macro_rules! call_all {
    ($provider:ident: $($resource:ident.$method:ident($($argument:expr),*): $call:ident,)*) => {{
        let (mock, client) = $provider::testing::start().await;
        let mut called = BTreeSet::new();
        $(
            let name = concat!(stringify!($resource), ".", stringify!($method));
            let stub = mock.on::<$provider::resources::$resource::$call>();
            stub.reset();
            if let Err(error) = client.$resource().$method($($argument),*).await {
                panic!("{error}");
            }
            let requests = stub.requests();
            assert_eq!(requests.len(), 1, "{name} went to another operation");
            requests[0].body();
            called.insert(name);
        )*
        assert_eq!(called.len(), operation_count(stringify!($provider)));
    }};
}

#[tokio::test]
async fn every_cashfree_operation_has_a_readable_default_reply() {
    use cashfree::testing::example;
    call_all! { cashfree:
        controlled_executions.create(example()): CreateCall,
        controlled_executions.get(ID, ID): GetCall,
        controlled_executions.list(ID): ListCall,
        controlled_notifications.create(example()): CreateCall,
        controlled_notifications.get(ID, ID): GetCall,
        controlled_notifications.list(ID): ListCall,
        disputes.accept(ID): AcceptCall,
        disputes.get(ID): GetCall,
        disputes.list_by_order(ID): ListByOrderCall,
        disputes.list_by_payment(ID): ListByPaymentCall,
        disputes.upload_evidence(ID, example()): UploadEvidenceCall,
        eligibility.payment_methods(example()): PaymentMethodsCall,
        order_payments.get(ID, ID): GetCall,
        order_payments.list(ID): ListCall,
        order_refunds.create(ID, example()): CreateCall,
        order_refunds.get(ID, ID): GetCall,
        order_refunds.list(ID): ListCall,
        orders.authorize(ID, example()): AuthorizeCall,
        orders.create(example()): CreateCall,
        orders.get(ID): GetCall,
        orders.terminate(ID, example()): TerminateCall,
        payment_links.cancel(ID): CancelCall,
        payment_links.create(example()): CreateCall,
        payment_links.get(ID): GetCall,
        payment_links.list_orders(ID): ListOrdersCall,
        payments.create(example()): CreateCall,
        payments.generate_return_summary(ID): GenerateReturnSummaryCall,
        payments.get(ID, ID): GetCall,
        payments.list(ID): ListCall,
        payments.manage(ID, ID, example()): ManageCall,
        payments.upload_document(ID, example()): UploadDocumentCall,
        plans.create(example()): CreateCall,
        plans.get(ID): GetCall,
        reconciliation.list(example()): ListCall,
        reconciliation.list_settled(example()): ListSettledCall,
        refunds.create(ID, example()): CreateCall,
        refunds.get(ID, ID): GetCall,
        settlements.get_by_order(ID): GetByOrderCall,
        settlements.list(example()): ListCall,
        simulations.create(example()): CreateCall,
        simulations.get(ID): GetCall,
        subscriptions.create(example()): CreateCall,
        subscriptions.get(ID): GetCall,
        subscriptions.manage(ID, example()): ManageCall,
    }
}

#[tokio::test]
async fn every_pabbly_operation_has_a_readable_default_reply() {
    use pabbly::testing::example;
    call_all! { pabbly:
        addons.create(ID, example()): CreateCall,
        addons.list(ID): ListCall,
        checkout.hosted_page(ID): HostedPageCall,
        checkout.pages(ID): PagesCall,
        checkout.verify(example()): VerifyCall,
        coupons.create(ID, example()): CreateCall,
        coupons.list(ID): ListCall,
        customers.create(example()): CreateCall,
        customers.get(ID): GetCall,
        customers.get_by_email(ID): GetByEmailCall,
        customers.list(): ListCall,
        customers.purchase_info(ID, ID): PurchaseInfoCall,
        customers.update(ID, example()): UpdateCall,
        gateways.list(): ListCall,
        invoices.create_metered(ID, example()): CreateMeteredCall,
        invoices.get(ID): GetCall,
        invoices.list(): ListCall,
        invoices.list_by_customer(ID): ListByCustomerCall,
        invoices.record_failure(ID, example()): RecordFailureCall,
        invoices.record_payment(ID, example()): RecordPaymentCall,
        invoices.transactions(ID): TransactionsCall,
        payment_methods.list(ID): ListCall,
        plans.create(example()): CreateCall,
        plans.delete(ID): DeleteCall,
        plans.get(ID): GetCall,
        plans.list(): ListCall,
        plans.list_by_product(ID): ListByProductCall,
        plans.update(ID, example()): UpdateCall,
        portal.create(example()): CreateCall,
        products.create(example()): CreateCall,
        products.get(ID): GetCall,
        products.list(): ListCall,
        refunds.list(ID): ListCall,
        subscriptions.activate_trial(ID): ActivateTrialCall,
        subscriptions.cancel(ID, example()): CancelCall,
        subscriptions.change_billing_date(ID, example()): ChangeBillingDateCall,
        subscriptions.change_plan(ID, example()): ChangePlanCall,
        subscriptions.create(ID, example()): CreateCall,
        subscriptions.create_with_customer(example()): CreateWithCustomerCall,
        subscriptions.get(ID): GetCall,
        subscriptions.list(): ListCall,
        subscriptions.list_by_customer(ID): ListByCustomerCall,
        subscriptions.scheduled_change(ID): ScheduledChangeCall,
        transactions.list_by_customer(ID): ListByCustomerCall,
        transactions.refund(ID, example()): RefundCall,
    }
}

#[tokio::test]
async fn every_pinelabs_operation_has_a_readable_default_reply() {
    use pinelabs::testing::example;
    call_all! { pinelabs:
        auth.token(crate::auth::token_request("mock_client_secret")): TokenCall,
        customers.create(example()): CreateCall,
        customers.find(ID, ID, ID): FindCall,
        customers.get(ID): GetCall,
        customers.update(ID, example()): UpdateCall,
        mandates.create(ID, example()): CreateCall,
        orders.cancel(ID): CancelCall,
        orders.capture(ID, example()): CaptureCall,
        orders.create(example()): CreateCall,
        orders.create_checkout(example()): CreateCheckoutCall,
        orders.get(ID): GetCall,
        orders.get_by_reference(ID): GetByReferenceCall,
        payment_links.cancel(ID): CancelCall,
        payment_links.create(example()): CreateCall,
        payment_links.get(ID): GetCall,
        payment_links.get_by_reference(ID): GetByReferenceCall,
        payment_links.resend(ID): ResendCall,
        plans.create(example()): CreateCall,
        plans.delete(ID): DeleteCall,
        plans.get(ID): GetCall,
        plans.get_by_reference(ID): GetByReferenceCall,
        plans.list(): ListCall,
        plans.update(ID, example()): UpdateCall,
        presentations.create(ID, example()): CreateCall,
        presentations.delete(ID): DeleteCall,
        presentations.execute(example()): ExecuteCall,
        presentations.get(ID): GetCall,
        presentations.get_by_reference(ID): GetByReferenceCall,
        presentations.list(ID): ListCall,
        presentations.notify(example()): NotifyCall,
        presentations.retry(example()): RetryCall,
        refunds.create(ID, example()): CreateCall,
        settlements.get_by_utr(ID): GetByUtrCall,
        settlements.list(ID, ID): ListCall,
        subscriptions.cancel(ID): CancelCall,
        subscriptions.create(example()): CreateCall,
        subscriptions.get(ID): GetCall,
        subscriptions.get_by_reference(ID): GetByReferenceCall,
        subscriptions.list(): ListCall,
        subscriptions.pause(ID): PauseCall,
        subscriptions.resume(ID): ResumeCall,
        subscriptions.update(ID, example()): UpdateCall,
    }
}

#[tokio::test]
async fn every_razorpay_operation_has_a_readable_default_reply() {
    use razorpay::testing::example;
    call_all! { razorpay:
        addons.create(ID, example()): CreateCall,
        addons.delete(ID): DeleteCall,
        addons.get(ID): GetCall,
        addons.list(): ListCall,
        customers.create(example()): CreateCall,
        customers.get(ID): GetCall,
        customers.list(): ListCall,
        customers.update(ID, example()): UpdateCall,
        disputes.accept(ID): AcceptCall,
        disputes.contest(ID, example()): ContestCall,
        disputes.get(ID): GetCall,
        disputes.list(): ListCall,
        documents.create(example()): CreateCall,
        documents.get(ID): GetCall,
        invoices.cancel(ID): CancelCall,
        invoices.create(example()): CreateCall,
        invoices.get(ID): GetCall,
        invoices.issue(ID): IssueCall,
        invoices.list(): ListCall,
        invoices.notify(ID, example()): NotifyCall,
        orders.create(example()): CreateCall,
        orders.get(ID): GetCall,
        orders.list(): ListCall,
        orders.payments(ID): PaymentsCall,
        orders.update(ID, example()): UpdateCall,
        payment_links.cancel(ID): CancelCall,
        payment_links.create(example()): CreateCall,
        payment_links.get(ID): GetCall,
        payment_links.list(): ListCall,
        payment_links.notify(ID, example()): NotifyCall,
        payment_links.update(ID, example()): UpdateCall,
        payments.capture(ID, example()): CaptureCall,
        payments.card(ID): CardCall,
        payments.create_recurring(example()): CreateRecurringCall,
        payments.get(ID): GetCall,
        payments.get_refund(ID, ID): GetRefundCall,
        payments.list(): ListCall,
        payments.refunds(ID): RefundsCall,
        payments.update(ID, example()): UpdateCall,
        plans.create(example()): CreateCall,
        plans.get(ID): GetCall,
        plans.list(): ListCall,
        refunds.create(ID, example()): CreateCall,
        refunds.get(ID): GetCall,
        refunds.list(): ListCall,
        refunds.update(ID, example()): UpdateCall,
        registration_links.create(example()): CreateCall,
        settlements.get(ID): GetCall,
        settlements.list(): ListCall,
        settlements.recon(2027, example()): ReconCall,
        subscriptions.cancel(ID): CancelCall,
        subscriptions.cancel_update(ID): CancelUpdateCall,
        subscriptions.create(example()): CreateCall,
        subscriptions.delete_offer(ID, ID): DeleteOfferCall,
        subscriptions.get(ID): GetCall,
        subscriptions.list(): ListCall,
        subscriptions.pause(ID): PauseCall,
        subscriptions.pending_update(ID): PendingUpdateCall,
        subscriptions.resume(ID): ResumeCall,
        subscriptions.update(ID, example()): UpdateCall,
        tokens.cancel(ID, ID): CancelCall,
        tokens.delete(ID, ID): DeleteCall,
        tokens.get(ID, ID): GetCall,
        tokens.list(ID): ListCall,
    }
}

#[tokio::test]
async fn streams_over_default_replies_end_at_any_page_size() {
    macro_rules! check {
        ($size:ident: $($call:expr,)*) => {$(
            let whole = crate::collect!($call.stream());
            assert!(!whole.is_empty(), "{}", stringify!($call));
            assert_eq!(crate::collect!($call.$size(1).stream()), whole);
        )*};
    }
    let (_, client) = pabbly::testing::start().await;
    check! { limit:
        client.addons().list(ID),
        client.coupons().list(ID),
        client.customers().list(),
        client.invoices().list(),
        client.invoices().transactions(ID),
        client.payment_methods().list(ID),
        client.plans().list(),
        client.plans().list_by_product(ID),
        client.products().list(),
        client.refunds().list(ID),
        client.subscriptions().list(),
        client.subscriptions().list_by_customer(ID),
        client.transactions().list_by_customer(ID),
    }
    let (_, client) = pinelabs::testing::start().await;
    check! { size:
        client.plans().list(),
        client.presentations().list(ID),
        client.subscriptions().list(),
    }
    let (_, client) = razorpay::testing::start().await;
    check! { count:
        client.addons().list(),
        client.customers().list(),
        client.invoices().list(),
        client.plans().list(),
        client.subscriptions().list(),
    }
}
