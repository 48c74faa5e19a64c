//! Every operation, written out from the providers' documentation and not from `specs/`.

use crate::support::Provider;
use crate::support::operation::{Operation, Retry, operations};

pub fn of(provider: Provider) -> &'static [Operation] {
    match provider {
        Provider::Cashfree => CASHFREE,
        Provider::Pabbly => PABBLY,
        Provider::Pinelabs => PINELABS,
        Provider::Razorpay => RAZORPAY,
    }
}

pub fn find(provider: Provider, name: &str) -> Option<&'static Operation> {
    of(provider).iter().find(|operation| operation.name == name)
}

const CASHFREE: &[Operation] = operations! { Cashfree, cashfree:
    Keyed "POST /plans" plans.create(body);
    Safe  "GET /plans/{plan_id}" plans.get(plan_id);
    Keyed "POST /subscriptions" subscriptions.create(body);
    Safe  "GET /subscriptions/{subscription_id}" subscriptions.get(subscription_id);
    Keyed "POST /subscriptions/{subscription_id}/manage" subscriptions.manage(subscription_id, body);
    Keyed "POST /subscriptions/pay" payments.create(body);
    Safe  "GET /subscriptions/{subscription_id}/payments" payments.list(subscription_id);
    Safe  "GET /subscriptions/{subscription_id}/payments/{payment_id}" payments.get(subscription_id, payment_id);
    Never "POST /subscriptions/{subscription_id}/payments/{payment_id}/manage" payments.manage(subscription_id, payment_id, body);
    Keyed "POST /subscriptions/pay/documents/{payment_id}" payments.upload_document(payment_id, body);
    Keyed "POST /subscriptions/{subscription_id}/refunds" refunds.create(subscription_id, body);
    Safe  "GET /subscriptions/{subscription_id}/refunds/{refund_id}" refunds.get(subscription_id, refund_id);
    Safe  "POST /subscriptions/eligibility/payment_methods" eligibility.payment_methods(body);
    Never "POST /simulate" simulations.create(body);
    Safe  "GET /simulate/{simulation_id}" simulations.get(simulation_id);
    Keyed "POST /orders" orders.create(body);
    Safe  "GET /orders/{order_id}" orders.get(order_id);
    Keyed "PATCH /orders/{order_id}" orders.terminate(order_id, body);
    Keyed "POST /orders/{order_id}/authorization" orders.authorize(order_id, body);
    Safe  "GET /orders/{order_id}/payments" order_payments.list(order_id);
    Safe  "GET /orders/{order_id}/payments/{cf_payment_id}" order_payments.get(order_id, cf_payment_id);
    Keyed "POST /orders/{order_id}/refunds" order_refunds.create(order_id, body);
    Safe  "GET /orders/{order_id}/refunds" order_refunds.list(order_id);
    Safe  "GET /orders/{order_id}/refunds/{refund_id}" order_refunds.get(order_id, refund_id);
    Keyed "POST /links" payment_links.create(body);
    Safe  "GET /links/{link_id}" payment_links.get(link_id);
    Keyed "POST /links/{link_id}/cancel" payment_links.cancel(link_id);
    Safe  "GET /links/{link_id}/orders" payment_links.list_orders(link_id) [status];
    Safe  "GET /disputes/{dispute_id}" disputes.get(dispute_id);
    Safe  "GET /orders/{order_id}/disputes" disputes.list_by_order(order_id);
    Safe  "GET /payments/{cf_payment_id}/disputes" disputes.list_by_payment(cf_payment_id);
    Keyed "PUT /disputes/{dispute_id}/accept" disputes.accept(dispute_id);
    Keyed "POST /disputes/{dispute_id}/documents" disputes.upload_evidence(dispute_id, body);
    Safe  "GET /orders/{order_id}/settlements" settlements.get_by_order(order_id);
    Safe  "POST /settlements" settlements.list(body);
    Safe  "POST /settlement/recon" reconciliation.list_settled(body);
    Safe  "POST /recon" reconciliation.list(body);
    Never "POST /subscriptions/pay/controlled/notify-mandate" controlled_notifications.create(body);
    Safe  "GET /subscriptions/payments/{payment_id}/controlled/notifications" controlled_notifications.list(payment_id);
    Safe  "GET /subscriptions/payments/{payment_id}/controlled/notifications/{notification_id}" controlled_notifications.get(payment_id, notification_id);
    Never "POST /subscriptions/pay/controlled/execute-mandate" controlled_executions.create(body);
    Safe  "GET /subscriptions/payments/{payment_id}/controlled/executions" controlled_executions.list(payment_id);
    Safe  "GET /subscriptions/payments/{payment_id}/controlled/executions/{execution_id}" controlled_executions.get(payment_id, execution_id);
    Keyed "POST /subscriptions/charge/{payment_id}/transaction-return-summary/generate" payments.generate_return_summary(payment_id);
};

