//! `in: body` and `in: formData` parameters as a request body: Swagger 2.0's way to write one, and
//! a common slip in later versions.

use serde_json::{Value, json};

use super::schema::with;
use super::swagger::{COLLECTION_FORMAT, FORM, JSON, MULTIPART};
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::read::origins::Origin;
use crate::vocabulary::{Annotation, Format, MediaKind};

/// Whether a clean parameter is Swagger 2.0's way to write a request body.
pub fn is_body(parameter: &Value) -> bool {
    matches!(parameter["in"].as_str(), Some("body" | "formData"))
}

#[derive(Clone)]
pub struct BodyParameter {
    clean: Value,
    /// Where its parts are written, by their keys in it. The first is the parameter itself.
    origins: Vec<(Vec<String>, Origin)>,
}

impl BodyParameter {
    fn name(&self) -> &str {
        self.clean["name"].as_str().unwrap_or_default()
    }

    fn is_field(&self) -> bool {
        self.clean["in"] == "formData"
    }

    fn is_required(&self) -> bool {
        self.clean["required"] == true
    }

    fn is_file(&self) -> bool {
        let schema = &self.clean["schema"];
        [schema, &schema["items"]]
            .iter()
            .any(|schema| schema["format"] == Format::Binary.name())
    }

    fn as_property(&self) -> (String, Value) {
        let mut schema = self
            .clean
            .get("schema")
            .cloned()
            .unwrap_or_else(|| json!({}));
        for key in ["description", Annotation::Name.name()] {
            if let Some(value) = self.clean.get(key) {
                schema = with(schema, key, value.clone());
            }
        }
        (self.name().to_owned(), schema)
    }

    /// How a list is joined, unless each item is a field of its own.
    fn encoding(&self) -> Option<(String, Value)> {
        let keys = ["style", "explode", COLLECTION_FORMAT].into_iter();
        let members: Object = keys
            .filter_map(|key| Some((key.to_owned(), self.clean.get(key)?.clone())))
            .collect();
        (self.clean["explode"] == false).then(|| (self.name().to_owned(), members.into()))
    }
}

impl Cleaner {
    /// Takes the parameter that was just cleaned at `at`, with the moves made since `first_move`.
    pub(super) fn set_aside(
        &mut self,
        clean: Value,
        first_move: usize,
        at: &Trail,
    ) -> BodyParameter {
        let depth = at.clean_keys().len();
        let moves = self.pass.moves.drain(first_move..);
        let inner = moves.map(|(mut keys, origin)| (keys.split_off(depth), origin));
        let origins = [(Vec::new(), at.place())]
            .into_iter()
            .chain(inner)
            .collect();
        BodyParameter { clean, origins }
    }

    /// The body parameters that the path item or operation at `at` declares.
    pub(super) fn take_bodies(&mut self, at: &Trail) -> Vec<BodyParameter> {
        self.pass
            .bodies
            .remove(&at.clean_keys())
            .unwrap_or_default()
    }

    /// Gives the operation at `at` the body that its own parameters and its path's (`shared`) make.
    pub(super) fn body_from_parameters(
        &mut self,
        operation: &mut Value,
        shared: &[BodyParameter],
        at: &Trail,
    ) {
        let own = self.take_bodies(at);
        let is_replaced = |outer: &BodyParameter| {
            let are_bodies =
                |inner: &BodyParameter| self.is_swagger() && !inner.is_field() && !outer.is_field();
            own.iter()
                .any(|inner| inner.name() == outer.name() || are_bodies(inner))
        };
        let parameters: Vec<_> = shared
            .iter()
            .filter(|outer| !is_replaced(outer))
            .chain(&own)
            .collect();
        let consumes = self.take_consumes(operation);
        let Some(first) = parameters.first() else {
            return;
        };
        let problem = "`in: body` and `in: formData` are Swagger 2.0";
        if operation.get("requestBody").is_some() {
            return self.warn(
                at,
                format!("{problem}; ignoring those parameters, as there is a `requestBody`"),
            );
        }
        let body = at.added("requestBody");
        self.pass
            .moves
            .push((body.clean_keys(), first.origins[0].1.clone()));
        let content = match parameters[..] {
            [only] if !only.is_field() => self.whole_body(only, consumes, &body),
            _ => self.body_of_fields(&parameters, consumes, &body),
        };
        if !self.is_swagger() {
            let media_type = content.keys().next().map_or("", String::as_str);
            self.warn(
                at,
                format!("{problem}; reading those parameters as an `{media_type}` request body"),
            );
        }
        let is_required = parameters.iter().any(|parameter| parameter.is_required());
        operation["requestBody"] = json!({ "required": is_required, "content": content });
        if let Some(description) = first.clean.get("description").filter(|_| !first.is_field()) {
            operation["requestBody"]["description"] = description.clone();
        }
    }

