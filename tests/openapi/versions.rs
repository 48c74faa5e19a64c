//! Published documents in Swagger 2.0 and OpenAPI 3.2.

use billing_codegen::{GeneratedCrate, Spec};
use billing_tests::scratch::files_in;
use serde_yaml::Value;

/// Counted without the generator.
fn operations_in(document: &Value) -> usize {
    let methods = [
        "get", "put", "post", "delete", "options", "head", "patch", "trace", "query",
    ];
    let items = document["paths"].as_mapping().into_iter().flatten();
    let counts = items.map(|(_, item)| {
        let others = item["additionalOperations"].as_mapping();
        let fixed = methods.iter().filter(|method| item.get(method).is_some());
        fixed.count() + others.map_or(0, |others| others.len())
    });
    counts.sum()
}

#[test]
#[ignore = "reads the shared folder"]
fn each_operation_of_an_older_or_newer_document_is_one_call() {
    for version in ["2.0", "3.2"] {
        let folder = billing_tests::shared()
            .join("older-and-newer")
            .join(version);
        let mut total = 0;
        for (name, content) in files_in(&folder) {
            let spec = Spec::new("api", folder.join(&name)).allow_unresolved(true);
            let generated =
                GeneratedCrate::standalone(&spec).unwrap_or_else(|failure| panic!("{failure}"));
            let files = generated
                .files()
                .filter(|(path, _)| path.starts_with("src/api/resources/"));
            let calls: usize = files
                .map(|(_, text)| text.matches("impl Endpoint for").count())
                .sum();
            let document = serde_yaml::from_slice(&content).unwrap();
            assert_eq!(calls, operations_in(&document), "{name}");
            total += calls;
        }
        assert!(total > 0, "{version} has {total} operations");
    }
}
