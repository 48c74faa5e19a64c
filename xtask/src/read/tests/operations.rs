use super::{Folder, assert_says, document, yaml};
use crate::read::read;

/// Each case is the operation `post /a/{id}`, one of its clean members, and part of each warning.
#[track_caller]
fn assert_cleans(member: &str, cases: &[(&str, &str, &[&str])]) {
    for (operation, expected, warnings) in cases {
        let shared = "{name: id, in: path, required: true, schema: {}}";
        let clean = Folder::of(document(&format!(
            "paths:\n  /a/{{id}}: {{parameters: [{shared}], post: {operation}}}"
        )))
        .clean();
        assert_eq!(
            clean.root["paths"]["/a/{id}"]["post"][member],
            yaml(expected),
            "{operation}"
        );
        assert_says(&clean.warnings, warnings);
    }
}

#[test]
#[rustfmt::skip]
fn parameter_slips_are_repaired() {
    assert_cleans("parameters", &[
        ("{parameters: null}", "[]", &["as empty"]),
        ("{parameters: [{name: q, in: Query}]}", "[{name: q, in: query, schema: {type: string}}]", &["`query`", "assuming a string"]),
        ("{parameters: [{name: q, in: query, type: integer}]}", "[{name: q, in: query, schema: {type: integer}}]", &["under `schema`"]),
        ("{parameters: [{name: h, in: header, style: form, schema: {}}]}", "[{name: h, in: header, schema: {}}]", &["`style: form`"]),
        ("{parameters: [{name: ID, in: path, schema: {}}]}", "[{name: id, in: path, required: true, schema: {}}]", &["`required: true`", "is `{id}`"]),
        ("{parameters: [{name: x, in: path, required: true, schema: {}}]}", "[]", &["no `{x}`"]),
        ("{parameters: [{name: q, in: query, schema: {}}, {name: q, in: query, schema: {}}]}", "[{name: q, in: query, schema: {}}]", &["twice"]),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_body_written_in_the_wrong_place_is_found() {
    let json = "content: {application/json: {schema: {type: object}}}";
    assert_cleans("requestBody", &[
        ("{parameters: [{name: b, in: body, required: true, schema: {type: object}}]}", &format!("{{required: true, {json}}}"), &["Swagger 2.0"]),
        (
            "{parameters: [{name: f, in: formData, schema: {type: string, format: binary}}]}",
            "{required: false, content: {multipart/form-data: {schema: {type: object, required: [], properties: {f: {type: string, format: binary}}}}}}",
            &["multipart/form-data"],
        ),
        ("{requestBody: {schema: {type: object}}}", &format!("{{{json}}}"), &["under `content`"]),
        ("{requestBody: {type: object}}", &format!("{{description: '', {json}}}"), &["cannot stand here"]),
        ("{requestBody: {content: {application/json: {type: object}}}}", &format!("{{{json}}}"), &["cannot stand here"]),
        ("{requestbody: {content: {schema: {type: object}}}}", &format!("{{{json}}}"), &["`requestBody`", "cannot stand here", "media type is missing"]),
        ("{requestBody: {content: {a/b: {encoding: {e: {}}}}}}", "{content: {a/b: {encoding: {e: {explode: true}}}}}", &[]),
    ]);
}

#[test]
#[rustfmt::skip]
fn no_response_vanishes_without_a_word() {
    assert_cleans("responses", &[
        ("{responses: {200: {description: d}, 4xx: {description: d}}}", "{200: {description: d}, 4XX: {description: d}}", &["as `4XX`"]),
        ("{responses: {201 Created: {}}}", "{201: {description: ''}}", &["as `201`", "`description` is missing"]),
        ("{responses: {ok: {description: d}}}", "{}", &["`ok` means nothing"]),
    ]);
}

#[test]
fn oddly_written_operations_survive() {
    let folder = Folder::of(document(
        "paths:\n  plans/:id: {GET: {}, post: null}\n  /plans/{id}: {put: {}}\nx-webhooks:\n  paid: {post: {}}",
    ));
    let document = read(&folder.source).unwrap();
    let operations = document.api.operations();
    let operations: Vec<_> = operations
        .map(|(path, method, operation)| (path, method, operation.parameters.len()))
        .collect();
    assert_eq!(
        operations,
        ["get", "put", "post"].map(|method| ("/plans/{id}", method, 1))
    );
    assert!(document.webhooks["paid"].post.is_some());
    assert_eq!(folder.clean().place("webhooks paid post"), "spec:7:10");
}

#[test]
fn an_operation_that_cannot_be_kept_is_an_error() {
    assert_says(
        &Folder::of(document("paths: {/a: {psot: {responses: {}}}}")).errors(),
        &["`psot` is not one of the methods"],
    );
    assert_says(
        &Folder::of(document("paths: {/a: {get: {}}, a: {get: {summary: s}}}")).errors(),
        &["declared twice"],
    );
    assert_says(
        &Folder::of(document("paths: [{/a: {get: {}}}]")).errors(),
        &["`paths` must be an object"],
    );
}

#[test]
fn security_slips_are_repaired_and_null_does_not_switch_it_off() {
    let clean = Folder::of(document(
        "components:
  securitySchemes:
    tls: {type: mutualTLS}
    basic: {type: basic}
    token: {type: oauth2, flows: {clientCredentials: {tokenUrl: /t}}}
security: [{tls: [], basic: null}]
paths: {/a: {get: {security: null}}}",
    ))
    .clean();
    let expected = "{basic: {type: http, scheme: basic}, token: {type: oauth2, flows: {clientCredentials: {tokenUrl: /t, scopes: {}}}}}";
    assert_eq!(clean.root["components"]["securitySchemes"], yaml(expected));
    assert_eq!(clean.root["security"], yaml("[basic: []]"));
    assert_eq!(clean.root["paths"]["/a"]["get"].get("security"), None);
    assert_says(
        &clean.warnings,
        &[
            "mutual TLS",
            "`type: http`",
            "`scopes`",
            "as empty",
            "ignoring it",
        ],
    );
}

#[test]
fn a_method_that_cannot_be_sent_is_an_error() {
    let cases = [
        ("'A B'", "is not an HTTP method"),
        ("Post", "belongs under the path's `post`"),
        ("CONNECT", "opens a tunnel"),
    ];
    for (method, expected) in cases {
        let paths = format!("paths: {{/a: {{additionalOperations: {{{method}: {{}}}}}}}}");
        assert_says(&Folder::of(document(&paths)).errors(), &[expected]);
    }
    let webhook = document("webhooks: {paid: {query: {}}}");
    assert_says(&Folder::of(webhook).errors(), &["a webhook cannot"]);
}

#[test]
fn a_whole_query_string_that_is_no_form_is_never_sent_as_one() {
    let parameter = "name: q, in: querystring, content: {application/json: {schema: {}}}";
    let optional = format!("{{parameters: [{{{parameter}}}]}}");
    assert_cleans(
        "parameters",
        &[(&optional, "[]", &["leaving the parameter out"])],
    );
    let required =
        format!("paths: {{/a: {{get: {{parameters: [{{{parameter}, required: true}}]}}}}}}");
    assert_says(&Folder::of(document(&required)).errors(), &["one by one"]);
}

#[test]
fn callbacks_are_not_left_out_in_silence() {
    assert_cleans(
        "callbacks",
        &[
            (
                "{callbacks: {paid: {}}}",
                "null",
                &["callbacks get no types"],
            ),
            ("{callbacks: {}}", "null", &[]),
        ],
    );
}

#[test]
fn a_variable_after_the_question_mark_may_be_a_query_parameter() {
    let spec =
        document("paths: {'/a?b={b}': {get: {parameters: [{name: b, in: query, schema: {}}]}}}");
    assert_says(&Folder::of(spec).clean().warnings, &[]);
}
