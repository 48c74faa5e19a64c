//! Parameters as arguments, setters, or headers that the client fills in.

use indexmap::IndexMap;
use openapiv3::{ParameterData, ParameterSchemaOrContent, PathStyle, QueryStyle};

use super::Operations;
use super::routes::{Route, resolve};
use crate::diagnostic::Pointer;
use crate::lower::names::{self, Case, Wish};
use crate::lower::schema::keywords::{Part, scalar_text};
use crate::lower::schema::merge::Merged;
use crate::lower::schema::scalars;
use crate::lower::schema::structs::TAKEN_METHODS;
use crate::lower::schema::usage;
use crate::model::{Access, Fill, FilledHeader, Parameter, Place, Retry, Style, Type, Value};
use crate::vocabulary::{Annotation, MediaKind};

/// The methods of every call, and the argument that holds a body.
const CALL_METHODS: [&str; 9] = [
    "blocking",
    "body",
    "body_field",
    "header",
    "idempotency_key",
    "into_future",
    "stream",
    "timeout",
    "with_response",
];

/// Headers that follow from the rest of the request.
const IMPLIED_HEADERS: [&str; 4] = ["accept", "content-length", "content-type", "host"];

struct DeclaredParameter<'a> {
    parameter: &'a openapiv3::Parameter,
    at: Pointer,
    component: Option<String>,
}

impl<'a> Operations<'a, '_> {
    pub fn parameters(
        &mut self,
        route: &Route<'a>,
        prefix: &str,
        retry: &Retry,
        access: &Access,
    ) -> (Vec<Parameter>, Vec<FilledHeader>) {
        let (mut asked, mut filled) = (Vec::new(), Vec::new());
        for (
            (place, _),
            DeclaredParameter {
                parameter,
                at,
                component,
            },
        ) in self.declared(route)
        {
            let data = parameter.parameter_data_ref();
            if self.is_handled(place, &data.name, retry, access) {
                continue;
            }
            let type_name = component.map_or_else(
                || names::nested(prefix, &data.name),
                |key| names::pascal(&key),
            );
            let (part, is_json) = schema_of(data, &at, type_name);
            let parts = Vec::from_iter(part);
            let merged = self.typer.merge(&parts);
            if let Some(fill) = fill(data, &merged).filter(|_| place == Place::Header) {
                filled.push(FilledHeader {
                    wire_name: data.name.clone(),
                    fill,
                });
                continue;
            }
            let docs = crate::lower::docs(
                [data.description.as_deref().or(merged.facts.description)],
                data.deprecated == Some(true),
            );
            let is_marked = merged.facts.sensitive.is_some();
            let mut value = match merged.keywords.json_type() {
                None if merged.keywords.choices.is_empty() && !is_json => Value::from(Type::Text),
                _ => self.typer.type_of_merged(merged, &parts, prefix, &at).value,
            };
            value.sensitive |= !is_marked
                && (data.name.eq_ignore_ascii_case("authorization")
                    || scalars::sounds_sensitive(prefix, &data.name, &value));
            usage::file_as_text(&mut value);

            let chosen = self
                .typer
                .report
                .annotation(&data.extensions, Annotation::Name, &at);
            let wish = Wish::chosen_or(chosen.as_ref(), &data.name)
                .tiebreak(format!("{} {}", place as u8, data.name));
            asked.push((
                wish,
                Parameter {
                    name: String::new(),
                    wire_name: data.name.clone(),
                    docs,
                    place,
                    required: data.required || place == Place::Path,
                    value,
                    style: if is_json {
                        Some(Style::Json)
                    } else {
                        style(parameter)
                    },
                    allow_reserved: matches!(
                        parameter,
                        openapiv3::Parameter::Query {
                            allow_reserved: true,
                            ..
                        }
                    ),
                },
            ));
        }

        asked.sort_by_key(|(_, parameter)| match parameter.place {
            Place::Path => (0, route.path.find(&format!("{{{}}}", parameter.wire_name))),
            _ => (if parameter.required { 1 } else { 2 }, None),
        });
        let (wishes, mut parameters): (Vec<_>, Vec<_>) = asked.into_iter().unzip();
        self.typer.report.refuse_repeated_names(&wishes, &route.at);
        // Only a keyed call has a method of its own for the key.
        let is_taken = |name: &&str| *name != "idempotency_key" || matches!(retry, Retry::Keyed(_));
        let taken: Vec<_> = CALL_METHODS
            .into_iter()
            .chain(TAKEN_METHODS)
            .filter(is_taken)
            .collect();
        for (parameter, name) in
            parameters
                .iter_mut()
                .zip(names::assign(&wishes, Case::Snake, &taken, "_parameter"))
        {
            parameter.name = name;
        }
        (parameters, filled)
    }

    /// The path's parameters, then the operation's, which replace those of the same name and place.
    fn declared(&self, route: &Route<'a>) -> IndexMap<(Place, String), DeclaredParameter<'a>> {
        let components = self
            .api
            .components
            .as_ref()
            .map(|components| &components.parameters);
        let lists = [
            (&route.item.parameters, &route.item_at),
            (&route.operation.parameters, &route.at),
        ];
        let all = lists.into_iter().flat_map(|(list, at)| {
            list.iter()
                .enumerate()
                .map(move |(index, p)| (p, at.join("parameters").join(index)))
        });
        let all =
            all.filter_map(|(parameter, at)| resolve(parameter, components, "parameters", at));
        all.map(|(parameter, at, component)| {
            let name = &parameter.parameter_data_ref().name;
            let key = match parameter {
                openapiv3::Parameter::Path { .. } => (Place::Path, name.clone()),
                openapiv3::Parameter::Query { .. } => (Place::Query, name.clone()),
                openapiv3::Parameter::Header { .. } => (Place::Header, name.to_ascii_lowercase()),
                openapiv3::Parameter::Cookie { .. } => (Place::Cookie, name.clone()),
            };
            (
                key,
                DeclaredParameter {
                    parameter,
                    at,
                    component,
                },
            )
        })
        .collect()
    }

    /// Whether the client sends this parameter by other means.
    fn is_handled(&self, place: Place, name: &str, retry: &Retry, access: &Access) -> bool {
        let mut headers = IMPLIED_HEADERS
            .into_iter()
            .chain(retry.key_header())
            .chain(self.headers.iter().map(|header| header.wire_name.as_str()));
        self.security.fills(access, place, name)
            || (place == Place::Header && headers.any(|header| header.eq_ignore_ascii_case(name)))
    }
}

