//! Whatever stands anywhere in a spec, the clean document keeps its promises.

use openapiv3::OpenAPI;
use serde_json::{Value, json};

use super::{Folder, yaml};
use crate::read::{clean_json, typed};

const SPEC: &str = "{
  openapi: 3.1.0, info: {title: t, version: v, contact: {name: n}, license: {name: n}},
  servers: [{url: u, variables: {v: {default: d, enum: [d]}}}], tags: [{name: n, externalDocs: {url: u}}], security: [{o: [s]}],
  paths: {'/a/{id}': {parameters: [$ref: '#/components/parameters/P'], post: {
    operationId: o, tags: [n], parameters: [{name: q, in: query, style: form, explode: true, content: {a/b: {schema: {}}}}, {name: f, in: formData, type: string}],
    requestBody: {content: {a/b: {schema: {$ref: '#/components/schemas/A/properties/a'}, examples: {e: {value: 1}}, encoding: {e: {style: form, headers: {h: {schema: {}}}}}}}},
    responses: {200: {$ref: '#/components/responses/R'}, default: {description: d}}}}},
  webhooks: {w: {post: {parameters: [{name: b, in: body, schema: {}}]}}},
  components: {
    parameters: {P: {name: id, in: path, required: true, schema: {type: string}}},
    responses: {R: {description: d, headers: {h: {$ref: '#/components/headers/H'}}}},
    headers: {H: {schema: {type: integer, exclusiveMinimum: 0, maximum: 5, default: 1}}},
    securitySchemes: {k: {type: apiKey, in: header, name: n}, o: {type: oauth2, flows: {clientCredentials: {tokenUrl: u, scopes: {s: d}}}}},
    schemas: {
      A: {type: [object, string], required: [a], properties: {a: {type: array, items: {const: 1}, enum: [x]}}, additionalProperties: false, patternProperties: {p: {}},
          if: {properties: {i: {}}}, then: {$ref: '#/components/schemas/A'}, discriminator: {propertyName: a, mapping: {b: B}}},
      B: {$ref: '#/components/schemas/A', examples: [1], oneOf: [{prefixItems: [{}]}, {contentEncoding: base64}], allOf: [{not: {}}], unevaluatedProperties: {}}}}}";

const SWAGGER: &str = "{
  swagger: '2.0', info: {title: t, version: v}, host: h, basePath: /b, schemes: [https], consumes: [a/b], produces: [a/b], security: [{o: [s]}],
  paths: {'/a/{id}': {parameters: [$ref: '#/parameters/P', $ref: '#/parameters/B'], post: {
    schemes: [http], consumes: [multipart/form-data], produces: [c/d],
    parameters: [{name: f, in: formData, type: array, items: {type: file}, collectionFormat: tsv}, {name: q, in: query, type: array, items: {type: array}, x-example: 1}],
    responses: {200: {$ref: '#/responses/R'}}}, put: {responses: {default: {$ref: '#/responses/R'}}}}},
  parameters: {P: {name: id, in: path, required: true, type: string}, B: {name: b, in: body, description: d, schema: {$ref: '#/definitions/A/properties/a'}}},
  responses: {R: {description: d, schema: {$ref: '#/definitions/A'}, examples: {a/b: 1}, headers: {h: {type: integer}}}},
  securityDefinitions: {b: {type: basic}, o: {type: oauth2, flow: application, tokenUrl: u, scopes: {s: d}}},
  definitions: {A: {discriminator: a, properties: {a: {type: string, x-nullable: true}}}}}";

const NEWEST: &str = "{
  openapi: 3.2.0, info: {title: t, version: v},
  paths: {'/a/{id}': {query: {parameters: [{name: q, in: querystring, content: {application/x-www-form-urlencoded: {schema: {}, examples: {e: {dataValue: 1}}}}}]},
    additionalOperations: {COPY: {parameters: [{name: c, in: cookie, style: cookie, schema: {}}], responses: {200: {}}}}}}}";

fn pointers(value: &Value, at: &str, found: &mut Vec<String>) {
    let members = value
        .as_object()
        .into_iter()
        .flatten()
        .map(|(key, member)| (key.replace('/', "~1"), member));
    let elements = value.as_array().into_iter().flatten().enumerate();
    for (key, inner) in members.chain(elements.map(|(index, element)| (index.to_string(), element)))
    {
        let at = format!("{at}/{key}");
        pointers(inner, &at, found);
        found.push(at);
    }
}

#[test]
fn openapiv3_takes_whatever_cleaning_lets_through() {
    [SPEC, SWAGGER, NEWEST]
        .map(yaml)
        .iter()
        .for_each(assert_mutants_are_read);
}

fn assert_mutants_are_read(spec: &Value) {
    let mut places = Vec::new();
    pointers(spec, "", &mut places);
    let mut replacements = vec![
        json!(null),
        json!(true),
        json!(-1.5),
        json!("x"),
        json!([]),
        json!([null, [1]]),
        json!({}),
        json!({"x": 1}),
    ];
    replacements.extend(
        [
            "#",
            "#/components",
            "#/components/schemas/B",
            "#/paths/~1a~1{id}",
            "#/gone",
        ]
        .map(|to| json!({ "$ref": to })),
    );
    let mut folder = Folder::of("");
    folder.source.allow_unresolved = true;
    let mut read = 0;
    let all = places
        .iter()
        .flat_map(|place| replacements.iter().map(move |value| (place, value)));
    // A step that does not divide the number of replacements keeps this quick and still uses each.
    let mutations: Vec<_> = all.step_by(4).collect();
    for &(place, replacement) in &mutations {
        let mut mutant = spec.clone();
        *mutant.pointer_mut(place).unwrap() = replacement.clone();
        std::fs::write(&folder.source.spec, mutant.to_string()).unwrap();
        let Ok(clean) = clean_json(&folder.source) else {
            continue;
        };
        let mut inside = Vec::new();
        pointers(&clean.root, "", &mut inside);
        let is_data = |at: &str| {
            ["/example", "/enum", "/default/$", "/value"]
                .iter()
                .any(|key| at.contains(key))
        };
        for at in inside
            .iter()
            .filter(|at| at.ends_with("/$ref") && !is_data(at))
        {
            let Some(to) = clean.root.pointer(at).and_then(Value::as_str) else {
                continue;
            };
            let exists = to.starts_with("#/components/") && clean.root.pointer(&to[1..]).is_some();
            assert!(exists, "{replacement} at {place} leaves `{to}` at {at}");
        }
        let whole: OpenAPI = serde_json::from_value(clean.root.clone())
            .unwrap_or_else(|error| panic!("{replacement} at {place}: {error}"));
        assert_eq!(
            typed::document(clean).unwrap().api,
            whole,
            "{replacement} at {place}"
        );
        read += 1;
    }
    assert!(
        read > mutations.len() * 3 / 4,
        "only {read} mutants were read"
    );
}
