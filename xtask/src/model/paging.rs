//! Lists that come a page at a time. Paths are dotted, and lead from the top of a reply's body
//! unless noted.

use super::Type;

#[derive(Clone, Debug, PartialEq)]
pub struct Paging {
    pub style: PagingStyle,
    /// What moves from one request to the next. A style that follows URLs has none.
    pub position: Option<Input>,
    /// A page's length.
    pub size: Option<Input>,
    pub max_size: Option<u64>,
    /// Query parameters that every request of a stream carries.
    pub with: Vec<(String, String)>,
    /// Query parameters that a stream cannot be started with.
    pub not_with: Vec<String>,
    /// The path to the array, from inside any envelope.
    pub items: String,
    /// Whether an empty page may leave the array out.
    pub items_are_optional: bool,
    pub item: Type,
    /// The path, from an item, to what tells it from the others.
    pub item_id: Option<String>,
    /// The path to a boolean, and its value on the last page.
    pub end_flag: Option<(String, bool)>,
    pub total_items: Option<String>,
    pub total_pages: Option<String>,
    pub page_number: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PagingStyle {
    Offset,
    /// With the number of the first page, if it is known.
    Pages(Option<u64>),
    /// The path to the next position.
    Cursor(String),
    /// The path, from a page's last item, to the next position.
    LastItem(String),
    /// The path to the next page's URL.
    Url(String),
    /// The path to an array of objects with `rel` and `href`.
    Links(String),
    /// RFC 8288.
    LinkHeader,
}

/// A place in a request.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    Query(String),
    /// The path to a member of the body.
    Body(String),
    /// The same, for a member that holds even a number as a string.
    BodyText(String),
}
