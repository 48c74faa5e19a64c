//! The version that a document says it is written in.

use serde_json::Value;

use super::Cleaner;
use super::scalar::describe;
use super::trail::Trail;
use crate::diagnostic::{Diagnostic, Note, Pointer};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Version {
    Swagger,
    V3_0,
    V3_1,
    V3_2,
}

impl Version {
    /// What the clean document says. Its forms are those of 3.0, but a few defaults changed in 3.1.
    pub fn of_clean_document(self) -> &'static str {
        match self {
            Self::Swagger | Self::V3_0 => "3.0.3",
            Self::V3_1 | Self::V3_2 => "3.1.0",
        }
    }
}

impl Cleaner {
    pub(super) fn declared_version(&mut self, spec: &Value) -> Result<Version, Diagnostic> {
        let root = Trail::default();
        let key = if spec.get("openapi").is_some() {
            "openapi"
        } else {
            "swagger"
        };
        let at = root.child(key);
        let version = self.spelled(&spec[key], &at).unwrap_or_default();
        let mut numbers = version.trim().trim_start_matches('v').split('.');
        let expected = match (key, numbers.next(), numbers.next()) {
            (_, Some("2"), _) => return Ok(Version::Swagger),
            ("openapi", Some("3"), None | Some("0")) => return Ok(Version::V3_0),
            ("openapi", Some("3"), Some("1")) => return Ok(Version::V3_1),
            ("openapi", Some("3"), Some("2")) => return Ok(Version::V3_2),
            ("openapi", Some("3"), _) => {
                let message =
                    format!("OpenAPI {version} is newer than this generator; reading it as 3.2");
                let note = Note::new(&Pointer::root().join(key), message);
                self.origins.warn(note, at.place());
                return Ok(Version::V3_2);
            }
            ("openapi", ..) => "a version such as 3.0.3 or 3.1.0",
            _ => "2.0 (later versions go under the key `openapi`)",
        };
        let message = format!("`{key}` must be {expected}, not {}", describe(&spec[key]));
        Err(self.origins.diagnostic(&at.place(), message))
    }

    pub(super) fn is_swagger(&self) -> bool {
        self.version == Version::Swagger
    }

    pub(super) fn is_before_3_1(&self) -> bool {
        self.version < Version::V3_1
    }

    /// Notes a 3.1 form, which is a slip in an older document.
    pub(super) fn newer_form(&mut self, at: &Trail, form: &str) {
        let declared = match self.version {
            Version::Swagger => "Swagger 2.0",
            Version::V3_0 => "OpenAPI 3.0",
            Version::V3_1 | Version::V3_2 => return,
        };
        self.warn(
            at,
            format!("{form} is not {declared}; reading it as 3.1 does"),
        );
    }
}
