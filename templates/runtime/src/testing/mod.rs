//! A mock server for any generated client, driven by the client's own tables.

#[doc(hidden)]
mod auth;
mod check;
#[doc(hidden)]
mod examples;
mod form;
mod keys;
mod macros;
mod multipart;
mod paging;
mod refusal;
mod reply;
mod request;
mod routing;
mod rules;
mod sample;
mod script;
mod server;
#[cfg(feature = "__signatures")]
#[doc(hidden)]
pub mod sign;
mod stub;
#[doc(hidden)]
mod table;

use std::fmt;
use std::marker::PhantomData;
use std::net::TcpListener;
use std::sync::Arc;
use std::time::Duration;

pub use wiremock;
use wiremock::MockServer;

#[doc(hidden)]
pub use self::macros::*;
pub use self::refusal::{Objection, Refusal};
pub use self::request::Request;
use self::server::Responder;
pub use self::stub::{Fault, Stub};
#[doc(hidden)]
pub use self::{
    auth::secrets,
    examples::{event, event_body, events, example},
    table::{Blank, CallOf, Mockable, Query, Route, blank},
};
use crate::ClientBuilder;

/// Short enough to wait for an injected timeout, and long enough for a busy machine.
const TIMEOUT: Duration = Duration::from_secs(2);

/// A server on loopback that stands in for the provider of the client `C`.
///
/// It checks credentials and replays examples. It does not simulate billing: a plan that is created
/// is not there to be fetched. It runs until it, and every client from its builder, is dropped.
pub struct Mock<C> {
    server: Arc<MockServer>,
    responder: Responder,
    client: PhantomData<fn() -> C>,
}

impl<C: Mockable> Mock<C> {
    /// Starts a server on a free port. A provider's `testing::start()` also gives a client.
    pub async fn start() -> Self {
        // Not one from wiremock's pool, where a late request could reach the next test.
        Self::on_server(MockServer::builder().start().await).await
    }

    /// Starts a server on a socket of your choice.
    pub async fn start_on(listener: TcpListener) -> Self {
        Self::on_server(MockServer::builder().listener(listener).start().await).await
    }

    async fn on_server(server: MockServer) -> Self {
        let responder = Responder::new(C::API, C::ROUTES);
        wiremock::Mock::given(wiremock::matchers::any())
            .respond_with(responder.clone())
            .with_priority(u8::MAX)
            .mount(&server)
            .await;
        Self {
            server: Arc::new(server),
            responder,
            client: PhantomData,
        }
    }

    /// One operation, named by its call: `mock.on::<plans::CreateCall>()`.
    pub fn on<E: CallOf<C>>(&self) -> Stub<'_, E> {
        Stub::new(&self.responder)
    }

    /// A client of this server, with the settings of [`builder`](Self::builder).
    pub fn client(&self) -> C {
        self.builder()
            .build()
            .expect("the mock's own settings are complete")
    }

    /// A builder with this server's URL and credentials, a timeout of 2 seconds, a backoff of a few
    /// milliseconds and no proxy. Change any of them.
    pub fn builder(&self) -> ClientBuilder<C> {
        let mut builder = ClientBuilder::new()
            .base_url(self.base_url())
            .http_client(http_client(Arc::clone(&self.server)))
            .timeout(TIMEOUT)
            .retry_backoff(Duration::from_millis(1), Duration::from_millis(10));
        if let Some(path) = auth::foreign_token_path(C::API) {
            builder = builder.token_url(self.base_url() + &path);
        }
        if let Some(credentials) = C::CREDENTIALS {
            for alternative in C::API.credentials {
                builder = builder.additional_credentials(credentials(secrets(alternative)));
            }
        }
        builder
    }

    /// What to give a client as its base URL.
    pub fn base_url(&self) -> String {
        self.server.uri()
    }

    /// The variables with which `Client::from_env` reaches this server, as for `Command::envs`.
    pub fn env_vars(&self) -> Vec<(String, String)> {
        let first = C::API.credentials.first();
        let arguments = first.iter().flat_map(|first| first.arguments);
        arguments
            .map(|&name| (name, auth::accepted(name)))
            .chain([("base_url", self.base_url())])
            .map(|(name, value)| {
                let variable = format!("{}_{name}", C::API.name);
                (variable.to_ascii_uppercase(), value)
            })
            .collect()
    }

    /// The wiremock server, for an endpoint that the spec does not list or a reply that it does not
    /// allow. What you mount on it is tried first, and [`Stub::requests`] does not see it.
    pub fn server(&self) -> &MockServer {
        &self.server
    }
}

fn http_client(server: Arc<MockServer>) -> reqwest::Client {
    // The closure owns the server, so that `let (_, client) = start().await` leaves it running.
    let no_proxy = reqwest::Proxy::custom(move |_| {
        let _running = &server;
        None::<reqwest::Url>
    });
    let builder = reqwest::Client::builder()
        .proxy(no_proxy)
        // A kept connection would tie the client to the runtime of its first call.
        .pool_max_idle_per_host(0)
        .redirect(reqwest::redirect::Policy::none());
    // Loading the system's certificates takes longer than most tests.
    #[cfg(any(feature = "rustls", feature = "native-tls"))]
    let builder = builder.tls_certs_only([]);
    builder.build().expect("a client for plain HTTP")
}

impl<C: Mockable> fmt::Debug for Mock<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Mock")
            .field("provider", &C::API.name)
            .field("base_url", &self.base_url())
            .finish_non_exhaustive()
    }
}
