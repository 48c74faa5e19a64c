//! What the generator chooses for a request or a reply is a warning, which can be settled.

use crate::{Output, document, generate};

const DONE: &str = "responses: {'204': {description: d}}";
const OBJECT: &str = "{schema: {properties: {a: {type: string}}}}";
const NESTED: &str = "{type: array, items: {properties: {a: {type: string}}}}";

fn spec(operation: &str) -> String {
    let servers = "servers: [{url: 'https://a.example'}]";
    document(&format!(
        "{servers}\npaths: {{/a: {{post: {{{operation}}}}}}}"
    ))
}

fn operation(members: &str) -> Output {
    generate(spec(members)).unwrap()
}

fn sending(content: &str) -> String {
    format!("requestBody: {{content: {{{content}}}}}, {DONE}")
}

fn giving(content: &str) -> String {
    format!("responses: {{'200': {{description: d, content: {{{content}}}}}}}")
}

fn taking(parameter: &str) -> String {
    format!("parameters: [{{{parameter}}}], {DONE}")
}

fn form(media_type: &str, property: &str, encoding: &str) -> String {
    let schema = format!("schema: {{properties: {{p: {property}}}}}");
    sending(&format!(
        "{media_type}: {{{schema}, encoding: {{p: {{{encoding}}}}}}}"
    ))
}

#[test]
fn each_choice_of_a_media_type_is_a_warning_that_its_own_advice_settles() {
    let table = [
        (
            sending("image/png: {}, image/jpeg: {}"),
            "sent as `image/png`; `content_type(..)` can choose `image/jpeg`",
        ),
        (sending("image/*: {}"), "each call must give its type"),
        (sending("'*/*': {}"), "sent as `application/octet-stream`"),
        (
            sending(&format!(
                "application/xml: {OBJECT}, application/json: {OBJECT}"
            )),
            "cannot send `application/xml`",
        ),
        (
            sending(&format!("application/xml: {OBJECT}")),
            "takes it ready-made",
        ),
        (
            giving(&format!(
                "application/pdf: {{}}, application/json: {OBJECT}"
            )),
            "`application/pdf` only as bytes",
        ),
        (
            giving(&format!("application/xml: {OBJECT}")),
            "not read into its schema",
        ),
        (
            sending(&format!("application/stream+json: {OBJECT}")),
            "sent as one JSON value",
        ),
        (
            giving("text/event-stream: {}"),
            "streamed replies are not supported",
        ),
        (
            giving(&format!("application/stream+json: {OBJECT}")),
            "streamed replies are not supported",
        ),
    ];
    for (members, expected) in table {
        let warned = operation(&members);
        assert!(warned.warnings.contains(expected), "{}", warned.warnings);
        let (_, advice) = warned.warnings.split_once("change this with `").unwrap();
        let (annotation, _) = advice.split_once('`').unwrap();
        let on_operation = operation(&format!("{annotation}, {members}"));
        let on_document = generate(format!("{}\n{annotation}", spec(&members))).unwrap();
        for settled in [on_operation, on_document] {
            assert_eq!((&*settled.warnings, &settled.files), ("", &warned.files));
        }
    }
}

