//! What a successful reply gives.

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
    /// The named arm of the output, which is a union.
    Arm(String, Box<Returns>),
    /// The first entry also stands for statuses that are not listed.
    ByStatus(Vec<(u16, Returns)>),
}
