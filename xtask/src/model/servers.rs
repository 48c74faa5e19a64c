//! Where calls go.

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Environment {
    /// The variant of `Environment`.
    pub name: String,
    /// What the environment variable may call it.
    pub spellings: Vec<String>,
    pub docs: Option<String>,
    /// With no trailing slash.
    pub url: String,
    /// Each `{variable}` of the URL, with its default.
    pub variables: Vec<(String, String)>,
}

/// An operation's own server, in one environment.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OwnServer {
    /// Absolute, or a path on the host of the client's base URL.
    pub url: String,
    /// Each `{variable}` that it declares, with its default.
    pub variables: Vec<(String, String)>,
}

/// Its URL when none of its variables is set.
impl std::fmt::Display for OwnServer {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let url = (self.variables.iter()).fold(self.url.clone(), |url, (name, default)| {
            url.replace(&format!("{{{name}}}"), default)
        });
        f.write_str(&url)
    }
}
