//! Cashfree's own documents in place of our excerpt of them.

use std::collections::BTreeMap;
use std::path::PathBuf;

use billing_codegen::{GeneratedCrate, Spec};

/// Each file's lines, but for doc comments.
fn code_from(document: PathBuf) -> BTreeMap<String, Vec<String>> {
    let overlay = billing_tests::root().join("specs/cashfree/overlay.yaml");
    let spec = Spec::new("cashfree", document).overlay(overlay);
    let generated = GeneratedCrate::standalone(&spec).unwrap();
    let is_doc = |line: &str| {
        ["///", "//!"]
            .iter()
            .any(|mark| line.trim_start().starts_with(mark))
    };
    let files = generated.files().map(|(path, text)| {
        let code = text.lines().filter(|line| !is_doc(line));
        (path.to_owned(), code.map(str::to_owned).collect())
    });
    files.collect()
}

#[test]
#[ignore = "reads the shared folder"]
fn cashfrees_whole_document_gives_the_same_code_but_for_doc_comments() {
    let ours = code_from(billing_tests::root().join("specs/cashfree/openapi.yaml"));
    let theirs =
        code_from(billing_tests::shared().join("providers/cashfree/published/openapi-PG.json"));
    assert!(ours.contains_key("src/cashfree/resources/plans.rs"));
    assert_eq!(Vec::from_iter(ours.keys()), Vec::from_iter(theirs.keys()));
    for (path, lines) in &ours {
        let difference = lines.iter().zip(&theirs[path]).find(|(a, b)| a != b);
        assert_eq!(difference, None, "{path}");
        assert_eq!(lines.len(), theirs[path].len(), "{path}");
    }
}