#[test]
fn every_other_choice_is_a_warning_until_the_document_makes_it() {
    let (urlencoded, multipart) = ("application/x-www-form-urlencoded", "multipart/form-data");
    let header = |name: &str, schema: &str| {
        taking(&format!(
            "name: {name}, in: header, required: true, schema: {schema}"
        ))
    };
    let part_header = |schema: &str| {
        form(
            multipart,
            "{type: string}",
            &format!("headers: {{X-A: {{required: true, schema: {schema}}}}}"),
        )
    };
    let status = |code: u16| {
        format!("responses: {{'204': {{description: d}}, '{code}': {{description: d}}}}")
    };
    let in_union = |media_type: &str, property: &str| {
        let arms =
            format!("{{properties: {{p: {property}}}}}, {{properties: {{q: {{type: string}}}}}}");
        sending(&format!("{media_type}: {{schema: {{oneOf: [{arms}]}}}}"))
    };
    let table = [
        (
            in_union(urlencoded, NESTED),
            "assumed brackets",
            in_union(urlencoded, "{type: string}"),
        ),
        (
            in_union(multipart, "{}"),
            "`p` has no type",
            in_union(multipart, "{type: string, format: binary}"),
        ),
        (
            sending(&format!("{urlencoded}: {{schema: {NESTED}}}")),
            "only an object can be sent",
            sending(&format!("{urlencoded}: {OBJECT}")),
        ),
        (
            form(urlencoded, "{type: string}", "").replace("encoding: {p", "encoding: {ps"),
            "no property `ps`",
            form(urlencoded, "{type: string}", ""),
        ),
        (
            header("Accept", "{enum: [application/json, text/csv]}"),
            "`text/csv` is not sent",
            header("Accept", "{enum: [application/json]}"),
        ),
        (
            header("Api-Key-Version", "{default: 1}"),
            "the API's version",
            header("Acme-Api-Version", "{default: 1}"),
        ),
        (
            taking(&format!("name: q, in: query, schema: {NESTED}")),
            "assumed brackets",
            taking(&format!(
                "name: q, in: query, style: deepObject, schema: {NESTED}"
            )),
        ),
        (
            taking(&format!("name: q, in: header, schema: {NESTED}")),
            "assumed JSON",
            taking(&format!(
                "name: q, in: header, content: {{application/json: {{schema: {NESTED}}}}}"
            )),
        ),
        (
            taking(&format!(
                "name: q, in: query, content: {{application/xml: {OBJECT}}}"
            )),
            "only JSON is written",
            taking("name: q, in: query, content: {application/xml: {schema: {type: string}}}"),
        ),
        (
            form(urlencoded, NESTED, ""),
            "assumed brackets",
            form(urlencoded, NESTED, "style: deepObject"),
        ),
        (
            form(multipart, "{}", ""),
            "has no type",
            form(multipart, "{}", "contentType: image/*"),
        ),
        (
            form(multipart, NESTED, "contentType: application/xml"),
            "is sent as JSON",
            form(multipart, "{type: string}", "contentType: application/xml"),
        ),
        (
            part_header("{type: string}"),
            "`X-A` of the part `p` is not sent",
            part_header("{enum: [a]}"),
        ),
        (
            header("Acme-Version", "{default: v2}"),
            "the API's version",
            header("Acme-Version", "{type: string}"),
        ),
        (
            header("Api-Version", "{example: v2}"),
            "remove its example",
            header("Api-Version", "{default: v2}"),
        ),
        (
            header("Accept-Encoding", "{enum: [br]}"),
            "only gzip and deflate",
            header("Accept-Encoding", "{enum: [gzip]}"),
        ),
        (
            header("Accept", "{enum: [text/csv]}"),
            "`text/csv` is not sent",
            header("Accept", "{type: string}"),
        ),
        (
            status(302),
            "a 302 is taken for an error",
            format!("x-billing-redirects: [], {}", status(302)),
        ),
        (
            status(304),
            "a 304 is taken for an error",
            format!("x-billing-redirects: [304], {}", status(304)),
        ),
        (
            format!("servers: [{{url: /v2}}], {DONE}"),
            "assumed `/v2` on the host",
            format!("servers: [{{url: 'https://a.example/v2'}}], {DONE}"),
        ),
        (
            format!(
                "servers: [{{url: 'https://b.example'}}, {{url: 'https://c.example'}}], {DONE}"
            ),
            "assumed https://b.example",
            format!(
                "servers: [{{url: 'https://b.example'}}, {{url: 'https://c.example', x-billing-environment: a_example}}], {DONE}"
            ),
        ),
    ];
    for (open, expected, settled) in table {
        let warnings = operation(&open).warnings;
        assert!(warnings.contains(expected), "{open}: {warnings}");
        assert_eq!(operation(&settled).warnings, "", "{settled}");
    }
}

