//! Where calls are sent.

use std::collections::BTreeMap;

use reqwest::Url;

use super::Operation;
use crate::wire::Fault;

#[derive(Debug)]
pub struct Server {
    /// What the environment variable may call it.
    pub names: &'static [&'static str],
    pub url: &'static str,
    /// Each `{variable}` of the URL or of an operation's own, with its default.
    pub variables: &'static [(&'static str, &'static str)],
}

impl Server {
    /// An operation's own server: absolute, or a path on the host of the base URL.
    pub const fn own(
        url: &'static str,
        variables: &'static [(&'static str, &'static str)],
    ) -> Self {
        Self {
            names: &[],
            url,
            variables,
        }
    }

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

impl Operation {
    /// The server that serves it under any base URL, being only a path.
    pub fn relative_server(&self) -> Option<&Server> {
        self.servers.iter().find(|own| own.url.starts_with('/'))
    }

    /// What its route is appended to. There is no `environment` if the user gave the base URL.
    pub fn base_url(
        &self,
        base: &Url,
        environment: Option<(usize, &Server)>,
        set: &BTreeMap<String, String>,
    ) -> Result<Url, Fault> {
        let own = environment.map_or(self.relative_server(), |(index, _)| self.servers.get(index));
        let Some(own) = own else {
            return Ok(base.clone());
        };
        let url = own.fill(own.url, set);
        let url = environment.map_or(url.clone(), |(_, server)| server.fill(&url, set));
        if url.contains(['{', '}']) {
            return Err(Fault::new(
                "the operation's server still has a `{variable}` in it",
            ));
        }
        if own.url.starts_with('/') {
            let mut on_host = base.clone();
            on_host.set_path(&url);
            return Ok(on_host);
        }
        Url::parse(&url).map_err(|error| Fault::new(format!("bad URL: {error}")))
    }
}
