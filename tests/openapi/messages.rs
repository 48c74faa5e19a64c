//! What the command says about mistakes, word for word.

use std::path::MAIN_SEPARATOR;

use billing_codegen::{GeneratedCrate, Spec};
use billing_tests::scratch::Scratch;
use insta::assert_snapshot;

use crate::{CODEGEN, document, with_schemas};

/// What `codegen` tells about `files`. The first is the spec, and `overlay.yaml` is applied to it.
fn told(files: &[(&str, impl AsRef<[u8]>)]) -> String {
    let scratch = Scratch::new();
    let mut arguments = vec![
        "codegen", "--name", "api", "--out", "out", "--spec", files[0].0,
    ];
    for (name, content) in files {
        scratch.write(name, content);
        if *name == "overlay.yaml" {
            arguments.extend(["--overlay", name]);
        }
    }
    scratch.run(CODEGEN, &arguments).stderr
}

fn overlay(actions: &str) -> String {
    format!("overlay: 1.1.0\nactions:\n{actions}")
}

const PLANS: &str = "paths:
  /plans:
    get:
      parameters: [{name: count, in: query, schema: {type: integer}}]
      responses:
        '200': {$ref: '#/components/responses/Plan'}
components:
  responses:
    Plan: {description: A plan}
  schemas:
    Plan:
      properties:
        amount: {type: integer}
        fee: {type: integer}
";

#[test]
fn a_dangling_reference_is_told_what_it_may_have_meant() {
    let spec = document(
        "paths: {}
components:
  schemas:
    Subscription: {type: string}
    Slip: {$ref: '#/components/schemas/Subscripton'}
    Section: {$ref: '#/components/schema/Subscription'}
    Older: {$ref: '#/definitions/Subscription'}
    Bare: {$ref: Subscription}
    File: {$ref: 'parts/mony.yaml#/Amount'}
    Again: {$ref: 'parts/mony.yaml#/Currency'}
    InFile: {$ref: 'parts/money.yaml#/amount'}
    Unlike: {$ref: '#/components/schemas/Invoice'}",
    );
    let money = "Amount: {type: integer}".to_owned();
    let files = [("spec.yaml", spec), ("parts/money.yaml", money)];
    assert_snapshot!(told(&files).replace(MAIN_SEPARATOR, "/"));
}

#[test]
fn an_unknown_key_or_word_is_told_what_it_may_have_meant() {
    let spec = document(
        "paths:
  /plans:
    get:
      operatonId: list
      parameters: [{name: a, in: heder, schema: {type: integr}}]
      responses: {'204': {description: d}}
components:
  schemas:
    Plan:
      type: object
      requierd: [id]
      colour: blue
  securitySchemes: {bearer: {type: http, scheme: bearer}}
security: [bearr: []]",
    );
    assert_snapshot!(told(&[("spec.yaml", spec)]));
}

#[test]
fn an_unknown_key_of_an_annotation_is_told_what_it_may_have_meant() {
    let spec = document("paths: {}\nx-billing-webhooks:\n  event-feild: type");
    let told = told(&[("spec.yaml", spec)]);
    assert!(
        told.contains("did you mean `event-field`?\n  --> spec.yaml:5:3"),
        "{told}"
    );
}

#[test]
fn an_overlay_target_that_matches_nothing_is_told_what_would() {
    let targets = [
        "$.components.schemas.Plan.properties.amuont",
        "$.component.schemas.plan",
        "$.paths['/plan'].get",
        "$.paths.*.get.parameters[?@.name == 'cuont']",
        "$..amuont",
        "$.paths['/plans'].get.responses['200'].description",
        "$.components.schemas.Invoice.properties",
    ];
    let actions = targets.map(|target| format!("  - target: {target}\n    remove: true\n"));
    assert_snapshot!(told(&[
        ("spec.yaml", document(PLANS)),
        ("overlay.yaml", overlay(&actions.concat()))
    ]));
}

#[test]
fn one_mistake_that_shows_in_many_places_is_one_message() {
    let uses: String = (1..=8)
        .map(|number| format!("\n    Use{number}: {{$ref: '#/components/schemas/Gone'}}"))
        .collect();
    let renamed = document(&format!("paths: {{}}\ncomponents:\n  schemas:{uses}"));
    let on_each = |update: &str| {
        let action = format!("  - target: $..Plan.properties.*\n    update: {update}");
        told(&[
            ("spec.yaml", document(PLANS)),
            ("overlay.yaml", overlay(&action)),
        ])
    };
    let messages = [
        told(&[("spec.yaml", renamed)]),
        on_each("{x-mony: minor}"),
        on_each("{x-money: cents}"),
        on_each("{minimum: '1'}"),
    ];
    assert_snapshot!(messages.concat());
}

