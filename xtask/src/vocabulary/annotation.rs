//! Which annotations exist, and where each may stand. Their values are checked when lowering.

use super::JsonType;

words! {
    /// An `x-` key that the generator reads. `docs/annotations.md` describes each.
    pub enum Annotation {
        Money = "x-money",
        Time = "x-billing-time",
        Value = "x-billing-value",
        OneOrMany = "x-billing-one-or-many",
        Variants = "x-billing-variants",
        Sensitive = "x-billing-sensitive",
        Aliases = "x-billing-aliases",
        Name = "x-billing-name",
        Retry = "x-billing-retry",
        Paging = "x-billing-paging",
        Warning = "x-billing-warning",
        Redirects = "x-billing-redirects",
        Media = "x-billing-media",
        Envelope = "x-billing-envelope",
        Environment = "x-billing-environment",
        Token = "x-billing-token",
        Rules = "x-billing-rules",
        Only = "x-billing-only",
        Names = "x-billing-names",
        Credentials = "x-billing-credentials",
        Headers = "x-billing-headers",
        UtcOffset = "x-billing-utc-offset",
        Wire = "x-billing-wire",
        Errors = "x-billing-errors",
        Webhooks = "x-billing-webhooks",
        Signatures = "x-billing-signatures",
    }
}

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

impl Annotation {
    /// What every name but that of [`Self::Money`] starts with.
    pub const PREFIX: &str = "x-billing-";

    /// Where it may stand, and those sites in words.
    pub fn sites(self) -> (&'static [Site], &'static str) {
        use Site::{Arm, Document, Operation, Parameter, Part, Property, Schema, WebhookOperation};
        match self {
            Self::Money
            | Self::Time
            | Self::Value
            | Self::OneOrMany
            | Self::Variants
            | Self::Sensitive => (&[Schema, Property, Arm, Part], "a schema"),
            Self::Aliases => (
                &[Property, WebhookOperation],
                "a property or a webhook's operation",
            ),
            Self::Name => (
                &[Property, Arm, Parameter, Operation, WebhookOperation],
                "an operation, a parameter, a property or an arm of `oneOf` or `anyOf`",
            ),
            Self::Retry | Self::Paging | Self::Warning | Self::Redirects => {
                (&[Operation], "an operation under `paths`")
            }
            Self::Media | Self::Envelope => (
                &[Document, Operation],
                "the document's top level or an operation",
            ),
            Self::Environment => (&[Site::Server], "a server"),
            Self::Token => (&[Site::OAuth2Scheme], "an OAuth2 security scheme"),
            Self::Rules
            | Self::Only
            | Self::Names
            | Self::Credentials
            | Self::Headers
            | Self::UtcOffset
            | Self::Wire
            | Self::Errors
            | Self::Webhooks
            | Self::Signatures => (&[Document], "the document's top level"),
        }
    }

    /// In a schema of several types, the ones that it is about. Empty if it is about the whole.
    pub fn json_types(self) -> &'static [JsonType] {
        match self {
            Self::Money => JsonType::SCALARS,
            Self::Time => JsonType::NUMBERS,
            Self::Value | Self::Variants => &[JsonType::String],
            Self::OneOrMany => &[JsonType::Array],
            Self::Sensitive
            | Self::Aliases
            | Self::Name
            | Self::Retry
            | Self::Paging
            | Self::Warning
            | Self::Redirects
            | Self::Media
            | Self::Envelope
            | Self::Environment
            | Self::Token
            | Self::Rules
            | Self::Only
            | Self::Names
            | Self::Credentials
            | Self::Headers
            | Self::UtcOffset
            | Self::Wire
            | Self::Errors
            | Self::Webhooks
            | Self::Signatures => &[],
        }
    }

    /// Whether it is about a schema's position, and so does not travel with the schema.
    pub fn is_positional(self) -> bool {
        matches!(self, Self::Name | Self::Aliases)
    }
}
