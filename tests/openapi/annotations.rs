//! A bad value of any annotation is an error that names it and its place.

use crate::{document, generate, with_schemas};

#[track_caller]
fn assert_refused(spec: &str, place: &str, cause: &str) {
    let error = generate(spec).map(drop).expect_err(spec);
    assert!(
        error.contains(cause) && error.contains(place),
        "{spec}\n{error}"
    );
}

#[test]
fn bad_values_on_a_schema_are_refused() {
    #[rustfmt::skip]
    let table = [
        ("type: integer, x-money: paise", "expected `minor` or `major`"),
        ("type: boolean, x-money: minor", "`x-money` needs a number or a string"),
        ("type: integer, x-billing-time: seconds", "expected `unix-seconds` or `unix-millis`"),
        ("type: object, x-billing-time: unix-seconds", "`x-billing-time` needs"),
        ("type: string, x-billing-value: float", "unknown variant `float`"),
        ("type: integer, x-billing-value: integer", "`x-billing-value` needs a string"),
        ("type: array, items: {}, x-billing-one-or-many: 1", "expected a boolean"),
        ("type: string, x-billing-one-or-many: true", "needs an array"),
        ("enum: [w], x-billing-variants: [Week]", "expected a map"),
        ("enum: [w], x-billing-variants: {m: Month}", "`m` is not a value of this enum"),
        ("enum: [w], x-billing-variants: {w: 1 week}", "`1 week` is not a name"),
        ("type: string, x-billing-variants: {w: Week}", "needs an enum"),
        ("type: string, x-billing-sensitive: very", "expected a boolean"),
        ("type: string, x-billing-aliases: other", "expected a sequence"),
        ("type: string, x-billing-aliases: [b]", "the alias `b` is a property of its own"),
        ("properties: {x: {x-billing-name: n}, y: {x-billing-name: n}}", "the name `n` twice"),
        ("enum: [w, m], x-billing-variants: {w: Week, m: Week}", "the name `Week` twice"),
        ("type: string, x-billing-name: ''", "is not a name"),
    ];
    for (keywords, cause) in table {
        let spec = with_schemas(&format!(
            "S: {{properties: {{a: {{{keywords}}}, b: {{}}}}}}"
        ));
        assert_refused(&spec, "#/components/schemas/S/properties/a", cause);
    }
}

#[test]
fn bad_values_on_an_operation_are_refused() {
    let paging = |rest: &str| format!("x-billing-paging: {{{rest}}}");
    #[rustfmt::skip]
    let table = [
        ("x-billing-name: create".into(), "expected `resource.method`"),
        ("x-billing-name: Plans.Create".into(), "in snake_case"),
        ("x-billing-name: plans.list".into(), "another operation is also `plans.list`"),
        ("x-billing-retry: always".into(), "expected `safe`, `never` or"),
        ("x-billing-retry: {idempotency-key: a b}".into(), "`a b` is not a valid header name"),
        ("x-billing-retry: {idempotency-key: id}".into(), "cannot also be the idempotency key"),
        ("x-billing-envelope: {success: {ok: [true]}}".into(), "needs `data`"),
        (paging("style: scroll, position: at, size: n"), "unknown variant `scroll`"),
        (paging("style: page, position: page, size: n"), "no query parameter `page`"),
        (paging("style: page, position: at, size: at"), "needs a `maximum`"),
        (paging("style: offset, position: at, size: n, first-page: 1"), "takes no `first-page`"),
        (paging("style: page, position: at, size: n, items: plans"), "the reply has no `plans`"),
        (paging("style: page, position: at, size: n, total-pages: all"), "the reply has no `all`"),
        (paging("style: page, position: at, size: n, items: id"), "must lead to an array"),
    ];
    for (annotation, cause) in table {
        let spec = document(&format!(
            "x-billing-headers: {{ID: request-id}}
paths: {{/a: {{get: {{x-billing-name: plans.list, responses: {{}}}}, post: {{{annotation},
  parameters: [{{name: at, in: query, schema: {{type: integer}}}}, {{name: n, in: query, schema: {{type: integer, maximum: 9}}}}],
  responses: {{200: {{description: d, content: {{application/json: {{schema: {{properties: {{id: {{}}}}}}}}}}}}}}}}}}}}"
        ));
        assert_refused(&spec, "#/paths/~1a/post/x-billing-", cause);
    }
}