    fn whole_body(
        &mut self,
        parameter: &BodyParameter,
        mut consumes: Vec<String>,
        body: &Trail,
    ) -> Object {
        let content = body.added("content");
        if parameter.clean.get(Annotation::Name.name()).is_some() {
            self.warn(
                body,
                format!(
                    "`{}` has no effect on a body parameter; ignoring it",
                    Annotation::Name
                ),
            );
        }
        if let Some(Value::Object(written)) = parameter.clean.get("content") {
            self.carry_origins(parameter, "content", &content);
            return written.clone();
        }
        if consumes.is_empty() {
            consumes.push(JSON.to_owned());
        }
        let media = |media_type: String| {
            self.carry_origins(
                parameter,
                "schema",
                &content.added(&media_type).added("schema"),
            );
            (media_type, json!({ "schema": parameter.clean["schema"] }))
        };
        consumes.into_iter().map(media).collect()
    }

    fn body_of_fields(
        &mut self,
        fields: &[&BodyParameter],
        consumes: Vec<String>,
        body: &Trail,
    ) -> Object {
        let (usual, possible): (_, &[_]) = if fields.iter().any(|field| field.is_file()) {
            (MULTIPART, &[MediaKind::Multipart])
        } else if fields.iter().any(|field| field.is_field()) {
            (FORM, &[MediaKind::Form, MediaKind::Multipart])
        } else {
            (JSON, &[MediaKind::Json])
        };
        let offered = consumes.iter().map(String::as_str);
        let listed = offered
            .filter(|name| possible.contains(&MediaKind::of(name)))
            .min_by_key(|name| MediaKind::of(name));
        let media_type = listed.unwrap_or(usual);
        if self.is_swagger() && fields.iter().any(|field| !field.is_field()) {
            self.warn(body, format!("a body parameter must be alone; assuming that each is a member of one `{media_type}` body"));
        } else if listed.is_none()
            && !consumes.is_empty()
            && !consumes.iter().any(|name| MediaKind::is_open(name))
        {
            self.warn(
                body,
                format!("nothing in `consumes` can carry these fields; assuming `{media_type}`"),
            );
        }

        let content = body.added("content");
        let media = content.added(media_type);
        let schema = media.added("schema");
        let properties = schema.added("properties");
        for field in fields {
            self.carry_origins(field, "schema", &properties.added(field.name()));
        }
        let required = fields.iter().filter(|field| field.is_required());
        let required: Vec<_> = required.map(|field| field.name()).collect();
        let properties: Object = fields.iter().map(|field| field.as_property()).collect();
        let mut media = json!({ "schema": { "type": "object", "required": required, "properties": properties } });
        let encodings: Object = fields.iter().filter_map(|field| field.encoding()).collect();
        if !encodings.is_empty() {
            media["encoding"] = encodings.into();
        }
        Object::from_iter([(media_type.to_owned(), media)])
    }

    /// Records that the parameter's `member` now stands at `to`.
    fn carry_origins(&mut self, parameter: &BodyParameter, member: &str, to: &Trail) {
        let to = to.clean_keys();
        let moves = parameter
            .origins
            .iter()
            .filter_map(|(keys, origin)| match &keys[..] {
                [] => Some((to.clone(), origin.join(member))),
                [first, rest @ ..] => {
                    (first == member).then(|| ([&to, rest].concat(), origin.clone()))
                }
            });
        self.pass.moves.extend(moves);
    }
}
