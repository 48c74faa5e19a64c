//! Payments and refunds, which are both transactions. Refunds never exceed their payment.

use billing_clients::MajorUnits;
use billing_clients::pabbly::resources::transactions::{ListByCustomerCall, RefundCall};
use billing_clients::pabbly::resources::{invoices, refunds};
use billing_clients::pabbly::types::{Invoice, Transaction, TransactionStatus};
use billing_clients::rust_decimal::Decimal;
use billing_clients::testing::Request;
use serde_json::json;

use super::wire::{fetch, new_record, page, refused};
use super::{Pabbly, World};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{passes, path};

pub fn routes(routes: &Routes<'_, Pabbly>) {
    routes.add(refund);
    routes.add::<ListByCustomerCall>(|world, request| {
        page(
            request,
            of_customer(world, path(request, "customer_id")),
            10,
        )
    });
    routes.add::<invoices::TransactionsCall>(|world, request| {
        let invoice = Some(fetch(&mut world.records.invoices, request, "invoice_id")?.id);
        let all = world.records.transactions.values();
        page(
            request,
            all.filter(|transaction| transaction.invoice_id == invoice),
            10,
        )
    });
    routes.add::<refunds::ListCall>(|world, request| {
        let wanted = of_customer(world, path(request, "customer_id")).filter(|transaction| {
            let filters = [
                ("invoice_id", transaction.invoice_id.as_deref()),
                ("subscription_id", transaction.subscription_id.as_deref()),
                ("product_id", transaction.product_id.as_deref()),
                ("plan_id", transaction.plan_id.as_deref()),
                (
                    "status",
                    transaction.status.as_ref().map(TransactionStatus::as_str),
                ),
            ];
            world
                .records
                .refunded_payments
                .contains_key(&transaction.id)
                && passes(request, &filters)
        });
        page(request, wanted, 50)
    });
}

fn of_customer<'a>(
    world: &'a World,
    id: &'a str,
) -> impl DoubleEndedIterator<Item = &'a Transaction> {
    let all = world.records.transactions.values();
    all.filter(move |transaction| transaction.customer_id.as_deref() == Some(id))
}

/// Records an attempt to collect an invoice.
pub fn charge(
    world: &mut World,
    invoice: &Invoice,
    status: TransactionStatus,
) -> Result<Transaction> {
    let members = json!({
        "type": "payment",
        "type_formated": "Payment",
        "customer_id": invoice.customer_id,
        "subscription_id": invoice.subscription_id,
        "invoice_id": invoice.id,
        "product_id": invoice.product_id,
        "plan_id": invoice.plan_ids.iter().flatten().next(),
        "currency_code": invoice.currency_code,
    });
    let mut payment: Transaction = new_record(world, &members)?;
    (payment.status, payment.amount) = (Some(status), invoice.amount);
    world
        .records
        .transactions
        .insert(payment.id.clone(), payment.clone());
    Ok(payment)
}

fn refund(world: &mut World, request: &Request<RefundCall>) -> Result {
    let (body, payment) = (
        request.body(),
        fetch(&mut world.records.transactions, request, "payment_id")?,
    );
    let Pabbly {
        transactions,
        refunded_payments,
        ..
    } = &world.records;
    if payment.status != Some(TransactionStatus::Success)
        || refunded_payments.contains_key(&payment.id)
    {
        return Err(refused("Only a successful payment can be refunded"));
    }
    let earlier = refunded_payments
        .iter()
        .filter(|(_, from)| **from == payment.id);
    let refunded: Decimal = earlier
        .filter_map(|(id, _)| Some(transactions.get(id)?.amount?.0))
        .sum();
    let left = MajorUnits(payment.amount.unwrap_or_default().0 - refunded);
    let amount = body.amount.unwrap_or(left);
    if amount.0 <= Decimal::ZERO || amount > left {
        return Err(refused(format!(
            "A refund must be above 0, and only {left} of the payment is left"
        )));
    }

    let mut refund: Transaction = new_record(world, &payment)?;
    refund.transaction_type = Some("refund".into());
    refund.type_formatted = Some("Refund".into());
    (refund.amount, refund.description) = (Some(amount), body.description);
    world
        .records
        .refunded_payments
        .insert(refund.id.clone(), payment.id);
    world.records.transactions.insert(refund.id.clone(), refund);
    Ok(())
}
