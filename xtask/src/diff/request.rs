//! What a call sends: its parameters and its body.

use super::arguments::Argument;
use super::markdown::{code, settings};
use super::pairs::Pairs;
use super::value::spell;
use super::{Class, Comparison};
use crate::model::{Body, BodyFormat, FieldEncoding, Operation, Parameter, Place, Style};

pub fn parameter_pairs<'a>(old: &'a Operation, new: &'a Operation) -> Pairs<'a, Parameter> {
    Pairs::of(&old.parameters, &new.parameters)
        .by(|parameter| &parameter.name)
        .by(|parameter| (parameter.place, &parameter.wire_name))
        // Those left in the path have only been renamed, and are in the route's order.
        .by_some(|parameter| (parameter.place == Place::Path).then_some(()))
}

impl Comparison<'_> {
    pub(super) fn request(&mut self, call: &str, old: &Operation, new: &Operation) {
        let pairs = parameter_pairs(old, new);
        // A required parameter that comes or goes shows in the arguments.
        for parameter in pairs.removed.iter().filter(|it| !it.required) {
            self.note(
                Class::Breaking,
                &subject(call, &parameter.name, false),
                "removed",
            );
        }
        for parameter in pairs.added.iter().filter(|it| !it.required) {
            let ty = code(spell(&self.new.types, &parameter.value.ty));
            let text = format!("new setter for {}, of type {ty}", destination(parameter));
            self.note(Class::Other, &subject(call, &parameter.name, false), text);
        }
        for (old, new) in &pairs.kept {
            self.parameter(&subject(call, &old.name, old.required), old, new);
        }
        self.body(call, old.body.as_ref(), new.body.as_ref());

        let old = arguments(old, |parameter| pairs.successor(parameter));
        self.arguments(call, &old, &arguments(new, Some));
    }

    fn parameter(&mut self, subject: &str, old: &Parameter, new: &Parameter) {
        let Parameter {
            name,
            wire_name,
            docs: _,
            place,
            required,
            value,
            style,
            allow_reserved,
        } = old;
        if *name != new.name {
            let class = if *required {
                Class::Other
            } else {
                Class::Breaking
            };
            self.note(class, subject, format!("renamed to {}", code(&new.name)));
        }
        self.requirement(subject, *required, new.required);
        let keeps_destination = *place == new.place
            && match place {
                Place::Path => true,
                Place::Header => wire_name.eq_ignore_ascii_case(&new.wire_name),
                Place::Query | Place::Cookie => *wire_name == new.wire_name,
            };
        if !keeps_destination {
            let destinations = [old, new].map(destination);
            self.aspect(Class::Dangerous, subject, "destination", destinations);
        }
        self.ty(subject, "type", &value.ty, &new.value.ty);
        self.wire_form(subject, value, &new.value, true);
        let styles = [*style, new.style].map(|it| it.map_or("the default", style_name).to_owned());
        self.aspect(Class::Dangerous, subject, "style", styles);
        if *allow_reserved != new.allow_reserved {
            let now = if new.allow_reserved {
                "no longer"
            } else {
                "now"
            };
            let text = format!("reserved characters are {now} percent-encoded");
            self.note(Class::Dangerous, subject, text);
        }
    }

    fn body(&mut self, call: &str, old: Option<&Body>, new: Option<&Body>) {
        let setter = subject(call, "body", false);
        match (old, new) {
            (Some(old), Some(new)) => self.kept_body(call, old, new),
            (Some(old), None) if !old.required => self.note(Class::Breaking, &setter, "removed"),
            (None, Some(new)) if !new.required => {
                let ty = code(spell(&self.new.types, &new.value.ty));
                self.note(Class::Other, &setter, format!("new setter, of type {ty}"));
            }
            _ => {}
        }
    }

    fn kept_body(&mut self, call: &str, old: &Body, new: &Body) {
        let Body {
            required,
            value,
            format,
            choice,
        } = old;
        let subject = subject(call, "body", *required);
        self.requirement(&subject, *required, new.required);
        let formats = [format, &new.format];
        let converts = formats.map(|format| matches!(format, BodyFormat::Verbatim(_)));
        if self.ty(&subject, "type", &value.ty, &new.value.ty) && converts == [true, false] {
            self.note(Class::Breaking, &subject, "no longer takes `impl Into`");
        }
        self.wire_form(&subject, value, &new.value, true);
        self.aspect(
            Class::Dangerous,
            &subject,
            "format",
            formats.map(body_format),
        );
        let choices = [choice, &new.choice].map(|choice| {
            let choice = choice.as_ref()?;
            Some((
                choice.setter.as_str(),
                choice.others.iter().map(body_format).collect(),
            ))
        });
        self.choice(call, choices);
    }

    /// Compares a method by which a caller chooses a media type, and what it offers.
    pub(super) fn choice(&mut self, call: &str, [old, new]: [Option<(&str, Vec<String>)>; 2]) {
        let subject = |method| subject(call, method, false);
        match (old, new) {
            (Some((method, old)), Some((same, new))) if method == same => {
                for lost in old.iter().filter(|it| !new.contains(it)) {
                    self.note(
                        Class::Dangerous,
                        &subject(method),
                        format!("no longer takes {lost}"),
                    );
                }
                for added in new.iter().filter(|it| !old.contains(it)) {
                    self.note(
                        Class::Other,
                        &subject(method),
                        format!("now also takes {added}"),
                    );
                }
            }
            (Some((method, _)), _) => self.note(Class::Breaking, &subject(method), "removed"),
            (None, Some((method, _))) => self.note(Class::Other, &subject(method), "new"),
            (None, None) => {}
        }
    }

    fn requirement(&mut self, subject: &str, was_required: bool, is_required: bool) {
        match (was_required, is_required) {
            (false, true) => self.note(Class::Breaking, subject, "now an argument, was a setter"),
            (true, false) => self.note(Class::Other, subject, "now a setter, was an argument"),
            _ => {}
        }
    }
}

