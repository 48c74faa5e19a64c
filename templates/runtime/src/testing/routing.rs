//! Which operation a request is for.

use std::cmp::Reverse;

use percent_encoding::percent_decode_str;

use super::Route;
use super::request::{Pairs, Received};
use crate::api::Operation;

/// The route that fits, with its path parameters. Of several, the one that is literal first wins.
pub fn find(routes: &'static [Route], request: &Received) -> Option<(&'static Route, Pairs)> {
    let segments: Vec<_> = request.http.url.path().split('/').map(decode).collect();
    routes
        .iter()
        .filter(|route| request.http.method == route.operation.method)
        .filter_map(|route| Some((route, bind(&template(route.operation), &segments, request)?)))
        .min_by_key(|(route, _)| Reverse(specificity(route.operation.route)))
}

/// The route as it arrives, after the path of a server that the operation has under any base URL.
fn template(operation: &Operation) -> String {
    let server = operation.relative_server().map_or("", |own| own.url);
    [server.trim_end_matches('/'), operation.route].concat()
}

fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

/// Some specs tell routes apart by a query, or by a fragment that is never sent.
fn path_and_query(template: &str) -> (&str, &str) {
    let sent = template.split('#').next().unwrap_or_default();
    sent.split_once('?').unwrap_or((sent, ""))
}

fn specificity(template: &str) -> (Vec<usize>, usize) {
    let (path, query) = path_and_query(template);
    let literal_length = |segment: &str| match segment.contains('{') {
        true => segment.split(['{', '}']).step_by(2).map(str::len).sum(),
        false => usize::MAX,
    };
    (path.split('/').map(literal_length).collect(), query.len())
}

fn bind(template: &str, segments: &[String], request: &Received) -> Option<Pairs> {
    let (path, query) = path_and_query(template);
    let mut bound = Pairs::new();
    let path_fits = path.split('/').count() == segments.len()
        && (path.split('/').zip(segments))
            .all(|(template, segment)| bind_text(template, segment, &mut bound));
    let query_fits = query.split_terminator('&').all(|pair| {
        let (name, template) = pair.split_once('=').unwrap_or((pair, ""));
        let given = request.query(name);
        given.is_some_and(|given| bind_text(template, given, &mut bound))
    });
    (path_fits && query_fits).then_some(bound)
}

/// Matches text such as `{name}.{format}`. A parameter takes as much as it can, and never nothing.
fn bind_text(template: &str, text: &str, bound: &mut Pairs) -> bool {
    let parts = template
        .split_once('{')
        .and_then(|(before, rest)| Some((before, rest.split_once('}')?)));
    let Some((before, (name, after))) = parts else {
        return decode(template) == text;
    };
    let Some(text) = text.strip_prefix(&decode(before)) else {
        return false;
    };
    let mut splits = (1..=text.len())
        .rev()
        .filter_map(|end| text.split_at_checked(end));
    let value = splits.find(|(_, rest)| bind_text(after, rest, bound));
    bound.extend(value.map(|(value, _)| (name.to_owned(), value.to_owned())));
    value.is_some()
}