#[test]
fn bad_values_on_the_document_are_refused() {
    let signature =
        |rest: &str| format!("{{event-field: e, signature: {{encoding: hex, {rest}}}}}");
    #[rustfmt::skip]
    let table = [
        ("only", "Create".into(), "expected a sequence"),
        ("only", "[Create]".into(), "no operation has the id `Create`"),
        ("credentials", "{a: {schemes: [Key]}}".into(), "missing field `arguments`"),
        ("credentials", "{a: {schemes: [Other], arguments: [k]}}".into(), "no security requirement is made of"),
        ("credentials", "{a: {schemes: [Key], arguments: []}}".into(), "take 1 arguments"),
        ("headers", "{a: uuid}".into(), "expected `request-id`, `timestamp` or"),
        ("headers", "{a b: timestamp}".into(), "not a valid header name"),
        ("headers", r#"{a: {value: "x\ny"}}"#.into(), "control character"),
        ("utc-offset", "IST".into(), "such as `+05:30`"),
        ("utc-offset", "'+25:00'".into(), "such as `+05:30`"),
        ("errors", "{codes: [a]}".into(), "unknown field `codes`"),
        ("errors", "{retry-after-header: a b}".into(), "not a valid header name"),
        ("errors", "{retry-at-header: a b}".into(), "not a valid header name"),
        ("errors", "{replies: [{means: duplicate}]}".into(), "say which reply this is"),
        ("errors", "{replies: [{status: 302, means: refused}]}".into(), "expected 4xx, 5xx"),
        ("errors", "{replies: [{code: a, means: done}]}".into(), "unknown variant `done`"),
        ("envelope", "{data: d, success: {}}".into(), "`success` lists no value"),
        ("envelope", "{data: d, success: {ok: [true, [1]]}}".into(), "expected text, a number or a boolean"),
        ("webhooks", "{description: d}".into(), "missing field `event-field`"),
        ("webhooks", signature("header: h, message: '{id}'"), "must hold `{body}`"),
        ("webhooks", signature("header: h, message: '{body}{id'"), "is not closed"),
        ("webhooks", signature("header: a b, message: '{body}'"), "not a valid header name"),
        ("webhooks", signature("header: h, message: '{body}', timestamp: {header: t, format: unix-seconds}"), "must be in the message"),
        ("signatures", "{a: {message: '{b}', encoding: base32}}".into(), "unknown variant `base32`"),
        ("signatures", "{A: {message: '{b}', encoding: hex}}".into(), "must be in snake_case"),
        ("signatures", "{a: {encoding: hex}}".into(), "either `message` or `sorted-fields`"),
        ("signatures", "{a: {message: '{key}', encoding: hex}}".into(), "cannot name an argument"),
    ];
    for (key, value, cause) in table {
        let spec = document(&format!(
            "x-billing-{key}: {value}\npaths: {{}}\ncomponents: {{securitySchemes: {{Key: {{type: http, scheme: bearer}}}}}}"
        ));
        assert_refused(&spec, &format!("#/x-billing-{key}"), cause);
    }
}

#[test]
fn bad_values_elsewhere_are_refused() {
    let oauth = |flow: &str, token: &str| {
        format!(
            "components: {{securitySchemes: {{O: {{type: oauth2, flows: {{{flow}: {{tokenUrl: /t, scopes: {{}}}}}}, x-billing-token: {token}}}}}}}"
        )
    };
    let webhook = |annotation: &str| {
        format!(
            "x-billing-webhooks: {{event-field: e}}\nx-webhooks: {{paid: {{post: {{{annotation}}}}}}}"
        )
    };
    #[rustfmt::skip]
    let table = [
        ("servers: [{url: 'https://a', x-billing-environment: 1}]".into(), "/servers/0/x-billing-environment", "expected a name or a list"),
        ("servers: [{url: 'https://a', x-billing-environment: uat}, {url: 'https://b', x-billing-environment: [live, UAT]}]".into(), "/servers/1/", "names another server too"),
        (oauth("clientCredentials", "{request: xml}"), "/O/x-billing-token", "unknown variant `xml`"),
        (oauth("password", "{request: json}"), "/O/x-billing-token", "needs a `clientCredentials` flow"),
        (webhook("x-billing-aliases: [paid]"), "/post/x-billing-aliases", "`paid` already names an event"),
        (webhook("x-billing-name: a.b"), "/post/x-billing-name", "`a.b` is not a name"),
        ("paths: {/a: {get: {parameters: [{name: a, in: query, x-billing-name: 1st}]}}}".into(), "/parameters/0/x-billing-name", "`1st` is not a name"),
    ];
    for (members, place, cause) in table {
        assert_refused(&document(&members), place, cause);
    }
}
