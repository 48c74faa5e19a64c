//! How a list is paged.

#[derive(Debug)]
pub struct Paging {
    pub style: PagingStyle,
    /// The query parameter that moves.
    pub position: &'static str,
    /// The query parameter for a page's length.
    pub size: &'static str,
    pub max_size: Option<u64>,
    /// The dotted path to the array, or empty if the reply is the array.
    pub items: &'static str,
    pub total_pages: Option<&'static str>,
    pub page_number: Option<&'static str>,
}

#[derive(Clone, Copy, Debug)]
pub enum PagingStyle {
    Offset,
    /// With the number of the first page, if it is known.
    Pages(Option<u64>),
}
