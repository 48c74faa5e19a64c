//! Resources and their operations.

use super::{
    Access, Body, Envelope, FilledHeader, OwnServer, Paging, Parameter, ReplyChoice, Retry,
    Returns, Type,
};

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
    /// As it is sent.
    pub method: String,
    pub route: String,
    /// Its own server in each environment. Empty if it has none.
    pub servers: Vec<OwnServer>,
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
    pub reply_choice: Option<ReplyChoice>,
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
