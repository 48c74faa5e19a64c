//! The example that opens a provider's page. rustdoc compiles it, so it holds only identifiers.

use crate::emit::print::ident;
use crate::model::{Api, Operation, Resource, Type};

/// The lines of a function that makes the API's simplest call, preferring a read.
pub fn lines(crate_name: &str, api: &Api) -> Vec<String> {
    let calls = api.resources.iter().flat_map(|resource| {
        (resource.operations.iter()).filter_map(move |it| Example::of(api, resource, it))
    });
    let example = calls.min_by_key(
        |Example {
             operation,
             inputs,
             arguments,
             ..
         }| {
            let is_read = operation.method == "GET" && operation.output.is_some();
            (
                !is_read,
                inputs.len(),
                operation.paging.is_some(),
                operation.route.len(),
                arguments.len(),
            )
        },
    );
    let (root, module) = (ident(&crate_name.replace('-', "_")), ident(&api.name));
    let inputs = example.as_ref().map_or(&[][..], |example| &example.inputs);
    let imports = if inputs.is_empty() {
        "Client"
    } else {
        "{Client, types}"
    };
    let mut lines = vec![
        format!("use {root}::Error;"),
        format!("use {root}::{module}::{imports};"),
        String::new(),
        format!(
            "async fn example({}) -> Result<(), Error> {{",
            inputs.join(", ")
        ),
        "    let client = Client::from_env()?;".to_owned(),
    ];
    if let Some(Example {
        resource,
        operation,
        arguments,
        ..
    }) = &example
    {
        let (resource, method) = (ident(&resource.name), ident(&operation.name));
        let call = format!(
            "client.{resource}().{method}({}).await?",
            arguments.join(", ")
        );
        match operation.output {
            Some(_) => lines.extend([
                format!("    let reply = {call};"),
                "    println!(\"{reply:?}\");".to_owned(),
            ]),
            None => lines.push(format!("    {call};")),
        }
    }
    lines.extend(["    Ok(())".to_owned(), "}".to_owned()]);
    lines
}

struct Example<'a> {
    resource: &'a Resource,
    operation: &'a Operation,
    /// What the function takes, to pass it on.
    inputs: Vec<String>,
    arguments: Vec<String>,
}

impl<'a> Example<'a> {
    /// `None` if the call needs a value that takes more than a word to write.
    fn of(api: &Api, resource: &'a Resource, operation: &'a Operation) -> Option<Self> {
        let parameters = (operation.parameters.iter().filter(|it| it.required))
            .map(|parameter| (parameter.name.as_str(), &parameter.value.ty));
        let body =
            (operation.body.iter().filter(|it| it.required)).map(|it| ("body", &it.value.ty));
        let mut inputs = Vec::new();
        let arguments = parameters.chain(body).map(|(name, ty)| match ty {
            Type::Text => Some(format!("\"{name}\"")),
            Type::I32 | Type::I64 | Type::U32 | Type::U64 => Some("1".to_owned()),
            Type::Bool => Some("true".to_owned()),
            Type::Named(id) if name != "client" => {
                let name = ident(name);
                inputs.push(format!("{name}: types::{}", api.types[*id].name));
                Some(name.to_string())
            }
            _ => None,
        });
        Some(Self {
            arguments: arguments.collect::<Option<_>>()?,
            resource,
            operation,
            inputs,
        })
    }
}
