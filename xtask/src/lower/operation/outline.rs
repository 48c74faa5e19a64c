//! The parts of an operation that annotations point into, as the document has them.

use openapiv3::{Content, OpenAPI, Parameter, Responses, StatusCode};

use super::content::Media;
use super::routes::{Route, resolve};
use crate::diagnostic::Pointer;
use crate::lower::schema::merge::Merged;
use crate::lower::schema::typer::Typer;

impl<'a> Route<'a> {
    pub fn has_parameter(&self, api: &OpenAPI, name: &str) -> bool {
        let components = api.components.as_ref().map(|all| &all.parameters);
        let declared = self
            .item
            .parameters
            .iter()
            .chain(&self.operation.parameters);
        declared
            .filter_map(|parameter| resolve(parameter, components, "parameters", Pointer::root()))
            .any(|(parameter, ..)| match parameter {
                Parameter::Header { parameter_data, .. } => {
                    parameter_data.name.eq_ignore_ascii_case(name)
                }
                _ => parameter.parameter_data_ref().name == name,
            })
    }

    pub fn body_schema(&self, api: &'a OpenAPI, typer: &mut Typer<'a>) -> Option<Merged<'a>> {
        let (body, at, _) = self.request_body(api, String::new())?;
        best_schema(&body.content, &at, typer)
    }

    /// The first success's whole body, with any envelope.
    pub fn reply_schema(&self, api: &'a OpenAPI, typer: &mut Typer<'a>) -> Option<Merged<'a>> {
        let Responses {
            responses, default, ..
        } = &self.operation.responses;
        let successes = responses.iter().filter(|(status, _)| {
            matches!(status, StatusCode::Code(200..300) | StatusCode::Range(2))
        });
        let mut successes: Vec<_> = successes
            .map(|(status, response)| (status.to_string(), response))
            .collect();
        successes.sort_by(|(a, _), (b, _)| a.cmp(b));
        let only = default.iter().filter(|_| responses.is_empty());
        successes.extend(only.map(|response| ("default".to_owned(), response)));

        let components = api.components.as_ref().map(|all| &all.responses);
        successes.into_iter().find_map(|(status, response)| {
            let at = self.at.join("responses").join(status);
            let (response, at, _) = resolve(response, components, "responses", at)?;
            best_schema(&response.content, &at, typer)
        })
    }

    /// The bodies of the responses that are not a success.
    pub fn error_schemas(&self, api: &'a OpenAPI, typer: &mut Typer<'a>) -> Vec<Merged<'a>> {
        let Responses {
            responses, default, ..
        } = &self.operation.responses;
        let listed = (responses.iter()).map(|(status, response)| (status.to_string(), response));
        let rest = default.iter().filter(|_| !responses.is_empty());
        let components = api.components.as_ref().map(|all| &all.responses);
        listed
            .chain(rest.map(|response| ("default".to_owned(), response)))
            .filter(|(status, _)| !status.starts_with(['1', '2', '3']))
            .filter_map(|(status, response)| {
                let at = self.at.join("responses").join(status);
                let (response, at, _) = resolve(response, components, "responses", at)?;
                best_schema(&response.content, &at, typer)
            })
            .collect()
    }
}

fn best_schema<'a>(
    content: &'a Content,
    at: &Pointer,
    typer: &mut Typer<'a>,
) -> Option<Merged<'a>> {
    let schema = Media::ranked(content, at, "").into_iter().next()?.schema?;
    Some(typer.merge(&[schema]))
}
