//! What a successful reply gives.

use std::fmt;

use super::Value;

/// How a successful reply becomes the output.
#[derive(Clone, Debug, PartialEq)]
pub enum Returns {
    Nothing,
    Json(Value),
    /// A list inside an envelope, which may also come as null, a lone item or an error.
    List(Value),
    Text,
    Bytes,
    /// The `Location` header of a redirect.
    Location,
    /// The named arm of the output, which is a union.
    Arm(String, Box<Returns>),
    ByStatus(Vec<(Status, Returns)>),
}

impl Returns {
    /// How a reply of this status is read, unless statuses are told apart and it is not listed.
    pub fn listed(&self, status: Status) -> Option<&Self> {
        let Self::ByStatus(entries) = self else {
            return Some(self);
        };
        let entry = |wanted| entries.iter().find(|(listed, _)| *listed == wanted);
        let (_, returns) = entry(status).or(entry(Status::Class(status.class())))?;
        Some(returns)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Code(u16),
    /// Every code with this first digit that has no entry of its own.
    Class(u16),
}

impl Status {
    pub fn class(self) -> u16 {
        match self {
            Self::Code(code) => code / 100,
            Self::Class(class) => class,
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Code(code) => write!(f, "{code}"),
            Self::Class(class) => write!(f, "{class}XX"),
        }
    }
}

/// How a caller asks for another media type than the one that the output is read from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReplyChoice {
    /// The call's method, which gives bytes.
    pub method: String,
    pub media_types: Vec<String>,
    /// Those of them that the output cannot hold.
    pub unread: Vec<String>,
}
