//! One attempt: a request, and its whole reply whatever the status.

use std::time::Duration;

use bytes::Bytes;
use tokio::time::timeout;

use super::Response;
use super::request::Prepared;
use super::verdict::Judge;
use crate::client::{Http, Transport};
use crate::{Error, ErrorKind, Outcome};

const REDIRECT_ADVICE: &str = "build your HTTP client with `redirect::Policy::none()`";

/// What the attempts of one call share.
pub struct Exchange<'a> {
    pub transport: &'a Transport,
    pub prepared: &'a Prepared,
    pub judge: &'a Judge,
    pub time_limit: Duration,
}

impl Exchange<'_> {
    pub async fn make(&self, request: reqwest::Request) -> Result<Response, Error> {
        // Kept outside the transfer, as what arrived before it broke off still proves something.
        let (mut head, mut chunks) = (None, Vec::new());
        let transfer = async {
            let mut reply = self.start(request).await?;
            head = Some((reply.status(), std::mem::take(reply.headers_mut())));
            self.download(reply, &mut chunks).await
        };
        let timed_out = || Error::new(ErrorKind::Timeout, Outcome::Unknown);
        let failure = match timeout(self.time_limit, transfer).await {
            Ok(transferred) => transferred.err(),
            Err(_) => Some(timed_out()),
        };
        let Some((status, headers)) = head else {
            return Err(failure.unwrap_or_else(timed_out));
        };
        let body = match chunks.len() {
            1 => chunks.swap_remove(0),
            _ => chunks.concat().into(),
        };
        let response = Response::new(status, headers, body);
        match failure {
            None => Ok(response),
            Some(error) => Err(self.judge.incomplete(response, error)),
        }
    }

    async fn start(&self, mut request: reqwest::Request) -> Result<reqwest::Response, Error> {
        let http = &self.transport.http;
        if http.is_callers && !request.method().is_safe() {
            // reqwest cannot copy a wrapped body, so no policy of the caller's can send it again.
            let body = request.body_mut().take().unwrap_or_default();
            *request.body_mut() = Some(reqwest::Body::wrap(body));
        }
        match http.client.execute(request).await {
            Ok(reply) if *reply.url() == self.prepared.url => Ok(reply),
            Ok(_) => {
                Err(Error::new(ErrorKind::Redirected, Outcome::Unknown).explained(REDIRECT_ADVICE))
            }
            Err(error) => Err(broken(error, http)),
        }
    }

    async fn download(
        &self,
        mut reply: reqwest::Response,
        chunks: &mut Vec<Bytes>,
    ) -> Result<(), Error> {
        let (http, limit) = (&self.transport.http, self.transport.max_reply_bytes);
        let mut length = 0;
        while let Some(chunk) = reply.chunk().await.map_err(|error| broken(error, http))? {
            length += chunk.len();
            if length > limit {
                let error = Error::new(ErrorKind::ReplyTooLarge, Outcome::Unknown);
                return Err(error.explained(format!("the limit is {limit} bytes")));
            }
            chunks.push(chunk);
        }
        Ok(())
    }
}

fn broken(cause: reqwest::Error, http: &Http) -> Error {
    let error = if cause.is_connect() && http.may_follow_redirects {
        // reqwest does not say which connection failed: it may be the one after "done, see there".
        let doubt = format!("perhaps after a redirect; {REDIRECT_ADVICE}");
        Error::new(ErrorKind::Connect, Outcome::Unknown).explained(doubt)
    } else if cause.is_connect() {
        Error::new(ErrorKind::Connect, Outcome::NotApplied)
    } else if cause.is_redirect() || (cause.is_builder() && http.may_follow_redirects) {
        Error::new(ErrorKind::Redirected, Outcome::Unknown).explained(REDIRECT_ADVICE)
    } else if cause.is_builder() {
        Error::new(ErrorKind::InvalidRequest, Outcome::NotApplied)
    } else if cause.is_timeout() {
        Error::new(ErrorKind::Timeout, Outcome::Unknown)
    } else {
        Error::new(ErrorKind::Interrupted, Outcome::Unknown)
    };
    error.caused_by(cause)
}
