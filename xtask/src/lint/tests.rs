use super::{Finding, Rule, lint};
use crate::model::{Presence, Type};
use crate::read::Source;
use crate::read::tests::shared::shared;
use crate::read::tests::{Folder, assert_says, document, with_schemas};
use crate::spec::Spec;

fn findings(source: &Source) -> Vec<Finding> {
    lint(source)
        .unwrap_or_else(|failure| panic!("{failure}"))
        .findings
}

fn messages(findings: &[Finding]) -> Vec<String> {
    findings.iter().map(ToString::to_string).collect()
}

/// The findings that remain once the printed fixes of `fixed` are applied.
fn after_fixing<'f>(source: &Source, fixed: impl IntoIterator<Item = &'f Finding>) -> Vec<Finding> {
    let actions = fixed
        .into_iter()
        .flat_map(|finding| &finding.fix)
        .map(ToString::to_string);
    let overlay = Folder::of(format!(
        "overlay: 1.1.0\nactions:\n{}",
        actions.collect::<String>()
    ));
    let mut source = source.clone();
    source.overlays.push(overlay.source.spec.clone());
    findings(&source)
}

/// Each case is the schema `A` and part of each finding. All are fixed by their own actions.
#[track_caller]
fn assert_finds_and_fixes(cases: &[(&str, &[&str])]) {
    for (schemas, expected) in cases {
        let folder = Folder::of(with_schemas(&format!(
            "A: {}",
            schemas.replace("@B", "$ref: '#/components/schemas/B'")
        )));
        let found = findings(&folder.source);
        assert_says(&messages(&found), expected);
        if !found.is_empty() {
            assert_says(&messages(&after_fixing(&folder.source, &found)), &[]);
        }
    }
}

#[test]
#[rustfmt::skip]
fn an_example_that_breaks_its_schema_is_found_and_fixed() {
    assert_finds_and_fixes(&[
        ("{type: string, example: 5}", &["the example is 5, but its schema's type is string"]),
        ("{type: integer, examples: [1, '2']}", &["update: 2"]),
        ("{properties: {a: {@B}}, example: {a: null}}\nB: {type: string}", &["`a` is null"]),
        ("{type: number, example: '1.5'}", &["update: 1.5"]),
        ("{properties: {a: {}}, example: {$ref: '#/components/schemas/B/example'}}\nB: {example: {b: 1}}", &["(#/components/schemas/B/example/b)"]),
        ("{enum: [a], example: b}", &["not in its `enum`"]),
        ("{maxLength: 1, pattern: '^a', example: bb}", &["`maxLength: 1`", "`pattern: \"^a\"`"]),
        ("{exclusiveMinimum: 0, example: 0}", &["exclusive `minimum: 0`"]),
        ("{multipleOf: 0.01, examples: [19.99, 0.001]}", &["0.001"]),
        ("{format: date-time, example: yesterday}", &["`format"]),
        ("{uniqueItems: true, items: {maximum: 1}, example: [2, 2]}", &["`uniqueItems", "`[0]` is 2", "`[1]` is 2"]),
        ("{required: [\"it's: a\"], properties: {\"it's: a\": {}}, example: {}}", &["lacks the required `it's: a`"]),
        ("{properties: {list: {type: array, items: {type: string}}}, example: [a]}", &["is an array"]),
        ("{properties: {a: {type: string}}, example: '{\"a\": 1, \"b\": {\"c\": [true]}}'}", &["`a` is 1", "`b` is not declared"]),
        ("{type: [object, string], properties: {a: {}}, example: {b: 1}}", &["`b` is not declared"]),
        ("{oneOf: [type: 'null', type: string, {properties: {a: {maximum: 1}}}], example: {a: 2}}", &["oneOf[2].properties.a"]),
        (
            "{oneOf: [properties: {k: {}, a: {}}, @B], discriminator: {propertyName: k}, example: {k: B, a: 1}}\nB: {properties: {k: {}}}",
            &["`a` is not declared"],
        ),
    ]);
}

