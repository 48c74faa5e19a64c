//! Credentials, and which of them each call takes.

use super::markdown::{code, list, set};
use super::pairs::Pairs;
use super::{Class, Comparison};
use crate::model::{Access, Alternative, Scheme, TokenFlow, TokenRequest, TokenUrl};

fn pairs<'a>(old: &'a [Alternative], new: &'a [Alternative]) -> Pairs<'a, Alternative> {
    Pairs::of(old, new).by(|way| &way.name).by(schemes)
}

impl Comparison<'_> {
    pub(super) fn credentials(&mut self, old: &[Alternative], new: &[Alternative]) {
        let pairs = pairs(old, new);
        let subject = |name: &str| format!("Credentials::{name}");
        if old.is_empty() && !new.is_empty() {
            self.note(Class::Dangerous, "Client", "now takes credentials");
        }
        if pairs.is_reordered(old, new) {
            let orders = [old, new].map(|all| list(all.iter().map(|way| &way.name)));
            self.aspect(
                Class::Dangerous,
                "Client::from_env",
                "order of credentials",
                orders,
            );
        }
        for way in pairs.removed {
            self.note(Class::Breaking, &subject(&way.name), "removed");
        }
        for way in pairs.added {
            let text = format!("new, sent as {}", schemes(way));
            self.note(Class::Other, &subject(&way.name), text);
        }
        for (old, new) in pairs.kept {
            let Alternative {
                name,
                docs: _,
                arguments,
                schemes: _,
            } = old;
            let subject = subject(name);
            self.renamed(&subject, name, &new.name);
            self.aspect(
                Class::Dangerous,
                &subject,
                "scheme",
                [old, new].map(schemes),
            );
            // All have one type, and their names are those of the environment variables.
            let class = if arguments.len() == new.arguments.len() {
                Class::Dangerous
            } else {
                Class::Breaking
            };
            let aspect = "list of arguments and `from_env` variables";
            self.aspect(
                class,
                &subject,
                aspect,
                [arguments, &new.arguments].map(list),
            );
        }
    }

    pub(super) fn access(&mut self, subject: &str, old: &Access, new: &Access) {
        if old == new {
            return;
        }
        // Credentials that come or go are reported once, and not for each call.
        let kept = pairs(&self.old.credentials, &self.new.credentials).kept;
        let taken: Vec<_> = (kept.iter())
            .map(|(was, is)| [takes(old, &was.name), takes(new, &is.name)])
            .collect();
        let [was_optional, is_optional] = [old, new].map(|it| matches!(it, Access::Optional(_)));
        let is_widened = taken.contains(&[false, true]);
        let is_dangerous = taken.contains(&[true, false])
            || was_optional != is_optional
            || (is_optional && is_widened);
        let class = if is_dangerous {
            Class::Dangerous
        } else {
            Class::Other
        };
        self.aspect(class, subject, "authentication", [old, new].map(describe));
    }
}

fn takes(access: &Access, name: &String) -> bool {
    match access {
        Access::Any => true,
        Access::OneOf(names) | Access::Optional(names) => names.contains(name),
    }
}

fn describe(access: &Access) -> String {
    match access {
        Access::Any => "any credentials".to_owned(),
        Access::Optional(names) if !names.is_empty() => format!("{} or none", set(names)),
        Access::OneOf(names) | Access::Optional(names) => set(names),
    }
}

fn schemes(way: &Alternative) -> String {
    Vec::from_iter(way.schemes.iter().map(scheme)).join(" and ")
}

fn scheme(scheme: &Scheme) -> String {
    match scheme {
        Scheme::Header(name) => format!("header {}", code(name)),
        Scheme::Query(name) => format!("query parameter {}", code(name)),
        Scheme::Cookie(name) => format!("cookie {}", code(name)),
        Scheme::Basic => "Basic auth".to_owned(),
        Scheme::Bearer => "a bearer token".to_owned(),
        Scheme::Authorization(name) => format!("{} auth", code(name)),
        Scheme::Token(TokenFlow {
            url,
            request,
            fallback_seconds,
        }) => {
            let url = match url {
                TokenUrl::UnderBase(path) => format!("{} under the base URL", code(path)),
                TokenUrl::Reference(url) => code(url),
            };
            let request = match request {
                TokenRequest::Basic => "Basic auth",
                TokenRequest::BasicUnencoded => "Basic auth, not encoded",
                TokenRequest::Form => "a form",
                TokenRequest::Json => "JSON",
            };
            format!("a token from {url} (asked with {request}, {fallback_seconds} s by default)")
        }
    }
}
