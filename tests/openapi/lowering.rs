//! Decisions that show in the emitted text, and documents built to exhaust the generator.

use crate::{document, generate, with_schemas};

fn schemas(count: usize, schema: impl Fn(usize) -> String) -> String {
    (0..count).map(schema).collect::<Vec<_>>().join(", ")
}

#[test]
fn diamonds_of_all_of_do_not_multiply_limits() {
    let diamonds = schemas(40, |n| {
        let next = n + 1;
        format!(
            "S{n}: {{allOf: [@A{n}, @B{n}]}}, A{n}: {{allOf: [@S{next}], format: a}}, B{n}: {{allOf: [@S{next}], format: b}}"
        )
    });
    let spec = with_schemas(&format!(
        "{diamonds}, S40: {{type: string, maxLength: 7}}, Top: {{properties: {{a: @S0}}}}"
    ));
    let sent = "{content: {application/json: {schema: {$ref: '#/components/schemas/Top'}}}}";
    let spec = format!("{spec}\npaths: {{/a: {{post: {{requestBody: {sent}}}}}}}");
    assert!(generate(spec).unwrap().text().contains("[MaxLength(7)]"));
}

#[test]
fn a_chain_of_schemas_is_followed_to_the_limit_and_refused_past_it() {
    let chain = |length| {
        let links = schemas(length, |n| {
            format!("S{n}: {{allOf: [@S{}], properties: {{p{n}: {{}}}}}}", n + 1)
        });
        generate(with_schemas(&format!(
            "{links}, S{length}: {{type: object}}"
        )))
    };
    assert!(chain(30).unwrap().text().contains("pub p29:"));
    assert!(
        chain(150)
            .unwrap_err()
            .contains("more than 100 schemas extend one another")
    );
}

#[test]
fn lists_that_nest_too_deep_end_in_free_json_with_a_warning() {
    let lists = schemas(200, |n| {
        format!("L{n}: {{type: array, items: @L{}}}", n + 1)
    });
    let output = generate(with_schemas(&format!("{lists}, L200: {{type: string}}"))).unwrap();
    assert!(
        output.warnings.contains("nest more than 16 deep"),
        "{}",
        output.warnings
    );
}

#[test]
fn choices_that_multiply_without_end_are_refused() {
    let choices = schemas(20, |n| {
        format!("{{oneOf: [{{properties: {{a{n}: {{}}}}}}, {{properties: {{b{n}: {{}}}}}}]}}")
    });
    let error = generate(with_schemas(&format!("S: {{allOf: [{choices}]}}"))).unwrap_err();
    assert!(
        error.contains("choices combine into more than 10000 arms"),
        "{error}"
    );
}

#[test]
fn the_narrower_of_two_enums_holds_in_either_order() {
    for parts in ["{enum: [a]}, {enum: [a, b]}", "{enum: [a, b]}, {enum: [a]}"] {
        let text = generate(with_schemas(&format!("S: {{allOf: [{parts}]}}")))
            .unwrap()
            .text();
        assert!(text.contains("\"a\"") && !text.contains("\"b\""), "{text}");
    }
}

#[test]
fn an_operation_goes_to_its_own_listed_host_but_never_to_another_stage() {
    let mentions = |first: &str, second: &str| {
        let spec = document(&format!(
            "servers: [{{url: 'https://{first}.example'}}, {{url: 'https://{second}.example'}}]
paths: {{/a: {{get: {{servers: [{{url: 'https://{second}.example'}}], responses: {{}}}}}}}}"
        ));
        generate(spec).unwrap().files["src/api/resources/a.rs"]
            .contains(&format!("{second}.example"))
    };
    assert!(mentions("api", "files"));
    assert!(!mentions("sandbox", "live"));
}

#[test]
fn a_webhooks_variant_takes_its_annotated_name() {
    let spec = document(
        "x-billing-webhooks: {event-field: e}\nx-webhooks: {p: {post: {x-billing-name: Paid}}}",
    );
    assert!(generate(spec).unwrap().files["src/api/webhooks.rs"].contains("Paid("));
}

#[test]
fn members_that_the_type_rules_out_draw_a_warning() {
    let schemas = "A: {type: string, properties: {a: {}}}, B: {type: object, items: {}}";
    let warnings = generate(with_schemas(schemas)).unwrap().warnings;
    assert!(
        warnings.contains("A/properties/a") && warnings.contains("B/items"),
        "{warnings}"
    );
}

#[test]
fn a_named_arm_that_allows_null_makes_the_choice_nullable() {
    let schemas =
        "A: {type: string, nullable: true}, B: {properties: {b: {oneOf: [@A, {type: integer}]}}}";
    assert!(
        generate(with_schemas(schemas))
            .unwrap()
            .text()
            .contains("pub b: Nullable<BB>")
    );
}

#[test]
fn a_body_that_is_one_string_is_taken_ready_made_whatever_its_media_type() {
    let table = [
        (
            "application/x-www-form-urlencoded",
            "{type: string}",
            "Into<String>",
        ),
        ("*/*", "{type: string}", "Into<String>"),
        (
            "application/json",
            "{type: string, format: binary}",
            "Into<Bytes>",
        ),
    ];
    for (media_type, schema, argument) in table {
        let body = format!("{{content: {{'{media_type}': {{schema: {schema}}}}}}}");
        let spec = document(&format!("paths: {{/a: {{post: {{requestBody: {body}}}}}}}"));
        assert!(
            generate(spec).unwrap().text().contains(argument),
            "{media_type}"
        );
    }
}
