//! Signature vectors: one that Pine Labs publishes, and others computed with another HMAC library.

use std::time::Duration;

use billing_clients::jiff::Timestamp;
use billing_clients::{SignatureError, SigningKey, WebhookError, cashfree, pinelabs, razorpay};

use crate::support::delivery::{headers, key};
use crate::support::{Provider, rupees};

#[derive(Clone)]
struct Vector {
    provider: Provider,
    secret: &'static str,
    /// The signature comes first.
    headers: &'static [(&'static str, &'static str)],
    body: &'static str,
    /// In Unix seconds.
    signed_at: i64,
}

const CASHFREE: Vector = Vector {
    provider: Provider::Cashfree,
    secret: "example-secret",
    headers: &[
        (
            "x-webhook-signature",
            "he9R8H3ASy1/MLGBAzWFhwcrSH7PMJUPlha2nqOkoXU=",
        ),
        ("x-webhook-timestamp", "1754542485000"),
    ],
    body: r#"{"data":{"payment_amount":399.00},"event_time":"2025-08-07T10:24:45+05:30","type":"SUBSCRIPTION_PAYMENT_SUCCESS"}"#,
    signed_at: 1_754_542_485,
};

const PINELABS_PUBLISHED: Vector = Vector {
    provider: Provider::Pinelabs,
    secret: "abc1234",
    headers: &[
        (
            "webhook-signature",
            "v1,Ns46HrH+Nfu9dZtBUVvSLyrOD5JH0SAGlNo3M5yobfQ=",
        ),
        ("webhook-id", "msg_2nEfCaUDn9fynC9Kz2upo1QSydl"),
        ("webhook-timestamp", "1728543028"),
    ],
    body: r#"{"payload":"payload"}"#,
    signed_at: 1_728_543_028,
};

const PINELABS: Vector = Vector {
    provider: Provider::Pinelabs,
    secret: "example-secret",
    headers: &[
        (
            "webhook-signature",
            "v1,A7mgTijgjOYlADUCxpMIW2CyTljoBf15+qq1yY+PHEE=",
        ),
        ("webhook-id", "msg_example"),
        ("webhook-timestamp", "1754542485"),
    ],
    body: r#"{"event_type":"SUBSCRIPTION_CHARGED","data":{}}"#,
    signed_at: 1_754_542_485,
};

const RAZORPAY: Vector = Vector {
    provider: Provider::Razorpay,
    secret: "test_webhook_secret",
    headers: &[(
        "x-razorpay-signature",
        "217ef582b8da08f7f123abc29d5172274156ad0cd3c7a13e4a01d716cb46b279",
    )],
    body: r#"{"entity":"event","event":"subscription.charged","contains":["subscription"],"created_at":1700000000}"#,
    signed_at: 1_700_000_000,
};

const RAZORPAY_UNICODE: Vector = Vector {
    headers: &[(
        "x-razorpay-signature",
        "76824d701b78ab4b5d8bc114caa99ba2e4eeb16b80efa5f5ea1ef89c4de06199",
    )],
    body: r#"{"notes":{"k":"₹ decaf…"}}"#,
    ..RAZORPAY
};

const VECTORS: [Vector; 5] = [
    CASHFREE,
    PINELABS_PUBLISHED,
    PINELABS,
    RAZORPAY,
    RAZORPAY_UNICODE,
];
const MISMATCH: Result<(), SignatureError> = Err(SignatureError::Mismatch);
const STALE: Result<(), SignatureError> = Err(SignatureError::Stale);

