//! What a request is made of: parameters, a body, and headers that the client fills in.

use super::Value;

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    /// The argument if it is required, or else the setter.
    pub name: String,
    pub wire_name: String,
    pub docs: Option<String>,
    pub place: Place,
    pub required: bool,
    pub value: Value,
    /// `None` is the place's usual style.
    pub style: Option<Style>,
    pub allow_reserved: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Place {
    Path,
    Query,
    Header,
    Cookie,
}

/// How a list or an object becomes a parameter or a form field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Exploded,
    Commas,
    Spaces,
    Pipes,
    Brackets,
    Json,
    Label,
    LabelExploded,
    Matrix,
    MatrixExploded,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Body {
    pub required: bool,
    pub value: Value,
    pub format: BodyFormat,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BodyFormat {
    /// With its media type.
    Json(String),
    /// With the fields that have a style of their own.
    Form(Vec<(String, Style)>),
    /// With the parts that have a media type of their own.
    Multipart(Vec<(String, String)>),
    /// Text or bytes, with their media type.
    Verbatim(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FilledHeader {
    pub wire_name: String,
    pub fill: Fill,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fill {
    Value(String),
    RequestId,
    Timestamp,
}
