//! Choosing operations, choosing names, and being told when a name was chosen for you.

use crate::{Output, document, generate, with_schemas};

const API: &str = "
paths:
  /v1/subscriptions:
    get: {operationId: listSubscriptions, tags: [Subscriptions], responses: {'204': {description: d}}}
  /v1/subscriptions/{id}/cancel:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    post: {operationId: cancelSubscription, tags: [Subscriptions], responses: {'204': {description: d}}}
  /v1/customers:
    post:
      operationId: PostCustomers
      requestBody:
        content:
          application/json:
            schema:
              properties:
                invoice_settings:
                  properties:
                    rendering_options:
                      properties: {amount_tax_display: {type: string, enum: [include, exclude]}}
      responses: {'204': {description: d}}
";

fn api(annotation: &str) -> Result<Output, String> {
    generate(document(&format!("{annotation}{API}")))
}

/// What follows each `start`, up to `end`, in order.
fn all_after(output: &Output, start: &str, end: char) -> Vec<String> {
    let text = output.text().replace(['\n', ' '], "");
    let found = text
        .split(start)
        .skip(1)
        .filter_map(|rest| rest.split(end).next());
    let mut found: Vec<_> = found.map(str::to_owned).collect();
    found.sort();
    found
}

fn methods(output: &Output) -> Vec<String> {
    all_after(output, "Operation::new(\"", '"')
}

fn types(output: &Output) -> Vec<String> {
    let files = output
        .files
        .iter()
        .filter(|(path, _)| path.contains("/types/"));
    let lines = files.flat_map(|(_, text)| text.lines());
    let named = lines.filter_map(|line| {
        line.strip_prefix("pub struct ")
            .or(line.strip_prefix("pub enum "))
    });
    let mut names: Vec<_> = named
        .map(|rest| rest.trim_end_matches([' ', '{', '}']).to_owned())
        .collect();
    names.sort();
    names
}

