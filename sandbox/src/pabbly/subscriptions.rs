//! Creating, listing, changing and cancelling subscriptions.

use billing_clients::Endpoint;
use billing_clients::jiff::Timestamp;
use billing_clients::jiff::tz::Offset;
use billing_clients::pabbly::resources::subscriptions::{
    ActivateTrialCall, CancelCall, ChangeBillingDateCall, ChangePlanCall, CreateCall,
    CreateWithCustomerCall, GetCall, ListByCustomerCall, ListCall, ScheduledChangeCall,
};
use billing_clients::pabbly::types::{
    Bundle, ChangePaymentTerm, ChangePlanRequest, ChangeTiming, Customer, GatewayType, Plan,
    Subscription, SubscriptionStatus as Status,
};
use billing_clients::testing::Request;
use serde_json::json;

use super::wire::{emit, fetch, find, new_record, page, refused};
use super::{Pabbly, World, billing, customers, invoices, plans};
use crate::sandbox::Routes;
use crate::support::{later, not_simulated, passes, path, record, to_json};
use crate::{Refusal, Result};

/// A subscription, with what Pabbly knows of it and does not show.
#[derive(Clone, Debug)]
pub struct Agreement {
    pub shown: Subscription,
    pub plan: Plan,
    /// What the cycles are counted from, and how many have been paid since.
    pub anchor: Option<(Timestamp, i64)>,
    /// On the present plan.
    pub cycles_paid: i64,
    /// The plan and quantity from the next renewal.
    pub scheduled: Option<(Plan, i64)>,
}

impl Agreement {
    pub fn is(&self, statuses: &[Status]) -> bool {
        self.shown
            .status
            .as_ref()
            .is_some_and(|status| statuses.contains(status))
    }

    pub fn status(&self) -> &str {
        self.shown.status.as_ref().map_or("", Status::as_str)
    }

    pub fn set_plan(&mut self, plan: Plan, quantity: i64) -> Result {
        self.shown.amount = Some(plans::price(&plan, quantity)?);
        self.shown.quantity = Some(quantity);
        self.shown.plan_id = Some(plan.id.clone());
        self.shown.product_id.clone_from(&plan.product_id);
        self.shown.currency_code.clone_from(&plan.currency_code);
        self.shown.plan = Some(plan.clone());
        self.anchor = self.shown.next_billing_date.map(|next| (next, 0));
        (self.plan, self.cycles_paid) = (plan, 0);
        Ok(())
    }
}

/// Runs a rule on a copy of a subscription, which is kept only if the rule succeeds.
pub fn change(
    world: &mut World,
    id: &str,
    rule: impl FnOnce(&mut World, &mut Agreement) -> Result,
) -> Result {
    let mut agreement = find(&mut world.records.subscriptions, id)?.clone();
    agreement.shown.updated_at = Some(world.now());
    rule(world, &mut agreement)?;
    world.records.subscriptions.insert(id.to_owned(), agreement);
    Ok(())
}

pub fn routes(routes: &Routes<'_, Pabbly>) {
    routes.add::<CreateCall>(|world, request| {
        let (customer, body) = (
            fetch(&mut world.records.customers, request, "id")?,
            request.body(),
        );
        if body.addons.is_some() {
            return Err(not_simulated("add-ons"));
        }
        let plan = sellable(world, &body.plan_id, body.quantity)?;
        let id = create(
            world,
            &customer,
            plan,
            body.quantity,
            body.gateway_type,
            Some(body.gateway_id),
        )?;
        to_json(&bundle(world, &id)?)
    });
    routes.add(create_with_customer);
    routes.add::<GetCall>(|world, request| {
        Ok(fetch(&mut world.records.subscriptions, request, "id")?.shown)
    });
    routes.add::<ListCall>(|world, request| list(world, request));
    routes.add::<ListByCustomerCall>(|world, request| list(world, request));
    routes.add::<ActivateTrialCall>(|world, request| {
        change(world, path(request, "subscription_id"), |_, agreement| {
            billing::start_trial(agreement)
        })?;
        bundle(world, path(request, "subscription_id"))
    });
    routes.add(cancel);
    routes.add(change_billing_date);
    routes.add::<ChangePlanCall>(|world, request| {
        let id = path(request, "subscription_id");
        change(world, id, |world, agreement| {
            change_plan(world, agreement, &request.body())
        })?;
        to_json(&bundle(world, id)?)
    });
    routes.add::<ScheduledChangeCall>(|world, request| {
        let agreement = fetch(&mut world.records.subscriptions, request, "subscription_id")?;
        let (new_plan, _) = agreement
            .scheduled
            .ok_or_else(|| refused("No change is scheduled"))?;
        record(json!({"old_plan": agreement.plan, "new_plan": new_plan}))
    });
}

