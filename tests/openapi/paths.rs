//! What the annotations on errors, envelopes and keys name is looked for in the schemas.

use crate::{document, generate};

/// A document with one operation, and these annotations on the document and on that operation.
fn spec(on_document: &str, on_operation: &str) -> String {
    let json = |properties| {
        format!("content: {{application/json: {{schema: {{properties: {{{properties}}}}}}}}}")
    };
    let body =
        json("key: {type: string}, short: {type: string, maxLength: 20}, n: {type: integer}");
    let success = json("data: {properties: {id: {}}}, status: {type: string}");
    let error = json("errors: {type: array, items: {properties: {code: {type: string}}}}");
    document(&format!(
        "{on_document}
paths: {{/a: {{post: {{x-billing-name: plans.create, requestBody: {{{body}}},
  responses: {{200: {{description: d, {success}}}, 400: {{description: d, {error}}}}}, {on_operation}}}}}}}"
    ))
}

#[test]
fn paths_that_are_there_raise_nothing() {
    let on_document = "x-billing-errors: {code: [errors.0.code], message: [status]}
x-billing-envelope: {data: data, success: {status: [ok]}, failure: {errors.0.code: [bad]}}";
    let spec = spec(
        on_document,
        "x-billing-retry: {idempotency-key-member: key}",
    );
    assert_eq!(generate(spec).unwrap().warnings, "");
}

#[test]
fn path_that_is_not_there_is_a_warning_with_a_hint() {
    #[rustfmt::skip]
    let table = [
        ("errors: {code: [errors.0.cdoe]}", "code/0", "did you mean `errors.0.code`?"),
        ("errors: {message: [errors.code]}", "message/0", "did you mean `errors.0.code`?"),
        ("errors: {request-id: [errors]}", "request-id/0", "where a single value is needed"),
        ("errors: {replies: [{members: {kind: a}, means: duplicate}]}", "members/kind", "has no `kind`"),
        ("errors: {replies: [{code: a, operations: [plan.create], means: duplicate}]}", "0/operations", "did you mean `plans.create`?"),
        ("envelope: {data: date}", "envelope/data", "did you mean `data`?"),
        ("envelope: {data: data.id}", "envelope/data", "no top-level `data.id`"),
        ("envelope: {data: data, success: {staus: [ok]}}", "success/staus", "did you mean `status`?"),
        ("envelope: {data: data, failure: {ok: [false]}}", "failure/ok", "has no `ok`"),
    ];
    for (annotation, place, cause) in table {
        let annotation = format!("x-billing-{annotation}");
        let mut specs = vec![spec(&annotation, "")];
        specs.extend(
            annotation
                .contains("envelope")
                .then(|| spec("", &annotation)),
        );
        for spec in specs {
            let warnings = generate(&spec).unwrap().warnings;
            assert!(
                warnings.contains(place) && warnings.contains(cause),
                "{spec}\n{warnings}"
            );
        }
    }
}

#[test]
fn member_that_cannot_hold_a_key_is_an_error() {
    for (member, cause) in [
        ("kay", "did you mean `key`?"),
        ("n", "must be a string"),
        ("short", "at most 20 characters"),
    ] {
        let retry = format!("x-billing-retry: {{idempotency-key-member: {member}}}");
        let error = generate(spec("", &retry)).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}