const PINELABS: &[Operation] = operations! { Pinelabs, pinelabs:
    Safe  "POST /api/auth/v1/token" auth.token(body);
    Never "POST /api/v1/customer" customers.create(body);
    Safe  "GET /api/v1/customer/{customer_id}" customers.get(customer_id);
    Safe  "GET /api/v1/customer" customers.find(country_code, mobile_number, merchant_customer_reference);
    Never "PATCH /api/v1/customer/{customer_id}" customers.update(customer_id, body);
    Safe  "POST /ps/api/v1/public/plans" plans.create(body);
    Safe  "GET /ps/api/v1/public/plans" plans.list() [plan_id: String, start_date, end_date, amount, amount_range, frequency, page, size, sort: String];
    Safe  "GET /ps/api/v1/public/plans/{plan_id}" plans.get(plan_id);
    Safe  "GET /ps/api/v1/public/plans/reference/{reference}" plans.get_by_reference(reference);
    Never "PATCH /ps/api/v1/public/plans/{plan_id}" plans.update(plan_id, body);
    Never "DELETE /ps/api/v1/public/plans/{plan_id}" plans.delete(plan_id);
    Safe  "POST /ps/api/v1/public/subscriptions" subscriptions.create(body);
    Safe  "GET /ps/api/v1/public/subscriptions" subscriptions.list() [plan_id: String, start_date, end_date, amount, amount_range, frequency, status, page, size, sort: String];
    Safe  "GET /ps/api/v1/public/subscriptions/{subscription_id}" subscriptions.get(subscription_id);
    Safe  "GET /ps/api/v1/public/subscriptions/reference/{reference}" subscriptions.get_by_reference(reference);
    Never "PATCH /ps/api/v1/public/subscriptions/{subscription_id}" subscriptions.update(subscription_id, body);
    Never "POST /ps/api/v1/public/subscriptions/{subscription_id}/pause" subscriptions.pause(subscription_id);
    Never "POST /ps/api/v1/public/subscriptions/{subscription_id}/resume" subscriptions.resume(subscription_id);
    Never "POST /ps/api/v1/public/subscriptions/{subscription_id}/cancel" subscriptions.cancel(subscription_id);
    Never "POST /ps/api/v1/public/subscriptions/{subscription_id}/presentations" presentations.create(subscription_id, body);
    Safe  "GET /ps/api/v1/public/subscriptions/{subscription_id}/presentations" presentations.list(subscription_id) [page, size, sort: String];
    Safe  "GET /ps/api/v1/public/presentations/{presentation_id}" presentations.get(presentation_id);
    Safe  "GET /ps/api/v1/public/presentations/reference/{reference}" presentations.get_by_reference(reference);
    Never "DELETE /ps/api/v1/public/presentations/{presentation_id}" presentations.delete(presentation_id);
    Safe  "POST /ps/api/v1/public/subscriptions/notify" presentations.notify(body);
    Never "POST /ps/api/v1/public/subscriptions/execute" presentations.execute(body);
    Never "POST /ps/api/v1/mandate/merchant-retry" presentations.retry(body);
    Never "POST /api/pay/v1/orders/{order_id}/payments" mandates.create(order_id, body);
    Safe  "POST /api/pay/v1/orders" orders.create(body);
    Safe  "POST /api/checkout/v1/orders" orders.create_checkout(body);
    Safe  "GET /api/pay/v1/orders/{order_id}" orders.get(order_id);
    Safe  "GET /api/pay/v1/orders/reference/{reference}" orders.get_by_reference(reference);
    Never "PUT /api/pay/v1/orders/{order_id}/capture" orders.capture(order_id, body);
    Never "PUT /api/pay/v1/orders/{order_id}/cancel" orders.cancel(order_id);
    Safe  "POST /api/pay/v1/refunds/{order_id}" refunds.create(order_id, body);
    Safe  "POST /api/pay/v1/paymentlink" payment_links.create(body);
    Safe  "GET /api/pay/v1/paymentlink/{payment_link_id}" payment_links.get(payment_link_id);
    Safe  "GET /api/pay/v1/paymentlink/ref/{reference}" payment_links.get_by_reference(reference);
    Never "PUT /api/pay/v1/paymentlink/{payment_link_id}/cancel" payment_links.cancel(payment_link_id);
    Never "PATCH /api/pay/v1/paymentlink/{payment_link_id}/notify" payment_links.resend(payment_link_id);
    Safe  "GET /api/settlements/v1/list" settlements.list(start_date, end_date) [page, per_page];
    Safe  "GET /api/settlements/v1/detail/{utr}" settlements.get_by_utr(utr) [page, per_page];
};