#[test]
fn operations_are_chosen_by_id_tag_or_path() {
    let kept = |entries: &str| methods(&api(&format!("x-billing-only: [{entries}]")).unwrap());
    assert_eq!(
        kept("{tag: Subscriptions}"),
        [
            "subscriptions.cancel_subscription",
            "subscriptions.list_subscriptions"
        ]
    );
    assert_eq!(
        kept("{path: '/v1/sub*', method: get}, PostCustomers"),
        [
            "customers.post_customers",
            "subscriptions.list_subscriptions"
        ]
    );
    for (entry, cause) in [
        ("{tag: Subscription}", "matches no operation"),
        ("{tags: Subscriptions}", "unknown field `tags`"),
        ("PostCustomer", "did you mean `PostCustomers`?"),
    ] {
        let error = api(&format!("x-billing-only: [{entry}]")).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn misspelt_name_among_others_that_match_is_a_warning() {
    let only = "x-billing-only: [{tag: [Subscriptions, Refnuds]}]";
    let warnings = api(only).unwrap().warnings;
    assert!(warnings.contains("`Refnuds` matches no"), "{warnings}");
    assert!(!warnings.contains("`Subscriptions`"), "{warnings}");
}

#[test]
fn short_names_are_given_only_when_asked_for() {
    let longest = "PostCustomersRequestInvoiceSettingsRenderingOptionsAmountTaxDisplay";
    assert!(types(&api("").unwrap()).contains(&longest.to_owned()));

    let short = api("x-billing-names: {style: short}").unwrap();
    assert_eq!(
        methods(&short),
        [
            "customers.create",
            "subscriptions.cancel",
            "subscriptions.list"
        ]
    );
    assert_eq!(
        types(&short),
        [
            "CreateCustomerRequest",
            "CreateCustomerRequestAmountTaxDisplay",
            "CreateCustomerRequestInvoiceSettings",
            "CreateCustomerRequestRenderingOptions",
        ]
    );
    assert_eq!(short.warnings, "");
}

#[test]
fn methods_that_would_share_a_short_name_keep_their_full_ones() {
    let twins = API.replace("listSubscriptions", "subscriptionsCancel");
    let output = generate(document(&format!(
        "x-billing-names: {{style: short}}{twins}"
    )))
    .unwrap();
    assert_eq!(
        methods(&output)[1..],
        [
            "subscriptions.cancel_subscription",
            "subscriptions.subscriptions_cancel"
        ]
    );
}

#[test]
fn any_type_can_be_named_and_its_inline_types_follow() {
    let names = "x-billing-names: {types: {PostCustomersRequest: NewCustomer, NewCustomerInvoiceSettings: Invoicing}}";
    assert_eq!(
        types(&api(names).unwrap()),
        [
            "Invoicing",
            "InvoicingRenderingOptions",
            "InvoicingRenderingOptionsAmountTaxDisplay",
            "NewCustomer"
        ]
    );
    for (entries, cause) in [
        (
            "PostCustomerRequest: A",
            "did you mean `PostCustomersRequest`?",
        ),
        (
            "PostCustomersRequest: A, AInvoiceSettings: A",
            "two types get the name `A`",
        ),
    ] {
        let error = api(&format!("x-billing-names: {{types: {{{entries}}}}}")).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_name_that_growth_can_take_over_is_a_warning_until_it_is_pinned() {
    let pair = |a, b, pin| {
        format!("{{type: object, required: [{a}, {b}], properties: {{{a}: {{}}, {b}: {{}}}}{pin}}}")
    };
    let union = |pin| {
        format!(
            "V: {{oneOf: [{}, {}]}}",
            pair("e", "f", pin),
            pair("a", "b", "")
        )
    };
    let cases = [
        (
            "Note: {type: string, enum: [PAID, paid]PIN}".to_owned(),
            ", x-billing-variants: {paid: Paid, PAID: PaidLoudly}",
            "`x-billing-variants`",
        ),
        (
            "Change: {properties: {userId: {type: string}, user_id: {type: stringPIN}}}".to_owned(),
            ", x-billing-name: other_user_id",
            "`x-billing-name`",
        ),
        (union("PIN"), ", x-billing-name: Ef", "`x-billing-name`"),
    ];
    for (schemas, pin, annotation) in cases {
        let warnings = |pin| {
            generate(with_schemas(&schemas.replace("PIN", pin)))
                .unwrap()
                .warnings
        };
        assert!(
            warnings("").contains(&format!("pin it with {annotation}")),
            "{schemas}"
        );
        assert_eq!(warnings(pin), "");
    }
}

#[test]
fn a_numbered_type_is_pinned_by_the_annotation_that_its_warning_gives() {
    let grown = with_schemas(
        "Order: {properties: {item: {properties: {a: {}}}}}, OrderItem: {properties: {z: {}}}",
    );
    let output = generate(&grown).unwrap();
    assert_eq!(types(&output), ["Order", "OrderItem", "OrderItem2"]);

    let (_, advice) = output.warnings.split_once("pin it with `").unwrap();
    let annotation = advice.split('`').next().unwrap().replace("NAME", "Line");
    let pinned = generate(format!("{grown}\n{annotation}")).unwrap();
    assert_eq!(types(&pinned), ["Line", "Order", "OrderItem"]);
    assert_eq!(pinned.warnings, "");

    let error = generate(format!(
        "{grown}\nx-billing-names: {{types: {{OrderItem: Line}}}}"
    ))
    .unwrap_err();
    assert!(error.contains("several types are `OrderItem`"), "{error}");
}

#[test]
fn in_the_short_style_a_titled_schema_that_is_repeated_is_one_type() {
    let holder = "{properties: {cause: {title: Declined, properties: {code: {enum: [declined]}}}}}";
    let spec = with_schemas(&format!("A: {holder}, B: {holder}"));
    assert_eq!(
        types(&generate(&spec).unwrap()),
        ["A", "ACause", "ACauseCode", "B", "BCause", "BCauseCode"]
    );
    let short = generate(format!("{spec}\nx-billing-names: {{style: short}}")).unwrap();
    assert_eq!(types(&short), ["A", "ACause", "B", "DeclinedTag"]);
}
