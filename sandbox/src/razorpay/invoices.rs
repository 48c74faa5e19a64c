//! The invoices that subscriptions raise.

use billing_clients::MinorUnits;
use billing_clients::jiff::Timestamp;
use billing_clients::razorpay::resources::invoices::{GetCall, ListCall};
use billing_clients::razorpay::types::{Invoice, InvoiceStatus, ItemType};
use serde_json::json;

use super::agreement::Agreement;
use super::wire::{fetch, new_id, page};
use super::{Razorpay, World};
use crate::Result;
use crate::sandbox::Routes;
use crate::support::{impossible, passes, record};

pub fn routes(routes: &Routes<'_, Razorpay>) {
    routes
        .add::<GetCall>(|world, request| fetch(&mut world.records.invoices, request, "invoice_id"));
    routes.add::<ListCall>(|world, request| {
        let wanted = world.records.invoices.values().filter(|invoice| {
            let filters = [
                ("subscription_id", invoice.subscription_id.as_deref()),
                ("customer_id", invoice.customer_id.as_deref()),
                ("payment_id", invoice.payment_id.as_deref()),
                ("receipt", invoice.receipt.as_deref()),
                ("type", invoice.invoice_type.as_deref()),
            ];
            passes(request, &filters)
        });
        page(request, wanted, |invoice| invoice.created_at)
    });
}

pub struct Line {
    kind: ItemType,
    name: String,
    amount: MinorUnits,
    quantity: i64,
}

impl Line {
    pub fn of_plan(agreement: &Agreement) -> Self {
        Self {
            kind: ItemType::Plan,
            name: agreement.plan.item.name.clone(),
            amount: agreement.plan.item.amount,
            quantity: agreement.shown.quantity,
        }
    }

    pub fn one_off(name: String, amount: MinorUnits) -> Self {
        Self {
            kind: ItemType::Addon,
            name,
            amount,
            quantity: 1,
        }
    }

    pub fn take_upfront(agreement: &mut Agreement) -> Vec<Self> {
        let items = agreement.upfront.drain(..);
        items
            .map(|item| Self::one_off(item.name, item.amount))
            .collect()
    }

    fn total(&self) -> i64 {
        self.amount.0 * self.quantity
    }
}

/// Gives the id of the new invoice.
pub fn issue(world: &mut World, agreement: &Agreement, lines: Vec<Line>) -> Result<String> {
    let (shown, currency) = (&agreement.shown, &agreement.plan.item.currency);
    let (total, now) = (
        lines.iter().map(Line::total).sum::<i64>(),
        world.now().as_second(),
    );
    let line_item = |line: Line| {
        json!({
            "id": new_id(world, "li"),
            "type": line.kind,
            "name": line.name,
            "currency": currency,
            "amount": line.amount,
            "unit_amount": line.amount,
            "quantity": line.quantity,
            "gross_amount": line.total(),
            "net_amount": line.total(),
            "tax_amount": 0,
        })
    };
    let line_items: Vec<_> = lines.into_iter().map(line_item).collect();
    let invoice: Invoice = record(json!({
        "id": new_id(world, "inv"),
        "entity": "invoice",
        "type": "invoice",
        "status": "issued",
        "subscription_id": shown.id,
        "customer_id": shown.customer_id,
        "order_id": new_id(world, "order"),
        "line_items": line_items,
        "currency": currency,
        "amount": total,
        "gross_amount": total,
        "tax_amount": 0,
        "amount_paid": 0,
        "amount_due": total,
        "billing_start": shown.current_start.map(Timestamp::as_second),
        "billing_end": shown.current_end.map(Timestamp::as_second),
        "notes": {},
        "date": now,
        "issued_at": now,
        "created_at": now,
    }))?;
    let id = invoice.id.clone();
    world.records.invoices.insert(id.clone(), invoice);
    Ok(id)
}

/// A subscription's invoices, newest first.
pub fn of<'a>(world: &'a World, subscription_id: &'a str) -> impl Iterator<Item = &'a Invoice> {
    let all = world.records.invoices.values().rev();
    all.filter(move |invoice| invoice.subscription_id.as_deref() == Some(subscription_id))
}

pub fn latest_unpaid(world: &World, subscription_id: &str) -> Result<String> {
    let unpaid = of(world, subscription_id).find(|invoice| invoice.status == InvoiceStatus::Issued);
    let id = unpaid.map(|invoice| invoice.id.clone());
    id.ok_or_else(|| impossible(format_args!("{subscription_id} has no unpaid invoice")))
}
