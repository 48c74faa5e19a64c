//! Responses: what awaiting a call gives, and the bodies of its errors.

use openapiv3::StatusCode;

use super::Operations;
use super::content::Media;
use super::routes::{Route, resolve};
use crate::diagnostic::Pointer;
use crate::lower::names::{self, Rank, Wish};
use crate::lower::schema::merge::Merged;
use crate::lower::schema::usage;
use crate::model::{Arm, Envelope, Kind, Returns, Type, Union, Value};
use crate::vocabulary::MediaKind;

pub struct Success<'a> {
    pub output: Option<Type>,
    pub returns: Returns,
    pub accept: Option<String>,
    pub example: Option<(u16, serde_json::Value)>,
    /// The first JSON body, out of its envelope.
    pub schema: Option<Merged<'a>>,
}

/// One declared response, with its best media type.
struct DeclaredResponse<'a> {
    media: Option<Media<'a>>,
    at: Pointer,
}

/// What one success status gives.
struct Reading<'a> {
    status: u16,
    ty: Option<Type>,
    returns: Returns,
    schema: Option<Merged<'a>>,
}

impl<'a> Operations<'a, '_> {
    pub fn success(
        &mut self,
        route: &Route<'a>,
        prefix: &str,
        envelope: Option<&Envelope>,
    ) -> Success<'a> {
        let responses = &route.operation.responses;
        let statuses = responses
            .responses
            .iter()
            .filter_map(|(key, response)| match *key {
                StatusCode::Code(code @ 200..300) => {
                    Some(((false, code), key.to_string(), response))
                }
                StatusCode::Range(2) => Some(((true, 200), key.to_string(), response)),
                _ => None,
            });
        let mut statuses: Vec<_> = statuses.collect();
        statuses.sort_by_key(|(order, ..)| *order);
        if statuses.is_empty() && responses.responses.is_empty() {
            statuses.extend(
                responses
                    .default
                    .iter()
                    .map(|response| ((true, 200), "default".to_owned(), response)),
            );
        }

        let mut success = Success {
            output: None,
            returns: Returns::Nothing,
            accept: None,
            example: None,
            schema: None,
        };
        let mut accepted = Vec::new();
        let mut readings = Vec::new();
        for ((is_range, status), key, response) in statuses {
            let suffix = if readings.is_empty() {
                ""
            } else {
                key.as_str()
            };
            let Some(declared) =
                self.declared_response(route, &key, response, format!("{prefix}Response{suffix}"))
            else {
                continue;
            };
            let reading = self.read(status, &declared, envelope);
            if let Some(media) = &declared.media {
                let example = media
                    .example(self.api)
                    .or_else(|| self.typer.merge(media.schema.as_slice()).facts.example);
                success.example = success.example.or(example
                    .filter(|_| readings.is_empty())
                    .map(|body| (status, body.clone())));
                accepted.extend(
                    Some(media.media_type).filter(|media_type| !accepted.contains(media_type)),
                );
            }
            // The runtime reads an unlisted status as it reads the first entry.
            readings.insert(
                if is_range { 0 } else { readings.len() },
                Reading {
                    status: if is_range { 0 } else { status },
                    ..reading
                },
            );
        }
        if readings.is_empty() && route.method != "HEAD" {
            self.typer.report.warn(
                &route.at,
                "no success response is declared; assumed free JSON",
            );
            success.output = Some(self.typer.free_json(&route.at).ty);
            success.returns = Returns::Json(Value::default());
            return success;
        }
        success.accept = Some(accepted.join(", "))
            .filter(|accept| !["", "application/json"].contains(&accept.as_str()));
        success.schema = readings.iter().find_map(|reading| reading.schema.clone());
        if route.method != "HEAD" {
            (success.output, success.returns) = self.combine(readings, prefix, &route.at);
        }
        success
    }

    /// The JSON bodies of the responses that are not a success.
    pub fn errors(&mut self, route: &Route<'a>, prefix: &str) -> Vec<(String, Type)> {
        let responses = &route.operation.responses;
        let listed = responses
            .responses
            .iter()
            .map(|(key, response)| (key.to_string(), response));
        let fallback = responses
            .default
            .iter()
            .filter(|_| !responses.responses.is_empty());
        let mut failures: Vec<_> = listed
            .chain(fallback.map(|response| ("default".to_owned(), response)))
            .collect();
        failures.retain(|(key, _)| !key.starts_with(['1', '2', '3']));
        failures.sort_by(|(a, _), (b, _)| a.cmp(b));
        let errors = failures.into_iter().filter_map(|(key, response)| {
            let name = format!("{prefix}Error{}", key.replace("default", ""));
            let media = self
                .declared_response(route, &key, response, name)?
                .media
                .filter(|media| media.kind == MediaKind::Json)?;
            Some((key, self.typer.type_of(media.schema?).value.ty))
        });
        errors.collect()
    }

    fn declared_response(
        &self,
        route: &Route<'a>,
        key: &str,
        response: &'a openapiv3::ReferenceOr<openapiv3::Response>,
        name: String,
    ) -> Option<DeclaredResponse<'a>> {
        let components = self
            .api
            .components
            .as_ref()
            .map(|components| &components.responses);
        let (response, at, component) = resolve(
            response,
            components,
            "responses",
            route.at.join("responses").join(key),
        )?;
        let name = component.map_or(name, |key| names::pascal(&key));
        let media = Media::ranked(&response.content, &at, &name)
            .into_iter()
            .next();
        Some(DeclaredResponse { media, at })
    }

    fn read(
        &mut self,
        status: u16,
        declared: &DeclaredResponse<'a>,
        envelope: Option<&Envelope>,
    ) -> Reading<'a> {
        let plain = |ty, returns| Reading {
            status,
            ty,
            returns,
            schema: None,
        };
        let Some(media) = declared.media.as_ref().filter(|_| status != 204) else {
            return plain(None, Returns::Nothing);
        };
        match media.kind {
            MediaKind::Json => {}
            MediaKind::Text | MediaKind::Form => return plain(Some(Type::Text), Returns::Text),
            MediaKind::Binary | MediaKind::Multipart => {
                return plain(Some(Type::Bytes), Returns::Bytes);
            }
        }
        let mut parts = Vec::from_iter(media.schema.clone());
        let name = parts
            .first()
            .map(|part| part.name.clone())
            .unwrap_or_default();
        let mut is_optional = false;
        if let Some(envelope) = envelope {
            let wrapper = self.typer.merge(&parts).keywords;
            let Some(data) = wrapper.properties.get(envelope.data.as_str()) else {
                return plain(None, Returns::Nothing);
            };
            is_optional = !wrapper.required.contains(&envelope.data.as_str());
            parts.clone_from(data);
        }
        let mut typed = self.typer.type_of_all(&parts, &name, &declared.at);
        let schema = Some(typed.merged.clone());
        let is_list = envelope.is_some() && matches!(typed.value.ty, Type::List(_));
        typed.merged.facts.nullable = !is_list && (is_optional || typed.merged.facts.nullable);
        let mut value = Value {
            limits: Vec::new(),
            ..typed.or_null()
        };
        usage::file_as_text(&mut value);
        Reading {
            status,
            ty: Some(value.ty.clone()),
            returns: if is_list {
                Returns::List(value)
            } else {
                Returns::Json(value)
            },
            schema,
        }
    }

    /// One type for all successes: theirs if they agree, a union by status if not, and an `Option`
    /// of either if some have no body.
    fn combine(
        &mut self,
        mut readings: Vec<Reading<'a>>,
        prefix: &str,
        at: &Pointer,
    ) -> (Option<Type>, Returns) {
        let Some(first) = readings.iter().find(|reading| reading.ty.is_some()) else {
            return (None, Returns::Nothing);
        };
        let (mut output, first_returns) =
            (first.ty.clone().unwrap_or_default(), first.returns.clone());
        if readings
            .iter()
            .all(|reading| reading.returns == first_returns)
        {
            return (Some(output), first_returns);
        }
        if readings
            .iter()
            .filter_map(|reading| reading.ty.as_ref())
            .any(|ty| *ty != output)
        {
            let arms = readings.iter_mut().filter_map(|reading| {
                let name = status_name(reading.status);
                let value = match &reading.returns {
                    Returns::Json(value) | Returns::List(value) => value.clone(),
                    _ => reading.ty.clone()?.into(),
                };
                reading.returns = Returns::Arm(name.clone(), Box::new(reading.returns.clone()));
                Some(Arm {
                    name,
                    value,
                    ..Arm::default()
                })
            });
            let kind = Kind::Union(Union {
                tag: None,
                arms: arms.collect(),
            });
            let docs = Some("A successful reply, by its status.".to_owned());
            output = Type::Named(self.typer.add(
                Wish::new(format!("{prefix}Success"), Rank::MadeUp),
                at,
                docs,
                kind,
            ));
        }
        if readings.iter().any(|reading| reading.ty.is_none()) && !matches!(output, Type::Option(_))
        {
            output = Type::Option(Box::new(output));
        }
        let entries = readings
            .into_iter()
            .map(|reading| (reading.status, reading.returns));
        (Some(output), Returns::ByStatus(entries.collect()))
    }
}

fn status_name(status: u16) -> String {
    match status {
        0 => "Other".into(),
        200 => "Ok".into(),
        201 => "Created".into(),
        202 => "Accepted".into(),
        206 => "PartialContent".into(),
        207 => "MultiStatus".into(),
        _ => format!("Status{status}"),
    }
}
