//! Which generated type each passage of the notes on a provider describes.

use crate::support::Provider;

/// A passage of the notes starts at a line with this prefix and ends where the next one starts.
/// Then come the types that it describes, if any, and its words that are no wire names in them.
pub type Passage = (&'static str, &'static str, &'static str);

/// Each file of notes, with its passages.
pub const NOTES: &[(Provider, &str, &[Passage])] = &[
    (Provider::Cashfree, "facts.md", CASHFREE),
    (Provider::Cashfree, "payments.md", CASHFREE_PAYMENTS),
    (Provider::Pabbly, "facts.md", PABBLY),
    (Provider::Pinelabs, "facts.md", PINELABS),
    (Provider::Pinelabs, "payments.md", PINELABS_PAYMENTS),
    (Provider::Razorpay, "facts.md", RAZORPAY),
    (Provider::Razorpay, "payments.md", RAZORPAY_PAYMENTS),
];

#[rustfmt::skip]
const CASHFREE: &[Passage] = &[
    ("Flat object", "ApiError", ""),
    ("| Status |", "", ""),
    ("| CreatePlan", "CreatePlanRequest", ""),
    // The name that an inline plan does not use, and a key among free tags.
    ("| CreateSubscription", "CreateSubscriptionRequest", "plan_recurring_amount psp_note"),
    ("| Customer", "SubscriptionCustomerDetails", ""),
    ("| ManageSubscription", "ManageSubscriptionRequest", ""),
    ("| CreatePayment", "CreateSubscriptionPaymentRequest", ""),
    ("| ManagePayment", "ManageSubscriptionPaymentRequest", ""),
    // A type's name.
    ("| CreateRefund", "CreateSubscriptionRefundRequest", "number"),
    ("| Upload", "UploadPnachImageRequest", ""),
    ("| Eligibility", "SubscriptionEligibilityRequest", ""),
    ("| Simulate", "SimulateRequest", ""),
    ("UPI `collect`", "", ""),
    ("| Plan", "PlanEntity", ""),
    ("| Subscription", "SubscriptionEntity", ""),
    ("| Authorization", "AuthorizationDetails", ""),
    ("| Method", "PaymentInstrument", ""),
    ("| PaymentStarted", "CreateSubscriptionPaymentResponse", ""),
    ("| Payment", "SubscriptionPaymentEntity", ""),
    ("| Refund", "SubscriptionPaymentRefundEntity", ""),
    ("| UploadResult", "UploadPnachImageResponse", ""),
    ("| EligibleMethod", "EligibilityMethodItem", ""),
    ("| Bank", "SubscriptionBankDetails", ""),
    ("| Simulation", "SimulationResponse", ""),
    ("| Open set", "SubscriptionEntity SubscriptionPaymentEntity AuthorizationDetails SubscriptionPaymentRefundEntity PlanEntity", ""),
    ("### Operations missing", "", ""),
    ("| `SUBSCRIPTION_STATUS", "SubscriptionEvent", ""),
    ("| `SUBSCRIPTION_AUTH", "PaymentEvent", ""),
    ("| `SUBSCRIPTION_REFUND", "RefundEvent", ""),
    ("| `SUBSCRIPTION_CARD", "CardExpiryEvent AuthorizationDetails SubscriptionEventData", ""),
    ("| `SUBSCRIPTION_CONTROLLED_N", "NotificationEvent", ""),
    // Parts of names.
    ("| `SUBSCRIPTION_CONTROLLED_E", "ExecutionEvent", "execution notification"),
    ("Other payload", "", ""),
];

#[rustfmt::skip]
const CASHFREE_PAYMENTS: &[Passage] = &[
    ("| notify request", "CreateNotificationRequest", ""),
    ("| execute request", "CreateExecutionRequest", ""),
    // Parts of names.
    ("| either reply", "NotificationEventData", "execution notification"),
    ("| get, list", "", ""),
    ("| `order_status`", "OrderEntity", ""),
    ("| `payment_group`", "PaymentEntity", ""),
    ("| `link_status`", "LinkEntity", ""),
    // The parameter's name.
    ("| `status` query", "LinkOrderFilter", "status"),
    ("| `event_type`", "ReconEntry", ""),
    ("| `settlement_type`", "", ""),
    // A schema's name, and a key among free tags.
    ("| `PAYMENT_SUCCESS_WEBHOOK`", "OrderPaymentEvent PaymentEntity", "PaymentWebhook cf_link_id"),
    // A value of a text field, and part of a name.
    ("| `REFUND_STATUS_WEBHOOK`", "OrderRefundEvent", "Refund cf_"),
    ("| `AUTO_REFUND_STATUS_WEBHOOK`", "AutoRefundEvent", ""),
    ("| `DISPUTE_CREATED`", "DisputeEvent", ""),
    ("| `SETTLEMENT_INITIATED`", "SettlementEvent", ""),
    ("| `PAYMENT_LINK_EVENT`", "LinkEvent", ""),
    ("## The POST", "", ""),
    // A filter of a later API version.
    ("| settlements.list, **breaking", "ListedSettlement", "settlement_status"),
    ("| settlements.get_by_order, **breaking", "", ""),
];

#[rustfmt::skip]
const PINELABS: &[Passage] = &[
    ("POST `/api/auth", "GenerateTokenRequest AccessToken", ""),
    ("{`code`", "ApiError", ""),
    ("| Status |", "", ""),
    ("Response: {`links`", "PlanPage SubscriptionPage PresentationPage", ""),
    ("The documented", "", ""),
    ("| CreateCustomer", "CreateCustomerRequest", ""),
    // Said to be absent.
    ("| UpdateCustomer", "UpdateCustomerRequest", "gstin merchant_metadata"),
    ("| Address", "Address", ""),
    ("| CreatePlan", "CreatePlanRequest", ""),
    ("| UpdatePlan", "UpdatePlanRequest", ""),
    ("| CreateSubscription", "CreateSubscriptionRequest", ""),
    ("| UpdateSubscription", "UpdateSubscriptionRequest", ""),
    ("| CreatePresentation", "CreatePresentationRequest", ""),
    ("| Notify", "NotifyRequest", ""),
    ("| Execute", "ExecuteRequest", ""),
    ("| Retry", "RetryRequest", ""),
    ("| Mandate", "CreateMandateRequest", ""),
    ("| Customer", "Customer", ""),
    ("| Plan", "Plan", ""),
    ("| Subscription", "Subscription", ""),
    ("| NewSubscription", "NewSubscription", ""),
    ("| Debit", "Debit", ""),
    ("| Notice", "Notice", ""),
    ("| Presentation", "Presentation", ""),
    ("| Order", "Order", ""),
    ("| Customer `status`", "Customer", ""),
    ("| Plan `status`", "Plan", ""),
    ("| Subscription `status`", "Subscription", ""),
    ("| Debit and", "Presentation", ""),
    ("| Notice `status`", "Notice", ""),
    ("## Webhooks", "", ""),
    ("| `SUBSCRIPTION_ACTIVATED", "SubscriptionEvent", ""),
    // Said to be absent.
    ("| `CUSTOMER_ACTIVATED", "CustomerEvent", "event_id"),
    // Said to be absent, or the path to the object.
    ("`data.subscription` is", "WebhookSubscription", "allowed_payment_methods data is_tpv_enabled order_id subscription"),
    ("**Browser return", "", ""),
];

#[rustfmt::skip]
const PINELABS_PAYMENTS: &[Passage] = &[
    ("| CreateOrder", "CreateOrderRequest", ""),
    ("| CreateCheckout", "CreateCheckoutRequest", ""),
    ("| Capture", "CaptureRequest", ""),
    ("| CreateRefund", "CreateRefundRequest", ""),
    ("| CreateLink", "CreatePaymentLinkRequest Buyer", ""),
    ("| Buyer", "Buyer", ""),
    ("| CartItem", "CartItem", ""),
    ("| Split", "Split", ""),
    ("### Responses", "", ""),
    ("| Order |", "PaymentOrder", ""),
    // The field that holds it.
    ("| Payment |", "Payment", "refunds"),
    ("| Option", "Instrument", ""),
    ("| Checkout", "Checkout", ""),
    ("| Link |", "PaymentLink", ""),
    ("| SettlementList", "SettlementPage", ""),
    // Here and below: values of text fields, or another type's field.
    ("| Settlement |", "Settlement", "PG"),
    ("| SettlementDetail", "SettlementDetail", ""),
    ("| Settled", "SettledTransaction", "Success id"),
    ("| Open set", "PaymentOrder Payment Instrument PaymentLink", "USER_AUTHENTICATION_FAILED"),
    ("## Webhooks", "", ""),
];

#[rustfmt::skip]
const RAZORPAY: &[Passage] = &[
    // Known only from error texts.
    ("### plans.create", "CreatePlanRequest", "item_id unit_amount"),
    // Said not to be an input.
    ("### subscriptions.create", "CreateSubscriptionRequest", "customer_id"),
    // Said to be refused.
    ("### subscriptions.update", "UpdateSubscriptionRequest", "total_count"),
    ("### customers.create", "CreateCustomerRequest", ""),
    // Here and below: values of the text fields `entity` and `pause_initiated_by`.
    ("**Plan", "Plan", "plan"),
    ("**Item", "Item", ""),
    ("**Subscription", "Subscription", "self subscription"),
    ("**Addon", "Addon", "addon"),
    ("**Customer", "Customer", "customer"),
    ("**Invoice", "Invoice", ""),
    ("**Address", "Address", ""),
    ("**Payment", "Payment", "payment"),
    ("## Lifecycle", "", ""),
    ("Body: `{", "ErrorResponse", ""),
    ("| Situation", "", ""),
    ("Body: `entity`", "SubscriptionEvent", ""),
    ("| Event", "", ""),
];

#[rustfmt::skip]
const RAZORPAY_PAYMENTS: &[Passage] = &[
    ("### refunds.create", "CreateRefundRequest", ""),
    ("| header", "", ""),
    ("### orders.create", "CreateOrderRequest", ""),
    // The fields that hold them.
    ("**Mandate terms", "MandateTerms RegistrationTerms", "subscription_registration token"),
    // Part of an id.
    ("| payments.create_recurring", "CreateRecurringPaymentRequest", "token_"),
    ("| registration_links.create", "CreateRegistrationLinkRequest", ""),
    ("| invoices.create", "CreateInvoiceRequest", ""),
    ("| payment_links.create", "CreatePaymentLinkRequest", ""),
    // Said to be absent.
    ("| disputes.contest", "ContestDisputeRequest", "evidence"),
    ("Token flow", "", ""),
    // Values of text fields, and keys of the map `acquirer_data`.
    ("**Payment**", "Payment", "Razorpay arn auth_code authentication_reference_number bank_account_invalid bank_technical_error bank_transaction_id debit_instrument_blocked full insufficient_funds invalid_token mandate_cancelled mandate_creation mandate_expired mandate_paused partial payment_authentication payment_authorization payment_capture payment_failed payment_initiation payment_response platform rrn transaction_id upi_dummy_payment upi_transaction_id"),
    ("**Card", "Card", ""),
    // Here and below: values of text fields, or said to be absent.
    ("**Refund", "Refund", "refund"),
    ("**Order", "Order", "order"),
    ("**Token", "Token", "active"),
    ("**Invoice", "Invoice", "link"),
    ("**PaymentLink", "PaymentLink", "entity in_progress"),
    ("**Dispute", "Dispute", "dispute"),
    ("**Document", "Document", "document"),
    ("**Settlement", "Settlement", "settlement"),
    ("**ReconItem", "ReconItem", "default entity id"),
    ("## Retrying", "", ""),
    // Here and below: parts of events' names.
    ("| `order.notification", "NotificationEvent", "order"),
    ("| `refund.created", "", ""),
    ("| `payment.downtime", "DowntimeEvent", "downtime payment"),
    ("Other `token", "", ""),
];

#[rustfmt::skip]
const PABBLY: &[Passage] = &[
    ("### plans.create", "CreatePlanRequest", ""),
    ("- **plans.update", "UpdatePlanRequest", ""),
    ("- **customers.update", "UpdateCustomerRequest", ""),
    // The name that this body does not use.
    ("- **subscriptions.create_with", "CreateSubscriptionWithCustomerRequest", "email_id"),
    ("- **subscriptions.create", "CreateSubscriptionRequest", ""),
    ("- **subscriptions.change_plan", "ChangePlanRequest", ""),
    ("- **coupons.create", "CreateCouponRequest", ""),
    ("- **addons.create", "CreateAddonRequest", ""),
    ("## Objects", "", ""),
    ("| Product", "Product", ""),
    ("| Plan", "Plan", ""),
    ("| Customer", "Customer", ""),
    ("| Subscription", "Subscription", ""),
    ("| Invoice", "Invoice", ""),
    // Values of a text field.
    ("| Transaction", "Transaction", "Payment Refund"),
    ("| Coupon", "Coupon", ""),
    ("| Addon", "Addon", ""),
    ("| PaymentMethod", "PaymentMethod", ""),
    ("| Gateway", "Gateway", ""),
    // A value of a text field.
    ("| PortalAccess", "PortalAccess", "created"),
    // Said to be absent.
    ("| Bundle", "Bundle", "id"),
    // Parts of names.
    ("| PurchaseInfo", "PurchaseInfo", "cancelled failed live onetime pending reccuring total total_addon"),
    ("Statuses;", "Subscription Invoice Transaction", ""),
    // Part of a time.
    ("JSON POST", "SubscriptionEvent", "Z"),
    ("**No signature", "", ""),
];
