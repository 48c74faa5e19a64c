//! Headers that the client fills in on every request.

use indexmap::IndexMap;
use serde::Deserialize;

use crate::diagnostic::Pointer;
use crate::lower::report::{Extensions, Report};
use crate::model::{Fill, FilledHeader, Resource};
use crate::vocabulary::Annotation;

#[derive(Deserialize)]
#[serde(
    untagged,
    expecting = "expected `request-id`, `timestamp` or `{value: TEXT}`"
)]
enum HeaderNotes {
    Made(Made),
    Fixed(Fixed),
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Made {
    RequestId,
    Timestamp,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Fixed {
    value: String,
}

pub fn lower(root: &Extensions, report: &mut Report) -> Vec<FilledHeader> {
    let notes: Option<IndexMap<String, HeaderNotes>> =
        report.annotation(root, Annotation::Headers, &Pointer::root());
    let headers = notes.into_iter().flatten().map(|(wire_name, notes)| {
        let at = Pointer::root().join(Annotation::Headers).join(&wire_name);
        check_header_name(&wire_name, &at, report);
        let fill = match notes {
            HeaderNotes::Made(Made::RequestId) => Fill::RequestId,
            HeaderNotes::Made(Made::Timestamp) => Fill::Timestamp,
            HeaderNotes::Fixed(Fixed { value }) => {
                if value.contains(char::is_control) {
                    report.error(&at, "a header cannot hold a control character");
                }
                Fill::Value(value)
            }
        };
        FilledHeader { wire_name, fill }
    });
    headers.collect()
}

pub fn check_header_name(name: &str, at: &Pointer, report: &mut Report) {
    if name.is_empty()
        || !name
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "!#$%&'*+-.^_`|~".contains(c))
    {
        report.error(at, format!("`{name}` is not a valid header name"));
    }
}

/// Takes out the filled headers that every operation has, so that raw requests get them too.
pub fn take_common(resources: &mut [Resource]) -> Vec<FilledHeader> {
    let mut operations: Vec<_> = resources
        .iter_mut()
        .flat_map(|resource| &mut resource.operations)
        .collect();
    let mut common = operations
        .first()
        .map(|first| first.headers.clone())
        .unwrap_or_default();
    common.retain(|header| {
        operations
            .iter()
            .all(|operation| operation.headers.contains(header))
    });
    for operation in &mut operations {
        operation.headers.retain(|header| !common.contains(header));
    }
    common
}
