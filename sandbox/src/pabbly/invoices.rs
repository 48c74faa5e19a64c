//! The invoices that subscriptions raise, and payments that are recorded against them by hand.

use billing_clients::MajorUnits;
use billing_clients::pabbly::resources::invoices::{
    GetCall, ListByCustomerCall, ListCall, RecordPaymentCall,
};
use billing_clients::pabbly::types::{
    Bundle, Invoice, InvoiceStatus, SubscriptionStatus as Status,
};
use billing_clients::testing::Request;
use serde_json::json;

use super::subscriptions::{self, Agreement, change, wrong_state};
use super::wire::{emit, fetch, new_record, page, refused};
use super::{Pabbly, World, billing};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{not_simulated, passes, path};

pub fn routes(routes: &Routes<'_, Pabbly>) {
    routes.add::<GetCall>(|world, request| {
        let number = Some(path(request, "invoice_id"));
        match world
            .records
            .invoices
            .values()
            .find(|invoice| invoice.invoice_number.as_deref() == number)
        {
            Some(invoice) => Ok(invoice.clone()),
            None => fetch(&mut world.records.invoices, request, "invoice_id"),
        }
    });
    routes.add::<ListCall>(|world, request| {
        if !passes(
            request,
            &[
                ("start_date", None),
                ("end_date", None),
                ("query_filter", None),
            ],
        ) {
            return Err(not_simulated(
                "filtering invoices by date or `query_filter`",
            ));
        }
        let all = world.records.invoices.values();
        page(
            request,
            all.filter(|invoice| passes(request, &[("product_id", invoice.product_id.as_deref())])),
            10,
        )
    });
    routes.add::<ListByCustomerCall>(|world, request| {
        let (all, customer) = (
            world.records.invoices.values(),
            Some(path(request, "customer_id")),
        );
        page(
            request,
            all.filter(|invoice| invoice.customer_id.as_deref() == customer),
            usize::MAX,
        )
    });
    routes.add(record_payment);
}

fn record_payment(world: &mut World, request: &Request<RecordPaymentCall>) -> Result<Bundle> {
    let invoice = fetch(&mut world.records.invoices, request, "invoice_id")?;
    if invoice.status == Some(InvoiceStatus::Paid) {
        return Err(refused("The invoice is already paid"));
    }
    let id = invoice.subscription_id.clone().unwrap_or_default();
    change(world, &id, |world, agreement| {
        if agreement.is(&[Status::Cancelled]) {
            return Err(wrong_state(agreement));
        }
        billing::pay(world, agreement, invoice)
    })?;
    subscriptions::bundle(world, &id)
}

/// For the next cycle. A subscription's first invoice also has the setup fee.
pub fn raise(world: &mut World, agreement: &Agreement) -> Result<Invoice> {
    let shown = &agreement.shown;
    let members = json!({
        "invoice_id": format!("INV-{}", world.serial("invoice")),
        "status": "sent",
        "customer_id": shown.customer_id,
        "subscription_id": shown.id,
        "subscription": shown,
        "product_id": shown.product_id,
        "plan_id": [shown.plan_id],
        "quantity": shown.quantity,
        "currency_code": shown.currency_code,
        "due_date": world.now(),
    });
    let mut invoice: Invoice = new_record(world, &members)?;
    let setup_fee = shown
        .setup_fee
        .filter(|_| shown.last_billing_date.is_none())
        .unwrap_or_default();
    invoice.setup_fee = Some(setup_fee);
    invoice.amount = Some(MajorUnits(shown.amount.unwrap_or_default().0 + setup_fee.0));
    invoice.due_amount = invoice.amount;
    world
        .records
        .invoices
        .insert(invoice.id.clone(), invoice.clone());
    emit(world, "invoice_create", &invoice)?;
    Ok(invoice)
}

pub fn latest<'a>(world: &'a World, subscription_id: &str) -> Option<&'a Invoice> {
    let mut all = world.records.invoices.values();
    all.rfind(|invoice| invoice.subscription_id.as_deref() == Some(subscription_id))
}

/// No invoice is raised while another is unpaid, so only the latest can be.
pub fn unpaid(world: &World, subscription_id: &str) -> Option<Invoice> {
    latest(world, subscription_id)
        .filter(|invoice| invoice.status != Some(InvoiceStatus::Paid))
        .cloned()
}
