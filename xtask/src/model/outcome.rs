//! How a call's outcome is told, and whether it may be sent again.

use std::collections::BTreeSet;

use super::{Api, Kind, Operation, Type, Types};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Retry {
    Never,
    /// It changes nothing.
    Read,
    /// It changes nothing the second time.
    Safe,
    /// Safe with the same key.
    Keyed(IdempotencyKey),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum IdempotencyKey {
    Header {
        name: String,
        /// Whether endpoints that the spec does not list honour it too.
        is_general: bool,
    },
    /// At the top level of the body.
    Member(String),
}

impl Retry {
    pub fn key_header(&self) -> Option<&str> {
        match self {
            Self::Keyed(IdempotencyKey::Header { name, .. }) => Some(name),
            _ => None,
        }
    }
}

/// Where a provider's errors say what. Places are dotted paths, tried in order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ErrorFormat {
    pub code: Vec<String>,
    pub message: Vec<String>,
    pub request_id: Vec<String>,
    /// Whether the spec names the places above. If not, they are only the usual ones.
    pub is_declared: bool,
    pub throttle_codes: Vec<String>,
    pub retry_after_header: Option<String>,
    pub retry_at_header: Option<String>,
    pub should_retry_header: Option<String>,
    /// The first that matches decides.
    pub replies: Vec<KnownReply>,
}

/// An error that does not mean what its status suggests. All that is given must match.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct KnownReply {
    pub meaning: Meaning,
    pub status: Option<u16>,
    pub code: Option<String>,
    pub message: Option<String>,
    /// Dotted paths, with their texts.
    pub members: Vec<(String, String)>,
    /// The only operations to which it means that, as `resource.method`, unless there are none.
    pub operations: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Duplicate,
    InProgress,
    Unclear,
    Refused,
}

/// A wrapper around every reply.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Envelope {
    pub data: String,
    /// Members and values, of which one is enough. With none, the HTTP status says it.
    pub success: Vec<(String, String)>,
    pub failure: Vec<(String, String)>,
    pub empty_list: Option<EmptyList>,
}

/// The error with which a provider reports an empty list. The text is in lower case.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EmptyList {
    pub starts_with: String,
    pub contains: String,
    pub statuses: Vec<u16>,
}

impl Api {
    /// Every header in which an operation takes an idempotency key.
    pub fn key_headers(&self) -> Vec<&str> {
        let mut headers = Vec::<&str>::new();
        for header in self.operations().filter_map(|it| it.retry.key_header()) {
            if !headers.iter().any(|seen| seen.eq_ignore_ascii_case(header)) {
                headers.push(header);
            }
        }
        headers
    }

    /// The header in which a raw request sends a key: the only one, if every endpoint honours it.
    pub fn idempotency_header(&self) -> Option<&str> {
        let is_special = self.operations().any(|operation| {
            matches!(&operation.retry, Retry::Keyed(IdempotencyKey::Header { is_general, .. }) if !is_general)
        });
        match self.key_headers()[..] {
            [only] if !is_special => Some(only),
            _ => None,
        }
    }

    /// The top-level members that an error's body is known to have.
    pub fn error_members(&self) -> BTreeSet<&str> {
        let bodies = self.operations().flat_map(|operation| &operation.errors);
        let errors = &self.errors;
        let paths = errors.code.iter().chain(&errors.message);
        let paths = paths
            .filter(|_| errors.is_declared)
            .chain(&errors.request_id);
        bodies
            .flat_map(|(_, ty)| members(&self.types, ty))
            .chain(paths.map(|path| holder(path)))
            .collect()
    }

    /// The members that hold an error's code or message, and that a success of `operation` may have.
    pub fn shared_members(&self, operation: &Operation) -> BTreeSet<&str> {
        let Some(output) = &operation.output else {
            return BTreeSet::new();
        };
        let own = members(&self.types, output);
        let is_free = own.is_empty() && !matches!(output, Type::List(_) | Type::Text | Type::Bytes);
        let codes = self.errors.code.iter().map(|path| holder(path));
        // Of the usual places, which are many and common, a lone message is looked for in none.
        let messages = (self.errors.message.iter()).filter(|_| self.errors.is_declared);
        let messages = messages.map(|path| holder(path));
        (codes.filter(|member| own.contains(member)))
            .chain(messages.filter(|member| is_free || own.contains(member)))
            .collect()
    }
}

fn holder(path: &str) -> &str {
    path.split_once('.').map_or(path, |(first, _)| first)
}

/// The top-level members that a value of this type may have.
fn members<'a>(types: &'a Types, ty: &'a Type) -> Vec<&'a str> {
    let (mut found, mut seen, mut pending) = (Vec::new(), BTreeSet::new(), vec![ty]);
    while let Some(ty) = pending.pop() {
        match ty {
            Type::Option(inner) => pending.push(inner),
            Type::Named(id) if seen.insert(id) => match &types[*id].kind {
                Kind::Struct(record) => {
                    found.extend(record.fields.iter().map(|field| field.wire_name.as_str()));
                }
                kind => pending.extend(kind.values().into_iter().map(|value| &value.ty)),
            },
            _ => {}
        }
    }
    found
}
