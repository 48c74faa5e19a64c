use super::{Folder, assert_says, to, yaml};

/// A Swagger 2.0 document whose own text starts on line 3.
fn swagger(rest: &str) -> String {
    format!("swagger: '2.0'\ninfo: {{title: T, version: '1'}}\n{rest}\n")
}

/// Each case is the top level, the operation `post /a`, one of its clean members, and part of each warning.
#[track_caller]
fn assert_cleans(member: &str, cases: &[(&str, &str, &str, &[&str])]) {
    for (top, operation, expected, warnings) in cases {
        let operation = match operation.contains("responses") {
            true => (*operation).to_owned(),
            false => format!("responses: {{}}, {operation}"),
        };
        let spec = swagger(&format!("{top}\npaths: {{/a: {{post: {{{operation}}}}}}}"));
        let clean = Folder::of(spec).clean();
        assert_eq!(
            clean.root["paths"]["/a"]["post"][member],
            yaml(expected),
            "{operation}"
        );
        assert_says(&clean.warnings, warnings);
    }
}

#[test]
#[rustfmt::skip]
fn the_server_is_made_of_scheme_host_and_base_path() {
    let cases: [(_, _, &[_]); 7] = [
        ("host: h.test\nbasePath: /v1/\nschemes: [http, https]", "[url: 'https://h.test/v1']", &[]),
        ("host: 'h.test:81'\nbasePath: /\nschemes: [ws, http]", "[url: 'http://h.test:81']", &[]),
        ("host: h.test\nbasePath: v1", "[url: //h.test/v1]", &[]),
        ("host: 'http://h.test/'", "[url: 'http://h.test']", &["takes no scheme"]),
        ("basePath: /v1", "[url: /v1]", &[]),
        ("basePath: /", "null", &[]),
        ("host: h.test\nservers: [url: 'https://added.test']", "[url: 'https://added.test']", &[]),
    ];
    for (top, expected, warnings) in cases {
        let clean = Folder::of(swagger(&format!("{top}\npaths: {{}}"))).clean();
        assert_eq!(clean.root["servers"], yaml(expected), "{top}");
        assert_says(&clean.warnings, warnings);
    }
    assert_cleans("servers", &[
        ("host: h.test\nschemes: [http]", "schemes: [https]", "[url: 'https://h.test']", &[]),
        ("host: h.test\nschemes: [https]", "schemes: [http, https]", "null", &[]),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_parameter_holds_its_own_schema_and_the_annotations_for_it() {
    assert_cleans("parameters", &[
        (
            "",
            "parameters: [{name: a, in: query, type: integer, minimum: 0, exclusiveMinimum: true, x-money: minor, x-billing-name: b, x-example: 5}]",
            "[{name: a, in: query, x-billing-name: b, example: 5, schema: {type: integer, minimum: 0, exclusiveMinimum: true, x-money: minor}}]",
            &[],
        ),
        ("", "parameters: [{name: a, in: query, type: string, collectionFormat: multi}]", "[{name: a, in: query, schema: {type: string}}]", &[]),
        (
            "",
            "parameters: [{name: a, in: header, type: array, items: {type: string}, collectionFormat: multi}]",
            "[{name: a, in: header, schema: {type: array, items: {type: string}}}]",
            &["`collectionFormat: multi` is not allowed here"],
        ),
        (
            "",
            "parameters: [{name: a, in: query, type: array, items: {type: array, items: {type: integer}, collectionFormat: pipes}}]",
            "[{name: a, in: query, explode: false, schema: {type: array, items: {type: string}}}]",
            &["already joined"],
        ),
        ("parameters: {P: {name: a, in: query, type: string}}", "parameters: [$ref: '#/parameters/P']", "[$ref: '#/components/parameters/P']", &[]),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_body_takes_the_media_types_of_consumes() {
    let body = "parameters: [{name: b, in: body, schema: {}}]";
    let field = "parameters: [{name: f, in: formData, type: file}]";
    let upload = "{required: false, content: {multipart/form-data: {schema: {type: object, required: [], properties: {f: {type: string, format: binary}}}}}}";
    assert_cleans("requestBody", &[
        ("", body, "{required: false, content: {application/json: {schema: {}}}}", &[]),
        ("consumes: [a/b, c/d]", body, "{required: false, content: {a/b: {schema: {}}, c/d: {schema: {}}}}", &[]),
        ("consumes: [a/b]", &format!("consumes: [c/d], {body}"), "{required: false, content: {c/d: {schema: {}}}}", &[]),
        ("consumes: [a/b]", &format!("consumes: [], {body}"), "{required: false, content: {application/json: {schema: {}}}}", &[]),
        ("consumes: [application/x-www-form-urlencoded, multipart/form-data]", field, upload, &[]),
        ("consumes: [application/json]", field, upload, &["nothing in `consumes` can carry"]),
    ]);
}

#[test]
fn an_operations_body_replaces_that_of_its_path() {
    let clean = Folder::of(swagger(
        "paths:
  /a:
    parameters: [{name: outer, in: body, schema: {type: string}}]
    put: {responses: {}}
    post: {responses: {}, parameters: [{name: inner, in: body, schema: {type: integer}}]}",
    ))
    .clean();
    let types = ["put", "post"].map(|method| {
        &clean.root["paths"]["/a"][method]["requestBody"]["content"]["application/json"]["schema"]["type"]
    });
    assert_eq!(types, ["string", "integer"]);
}

#[test]
#[rustfmt::skip]
fn a_response_takes_the_media_types_of_produces() {
    let shared = "responses: {R: {description: d, schema: {}}}";
    let uses = "responses: {200: {$ref: '#/responses/R'}}";
    assert_cleans("responses", &[
        ("produces: [a/b]", "responses: {200: {description: d, schema: {}, examples: {a/b: 1}}}", "{200: {description: d, content: {a/b: {schema: {}, example: 1}}}}", &[]),
        ("produces: [a/b]", "responses: {200: {description: d}}", "{200: {description: d}}", &[]),
        ("", "responses: {200: {description: d, examples: {application/json: 1}}}", "{200: {description: d, content: {application/json: {example: 1}}}}", &[]),
        ("", "responses: {200: {description: d, schema: {type: file}}}", "{200: {description: d, content: {'*/*': {schema: {type: string, format: binary}}}}}", &[]),
        ("", "responses: {200: {description: d, headers: {h: {type: integer}}}}", "{200: {description: d, headers: {h: {schema: {type: integer}}}}}", &[]),
        (shared, &format!("produces: [application/json], {uses}"), "{200: {$ref: '#/components/responses/R'}}", &[]),
        (shared, &format!("produces: [a/b], {uses}"), "{200: {description: d, content: {a/b: {schema: {}}}}}", &[]),
    ]);
}

#[test]
fn definitions_keep_their_names_in_any_file() {
    let spec = swagger(
        "paths: {}
definitions:
  A: {discriminator: kind, properties: {b: {$ref: '#/definitions/B'}, c: {type: string, x-nullable: true}}}
  B: {$ref: b.yaml}",
    );
    let clean = Folder::new(&[("spec", spec.as_str()), ("b.yaml", "type: integer")]).clean();
    let a = &clean.schemas()["A"];
    assert_eq!(a["properties"]["b"], to("B"));
    assert_eq!(a["properties"]["c"], yaml("{type: string, nullable: true}"));
    assert_eq!(a["discriminator"], yaml("{propertyName: kind}"));
    assert_eq!(clean.schemas()["B"], yaml("{type: integer}"));
    assert_eq!(clean.place("components schemas B type"), "b.yaml:1:1");
    assert_says(&[clean.hoisted, clean.warnings].concat(), &[]);
}

#[test]
fn each_part_is_traced_to_where_the_original_has_it() {
    let clean = Folder::of(swagger(
        "host: h.test
parameters:
  Shared: {name: s, in: formData, type: string}
paths:
  /a:
    post:
      parameters:
        - {name: b, in: body, schema: {properties: {p: {}}}}
        - {name: q, in: query, type: integer}
      responses:
        200: {description: d, schema: {type: string}}
    put:
      parameters:
        - {name: f, in: formData, type: string}
        - $ref: '#/parameters/Shared'
      responses: {}
definitions:
  A: {type: string}
securityDefinitions:
  key: {type: basic}",
    ))
    .clean();
    let form =
        "paths /a put requestBody content application/x-www-form-urlencoded schema properties";
    let places = [
        ("servers 0 url", "spec:3:1"),
        (
            "paths /a post requestBody content application/json schema properties p",
            "spec:10:53",
        ),
        ("paths /a post parameters 0 schema type", "spec:11:32"),
        (
            "paths /a post responses 200 content application/json schema type",
            "spec:13:40",
        ),
        (&format!("{form} f type"), "spec:16:35"),
        (&format!("{form} s type"), "spec:5:35"),
        ("components schemas A type", "spec:20:7"),
        ("components securitySchemes key", "spec:22:3"),
    ];
    for (route, expected) in places {
        assert_eq!(clean.place(route), expected, "{route}");
    }
}

#[test]
fn the_same_slip_in_two_fields_is_told_at_each() {
    let clean = Folder::of(swagger(
        "paths:\n  /a:\n    post:\n      responses: {}\n      parameters:\n      - {name: a, in: formData}\n      - {name: b, in: formData}",
    ))
    .clean();
    assert_says(&clean.warnings, &["spec:8:10", "spec:9:10"]);
}

#[test]
fn an_overlay_acts_on_the_original_even_in_a_docs_page() {
    let spec = swagger("paths: {}\ndefinitions: {A: {type: integer}}");
    let page = format!("# Plans\n```yaml\n{spec}```\n");
    let overlay = "overlay: 1.1.0\nactions: [{target: $.definitions.A, update: {x-money: minor}}]";
    let clean = Folder::new(&[("page", page.as_str()), ("overlay", overlay)]).clean();
    assert_eq!(
        clean.schemas()["A"],
        yaml("{type: integer, x-money: minor}")
    );
    assert_eq!(clean.place("components schemas A type"), "page:6:19");
    assert_eq!(clean.place("components schemas A x-money"), "overlay:2:46");
}

#[test]
fn a_subtype_has_the_tag_that_its_extension_gives() {
    let clean = Folder::of(swagger(
        "paths: {}
definitions:
  Payment: {discriminator: kind, properties: {kind: {type: string}}}
  Card: {x-discriminator-value: card, allOf: [$ref: '#/definitions/Payment']}
  Debit: {x-ms-discriminator-value: debit, allOf: [$ref: '#/definitions/Card']}
  Cash: {allOf: [$ref: '#/definitions/Payment']}",
    ))
    .clean();
    assert_eq!(
        clean.schemas()["Payment"]["discriminator"]["mapping"],
        yaml("{card: '#/components/schemas/Card', debit: '#/components/schemas/Debit'}")
    );
    assert_says(&clean.warnings, &[]);
}
