//! How a list is paged. Paths are dotted, and lead from the top of a reply's body unless noted.

#[derive(Debug)]
pub struct Paging {
    pub style: PagingStyle,
    /// What moves from one request to the next. A style that follows URLs has none.
    pub position: Option<Input>,
    /// A page's length.
    pub size: Option<Input>,
    pub max_size: Option<u64>,
    /// Query parameters that every request of a stream carries.
    pub with: &'static [(&'static str, &'static str)],
    /// Query parameters that a stream cannot be started with.
    pub not_with: &'static [&'static str],
    /// The path to the array, from inside any envelope.
    pub items: &'static str,
    /// Whether an empty page may leave the array out.
    pub items_are_optional: bool,
    /// The path, from an item, to what tells it from the others.
    pub item_id: Option<&'static str>,
    /// The path to a boolean, and its value on the last page.
    pub end_flag: Option<(&'static str, bool)>,
    pub total_items: Option<&'static str>,
    pub total_pages: Option<&'static str>,
    pub page_number: Option<&'static str>,
}

impl Paging {
    /// A reply that is the array itself, and says nothing else.
    pub const fn new(style: PagingStyle) -> Self {
        Self {
            style,
            position: None,
            size: None,
            max_size: None,
            with: &[],
            not_with: &[],
            items: "",
            items_are_optional: false,
            item_id: None,
            end_flag: None,
            total_items: None,
            total_pages: None,
            page_number: None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum PagingStyle {
    Offset,
    /// With the number of the first page, if it is known.
    Pages(Option<u64>),
    /// The path to the next position.
    Cursor(&'static str),
    /// The path, from a page's last item, to the next position.
    LastItem(&'static str),
    /// The path to the next page's URL.
    Url(&'static str),
    /// The path to an array of objects with `rel` and `href`.
    Links(&'static str),
    /// RFC 8288.
    LinkHeader,
}

/// A place in a request.
#[derive(Clone, Copy, Debug)]
pub enum Input {
    Query(&'static str),
    /// The path to a member of the body.
    Body(&'static str),
    /// The same, for a member that holds even a number as a string.
    BodyText(&'static str),
}
