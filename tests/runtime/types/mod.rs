//! Generated types through serde alone. `features.rs` runs these again in other builds.

mod embedding;
mod money;
mod reading;
mod times;

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;

/// Reads JSON text, and checks that reading it by way of a `Value`, or storing it, gives the same.
#[track_caller]
fn read<T: Serialize + DeserializeOwned + PartialEq + Debug>(text: &str) -> T {
    let value: T = serde_json::from_str(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    assert_eq!(
        serde_json::from_value::<T>(text.parse().unwrap()).unwrap(),
        value
    );
    assert_eq!(serde_json::from_str::<T>(&written(&value)).unwrap(), value);
    value
}

#[track_caller]
fn refusal<T: DeserializeOwned + Debug>(text: &str) -> String {
    serde_json::from_str::<T>(text).unwrap_err().to_string()
}

fn written(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap()
}

const PLAN: &str = r#"{"id":"plan_1","period":"monthly","interval":1,"item":{"id":"item_1","name":"Pro","amount":69900,"currency":"INR"},"notes":{"tier":"pro"},"created_at":1700000000}"#;
