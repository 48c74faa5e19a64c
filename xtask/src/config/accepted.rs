//! The findings and changes that a team has seen and decided to live with.

use serde::Deserialize;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Accepted {
    pub lint: Vec<AcceptedFinding>,
    pub diff: Vec<AcceptedChange>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AcceptedFinding {
    pub provider: String,
    pub rule: String,
    /// A JSON pointer, as the finding gives it.
    pub at: String,
    pub reason: Reason,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AcceptedChange {
    /// As the report gives it.
    pub line: String,
    pub reason: Reason,
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
pub struct Reason(pub String);

impl TryFrom<String> for Reason {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        match text.trim() {
            "" => Err("say why this is accepted"),
            _ => Ok(Self(text)),
        }
    }
}
