//! Which annotations exist, and where each may stand. Their values are checked when lowering.

use strsim::osa_distance;

/// A position that can hold an `x-` key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Site {
    Document,
    Server,
    OAuth2Scheme,
    Operation,
    WebhookOperation,
    Parameter,
    Schema,
    /// A schema under `properties`.
    Property,
    /// A schema under `oneOf` or `anyOf`.
    Arm,
    /// A schema under `allOf`.
    Part,
    Other,
}

const PREFIX: &str = "x-billing-";
const MONEY: &str = "x-money";

type Sites = (&'static [Site], &'static str);
const SCHEMA: Sites = (
    &[Site::Schema, Site::Property, Site::Arm, Site::Part],
    "a schema",
);
const OPERATION: Sites = (&[Site::Operation], "an operation under `paths`");
const DOCUMENT: Sites = (&[Site::Document], "the document's top level");

#[rustfmt::skip]
const ANNOTATIONS: &[(&str, Sites)] = &[
    (MONEY, SCHEMA),
    ("x-billing-time", SCHEMA),
    ("x-billing-value", SCHEMA),
    ("x-billing-one-or-many", SCHEMA),
    ("x-billing-variants", SCHEMA),
    ("x-billing-sensitive", SCHEMA),
    ("x-billing-aliases", (&[Site::Property, Site::WebhookOperation], "a property or a webhook's operation")),
    ("x-billing-name", (
        &[Site::Property, Site::Arm, Site::Parameter, Site::Operation, Site::WebhookOperation],
        "an operation, a parameter, a property or an arm of `oneOf` or `anyOf`",
    )),
    ("x-billing-retry", OPERATION),
    ("x-billing-paging", OPERATION),
    ("x-billing-envelope", (&[Site::Document, Site::Operation], "the document's top level or an operation")),
    ("x-billing-environment", (&[Site::Server], "a server")),
    ("x-billing-token", (&[Site::OAuth2Scheme], "an OAuth2 security scheme")),
    ("x-billing-only", DOCUMENT),
    ("x-billing-credentials", DOCUMENT),
    ("x-billing-headers", DOCUMENT),
    ("x-billing-utc-offset", DOCUMENT),
    ("x-billing-errors", DOCUMENT),
    ("x-billing-webhooks", DOCUMENT),
    ("x-billing-signatures", DOCUMENT),
];

/// What is wrong with `key` at `site`, if it is an annotation or was meant as one. `text` is its
/// value, if that is a string.
pub fn fault(key: &str, text: Option<&str>, site: Site) -> Option<String> {
    if let Some((_, (sites, place))) = ANNOTATIONS.iter().find(|(known, _)| *known == key) {
        return (!sites.contains(&site))
            .then(|| format!("`{key}` has no effect here: did you mean to put it on {place}?"));
    }
    let folded = key.to_ascii_lowercase().replace('_', "-");
    let is_ours = folded.starts_with(PREFIX);
    let allowed_edits = |known: &str| match (known, text) {
        (MONEY, Some("minor" | "major")) => 2,
        (MONEY, _) => 1,
        _ if is_ours => 4,
        _ => 2,
    };
    // Two edits leave five letters of "billing" near the start, which rules out most keys cheaply.
    let is_near_start = |letter: &u8| folded.bytes().take(12).any(|byte| byte == *letter);
    let may_be_long = b"billing"
        .iter()
        .filter(|letter| is_near_start(letter))
        .count()
        >= 5;
    let nearest = ANNOTATIONS
        .iter()
        .map(|(known, _)| *known)
        .filter(|known| *known == MONEY || may_be_long)
        .filter(|known| known.len().abs_diff(folded.len()) <= allowed_edits(known))
        .map(|known| (osa_distance(known, &folded), known))
        .filter(|(edits, known)| *edits <= allowed_edits(known))
        .min()
        .map(|(_, known)| known);
    match (folded == "x-billing-money").then_some(MONEY).or(nearest) {
        Some(known) => Some(format!(
            "unknown annotation `{key}`: did you mean `{known}`?"
        )),
        None => is_ours.then(|| {
            format!("unknown annotation `{key}`: docs/annotations.md lists the known ones")
        }),
    }
}
