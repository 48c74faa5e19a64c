//! Answering a request: route it, record it, check its credentials, then play what the test set.

use std::collections::{HashMap, VecDeque};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use serde_json::{Value, json};
use wiremock::{Respond, ResponseTemplate};

use super::reply::{self, Author, Content, Reply};
use super::request::Received;
use super::{Route, auth, paging, routing};
use crate::api::{Access, Api, Operation};

#[derive(Clone)]
pub struct Responder(Arc<Shared>);

struct Shared {
    api: &'static Api,
    routes: &'static [Route],
    checks_auth: AtomicBool,
    /// By the operation's name.
    scripts: Mutex<HashMap<&'static str, Script>>,
}

/// What a test has set for one operation, and what the operation has received.
#[derive(Default)]
pub struct Script {
    /// Each with the number of times that it is still to be played, which is never 0.
    pub queue: VecDeque<(Answer, usize)>,
    pub standing: Option<Answer>,
    pub received: Vec<Arc<Received>>,
}

#[derive(Clone)]
pub enum Answer {
    /// Sent as it is.
    Exact(Reply),
    /// A success, which for a paged operation holds the whole list.
    Whole(Reply),
    Computed(Arc<dyn Fn(Arc<Received>) -> Reply + Send + Sync>),
}

impl Script {
    fn next(&mut self) -> Option<Answer> {
        match self.queue.front_mut() {
            Some((answer, left @ 2..)) => {
                *left -= 1;
                Some(answer.clone())
            }
            Some(_) => self.queue.pop_front().map(|(answer, _)| answer),
            None => self.standing.clone(),
        }
    }
}

impl Responder {
    pub fn new(api: &'static Api, routes: &'static [Route]) -> Self {
        Self(Arc::new(Shared {
            api,
            routes,
            checks_auth: true.into(),
            scripts: Mutex::default(),
        }))
    }

    pub fn check_auth(&self, check: bool) {
        self.0.checks_auth.store(check, Ordering::Relaxed);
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
        let api = self.0.api;
        let Some((route, parameters)) = routing::find(self.0.routes, &request) else {
            return self.unlisted(&request);
        };
        request.path_parameters = parameters;
        let (operation, request) = (route.operation, Arc::new(request));
        self.script(operation, |script| {
            script.received.push(Arc::clone(&request));
        });
        if !self.admits(&operation.access, &request) {
            return self.unauthorized();
        }

        let author = Author { api, route };
        let mut reply = match self.script(operation, Script::next) {
            Some(Answer::Exact(reply)) => return reply,
            Some(Answer::Computed(compute)) => return compute(request),
            Some(Answer::Whole(reply)) => reply,
            None => match author.default_reply() {
                Ok(reply) if auth::asks_for_token(api, &request) => token(reply),
                Ok(reply) => reply,
                Err(fault) => {
                    let message = format!("the mock has no example: {fault}");
                    return author.failure(501, "NOT_IMPLEMENTED", &message);
                }
            },
        };
        if let (Some(paging), Content::Json(body)) = (route.paging, &mut reply.content) {
            let data = match author.envelope() {
                Some(envelope) => &mut body[envelope.data],
                None => body,
            };
            paging::cut(data, paging, &request);
        }
        reply
    }

    fn admits(&self, access: &Access, request: &Received) -> bool {
        let api = self.0.api;
        if !self.0.checks_auth.load(Ordering::Relaxed) {
            true
        } else if auth::asks_for_token(api, request) {
            auth::earns_token(api, request)
        } else {
            auth::admits(api, access, request)
        }
    }

    /// Most specs name their token URL without listing it as an operation.
    fn unlisted(&self, request: &Received) -> Reply {
        if !auth::asks_for_token(self.0.api, request) {
            let (method, path) = (&request.http.method, request.http.url.path());
            let message = format!("the spec lists no `{method} {path}`");
            self.failure(404, "NOT_FOUND", &message)
        } else if self.admits(&Access::Any, request) {
            token(Reply::new(200, Content::Empty))
        } else {
            self.unauthorized()
        }
    }

    fn unauthorized(&self) -> Reply {
        let message = "the mock accepts only its own credentials: see `testing::credentials`";
        self.failure(401, "UNAUTHORIZED", message)
    }

    fn failure(&self, status: u16, code: &str, message: &str) -> Reply {
        let api = self.0.api;
        reply::failure(api, api.envelope.as_ref(), status, code, message)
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
