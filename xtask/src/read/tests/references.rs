use serde_json::json;

use super::{Folder, assert_says, document, to, with_schemas, yaml};

#[test]
fn a_schema_at_any_pointer_is_hoisted_once() {
    let clean = Folder::of(with_schemas(
        "A: {properties: {id: {type: string}}, $defs: {Leaf: {type: integer}}}\n\
         a b/c: {}\n\
         B: {oneOf: [$ref: '#/components/schemas/A/properties/id', $ref: '#/components/schemas/A/$defs/Leaf', $ref: '#/components/schemas/a%20b~1c']}",
    ))
    .clean();
    assert_eq!(clean.hoisted, ["Leaf", "id"]);
    assert_eq!(
        clean.schemas()["B"]["oneOf"],
        json!([to("id"), to("Leaf"), to("a b~1c")])
    );
    assert_eq!(clean.schemas()["A"]["properties"]["id"], to("id"));
    assert_eq!(clean.schemas()["id"], json!({"type": "string"}));
    assert_eq!(clean.place("components schemas id type"), "spec:5:27");
}

#[test]
fn made_up_keys_avoid_declared_ones_whatever_the_order() {
    let mut lines = [
        "A: {properties: {id: {title: a}}}",
        "B: {properties: {id: {title: b}, leaf: {}}}",
        "Leaf: {$ref: '#/components/schemas/B/properties/leaf'}",
        "C: {$ref: '#/components/schemas/A/properties/id'}",
        "D: {$ref: '#/components/schemas/B/properties/id'}",
    ];
    let forward = Folder::of(with_schemas(&lines.join("\n"))).clean();
    lines.reverse();
    assert_eq!(
        forward.root,
        Folder::of(with_schemas(&lines.join("\n"))).clean().root
    );
    assert_eq!(forward.hoisted, ["A_id", "B_id", "B_leaf"]);
}

#[test]
fn files_refer_to_each_other_relative_to_themselves() {
    let clean = Folder::new(&[
        ("spec", &*with_schemas("Plan: {$ref: 'models/p.yaml', description: d}\nId: {type: string}")),
        ("models/p.yaml", "properties:\n  item: {$ref: './item.json'}\n  id: {$ref: '../spec#/components/schemas/Id'}"),
        ("models/item.json", "{\"properties\":\n {\"plan\": {\"$ref\": \"p.yaml\"}}}"),
    ])
    .clean();
    assert_eq!(clean.hoisted, ["item"]);
    assert_eq!(
        clean.schemas()["Plan"],
        json!({"description": "d", "properties": {"item": to("item"), "id": to("Id")}})
    );
    assert_eq!(clean.schemas()["item"]["properties"]["plan"], to("Plan"));
    assert_eq!(
        clean.place("components schemas item properties plan"),
        "item.json:2:3"
    );
}

#[test]
fn whole_sections_may_live_in_other_files() {
    let clean = Folder::new(&[
        (
            "spec",
            &*document("paths: {$ref: paths.yaml}\ncomponents: {schemas: {$ref: s/_index.yaml}}"),
        ),
        ("paths.yaml", "/a: {get: {$ref: get.yaml}}"),
        (
            "get.yaml",
            "responses: {200: {description: d, content: {a/b: {schema: {$ref: s/plan.yaml}}}}}",
        ),
        (
            "s/_index.yaml",
            "Plan: {$ref: plan.yaml}\nId: {type: string}",
        ),
        (
            "s/plan.yaml",
            "properties: {id: {$ref: '../spec#/components/schemas/Id'}}",
        ),
    ])
    .clean();
    assert_eq!(
        *clean.schemas(),
        json!({"Plan": {"properties": {"id": to("Id")}}, "Id": {"type": "string"}})
    );
    assert_eq!(
        clean.root["paths"]["/a"]["get"]["responses"]["200"]["content"]["a/b"]["schema"],
        to("Plan")
    );
    assert_eq!(clean.place("paths /a get responses"), "get.yaml:1:1");
    assert_says(&clean.warnings, &[]);
}

#[test]
fn anchors_ids_and_a_pasted_schemas_definitions_resolve() {
    let clean = Folder::of(with_schemas(
        "A: {$anchor: here}\nB: {$id: 'urn:b'}\nC: {oneOf: [$ref: '#here', $ref: 'urn:b', $ref: '#/$defs/D'], $defs: {D: {}}}",
    ))
    .clean();
    assert_eq!(
        clean.schemas()["C"]["oneOf"],
        json!([to("A"), to("B"), to("D")])
    );
}

