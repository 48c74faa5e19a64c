//! A clean path item and what it holds as openapiv3's, one level at a time.

use openapiv3::{Example, MediaType, Operation, PathItem, RequestBody, Response};
use serde_json::{Result, Value, from_value};

use super::schema::schema;
use super::{list, map, or_reference, take};

pub fn path_item(mut value: Value) -> Result<PathItem> {
    let mut method = |key| take(&mut value, key).map(operation).transpose();
    Ok(PathItem {
        get: method("get")?,
        put: method("put")?,
        post: method("post")?,
        delete: method("delete")?,
        options: method("options")?,
        head: method("head")?,
        patch: method("patch")?,
        trace: method("trace")?,
        ..from_value(value)?
    })
}

pub fn operation(mut value: Value) -> Result<Operation> {
    let parameters = take(&mut value, "parameters").unwrap_or_default();
    let body = take(&mut value, "requestBody");
    let mut replies = Vec::new();
    if let Some(Value::Object(responses)) = value.get_mut("responses") {
        let (extensions, statuses): (Vec<_>, _) = std::mem::take(responses)
            .into_iter()
            .partition(|(key, _)| key.starts_with("x-"));
        responses.extend(extensions);
        replies = statuses;
    }
    let mut operation = Operation {
        parameters: list(parameters, |value| or_reference(value, from_value))?,
        request_body: body
            .map(|body| or_reference(body, request_body))
            .transpose()?,
        ..from_value(value)?
    };
    for (status, reply) in replies {
        let reply = or_reference(reply, response)?;
        match status.as_str() {
            "default" => operation.responses.default = Some(reply),
            _ => drop(
                operation
                    .responses
                    .responses
                    .insert(from_value(status.into())?, reply),
            ),
        }
    }
    Ok(operation)
}

pub fn request_body(mut value: Value) -> Result<RequestBody> {
    Ok(RequestBody {
        content: map(take(&mut value, "content").unwrap_or_default(), media_type)?,
        ..from_value(value)?
    })
}

pub fn response(mut value: Value) -> Result<Response> {
    let headers = take(&mut value, "headers").unwrap_or_default();
    Ok(Response {
        headers: map(headers, |value| or_reference(value, from_value))?,
        content: map(take(&mut value, "content").unwrap_or_default(), media_type)?,
        ..from_value(value)?
    })
}

fn media_type(mut value: Value) -> Result<MediaType> {
    let examples = take(&mut value, "examples").unwrap_or_default();
    Ok(MediaType {
        schema: take(&mut value, "schema").map(schema).transpose()?,
        example: take(&mut value, "example"),
        examples: map(examples, |value| or_reference(value, example))?,
        ..from_value(value)?
    })
}

pub fn example(mut value: Value) -> Result<Example> {
    Ok(Example {
        value: take(&mut value, "value"),
        ..from_value(value)?
    })
}