const RAZORPAY: &[Operation] = operations! { Razorpay, razorpay:
    Never "POST /plans" plans.create(body);
    Safe  "GET /plans" plans.list() [from, to, count, skip];
    Safe  "GET /plans/{id}" plans.get(id);
    Never "POST /subscriptions" subscriptions.create(body);
    Safe  "GET /subscriptions" subscriptions.list() [from, to, count, skip, plan_id: String];
    Safe  "GET /subscriptions/{id}" subscriptions.get(id);
    Never "PATCH /subscriptions/{id}" subscriptions.update(id, body);
    Never "POST /subscriptions/{id}/cancel" subscriptions.cancel(id) [body];
    Never "POST /subscriptions/{id}/pause" subscriptions.pause(id) [body];
    Never "POST /subscriptions/{id}/resume" subscriptions.resume(id) [body];
    Safe  "GET /subscriptions/{id}/retrieve_scheduled_changes" subscriptions.pending_update(id);
    Never "POST /subscriptions/{id}/cancel_scheduled_changes" subscriptions.cancel_update(id);
    Never "DELETE /subscriptions/{id}/{offer_id}" subscriptions.delete_offer(id, offer_id);
    Safe  "GET /invoices" invoices.list() [subscription_id: String, from, to, count, skip, invoice_type: String, payment_id: String, receipt: String, customer_id: String];
    Never "POST /subscriptions/{id}/addons" addons.create(id, body);
    Safe  "GET /addons" addons.list() [from, to, count, skip];
    Safe  "GET /addons/{id}" addons.get(id);
    Never "DELETE /addons/{id}" addons.delete(id);
    Never "POST /customers" customers.create(body);
    Safe  "GET /customers" customers.list() [count, skip];
    Safe  "GET /customers/{id}" customers.get(id);
    Safe  "PUT /customers/{id}" customers.update(id, body);
    Safe  "GET /payments/{id}" payments.get(id) [expand: Vec<_>];
    Safe  "GET /payments" payments.list() [from, to, count, skip, expand: Vec<_>];
    Never "POST /payments/{id}/capture" payments.capture(id, body);
    Safe  "PATCH /payments/{id}" payments.update(id, body);
    Safe  "GET /payments/{id}/card" payments.card(id);
    Safe  "GET /payments/{id}/refunds" payments.refunds(id) [from, to, count, skip];
    Safe  "GET /payments/{id}/refunds/{refund_id}" payments.get_refund(id, refund_id);
    Never "POST /payments/create/recurring" payments.create_recurring(body);
    Keyed "POST /payments/{id}/refund" refunds.create(id, body);
    Safe  "GET /refunds/{id}" refunds.get(id);
    Safe  "GET /refunds" refunds.list() [from, to, count, skip];
    Safe  "PATCH /refunds/{id}" refunds.update(id, body);
    Never "POST /orders" orders.create(body);
    Safe  "GET /orders/{id}" orders.get(id);
    Safe  "GET /orders" orders.list() [from, to, count, skip, receipt: String, authorized, expand: Vec<_>];
    Safe  "GET /orders/{id}/payments" orders.payments(id);
    Safe  "PATCH /orders/{id}" orders.update(id, body);
    Safe  "GET /invoices/{id}" invoices.get(id);
    Never "POST /invoices" invoices.create(body);
    Never "POST /invoices/{id}/issue" invoices.issue(id);
    Never "POST /invoices/{id}/cancel" invoices.cancel(id);
    Never "POST /invoices/{id}/notify_by/{medium}" invoices.notify(id, medium: _);
    Never "POST /subscription_registration/auth_links" registration_links.create(body);
    Safe  "GET /customers/{customer_id}/tokens" tokens.list(customer_id);
    Safe  "GET /customers/{customer_id}/tokens/{id}" tokens.get(customer_id, id);
    Never "DELETE /customers/{customer_id}/tokens/{id}" tokens.delete(customer_id, id);
    Never "PUT /customers/{customer_id}/tokens/{id}/cancel" tokens.cancel(customer_id, id);
    Never "POST /payment_links" payment_links.create(body);
    Safe  "GET /payment_links/{id}" payment_links.get(id);
    Safe  "GET /payment_links" payment_links.list() [from, to, count, skip, payment_id: String, reference_id: String];
    Never "PATCH /payment_links/{id}" payment_links.update(id, body);
    Never "POST /payment_links/{id}/cancel" payment_links.cancel(id);
    Never "POST /payment_links/{id}/notify_by/{medium}" payment_links.notify(id, medium: _);
    Safe  "GET /disputes" disputes.list() [count, skip];
    Safe  "GET /disputes/{id}" disputes.get(id) [expand: Vec<_>];
    Never "POST /disputes/{id}/accept" disputes.accept(id);
    Never "PATCH /disputes/{id}/contest" disputes.contest(id, body);
    Never "POST /documents" documents.create(body);
    Safe  "GET /documents/{id}" documents.get(id);
    Safe  "GET /settlements" settlements.list() [from, to, count, skip];
    Safe  "GET /settlements/{id}" settlements.get(id);
    Safe  "GET /settlements/recon/combined" settlements.recon(year: _, month: _) [day, count, skip];
};

