//! `codegen.toml`, and the slips that a project can make without breaking a spec.

use std::process::Command;

use billing_tests::scratch::{Ran, Scratch, files_in};

use crate::{SHOP, codegen, project};

/// What `codegen` says on both streams, with the paths of any system.
fn said(scratch: &Scratch, arguments: &[&str], code: i32) -> String {
    let ran = codegen(scratch, arguments).exited_with(code);
    (ran.stderr + &ran.stdout).replace('\\', "/")
}

#[test]
fn metadata_and_dependencies_reach_the_manifest() {
    let scratch = project();
    scratch.write(
        "codegen.toml",
        "\u{feff}out = 'crates/clients'\r\nlicense = 'Apache-2.0'\r\ndescription = 'The \"team\" crate'\r\n\
         runtime = { path = 'vendor/runtime' }\r\n\
         [dependencies]\r\nledger = { path = 'crates/ledger' }\r\nserde_json = { version = '1', features = ['raw_value'] }\r\n",
    );
    codegen(&scratch, &[]).exited_with(0);
    let manifest = scratch.read("crates/clients/Cargo.toml");
    for line in [
        r#"license = "Apache-2.0""#,
        r#"description = 'The "team" crate'"#,
        r#"billing-runtime = { path = "../../vendor/runtime" }"#,
        r#"ledger = { path = "../ledger" }"#,
        r#"serde_json = { version = "1", features = ["float_roundtrip", "raw_value"] }"#,
    ] {
        assert!(
            manifest.lines().any(|written| written == line),
            "{line}\n{manifest}"
        );
    }
    assert!(!manifest.contains("publish") && !scratch.path("crates/clients/src/runtime").exists());
}

#[test]
fn no_feature_switches_on_a_crate_that_the_user_always_needs() {
    let scratch = project();
    let dependencies = "sha2 = '>=0.10'\nold = { package = 'base64', version = '0.13' }";
    scratch.write("codegen.toml", format!("[dependencies]\n{dependencies}"));
    codegen(&scratch, &[]).exited_with(0);
    let manifest = scratch.read("generated/Cargo.toml");
    for line in [
        r#"__signatures = ["dep:hmac"]"#,
        r#"sha2 = { version = ">=0.10" }"#,
    ] {
        assert!(manifest.contains(line), "{line}\n{manifest}");
    }
}

#[test]
fn an_installed_generator_does_not_advise_our_alias() {
    let scratch = project();
    scratch.write("codegen.toml", "version = '2.1.0'");
    let mut command = Command::new(env!("CARGO_BIN_EXE_codegen"));
    command.args(["codegen", "--check"]).env_remove("CARGO");
    let stderr = Ran::of(command.current_dir(scratch.path("")))
        .exited_with(1)
        .stderr;
    assert!(
        stderr.contains("run the same command without `--check`"),
        "{stderr}"
    );
}

#[test]
fn a_choice_that_one_annotation_settles_is_one_warning() {
    let scratch = Scratch::new();
    let operation = "{get: {responses: {200: {description: d, schema: {type: integer}}}}}";
    let spec = format!(
        "swagger: '2.0'\ninfo: {{title: T, version: '1'}}\nhost: a.example\nschemes: [https]\n\
         produces: [application/json, application/xml]\npaths:\n  /a: {operation}\n  /b: {operation}\n"
    );
    scratch.write("specs/shop/openapi.yaml", spec);
    let said = said(&scratch, &[], 0);
    assert!(
        said.contains(" 1 warning;") && said.contains("also at specs/shop/openapi.yaml:8:"),
        "{said}"
    );
}

#[test]
fn a_swagger_type_is_named_by_its_place_in_definitions() {
    let scratch = Scratch::new();
    scratch.write(
        "specs/shop/openapi.yaml",
        "swagger: '2.0'\ninfo: {title: T, version: '1'}\npaths: {}\n\
         definitions: {Order: {properties: {item: {properties: {id: {type: string}}}}}}\n\
         x-billing-names: {types: {'#/definitions/Order/properties/item': OrderLine}}",
    );
    codegen(&scratch, &[]).exited_with(0);
    let types = scratch.read("generated/src/shop/types/shared.rs");
    assert!(types.contains("pub item: Option<OrderLine>"), "{types}");
}

