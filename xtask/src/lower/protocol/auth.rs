//! Security schemes and requirements as the constructors of `Credentials`.

use std::collections::{BTreeMap, BTreeSet};

use openapiv3::{APIKeyLocation, OpenAPI, SecurityRequirement, SecurityScheme};
use serde::Deserialize;

use crate::diagnostic::Pointer;
use crate::lower::names::{self, Case, Namespace, Rank, Wish};
use crate::lower::report::Report;
use crate::model::{
    Access, Alternative, Environment, Place, Scheme, TokenFlow, TokenRequest, TokenUrl,
};
use crate::vocabulary::Annotation;
use crate::vocabulary::spelling::did_you_mean;

const CONSTRUCTORS: Namespace<'_> = Namespace {
    case: Case::Snake,
    reserved: &["clone", "fmt", "new"],
    suffix: "_auth",
    pinned_by: Annotation::Credentials,
};

/// They also name environment variables.
const ARGUMENTS: Namespace<'_> = Namespace {
    reserved: &["base_url", "environment"],
    suffix: "_key",
    ..CONSTRUCTORS
};

const SCOPES_NOTE: &str = "Some operations require scopes. The client asks for none unless you name \
                           them with the builder's `token_scope`.";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Named {
    schemes: Vec<String>,
    arguments: Vec<String>,
    description: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct TokenNotes {
    #[serde(default)]
    request: RequestForm,
    fallback_lifetime: Option<u64>,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum RequestForm {
    #[default]
    Basic,
    BasicUnencoded,
    Form,
    Json,
}

/// The keys of the schemes that one requirement needs together.
type Keys = BTreeSet<String>;

struct Known {
    scheme: Scheme,
    arguments: Vec<String>,
    docs: Option<String>,
}

pub struct Security {
    pub alternatives: Vec<Alternative>,
    keys: Vec<Keys>,
}

impl Security {
    /// `requirements` are those of the operations being generated.
    pub fn new<'a>(
        api: &'a OpenAPI,
        requirements: impl Iterator<Item = &'a SecurityRequirement>,
        environments: &[Environment],
        report: &mut Report,
    ) -> Self {
        let known = known_schemes(api, environments, report);
        let mut used = BTreeSet::<Keys>::new();
        let mut scoped = BTreeSet::new();
        for requirement in requirements.chain(api.security.iter().flatten()) {
            scoped.extend(
                requirement
                    .iter()
                    .filter(|(_, scopes)| !scopes.is_empty())
                    .map(|(key, _)| key.clone()),
            );
            for key in requirement.keys().filter(|key| !known.contains_key(*key)) {
                let at = Pointer::root().join("components").join("securitySchemes");
                let hint = did_you_mean(key, known.keys().map(String::as_str));
                report.warn(&at, format!("the security scheme `{key}` is required but not usable; send it as an extra header{hint}"));
            }
            used.insert(
                requirement
                    .keys()
                    .filter(|key| known.contains_key(*key))
                    .cloned()
                    .collect(),
            );
        }
        used.remove(&Keys::new());
        if used.is_empty() {
            used.extend(known.keys().map(|key| Keys::from([key.clone()])));
        }

        let mut found = named_alternatives(api, &known, &mut used, report);
        let named = found.len();
        found.extend(used.into_iter().map(|keys| (made_up(&keys, &known), keys)));
        for (alternative, keys) in &mut found {
            let is_fetched = |key| matches!(known[key].scheme, Scheme::Token(_));
            if keys.intersection(&scoped).any(is_fetched) {
                let docs = alternative
                    .docs
                    .as_deref()
                    .unwrap_or("OAuth2 client credentials.");
                alternative.docs = Some(format!("{docs}\n\n{SCOPES_NOTE}"));
            }
        }
        let rank = |index| {
            if index < named {
                Rank::Chosen
            } else {
                Rank::MadeUp
            }
        };
        let wishes: Vec<_> = found
            .iter()
            .enumerate()
            .map(|(index, (found, _))| Wish::new(&found.name, rank(index)))
            .collect();
        let (mut alternatives, keys): (Vec<_>, _) = found.into_iter().unzip();
        let at = Pointer::root().join("components").join("securitySchemes");
        let names = report.assign(&wishes, &CONSTRUCTORS, |_| &at);
        for (alternative, name) in alternatives.iter_mut().zip(names) {
            let arguments: Vec<_> = alternative
                .arguments
                .iter()
                .map(|name| Wish::new(name, Rank::Declared))
                .collect();
            alternative.arguments = report.assign(&arguments, &ARGUMENTS, |_| &at);
            alternative.name = name;
        }
        Self { alternatives, keys }
    }

    /// What an operation with these requirements is sent with. `None` is a document that says nothing.
    pub fn access(&self, requirements: Option<&[SecurityRequirement]>) -> Access {
        let Some(requirements) = requirements.filter(|_| !self.alternatives.is_empty()) else {
            return Access::Any;
        };
        let is_usable = |key: &&String| self.keys.iter().any(|keys| keys.contains(*key));
        let accepted: Vec<Keys> = requirements
            .iter()
            .map(|r| r.keys().filter(is_usable).cloned().collect())
            .collect();
        let alternatives = self
            .alternatives
            .iter()
            .zip(&self.keys)
            .filter(|(_, keys)| accepted.contains(keys));
        let names: Vec<_> = alternatives
            .map(|(alternative, _)| alternative.name.clone())
            .collect();
        if names.is_empty() || accepted.contains(&Keys::new()) {
            Access::Optional(names)
        } else if names.len() == self.alternatives.len() {
            Access::Any
        } else {
            Access::OneOf(names)
        }
    }

    /// Whether credentials travel in this parameter, which is then not asked for.
    pub fn fills(&self, access: &Access, place: Place, name: &str) -> bool {
        let is_sent = |alternative: &&Alternative| match access {
            Access::Any => true,
            Access::OneOf(names) | Access::Optional(names) => names.contains(&alternative.name),
        };
        let mut schemes = self
            .alternatives
            .iter()
            .filter(is_sent)
            .flat_map(|alternative| &alternative.schemes);
        schemes.any(|scheme| match (scheme, place) {
            (Scheme::Header(header), Place::Header) => header.eq_ignore_ascii_case(name),
            (Scheme::Query(key), Place::Query) | (Scheme::Cookie(key), Place::Cookie) => {
                key == name
            }
            (Scheme::Header(_) | Scheme::Query(_) | Scheme::Cookie(_), _) => false,
            (_, place) => place == Place::Header && name.eq_ignore_ascii_case("authorization"),
        })
    }
}

/// The annotated alternatives, in their own order. Each is taken out of `used`.
fn named_alternatives(
    api: &OpenAPI,
    known: &BTreeMap<String, Known>,
    used: &mut BTreeSet<Keys>,
    report: &mut Report,
) -> Vec<(Alternative, Keys)> {
    let named: Option<indexmap::IndexMap<String, Named>> =
        report.annotation(&api.extensions, Annotation::Credentials, &Pointer::root());
    let mut alternatives = Vec::new();
    for (
        name,
        Named {
            schemes,
            arguments,
            description,
        },
    ) in named.into_iter().flatten()
    {
        let at = Pointer::root().join(Annotation::Credentials).join(&name);
        let keys: Keys = schemes.iter().cloned().collect();
        let needed: usize = schemes
            .iter()
            .filter_map(|key| known.get(key))
            .map(|known| known.arguments.len())
            .sum();
        // Some APIs take their key as the user of a Basic pair, with no password.
        let last = schemes.last().and_then(|key| known.get(key));
        let fewest = needed - usize::from(last.is_some_and(|last| last.scheme == Scheme::Basic));
        if keys.len() != schemes.len() || !used.remove(&keys) {
            report.error(
                &at.join("schemes"),
                "no security requirement is made of exactly these schemes",
            );
        } else if !(fewest..=needed).contains(&arguments.len()) {
            report.error(
                &at.join("arguments"),
                format!("these schemes take {needed} arguments"),
            );
        } else {
            let schemes = schemes
                .iter()
                .map(|key| known[key].scheme.clone())
                .collect();
            alternatives.push((
                Alternative {
                    name,
                    docs: description,
                    arguments,
                    schemes,
                },
                keys,
            ));
        }
    }
    alternatives
}

fn made_up(keys: &Keys, known: &BTreeMap<String, Known>) -> Alternative {
    let parts = || keys.iter().map(|key| &known[key]);
    Alternative {
        name: keys
            .iter()
            .map(|key| names::snake(key))
            .collect::<Vec<_>>()
            .join("_and_"),
        docs: parts()
            .next()
            .filter(|_| keys.len() == 1)
            .and_then(|only| only.docs.clone()),
        arguments: parts().flat_map(|known| known.arguments.clone()).collect(),
        schemes: parts().map(|known| known.scheme.clone()).collect(),
    }
}

fn known_schemes(
    api: &OpenAPI,
    environments: &[Environment],
    report: &mut Report,
) -> BTreeMap<String, Known> {
    let schemes = api
        .components
        .iter()
        .flat_map(|components| &components.security_schemes);
    let schemes = schemes.filter_map(|(key, scheme)| {
        let at = Pointer::component("securitySchemes", key);
        Some((
            key.clone(),
            known_scheme(scheme.as_item()?, environments, &at, report)?,
        ))
    });
    schemes.collect()
}

fn known_scheme(
    scheme: &SecurityScheme,
    environments: &[Environment],
    at: &Pointer,
    report: &mut Report,
) -> Option<Known> {
    let token = || vec!["token".to_owned()];
    let (scheme, arguments, docs) = match scheme {
        SecurityScheme::APIKey {
            location,
            name,
            description,
            extensions,
        } => {
            let bare = name
                .strip_prefix("x-")
                .or(name.strip_prefix("X-"))
                .unwrap_or(name);
            let says_bearer = extensions
                .get("x-bearer-format")
                .and_then(|format| format.as_str())
                == Some("bearer");
            let (scheme, arguments) = match location {
                APIKeyLocation::Header
                    if says_bearer && name.eq_ignore_ascii_case("authorization") =>
                {
                    (Scheme::Bearer, token())
                }
                APIKeyLocation::Header => (Scheme::Header(name.clone()), vec![bare.to_owned()]),
                APIKeyLocation::Query => (Scheme::Query(name.clone()), vec![bare.to_owned()]),
                APIKeyLocation::Cookie => (Scheme::Cookie(name.clone()), vec![bare.to_owned()]),
            };
            (scheme, arguments, description)
        }
        SecurityScheme::HTTP {
            scheme,
            description,
            ..
        } => match scheme.to_ascii_lowercase().as_str() {
            "basic" => (
                Scheme::Basic,
                vec!["username".into(), "password".into()],
                description,
            ),
            "bearer" => (Scheme::Bearer, token(), description),
            _ => {
                report.warn(
                    at,
                    format!("assumed that `Authorization: {scheme}` takes a fixed token"),
                );
                (Scheme::Authorization(scheme.clone()), token(), description)
            }
        },
        SecurityScheme::OAuth2 {
            flows,
            description,
            extensions,
        } => {
            let notes: Option<TokenNotes> = report.annotation(extensions, Annotation::Token, at);
            match &flows.client_credentials {
                Some(flow) => {
                    let flow = token_flow(&flow.token_url, notes.unwrap_or_default(), environments);
                    (
                        Scheme::Token(flow),
                        vec!["client_id".into(), "client_secret".into()],
                        description,
                    )
                }
                None if notes.is_some() => {
                    report.error(
                        &at.join(Annotation::Token),
                        "`x-billing-token` needs a `clientCredentials` flow",
                    );
                    return None;
                }
                None => (Scheme::Bearer, token(), description),
            }
        }
        SecurityScheme::OpenIDConnect { description, .. } => (Scheme::Bearer, token(), description),
    };
    Some(Known {
        scheme,
        arguments,
        docs: docs.clone(),
    })
}

/// A token URL on one of the API's own servers follows the environment or base URL in use, so that
/// sandbox credentials never go to production.
fn token_flow(url: &str, notes: TokenNotes, environments: &[Environment]) -> TokenFlow {
    let origin = |url: &'_ str| {
        url.match_indices('/')
            .nth(2)
            .map_or(url.len(), |(index, _)| index)
    };
    let after = |prefix: &str| {
        url.strip_prefix(prefix)
            .filter(|path| path.starts_with('/'))
            .map(str::to_owned)
    };
    let are_bare_hosts = environments
        .iter()
        .all(|environment| origin(&environment.url) == environment.url.len());
    let under_base = environments
        .iter()
        .find_map(|environment| after(&environment.url));
    let same_host = environments
        .iter()
        .find_map(|environment| after(&environment.url[..origin(&environment.url)]));
    TokenFlow {
        url: match under_base.or(after("").filter(|_| are_bare_hosts)) {
            Some(path) => TokenUrl::UnderBase(path),
            None => TokenUrl::Reference(same_host.unwrap_or_else(|| url.to_owned())),
        },
        request: match notes.request {
            RequestForm::Basic => TokenRequest::Basic,
            RequestForm::BasicUnencoded => TokenRequest::BasicUnencoded,
            RequestForm::Form => TokenRequest::Form,
            RequestForm::Json => TokenRequest::Json,
        },
        fallback_seconds: notes.fallback_lifetime.unwrap_or(300),
    }
}
