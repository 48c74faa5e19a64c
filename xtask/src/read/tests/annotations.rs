use super::{Folder, assert_says, document, with_schemas};

#[test]
fn a_near_miss_is_an_error_with_a_suggestion() {
    let cases = [
        ("x-mony: 1", "x-money"),
        ("X_Money: 1", "x-money"),
        ("x-mnoy: minor", "x-money"),
        ("x-billing-money: minor", "x-money"),
        ("x-biling-tme: 1", "x-billing-time"),
        ("x-blilin-time: 1", "x-billing-time"),
        ("x-billing-alias: 1", "x-billing-aliases"),
    ];
    for (member, meant) in cases {
        let errors = Folder::of(with_schemas(&format!("A: {{{member}}}"))).errors();
        assert_says(&errors, &[&format!("did you mean `{meant}`")]);
    }
    assert_says(
        &Folder::of(document("x-billing-frobnicate: 1")).errors(),
        &["spec:3:1 unknown annotation"],
    );
}

#[test]
fn an_annotation_in_the_wrong_place_is_an_error() {
    let specs = [
        with_schemas("A: {x-billing-name: a}"),
        with_schemas("A: {properties: {x-money: minor}}"),
        with_schemas("A: {properties: {x-billing-sensitive: true}}"),
        document("paths: {/a: {x-billing-retry: safe}}"),
        document(
            "paths: {/a: {get: {parameters: [{name: a, in: query, schema: {}, x-money: minor}]}}}",
        ),
        document(
            "components: {securitySchemes: {a: {type: http, scheme: basic, x-billing-token: {}}}}",
        ),
    ];
    for spec in specs {
        assert_says(&Folder::of(spec).errors(), &["did you mean to put it on"]);
    }
}

#[test]
fn other_vendors_keys_and_names_are_left_alone() {
    let spec = with_schemas("A: {x-model: a, x-readme: b, x-mode: c}")
        + "  responses: {R: {description: d, headers: {x-billing-id: {schema: {}}}}}";
    let clean = Folder::of(spec).clean();
    assert_eq!(clean.schemas()["A"]["x-model"], "a");
    assert_says(&clean.warnings, &[]);
}
