//! Lists that come a page at a time.

use super::Type;

#[derive(Clone, Debug, PartialEq)]
pub struct Paging {
    pub style: PagingStyle,
    /// The query parameter that moves.
    pub position: String,
    /// The query parameter for a page's length.
    pub size: String,
    pub max_size: Option<u64>,
    /// The dotted path to the array, or empty if the reply is the array.
    pub items: String,
    pub item: Type,
    pub total_pages: Option<String>,
    pub page_number: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PagingStyle {
    Offset,
    /// With the number of the first page, if it is known.
    Pages(Option<u64>),
}
