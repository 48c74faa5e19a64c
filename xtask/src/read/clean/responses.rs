//! An operation's responses, by status.

use serde_json::Value;

use super::grammar::ObjectKind;
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::vocabulary::Site;

impl Cleaner {
    pub(super) fn responses(&mut self, raw: &Value, at: &Trail) -> Option<Object> {
        let raw = self.members(raw, at)?;
        let mut clean = Object::with_capacity(raw.len());
        for (key, response) in raw.iter().filter(|(key, _)| *key != "$ref") {
            let Some(status) = status(key) else {
                self.other_member(
                    key,
                    response,
                    &at.child(key),
                    Site::Other,
                    &["default"],
                    &mut clean,
                );
                continue;
            };
            let at = at.renamed(&status, key);
            if status != *key {
                if raw.contains_key(&status) || clean.contains_key(&status) {
                    self.warn(
                        &at,
                        format!(
                            "`{key}` is not a status, and `{status}` is declared too; ignoring it"
                        ),
                    );
                    continue;
                }
                self.warn(
                    &at,
                    format!("`{key}` is not a status; reading it as `{status}`"),
                );
                self.moved(&at);
            }
            if let Some(response) = self.object(ObjectKind::Response, response, &at) {
                clean.insert(status, response);
            }
        }
        Some(clean)
    }
}

/// The key of a response as openapiv3 takes it. It skips any other key without a word.
fn status(key: &str) -> Option<String> {
    let key = key.trim();
    if key.eq_ignore_ascii_case("default") {
        return Some("default".to_owned());
    }
    let (status, rest) = key.split_at_checked(3)?;
    let status = status.to_ascii_uppercase();
    let is_status = matches!(
        status.as_bytes(),
        [b'1'..=b'9', b'0'..=b'9', b'0'..=b'9'] | [b'1'..=b'5', b'X', b'X']
    );
    (is_status && !rest.starts_with(|c: char| c.is_ascii_digit())).then_some(status)
}
