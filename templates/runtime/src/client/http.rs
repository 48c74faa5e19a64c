//! The HTTP clients. A connection is driven by the runtime that opened it, and would stall the
//! calls of any other while that one is idle. So each runtime has a pool of its own.

use std::net::IpAddr;
use std::sync::{Mutex, OnceLock, PoisonError};
use std::time::Duration;

use reqwest::Url;
use tokio::sync::oneshot;

use super::Executor;
use crate::Error;

pub enum Http {
    Own {
        connect_timeout: Duration,
        pools: Mutex<Vec<Pool>>,
    },
    Callers {
        client: reqwest::Client,
        /// The process that first used it, whose connections it holds.
        process: OnceLock<u32>,
    },
}

pub struct Pool {
    client: reqwest::Client,
    reach: Reach,
    /// `None` until its first call.
    owner: Option<Owner>,
}

/// Where a pool's connections go.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    /// Through any proxy that the environment names.
    Remote,
    /// Directly, as a proxy would take the URL to mean its own machine.
    Loopback { has_tls: bool },
}

struct Owner {
    executor: Executor,
    /// Closed when the runtime shuts down.
    pulse: oneshot::Sender<()>,
}

impl Http {
    /// Makes the first pool at once, so that a client that cannot work is never built.
    pub fn new(connect_timeout: Duration, base_url: &Url) -> Result<Self, Error> {
        let first = Pool::new(connect_timeout, Reach::of(base_url))?;
        Ok(Self::Own {
            connect_timeout,
            pools: Mutex::new(vec![first]),
        })
    }

    pub fn of_caller(client: reqwest::Client) -> Self {
        Self::Callers {
            client,
            process: OnceLock::new(),
        }
    }

    pub fn is_callers(&self) -> bool {
        matches!(self, Self::Callers { .. })
    }

    /// The client with which the current runtime reaches `url`.
    pub fn client_for(&self, url: &Url) -> Result<reqwest::Client, Error> {
        let executor = Executor::current()?;
        let (connect_timeout, pools) = match self {
            Self::Own {
                connect_timeout,
                pools,
            } => (*connect_timeout, pools),
            Self::Callers { client, process } => {
                let is_at_home = *process.get_or_init(|| executor.process) == executor.process;
                return is_at_home.then(|| client.clone()).ok_or_else(|| {
                    Error::config("your HTTP client was used before a `fork`; make a new one")
                });
            }
        };
        let reach = Reach::of(url);
        let mut pools = pools.lock().unwrap_or_else(PoisonError::into_inner);
        let usable = pools.iter_mut().find(|pool| {
            let owner = pool.owner.as_ref();
            pool.reach == reach && owner.is_none_or(|owner| owner.executor == executor)
        });
        if let Some(pool) = usable {
            return Ok(pool.claim(executor));
        }
        pools.retain(|pool| (pool.owner.as_ref()).is_none_or(|owner| !owner.pulse.is_closed()));
        let mut pool = Pool::new(connect_timeout, reach)?;
        let client = pool.claim(executor);
        pools.push(pool);
        Ok(client)
    }
}

impl Pool {
    fn new(connect_timeout: Duration, reach: Reach) -> Result<Self, Error> {
        let mut builder = reqwest::Client::builder()
            .redirect(reqwest::redirect::Policy::none())
            .connect_timeout(connect_timeout);
        if reach != Reach::Remote {
            builder = builder.no_proxy();
        }
        // Loading the system's certificates takes longer than most tests.
        #[cfg(any(feature = "rustls", feature = "native-tls"))]
        if reach == (Reach::Loopback { has_tls: false }) {
            builder = builder.tls_certs_only([]);
        }
        #[cfg(feature = "native-tls")]
        let builder = builder.tls_backend_native();
        let failed = |error| Error::config("could not make an HTTP client").caused_by(error);
        Ok(Self {
            client: builder.build().map_err(failed)?,
            reach,
            owner: None,
        })
    }

    fn claim(&mut self, executor: Executor) -> reqwest::Client {
        self.owner.get_or_insert_with(|| {
            // The task ends with the pool or with the runtime, whichever goes first.
            let (pulse, listener) = oneshot::channel();
            tokio::spawn(listener);
            Owner { executor, pulse }
        });
        self.client.clone()
    }
}

impl Reach {
    fn of(url: &Url) -> Self {
        let host = url.host_str().unwrap_or_default();
        let is_loopback = match host.trim_matches(['[', ']']).parse::<IpAddr>() {
            Ok(address) => address.to_canonical().is_loopback(),
            Err(_) => host.trim_end_matches('.').rsplit('.').next() == Some("localhost"),
        };
        let has_tls = url.scheme() == "https";
        match is_loopback {
            true => Self::Loopback { has_tls },
            false => Self::Remote,
        }
    }
}
