//! The rustdoc of a resource and of its methods.

use crate::emit::docs::{Docs, code};
use crate::model::{Api, Operation, Resource, Retry, Returns, Type};

pub fn resource(resource: &Resource) -> Docs {
    Docs::or_else(resource.docs.as_deref(), || {
        format!("The {} calls.", code(&resource.name))
    })
}

/// Links to the spec's types from the file of one resource.
pub struct Links<'a> {
    api: &'a Api,
    /// Whether the file's code uses `types`. An import for links alone would be an unused one.
    imports_types: bool,
}

impl<'a> Links<'a> {
    pub fn new(api: &'a Api, resource: &Resource) -> Self {
        let mut used = (resource.operations.iter()).flat_map(|it| it.inputs().chain(&it.output));
        let imports_types = used.any(|ty| ty.innermost().as_named().is_some());
        Self { api, imports_types }
    }

    /// A type in words.
    fn to(&self, ty: &Type) -> String {
        match ty {
            Type::Named(id) if self.imports_types => {
                format!("[`types::{}`]", self.api.types[*id].name)
            }
            Type::Named(id) => {
                let (module, name) = (&self.api.name, &self.api.types[*id].name);
                format!("[`types::{name}`](crate::{module}::types::{name})")
            }
            Type::List(item) => format!("a list of {}", self.to(item)),
            Type::Map(value) => format!("a map of {}", self.to(value)),
            Type::Option(inner) => format!("{} or `None`", self.to(inner)),
            Type::Text => "text".to_owned(),
            Type::Json => "free JSON".to_owned(),
            Type::Bytes => "bytes".to_owned(),
            _ => "one value".to_owned(),
        }
    }
}

pub fn method(links: &Links<'_>, operation: &Operation) -> Docs {
    let route = code(&format!("{} {}", operation.method, operation.route));
    let safety = match &operation.retry {
        Retry::Never => {
            "It is not sent again after a timeout or a 5xx: check the error's `outcome()`."
        }
        Retry::Read | Retry::Safe => "It is safe to repeat, so it is retried.",
        Retry::Keyed(_) => "It is retried under one idempotency key.",
    };
    let mut docs = Docs::default()
        .spec(operation.docs.as_deref())
        .own(&format!("{route}. {safety}"));
    for parameter in operation.parameters.iter().filter(|it| it.required) {
        docs = docs.labelled(&parameter.name, parameter.docs.as_deref());
    }
    let paragraphs = [
        body(operation),
        Some(output(links, operation)),
        Some(errors(links, operation)),
    ];
    (paragraphs.iter().flatten()).fold(docs, |docs, text| docs.own(text))
}

fn body(operation: &Operation) -> Option<String> {
    let body = operation.body.as_ref()?;
    let (call, setter) = (&operation.type_name, &body.choice.as_ref()?.setter);
    let (media_type, setter) = (body.format.media_type(), format!("[`{call}::{setter}`]"));
    Some(if media_type.contains('*') {
        format!("Say with {setter} which {} the body is.", code(media_type))
    } else {
        format!(
            "The body is sent as {}, unless {setter} says otherwise.",
            code(media_type)
        )
    })
}

fn output(links: &Links<'_>, operation: &Operation) -> String {
    let value = match (&operation.output, &operation.returns) {
        (_, Returns::ByStatus(all)) if all.iter().all(|it| it.1 == Returns::Location) => {
            "the `Location` of the redirect, which is not followed".to_owned()
        }
        (Some(ty), _) => links.to(ty),
        (None, _) => "`()`".to_owned(),
    };
    let mut text = format!("Awaiting it gives {value}");
    if let Some(accept) = operation
        .accept
        .as_ref()
        .filter(|_| operation.output.is_some())
    {
        text += &format!(", read from {}", code(accept));
    }
    if let Some(choice) = &operation.reply_choice {
        let (call, method) = (&operation.type_name, &choice.method);
        text += &format!(". [`{call}::{method}`] gives the bytes of any declared media type");
    }
    text + "."
}

fn errors(links: &Links<'_>, operation: &Operation) -> String {
    let mut bodies = Vec::<(&Type, Vec<&str>)>::new();
    let named = (operation.errors.iter()).filter(|(_, ty)| ty.innermost().as_named().is_some());
    for (status, ty) in named {
        match bodies.iter_mut().find(|(known, _)| *known == ty) {
            Some((_, statuses)) => statuses.push(status),
            None => bodies.push((ty, vec![status])),
        }
    }
    let bodies: Vec<_> = (bodies.iter())
        .map(|(ty, statuses)| format!("{} ({})", links.to(ty), statuses.join(", ")))
        .collect();
    let failure = "It fails with an [`Error`](crate::Error)";
    if bodies.is_empty() {
        format!("{failure}.")
    } else {
        format!("{failure}, whose `typed_body` is {}.", bodies.join(", or "))
    }
}

/// `a`, or `a` or `b`.
pub fn either<'s>(names: impl IntoIterator<Item = &'s str>) -> String {
    names.into_iter().map(code).collect::<Vec<_>>().join(" or ")
}
