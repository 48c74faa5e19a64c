//! `x-billing-paging` as it is written, and which keys each style takes.

use indexmap::IndexMap;
use serde::Deserialize;
use serde_json::Value;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Notes {
    pub style: Style,
    #[serde(default, rename = "in")]
    pub carrier: Carrier,
    pub position: Option<String>,
    pub size: Option<String>,
    #[serde(default)]
    pub with: IndexMap<String, Value>,
    #[serde(default)]
    pub not_with: Vec<String>,
    pub items: Option<String>,
    pub item_id: Option<String>,
    pub next: Option<String>,
    pub has_more: Option<String>,
    pub is_last: Option<String>,
    pub first_page: Option<u64>,
    pub total_items: Option<String>,
    pub total_pages: Option<String>,
    pub page_number: Option<String>,
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub enum Style {
    Page,
    Offset,
    Cursor,
    LastItem,
    Url,
    Link,
}

/// Where the position and the size are sent.
#[derive(Clone, Copy, Default, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Carrier {
    #[default]
    Query,
    Body,
}

impl Style {
    pub fn is_numbered(self) -> bool {
        matches!(self, Self::Page | Self::Offset)
    }

    /// Its name, the keys that it needs, and those of other styles that it may have.
    fn grammar(
        self,
    ) -> (
        &'static str,
        &'static [&'static str],
        &'static [&'static str],
    ) {
        const COUNTS: &[&str] = &["first-page", "total-items", "total-pages", "page-number"];
        match self {
            Self::Page => ("page", &["position"], COUNTS),
            Self::Offset => ("offset", &["position"], &["total-items"]),
            Self::Cursor => ("cursor", &["position", "next"], &[]),
            Self::LastItem => ("last-item", &["position", "next"], &[]),
            Self::Url => ("url", &["next"], &[]),
            Self::Link => ("link", &[], &["next"]),
        }
    }
}

impl Notes {
    pub fn check_keys(&self) -> Result<(), String> {
        let (style, needed, allowed) = self.style.grammar();
        for (key, is_given) in [
            ("position", self.position.is_some()),
            ("next", self.next.is_some()),
            ("first-page", self.first_page.is_some()),
            ("total-items", self.total_items.is_some()),
            ("total-pages", self.total_pages.is_some()),
            ("page-number", self.page_number.is_some()),
        ] {
            match (is_given, needed.contains(&key)) {
                (false, true) => return Err(format!("`style: {style}` needs `{key}`")),
                (true, false) if !allowed.contains(&key) => {
                    return Err(format!("`style: {style}` takes no `{key}`"));
                }
                _ => {}
            }
        }
        if self.has_more.is_some() && self.is_last.is_some() {
            return Err("give `has-more` or `is-last`, not both".to_owned());
        }
        Ok(())
    }

    /// Whether a reply says when the list ends.
    pub fn states_end(&self) -> bool {
        let signs = [
            &self.has_more,
            &self.is_last,
            &self.total_items,
            &self.total_pages,
        ];
        signs.iter().any(|sign| sign.is_some())
    }
}
