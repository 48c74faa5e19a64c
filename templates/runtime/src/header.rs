//! Header names and values, checked.

use reqwest::header::{HeaderMap, HeaderName, HeaderValue};

use crate::wire::Fault;

/// Sets a header, replacing any of the same name.
pub fn set_header(headers: &mut HeaderMap, name: &str, value: &str) -> Result<(), Fault> {
    let invalid = |_| Fault::new("is not a valid header name").under(name);
    headers.insert(
        HeaderName::try_from(name).map_err(invalid)?,
        header_value(name, value)?,
    );
    Ok(())
}

/// A value that `Debug` hides, as any header may hold a secret.
pub fn header_value(name: &str, value: &str) -> Result<HeaderValue, Fault> {
    let invalid = |_| Fault::new("is not a valid header value").under(name);
    let mut value = HeaderValue::try_from(value).map_err(invalid)?;
    value.set_sensitive(true);
    Ok(value)
}
