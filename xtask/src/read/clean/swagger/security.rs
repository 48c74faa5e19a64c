//! Security definitions.

use serde_json::json;

use crate::read::clean::trail::Trail;
use crate::read::clean::{Cleaner, Object};

impl Cleaner {
    /// Rewrites `type: basic`, and gathers the one flow of an OAuth2 scheme under `flows`.
    pub(in crate::read::clean) fn swagger_scheme(&mut self, clean: &mut Object, at: &Trail) {
        if clean["type"] == "basic" {
            clean["type"] = "http".into();
            clean.insert("scheme".to_owned(), "basic".into());
        }
        let known = [
            "application",
            "accessCode",
            "password",
            "implicit",
            "clientCredentials",
            "authorizationCode",
        ];
        let name = self
            .one_of(clean, "flow", &known, at)
            .map(|flow| match flow {
                "application" => "clientCredentials",
                "accessCode" => "authorizationCode",
                same => same,
            });
        clean.shift_remove("flow");
        let mut flow = json!({ "scopes": {} });
        for key in ["tokenUrl", "authorizationUrl", "scopes"] {
            if let Some(value) = clean.shift_remove(key) {
                flow[key] = value;
            }
        }
        if clean["type"] != "oauth2" || clean.contains_key("flows") {
            return;
        }
        let mut flows = Object::new();
        match name {
            Some(name) => {
                self.moved(&at.added("flows").added(name));
                flows.insert(name.to_owned(), flow);
            }
            None => self.warn(
                at,
                "there is no known `flow`; assuming the client is given a token",
            ),
        }
        self.repair_flows(&mut flows, at);
        clean.insert("flows".to_owned(), flows.into());
    }
}
