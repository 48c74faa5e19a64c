//! Responses: what awaiting a call gives, and the bodies of its errors.

use super::Operations;
use super::content::{Media, Preference};
use super::parameters::free_method;
use super::reply_media::{choice, distinct};
use super::routes::{Route, resolve};
use super::statuses::{NOT_MODIFIED, arm_name};
use crate::diagnostic::Pointer;
use crate::lower::names::{self, Rank, Wish};
use crate::lower::schema::merge::Merged;
use crate::lower::schema::usage;
use crate::model::{
    Arm, Envelope, Kind, Parameter, ReplyChoice, Returns, Status, Type, Union, Value,
};
use crate::vocabulary::MediaKind;

pub struct Success<'a> {
    pub output: Option<Type>,
    pub returns: Returns,
    pub accept: Option<String>,
    pub choice: Option<ReplyChoice>,
    pub example: Option<(u16, serde_json::Value)>,
    /// The first JSON body, out of its envelope.
    pub schema: Option<Merged<'a>>,
}

/// One declared response.
struct DeclaredResponse<'a> {
    /// Best first.
    offered: Vec<Media<'a>>,
    at: Pointer,
}

/// What one success status gives.
struct Reading<'a> {
    status: Status,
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
        parameters: &[Parameter],
        preference: &mut Preference,
    ) -> Success<'a> {
        let method = free_method("accept", parameters);
        let (mut readings, mut bodies, mut example) = (Vec::new(), Vec::new(), None);
        for (status, key, response) in self.successes(route, parameters) {
            let suffix = if readings.is_empty() { "" } else { &key };
            let name = format!("{prefix}Response{suffix}");
            let Some(mut declared) = self.declared_response(route, &key, response, name) else {
                continue;
            };
            if status.class() == 3 {
                declared.offered.clear();
            }
            let is_settled = preference.apply(&mut declared.offered);
            let mut reading = self.read(status, &declared, envelope);
            if route.method == "HEAD" && reading.returns != Returns::Location {
                (reading.ty, reading.returns) = (None, Returns::Nothing);
            }
            if let Some(media) = declared.offered.first() {
                if !is_settled && reading.ty.is_some() {
                    let remarks = self.reply_remarks(&declared.offered, &method);
                    preference.warn(&remarks, media, &declared.at, &mut self.typer.report);
                }
                let body = (media.example(self.api))
                    .or_else(|| self.typer.merge(media.schema.as_slice()).facts.example);
                if readings.is_empty() {
                    let code = if let Status::Code(code) = status {
                        code
                    } else {
                        200
                    };
                    example = body.map(|body| (code, body.clone()));
                }
                bodies.push(declared.offered);
            }
            // First, so that its arm is the first of a union.
            let index = if status == Status::Class(2) {
                0
            } else {
                readings.len()
            };
            readings.insert(index, reading);
        }
        let accepted = bodies.iter().map(|offered| &offered[0]);
        let accepted = distinct(accepted.map(|it| it.narrowed.as_deref().unwrap_or(it.media_type)));
        let schema = readings.iter().find_map(|reading| reading.schema.clone());
        let (output, returns) = if readings.is_empty() && route.method != "HEAD" {
            let message = "no success response is declared; assumed free JSON: declare a 2xx one";
            self.typer.report.warn(&route.at, message);
            let output = self.typer.free_json(&route.at).ty;
            (Some(output), Returns::Json(Value::default()))
        } else {
            self.combine(readings, prefix, &route.at)
        };
        Success {
            choice: choice(method, &bodies, &accepted).filter(|_| output.is_some()),
            accept: Some(accepted.join(", "))
                .filter(|accept| !["", "application/json"].contains(&accept.as_str())),
            output,
            returns,
            example,
            schema,
        }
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
                .offered
                .into_iter()
                .next()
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
        let offered = Media::ranked(&response.content, &at, &name);
        Some(DeclaredResponse { offered, at })
    }

    fn read(
        &mut self,
        status: Status,
        declared: &DeclaredResponse<'a>,
        envelope: Option<&Envelope>,
    ) -> Reading<'a> {
        let plain = |ty, returns| Reading {
            status,
            ty,
            returns,
            schema: None,
        };
        if status.class() == 3 && status != NOT_MODIFIED {
            return plain(Some(Type::Text), Returns::Location);
        }
        let Some(media) = declared
            .offered
            .first()
            .filter(|_| status != Status::Code(204))
        else {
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
        let by_status = |readings: Vec<Reading<'a>>| {
            Returns::ByStatus(
                readings
                    .into_iter()
                    .map(|it| (it.status, it.returns))
                    .collect(),
            )
        };
        let Some(first) = readings.first() else {
            return (None, Returns::Nothing);
        };
        // A 3xx is a success only where it is listed.
        let is_alike = |it: &Reading<'a>| it.returns == first.returns && it.status.class() == 2;
        if readings.iter().all(is_alike) {
            return (first.ty.clone(), first.returns.clone());
        }
        let Some(mut output) = readings.iter().find_map(|reading| reading.ty.clone()) else {
            return (None, by_status(readings));
        };
        let mut typed = readings.iter().filter(|reading| reading.ty.is_some());
        // A `Location` is text, but must not pass for a body.
        let is_location = |reading: &Reading<'a>| reading.returns == Returns::Location;
        let has_location = typed.clone().any(is_location);
        if typed.any(|it| it.ty.as_ref() != Some(&output) || is_location(it) != has_location) {
            let arms = readings.iter_mut().filter_map(|reading| {
                let name = arm_name(reading.status);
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
        (Some(output), by_status(readings))
    }
}
