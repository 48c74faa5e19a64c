//! Amounts are exact, or refused.

use billing_clients::cashfree::types::PlanEntity;
use billing_clients::rust_decimal::Decimal;
use billing_clients::{MajorUnits, MinorUnits, MoneyError};

use super::{read, refusal, written};

fn major(text: &str) -> MajorUnits {
    text.parse().unwrap()
}

#[test]
fn any_amount_of_up_to_15_digits_crosses_the_wire_exactly() {
    let mut random = fastrand::Rng::with_seed(15);
    for _ in 0..20_000 {
        let bound = 10_i64.pow(random.u32(1..=15));
        let amount = MajorUnits(Decimal::new(
            random.i64(1 - bound..bound),
            random.u32(0..=18),
        ));
        assert_eq!(major(&written(&amount)), amount);
        assert_eq!(read::<MajorUnits>(&amount.to_string()), amount);
    }
}

#[test]
fn any_amount_of_more_digits_is_stored_exactly() {
    let mut random = fastrand::Rng::with_seed(16);
    for _ in 0..2000 {
        let digits = random.i64(10_i64.pow(14)..10_i64.pow(17)) * 10 + random.i64(1..10);
        let amount = MajorUnits(Decimal::new(digits, random.u32(0..=18)));
        assert_eq!(read::<MajorUnits>(&written(&amount)), amount);
    }
}

#[test]
fn amount_with_float_noise_prints_rounded_and_can_be_stored_in_any_struct() {
    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    struct Row {
        total: MajorUnits,
    }
    let text = r#"{"total":1179.9999999999998}"#;
    let row: Row = read(text);
    assert_eq!(written(&row), text);
    assert_eq!(format!("{:.2}", row.total), "1180.00");
}

#[test]
fn precision_rounds_a_half_away_from_zero_and_pads() {
    for (amount, printed) in [
        ("0.125", "0.13"),
        ("-0.125", "-0.13"),
        ("-0.001", "0.00"),
        ("7", "7.00"),
    ] {
        assert_eq!(format!("{:.2}", major(amount)), printed);
    }
    assert_eq!(
        format!("{:+6.0}|{:06.1}", major("2.5"), major("-2.55")),
        "    +3|-002.6"
    );
    let largest = MajorUnits(Decimal::MAX);
    assert_eq!(format!("{largest:.9}"), format!("{largest}.000000000"));
}

#[test]
fn sums_and_differences_are_exact_or_none() {
    let (one, most) = (MinorUnits(1), MinorUnits(i64::MAX));
    assert_eq!(one.checked_sub(MinorUnits(3)), Some(MinorUnits(-2)));
    assert_eq!(MinorUnits::checked_sum([one; 3]), Some(MinorUnits(3)));
    assert_eq!(MinorUnits::checked_sum([most, one]), None);
    assert_eq!(MinorUnits(i64::MIN).checked_sub(one), None);

    assert_eq!(
        MajorUnits::checked_sum(["0.1", "0.2"].map(major)),
        Some(major("0.3"))
    );
    assert_eq!(
        major("19.99").checked_sub(major("20")),
        Some(major("-0.01"))
    );
    assert_eq!(major("0").checked_sub(major("0")).unwrap().to_string(), "0");
    assert_eq!(MajorUnits(Decimal::MAX).checked_add(major("1")), None);
    assert_eq!(major("1e27").checked_add(major("0.001")), None);
}

#[test]
fn endless_amount_is_an_error_and_not_a_stack_overflow() {
    let amount = "0".repeat(200_000) + "1";
    assert_eq!(amount.parse::<MajorUnits>(), Err(MoneyError::Malformed));
    let body = format!(
        r#"{{"event_type":"subscription_activate","data":{{"id":"a","amount":"{amount}"}}}}"#
    );
    let error = billing_clients::pabbly::webhooks::parse_unverified(body.as_bytes()).unwrap_err();
    assert!(error.to_string().contains("`data.amount`"), "{error}");
}

#[test]
fn amounts_are_written_plainly() {
    for (amount, sent) in [
        ("19.99", "19.99"),
        ("699", "699"),
        ("0.10", "0.1"),
        ("-5.5", "-5.5"),
        ("1.500000000000000000", "1.5"),
    ] {
        assert_eq!(written(&major(amount)), sent);
    }
    assert_eq!(
        read::<MinorUnits>("9223372036854775807"),
        MinorUnits(i64::MAX)
    );
}

#[test]
fn amount_in_a_reply_is_read_in_any_form_and_can_be_stored() {
    for (text, expected) in [
        ("399.00", "399"),
        (r#""999.98""#, "999.98"),
        ("1.999e1", "19.99"),
        ("0.30000000000000004", "0.30000000000000004"),
        (r#""12345678901234567.89""#, "12345678901234567.89"),
    ] {
        let plan: PlanEntity = read(&format!(r#"{{"plan_max_amount":{text}}}"#));
        assert_eq!(plan.plan_max_amount, Some(major(expected)));
    }
}

#[test]
fn long_number_in_a_reply_is_exact_or_an_error() {
    let text = "12345678901234567.89";
    match serde_json::from_str::<MajorUnits>(text) {
        Ok(amount) => assert_eq!(amount, major(text)),
        Err(error) => assert!(error.to_string().contains("read exactly"), "{error}"),
    }
}

#[test]
fn fraction_never_passes_for_minor_units() {
    for text in ["699.5", r#""699.5""#] {
        assert!(refusal::<MinorUnits>(text).contains("expected a 64-bit integer"));
    }
}

#[test]
fn conversions_are_exact_or_errors() {
    assert_eq!(MinorUnits(1999).to_major(2), Ok(major("19.99")));
    assert_eq!(major("19.990").to_minor(2), Ok(MinorUnits(1999)));
    assert_eq!(major("500").to_minor(0), Ok(MinorUnits(500)));
    assert_eq!(major("19.999").to_minor(2), Err(MoneyError::Fractional));
    assert_eq!(
        major("92233720368547758.08").to_minor(2),
        Err(MoneyError::OutOfRange)
    );
    assert_eq!(major("1").to_minor(u32::MAX), Err(MoneyError::OutOfRange));
    assert_eq!(MinorUnits(1).to_major(29), Err(MoneyError::OutOfRange));

    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..2000 {
        let (amount, places) = (MinorUnits(random.i64(..)), random.u32(0..=4));
        assert_eq!(
            amount.to_major(places).unwrap().to_minor(places),
            Ok(amount)
        );
    }
}

#[test]
fn text_that_is_not_an_exact_number_is_not_an_amount() {
    for text in [
        "",
        "1,000",
        "1_000",
        "₹5",
        "NaN",
        "1e99",
        "0.12345678901234567890123456789",
    ] {
        assert_eq!(
            text.parse::<MajorUnits>(),
            Err(MoneyError::Malformed),
            "{text}"
        );
    }
}