fn create_with_customer(
    world: &mut World,
    request: &Request<CreateWithCustomerCall>,
) -> Result<Bundle> {
    let body = request.body();
    if body.addons.is_some() || body.coupon_code.is_some() || body.plan_amount.is_some() {
        return Err(not_simulated("add-ons, coupons and `plan_amount`"));
    }
    let plan = sellable(world, &body.plan_id, body.quantity)?;
    let payer = json!({
        "first_name": body.first_name,
        "last_name": body.last_name,
        "email_id": body.email,
        "is_affiliate": body.is_affiliate,
        "billing_address": {
            "street1": body.street,
            "city": body.city,
            "state": body.state,
            "zip_code": body.zip_code,
            "country": body.country,
        },
    });
    let customer = customers::create(world, &payer)?;
    let id = create(
        world,
        &customer,
        plan,
        body.quantity,
        body.gateway_type,
        body.gateway_id,
    )?;
    bundle(world, &id)
}

fn sellable(world: &mut World, plan_id: &str, quantity: Option<i64>) -> Result<Plan> {
    let plan = find(&mut world.records.plans, plan_id)?;
    plans::price(plan, quantity.unwrap_or(1))?;
    plans::setup_fee(plan, quantity.unwrap_or(1))?;
    if plan.plan_active == Some(false) {
        return Err(refused("The plan is not active"));
    }
    Ok(plan.clone())
}

fn create(
    world: &mut World,
    customer: &Customer,
    plan: Plan,
    quantity: Option<i64>,
    gateway_type: GatewayType,
    gateway_id: Option<String>,
) -> Result<String> {
    let now = world.now();
    let trial_end = plans::trial(&plan).map(|trial| later(now, trial));
    let members = json!({
        "status": "pending",
        "customer_id": customer.id,
        "email_id": customer.email_id,
        "gateway_type": gateway_type,
        "gateway_id": gateway_id,
        "starts_at": now,
        "activation_date": trial_end,
        "trial_expiry_date": trial_end,
        "trial_days": trial_end.map_or(0, |end| (end.as_second() - now.as_second()) / 86_400),
    });
    let mut agreement = Agreement {
        shown: new_record(world, &members)?,
        plan: plan.clone(),
        anchor: None,
        cycles_paid: 0,
        scheduled: None,
    };
    agreement.shown.setup_fee = plans::setup_fee(&plan, quantity.unwrap_or(1))?;
    agreement.set_plan(plan, quantity.unwrap_or(1))?;
    emit(world, "subscription_create", &agreement.shown)?;
    if trial_end.is_none() {
        invoices::raise(world, &agreement)?;
    }
    let id = agreement.shown.id.clone();
    world.records.subscriptions.insert(id.clone(), agreement);
    Ok(id)
}

/// A subscription with its customer, its plan and its latest invoice.
pub fn bundle(world: &mut World, id: &str) -> Result<Bundle> {
    let shown = find(&mut world.records.subscriptions, id)?.shown.clone();
    let customer = shown
        .customer_id
        .as_ref()
        .and_then(|id| world.records.customers.get(id));
    let invoice = invoices::latest(world, id);
    record(
        json!({"customer": customer, "plan": shown.plan, "subscription": shown, "invoice": invoice}),
    )
}

