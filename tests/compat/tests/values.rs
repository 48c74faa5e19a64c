//! What the release serialised still opens whole.

#![allow(deprecated, clippy::redundant_pattern_matching)]

use std::any::type_name;
use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

/// `stored` is read as the same variant, is written back the same, and has no more parts that fell
/// back to `Unlisted` than it had.
fn opens<T: Serialize + DeserializeOwned + Debug>(
    stored: &str,
    unlisted: usize,
    is_same_variant: fn(&T) -> bool,
) {
    let name = type_name::<T>();
    let value: T =
        serde_json::from_str(stored).unwrap_or_else(|error| panic!("{name}: {error} in {stored}"));
    let shown = format!("{value:?}");
    assert!(
        is_same_variant(&value) && shown.matches("Unlisted(").count() <= unlisted,
        "{name}: {stored} is now {shown}"
    );
    assert_eq!(
        serde_json::to_value(&value).unwrap(),
        serde_json::from_str::<Value>(stored).unwrap(),
        "{name}"
    );
}

#[test]
fn stored_values_of_the_clients_open_whole() {
    use billing_clients as clients;

    include!(concat!(env!("OUT_DIR"), "/values_committed.rs"));
}

#[test]
fn stored_values_of_the_fixture_specs_open_whole() {
    use billing_compat as clients;

    include!(concat!(env!("OUT_DIR"), "/values_regenerated.rs"));
}
