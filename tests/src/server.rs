//! An HTTP/1.1 server on loopback that shows the exact bytes it got, and can misbehave.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use serde_json::Value;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio::task::{JoinHandle, JoinSet};

/// A request as it arrived.
#[derive(Clone, Debug)]
pub struct Received {
    pub method: String,
    /// The path and query, not decoded.
    pub target: String,
    /// With names in lower case.
    pub headers: Vec<(String, String)>,
    pub body: Vec<u8>,
}

impl Received {
    pub fn path(&self) -> &str {
        self.target.split('?').next().unwrap_or_default()
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        let found = self
            .headers
            .iter()
            .find(|(key, _)| key.eq_ignore_ascii_case(name));
        found.map(|(_, value)| value.as_str())
    }

    pub fn text(&self) -> &str {
        str::from_utf8(&self.body).expect("a text body")
    }

    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.body).expect("a JSON body")
    }
}

/// What to do with a request.
#[derive(Clone, Debug)]
pub struct Answer {
    status: u16,
    headers: Vec<(String, String)>,
    body: Vec<u8>,
    delay: Duration,
    fault: Option<Fault>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// Closes the connection with no reply.
    Drop,
    /// Says nothing until the client gives up.
    Stall,
    /// Sends the head and half of the body, then closes.
    Truncate,
    /// Sends the head and half of the body, then nothing until the client gives up.
    StallInBody,
}

impl Answer {
    pub fn new(status: u16, body: impl Into<Vec<u8>>) -> Self {
        Self {
            status,
            headers: Vec::new(),
            body: body.into(),
            delay: Duration::ZERO,
            fault: None,
        }
    }

    pub fn json(status: u16, body: &Value) -> Self {
        Self::new(status, body.to_string()).header("content-type", "application/json")
    }

    pub fn header(mut self, name: &str, value: &str) -> Self {
        self.headers.push((name.to_owned(), value.to_owned()));
        self
    }

    pub fn after(self, delay: Duration) -> Self {
        Self { delay, ..self }
    }

    pub fn fault(self, fault: Fault) -> Self {
        Self {
            fault: Some(fault),
            ..self
        }
    }

    fn to_bytes(&self) -> Vec<u8> {
        let headers: String = self
            .headers
            .iter()
            .map(|(name, value)| format!("{name}: {value}\r\n"))
            .collect();
        let head = format!(
            "HTTP/1.1 {} X\r\ncontent-length: {}\r\n{headers}\r\n",
            self.status,
            self.body.len()
        );
        let sent = if self.fault.is_some() {
            self.body.len() / 2
        } else {
            self.body.len()
        };
        [head.as_bytes(), &self.body[..sent]].concat()
    }
}

type Handler = Box<dyn FnMut(&Received) -> Answer + Send>;

struct State {
    handler: Mutex<Handler>,
    received: Mutex<Vec<Received>>,
    connections: AtomicUsize,
}

/// Stops when dropped.
pub struct Server {
    url: String,
    state: Arc<State>,
    task: JoinHandle<()>,
}

impl Server {
    pub async fn start(handler: impl FnMut(&Received) -> Answer + Send + 'static) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0")
            .await
            .expect("a loopback port");
        let url = format!("http://{}", listener.local_addr().unwrap());
        let state = Arc::new(State {
            handler: Mutex::new(Box::new(handler)),
            received: Mutex::default(),
            connections: AtomicUsize::new(0),
        });
        let shared = Arc::clone(&state);
        let task = tokio::spawn(async move {
            let mut connections = JoinSet::new();
            while let Ok((stream, _)) = listener.accept().await {
                shared.connections.fetch_add(1, Ordering::Relaxed);
                connections.spawn(serve(stream, Arc::clone(&shared)));
            }
        });
        Self { url, state, task }
    }

    /// Gives these answers in order, and the last one from then on.
    pub async fn answering(answers: impl IntoIterator<Item = Answer>) -> Self {
        let mut answers: Vec<_> = answers.into_iter().collect();
        Self::start(move |_| {
            if answers.len() > 1 {
                answers.remove(0)
            } else {
                answers[0].clone()
            }
        })
        .await
    }

    /// With no trailing slash.
    pub fn url(&self) -> &str {
        &self.url
    }

    pub fn received(&self) -> Vec<Received> {
        self.state.received.lock().unwrap().clone()
    }

    #[track_caller]
    pub fn last(&self) -> Received {
        self.received().pop().expect("a request")
    }

    pub fn connections(&self) -> usize {
        self.state.connections.load(Ordering::Relaxed)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.task.abort();
    }
}

async fn serve(mut stream: TcpStream, state: Arc<State>) -> Option<()> {
    stream.set_nodelay(true).ok()?;
    let mut buffer = Vec::new();
    loop {
        let request = loop {
            match take_request(&mut buffer) {
                Some(request) => break request,
                None => stream
                    .read_buf(&mut buffer)
                    .await
                    .ok()
                    .filter(|&read| read > 0)?,
            };
        };
        let answer = state.handler.lock().unwrap()(&request);
        state.received.lock().unwrap().push(request);
        if !answer.delay.is_zero() {
            tokio::time::sleep(answer.delay).await;
        }
        if !matches!(answer.fault, Some(Fault::Drop | Fault::Stall)) {
            stream.write_all(&answer.to_bytes()).await.ok()?;
        }
        match answer.fault {
            None => {}
            Some(Fault::Drop | Fault::Truncate) => return None,
            Some(Fault::Stall | Fault::StallInBody) => {
                return stream.read_to_end(&mut buffer).await.ok().map(drop);
            }
        }
    }
}

/// Takes a request out of the buffer, once all of it is there.
fn take_request(buffer: &mut Vec<u8>) -> Option<Received> {
    let mut headers = [httparse::EMPTY_HEADER; 64];
    let mut head = httparse::Request::new(&mut headers);
    let httparse::Status::Complete(start) = head.parse(buffer).expect("valid HTTP") else {
        return None;
    };
    let headers = head.headers.iter().map(|header| {
        (
            header.name.to_ascii_lowercase(),
            String::from_utf8_lossy(header.value).into_owned(),
        )
    });
    let mut request = Received {
        method: head.method?.to_owned(),
        target: head.path?.to_owned(),
        headers: headers.collect(),
        body: Vec::new(),
    };
    let end = start
        + request
            .header("content-length")
            .map_or(0, |length| length.parse().expect("a length"));
    request.body = buffer.get(start..end)?.to_vec();
    buffer.drain(..end);
    Some(request)
}