/// A vector on its way to the verifier, for a test to alter.
struct Attempt {
    provider: Provider,
    keys: Vec<SigningKey>,
    headers: Vec<(&'static str, String)>,
    body: Vec<u8>,
    now: i64,
    tolerance: Option<Duration>,
}

impl Vector {
    /// The verdict on the signature alone, as not every vector's body is a whole event.
    fn verify(&self, alter: impl FnOnce(&mut Attempt)) -> Result<(), SignatureError> {
        let mut attempt = Attempt {
            provider: self.provider,
            keys: vec![key(self.secret)],
            headers: self
                .headers
                .iter()
                .map(|&(name, value)| (name, value.into()))
                .collect(),
            body: self.body.into(),
            now: self.signed_at,
            tolerance: None,
        };
        alter(&mut attempt);
        match attempt.verify() {
            Err(WebhookError::Signature(error)) => Err(error),
            _ => Ok(()),
        }
    }
}

impl Attempt {
    fn verify(mut self) -> Result<(), WebhookError> {
        let pairs: Vec<_> = self
            .headers
            .iter()
            .map(|(name, value)| (*name, value.as_str()))
            .collect();
        let now = Timestamp::from_second(self.now).unwrap();
        macro_rules! with {
            ($module:ident) => {{
                let first = $module::webhooks::Verifier::new(self.keys.remove(0));
                let mut verifier = self
                    .keys
                    .into_iter()
                    .fold(first, |verifier, key| verifier.or_key(key));
                if self.tolerance.is_some() {
                    verifier = verifier.tolerance(self.tolerance);
                }
                verifier
                    .verify_at(&headers(&pairs), &self.body, now)
                    .map(drop)
            }};
        }
        match self.provider {
            Provider::Cashfree => with!(cashfree),
            Provider::Pinelabs => with!(pinelabs),
            Provider::Razorpay => with!(razorpay),
            Provider::Pabbly => unreachable!("Pabbly signs nothing"),
        }
    }
}

/// Changes a character to another that every encoding here allows.
fn change_at(text: &mut String, index: usize) {
    let other = if &text[index..=index] == "1" {
        "2"
    } else {
        "1"
    };
    text.replace_range(index..=index, other);
}

#[test]
fn every_vector_passes() {
    for vector in VECTORS {
        assert_eq!(vector.verify(|_| {}), Ok(()), "{}", vector.body);
    }
}

#[test]
fn any_changed_byte_of_the_body_fails() {
    for vector in VECTORS {
        for index in 0..vector.body.len() {
            assert_eq!(vector.verify(|attempt| attempt.body[index] ^= 1), MISMATCH);
        }
        assert_eq!(vector.verify(|attempt| attempt.body.push(b'\n')), MISMATCH);
    }
}

#[test]
fn a_changed_signature_id_or_timestamp_fails() {
    for vector in VECTORS {
        for index in 0..vector.headers.len() {
            let result = vector.verify(|attempt| change_at(&mut attempt.headers[index].1, 8));
            assert_eq!(result, MISMATCH, "{}", vector.headers[index].0);
        }
    }
}

#[test]
fn a_wrong_secret_fails() {
    for vector in VECTORS {
        assert_eq!(
            vector.verify(|attempt| attempt.keys = vec![key("wrong")]),
            MISMATCH
        );
    }
}

#[test]
fn each_missing_header_fails_by_name() {
    for vector in VECTORS {
        for (index, (name, _)) in vector.headers.iter().enumerate() {
            let result = vector.verify(|attempt| drop(attempt.headers.remove(index)));
            let Err(SignatureError::Missing(missing)) = result else {
                panic!("without {name}: {result:?}");
            };
            assert!(missing.eq_ignore_ascii_case(name), "{missing}");
        }
    }
}

#[test]
fn during_rotation_either_key_passes_and_no_other() {
    for vector in VECTORS {
        assert_eq!(
            vector.verify(|attempt| attempt.keys.insert(0, key("new"))),
            Ok(())
        );
        assert_eq!(
            vector.verify(|attempt| attempt.keys.push(key("old"))),
            Ok(())
        );
        let neither = vec![key("new"), key("old")];
        assert_eq!(vector.verify(|attempt| attempt.keys = neither), MISMATCH);
    }
}

#[test]
fn pinelabs_allows_five_minutes_either_way() {
    for (seconds, expected) in [(300, Ok(())), (-300, Ok(())), (301, STALE), (-301, STALE)] {
        assert_eq!(PINELABS.verify(|attempt| attempt.now += seconds), expected);
    }
}

#[test]
fn cashfree_limits_age_only_when_asked_and_counts_in_milliseconds() {
    assert_eq!(CASHFREE.verify(|attempt| attempt.now += 86_400), Ok(()));
    for (seconds, expected) in [(60, Ok(())), (61, STALE)] {
        let result = CASHFREE.verify(|attempt| {
            attempt.tolerance = Some(Duration::from_secs(60));
            attempt.now += seconds;
        });
        assert_eq!(result, expected);
    }
}

#[test]
fn cashfree_signs_the_raw_bytes_and_the_amount_is_exact() {
    let respelt = CASHFREE.body.replace("399.00", "399");
    assert_eq!(
        CASHFREE.verify(|attempt| attempt.body = respelt.into()),
        MISMATCH
    );

    let verifier = cashfree::webhooks::Verifier::new(key(CASHFREE.secret));
    let event = verifier.verify(&headers(CASHFREE.headers), CASHFREE.body.as_bytes());
    let Ok(cashfree::webhooks::Event::SubscriptionPaymentSuccess(event)) = event else {
        panic!("{event:?}");
    };
    assert_eq!(event.data.payment_amount, Some(rupees("399")));
}

#[test]
fn razorpay_charge_with_no_payload_is_authentic_and_unreadable() {
    let verifier = razorpay::webhooks::Verifier::new(key(RAZORPAY.secret));
    let (headers, body) = (headers(RAZORPAY.headers), RAZORPAY.body.as_bytes());
    assert_eq!(verifier.verify_signature(&headers, body), Ok(()));
    let event = verifier.verify(&headers, body);
    assert!(
        matches!(event, Err(WebhookError::Unreadable(_))),
        "{event:?}"
    );
}

#[test]
fn pinelabs_secret_may_be_held_in_base64() {
    for (vector, secret) in [
        (PINELABS_PUBLISHED, "YWJjMTIzNA=="),
        (PINELABS, "ZXhhbXBsZS1zZWNyZXQ="),
    ] {
        let decoded = SigningKey::from_base64(secret).unwrap();
        assert_eq!(
            vector.verify(|attempt| attempt.keys = vec![decoded]),
            Ok(())
        );
        assert_eq!(
            vector.verify(|attempt| attempt.keys = vec![key(secret)]),
            MISMATCH
        );
    }
}

#[test]
fn pinelabs_signature_has_either_prefix_and_may_be_one_of_several() {
    for (prefix, expected) in [
        ("v1=", Ok(())),
        ("v1,AAAA v1,", Ok(())),
        ("v2,", MISMATCH),
        ("", MISMATCH),
    ] {
        let result = PINELABS.verify(|attempt| attempt.headers[0].1.replace_range(..3, prefix));
        assert_eq!(result, expected, "{prefix}");
    }
}

#[test]
fn razorpay_checkout_signs_the_payment_id_then_the_subscription_id() {
    const RIGHT: &str = "8710464683177ceda086e65fd985de2056b5f0139229076c44e937755d1c827a";
    const SWAPPED: &str = "17677104bfddd41218b760650b06ccfa6e6f0756e42ebf14f0d61f32ef3170a7";
    let verify = |secret, payment, signature| {
        razorpay::signatures::verify_checkout(
            &key(secret),
            payment,
            "sub_00000000000001",
            signature,
        )
    };
    assert_eq!(
        verify("test_key_secret", "pay_00000000000001", RIGHT),
        Ok(())
    );
    for refused in [
        verify("test_key_secret", "pay_00000000000001", SWAPPED),
        verify("test_key_secret", "pay_00000000000002", RIGHT),
        verify("wrong", "pay_00000000000001", RIGHT),
        verify("test_key_secret", "pay_00000000000001", ""),
    ] {
        assert_eq!(refused, Err(SignatureError::Mismatch));
    }
}

#[test]
fn pinelabs_browser_return_signs_the_sorted_fields_with_a_hex_key() {
    const SECRET: &str = "00112233445566778899aabbccddeeff";
    const SIGNATURE: &str = "860670C9992720D7C075BAA62CC7134179D1A3A3EB9C95349F72BB54747BAA50";
    let verify = |key: &SigningKey, fields: &[(&str, &str)]| {
        pinelabs::signatures::verify_browser_return(key, fields.iter().copied())
    };
    let right = SigningKey::from_hex(SECRET).unwrap();
    let (order, status) = (("order_id", "v1-example"), ("status", "AUTHORIZED"));
    let signature = ("signature", SIGNATURE);
    let lower_case = SIGNATURE.to_lowercase();

    assert_eq!(verify(&right, &[status, signature, order]), Ok(()));
    assert_eq!(
        verify(&right, &[order, status, ("signature", &lower_case)]),
        Ok(())
    );
    for refused in [
        verify(&right, &[order, ("status", "AUTHORIZEE"), signature]),
        verify(&right, &[order, status, ("error_code", "X"), signature]),
        verify(&key(SECRET), &[order, status, signature]),
    ] {
        assert_eq!(refused, Err(SignatureError::Mismatch));
    }
    assert_eq!(
        verify(&right, &[order, status]),
        Err(SignatureError::Missing("signature"))
    );
}
