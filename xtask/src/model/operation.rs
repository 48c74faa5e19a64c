//! Resources and their operations.

use super::{Envelope, FilledHeader, Type, Value};

#[derive(Clone, Debug, PartialEq)]
pub struct Resource {
    /// The client's method, and the module.
    pub name: String,
    /// The struct that holds the operations.
    pub type_name: String,
    pub docs: Option<String>,
    pub operations: Vec<Operation>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Operation {
    /// The resource's method.
    pub name: String,
    /// The struct that the method returns.
    pub type_name: String,
    pub operation_id: Option<String>,
    pub docs: Option<String>,
    /// In upper case.
    pub method: &'static str,
    pub route: String,
    /// Its own base URL in each environment. Empty if it has none.
    pub servers: Vec<String>,
    pub access: Access,
    /// Headers filled in beside those of the API.
    pub headers: Vec<FilledHeader>,
    /// Required ones first, in the order of the method's arguments.
    pub parameters: Vec<Parameter>,
    pub body: Option<Body>,
    /// What awaiting the call gives. `None` is `()`.
    pub output: Option<Type>,
    pub returns: Returns,
    /// The media types to ask for, unless that is `application/json`.
    pub accept: Option<String>,
    /// The first success status and its whole body, where the spec has an example.
    pub example: Option<(u16, serde_json::Value)>,
    /// Error statuses, as the spec writes them, with their bodies.
    pub errors: Vec<(String, Type)>,
    pub retry: Retry,
    /// Replaces the API's envelope.
    pub envelope: Option<Envelope>,
    pub paging: Option<Paging>,
}

impl Operation {
    /// The types that a request holds.
    pub fn inputs(&self) -> impl Iterator<Item = &Type> {
        let parameters = self.parameters.iter().map(|parameter| &parameter.value.ty);
        parameters.chain(self.body.iter().map(|body| &body.value.ty))
    }

    /// The types that a reply holds.
    pub fn outputs(&self) -> impl Iterator<Item = &Type> {
        self.output
            .iter()
            .chain(self.errors.iter().map(|(_, ty)| ty))
    }
}

/// Which credentials an operation is sent with, by the names of their alternatives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Access {
    Any,
    OneOf(Vec<String>),
    /// One of these if the client holds it, or else none.
    Optional(Vec<String>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Retry {
    Never,
    Safe,
    /// Safe with the same key in this header.
    Keyed(String),
}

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

#[derive(Clone, Debug, PartialEq)]
pub struct Paging {
    pub style: PagingStyle,
    /// The query parameter that moves.
    pub position: String,
    /// The query parameter for a page's length.
    pub size: String,
    pub max_size: Option<u64>,
    /// The dotted path to the array, or empty if the reply is the array.
    pub items: String,
    pub item: Type,
    pub total_pages: Option<String>,
    pub page_number: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PagingStyle {
    Offset,
    /// With the number of the first page, if it is known.
    Pages(Option<u64>),
}
