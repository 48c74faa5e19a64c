//! Which of an operation's responses are its successes.

use openapiv3::{ReferenceOr, Response, StatusCode};

use super::Operations;
use super::routes::Route;
use crate::model::{Parameter, Place, Status};
use crate::vocabulary::Annotation;

pub const NOT_MODIFIED: Status = Status::Code(304);

/// A response, with its key in the document.
pub type Listed<'a> = (Status, String, &'a ReferenceOr<Response>);

impl<'a> Operations<'a, '_> {
    /// Codes before their range, and 2xx before 3xx.
    pub fn successes(&mut self, route: &Route<'a>, parameters: &[Parameter]) -> Vec<Listed<'a>> {
        let responses = &route.operation.responses;
        let listed = responses.responses.iter().map(|(key, response)| {
            let status = match *key {
                StatusCode::Code(code) => Status::Code(code),
                StatusCode::Range(class) => Status::Class(class),
            };
            (status, key.to_string(), response)
        });
        let mut listed: Vec<_> = listed.collect();
        listed.sort_by_key(|(status, ..)| *status);
        if let ([], Some(default)) = (&*listed, &responses.default) {
            listed.push((Status::Class(2), "default".to_owned(), default));
        }
        let of_class = |class| {
            listed
                .iter()
                .filter(move |it| it.0.class() == class)
                .cloned()
        };
        let (mut successes, redirects): (Vec<_>, Vec<_>) =
            (of_class(2).collect(), of_class(3).collect());

        let declared: Vec<_> = redirects.iter().map(|(status, ..)| *status).collect();
        let chosen = (self.annotated_redirects(route, &declared)).unwrap_or_else(|| {
            self.usual_redirects(route, &declared, !successes.is_empty(), parameters)
        });
        successes.extend(redirects.into_iter().filter(|it| chosen.contains(&it.0)));
        successes
    }

    fn annotated_redirects(
        &mut self,
        route: &Route<'a>,
        declared: &[Status],
    ) -> Option<Vec<Status>> {
        let (report, key) = (&mut self.typer.report, Annotation::Redirects);
        let codes: Vec<serde_json::Value> =
            report.annotation(&route.operation.extensions, key, &route.at)?;
        let found = codes.iter().enumerate().filter_map(|(index, code)| {
            let code = code
                .as_str()
                .map_or_else(|| code.to_string(), str::to_uppercase);
            let found = declared.iter().find(|status| status.to_string() == code);
            if found.is_none() {
                let message = format!("`{code}` is not a 3xx response of this operation");
                report.error(&route.at.join(key).join(index), message);
            }
            found.copied()
        });
        Some(found.collect())
    }

    /// A redirect that is the only answer, and "not modified" where a call can ask for that.
    /// Beside a 2xx, a redirect may as well lead to a login page.
    fn usual_redirects(
        &mut self,
        route: &Route<'a>,
        declared: &[Status],
        has_2xx: bool,
        parameters: &[Parameter],
    ) -> Vec<Status> {
        let is_conditional = parameters.iter().any(|parameter| {
            let name = parameter.wire_name.to_ascii_lowercase();
            parameter.place == Place::Header
                && matches!(name.as_str(), "if-none-match" | "if-modified-since")
        });
        let (chosen, errors): (Vec<_>, Vec<_>) = declared.iter().partition(|&&status| {
            if status == NOT_MODIFIED {
                has_2xx && is_conditional
            } else {
                !has_2xx
            }
        });
        for status in errors {
            let key = Annotation::Redirects;
            let message = format!(
                "a {status} is taken for an error: list the 3xx responses that are successes in \
                 `{key}`, which may be `[]`"
            );
            (self.typer.report).warn(&route.at.join("responses").join(status), message);
        }
        chosen
    }
}

/// The name of its arm in a union of replies.
pub fn arm_name(status: Status) -> String {
    match status {
        Status::Class(2) => "Other".into(),
        Status::Class(_) => "Redirect".into(),
        Status::Code(200) => "Ok".into(),
        Status::Code(201) => "Created".into(),
        Status::Code(202) => "Accepted".into(),
        Status::Code(206) => "PartialContent".into(),
        Status::Code(207) => "MultiStatus".into(),
        Status::Code(302) => "Found".into(),
        Status::Code(303) => "SeeOther".into(),
        Status::Code(code) => format!("Status{code}"),
    }
}
