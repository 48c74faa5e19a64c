//! Servers as environments.

use std::collections::HashSet;

use openapiv3::Server;
use serde::Deserialize;

use crate::diagnostic::Pointer;
use crate::lower::names::{self, Case, Namespace, Rank, Wish};
use crate::lower::report::Report;
use crate::model::{Environment, OwnServer};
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

const ENVIRONMENTS: Namespace<'_> = Namespace {
    case: Case::Snake,
    reserved: &[],
    suffix: "",
    pinned_by: Annotation::Environment,
};

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a name or a list of names")]
enum Spellings {
    One(String),
    Many(Vec<String>),
}

pub fn environments(servers: &[Server], report: &mut Report) -> Vec<Environment> {
    let mut environments = Vec::new();
    let (mut wishes, mut places) = (Vec::new(), Vec::new());
    let mut taken = HashSet::new();
    for (index, server) in servers.iter().enumerate() {
        let at = Pointer::root().join("servers").join(index);
        let spellings = spellings(server, &at, report);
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
            let message = "a relative server URL says nothing of the host, so the client will \
                           need a base URL: write it in full";
            report.warn(&at, message);
            continue;
        };
        wishes.push(match spellings.first() {
            Some(name) => Wish::new(name, Rank::Chosen),
            None => Wish::new(guess_name(server), Rank::MadeUp).tiebreak(&url),
        });
        places.push(at);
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
    let spelt = report.assign(&wishes, &ENVIRONMENTS, |index| &places[index]);
    for (environment, name) in environments.iter_mut().zip(spelt) {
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

/// One of the servers that an operation lists.
struct Candidate<'a> {
    names: Vec<String>,
    url: String,
    source: &'a Server,
}

/// An operation's own server in each environment, or nothing if those are the API's. `at` is the
/// object that lists `servers`.
pub fn overrides(
    servers: &[Server],
    api_servers: &[Server],
    environments: &[Environment],
    at: &Pointer,
    report: &mut Report,
) -> Vec<OwnServer> {
    // A document that lists no server has the server `/`.
    let repeats_api = |server: &Server| match api_servers {
        [] => server.url.trim() == "/",
        all => environments.is_empty() && all.iter().any(|listed| listed.url == server.url),
    };
    if servers.iter().all(repeats_api) {
        return Vec::new();
    }
    let at = at.join("servers");
    let own = servers.iter().enumerate();
    let own: Vec<_> = own
        .map(|(index, server)| candidate(server, &at.join(index), report))
        .collect();
    // An operation that only one stage offers must not take another stage's calls there. One that
    // names another kind of listed server, such as a host for uploads, does go to it.
    let follows_client = own.iter().all(|own| {
        let listed = environments.iter().find(|listed| listed.url == own.url);
        listed.is_some_and(|listed| servers.len() == environments.len() || is_stage(listed))
    });
    if follows_client {
        return Vec::new();
    }
    if environments.is_empty() {
        let relative = own.iter().find(|own| own.url.starts_with('/'));
        if relative.is_none() {
            let message = "the document names no server, so the client's base URL serves this \
                           operation too: add `servers` at the top level";
            report.warn(&at, message);
        }
        return Vec::from_iter(relative.map(|own| own.in_environment(None)));
    }
    let chosen = environments.iter().enumerate().map(|(index, environment)| {
        let namesake = own.iter().find(|own| own.is_named_for(environment));
        let in_order = own.get(index).filter(|_| own.len() == environments.len());
        // Another environment's server comes last, or a sandbox's calls could go to production.
        let is_free = |own: &&Candidate<'_>| !environments.iter().any(|it| own.is_named_for(it));
        let free = in_order.into_iter().chain(&own).find(is_free);
        let assumed = free.or(in_order).unwrap_or(&own[0]);
        let serves_all = own.len() == 1 && (environments.len() == 1 || own[0].url.starts_with('/'));
        if namesake.is_none() && !serves_all {
            let message = format!(
                "no server here is named for `{name}`; assumed {}: mark one with `{}: {name}`",
                assumed.url,
                Annotation::Environment,
                name = environment.spellings[0],
            );
            report.warn(&at, message);
        }
        let chosen = namesake.unwrap_or(assumed);
        chosen.in_environment(Some(environment).filter(|_| environments.len() > 1))
    });
    chosen.collect()
}

fn candidate<'a>(server: &'a Server, at: &Pointer, report: &mut Report) -> Candidate<'a> {
    let url = absolute_url(server, at, report).unwrap_or_else(|| {
        let path = format!(
            "/{}",
            server.url.trim().trim_start_matches('.').trim_matches('/')
        );
        let message = format!(
            "the server's URL is relative; assumed `{path}` on the host of the client's base URL: \
             write it in full"
        );
        report.warn(at, message);
        path
    });
    let mut names = spellings(server, at, report);
    if names.is_empty() {
        names.push(guess_name(server));
    }
    Candidate {
        names,
        url,
        source: server,
    }
}

impl Candidate<'_> {
    fn is_named_for(&self, environment: &Environment) -> bool {
        self.url == environment.url
            || self
                .names
                .iter()
                .any(|it| environment.spellings.contains(it))
    }

    /// Where there are several environments, a variable that one has too takes that one's default,
    /// or else a sandbox's calls could go to production.
    fn in_environment(&self, one_of_several: Option<&Environment>) -> OwnServer {
        let shared = one_of_several.map_or(&[][..], |environment| &environment.variables);
        let variables = self.source.variables.iter().flatten();
        let variables = variables.map(|(name, variable)| {
            let shared = shared.iter().find(|(known, _)| known == name);
            (shared.cloned()).unwrap_or_else(|| (name.clone(), variable.default.clone()))
        });
        OwnServer {
            url: self.url.clone(),
            variables: variables.collect(),
        }
    }
}

fn spellings(server: &Server, at: &Pointer, report: &mut Report) -> Vec<String> {
    match report.annotation(&server.extensions, Annotation::Environment, at) {
        Some(Spellings::One(name)) => vec![name],
        Some(Spellings::Many(names)) => names,
        None => Vec::new(),
    }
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
        report.warn(
            at,
            "the server's URL has no scheme; assumed https: write it in full",
        );
        Some(format!("https://{host}"))
    } else {
        None
    }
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
