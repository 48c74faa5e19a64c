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
    Tabs,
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
    pub choice: Option<BodyChoice>,
}

/// How a caller says which media type a body has.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BodyChoice {
    /// The call's method.
    pub setter: String,
    /// The other ways to send the same value.
    pub others: Vec<BodyFormat>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BodyFormat {
    /// With its media type.
    Json(String),
    Form(Vec<FieldEncoding>),
    Multipart(Vec<FieldEncoding>),
    /// Text or bytes, with their media type. A range leaves the type to the caller.
    Verbatim(String),
}

impl BodyFormat {
    pub fn media_type(&self) -> &str {
        match self {
            Self::Json(media_type) | Self::Verbatim(media_type) => media_type,
            Self::Form(_) => "application/x-www-form-urlencoded",
            Self::Multipart(_) => "multipart/form-data",
        }
    }
}

/// How one field of a form, or one part of a multipart body, is written.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FieldEncoding {
    pub name: String,
    pub style: Option<Style>,
    pub allow_reserved: bool,
    pub media_type: Option<String>,
    pub headers: Vec<(String, String)>,
    /// Whether the part is a file though its schema does not say so.
    pub is_untyped_file: bool,
}

impl FieldEncoding {
    /// The usual one.
    pub fn of(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            ..Self::default()
        }
    }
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
