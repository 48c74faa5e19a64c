//! `examples/overlays`, on the vendors' own documents. The calls are in `tests/overlays`.

use std::fs;

use billing_tests::scratch::Scratch;
use billing_tests::{root, shared};

use crate::{CODEGEN, guide};

const PAGE: &str = include_str!("../../docs/add-a-provider.md");

const DOCUMENTS: [(&str, &str); 5] = [
    ("paddle", "paddle-billing.yaml"),
    ("paystack", "paystack-api.yaml"),
    ("recurly", "recurly-api.yaml"),
    ("square", "square-connect.json"),
    ("stripe", "stripe-api.yaml"),
];

fn overlay(name: &str) -> String {
    fs::read_to_string(root().join(format!("examples/overlays/{name}.yaml"))).unwrap()
}

/// A project whose `specs/` holds the five.
fn project() -> Scratch {
    let project = Scratch::new();
    for (name, file) in DOCUMENTS {
        let (_, extension) = file.split_once('.').unwrap();
        let document = fs::read(shared().join("corpus").join(file)).unwrap();
        project.write(&format!("specs/{name}/openapi.{extension}"), document);
        project.write(&format!("specs/{name}/overlay.yaml"), overlay(name));
    }
    project
}

#[test]
fn the_guide_quotes_the_paddle_overlay() {
    let (walk, _) = PAGE.split_once("## Overlays to start from").unwrap();
    let blocks = walk.split("```yaml\n").skip(1);
    let quoted = blocks.flat_map(|block| block.split("```").next().unwrap().lines());
    let (quoted, overlay) = (Vec::from_iter(quoted), overlay("paddle"));
    assert!(!quoted.is_empty());
    for line in quoted {
        assert!(overlay.lines().any(|own| own == line), "{line}");
    }
}

#[test]
#[ignore = "needs BILLING_SHARED_DIR"]
fn overlays_leave_no_money_unmarked() {
    let project = project();
    let money = || {
        let ran = project.run(CODEGEN, &["lint"]);
        assert_ne!(ran.code, Some(2), "{}", ran.stderr);
        let findings = ran.stdout.lines().map(str::to_owned);
        Vec::from_iter(findings.filter(|line| line.contains("looks like money")))
    };
    assert_eq!(money(), [""; 0]);

    let unmarked = overlay("paddle").replace("x-money: minor", "x-other: minor");
    project.write("specs/paddle/overlay.yaml", unmarked);
    assert!(!money().is_empty());
}

#[test]
#[ignore = "needs BILLING_SHARED_DIR"]
fn overlays_give_clients_that_work_over_loopback() {
    let project = project();
    (project.run(CODEGEN, &["codegen", "--deny-warnings"])).exited_with(0);

    project.copy_from_checkout("tests/overlays");
    let example = guide::block(PAGE, "// `Client::from_env()` reads PADDLE");
    project.write("tests/overlays/guide.rs", example);
    let (features, helpers) = (DOCUMENTS.map(|(name, _)| name), root().join("tests"));
    let manifest = format!(
        r#"
        [workspace]

        [package]
        name = "overlays"
        edition = "2024"

        [[test]]
        name = "program"
        path = "program.rs"

        [dependencies]
        billing-clients = {{ path = "../../generated", default-features = false, features = {features:?} }}
        billing-tests = {{ path = {helpers:?} }}
        serde_json = "1"
        tokio = "1"
        "#
    );
    project.write("tests/overlays/Cargo.toml", manifest);
    let arguments = ["test", "--features", "billing-clients/testing"];
    let ran = project.cargo("tests/overlays", &arguments).exited_with(0);
    assert!(!ran.stderr.contains("warning"), "{}", ran.stderr);
    println!("{}", ran.stdout);
}
