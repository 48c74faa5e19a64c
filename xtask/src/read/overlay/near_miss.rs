//! Why a JSONPath matches nothing, and what it was meant to be.

use serde_json::Value;
use serde_json_path::JsonPath;

use crate::diagnostic::Pointer;
use crate::read::references::reference;
use crate::vocabulary::spelling::nearest;

/// Each slip costs a few more queries, and with more the path is no near miss.
const MOST_SLIPS: usize = 3;

/// What to add to a message that `query` matches nothing. Empty if it does match.
pub fn explain(query: &str, spec: &Value) -> String {
    let query = query.trim();
    let Some(first) = DeadEnd::of(query, spec) else {
        return String::new();
    };
    let mut mended = first.mended(spec);
    for _ in 0..MOST_SLIPS {
        let Some(query) = mended else { break };
        match DeadEnd::of(&query, spec) {
            Some(next) => mended = next.mended(spec),
            None => return format!(": did you mean `{query}`?"),
        }
    }
    format!(": it gets as far as `{}`", first.reached)
}

/// A JSONPath, cut at the first segment that leaves no match.
struct DeadEnd<'q> {
    reached: &'q str,
    segment: &'q str,
    rest: &'q str,
}

impl<'q> DeadEnd<'q> {
    fn of(query: &'q str, spec: &Value) -> Option<Self> {
        let bounds = segment_bounds(query);
        let mut segments = bounds.iter().zip(bounds.iter().skip(1));
        let (&start, &end) = segments.find(|(_, end)| matches(&query[..**end], spec).is_empty())?;
        Some(Self {
            reached: &query[..start],
            segment: &query[start..end],
            rest: &query[end..],
        })
    }

    /// The whole path, with one slip less.
    fn mended(&self, spec: &Value) -> Option<String> {
        let Self {
            reached,
            segment,
            rest,
        } = *self;
        let parents = matches(reached, spec);
        // Overlays act before references are followed.
        if let [parent] = parents[..]
            && let Some(target) = reference(parent).and_then(Pointer::from_reference)
        {
            let steps: String = target.keys().map(|key| step(&key)).collect();
            return Some(format!("${steps}{segment}{rest}"));
        }
        let literal = segment.split(['\'', '"']).nth(1);
        let segment = if is_filter(segment) {
            let members = parents.into_iter().flat_map(children).flat_map(children);
            let meant = nearest(literal?, members.filter_map(Value::as_str))?;
            segment.replace(literal?, meant)
        } else {
            let name = literal.unwrap_or(segment.trim_start_matches('.'));
            let is_descent = segment.starts_with("..");
            let inner = is_descent.then(|| matches(&format!("{reached}..*"), spec));
            let objects = parents
                .into_iter()
                .chain(inner.unwrap_or_default())
                .filter_map(Value::as_object);
            let meant = step(nearest(
                name,
                objects
                    .flat_map(|members| members.keys())
                    .map(String::as_str),
            )?);
            match is_descent {
                true => format!("..{}", meant.trim_start_matches('.')),
                false => meant,
            }
        };
        Some([reached, &segment, rest].concat())
    }
}

fn is_filter(segment: &str) -> bool {
    segment
        .strip_prefix('[')
        .is_some_and(|inner| inner.trim_start().starts_with('?'))
}

fn matches<'v>(query: &str, spec: &'v Value) -> Vec<&'v Value> {
    JsonPath::parse(query.trim_end()).map_or_else(|_| Vec::new(), |path| path.query(spec).all())
}

fn children(value: &Value) -> impl Iterator<Item = &Value> {
    let members = value
        .as_object()
        .into_iter()
        .flat_map(|members| members.values());
    members.chain(value.as_array().into_iter().flatten())
}

/// The segment that selects `key`.
fn step(key: &str) -> String {
    let is_plain = key.starts_with(|c: char| c.is_ascii_alphabetic())
        && key.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    match is_plain {
        true => format!(".{key}"),
        false => format!("['{}']", key.replace('\\', r"\\").replace('\'', r"\'")),
    }
}

/// Where each segment of a valid JSONPath starts, and where the last ends.
fn segment_bounds(query: &str) -> Vec<usize> {
    let mut bounds = Vec::new();
    let (mut depth, mut quote, mut is_escaped) = (0_usize, None, false);
    for (index, c) in query.char_indices() {
        match (quote, c) {
            (Some(_), _) if is_escaped => is_escaped = false,
            (Some(_), '\\') => is_escaped = true,
            (Some(open), _) => quote = quote.filter(|_| c != open),
            (None, '\'' | '"') => quote = Some(c),
            (None, '.' | '[') => {
                if depth == 0 && !query[..index].ends_with('.') {
                    bounds.push(index);
                }
                depth += usize::from(c == '[');
            }
            (None, ']') => depth = depth.saturating_sub(1),
            (None, _) => {}
        }
    }
    bounds.push(query.len());
    bounds
}
