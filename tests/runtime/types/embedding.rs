//! Generated types inside a user's own, where serde buffers the input.

use std::collections::BTreeMap;

use billing_clients::MajorUnits;
use billing_clients::cashfree::types::{PaymentMethod, PlanEntity, SubscriptionEntity};
use billing_clients::razorpay::types::Plan;
use serde::de::{Error as _, Visitor};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{PLAN, read, refusal, written};

const PRICED: &str = r#"{"plan_id":"a","plan_max_amount":19.99,"plan_max_cycles":12}"#;

fn with_member(member: &str, object: &str) -> String {
    format!("{{{member},{}", &object[1..])
}

#[test]
fn types_can_be_flattened() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Row<T> {
        tenant: u32,
        #[serde(flatten)]
        record: T,
    }
    let text = with_member(r#""tenant":7"#, PLAN);
    assert_eq!(written(&read::<Row<Plan>>(&text)), text);
    let text = with_member(r#""tenant":7"#, PRICED);
    assert_eq!(written(&read::<Row<PlanEntity>>(&text)), text);
    let row: Row<PaymentMethod> = read(r#"{"tenant":7,"upi":{"upi_id":"a@b"}}"#);
    assert!(matches!(row.record, PaymentMethod::Upi(_)));
}

#[test]
fn types_can_be_variants_of_an_internally_tagged_enum() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "kind")]
    enum Stored {
        Whole(Box<Plan>),
        Priced(Box<PlanEntity>),
        Fee { amount: MajorUnits },
    }
    for text in [
        with_member(r#""kind":"Whole""#, PLAN),
        with_member(r#""kind":"Priced""#, PRICED),
        r#"{"kind":"Fee","amount":0.1}"#.to_owned(),
    ] {
        assert_eq!(written(&read::<Stored>(&text)), text);
    }
}

#[test]
fn types_can_be_variants_of_an_untagged_enum() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Either {
        Whole(Box<Plan>),
        Priced(Box<PlanEntity>),
        Fee(MajorUnits),
    }
    assert_eq!(read::<Either>(PLAN), Either::Whole(read(PLAN)));
    assert_eq!(read::<Either>(PRICED), Either::Priced(read(PRICED)));
    assert_eq!(
        read::<Either>("19.99"),
        Either::Fee("19.99".parse().unwrap())
    );
}

#[test]
fn flattened_type_takes_its_keys_from_a_flattened_map() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Row {
        #[serde(flatten)]
        plan: PlanEntity,
        #[serde(flatten)]
        rest: BTreeMap<String, Value>,
    }
    let mut row: Row = read(r#"{"plan_max_amount":100,"tenant":7}"#);
    row.plan.plan_max_amount = "250".parse().ok();
    assert_eq!(written(&row), r#"{"plan_max_amount":250,"tenant":7}"#);
}

#[test]
fn flattened_type_knows_its_keys_and_their_other_spellings() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Row {
        #[serde(flatten)]
        subscription: SubscriptionEntity,
    }
    let row: Row = read(r#"{"authorisation_details":{},"authorization_details":{}}"#);
    assert!(row.subscription.authorization_details.is_some());
    assert!(refusal::<Row>(r#"{"tenant":7}"#).contains("unknown field `tenant`"));
}

#[test]
fn text_in_place_of_a_struct_is_refused_without_being_quoted() {
    let error = refusal::<Plan>(r#""4111111111111111""#);
    assert!(
        error.contains("expected an object") && !error.contains("4111"),
        "{error}"
    );
}

#[test]
fn struct_is_read_from_a_format_that_tells_maps_from_structs() {
    /// As RON does, it has no struct where a map was written.
    struct OnlyMaps(Value);

    impl<'de> serde::Deserializer<'de> for OnlyMaps {
        type Error = serde_json::Error;

        fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> serde_json::Result<V::Value> {
            self.0.deserialize_any(visitor)
        }

        fn deserialize_struct<V: Visitor<'de>>(
            self,
            _: &str,
            _: &[&str],
            _: V,
        ) -> serde_json::Result<V::Value> {
            Err(Self::Error::custom("expected a struct"))
        }

        serde::forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
            unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
        }
    }
    let stored = OnlyMaps(PLAN.parse().unwrap());
    assert_eq!(Plan::deserialize(stored).unwrap(), read(PLAN));
}