fn list<E: Endpoint>(world: &World, request: &Request<E>) -> Result<Vec<Subscription>> {
    let customer = request.path_parameter("customer_id");
    let wanted = world.records.subscriptions.values().filter(|agreement| {
        let Agreement { shown, plan, .. } = agreement;
        let filters = [
            ("email", shown.email_id.as_deref()),
            ("product_id", shown.product_id.as_deref()),
            ("plan_id", shown.plan_id.as_deref()),
            ("status", Some(agreement.status())),
            (
                "billing_cycle",
                plan.billing_cycle.as_ref().map(|cycle| cycle.as_str()),
            ),
            (
                "billing_period",
                plan.billing_period.as_ref().map(|period| period.as_str()),
            ),
        ];
        passes(request, &filters)
            && (customer.is_none() || customer == shown.customer_id.as_deref())
    });
    page(request, wanted.map(|agreement| &agreement.shown), 50)
}

fn cancel(world: &mut World, request: &Request<CancelCall>) -> Result {
    change(
        world,
        path(request, "subscription_id"),
        |world, agreement| {
            let has_term =
                agreement.is(&[Status::Live]) && agreement.shown.next_billing_date.is_some();
            match request.body().cancel_at_end {
                false if !agreement.is(&[Status::Cancelled, Status::Expired]) => {
                    billing::cancel(world, agreement, world.now())
                }
                true if has_term => {
                    agreement.shown.status = Some(Status::NonRenewing);
                    Ok(())
                }
                _ => Err(wrong_state(agreement)),
            }
        },
    )
}

fn change_billing_date(world: &mut World, request: &Request<ChangeBillingDateCall>) -> Result {
    change(
        world,
        path(request, "subscription_id"),
        |world, agreement| {
            if !agreement.is(&[Status::Live, Status::Trial])
                || agreement.shown.next_billing_date.is_none()
            {
                return Err(wrong_state(agreement));
            }
            let next = Offset::UTC
                .to_timestamp(request.body().next_billing_date.into())
                .ok();
            let next = next.filter(|&next| next > world.now());
            let next = next.ok_or_else(|| refused("next_billing_date must be in the future"))?;
            agreement.shown.next_billing_date = Some(next);
            agreement.anchor = Some((next, 0));
            if agreement.is(&[Status::Trial]) {
                agreement.shown.trial_expiry_date = Some(next);
            }
            Ok(())
        },
    )
}

fn change_plan(world: &mut World, agreement: &mut Agreement, body: &ChangePlanRequest) -> Result {
    if body.addons.is_some()
        || body.coupon_code.is_some()
        || body.price.or(body.setup_fee).is_some()
    {
        return Err(not_simulated("add-ons, coupons and prices of your own"));
    }
    if !matches!(body.payment_term, None | Some(ChangePaymentTerm::Net0)) {
        return Err(not_simulated("payment terms"));
    }
    if !agreement.is(&[Status::Live]) || agreement.shown.next_billing_date.is_none() {
        return Err(wrong_state(agreement));
    }
    let quantity = body.quantity.or(agreement.shown.quantity);
    let plan = sellable(world, &body.plan_id, quantity)?;
    if plan.currency_code != agreement.plan.currency_code {
        return Err(not_simulated("a new plan in another currency"));
    }
    agreement.scheduled = Some((plan, quantity.unwrap_or(1)));
    match body.activated_at_val {
        Some(ChangeTiming::EndOfTerm) => Ok(()),
        _ => apply_scheduled(world, agreement),
    }
}

pub fn apply_scheduled(world: &mut World, agreement: &mut Agreement) -> Result {
    let before = agreement.shown.amount;
    if let Some((plan, quantity)) = agreement.scheduled.take() {
        agreement.set_plan(plan, quantity)?;
    }
    // The wire name of a downgrade's event is not known.
    if agreement.shown.amount > before {
        emit(world, "subscription_upgrade", &agreement.shown)?;
    }
    Ok(())
}

pub fn wrong_state(agreement: &Agreement) -> Refusal {
    refused(format!(
        "Not allowed while the subscription is {}",
        agreement.status()
    ))
}