#[test]
#[rustfmt::skip]
fn an_example_that_a_client_would_read_whole_is_clean() {
    assert_finds_and_fixes(&[
        ("{allOf: [@B, properties: {a: {}}], example: {a: 1, b: 2}}\nB: {properties: {b: {}}}", &[]),
        ("{anyOf: [properties: {a: {}}, properties: {b: {}}], example: {a: 1, b: 2}}", &[]),
        ("{type: object, example: {a: 1}}", &[]),
        ("{properties: {a: {}}, additionalProperties: true, example: {b: 1}}", &[]),
        ("{required: [a], properties: {a: {x-billing-aliases: [b]}}, example: {b: 1}}", &[]),
        ("{type: array, items: {type: string}, x-billing-one-or-many: true, example: a}", &[]),
        ("{type: string, example: '{not json'}", &[]),
        ("{properties: {k: {}}, discriminator: {propertyName: k}, example: {k: B, b: 1}}\nB: {properties: {b: {}}}", &[]),
        ("{oneOf: [@B], example: 1}\nB: {oneOf: [$ref: '#/components/schemas/A', type: integer]}", &[]),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_required_name_needs_a_property_somewhere_in_its_object() {
    assert_finds_and_fixes(&[
        ("{required: [gone, planId], properties: {plan_id: {}}}", &["`gone` is required", "did you mean `plan_id`"]),
        ("{allOf: [@B, required: [b]]}\nB: {properties: {b: {}}}", &[]),
        ("{properties: {a: {}}, oneOf: [required: [a], required: [c]]}", &["`c` is required"]),
        ("{type: object, required: [a], additionalProperties: {type: string}}", &[]),
    ]);
}

#[test]
#[rustfmt::skip]
fn money_is_told_from_counts_and_rates() {
    assert_finds_and_fixes(&[
        ("{properties: {amount_due: {type: integer}, unitPrice: {type: number}}}", &["`minor`", "`major`"]),
        ("{properties: {grossamount: {type: number}, unitprice: {type: integer}, priceless: {type: integer}}}", &["`grossamount`", "`unitprice`"]),
        ("{properties: {fee: {type: integer, description: In rupees.}}}", &["its wording it is `major`"]),
        ("{properties: {value: {type: integer}, currency: {type: string}}}", &["`value` looks like money"]),
        ("{properties: {cost: {@B}, prices: {items: {type: number}}}}\nB: {type: integer}", &["properties.cost\n", "prices.items\n"]),
        ("{properties: {amount: {@B}}}\nB: {type: integer, x-money: minor}", &[]),
        ("{properties: {cap: {type: integer, description: The limit in cents.}, net: {type: number, description: The amount paid out.}}}", &["`cap`", "`net`"]),
        ("{properties: {balances: {additionalProperties: {type: integer}}, costs: {@B}}}\nB: {items: {type: integer}}", &["balances.additionalProperties\n", "B.items\n"]),
        ("{properties: {wait: {type: integer, description: The amount of time.}, trial_amount: {type: integer, description: Sets the duration.}}}", &[]),
        ("{properties: {total: {type: integer}, value: {type: number}}}", &[]),
        ("{properties: {fee_rate: {type: number}, price_id: {type: integer}, amount_count: {type: integer}, tax_percent: {type: number}}}", &[]),
        ("{properties: {total: {type: integer, description: The number of plans.}, currency: {}}}", &[]),
    ]);
}

#[test]
#[rustfmt::skip]
fn money_in_strings_is_told_from_ids_and_labels() {
    assert_finds_and_fixes(&[
        ("{properties: {amount: {type: string, description: In the lowest denomination.}}}", &["its wording it is `minor`"]),
        ("{properties: {value: {type: string, pattern: '^[0-9]+([.][0-9]+)?$'}, currency_code: {}}}", &["its pattern it is `major`"]),
        ("{properties: {fee: {type: string, pattern: '^[0-9]+$'}}}", &["it is `minor`"]),
        ("{properties: {fee: {type: string, pattern: '^[0-9]+[.][0-9]{3}$'}, cost: {type: string, pattern: '^[0-9]{12}$'}}}", &["`major`", "`minor`"]),
        ("{properties: {price_per_unit: {type: string, description: In cents.}, seats_per_price_tier: {type: string}}}", &["`price_per_unit`"]),
        ("{properties: {amount_refundable: {type: string, description: In cents.}}}", &["`amount_refundable`"]),
        ("{properties: {tax: {type: string, example: '1500'}, total: {type: string, example: '16.50'}}}", &["`minor`", "`major`"]),
        ("{properties: {fee: {type: string, example: '300'}, amount: {type: string}}}", &["its example", "other amounts it is `minor`"]),
        ("{properties: {reserved: {type: string, description: Total amount held., example: '400'}}}", &["`reserved` looks like money"]),
        ("{properties: {amount: {type: string, x-billing-value: decimal}, fee: {type: string, x-money: major}}}", &[]),
        ("{properties: {price: {type: string, description: The ID of the price.}, fee_description: {type: string}}}", &[]),
        ("{properties: {price: {type: string, pattern: '^pri_'}, cost: {type: string, example: $5}, fee: {type: string, format: uuid}}}", &[]),
        ("{properties: {fee: {anyOf: [type: string, @B]}}}\nB: {type: object}", &[]),
        ("{properties: {tax_rate: {type: string, example: '0.2'}, value: {type: string, example: '5'}, tax: {type: string}}}", &[]),
    ]);
}

#[test]
fn text_in_a_path_is_no_amount() {
    let price =
        |place| format!("{{name: price, in: {place}, required: true, schema: {{type: string}}}}");
    let (path, query) = (price("path"), price("query"));
    let spec = format!(
        "{{openapi: 3.1.0, paths: {{'/prices/{{price}}': {{get: {{parameters: [{path}, {query}]}}}}}}}}"
    );
    let found = findings(&Folder::of(spec).source);
    assert_says(&messages(&found), &["/parameters/1/schema"]);
}

#[test]
#[rustfmt::skip]
fn no_unit_is_guessed_or_kept_against_the_evidence() {
    for (schema, expected) in [
        ("{properties: {amount: {type: string}}}", "nothing here says"),
        ("{properties: {amount: {type: string, description: 'In cents, or a percentage up to 100.'}}}", "may also hold a percentage"),
        ("{type: string, x-money: minor, example: '$5.00'}", "is no amount"),
        ("{type: string, x-money: minor, example: '5.50'}", "has a fraction"),
        ("{type: number, x-money: minor, example: 5.5}", "has a fraction"),
    ] {
        let found = findings(&Folder::of(with_schemas(&format!("A: {schema}"))).source);
        assert_says(&messages(&found), &[expected]);
        assert!(found[0].fix.is_empty(), "{}", found[0]);
    }
}

#[test]
#[rustfmt::skip]
fn a_body_with_required_fields_must_itself_be_required() {
    let needs = |name| format!("{{required: [{name}], properties: {{{name}: {{}}}}}}");
    let (a, b) = (needs("a"), needs("b"));
    for (flag, schema, is_found) in [
        ("", a.clone(), true),
        ("required: false,", format!("{{allOf: [{a}]}}"), true),
        ("", format!("{{oneOf: [{a}, {b}]}}"), true),
        ("required: true,", a.clone(), false),
        ("", format!("{{oneOf: [{a}, properties: {{b: {{}}}}]}}"), false),
        ("", "{required: [a], properties: {a: {readOnly: true}}}".to_owned(), false),
    ] {
        let item = format!("{{post: {{requestBody: {{{flag} content: {{application/json: {{schema: {schema}}}}}}}}}}}");
        let folder = Folder::of(document(&format!("paths: {{/a: {item}}}\nwebhooks: {{b: {item}}}")));
        let found = findings(&folder.source);
        assert_says(&messages(&found), &["its `a` is required"][..usize::from(is_found)]);
        if is_found {
            assert_says(&messages(&after_fixing(&folder.source, &found)), &[]);
        }
    }
}

#[test]
#[rustfmt::skip]
fn null_is_a_finding_exactly_where_the_generated_field_cannot_hold_it() {
    let pieces = [
        "{type: object}", "{type: object, nullable: true}", "{nullable: true}", "{description: d}", "{properties: {z: {}}}",
        "{$ref: '#/components/schemas/Plain'}", "{$ref: '#/components/schemas/OrNull'}",
    ];
    let pairs = pieces.iter().flat_map(|first| pieces.map(|second| (first, second)));
    let owners = pairs.flat_map(|(first, second)| [
        format!("properties: {{a: {{allOf: [{first}, {second}]}}}}"),
        format!("properties: {{a: {{allOf: [{first}, {second}], type: object}}}}"),
        format!("properties: {{a: {{oneOf: [{first}, {second}]}}}}"),
        format!("properties: {{a: {second}}}, allOf: [properties: {{a: {first}}}]"),
    ]);
    let owners: Vec<_> = owners.collect();
    let schemas = owners.iter().enumerate().map(|(index, owner)| format!("Case{index}: {{required: [a], example: {{a: null}}, {owner}}}\n"));
    let folder = Folder::of(with_schemas(&(schemas.collect::<String>()
        + "Plain: {type: object, properties: {x: {}}}\nOrNull: {type: object, nullable: true, properties: {y: {}}}")));

    let found = messages(&findings(&folder.source)).concat();
    let types = Spec::new("acme", &folder.source.spec).load().unwrap().api.types;
    let disagreements = owners.iter().enumerate().filter(|(index, _)| {
        let id = types.ids().find(|id| types[*id].name == format!("Case{index}")).unwrap();
        let field = &types.as_struct(&Type::Named(id)).unwrap().fields[0];
        let holds_null = field.presence == Presence::RequiredNullable || field.value.ty == Type::Json;
        holds_null == found.contains(&format!("/Case{index}/example/a"))
    });
    let disagreements: Vec<_> = disagreements.map(|(_, owner)| owner).collect();
    assert!(disagreements.is_empty(), "{disagreements:#?}");
}

#[test]
fn a_finding_with_no_sure_fix_gives_none() {
    let spec = with_schemas(
        "A: {$ref: a.yaml}\nB: {type: object, example: '{\"a\": }'}\nC: {oneOf: [type: string, type: boolean], example: 1}",
    );
    let folder = Folder::new(&[("spec", &*spec), ("a.yaml", "type: string\nexample: 1")]);
    let found = findings(&folder.source);
    assert_says(
        &messages(&found),
        &[
            "a.yaml:2:1 (#/example)",
            "valid JSON",
            "no type in its `oneOf`",
        ],
    );
    assert!(found.iter().all(|finding| finding.fix.is_empty()));
}

const OPERATIONS: &str = "paths:
  /a:
    post:
      operationId: Kept
      parameters: [{name: n, in: query, schema: {type: integer}, example: '5'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/A'}, example: {}}}}
      responses:
        200: {description: d, content: {application/json: {schema: {$ref: '#/components/schemas/A'}, examples: {e: {$ref: '#/components/examples/E'}}}}}
    get: {operationId: Other, parameters: [{name: min_amount, in: query, schema: {type: integer}}]}
components:
  examples: {E: {value: {}}}
  schemas:
    A: {required: [id], properties: {id: {readOnly: true}}}
    Unused: {type: string, example: 1}";

#[test]
fn only_what_would_be_generated_is_linted() {
    let reply = "spec:13:18 (#/components/examples/E/value)";
    let all = Folder::of(document(OPERATIONS));
    assert_says(
        &messages(&findings(&all.source)),
        &["`min_amount`", reply, "Unused"],
    );
    let only = |name| Folder::of(document(&format!("{OPERATIONS}\nx-billing-only: [{name}]")));
    assert_says(&messages(&findings(&only("Kept").source)), &[reply]);
    let by_method = findings(&only("{method: get}").source);
    assert_says(&messages(&by_method), &["`min_amount`"]);
    let failure = lint(&only("Kpet").source).unwrap_err();
    assert!(failure.to_string().contains("Kpet"), "{failure}");
}

#[test]
fn unions_that_multiply_are_given_up_on_aloud() {
    let union = "{oneOf: [maximum: 0, maximum: 0]}, ";
    let folder = Folder::of(with_schemas(&format!(
        "A: {{example: 1, allOf: [{}]}}",
        union.repeat(300)
    )));
    assert_says(&messages(&findings(&folder.source)), &["too many unions"]);
}

#[test]
#[ignore = "needs BILLING_SHARED_DIR"]
fn known_mistakes_in_published_documents_are_found_and_fixed() {
    let cases = [
        (
            "pinelabs/published/create-plan-older.md",
            Rule::Example,
            "`initial_debit_amount.value` is 110",
        ),
        (
            "pinelabs/published/create-plan-older.md",
            Rule::Example,
            "`auto_debit_ot` is false",
        ),
        (
            "pinelabs/published/create-plan-older.md",
            Rule::UndeclaredField,
            "`merchant_metadata.key1`",
        ),
        (
            "cashfree/published/openapi-PG.json",
            Rule::Example,
            "$.components.schemas.SubscriptionEligibilityResponse\n",
        ),
    ];
    for (spec, rule, text) in cases {
        let source = Source {
            spec: shared("providers").join(spec),
            overlays: Vec::new(),
            allow_unresolved: false,
        };
        let found = findings(&source);
        let finding = found
            .iter()
            .find(|finding| finding.rule == rule && finding.to_string().contains(text))
            .expect(text);
        let remaining = after_fixing(&source, [finding]);
        assert!(
            remaining
                .iter()
                .all(|other| other.diagnostic != finding.diagnostic),
            "{finding}"
        );
    }
}

#[test]
#[ignore = "needs BILLING_SHARED_DIR"]
fn money_in_published_strings_is_found_with_its_unit() {
    let cases = [
        ("paddle-billing.yaml", "money/properties/amount", "minor"),
        ("paddle-billing.yaml", "totals/properties/tax", "minor"),
        (
            "paypal-subscriptions.json",
            "money/properties/value",
            "major",
        ),
    ];
    for (spec, place, unit) in cases {
        let source = Source {
            spec: shared("corpus").join(spec),
            overlays: Vec::new(),
            allow_unresolved: true,
        };
        let found = messages(&findings(&source));
        let place = format!("#/components/schemas/{place})");
        let finding = found.iter().find(|it| it.contains(&place)).expect(&place);
        assert!(finding.contains(&format!("it is `{unit}`")), "{finding}");
    }
}
