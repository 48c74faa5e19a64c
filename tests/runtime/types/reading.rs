//! Replies are read tolerantly, and never invented.

use billing_clients::cashfree::types::{PaymentMethod, PlanEntity, SubscriptionEntity};
use billing_clients::razorpay::types::{Customer, Period, Plan, PlanList};
use billing_clients::{Nullable, pabbly};

use super::{PLAN, read, refusal, written};

fn loose_plan(members: &str) -> pabbly::types::Plan {
    read(&format!(r#"{{"id":"a",{members}}}"#))
}

#[test]
fn reply_is_written_back_as_it_came() {
    assert_eq!(written(&read::<Plan>(PLAN)), PLAN);
}

#[test]
fn unknown_fields_are_ignored_and_absent_ones_are_not_invented() {
    let plan: PlanEntity = read(r#"{"new":{"a":[1.5,null]},"plan_id":"a"}"#);
    assert_eq!(written(&plan), r#"{"plan_id":"a"}"#);
}

#[test]
fn null_and_blank_are_none_but_blank_text_is_text() {
    for blank in ["null", r#""""#] {
        for field in [
            "price",
            "trial_period",
            "plan_active",
            "plan_type",
            "createdAt",
            "tiers",
            "bump_offer",
            "meta_data",
        ] {
            assert_eq!(
                written(&loose_plan(&format!(r#""{field}":{blank}"#))),
                r#"{"id":"a"}"#
            );
        }
    }
    assert_eq!(
        loose_plan(r#""plan_name":"""#).plan_name.as_deref(),
        Some("")
    );
    assert_eq!(loose_plan(r#""plan_name":null"#).plan_name, None);
}

#[test]
fn declared_word_for_nothing_is_none_but_is_text_in_a_text_field() {
    for word in ["null", "null,", "NA", "n/a"] {
        let plan: PlanEntity = read(&format!(
            r#"{{"plan_max_amount":"{word}","plan_name":"{word}"}}"#
        ));
        assert_eq!(written(&plan), format!(r#"{{"plan_name":"{word}"}}"#));
    }
}

#[test]
fn amount_does_not_vanish_for_a_word_that_its_provider_does_not_declare() {
    for error in [
        refusal::<pabbly::types::Plan>(r#"{"id":"a","price":"NA"}"#),
        refusal::<PlanEntity>(r#"{"plan_max_amount":"none"}"#),
    ] {
        assert!(error.contains("`: expected a number"), "{error}");
    }
}

#[test]
fn scalars_convert_when_nothing_is_lost() {
    for five in ["5", r#""5""#, "5.0", r#""5.00""#, "5e0"] {
        assert_eq!(
            loose_plan(&format!(r#""trial_period":{five}"#)).trial_period,
            Some(5)
        );
    }
    for (flag, expected) in [
        (r#""true""#, true),
        (r#""1""#, true),
        ("1", true),
        (r#""False""#, false),
        (r#""0""#, false),
    ] {
        assert_eq!(
            loose_plan(&format!(r#""plan_active":{flag}"#)).plan_active,
            Some(expected)
        );
    }
    let id = loose_plan(r#""product_id":9007199254740993"#).product_id;
    assert_eq!(id.as_deref(), Some("9007199254740993"));
}

#[test]
fn scalars_that_would_change_are_refused() {
    for (field, value) in [
        ("trial_period", "5.5"),
        ("trial_period", r#""five""#),
        ("trial_period", "9223372036854775808"),
        ("trial_period", "true"),
        ("plan_active", "2"),
        ("plan_name", "{}"),
        ("bump_offer", "1.5"),
        ("meta_data", "1.5"),
        ("meta_data", "[1]"),
    ] {
        let error = refusal::<pabbly::types::Plan>(&format!(r#"{{"id":"a","{field}":{value}}}"#));
        assert!(
            error.starts_with(&format!("`{field}`: expected ")),
            "{error}"
        );
    }
}

#[test]
fn empty_array_is_an_empty_map() {
    let plan: Plan = read(&PLAN.replace(r#"{"tier":"pro"}"#, "[]"));
    assert_eq!(plan.notes, Some([].into()));
}

#[test]
fn notes_of_an_old_record_are_kept_by_position() {
    let customer: Customer = read(r#"{"id":"cust_1","notes":["vip"],"created_at":1}"#);
    assert_eq!(customer.notes.unwrap()["0"], "vip");
}

#[test]
fn limits_are_not_enforced_on_a_reply() {
    let plan: Plan = read(
        &PLAN
            .replace("pro", &"a".repeat(300))
            .replace(r#""interval":1"#, r#""interval":0"#),
    );
    assert_eq!((plan.interval, plan.notes.unwrap()["tier"].len()), (0, 300));
}

#[test]
fn error_names_the_path_of_a_bad_or_missing_field() {
    for (amount, problem) in [
        (r#""amount":699.5,"#, "expected a 64-bit integer"),
        (r#""amount":null,"#, "is missing or empty"),
        (r#""amount":"","#, "is missing or empty"),
        ("", "is missing or empty"),
    ] {
        let bad = PLAN.replace(r#""amount":69900,"#, amount);
        let error = refusal::<PlanList>(&format!(r#"{{"count":2,"items":[{PLAN},{bad}]}}"#));
        assert!(
            error.starts_with(&format!("`items[1].item.amount`: {problem}")),
            "{error}"
        );
    }
}

#[test]
fn empty_second_spelling_does_not_blank_a_field() {
    for (first, second) in [
        ("authorization", "authorisation"),
        ("authorisation", "authorization"),
    ] {
        let (full, null) = (
            format!(r#""{first}_details":{{"payment_id":"p"}}"#),
            format!(r#""{second}_details":null"#),
        );
        for text in [format!("{{{full},{null}}}"), format!("{{{null},{full}}}")] {
            let details = read::<SubscriptionEntity>(&text).authorization_details;
            assert_eq!(details.unwrap().payment_id.as_deref(), Some("p"));
        }
    }
}

#[test]
fn unknown_enum_value_is_kept_and_written_back() {
    assert_eq!(read::<Period>(r#""monthly""#), Period::Monthly);
    let new: Period = read(r#""fortnightly""#);
    assert_eq!(new, Period::Unlisted("fortnightly".into()));
    assert_eq!(
        [written(&new), new.to_string()],
        [r#""fortnightly""#, "fortnightly"]
    );
}

#[test]
fn enums_parse_and_sort_in_the_specs_order() {
    let mut periods = ["yearly", "biennial", "daily"].map(|text| text.parse::<Period>().unwrap());
    periods.sort();
    assert_eq!(
        periods,
        [
            Period::Daily,
            Period::Yearly,
            Period::Unlisted("biennial".into())
        ]
    );
}

#[test]
fn union_picks_its_arm_or_keeps_the_json() {
    assert!(matches!(
        read(r#"{"pnach":{"account_number":"1"}}"#),
        PaymentMethod::Pnach(_)
    ));
    let text = r#"{"wallet":{"balance":1.5}}"#;
    let unlisted: PaymentMethod = read(text);
    assert!(matches!(unlisted, PaymentMethod::Unlisted(_)));
    assert_eq!(written(&unlisted), text);
}

#[test]
fn nullable_keeps_absent_null_and_a_value_apart() {
    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    struct Change {
        #[serde(default, skip_serializing_if = "Nullable::is_absent")]
        note: Nullable<String>,
    }
    for (text, note) in [
        ("{}", Nullable::Absent),
        (r#"{"note":null}"#, Nullable::Null),
        (r#"{"note":"a"}"#, "a".into()),
    ] {
        let change = Change { note };
        assert_eq!(
            (&read::<Change>(text), written(&change).as_str()),
            (&change, text)
        );
    }
}

#[test]
fn damaged_event_is_unlisted_through_serde_and_an_error_from_its_stored_body() {
    use billing_clients::razorpay::webhooks::Event;

    let body = r#"{"event":"subscription.charged","payload":5}"#;
    assert!(matches!(read(body), Event::Unlisted(_)));
    let error = Event::from_stored(body.as_bytes()).unwrap_err();
    assert!(error.to_string().contains("`payload`"), "{error}");
}
