//! Parameters as arguments, setters, or headers that the client fills in.

use indexmap::IndexMap;
use openapiv3::{ParameterData, ParameterSchemaOrContent};

use super::Operations;
use super::filled::{self, Filling};
use super::routes::{Route, resolve};
use super::styles;
use crate::diagnostic::Pointer;
use crate::lower::names::{self, Case, Namespace, Rank, Wish};
use crate::lower::schema::keywords::Part;
use crate::lower::schema::scalars;
use crate::lower::schema::structs::TAKEN_METHODS;
use crate::lower::schema::usage;
use crate::model::{Access, FilledHeader, Parameter, Place, Retry, Style, Type, Value};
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
                self.check_media_header(route, data, place, &at);
                continue;
            }
            let type_name = component.map_or_else(
                || names::nested(prefix, &data.name),
                |key| names::pascal(&key),
            );
            let (part, is_json) = schema_of(data, &at, type_name);
            let parts = Vec::from_iter(part);
            let merged = self.typer.merge(&parts);
            let filling = filled::header(data, &merged).filter(|_| place == Place::Header);
            let is_filled = filling.is_some();
            if let Some(Filling {
                fill,
                doubt,
                is_guess,
            }) = filling
            {
                let wire_name = data.name.clone();
                filled.push(FilledHeader { wire_name, fill });
                doubt.inspect(|doubt| self.typer.report.warn(&at, doubt));
                if !is_guess {
                    continue;
                }
            }
            let style = if is_json {
                Some(Style::Json)
            } else {
                styles::of(parameter)
            };
            self.check_style(data, place, style, &merged, &at);
            let is_in_route = place == Place::Query && is_in_route(route.path, &data.name);
            let place = if is_in_route { Place::Path } else { place };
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
            let mut wish = Wish::chosen_or(chosen.as_ref(), &data.name)
                .tiebreak(format!("{} {}", place as u8, data.name));
            if is_filled && chosen.is_none() {
                wish.rank = Rank::MadeUp;
            }
            asked.push((
                (wish, at),
                Parameter {
                    name: String::new(),
                    wire_name: data.name.clone(),
                    docs,
                    place,
                    required: (data.required && !is_filled) || place == Place::Path,
                    value,
                    style,
                    allow_reserved: styles::allows_reserved(parameter),
                },
            ));
        }

        asked.sort_by_key(|(_, parameter)| match parameter.place {
            Place::Path => (0, route.path.find(&format!("{{{}}}", parameter.wire_name))),
            _ => (if parameter.required { 1 } else { 2 }, None),
        });
        let ((wishes, places), mut parameters): ((Vec<_>, Vec<_>), Vec<_>) =
            asked.into_iter().unzip();
        self.typer.report.refuse_repeated_names(&wishes, &route.at);
        // Only a keyed call has a method of its own for the key.
        let is_taken = |name: &&str| *name != "idempotency_key" || matches!(retry, Retry::Keyed(_));
        let taken: Vec<_> = CALL_METHODS
            .into_iter()
            .chain(TAKEN_METHODS)
            .filter(is_taken)
            .collect();
        let space = Namespace {
            case: Case::Snake,
            reserved: &taken,
            suffix: "_parameter",
            pinned_by: Annotation::Name,
        };
        let names = self
            .typer
            .report
            .assign(&wishes, &space, |index| &places[index]);
        for (parameter, name) in parameters.iter_mut().zip(names) {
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

/// The name of a method that a call has only sometimes, and that no parameter gives way to.
pub fn free_method(name: &str, parameters: &[Parameter]) -> String {
    let taken: Vec<_> = parameters.iter().map(|it| it.name.as_str()).collect();
    let mut name = name.to_owned();
    while taken.contains(&name.as_str()) {
        name += "_header";
    }
    name
}

/// The route that is sent. Some documents tell two operations apart by a fragment, which is not,
/// or write a query parameter into the path as well, which is sent once.
pub fn route_to_send(path: &str, parameters: &[Parameter]) -> String {
    let route = path.split('#').next().unwrap_or_default();
    let Some((path, query)) = route.split_once('?') else {
        return route.to_owned();
    };
    let is_argument = |pair: &&str| {
        let mut sent = parameters.iter().filter(|it| it.place == Place::Query);
        sent.any(
            |Parameter {
                 wire_name: name,
                 required,
                 ..
             }| {
                let is_same_name = pair.split('=').next() == Some(name);
                *pair == format!("{name}={{{name}}}")
                    || (*required && is_same_name && !pair.contains('{'))
            },
        )
    };
    let fixed: Vec<_> = query.split('&').filter(|pair| !is_argument(pair)).collect();
    if fixed.is_empty() {
        path.to_owned()
    } else {
        format!("{path}?{}", fixed.join("&"))
    }
}

/// Whether a path such as `/find?q={term}` holds a query parameter under another name.
fn is_in_route(path: &str, name: &str) -> bool {
    let query = path.split_once('?').map_or("", |(_, query)| query);
    let own = format!("{name}={{{name}}}");
    (query.split(['&', '#'])).any(|pair| pair != own && pair.contains(&format!("{{{name}}}")))
}
