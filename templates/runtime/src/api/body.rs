//! How a request's body is written.

use crate::wire::Style;

#[derive(Debug)]
pub enum Body {
    None,
    /// With its media type.
    Json(&'static str),
    Form(&'static [FieldEncoding]),
    Multipart(&'static [FieldEncoding]),
    /// Text or bytes, with their media type. A range leaves the type to the caller.
    Verbatim(&'static str),
}

impl Body {
    pub fn media_type(&self) -> &'static str {
        match self {
            Self::None => "application/json",
            Self::Json(media_type) | Self::Verbatim(media_type) => media_type,
            Self::Form(_) => "application/x-www-form-urlencoded",
            Self::Multipart(_) => "multipart/form-data",
        }
    }
}

/// How one field of a form, or one part of a multipart body, is written.
#[derive(Clone, Copy, Debug)]
pub struct FieldEncoding {
    pub name: &'static str,
    pub style: Option<Style>,
    pub allow_reserved: bool,
    pub media_type: Option<&'static str>,
    pub headers: &'static [(&'static str, &'static str)],
}

impl FieldEncoding {
    pub const fn of(name: &'static str) -> Self {
        Self {
            name,
            style: None,
            allow_reserved: false,
            media_type: None,
            headers: &[],
        }
    }

    pub const fn style(mut self, style: Style) -> Self {
        self.style = Some(style);
        self
    }

    pub const fn allow_reserved(mut self) -> Self {
        self.allow_reserved = true;
        self
    }

    pub const fn media_type(mut self, media_type: &'static str) -> Self {
        self.media_type = Some(media_type);
        self
    }

    pub const fn headers(mut self, headers: &'static [(&'static str, &'static str)]) -> Self {
        self.headers = headers;
        self
    }

    /// That of the field `name`, which is the usual one if the table has none.
    pub fn find(table: &[Self], name: &str) -> Self {
        let listed = table.iter().find(|encoding| encoding.name == name);
        listed.copied().unwrap_or(Self::of(""))
    }
}
