//! The steps of `docs/add-a-provider.md`. Its Rust example runs in `tests/fixtures`.

use billing_tests::scratch::Scratch;

use crate::{CODEGEN, guide};

const PAGE: &str = include_str!("../../docs/add-a-provider.md");

#[test]
fn a_fifth_provider_is_a_folder_and_no_rust() {
    let project = Scratch::new();
    project.copy_from_checkout("specs");
    let save = |path: &str| project.write(path, guide::block(PAGE, &format!("# {path}")));
    let run = |start: &str| {
        let words = guide::block(PAGE, start).split_whitespace();
        let arguments =
            words.skip_while(|word| ["cargo", "xtask", "billing-codegen"].contains(word));
        project.run(CODEGEN, &arguments.collect::<Vec<_>>())
    };

    save("specs/acme/openapi.yaml");
    assert!(
        run("cargo xtask lint")
            .exited_with(1)
            .stdout
            .contains("Plan/properties/amount")
    );
    save("specs/acme/overlay.yaml");
    assert!(!run("cargo xtask lint").stdout.contains("specs/acme"));

    let summary = run("cargo xtask codegen").exited_with(0).stdout;
    assert!(
        summary.starts_with("acme: 1 operation,") && summary.lines().count() == 5,
        "{summary}"
    );
    assert!(project.read("generated/Cargo.toml").contains("\nacme = ["));
    let client = project.read("generated/src/acme/mod.rs");
    assert!(client.contains("`ACME_API_KEY`") && client.contains("`ACME_ENVIRONMENT`"));

    run("billing-codegen codegen").exited_with(0);
    let client = client.replace("billing_clients", "acme_client");
    assert_eq!(project.read("acme-client/src/acme/mod.rs"), client);
}
