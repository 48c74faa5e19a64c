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