#[test]
fn an_environment_does_not_assume_the_server_that_is_named_for_another() {
    let servers = "servers: [{url: 'https://sandbox.example'}, {url: 'https://prod.example'}]";
    let own = "servers: [{url: 'https://files.prod.example'}, {url: 'https://files.example'}]";
    let paths = format!("paths: {{/a: {{post: {{{own}, {DONE}}}}}}}");
    let output = generate(document(&format!("{servers}\n{paths}"))).unwrap();
    let text = output.text();
    let place = |url| text.find(&format!("Server::own(\"{url}\"")).unwrap();
    assert!(place("https://files.example") < place("https://files.prod.example"));
    let warnings = &output.warnings;
    assert!(
        warnings.contains("`sandbox`; assumed https://files.example"),
        "{warnings}"
    );
}

#[test]
fn a_media_type_that_is_added_after_the_others_changes_no_choice() {
    let version = |number| format!("application/vnd.a.v{number}+json: {OBJECT}");
    for content in [version(2), [version(2), version(1)].join(", ")] {
        let text = operation(&giving(&content)).text();
        assert!(
            text.contains("accept: \"application/vnd.a.v2+json\","),
            "{text}"
        );
        assert!(text.contains("`application/vnd.a.v2+json`."), "{text}");
    }
}

#[test]
fn an_annotation_chooses_a_declared_type_or_one_in_a_declared_range() {
    let chosen = |content: &str| {
        generate(spec(&format!(
            "x-billing-media: {{request: image/gif}}, {}",
            sending(content)
        )))
    };
    for content in ["image/png: {}, image/gif: {}", "image/*: {}"] {
        let text = chosen(content).unwrap().text();
        assert!(
            text.contains("body: Body::Verbatim(\"image/gif\")"),
            "{text}"
        );
    }
    let error = chosen("image/png: {}").unwrap_err();
    assert!(error.contains("not declared as `image/gif`"), "{error}");
    let error = generate(spec(&format!("x-billing-redirects: [303], {DONE}"))).unwrap_err();
    assert!(error.contains("`303` is not a 3xx response"), "{error}");
}

#[test]
fn a_typed_value_in_a_wide_range_is_never_labelled_as_what_it_is_not() {
    let body = sending(&format!("'*/*': {OBJECT}"));
    let text = operation(&body).text();
    assert!(
        text.contains(r#"other_bodies: &[Body::Json("application/*+json")]"#),
        "{text}"
    );
    let as_form = "x-billing-media: {request: application/x-www-form-urlencoded}";
    let text = operation(&format!("{as_form}, {body}")).text();
    assert!(text.contains("body: Body::Form(&[])"), "{text}");
}

#[test]
fn an_untyped_part_stays_json_in_a_schema_that_is_also_received() {
    let schema = "schema: {$ref: '#/components/schemas/A'}";
    let members = format!(
        "requestBody: {{content: {{multipart/form-data: {{{schema}, encoding: {{p: {{contentType: image/png}}}}}}}}}}, {}",
        giving(&format!("application/json: {{{schema}}}"))
    );
    let components = "components: {schemas: {A: {properties: {p: {}}}}}";
    let output = generate(format!("{}\n{components}", spec(&members))).unwrap();
    assert!(output.text().contains("pub p: Option<Value>"));
    assert!(
        output.warnings.contains("cannot hold a file"),
        "{}",
        output.warnings
    );
}

#[test]
fn a_specs_warning_opens_the_rustdoc_of_its_method() {
    let text = operation(&format!(
        "summary: Refunds., x-billing-warning: Takes all., {DONE}"
    ))
    .text();
    assert!(
        text.contains("{\n    /// Warning: Takes all.\n    ///\n    /// Refunds.\n"),
        "{text}"
    );
}

#[test]
fn credentials_say_that_required_scopes_are_not_asked_for() {
    for (flow, scopes, is_said) in [
        ("clientCredentials", "pay", true),
        ("clientCredentials", "", false),
        ("password", "pay", false),
    ] {
        let flows = format!("{flow}: {{tokenUrl: /token, scopes: {{pay: d}}}}");
        let schemes = format!("securitySchemes: {{o: {{type: oauth2, flows: {{{flows}}}}}}}");
        let paths = spec(&format!("security: [{{o: [{scopes}]}}], {DONE}"));
        let output = generate(format!("{paths}\ncomponents: {{{schemes}}}")).unwrap();
        let text = output.text();
        assert_eq!(text.contains("`token_scope`"), is_said, "{flow} [{scopes}]");
    }
}
