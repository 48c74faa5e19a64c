//! The samples that contradict what their provider documents, and how each is checked all the same.

pub enum Quirk {
    /// The client refuses the request, naming this field. It is replayed with the check off.
    BreaksLimit(&'static str),
    /// The request lacks this required field, which is then copied from the path.
    Lacks(&'static str),
    /// The replay differs from the sample in just this way.
    Differs(&'static str),
}

pub struct Contradiction {
    pub sample: &'static str,
    pub reason: &'static str,
    pub quirk: Quirk,
}

pub const CONTRADICTIONS: &[Contradiction] = &[
    Contradiction {
        sample: "cashfree/payments.manage.retry.json",
        reason: "the schema on the same page requires the id in the body",
        quirk: Quirk::Lacks("subscription_id"),
    },
    Contradiction {
        sample: "cashfree/subscriptions.create.existing-plan.json",
        reason: "no schema has this request field, and in replies it is a time, not 1",
        quirk: Quirk::Differs("request.authorization_details.authorization_time is lost"),
    },
    Contradiction {
        sample: "pinelabs/customers.create.json",
        reason: "the reference is empty, and is documented as 1 to 50 characters",
        quirk: Quirk::BreaksLimit("merchant_customer_reference"),
    },
    Contradiction {
        sample: "pinelabs/payment_links.create.json",
        reason: "the same time is written without its last zero",
        quirk: Quirk::Differs(
            r#"request.expire_by was "2024-10-28T13:26:06.909140Z" and is "2024-10-28T13:26:06.90914Z""#,
        ),
    },
    Contradiction {
        sample: "pinelabs/plans.create.newer-page.json",
        reason: "this page shows a string, and the only real exchange has a boolean",
        quirk: Quirk::Differs(r#"request.auto_debit_ot was "false" and is false"#),
    },
    Contradiction {
        sample: "pinelabs/subscriptions.create.json",
        reason: "the IFSC has 15 characters, and is documented as 11",
        quirk: Quirk::BreaksLimit("bank_account.ifsc"),
    },
    Contradiction {
        sample: "razorpay/registration_links.create.json",
        reason: "amounts are documented as integers, and this one example quotes them",
        quirk: Quirk::Differs(r#"request.amount was "100" and is 100"#),
    },
    Contradiction {
        sample: "razorpay/registration_links.create.json",
        reason: "amounts are documented as integers, and this one example quotes them",
        quirk: Quirk::Differs(
            r#"request.subscription_registration.max_amount was "500" and is 500"#,
        ),
    },
];
