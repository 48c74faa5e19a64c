//! What holds for every call: servers, filled headers, errors and envelopes.

use super::markdown::{code, list, set, settings};
use super::pairs::Pairs;
use super::{Aspect, Class, Comparison};
use crate::model::{EmptyList, Envelope, Environment, ErrorFormat, Fill, FilledHeader, KnownReply};

/// Which environment each became. Callers cannot name a sole one, so its name may change.
pub fn environment_pairs<'a>(
    old: &'a [Environment],
    new: &'a [Environment],
) -> Pairs<'a, Environment> {
    Pairs::of(old, new)
        .by(|environment| &environment.name)
        .by(|environment| &environment.url)
        .by_some(|_| (old.len() == 1 && new.len() == 1).then_some(()))
}

impl Comparison<'_> {
    pub(super) fn environments(&mut self, old: &[Environment], new: &[Environment]) {
        let (had_choice, has_choice) = (old.len() > 1, new.len() > 1);
        let urls = [old, new].map(|all| list(all.iter().map(|environment| &environment.url)));
        match (old.len(), new.len()) {
            (2.., ..2) => self.note(Class::Breaking, "Environment", "removed"),
            (1, 2..) => {
                let text = "new, and a client that names none can no longer be built";
                self.note(Class::Dangerous, "Environment", text);
            }
            (1, 0) => self.aspect(Class::Dangerous, "Client", "base URL", urls.clone()),
            (0, 1) => self.aspect(Class::Other, "Client", "base URL", urls.clone()),
            _ => {}
        }
        if had_choice && new.len() == 1 {
            self.aspect(Class::Dangerous, "Client", "base URL", urls);
            return;
        }

        let pairs = environment_pairs(old, new);
        let variant = |name: &str| format!("Environment::{name}");
        for environment in pairs.removed.iter().filter(|_| had_choice && has_choice) {
            self.note(Class::Breaking, &variant(&environment.name), "removed");
        }
        for Environment { name, url, .. } in pairs.added.iter().filter(|_| has_choice) {
            self.note(
                Class::Other,
                &variant(name),
                format!("new, at {}", code(url)),
            );
        }
        for (old, new) in pairs.kept {
            let Environment {
                name,
                spellings,
                docs: _,
                url,
                variables,
            } = old;
            let subject = if had_choice {
                variant(name)
            } else {
                "Client".to_owned()
            };
            let urls = [url, &new.url].map(code);
            self.aspect(Class::Dangerous, &subject, "base URL", urls);
            let defaults = [variables, &new.variables].map(|defaults| settings(defaults));
            self.aspect(Class::Dangerous, &subject, "URL variable list", defaults);
            if had_choice {
                self.renamed(&subject, name, &new.name);
                let class = if spellings.iter().all(|it| new.spellings.contains(it)) {
                    Class::Other
                } else {
                    Class::Dangerous
                };
                let spellings = [spellings, &new.spellings].map(set);
                self.aspect(class, &subject, "name for `from_env`", spellings);
            }
        }
    }

    pub(super) fn headers(&mut self, subject: &str, old: &[FilledHeader], new: &[FilledHeader]) {
        let pairs = Pairs::of(old, new).by(|header| header.wire_name.to_ascii_lowercase());
        let removed = pairs.removed.iter().map(|old| (old, [Some(old), None]));
        let added = pairs.added.iter().map(|new| (new, [None, Some(new)]));
        let kept = (pairs.kept.iter()).map(|(old, new)| (old, [Some(old), Some(new)]));
        for (FilledHeader { wire_name, fill: _ }, versions) in removed.chain(added).chain(kept) {
            let fills = versions.map(|header| match header.map(|header| &header.fill) {
                Some(Fill::Value(value)) => code(value),
                Some(Fill::RequestId) => "a request id".to_owned(),
                Some(Fill::Timestamp) => "the time".to_owned(),
                None => "not sent".to_owned(),
            });
            let aspect = format!("header {}", code(wire_name));
            self.aspect(Class::Dangerous, subject, &aspect, fills);
        }
    }

    /// Compares the headers of one call. One that moves to or from the client's is still sent.
    pub(super) fn own_headers(&mut self, call: &str, old: &[FilledHeader], new: &[FilledHeader]) {
        let has = |all: &[FilledHeader], header: &FilledHeader| {
            all.iter()
                .any(|it| it.wire_name.eq_ignore_ascii_case(&header.wire_name))
        };
        let sent = |own: &[FilledHeader], other, shared: &[FilledHeader]| {
            let moved = shared.iter().filter(|it| has(other, it) && !has(own, it));
            Vec::from_iter(own.iter().chain(moved).cloned())
        };
        let (was, is) = (
            sent(old, new, &self.old.headers),
            sent(new, old, &self.new.headers),
        );
        self.headers(call, &was, &is);
    }

    pub(super) fn error_format(&mut self, old: &ErrorFormat, new: &ErrorFormat) {
        self.aspects("Client", [old, new].map(error_aspects));
    }

    pub(super) fn envelope(
        &mut self,
        subject: &str,
        old: Option<&Envelope>,
        new: Option<&Envelope>,
    ) {
        let text = match (old, new) {
            (Some(old), Some(new)) => {
                return self.aspects(subject, [old, new].map(envelope_aspects));
            }
            (None, None) => return,
            (None, Some(_)) => "replies are now read from an envelope",
            (Some(_), None) => "replies are no longer read from an envelope",
        };
        self.note(Class::Dangerous, subject, text);
    }
}

