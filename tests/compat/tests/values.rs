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
        with_whole_floats_as_integers(serde_json::to_value(&value).unwrap()),
        with_whole_floats_as_integers(serde_json::from_str(stored).unwrap()),
        "{name}"
    );
}

/// The release wrote a whole `f64` as `1.0`. It is now `1`, which is the same number.
fn with_whole_floats_as_integers(json: Value) -> Value {
    match json {
        Value::Array(items) => items
            .into_iter()
            .map(with_whole_floats_as_integers)
            .collect(),
        Value::Object(members) => (members.into_iter())
            .map(|(key, member)| (key, with_whole_floats_as_integers(member)))
            .collect(),
        Value::Number(_) => {
            (json.to_string().strip_suffix(".0")).map_or(json, |whole| whole.parse().unwrap())
        }
        _ => json,
    }
}

#[test]
fn only_the_spelling_of_a_whole_number_is_let_through() {
    let same = |[old, new]: [&str; 2]| {
        let read = |text: &str| with_whole_floats_as_integers(text.parse().unwrap());
        read(old) == read(new)
    };
    assert!(same([r#"{"a":[10.0]}"#, r#"{"a":[10]}"#]));
    for changed in [
        ["10.0", "1"],
        ["1.05", "1"],
        ["1.0", r#""1""#],
        [r#""1.0""#, r#""1""#],
        ["9007199254740993", "9007199254740992.0"],
        [r#"{"a":null}"#, "{}"],
    ] {
        assert!(!same(changed), "{changed:?}");
    }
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
