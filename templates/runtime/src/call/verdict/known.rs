//! Telling the errors to which a spec gives a meaning.

use serde_json::Value;

use crate::api::{ErrorFormat, KnownReply, Meaning, Operation};
use crate::json_path::text_at;

impl ErrorFormat {
    /// What the spec says that this error of `operation` means.
    pub(super) fn meaning(
        &self,
        operation: &Operation,
        status: u16,
        json: &Value,
    ) -> Option<Meaning> {
        let holds = |paths: &[&str], pattern| paths.iter().any(|path| has(json, path, pattern));
        let is_meant = |known: &KnownReply| {
            // A raw request may be any operation, so it gets every doubt and no assurance.
            let may_be_listed = operation.route.is_empty() && known.meaning != Meaning::Refused;
            known.operations.is_empty()
                || known.operations.contains(&operation.name)
                || may_be_listed
        };
        let found = self.replies.iter().find(|known| {
            is_meant(known)
                && known.status.map_or(status < 500, |known| known == status)
                && known.code.is_none_or(|code| holds(self.code, code))
                && known.message.is_none_or(|text| holds(self.message, text))
                && (known.members.iter()).all(|(path, text)| has(json, path, text))
        });
        found.map(|known| known.meaning)
    }
}

/// Whether the text at `path` fits. In a list of errors any one counts, whichever the path names.
fn has(json: &Value, path: &str, pattern: &str) -> bool {
    let (key, rest) = path.split_once('.').unwrap_or((path, ""));
    match json {
        Value::Array(items) => items.iter().any(|item| has(item, rest, pattern)),
        Value::Object(members) => members
            .get(key)
            .is_some_and(|member| has(member, rest, pattern)),
        scalar => text_at(scalar, &[path]).is_some_and(|text| fits(&text, pattern)),
    }
}

fn fits(text: &str, pattern: &str) -> bool {
    let [text, pattern] = [text, pattern].map(|it| it.trim().trim_end_matches('.').to_lowercase());
    let mut pieces = pattern.split('*');
    let Some(rest) = pieces.next().and_then(|first| text.strip_prefix(first)) else {
        return false;
    };
    let Some(last) = pieces.next_back() else {
        return rest.is_empty();
    };
    pieces
        .try_fold(rest, |rest, piece| Some(rest.split_once(piece)?.1))
        .is_some_and(|rest| rest.ends_with(last))
}
