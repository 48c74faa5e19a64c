//! What a media type says of the bytes that it labels.

/// In order of preference.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum MediaKind {
    Json,
    Form,
    Multipart,
    Text,
    Binary,
}

impl MediaKind {
    pub fn of(media_type: &str) -> Self {
        match essence(media_type).as_str() {
            "application/x-www-form-urlencoded" => Self::Form,
            "multipart/form-data" => Self::Multipart,
            name if name.ends_with("/json") || name.ends_with("+json") => Self::Json,
            name if name.starts_with("text/") || name.ends_with("xml") => Self::Text,
            _ => Self::Binary,
        }
    }

    /// Whether this is a range so wide that only a schema can say what is sent.
    pub fn is_open(media_type: &str) -> bool {
        matches!(essence(media_type).as_str(), "*/*" | "application/*")
    }

    pub fn is_range(media_type: &str) -> bool {
        essence(media_type).contains('*')
    }

    /// Whether `range`, such as `image/*`, is one, and holds the type `media_type`.
    pub fn covers(range: &str, media_type: &str) -> bool {
        let (range, name) = (essence(range), essence(media_type));
        let ends = range.replace("*/*", "*");
        let ends = ends.split_once('*').filter(|_| !name.contains('*'));
        ends.is_some_and(|(start, end)| name.starts_with(start) && name.ends_with(end))
    }

    /// Whether a body is a sequence of items, which need never end.
    pub fn is_stream(media_type: &str) -> bool {
        let endings = [
            "/event-stream",
            "/x-mixed-replace",
            "json-seq",
            "jsonl",
            "jsonlines",
            "ndjson",
            "stream+json",
        ];
        let name = essence(media_type);
        endings.iter().any(|ending| name.ends_with(ending))
    }

    /// Whether a body that has a schema is JSON.
    pub fn is_json_body(media_type: &str) -> bool {
        Self::of(media_type) == Self::Json || Self::is_open(media_type)
    }

    /// Whether a parameter or a form field is JSON. It holds one value, so that a list of media
    /// types or a stream such as `application/x-ndjson` comes to the same.
    pub fn is_json_field(media_type: &str) -> bool {
        media_type.to_ascii_lowercase().contains("json")
    }
}

/// A media type in lower case, without its parameters.
fn essence(media_type: &str) -> String {
    let name = media_type.split(';').next().unwrap_or_default();
    name.trim().to_ascii_lowercase()
}