/// A parameter's schema, and whether its value is sent as JSON.
fn schema_of<'a>(data: &'a ParameterData, at: &Pointer, name: String) -> (Option<Part<'a>>, bool) {
    match &data.format {
        ParameterSchemaOrContent::Schema(schema) => {
            (Some(Part::new(schema, at.join("schema"), name)), false)
        }
        ParameterSchemaOrContent::Content(content) => match content.first() {
            Some((media_type, media)) => {
                let at = at.join("content").join(media_type).join("schema");
                (
                    media
                        .schema
                        .as_ref()
                        .map(|schema| Part::new(schema, at, name)),
                    MediaKind::is_json_field(media_type),
                )
            }
            None => (None, false),
        },
    }
}

/// How to fill in a request id, a version, or a required header that has only one value.
fn fill(header: &ParameterData, schema: &Merged<'_>) -> Option<Fill> {
    let name = header.name.to_ascii_lowercase();
    if matches!(name.as_str(), "request-id" | "x-request-id") {
        return Some(Fill::RequestId);
    }
    let only = schema.keywords.constant();
    // The example of any other version, such as that of a record, is not the value to send.
    let example = header
        .example
        .as_ref()
        .or(schema.facts.example)
        .filter(|_| name.contains("api"));
    let is_version = name.ends_with("version");
    let value = match (is_version, header.required) {
        (true, true) => schema.facts.default.or(only).or(example),
        (true, false) => schema.facts.default.or(only),
        (false, true) => only,
        (false, false) => None,
    };
    value.and_then(scalar_text).map(Fill::Value)
}

fn style(parameter: &openapiv3::Parameter) -> Option<Style> {
    let explode = parameter.parameter_data_ref().explode;
    let exploded = explode == Some(true);
    match parameter {
        openapiv3::Parameter::Query { style, .. } => query_style(style, explode),
        openapiv3::Parameter::Cookie { .. } => query_style(&QueryStyle::Form, explode),
        openapiv3::Parameter::Path {
            style: PathStyle::Label,
            ..
        } => Some(if exploded {
            Style::LabelExploded
        } else {
            Style::Label
        }),
        openapiv3::Parameter::Path {
            style: PathStyle::Matrix,
            ..
        } => Some(if exploded {
            Style::MatrixExploded
        } else {
            Style::Matrix
        }),
        openapiv3::Parameter::Path { .. } | openapiv3::Parameter::Header { .. } => {
            exploded.then_some(Style::Exploded)
        }
    }
}

pub fn query_style(style: &QueryStyle, explode: Option<bool>) -> Option<Style> {
    match (style, explode) {
        (QueryStyle::DeepObject, _) => Some(Style::Brackets),
        (QueryStyle::Form, None) | (_, Some(true)) => None,
        (QueryStyle::Form, Some(false)) => Some(Style::Commas),
        (QueryStyle::SpaceDelimited, _) => Some(Style::Spaces),
        (QueryStyle::PipeDelimited, _) => Some(Style::Pipes),
    }
}
