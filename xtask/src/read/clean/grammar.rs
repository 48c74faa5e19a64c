//! The members of each OpenAPI object but the schema.

use self::Shape::{Data, Flag, List, Lost, Map, Object, Own, Schema, Text, Unused};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ObjectKind {
    Document,
    Info,
    Contact,
    License,
    Tag,
    ExternalDocs,
    Server,
    ServerVariable,
    Components,
    PathItem,
    Operation,
    Parameter,
    RequestBody,
    Response,
    Header,
    MediaType,
    Encoding,
    Example,
    SecurityScheme,
    Flows,
    Flow,
}

/// What a member holds.
pub enum Shape {
    Text,
    Flag,
    /// Any JSON, copied unread.
    Data,
    Schema,
    Object(ObjectKind),
    List(&'static Shape),
    Map(&'static Shape),
    /// Read by code that knows the object.
    Own,
    /// Valid, and of no use to a client.
    Unused,
    /// Valid, and missing from the client, as this says.
    Lost(&'static str),
}

type Member = (&'static str, Shape);

const DESCRIPTION: Member = ("description", Text);
const DOCS: Member = ("externalDocs", Object(ObjectKind::ExternalDocs));
const SERVERS: Member = ("servers", List(&Object(ObjectKind::Server)));
const CONTENT: Member = ("content", Map(&Object(ObjectKind::MediaType)));
const HEADERS: Member = ("headers", Map(&Object(ObjectKind::Header)));
const EXAMPLES: Member = ("examples", Map(&Object(ObjectKind::Example)));
const PREFIX_ENCODING: Member = ("prefixEncoding", Lost("parts by position are not written"));
const ITEM_ENCODING: Member = ("itemEncoding", Lost("parts by position are not written"));

impl ObjectKind {
    #[rustfmt::skip]
    pub fn members(self) -> &'static [Member] {
        match self {
            Self::Document => &[
                ("info", Object(Self::Info)), SERVERS, ("tags", List(&Object(Self::Tag))), DOCS,
                ("openapi", Own), ("paths", Own), ("webhooks", Own), ("x-webhooks", Own), ("components", Own),
                ("security", Own), ("jsonSchemaDialect", Unused), ("$self", Unused), ("$schema", Unused),
                ("$defs", Unused), ("definitions", Unused),
            ],
            Self::Info => &[
                ("title", Text), ("version", Own), DESCRIPTION, ("termsOfService", Text), ("summary", Unused),
                ("contact", Object(Self::Contact)), ("license", Object(Self::License)),
            ],
            Self::Contact => &[("name", Text), ("url", Text), ("email", Text)],
            Self::License => &[("name", Text), ("url", Text), ("identifier", Unused)],
            Self::Tag => &[("name", Text), DESCRIPTION, DOCS, ("summary", Unused), ("parent", Unused), ("kind", Unused)],
            Self::ExternalDocs => &[("url", Text), DESCRIPTION],
            Self::Server => &[("url", Text), DESCRIPTION, ("variables", Map(&Object(Self::ServerVariable))), ("name", Unused)],
            Self::ServerVariable => &[("default", Text), ("enum", List(&Text)), DESCRIPTION],
            Self::Components => &[
                ("schemas", Own), ("responses", Own), ("parameters", Own), ("examples", Own), ("requestBodies", Own),
                ("headers", Own), ("securitySchemes", Own), ("pathItems", Unused), ("links", Unused), ("callbacks", Unused),
                ("mediaTypes", Unused),
            ],
            Self::PathItem => &[
                ("get", Own), ("put", Own), ("post", Own), ("delete", Own), ("options", Own), ("head", Own), ("patch", Own),
                ("trace", Own), ("parameters", Own), ("summary", Text), DESCRIPTION, SERVERS,
                ("query", Own), ("connect", Own), ("additionalOperations", Own),
            ],
            Self::Operation => &[
                ("operationId", Text), ("summary", Text), DESCRIPTION, ("tags", List(&Text)), DOCS, SERVERS,
                ("requestBody", Object(Self::RequestBody)), ("deprecated", Flag),
                ("parameters", Own), ("responses", Own), ("security", Own),
                ("callbacks", Lost("callbacks get no types: declare them under `webhooks`, or remove them with an overlay")),
            ],
            Self::Parameter | Self::Header => &[
                ("name", Text), ("in", Text), DESCRIPTION, ("required", Flag), ("schema", Schema), CONTENT,
                ("style", Text), ("explode", Flag), ("example", Data), EXAMPLES, ("deprecated", Flag),
                ("allowReserved", Flag), ("allowEmptyValue", Flag),
                // Swagger 2.0 has a parameter's schema keywords on the parameter itself.
                ("type", Own), ("format", Own), ("items", Own), ("enum", Own), ("default", Own), ("pattern", Own),
                ("minimum", Own), ("maximum", Own), ("minLength", Own), ("maxLength", Own),
            ],
            Self::RequestBody => &[DESCRIPTION, CONTENT, ("required", Flag), ("schema", Own)],
            Self::Response => &[DESCRIPTION, CONTENT, HEADERS, ("schema", Own), ("links", Unused), ("summary", Unused)],
            Self::MediaType => &[
                ("schema", Schema), ("example", Data), EXAMPLES, ("encoding", Map(&Object(Self::Encoding))), ("description", Unused),
                ("itemSchema", Lost("the items of a stream get no type, and the body travels whole")), PREFIX_ENCODING, ITEM_ENCODING,
            ],
            Self::Encoding => &[
                ("contentType", Text), HEADERS, ("style", Text), ("explode", Flag), ("allowReserved", Flag),
                ("encoding", Lost("parts inside a part are not written")), PREFIX_ENCODING, ITEM_ENCODING,
            ],
            Self::Example => &[
                ("summary", Text), DESCRIPTION, ("value", Data), ("externalValue", Text), ("dataValue", Own), ("serializedValue", Unused),
            ],
            Self::SecurityScheme => &[
                ("type", Text), DESCRIPTION, ("name", Text), ("in", Text), ("scheme", Text), ("bearerFormat", Text),
                ("flows", Object(Self::Flows)), ("openIdConnectUrl", Text), ("oauth2MetadataUrl", Unused), ("deprecated", Unused),
            ],
            Self::Flows => &[
                ("clientCredentials", Object(Self::Flow)), ("authorizationCode", Object(Self::Flow)),
                ("password", Object(Self::Flow)), ("implicit", Object(Self::Flow)), ("deviceAuthorization", Unused),
            ],
            Self::Flow => &[("tokenUrl", Text), ("authorizationUrl", Text), ("refreshUrl", Text), ("scopes", Map(&Text))],
        }
    }

    /// The members that only Swagger 2.0 has.
    #[rustfmt::skip]
    pub fn swagger_members(self) -> &'static [Member] {
        match self {
            Self::Document => &[
                ("swagger", Own), ("host", Own), ("basePath", Own), ("schemes", Own), ("consumes", Own), ("produces", Own),
                ("parameters", Own), ("responses", Own), ("securityDefinitions", Own),
            ],
            Self::Operation => &[("consumes", List(&Text)), ("produces", Own), ("schemes", Own)],
            Self::Parameter => &[("collectionFormat", Text)],
            Self::Header => &[("collectionFormat", Unused)],
            Self::Response => &[("examples", Own)],
            Self::SecurityScheme => &[("flow", Text), ("tokenUrl", Text), ("authorizationUrl", Text), ("scopes", Map(&Text))],
            _ => &[],
        }
    }

    /// The section of `components` that a reference to such an object may keep pointing into.
    pub fn section(self) -> Option<&'static str> {
        match self {
            Self::Example => Some("examples"),
            Self::Header => Some("headers"),
            Self::Parameter => Some("parameters"),
            Self::RequestBody => Some("requestBodies"),
            Self::Response => Some("responses"),
            _ => None,
        }
    }
}
