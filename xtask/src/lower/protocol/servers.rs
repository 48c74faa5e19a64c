//! Servers as environments.

use std::collections::HashSet;

use openapiv3::Server;
use serde::Deserialize;

use crate::diagnostic::Pointer;
use crate::lower::names::{self, Case, Rank, Wish};
use crate::lower::report::Report;
use crate::model::Environment;
use crate::vocabulary::Annotation;

/// Words in a server's description or URL, and the name that each gives it. Test systems come
/// first, as a description such as "a copy of production for tests" must not read as production.
const KNOWN_NAMES: [(&str, &str); 11] = [
    ("sandbox", "sandbox"),
    ("uat", "uat"),
    ("staging", "staging"),
    ("test", "test"),
    ("tests", "test"),
    ("testing", "test"),
    ("development", "development"),
    ("dev", "development"),
    ("production", "production"),
    ("prod", "production"),
    ("live", "live"),
];

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a name or a list of names")]
enum Spellings {
    One(String),
    Many(Vec<String>),
}

pub fn environments(servers: &[Server], report: &mut Report) -> Vec<Environment> {
    let mut environments = Vec::new();
    let mut wishes = Vec::new();
    let mut taken = HashSet::new();
    for (index, server) in servers.iter().enumerate() {
        let at = Pointer::root().join("servers").join(index);
        let spellings = match report.annotation(&server.extensions, Annotation::Environment, &at) {
            Some(Spellings::One(name)) => vec![name],
            Some(Spellings::Many(names)) => names,
            None => Vec::new(),
        };
        for name in spellings
            .iter()
            .filter(|name| name.trim().is_empty() || !taken.insert(name.to_ascii_lowercase()))
        {
            report.error(
                &at.join(Annotation::Environment),
                format!("`{name}` is empty, or names another server too"),
            );
        }
        let Some(url) = absolute_url(server, &at, report) else {
            continue;
        };
        wishes.push(match spellings.first() {
            Some(name) => Wish::new(name, Rank::Chosen),
            None => Wish::new(guess_name(server), Rank::MadeUp).tiebreak(&url),
        });
        let variables = server.variables.iter().flatten();
        environments.push(Environment {
            name: String::new(),
            spellings,
            docs: server.description.clone(),
            url,
            variables: variables
                .map(|(name, variable)| (name.clone(), variable.default.clone()))
                .collect(),
        });
    }
    for (environment, name) in
        environments
            .iter_mut()
            .zip(names::assign(&wishes, Case::Snake, &[], ""))
    {
        if environment.spellings.is_empty() {
            environment.spellings.push(name);
        }
    }
    let wishes: Vec<_> = environments
        .iter()
        .map(|e| Wish::new(names::variant(&e.spellings[0]), Rank::Declared))
        .collect();
    for (environment, name) in
        environments
            .iter_mut()
            .zip(names::assign(&wishes, Case::Pascal, &[], ""))
    {
        environment.name = name;
    }
    environments
}

/// An operation's own base URL in each environment, or nothing if those are the API's.
pub fn overrides(
    servers: &[Server],
    environments: &[Environment],
    at: &Pointer,
    report: &mut Report,
) -> Vec<String> {
    let own = servers
        .iter()
        .filter_map(|server| Some((server, absolute_url(server, at, report)?)));
    let own: Vec<_> = own.collect();
    // An operation that only one stage offers must not take another stage's calls there. One that
    // names another kind of listed server, such as a host for uploads, does go to it.
    let follows_client = own.iter().all(|(_, url)| {
        let listed = environments.iter().find(|listed| listed.url == *url);
        listed.is_some_and(|listed| own.len() == environments.len() || is_stage(listed))
    });
    if follows_client {
        return Vec::new();
    }
    let own = own
        .into_iter()
        .map(|(server, url)| (guess_name(server), url, server));
    let own: Vec<_> = own.collect();
    if environments.is_empty() {
        report.warn(
            at,
            "the document names no server, so the client's base URL serves this operation too",
        );
    }
    let urls = environments.iter().enumerate().map(|(index, environment)| {
        let namesake = own
            .iter()
            .find(|(name, url, _)| environment.spellings.contains(name) || *url == environment.url);
        let in_order = own.get(index).filter(|_| own.len() == environments.len());
        let (_, url, server) = namesake.or(in_order).unwrap_or_else(|| {
            if environments.len() > 1 {
                report.warn(
                    at,
                    format!(
                        "no server here is for `{}`; assumed {}",
                        environment.spellings[0], own[0].1
                    ),
                );
            }
            &own[0]
        });
        with_defaults(url.clone(), server, environment)
    });
    urls.collect()
}

fn is_stage(environment: &Environment) -> bool {
    KNOWN_NAMES.iter().any(|(_, name)| {
        environment
            .spellings
            .iter()
            .any(|spelling| spelling == name)
    })
}

fn absolute_url(server: &Server, at: &Pointer, report: &mut Report) -> Option<String> {
    let url = server.url.trim().trim_end_matches('/');
    if url.contains("://") || url.starts_with('{') {
        Some(url.to_owned())
    } else if let Some(host) = url
        .strip_prefix("//")
        .or(Some(url).filter(|url| url.contains('.') && !url.starts_with(['/', '.'])))
    {
        report.warn(at, "the server's URL has no scheme; assumed https");
        Some(format!("https://{host}"))
    } else {
        report.warn(
            at,
            "a relative server URL says nothing of the host; the client will need a base URL",
        );
        None
    }
}

/// The variables that the environment has too are left for the client to fill.
fn with_defaults(url: String, server: &Server, environment: &Environment) -> String {
    let is_shared = |name: &str| environment.variables.iter().any(|(known, _)| known == name);
    let variables = server
        .variables
        .iter()
        .flatten()
        .filter(|(name, _)| !is_shared(name));
    variables.fold(url, |url, (name, variable)| {
        url.replace(&format!("{{{name}}}"), &variable.default)
    })
}

fn guess_name(server: &Server) -> String {
    let description = server.description.as_deref().unwrap_or_default();
    let host = server
        .url
        .split("//")
        .last()
        .and_then(|rest| rest.split('/').next())
        .unwrap_or_default();
    let words = names::snake(&format!("{description} {}", server.url));
    let known = KNOWN_NAMES
        .iter()
        .find(|(word, _)| words.split('_').any(|found| found == *word));
    match (known, description.split_whitespace().count()) {
        (Some((_, name)), _) => (*name).to_owned(),
        (None, 1..=3) => names::snake(description),
        (None, _) => names::snake(host),
    }
}
