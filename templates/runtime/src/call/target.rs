//! The path and query of a request.

use std::borrow::Cow;

use percent_encoding::percent_decode_str;

use super::parameter::{Argument, Place};
use crate::wire::Fault;

/// Puts the path arguments into a route. None may leave its segment or make it vanish.
pub fn fill_route<'a>(route: &'a str, arguments: &[Argument]) -> Result<Cow<'a, str>, Fault> {
    let (path, query) = route.split_at(route.find('?').unwrap_or(route.len()));
    let (mut path, mut query) = (Cow::from(path), Cow::from(query));
    for argument in arguments.iter().filter(|it| it.place == Place::Path) {
        let variable = format!("{{{}}}", argument.name);
        if path.contains(&variable) {
            path = path.replace(&variable, &segment(argument)?).into();
        }
        if query.contains(&variable) {
            query = query.replace(&variable, &argument.to_query_value()).into();
        }
    }
    Ok(path + query)
}

fn segment(argument: &Argument) -> Result<String, Fault> {
    let text = argument.to_segment();
    if matches!(&*argument.value.to_text(), "" | "." | "..") || text.is_empty() || is_dots(&text) {
        return Err(Fault::new("must not be empty, `.` or `..`").under(&argument.name));
    }
    Ok(text)
}

/// URLs drop such a segment, also if it is percent-encoded.
fn is_dots(segment: &str) -> bool {
    matches!(
        &*percent_decode_str(segment).decode_utf8_lossy(),
        "." | ".."
    )
}

/// Keeps a raw request under the base URL, where the credentials belong.
pub fn check_raw_path(path: &str) -> Result<(), Fault> {
    let before_query = path.split('?').next().unwrap_or_default();
    if !path.starts_with('/') {
        Err(Fault::new("the path must start with `/`"))
    } else if path.contains(['#', '\\']) || path.contains(char::is_control) || path.ends_with(' ') {
        Err(Fault::new(
            "the path must not hold `#`, `\\` or a control character, or end in a space",
        ))
    } else if before_query.split('/').any(is_dots) {
        Err(Fault::new("the path must not have a `.` or `..` segment"))
    } else {
        Ok(())
    }
}
