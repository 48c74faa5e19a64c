//! Clients for a loopback server, and servers that behave as the providers are documented to.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};

use billing_clients::reqwest::Url;
use billing_tests::server::{Answer, Fault, Received, Server};
use serde_json::Value;

/// A client of `module`, whose one credential is `key`.
macro_rules! client {
    ($module:ident, $credentials:ident, $server:expr) => {
        $module::Client::builder()
            .credentials($module::Credentials::$credentials("key"))
            .base_url($server.url())
            .build()
            .unwrap()
    };
}

/// The member `id` of every item of a list.
macro_rules! ids {
    ($call:expr) => {{
        let (mut stream, mut ids) = ($call.stream(), String::new());
        while let Some(item) = stream.try_next().await.unwrap() {
            ids += serde_json::json!(item)["id"].to_string().trim_matches('"');
        }
        ids
    }};
}

pub(crate) use {client, ids};

/// The items 1 to 5, in pages of two.
pub struct Page {
    pub items: Vec<Value>,
    pub last: usize,
    pub has_more: bool,
}

impl Page {
    pub fn after(after: Option<usize>, item: impl Fn(usize) -> Value) -> Self {
        let after = after.unwrap_or(0);
        let last = (after + 2).min(5);
        Self {
            items: (after + 1..=last).map(item).collect(),
            last,
            has_more: last < 5,
        }
    }
}

pub fn query(request: &Received, name: &str) -> Option<usize> {
    let url = Url::parse(&format!("http://localhost{}", request.target)).unwrap();
    let (_, value) = url.query_pairs().find(|(key, _)| key == name)?;
    Some(value.parse().unwrap())
}

/// Three requests, each with these headers.
#[track_caller]
pub fn assert_three_pages(server: &Server, headers: &[(&str, &str)]) {
    assert_eq!(server.received().len(), 3);
    for request in server.received() {
        for (name, value) in headers {
            assert_eq!(request.header(name), Some(*value));
        }
    }
}

/// Applies a write unless it has seen its key, and loses the first reply. Also gives how many it applied.
pub async fn losing_first_reply(
    key: fn(&Received) -> Option<String>,
    reply: Answer,
) -> (Server, impl Fn() -> usize) {
    let applied = Arc::new(Mutex::new(BTreeSet::new()));
    let (writes, mut count) = (Arc::clone(&applied), 0);
    let server = Server::start(move |request| {
        count += 1;
        let key = key(request).unwrap_or_else(|| count.to_string());
        writes.lock().unwrap().insert(key);
        match count {
            1 => reply.clone().fault(Fault::Drop),
            _ => reply.clone(),
        }
    });
    (server.await, move || applied.lock().unwrap().len())
}

pub fn key_header(request: &Received) -> Option<String> {
    request.header("idempotency-key").map(str::to_owned)
}
