//! One attempt: a request, and its whole reply whatever the status.

use std::time::Duration;

use bytes::Bytes;
use tokio::time::timeout;

use super::departure::Departure;
use super::request::Prepared;
use super::verdict::Judge;
use super::{Response, coding};
use crate::client::Transport;
use crate::{Error, ErrorKind, Outcome};

const REDIRECT_ADVICE: &str = "build your HTTP client with `redirect::Policy::none()`";

/// What the attempts of one call share.
pub struct Exchange<'a> {
    pub transport: &'a Transport,
    pub prepared: &'a Prepared,
    pub judge: &'a Judge,
    pub time_limit: Duration,
    pub is_read: bool,
}

impl Exchange<'_> {
    pub async fn make(&self, mut request: reqwest::Request) -> Result<Response, Error> {
        let http = &self.transport.http;
        let client = http.client_for(request.url())?;
        // The caller's own retry policy may have a read, but never a write.
        let is_watched = !(self.is_read && http.is_callers());
        let departure = is_watched.then(|| Departure::watch(&mut request));

        // Kept outside the transfer, as what arrived before it broke off still proves something.
        let (mut head, mut chunks) = (None, Vec::new());
        let transfer = async {
            let mut reply = self.start(&client, request, departure.as_ref()).await?;
            head = Some((reply.status(), std::mem::take(reply.headers_mut())));
            self.download(reply, &mut chunks).await
        };
        let timed_out = || Error::new(ErrorKind::Timeout, Outcome::Unknown);
        let failure = match timeout(self.time_limit, transfer).await {
            Ok(transferred) => transferred.err(),
            Err(_) => Some(timed_out()),
        };
        let Some((status, mut headers)) = head else {
            let error = failure.unwrap_or_else(timed_out);
            let is_unsent = departure.is_some_and(Departure::never_happened);
            return Err(if is_unsent { unsent(error) } else { error });
        };
        let mut body = match chunks.len() {
            1 => chunks.swap_remove(0),
            _ => chunks.concat().into(),
        };
        let limit = self.transport.max_reply_bytes;
        let failure = failure.or_else(|| coding::decompress(&mut headers, &mut body, limit).err());
        let response = Response::new(status, headers, body);
        match failure {
            None => Ok(response),
            Some(error) => Err(self.judge.incomplete(response, error)),
        }
    }

    async fn start(
        &self,
        client: &reqwest::Client,
        request: reqwest::Request,
        departure: Option<&Departure>,
    ) -> Result<reqwest::Response, Error> {
        match client.execute(request).await {
            Ok(reply) if *reply.url() == self.prepared.url => Ok(reply),
            Ok(_) => Err(redirected()),
            Err(error) => Err(broken(
                error,
                departure.is_some_and(Departure::has_happened),
            )),
        }
    }

    async fn download(
        &self,
        mut reply: reqwest::Response,
        chunks: &mut Vec<Bytes>,
    ) -> Result<(), Error> {
        let limit = self.transport.max_reply_bytes;
        let mut length = 0;
        while let Some(chunk) = reply.chunk().await.map_err(|error| broken(error, true))? {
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

fn broken(cause: reqwest::Error, has_left: bool) -> Error {
    let error = if cause.is_connect() && has_left {
        // The connection that failed is a second one, perhaps after "done, see there".
        let doubt = format!("after a redirect; {REDIRECT_ADVICE}");
        Error::new(ErrorKind::Connect, Outcome::Unknown).explained(doubt)
    } else if cause.is_connect() {
        Error::new(ErrorKind::Connect, Outcome::NotApplied)
    } else if cause.is_redirect() || (cause.is_builder() && has_left) {
        redirected()
    } else if cause.is_builder() {
        Error::new(ErrorKind::InvalidRequest, Outcome::NotApplied)
    } else if cause.is_timeout() {
        Error::new(ErrorKind::Timeout, Outcome::Unknown)
    } else {
        Error::new(ErrorKind::Interrupted, Outcome::Unknown)
    };
    error.caused_by(cause)
}

fn redirected() -> Error {
    Error::new(ErrorKind::Redirected, Outcome::Unknown).explained(REDIRECT_ADVICE)
}

/// The same error, for a request that no connection took up.
fn unsent(mut error: Error) -> Error {
    error.0.outcome = Outcome::NotApplied;
    if error.kind() == ErrorKind::Timeout {
        error.0.kind = ErrorKind::Connect;
        error = error.explained("timed out");
    }
    error
}
