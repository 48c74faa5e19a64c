//! What Swagger 2.0 writes otherwise than 3.0.
//!
//! There is no conversion beforehand: the one walk that cleans every version calls in here, so that
//! overlays, references and messages all go by the file as it is written.

mod parameter;
mod response;
mod security;
mod subtypes;

use serde_json::{Value, json};

pub use self::parameter::COLLECTION_FORMAT;
use super::document::SECURITY_SCHEMES;
use super::grammar::ObjectKind;
use super::object::member;
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::read::origins::SPEC;
use crate::read::references::Target;
use crate::vocabulary::Site;

pub const JSON: &str = "application/json";
pub const FORM: &str = "application/x-www-form-urlencoded";
pub const MULTIPART: &str = "multipart/form-data";

/// What the top level says for every operation.
#[derive(Default)]
pub struct Defaults {
    consumes: Vec<String>,
    produces: Vec<String>,
    /// The `produces` of the operation being read, if it has its own.
    own_produces: Option<Vec<String>>,
    scheme: Option<&'static str>,
    /// The host and the base path, if the server is made of them.
    address: Option<String>,
}

impl Cleaner {
    /// Notes the top level's defaults, and makes a server of them unless an overlay added `servers`.
    pub(super) fn swagger_defaults(&mut self, raw: &Object, at: &Trail, clean: &mut Object) {
        self.pass.swagger.consumes = self.texts(raw, "consumes", at).unwrap_or_default();
        self.pass.swagger.produces = self.texts(raw, "produces", at).unwrap_or_default();
        if clean.contains_key("servers") {
            return;
        }
        let scheme = best_scheme(&self.texts(raw, "schemes", at).unwrap_or_default());
        let [host, base] = ["host", "basePath"].map(|name| {
            let (key, value) = member(raw, name)?;
            let text = self.text(value, &at.child(key))?;
            Some((key, text.as_str()?.trim().trim_matches('/').to_owned()))
                .filter(|(_, text)| !text.is_empty())
        });
        let path = base
            .as_ref()
            .map_or_else(String::new, |(_, base)| format!("/{base}"));
        let (key, url) = match (host, base) {
            (Some((key, host)), _) if host.contains("://") => {
                self.warn(
                    &at.child(key),
                    "`host` takes no scheme; using this one in place of `schemes`",
                );
                (key, host + &path)
            }
            (Some((key, host)), _) => {
                let address = host + &path;
                let url = match scheme {
                    Some(scheme) => format!("{scheme}://{address}"),
                    None => format!("//{address}"),
                };
                (self.pass.swagger.scheme, self.pass.swagger.address) = (scheme, Some(address));
                (key, url)
            }
            (None, Some((key, _))) => (key, path),
            (None, None) => return,
        };
        self.add_server(url, key, at, clean);
    }

    pub(super) fn swagger_components(&mut self, raw: &Object, at: &Trail, schemas: &mut Object) {
        let components = at.added("components");
        if let Some((key, raw)) = member(raw, "definitions") {
            let (at, mut definitions) = (components.renamed("schemas", key), Object::new());
            self.moved(&at);
            self.schemas(raw, &at, &mut definitions);
            subtypes::map_tags(&mut definitions);
            for (name, schema) in definitions {
                if schemas.contains_key(&name) {
                    self.fail(
                        &at.child(&name),
                        format!("`{name}` is also in `components.schemas`: keep one"),
                    );
                }
                schemas.insert(name, schema);
            }
        }
        let sections = [
            (ObjectKind::Parameter, "parameters"),
            (ObjectKind::Response, "responses"),
            (ObjectKind::SecurityScheme, "securityDefinitions"),
        ];
        for (kind, name) in sections {
            if let Some((key, raw)) = member(raw, name) {
                let at = components.renamed(kind.section().unwrap_or(SECURITY_SCHEMES), key);
                self.moved(&at);
                self.components_of(kind, raw, &at);
            }
        }
    }

    /// The key of the shared parameter or response that `target` is, if it can stay shared.
    pub(super) fn swagger_component<'t>(
        &self,
        kind: ObjectKind,
        target: &'t Target,
    ) -> Option<&'t str> {
        let [section, key] = &target.place.keys[..] else {
            return None;
        };
        let is_shared = match kind {
            ObjectKind::Parameter => section == "parameters",
            ObjectKind::Response => {
                section == "responses" && !self.pass.swagger.produces_otherwise()
            }
            _ => false,
        };
        (is_shared && self.is_swagger() && target.place.file == SPEC).then_some(key)
    }

    /// Copies an object that Swagger writes in its own way. None for any other.
    pub(super) fn swagger_layer(
        &mut self,
        kind: ObjectKind,
        raw: &Object,
        at: &Trail,
        site: Site,
    ) -> Option<Object> {
        match kind {
            ObjectKind::Parameter | ObjectKind::Header => self.flat_parameter(kind, raw, at, site),
            ObjectKind::Response if !raw.contains_key("content") => {
                Some(self.swagger_response(raw, at))
            }
            _ => None,
        }
    }

    /// Reads an operation's own `produces` and `schemes`. Its responses come next.
    pub(super) fn swagger_operation(&mut self, raw: &Object, at: &Trail, clean: &mut Object) {
        self.pass.swagger.own_produces = self.texts(raw, "produces", at);
        let schemes = self.texts(raw, "schemes", at).unwrap_or_default();
        let Defaults {
            scheme, address, ..
        } = &self.pass.swagger;
        let usual = scheme.unwrap_or("https");
        if let Some((own, address)) = best_scheme(&schemes).zip(address.as_ref())
            && !schemes
                .iter()
                .any(|listed| listed.eq_ignore_ascii_case(usual))
            && !clean.contains_key("servers")
        {
            self.add_server(format!("{own}://{address}"), "schemes", at, clean);
        }
    }

    /// The media types that the clean `operation` takes, which 3.0 has no place for.
    pub(super) fn take_consumes(&self, operation: &mut Value) -> Vec<String> {
        let own = operation
            .as_object_mut()
            .and_then(|members| members.shift_remove("consumes"));
        match own {
            Some(Value::Array(own)) => strings(&own),
            _ => self.pass.swagger.consumes.clone(),
        }
    }

    fn add_server(&mut self, url: String, written: &str, at: &Trail, clean: &mut Object) {
        self.moved(&at.renamed("servers", written).added(0));
        clean.insert("servers".to_owned(), json!([{ "url": url }]));
    }

    fn texts(&mut self, owner: &Object, name: &str, at: &Trail) -> Option<Vec<String>> {
        let (key, raw) = member(owner, name)?;
        Some(strings(&self.list(raw, &at.child(key), Self::text)))
    }
}

fn strings(values: &[Value]) -> Vec<String> {
    let texts = values.iter().filter_map(Value::as_str);
    texts.map(|text| text.trim().to_owned()).collect()
}

/// Credentials go over TLS wherever it is offered, whatever the order of the list.
fn best_scheme(schemes: &[String]) -> Option<&'static str> {
    let is_listed = |known: &&str| {
        schemes
            .iter()
            .any(|listed| listed.eq_ignore_ascii_case(known))
    };
    ["https", "http"].into_iter().find(is_listed)
}
