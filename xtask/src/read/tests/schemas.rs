use super::{Folder, assert_says, with_schemas, yaml};

const B: &str = "{$ref: '#/components/schemas/B'}";

/// Each case is a schema, its clean form, and part of each warning. `@B` is a reference to `B`.
#[track_caller]
fn assert_cleans(cases: &[(&str, &str, &[&str])]) {
    for (schema, expected, warnings) in cases {
        let schemas = format!("A: {}\nB: {{type: object}}", schema.replace("@B", B));
        let clean = Folder::of(with_schemas(&schemas)).clean();
        assert_eq!(
            clean.schemas()["A"],
            yaml(&expected.replace("@B", B)),
            "{schema}"
        );
        assert_says(&clean.warnings, warnings);
    }
}

#[test]
#[rustfmt::skip]
fn newer_forms_keep_their_meaning() {
    assert_cleans(&[
        ("{type: [string, 'null']}", "{type: string, nullable: true}", &[]),
        ("{type: [integer, number]}", "{type: number}", &[]),
        ("{type: 'null'}", "{nullable: true, enum: [null]}", &[]),
        ("{const: null}", "{nullable: true, enum: [null]}", &[]),
        ("{const: 5}", "{type: integer, enum: [5]}", &[]),
        ("{type: string, enum: [a, null, a]}", "{type: string, nullable: true, enum: [a]}", &[]),
        ("{anyOf: [{type: 'null'}, @B]}", "{nullable: true, anyOf: [@B]}", &[]),
        (
            "{type: [string, integer, 'null'], description: d, maxLength: 3, minimum: 1, format: int64, x-money: minor}",
            "{description: d, nullable: true, oneOf: [{type: string, maxLength: 3, x-money: minor}, {type: integer, minimum: 1, format: int64, x-money: minor}]}",
            &[],
        ),
        ("{type: [string, integer, boolean], enum: [a, 1]}", "{oneOf: [{type: string, enum: [a]}, {type: integer, enum: [1]}]}", &[]),
        ("{type: [string, object], oneOf: [{type: string}, @B]}", "{oneOf: [{type: string}, @B]}", &[]),
        ("{exclusiveMinimum: 0, exclusiveMaximum: 9, maximum: 5}", "{minimum: 0, exclusiveMinimum: true, maximum: 5}", &[]),
        ("{minimum: 0, exclusiveMinimum: true}", "{minimum: 0, exclusiveMinimum: true}", &[]),
        ("{examples: [1, 2]}", "{example: 1, examples: [1, 2]}", &[]),
        ("{properties: {a: true, b: false}}", "{properties: {a: {}, b: {not: {}}}}", &[]),
        ("{type: string, contentEncoding: base64, contentMediaType: image/png}", "{type: string, format: byte}", &[]),
        ("{contentMediaType: image/png}", "{type: string, format: binary}", &[]),
        ("{type: string, contentMediaType: application/json}", "{type: string}", &[]),
        ("{unevaluatedProperties: @B}", "{additionalProperties: @B}", &[]),
        ("{$ref: '#/components/schemas/B', $comment: c}", "@B", &[]),
        ("{$ref: '#/components/schemas/B', readOnly: true, allOf: [{title: t}]}", "{readOnly: true, allOf: [@B, {title: t}]}", &[]),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_constraint_that_cannot_be_expressed_is_reported_and_loses_no_field() {
    assert_cleans(&[
        ("{prefixItems: [{type: string}, @B], items: false}", "{type: array, maxItems: 2, items: {anyOf: [{type: string}, @B]}}", &["each position"]),
        ("{type: array, items: [@B], additionalItems: true}", "{type: array, items: {anyOf: [@B, {}]}}", &["each position"]),
        ("{type: array, items: [@B, @B]}", "{type: array, items: {anyOf: [@B, {}]}}", &["each position"]),
        ("{type: array, items: [@B, @B], maxItems: 2}", "{type: array, maxItems: 2, items: @B}", &["each position"]),
        ("{patternProperties: {'^a': @B}, additionalProperties: false}", "{additionalProperties: @B}", &["key patterns"]),
        ("{propertyNames: {maxLength: 3}}", "{}", &["`propertyNames` cannot be expressed"]),
        (
            "{properties: {k: {type: string}}, if: {properties: {k: {const: a}, j: {const: b}}}, then: {required: [x], properties: {x: {type: string, maxLength: 3}}}, else: {allOf: [{properties: {x: @B}}]}}",
            "{properties: {k: {type: string}, x: {anyOf: [{type: string}, @B]}, j: {type: string}}}",
            &["the condition of `if`"],
        ),
        ("{dependentSchemas: {a: {properties: {b: @B}}}}", "{properties: {b: @B}}", &["`dependentSchemas`"]),
    ]);
}

#[test]
#[rustfmt::skip]
fn slips_are_read_as_meant_with_a_warning() {
    assert_cleans(&[
        ("{type: array, items: [@B]}", "{type: array, items: @B}", &["takes a schema, not a list"]),
        ("{type: String}", "{type: string}", &["reading it as `string`"]),
        ("{type: file}", "{type: string, format: binary}", &["`file` is not a type"]),
        ("{type: Thing, title: t}", "{title: t}", &["\"Thing\" is not a type"]),
        ("{type: integer, default: '5'}", "{type: integer, default: 5}", &["reading it as 5"]),
        ("{type: integer, default: none}", "{type: integer}", &["ignoring it"]),
        ("{type: integer, enum: [a, b]}", "{type: string, enum: [a, b]}", &["the type is `string`"]),
        ("{type: array, items: {type: string}, enum: [a]}", "{type: array, items: {type: string, enum: [a]}}", &["its items"]),
        ("{type: string, enum: []}", "{type: string}", &["empty"]),
        ("{type: integer, minimum: '1', maximum: 9.0, maxLength: -1}", "{type: integer, minimum: 1, maximum: 9}", &["as 1", "found -1"]),
        ("{required: null, properties: null, allOf: null}", "{required: []}", &["as empty", "ignoring", "as empty"]),
        ("{required: a, description: 5, readonly: 'true'}", "{required: [a], description: '5', readOnly: true}", &["list of one", "\"5\"", "`readOnly`", "as true"]),
        ("{properties: {a: {required: true}, b: {required: false}, c: string}}", "{properties: {a: {}, b: {}, c: {type: string}}, required: [a]}", &["`type: string`", "adding", "ignoring"]),
        ("{discriminator: kind, colour: red}", "{discriminator: {propertyName: kind}}", &["propertyName: kind", "`colour` means nothing"]),
    ]);
}

#[test]
fn a_newer_form_in_a_3_0_document_draws_a_warning() {
    let spec =
        with_schemas("A: {type: [string, 'null']}\nB: {const: 1}\nC: {type: array}") + "paths: {}";
    let clean = Folder::of(spec.replace("3.1.0", "3.0.3")).clean();
    assert_says(
        &clean.warnings,
        &[
            "spec:5:9 a list of types",
            "spec:6:9 `const`",
            "spec:7:5 the array has no `items`",
        ],
    );
}

#[test]
fn keywords_are_known_by_position_and_keep_their_order() {
    let schema = "{properties: {type: {}, $ref: {}, x-mony: {}, properties: {}, const: {}}, example: {$ref: nowhere}, default: {$ref: nowhere}, x-data: {$ref: nowhere, x-billing-nme: 1}}";
    let clean = Folder::of(with_schemas(&format!("A: {schema}"))).clean();
    assert_eq!(clean.schemas()["A"].to_string(), yaml(schema).to_string());
    assert_says(&clean.warnings, &[]);
}

#[test]
fn a_rewritten_schema_is_located_where_it_was_written() {
    let clean = Folder::of(with_schemas("A:\n  type: [string, object]\n  properties:\n    a:\n      oneOf:\n        - type: 'null'\n        - title: t")).clean();
    let arm = "components schemas A oneOf 1 properties a oneOf 0";
    assert_eq!(clean.place(&format!("{arm} title")), "spec:11:15");
    assert_eq!(
        clean.place("components schemas A absent deeper"),
        "spec:5:5"
    );
}