#[test]
fn a_mistake_in_the_settings_is_located_and_changes_nothing() {
    let scratch = project();
    let before = files_in(&scratch.path("generated"));
    let mistakes = [
        "modlues = ['ext']",
        "name = 'team billing'",
        "version = '2.1'",
        "out = '.'",
        "modules = ['ext', 'type']",
        "modules = ['shop']",
        "runtime = { gti = 'elsewhere' }",
        "out = 'clients/..'",
        "out = 'specs/clients'",
        "[dependencies]\nlog = '0.4'\nruntime = { git = 'elsewhere' }",
        "[dependencies]\nversion = '2.1.0'",
        "[dependencies]\ntokio = { version = '1', features = 'full' }",
        "[dependencies]\nreqwest = '0.11'",
        "[[accept.diff]]\nline = 'a change'\nreason = ' '",
    ];
    let messages = mistakes.map(|text| {
        scratch.write("codegen.toml", text);
        said(&scratch, &[], 2)
    });
    insta::assert_snapshot!(messages.join("\n"));
    assert!(files_in(&scratch.path("generated")) == before);
}

#[test]
fn a_misnamed_overlay_is_a_warning_that_can_stop_the_run() {
    let scratch = project();
    let before = files_in(&scratch.path("generated"));
    scratch.write(
        "specs/shop/openapi.yaml",
        SHOP.replace(", x-money: minor", ""),
    );
    for path in [
        "shop/overlays.yaml",
        "shop/more/overlay.yaml",
        "other.yaml",
        "shop/README.md",
    ] {
        scratch.write(&format!("specs/{path}"), "overlay: 1.0.0");
    }
    insta::assert_snapshot!(said(&scratch, &["--deny-warnings"], 1));
    assert!(files_in(&scratch.path("generated")) == before);
    assert!(said(&scratch, &[], 0).contains("2 warnings"));
}

#[test]
fn a_file_that_a_reference_reaches_is_read() {
    let scratch = project();
    let referring = SHOP
        .replace("id: {type: string}", "id: {$ref: 'parts/id.yaml'}")
        .replace("{type: string, nullable: true}", "{$ref: '../common.yaml'}");
    scratch.write("specs/shop/openapi.yaml", referring);
    scratch.write("specs/shop/parts/id.yaml", "type: string");
    scratch.write("specs/common.yaml", "type: string");
    codegen(&scratch, &["--deny-warnings"]).exited_with(0);
}

#[test]
fn every_change_is_named_and_no_file_of_the_users_is_lost() {
    let scratch = project();
    let lib = scratch.read("generated/src/lib.rs");
    scratch.write("codegen.toml", "modules = ['later']");
    scratch.write("generated/src/mine.rs", "mine");
    scratch.write("generated/src/lib.rs", "my own root");
    scratch.write("generated/src/lib.rs.orig", "an earlier one");
    scratch.write("specs/shop/openapi.yaml", SHOP.replace("orders.", "sales."));
    insta::assert_snapshot!(said(&scratch, &[], 0));

    assert_eq!(
        scratch
            .read("generated/src/lib.rs")
            .replace("\npub mod later;", ""),
        lib
    );
    let kept = ["mine.rs", "lib.rs.orig", "lib.rs.orig.orig"];
    assert_eq!(
        kept.map(|name| scratch.read(&format!("generated/src/{name}"))),
        ["mine", "an earlier one", "my own root"]
    );
    codegen(&scratch, &["--check"]).exited_with(0);
}

#[test]
fn a_second_provider_does_not_replace_the_first_unless_asked() {
    let scratch = Scratch::new();
    scratch.write("shop.yaml", SHOP);
    let named = |name| ["--spec", "shop.yaml", "--out", "out", "--name", name];
    codegen(&scratch, &named("first")).exited_with(0);
    let before = files_in(&scratch.path("out"));
    insta::assert_snapshot!(said(&scratch, &named("second"), 2));
    assert!(files_in(&scratch.path("out")) == before);

    let replacing = [&named("second")[..], &["--replace"]].concat();
    assert!(said(&scratch, &replacing, 0).contains("removed out/src/first/mod.rs"));
}
