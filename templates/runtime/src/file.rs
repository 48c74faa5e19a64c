//! A file in a multipart request.

use std::fmt;

use bytes::Bytes;
use serde::Deserialize;
use serde_json::{Value, json};

use crate::wire::{self, Fault, Field, Slot, View, Wire};

/// A file to upload, held in memory so that a retry sends the same bytes.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileUpload {
    /// The name the provider is told.
    pub file_name: String,
    /// The media type, such as `image/jpeg`.
    pub content_type: String,
    /// The content.
    pub bytes: Bytes,
    pub(crate) headers: Vec<(String, String)>,
}

impl FileUpload {
    /// A file with this name, media type and content.
    pub fn new(
        file_name: impl Into<String>,
        content_type: impl Into<String>,
        bytes: impl Into<Bytes>,
    ) -> Self {
        Self {
            file_name: file_name.into(),
            content_type: content_type.into(),
            bytes: bytes.into(),
            headers: Vec::new(),
        }
    }

    /// Sends a header on the file's own part of the body, replacing one of the same name.
    #[must_use]
    pub fn header(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        let name = name.into();
        self.headers
            .retain(|(old, _)| !old.eq_ignore_ascii_case(&name));
        self.headers.push((name, value.into()));
        self
    }

    /// The form in which serde stores a file.
    pub(crate) fn to_stored(&self) -> Value {
        let mut stored = json!({
            "file_name": self.file_name,
            "content_type": self.content_type,
            "bytes": *self.bytes,
        });
        if !self.headers.is_empty() {
            stored["headers"] = json!(self.headers);
        }
        stored
    }

    pub(crate) fn from_stored(stored: &Value) -> Result<Self, Fault> {
        let mut file = Self::blank();
        let parts: [(&str, &mut dyn Wire); 3] = [
            ("file_name", &mut file.file_name),
            ("content_type", &mut file.content_type),
            ("bytes", &mut file.bytes),
        ];
        for (key, target) in parts {
            wire::read_value(target, &Field::PLAIN, &stored[key])
                .map_err(|fault| fault.under(key))?;
        }
        if let Some(headers) = stored.get("headers") {
            file.headers = Vec::deserialize(headers)
                .map_err(|_| Fault::new("expected names and values").under("headers"))?;
        }
        Ok(file)
    }
}

/// Leaves out the content, which may be a signed mandate.
impl fmt::Debug for FileUpload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FileUpload")
            .field("file_name", &self.file_name)
            .field("content_type", &self.content_type)
            .field("len", &self.bytes.len())
            .finish()
    }
}

impl Wire for FileUpload {
    fn blank() -> Self {
        Self::new("", "", Bytes::new())
    }

    fn view(&self) -> View<'_> {
        View::File(self)
    }

    fn slot(&mut self) -> Slot<'_> {
        Slot::File(self)
    }
}

wire::serde_impls!(FileUpload);
