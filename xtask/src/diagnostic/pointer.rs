//! JSON pointers: the only code that escapes or unescapes their keys.

use std::fmt;

/// A JSON pointer (RFC 6901) into a document.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pointer(String);

impl Pointer {
    /// The whole document.
    pub fn root() -> Self {
        Self::default()
    }

    /// The member `key` of a section of `components`.
    pub fn component(section: &str, key: &str) -> Self {
        Self::root().join("components").join(section).join(key)
    }

    /// What a reference within one document, such as `#/a/b`, points to.
    pub fn from_reference(reference: &str) -> Option<Self> {
        let pointer = reference.strip_prefix('#')?;
        pointer.starts_with('/').then(|| Self(pointer.to_owned()))
    }

    /// The key that one segment of a pointer stands for.
    pub fn unescape(segment: &str) -> String {
        if segment.contains('~') {
            segment.replace("~1", "/").replace("~0", "~")
        } else {
            segment.to_owned()
        }
    }

    /// The member or element `key` of this place.
    #[must_use]
    pub fn join(&self, key: impl fmt::Display) -> Self {
        let key = key.to_string();
        let key = if key.contains(['~', '/']) {
            key.replace('~', "~0").replace('/', "~1")
        } else {
            key
        };
        Self([&self.0, "/", &key].concat())
    }

    /// The pointer as RFC 6901 writes it.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The unescaped keys, outermost first.
    pub fn keys(&self) -> impl Iterator<Item = String> {
        self.0.split('/').skip(1).map(Self::unescape)
    }
}

impl fmt::Display for Pointer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.0)
    }
}