fn error_aspects(format: &ErrorFormat) -> [Aspect; 9] {
    let ErrorFormat {
        code,
        message,
        request_id,
        is_declared,
        throttle_codes,
        retry_after_header,
        retry_at_header,
        should_retry_header,
        replies,
    } = format;
    let refusal = match is_declared {
        true => "a code or a message",
        false => "any JSON",
    };
    // A duplicate that is told by its message would otherwise pass for a refusal.
    let message_class = Class::dangerous_if(replies.iter().any(|known| known.message.is_some()));
    [
        (Class::Dangerous, "error code path", list(code)),
        (message_class, "error message path", list(message)),
        // A throttled write is sent again.
        (Class::Dangerous, "throttle code list", set(throttle_codes)),
        (Class::Other, "retry-after header", list(retry_after_header)),
        (Class::Other, "retry-at header", list(retry_at_header)),
        (
            Class::Other,
            "should-retry header",
            list(should_retry_header),
        ),
        (Class::Other, "request id path", list(request_id)),
        (Class::Dangerous, "proof of a refusal", refusal.to_owned()),
        (
            Class::Dangerous,
            "list of known replies",
            list(replies.iter().map(known_reply)),
        ),
    ]
}

fn known_reply(known: &KnownReply) -> String {
    let KnownReply {
        meaning,
        status,
        code,
        message,
        members,
        operations,
    } = known;
    let signs = (status.iter().map(u16::to_string))
        .chain(code.iter().map(|code| format!("code {code}")))
        .chain(message.iter().map(|message| format!("message {message}")))
        .chain(members.iter().map(|(path, text)| format!("{path} {text}")))
        .chain(operations.iter().map(|name| format!("to {name}")));
    format!("{meaning:?}: {}", Vec::from_iter(signs).join(", "))
}

fn envelope_aspects(envelope: &Envelope) -> [Aspect; 4] {
    let Envelope {
        data,
        success,
        failure,
        empty_list,
    } = envelope;
    let empty_list = match empty_list {
        Some(EmptyList {
            starts_with,
            contains,
            statuses,
        }) => {
            let (start, part, statuses) = (code(starts_with), code(contains), set(statuses));
            format!("an error that starts with {start} and contains {part} under status {statuses}")
        }
        None => "none".to_owned(),
    };
    [
        ("envelope's data member", code(data)),
        ("envelope's sign of success", settings(success)),
        ("envelope's sign of failure", settings(failure)),
        ("envelope's sign of an empty list", empty_list),
    ]
    .map(|(aspect, text)| (Class::Dangerous, aspect, text))
}