#[test]
fn a_misplaced_annotation_on_a_named_schema_is_not_told_again_at_each_use() {
    let told = told(&[(
        "spec.yaml",
        with_schemas(
            "Flag: {type: boolean, x-money: minor}, A: {properties: {a: @Flag, b: @Flag}}",
        ),
    )]);
    assert_eq!(told.matches("error: ").count(), 1, "{told}");
    assert!(
        told.contains("(#/components/schemas/Flag/x-money)"),
        "{told}"
    );
}

#[test]
fn a_message_about_swagger_points_into_the_file_as_it_is_written() {
    let spec = "swagger: '2.0'
info: {title: t, version: v}
paths:
  /plans:
    post:
      parameters:
        - name: amount
          in: formData
          type: integer
          x-money: cents
      responses:
        200:
          description: d
          schema: {$ref: '#/definitions/Plan'}
definitions:
  Plan:
    properties:
      made: {type: integer, x-billing-time: seconds}";
    assert_snapshot!(told(&[("spec.yaml", spec)]));
}

#[test]
fn only_the_stretch_around_a_mistake_in_a_minified_document_is_shown() {
    let prose = "₹ 支払い ".repeat(2_000);
    let spec = |slip: &str| {
        format!(
            r#"{{"openapi":"3.1.0","info":{{"title":"{prose}",{slip},"description":"{prose}","version":"1"}}}}"#
        )
    };
    let messages = [r#""contcat":"a \"b\"""#, r#""contact" {}"#]
        .map(|slip| told(&[("spec.json", spec(slip))]));
    assert_snapshot!(messages.concat());
}

#[test]
fn a_message_is_the_same_in_any_encoding_and_with_any_line_ends() {
    for (slip, marked) in [
        ("tgas: [é]", "   | ^^^^\n"),
        ("tags: é: a", "   |        ^^^\n"),
    ] {
        let spec = document(&format!("{slip}\npaths: {{}}\n"));
        let expected = told(&[("spec.yaml", &spec)]);
        assert!(
            expected.contains(&format!(" 3 | {slip}\n{marked}")),
            "{expected}"
        );
        let windows = format!("\u{FEFF}{}", spec.replace('\n', "\r\n"));
        let utf16 = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [windows.into_bytes(), utf16] {
            assert_eq!(told(&[("spec.yaml", bytes)]), expected);
        }
    }
}

#[test]
fn the_arrow_lines_up_with_the_margin_of_a_long_file() {
    let told = told(&[(
        "spec.yaml",
        document(&format!("paths: {{}}{}a: b", "\n".repeat(997))),
    )]);
    assert!(
        told.contains("\n    --> spec.yaml:1000:1 (#/a)\n     |\n1000 | a: b\n"),
        "{told}"
    );
}

#[test]
fn a_source_line_cannot_drive_the_terminal() {
    let told = told(&[("spec.yaml", document("tags: \u{1b}[2J\u{202E}"))]);
    assert!(told.starts_with("error: invalid YAML"), "{told}");
    assert!(!told.contains(['\u{1b}', '\u{202E}']), "{told:?}");
}

#[test]
fn every_warning_is_told_and_only_the_first_twenty_with_their_line() {
    let keys: String = (0..2_000)
        .map(|number| format!("\nkey{number}: 0"))
        .collect();
    let told = told(&[("spec.yaml", document(&format!("paths: {{}}{keys}")))]);
    let counts = ["warning: ", "  --> spec.yaml:", " | key"].map(|text| told.matches(text).count());
    assert_eq!(counts, [2_000, 2_000, 20]);
}

#[test]
fn a_program_gets_source_lines_only_by_asking() {
    let scratch = Scratch::new();
    let path = scratch.write("spec.yaml", document("x-billing-onyl: []"));
    let failure = GeneratedCrate::standalone(&Spec::new("api", &path)).unwrap_err();
    let plain = format!(
        "error: unknown annotation `x-billing-onyl`: did you mean `x-billing-only`?\n  --> {}:3:1 (#/x-billing-onyl)\n",
        path.display()
    );
    assert_eq!(failure.to_string(), plain);
    assert_eq!(
        format!("{failure:#}"),
        plain + "   |\n 3 | x-billing-onyl: []\n   | ^^^^^^^^^^^^^^\n\n"
    );
}
