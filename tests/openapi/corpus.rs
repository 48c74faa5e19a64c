//! The `corpus` command, and published documents.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use billing_codegen::{GeneratedCrate, Spec};
use billing_tests::scratch::Scratch;
use billing_tests::shared;
use quote::ToTokens;
use serde::Deserialize;
use serde::de::IgnoredAny;
use syn::{ImplItem, Item};

use crate::{CODEGEN, document};

/// The methods of resources that start a call.
pub fn methods_in(files: impl Iterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> usize {
    let resources = files.filter(|(path, _)| path.as_ref().contains("/resources/"));
    let items = resources.flat_map(|(_, text)| syn::parse_file(text.as_ref()).unwrap().items);
    let members = items.flat_map(|item| match item {
        Item::Impl(block) if block.trait_.is_none() => block.items,
        _ => Vec::new(),
    });
    // Setters take `self` by value.
    let starts_call = |member: &ImplItem| matches!(member, ImplItem::Fn(method) if method.sig.receiver().to_token_stream().to_string() == "& self");
    members.filter(starts_call).count()
}

/// Counted from the file, with none of the generator's code.
fn operations_in(path: &Path) -> usize {
    #[derive(Deserialize)]
    struct Outline {
        paths: BTreeMap<String, BTreeMap<String, IgnoredAny>>,
    }
    let text = fs::read_to_string(path).unwrap();
    let Outline { paths } = match path.extension().unwrap().to_str() {
        Some("json") => serde_json::from_str(&text).unwrap(),
        Some("md") => {
            let fenced = text.split("\n```").nth(1).unwrap();
            let (_, block) = fenced.split_once('\n').unwrap();
            serde_yaml::from_str(block).unwrap()
        }
        _ => serde_yaml::from_str(&text).unwrap(),
    };
    let methods = [
        "get", "put", "post", "delete", "options", "head", "patch", "trace",
    ];
    let keys = paths.values().flat_map(BTreeMap::keys);
    keys.filter(|key| methods.contains(&key.as_str())).count()
}

#[test]
#[ignore = "needs BILLING_SHARED_DIR"]
fn published_documents_generate_with_one_method_an_operation() {
    let corpus = fs::read_dir(shared().join("corpus"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let mut documents: Vec<_> = corpus
        .filter(|path| {
            path.extension()
                .is_some_and(|end| end == "json" || end == "yaml")
        })
        .collect();
    let published = [
        "cashfree/published/openapi-PG.json",
        "cashfree/published/openapi.yaml",
        "cashfree/published/create-plan.md",
        "pinelabs/published/create-plan-older.md",
    ];
    documents.extend(published.map(|path| shared().join("providers").join(path)));
    assert_eq!(documents.len(), 16);
    for path in documents {
        let spec = Spec::new("api", &path).allow_unresolved(path.ends_with("square-connect.json"));
        let generated =
            GeneratedCrate::standalone(&spec).unwrap_or_else(|failure| panic!("{failure}"));
        assert_eq!(
            methods_in(generated.files()),
            operations_in(&path),
            "{}",
            path.display()
        );
    }
}

#[test]
fn the_table_has_a_row_for_each_document_even_after_a_broken_one() {
    let scratch = Scratch::new();
    let spec =
        document("paths: {/a: {get: {responses: {}}}}\ncomponents: {schemas: {A: {enum: [a]}}}");
    scratch.write("in/broken.yaml", "swagger: '1.2'");
    scratch.write("in/notes.md", "Not a document.");
    scratch.write("in/type.yaml", &spec);
    scratch.write("in/type.yml", &spec);

    let ran = scratch
        .run(CODEGEN, &["corpus", "in", "--out", "out"])
        .exited_with(2);
    let rows: Vec<_> = ran.stdout.lines().skip(2).collect();
    let starts = [
        "| broken.yaml | failed |",
        "| type.yaml | 1 | 1 | 1 | 1 | ",
        "| type.yml | 1 | 1 | 1 | 1 | ",
    ];
    assert!(
        rows.len() == 3
            && rows
                .iter()
                .zip(starts)
                .all(|(row, start)| row.starts_with(start)),
        "{rows:#?}"
    );
    assert!(
        ran.stderr.contains("`swagger` must be 2.0"),
        "{}",
        ran.stderr
    );
    assert!(scratch.path("out/crates/type_3/src/lib.rs").exists());
}