/// `plans().get(id)` for an argument, and `plans().list().count()` for a setter.
pub fn subject(call: &str, name: &str, is_argument: bool) -> String {
    if is_argument {
        format!("{}{name})", call.trim_end_matches(')'))
    } else {
        format!("{call}.{name}()")
    }
}

fn arguments<'a>(
    operation: &'a Operation,
    successor: impl Fn(&'a Parameter) -> Option<&'a Parameter>,
) -> Vec<Argument<'a>> {
    let required = operation.parameters.iter().filter(|it| it.required);
    let parameters = required.map(|parameter| Argument {
        name: &parameter.name,
        identity: successor(parameter).map(|new| new.name.as_str()),
        ty: parameter.value.ty.clone(),
    });
    let body = operation.body.iter().filter(|body| body.required);
    let body = body.map(|body| Argument::named("body", body.value.ty.clone()));
    parameters.chain(body).collect()
}

fn destination(parameter: &Parameter) -> String {
    let place = match parameter.place {
        Place::Path => "path parameter",
        Place::Query => "query parameter",
        Place::Header => "header",
        Place::Cookie => "cookie",
    };
    format!("{place} {}", code(&parameter.wire_name))
}

fn style_name(style: Style) -> &'static str {
    match style {
        Style::Exploded => "exploded",
        Style::Commas => "comma-separated",
        Style::Spaces => "space-separated",
        Style::Tabs => "tab-separated",
        Style::Pipes => "pipe-separated",
        Style::Brackets => "bracketed",
        Style::Json => "JSON",
        Style::Label => "label",
        Style::LabelExploded => "exploded label",
        Style::Matrix => "matrix",
        Style::MatrixExploded => "exploded matrix",
    }
}

fn body_format(format: &BodyFormat) -> String {
    let (name, members) = match format {
        BodyFormat::Json(media_type) => return format!("JSON as {}", code(media_type)),
        BodyFormat::Verbatim(media_type) => return code(media_type),
        BodyFormat::Form(fields) => ("a form", fields),
        BodyFormat::Multipart(parts) => ("multipart", parts),
    };
    let members: Vec<_> = members.iter().filter_map(encoding).collect();
    if members.is_empty() {
        name.to_owned()
    } else {
        format!("{name} with {}", settings(&members))
    }
}

fn encoding(encoding: &FieldEncoding) -> Option<(String, String)> {
    let FieldEncoding {
        name,
        style,
        allow_reserved,
        media_type,
        headers,
        is_untyped_file,
    } = encoding;
    let style = style.map(|style| style_name(style).to_owned());
    let reserved = allow_reserved.then(|| "reserved characters".to_owned());
    let file = is_untyped_file.then(|| "a file".to_owned());
    let headers = (headers.iter()).map(|(name, value)| format!("{name}: {value}"));
    let all = [style, reserved, file, media_type.clone()].into_iter();
    let all: Vec<_> = all.flatten().chain(headers).collect();
    (!all.is_empty()).then(|| (name.clone(), all.join(", ")))
}
