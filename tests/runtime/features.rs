//! serde_json's features are chosen by a user's whole build, so the crate must work under any.

use billing_tests::root;
use billing_tests::scratch::Scratch;

/// This workspace builds with `preserve_order`. The scratch crate has it off, with and without
/// `arbitrary_precision`.
#[test]
fn type_tests_pass_under_other_serde_json_features() {
    let scratch = Scratch::new();
    scratch.copy_from_checkout("tests/runtime/types");
    let generated = root().join("generated");
    let manifest = format!(
        r#"
        [package]
        name = "serde-json-features"
        edition = "2024"

        [lib]
        path = "lib.rs"
        doctest = false

        [features]
        precise = ["serde_json/arbitrary_precision"]

        [dependencies]
        billing-clients = {{ path = {generated:?}, default-features = false, features = ["cashfree", "pabbly", "razorpay"] }}
        fastrand = "2"
        serde = {{ version = "1", features = ["derive"] }}
        serde_json = "1"
        "#
    );
    scratch.write("tests/runtime/Cargo.toml", manifest);
    scratch.write(
        "tests/runtime/lib.rs",
        r##"
        #![cfg(test)]
        mod types;

        #[test]
        fn features_are_as_meant() {
            let json: serde_json::Value = r#"{"b":1.10,"a":0}"#.parse().unwrap();
            let number = if cfg!(feature = "precise") { "1.10" } else { "1.1" };
            assert_eq!(json.to_string(), format!(r#"{{"a":0,"b":{number}}}"#));
        }
        "##,
    );
    for features in ["", "precise"] {
        let ran = scratch
            .cargo("tests/runtime", &["test", "--features", features])
            .exited_with(0);
        assert!(
            ran.stdout.contains("features_are_as_meant ... ok")
                && ran.stdout.contains("types::money::")
        );
    }
}
