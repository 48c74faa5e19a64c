//! Answering a request: route it, record it, check it, then play what the test set.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use reqwest::Url;
use serde_json::{Value, json};
use wiremock::{Respond, ResponseTemplate};

use super::keys::{self, FirstUse};
use super::reply::{Author, Content, Reply};
use super::request::{Pairs, Received};
use super::rules::Rules;
use super::script::{Answer, Script};
use super::{Objection, Refusal, Route, auth, check, paging, routing};
use crate::api::{Access, Api, Operation, Server};

#[derive(Clone)]
pub struct Responder(Arc<Shared>);

struct Shared {
    api: &'static Api,
    routes: &'static [Route],
    rules: Mutex<Rules>,
    /// By the operation's name.
    scripts: Mutex<HashMap<&'static str, Script>>,
}

impl Responder {
    pub fn new(api: &'static Api, routes: &'static [Route]) -> Self {
        Self(Arc::new(Shared {
            api,
            routes,
            rules: Mutex::default(),
            scripts: Mutex::default(),
        }))
    }

    pub fn rules(&self) -> MutexGuard<'_, Rules> {
        self.0.rules.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn author(&self, operation: &Operation) -> Author {
        let mut routes = self.0.routes.iter();
        let route = routes.find(|route| route.operation.name == operation.name);
        Author {
            api: self.0.api,
            route: route.expect("the table lists every call of its client"),
        }
    }

    pub fn script<T>(&self, operation: &Operation, with: impl FnOnce(&mut Script) -> T) -> T {
        let mut scripts = (self.0.scripts.lock()).unwrap_or_else(PoisonError::into_inner);
        with(scripts.entry(operation.name).or_default())
    }

    fn answer(&self, mut request: Received) -> Reply {
        let (api, rules) = (self.0.api, self.rules().clone());
        let Some((route, parameters)) = self.route(&request) else {
            return self.unlisted(&rules, &request);
        };
        request.path_parameters = parameters;
        let (operation, request) = (route.operation, Arc::new(request));
        self.script(operation, |script| {
            script.received.push(Arc::clone(&request));
        });
        if !self.admits(&rules, &operation.access, &request) {
            return self.failure(&rules.insist(Objection::Unauthorized));
        }
        let author = Author { api, route };
        if let Some(refusal) = refusal_of(&rules, route, &request) {
            return refusal.reply(author);
        }
        let reply = self.play_once_a_key(&rules, author, request);
        let fault = self.script(operation, |script| script.late_faults.play());
        fault.unwrap_or(reply)
    }

    /// A path may start with that of a server's URL, such as `/v1`, which some SDKs add to any base URL.
    fn route(&self, request: &Received) -> Option<(&'static Route, Pairs)> {
        let under = |server: &Server| {
            let base = Url::parse(server.url).ok()?;
            let path = request.http.url.path();
            let mut inner = Received::new(&request.http);
            inner
                .http
                .url
                .set_path(path.strip_prefix(base.path().trim_end_matches('/'))?);
            routing::find(self.0.routes, &inner)
        };
        routing::find(self.0.routes, request).or_else(|| self.0.api.servers.iter().find_map(under))
    }

    /// wiremock answers one request at a time, so no repeat can slip in before the key is kept.
    fn play_once_a_key(&self, rules: &Rules, author: Author, request: Arc<Received>) -> Reply {
        let operation = author.route.operation;
        let is_down = self.script(operation, |script| {
            matches!(script.answers.peek(), Some(Answer::Fault(_)))
        });
        let key = (rules.replays_keys && !is_down).then(|| keys::of(author.route, &request));
        let Some((key, gist)) = key.flatten() else {
            return self.play(rules, author, request);
        };
        match self.script(operation, |script| script.keys.get(&key).cloned()) {
            Some(first) if first.gist == gist => first.reply,
            Some(_) => rules.insist(Objection::KeyReused).reply(author),
            None => {
                let reply = self.play(rules, author, request);
                if keys::is_success(author, &reply) {
                    let first = FirstUse {
                        gist,
                        reply: reply.clone(),
                    };
                    self.script(operation, |script| script.keys.insert(key, first));
                }
                reply
            }
        }
    }

    fn play(&self, rules: &Rules, author: Author, request: Arc<Received>) -> Reply {
        let Author { api, route } = author;
        let mut reply = match self.script(route.operation, |script| script.answers.play()) {
            Some(Answer::Exact(reply) | Answer::Fault(reply)) => return reply,
            Some(Answer::Computed(compute)) => return compute(request),
            Some(Answer::Whole(reply)) => reply,
            None if !rules.uses_examples && !auth::asks_for_token(api, &request) => {
                return rules
                    .insist(Objection::Unanswered(route.operation.name))
                    .reply(author);
            }
            None => match author.default_reply() {
                Ok(reply) if auth::asks_for_token(api, &request) => token(reply),
                Ok(reply) => reply,
                Err(fault) => {
                    let message = format!("the mock has no example: {fault}");
                    return author.failure(501, "NOT_IMPLEMENTED", &message);
                }
            },
        };
        if let Some(paging) = route.paging {
            paging::cut(&mut reply, paging, author.envelope(), &request);
        }
        reply
    }

    fn admits(&self, rules: &Rules, access: &Access, request: &Received) -> bool {
        let api = self.0.api;
        if !rules.checks_auth {
            true
        } else if auth::asks_for_token(api, request) {
            auth::earns_token(api, request)
        } else {
            auth::admits(api, access, request)
        }
    }

    /// Most specs name their token URL without listing it as an operation.
    fn unlisted(&self, rules: &Rules, request: &Received) -> Reply {
        if !auth::asks_for_token(self.0.api, request) {
            let (method, path) = (&request.http.method, request.http.url.path());
            self.failure(&rules.insist(Objection::UnknownRoute(format!("{method} {path}"))))
        } else if self.admits(rules, &Access::Any, request) {
            token(Reply::new(200, Content::Empty))
        } else {
            self.failure(&rules.insist(Objection::Unauthorized))
        }
    }

    fn failure(&self, refusal: &Refusal) -> Reply {
        let api = self.0.api;
        refusal.reply_in(api, api.envelope.as_ref())
    }
}

fn refusal_of(rules: &Rules, route: &Route, request: &Received) -> Option<Refusal> {
    match rules
        .checks_requests
        .then(|| check::request(route, request))?
    {
        Ok(()) => None,
        Err(waivable @ Objection::Undeclared(_)) => (rules.refuse)(waivable),
        Err(objection) => Some(rules.insist(objection)),
    }
}

impl Respond for Responder {
    fn respond(&self, request: &wiremock::Request) -> ResponseTemplate {
        self.answer(Received::new(request)).into()
    }
}

/// Puts a token that the mock accepts into a reply, keeping what else the spec says that it holds.
fn token(reply: Reply) -> Reply {
    let mut body = match reply.content {
        Content::Json(body @ Value::Object(_)) => body,
        _ => json!({ "token_type": "Bearer" }),
    };
    body["access_token"] = auth::ACCESS_TOKEN.into();
    body["expires_in"] = 3600.into();
    Reply::new(reply.status, Content::Json(body))
}
