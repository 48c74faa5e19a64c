//! Which generated type each passage of the notes on a provider describes.

/// A passage of the notes starts at a line with this prefix and ends where the next one starts.
/// Then come the types that it describes, if any, and its words that are no wire names in them.
pub type Passage = (&'static str, &'static str, &'static str);

#[rustfmt::skip]
pub const CASHFREE: &[Passage] = &[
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
pub const PINELABS: &[Passage] = &[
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
pub const RAZORPAY: &[Passage] = &[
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
    ("**Invoice", "Invoice", "invoice"),
    ("**Address", "Address", ""),
    ("**Payment", "Payment", "payment"),
    ("## Lifecycle", "", ""),
    ("Body: `{", "ErrorResponse", ""),
    ("| Situation", "", ""),
    ("Body: `entity`", "SubscriptionEvent", ""),
    ("| Event", "", ""),
];

#[rustfmt::skip]
pub const PABBLY: &[Passage] = &[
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