#[test]
fn references_in_a_circle_are_refused() {
    let schemas =
        "A: {$ref: '#/components/schemas/B'}\nB: {$ref: '#/components/schemas/A', description: d}";
    assert_says(
        &Folder::of(with_schemas(schemas)).errors(),
        &["A -> B -> A"],
    );
    let files = [
        ("spec", &*with_schemas("A: {$ref: a}")),
        ("a", "$ref: b"),
        ("b", "$ref: a"),
    ];
    assert_says(&Folder::new(&files).errors(), &["in a cycle"]);
    let response = "components: {responses: {R: {$ref: '#/components/responses/R'}}}";
    assert_says(&Folder::of(document(response)).errors(), &["in a cycle"]);
    let header = "components: {headers: {H: {content: {a/b: {encoding: {e: {headers: {h: {$ref: '#/components/headers/H'}}}}}}}}}";
    assert_says(
        &Folder::of(document(header)).errors(),
        &["nested more than"],
    );
}

#[test]
fn unresolved_references_are_all_named_or_all_forgiven() {
    let mut folder = Folder::of(
        with_schemas(
            "A: {$ref: 'https://example.invalid/a.json'}\nB: {$ref: 'absent.yaml', title: t}",
        ) + "paths:\n  /a: {post: {parameters: [$ref: '#/p'], requestBody: {$ref: '#/b'}, responses: {200: {$ref: '#/r'}}}}",
    );
    let named = [
        "spec:5:9 the reference `https://example.invalid/a.json` is remote",
        "absent.yaml",
        "`#/b`",
        "`#/p`",
        "`#/r`",
    ];
    assert_says(&folder.errors(), &named);
    assert_says(&folder.errors(), &["--allow-unresolved"; 5]);

    folder.source.allow_unresolved = true;
    let clean = folder.clean();
    assert_says(&clean.warnings, &named);
    assert_eq!(*clean.schemas(), json!({"A": {}, "B": {"title": "t"}}));
    let operation = &clean.root["paths"]["/a"]["post"];
    assert_eq!(
        operation["requestBody"]["content"],
        json!({"application/json": {"schema": {}}})
    );
    assert_eq!(operation["responses"]["200"], operation["requestBody"]);
}

#[test]
fn a_broken_file_is_not_forgiven() {
    let mut folder = Folder::new(&[
        ("spec", &*with_schemas("A: {$ref: a}\nB: {$ref: a}")),
        ("a", "a: b: c"),
    ]);
    folder.source.allow_unresolved = true;
    assert_says(&folder.errors(), &["a:1:5 invalid YAML"]);
}

#[test]
fn other_references_take_one_hop_or_none() {
    let clean = Folder::of(document(
        "components:
  parameters:
    A: {$ref: '#/components/parameters/B'}
    B: {name: b, in: query, schema: {}}
  pathItems:
    P:
      get: {parameters: [$ref: '#/components/parameters/A']}
      put: {parameters: [{$ref: '#/components/parameters/A', x-billing-name: c}]}
paths:
  /a: {$ref: '#/components/pathItems/P'}",
    ))
    .clean();
    assert_eq!(clean.root["components"]["parameters"]["A"]["name"], "b");
    let item = &clean.root["paths"]["/a"];
    assert_eq!(
        item["get"]["parameters"],
        yaml("[$ref: '#/components/parameters/A']")
    );
    assert_eq!(
        item["put"]["parameters"],
        yaml("[{name: b, in: query, schema: {}, x-billing-name: c}]")
    );
    assert_eq!(clean.place("paths /a put parameters 0 name"), "spec:6:9");
    assert_eq!(
        clean.place("paths /a put parameters 0 x-billing-name"),
        "spec:10:62"
    );
}

#[test]
fn a_mapping_is_normalised_and_a_dangling_entry_or_example_is_only_a_warning() {
    let spec = with_schemas(
        "A: {discriminator: {propertyName: k, mapping: {a: B, b: c.yaml, c: Gone}}}\nB: {}",
    ) + "  requestBodies: {R: {content: {a/b: {examples: {e: {$ref: '#/gone'}}}}}}";
    let clean = Folder::new(&[("spec", &*spec), ("c.yaml", "type: object")]).clean();
    assert_eq!(
        clean.schemas()["A"]["discriminator"]["mapping"],
        json!({"a": to("B")["$ref"], "b": to("c")["$ref"]})
    );
    assert_says(
        &clean.warnings,
        &["leaving `c` out", "leaving the example out"],
    );
}

#[test]
fn a_document_may_refer_to_itself_by_its_own_address() {
    let spec =
        with_schemas("A: {}\nB: {$ref: 'https://example.invalid/api#/components/schemas/A'}");
    let clean = Folder::of(spec + "$self: https://example.invalid/api").clean();
    assert_eq!(clean.schemas()["B"], to("A"));
}