const PABBLY: &[Operation] = operations! { Pabbly, pabbly:
    Never "POST /product/create" products.create(body);
    Safe  "GET /products" products.list() [page, limit];
    Safe  "GET /product/{product_id}" products.get(product_id);
    Never "POST /plan/create" plans.create(body);
    Safe  "GET /plans" plans.list() [page, limit, product_id: String];
    Safe  "GET /plans/{product_id}" plans.list_by_product(product_id) [page, limit];
    Safe  "GET /plan/{plan_id}" plans.get(plan_id);
    Never "PUT /plan/update/{plan_id}" plans.update(plan_id, body);
    Never "DELETE /plans/{plan_id}" plans.delete(plan_id);
    Never "POST /customer" customers.create(body);
    Safe  "GET /customers" customers.list() [page, limit];
    Safe  "GET /customer/{customer_id}" customers.get(customer_id);
    Safe  "GET /customer/" customers.get_by_email(email);
    Never "PUT /customer/{customer_id}" customers.update(customer_id, body);
    Safe  "GET /customer/purchase-info/{customer_id}" customers.purchase_info(customer_id, currency_code);
    Never "POST /subscription" subscriptions.create_with_customer(body);
    Never "POST /subscription/{customer_id}" subscriptions.create(customer_id, body);
    Safe  "GET /subscriptions" subscriptions.list() [page, limit, email: String, product_id: String, plan_id: String, status, billing_cycle, billing_period];
    Safe  "GET /subscriptions/{customer_id}" subscriptions.list_by_customer(customer_id) [page, limit, product_id: String, plan_id: String, status, billing_cycle, billing_period];
    Safe  "GET /subscription/{subscription_id}" subscriptions.get(subscription_id);
    Never "POST /subscription/{subscription_id}/cancel" subscriptions.cancel(subscription_id, body);
    Never "PUT /subscription/{subscription_id}/upgrade-downgrade" subscriptions.change_plan(subscription_id, body);
    Never "PUT /subscription/change-billing/{subscription_id}" subscriptions.change_billing_date(subscription_id, body);
    Safe  "GET /scheduledchanges/{subscription_id}" subscriptions.scheduled_change(subscription_id);
    Never "POST /subscription/activatetrial/{subscription_id}" subscriptions.activate_trial(subscription_id);
    Safe  "GET /invoices" invoices.list() [page, limit, product_id: String, start_date, end_date, query_filter: String];
    Safe  "GET /invoices/{customer_id}" invoices.list_by_customer(customer_id);
    Safe  "GET /invoice/{invoice_id}" invoices.get(invoice_id);
    Never "POST /invoice/recordpayment/{invoice_id}" invoices.record_payment(invoice_id, body);
    Never "POST /invoice/failedpayment/{invoice_id}" invoices.record_failure(invoice_id, body);
    Never "POST /invoices/create-metered/{subscription_id}" invoices.create_metered(subscription_id, body);
    Safe  "GET /invoices/transactions/{invoice_id}" invoices.transactions(invoice_id) [page, limit];
    Safe  "GET /transactions/{customer_id}" transactions.list_by_customer(customer_id) [page, limit];
    Never "POST /transaction/refund/{payment_id}" transactions.refund(payment_id, body);
    Safe  "GET /refund/{customer_id}" refunds.list(customer_id) [page, limit, invoice_id: String, subscription_id: String, product_id: String, plan_id: String, status];
    Never "POST /coupon/{product_id}" coupons.create(product_id, body);
    Safe  "GET /coupon/{product_id}" coupons.list(product_id) [page, limit];
    Never "POST /addon/{product_id}" addons.create(product_id, body);
    Safe  "GET /addons/{product_id}" addons.list(product_id) [page, limit];
    Safe  "GET /checkoutpage/{product_id}" checkout.pages(product_id);
    Safe  "GET /hostedpage" checkout.hosted_page(hostedpage);
    Safe  "POST /verifyhosted" checkout.verify(body);
    Never "POST /portal_sessions/" portal.create(body);
    Safe  "GET /paymentmethods/{customer_id}" payment_methods.list(customer_id) [page, limit];
    Safe  "GET /paymentgateways" gateways.list();
};
