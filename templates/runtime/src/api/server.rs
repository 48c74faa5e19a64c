//! Where calls are sent.

use std::collections::BTreeMap;

#[derive(Debug)]
pub struct Server {
    /// What the environment variable may call it.
    pub names: &'static [&'static str],
    pub url: &'static str,
    /// Each `{variable}` of the URL, with its default.
    pub variables: &'static [(&'static str, &'static str)],
}

impl Server {
    /// `url` with each of this server's variables as the user set it, or else at its default.
    pub fn fill(&self, url: &str, set: &BTreeMap<String, String>) -> String {
        self.variables
            .iter()
            .fold(url.to_owned(), |url, &(name, default)| {
                url.replace(
                    &format!("{{{name}}}"),
                    set.get(name).map_or(default, String::as_str),
                )
            })
    }
}
