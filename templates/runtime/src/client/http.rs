//! The HTTP client, and how far it can be trusted to send a request once.

use std::time::Duration;

use crate::Error;

#[derive(Clone)]
pub struct Http {
    pub client: reqwest::Client,
    /// If so, it may have policies that send a request again.
    pub is_callers: bool,
    pub may_follow_redirects: bool,
}

impl Http {
    pub fn new(connect_timeout: Duration) -> Result<Self, Error> {
        let builder = reqwest::Client::builder()
            .redirect(reqwest::redirect::Policy::none())
            .connect_timeout(connect_timeout);
        #[cfg(feature = "native-tls")]
        let builder = builder.tls_backend_native();
        let failed = |error| Error::config("could not make an HTTP client").caused_by(error);
        Ok(Self {
            client: builder.build().map_err(failed)?,
            is_callers: false,
            may_follow_redirects: false,
        })
    }

    pub fn of_caller(client: reqwest::Client) -> Self {
        Self {
            // Only `Debug` shows the policy. Should its text change, we err towards doubt.
            may_follow_redirects: !format!("{client:?}").contains("Policy(None)"),
            is_callers: true,
            client,
        }
    }
}
