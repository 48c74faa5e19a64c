//! Security schemes and requirements.

use serde_json::{Value, json};

use super::object::member;
use super::trail::Trail;
use super::{Cleaner, Object};

impl Cleaner {
    /// Copies the `security` member of a document or an operation.
    pub(super) fn security(&mut self, owner: &Object, at: &Trail, clean: &mut Object) {
        let Some((key, raw)) = member(owner, "security") else {
            return;
        };
        let at = at.renamed("security", key);
        // An empty list would switch authentication off.
        if raw.is_null() {
            return self.warn(&at, "expected a list, found null; ignoring it");
        }
        let requirements = self.list(raw, &at, |this, raw, at| {
            let mut requirement = match raw {
                Value::String(name) => {
                    this.warn(
                        at,
                        format!("expected an object; reading this as `{name}: []`"),
                    );
                    Object::from_iter([(name.clone(), json!([]))])
                }
                _ => this.map(raw, at, |this, _, scopes, at| {
                    Some(this.list(scopes, at, Self::text).into())
                })?,
            };
            requirement.retain(|name, _| !this.pass.dropped_schemes.contains(name));
            Some(requirement.into())
        });
        clean.insert("security".to_owned(), requirements.into());
    }

    pub(super) fn repair_scheme(&mut self, clean: Object, at: &Trail) -> Option<Object> {
        let mut clean = self.only_with(clean, "type", at)?;
        if self.is_swagger() {
            self.swagger_scheme(&mut clean, at);
        }
        let types = [
            "apiKey",
            "http",
            "oauth2",
            "openIdConnect",
            "mutualTLS",
            "basic",
            "bearer",
        ];
        let needed = match self.one_of(&mut clean, "type", &types, at) {
            Some("apiKey") => {
                self.one_of_or_first(&mut clean, "in", &["header", "query", "cookie"], at);
                "name"
            }
            Some("http") => "scheme",
            Some("oauth2") => "flows",
            Some("openIdConnect") => "openIdConnectUrl",
            Some("mutualTLS") => {
                self.warn(at, "mutual TLS is not generated; assuming the client is given a `reqwest::Client` that holds the certificate");
                return None;
            }
            Some(scheme) => {
                self.warn(at, format!("`{scheme}` is not a type of security scheme; assuming `type: http` with `scheme: {scheme}`"));
                clean.insert("type".to_owned(), "http".into());
                clean.insert("scheme".to_owned(), scheme.into());
                "scheme"
            }
            None => return None,
        };
        self.only_with(clean, needed, at)
    }

    pub(super) fn repair_flows(&mut self, flows: &mut Object, at: &Trail) {
        flows.retain(|name, flow| {
            let urls: &[&str] = match name.as_str() {
                "implicit" => &["authorizationUrl"],
                "authorizationCode" => &["authorizationUrl", "tokenUrl"],
                "password" | "clientCredentials" => &["tokenUrl"],
                _ => return true,
            };
            if let Some(url) = urls.iter().find(|url| flow.get(url).is_none()) {
                self.warn(
                    &at.child(name),
                    format!("`{url}` is missing; ignoring the flow"),
                );
                return false;
            }
            if flow.get("scopes").is_none() {
                self.warn(&at.child(name), "`scopes` is missing; assuming none");
                flow["scopes"] = json!({});
            }
            true
        });
    }
}
