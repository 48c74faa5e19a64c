//! However little of the runtime a spec uses, the rest draws no warning.

use billing_codegen::{GeneratedCrate, Spec};
use billing_tests::scratch::Scratch;

use crate::document;

#[test]
fn a_spec_with_no_operation_and_no_type_compiles_without_warnings() {
    let scratch = Scratch::new();
    let signed = "x-billing-signatures: {checkout: {message: '{id}', encoding: hex}}";
    let modules = [("bare", "paths: {}"), ("signed", signed)];
    let specs =
        modules.map(|(name, members)| Spec::new(name, scratch.write(name, document(members))));
    let generated = GeneratedCrate::new("sparse", &specs).unwrap();
    generated.write(scratch.path("sparse")).unwrap();

    for (feature, _) in modules {
        let check = [
            "check",
            "--quiet",
            "--no-default-features",
            "--features",
            feature,
        ];
        assert_eq!(scratch.cargo("sparse", &check).exited_with(0).stderr, "");
    }
}
