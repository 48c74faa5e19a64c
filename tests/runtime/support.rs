//! Clients, requests and replies for the tests, and a clock that can be hurried.

use std::pin::pin;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use billing_clients::reqwest::Method;
use billing_clients::{
    Attempt, ClientBuilder, Error, ErrorKind, MajorUnits, MinorUnits, Outcome, RawCall, cashfree,
    pabbly, pinelabs, razorpay,
};
use billing_tests::server::{Answer, Received, Server};
use serde_json::{Value, json};
use tokio::runtime::Runtime;
use tokio::time;

pub const ID: &str = "planted-id-Qm7vK2";
pub const SECRET: &str = "planted-secret-Zx9pW4";
pub const TOKEN: &str = "planted-token-Hs3nB8";

pub fn cashfree_at(url: &str) -> ClientBuilder<cashfree::Client> {
    crate::traces::keep_call_sites_live();
    let credentials = cashfree::Credentials::merchant(ID, SECRET);
    cashfree::Client::builder()
        .credentials(credentials)
        .base_url(url)
}

pub fn pinelabs_at(url: &str) -> ClientBuilder<pinelabs::Client> {
    crate::traces::keep_call_sites_live();
    let credentials = pinelabs::Credentials::merchant(ID, SECRET);
    pinelabs::Client::builder()
        .credentials(credentials)
        .base_url(url)
}

pub fn razorpay_at(url: &str) -> ClientBuilder<razorpay::Client> {
    crate::traces::keep_call_sites_live();
    let credentials = razorpay::Credentials::api_key(ID, SECRET);
    razorpay::Client::builder()
        .credentials(credentials)
        .base_url(url)
}

pub fn pabbly_at(url: &str) -> ClientBuilder<pabbly::Client> {
    crate::traces::keep_call_sites_live();
    let credentials = pabbly::Credentials::api_key(ID, SECRET);
    pabbly::Client::builder()
        .credentials(credentials)
        .base_url(url)
}

pub fn cashfree(server: &Server) -> cashfree::Client {
    cashfree_at(server.url()).build().unwrap()
}

pub fn pinelabs(server: &Server) -> pinelabs::Client {
    pinelabs_at(server.url()).build().unwrap()
}

pub fn razorpay(server: &Server) -> razorpay::Client {
    razorpay_at(server.url()).build().unwrap()
}

pub fn pabbly(server: &Server) -> pabbly::Client {
    pabbly_at(server.url()).build().unwrap()
}

/// A write with an idempotency key.
pub fn keyed_write(
    client: &cashfree::Client,
    id: &str,
) -> cashfree::resources::payments::CreateCall {
    use cashfree::types::{CreateSubscriptionPaymentRequest, PaymentType};
    let request = CreateSubscriptionPaymentRequest::new("sub_1", id, PaymentType::Charge);
    client
        .payments()
        .create(request.payment_amount(rupees("19.99")))
}

/// A write that the spec declares safe to repeat.
pub fn safe_write(client: &pinelabs::Client, id: &str) -> pinelabs::resources::plans::CreateCall {
    use pinelabs::types::{Amount, CreatePlanRequest, Frequency};
    let amount = || Amount::new(MinorUnits(1000), "INR");
    let end = "2030-01-01T00:00:00Z".parse().unwrap();
    let request = CreatePlanRequest::new("Pro", Frequency::Month, amount(), amount(), end, id);
    client.plans().create(request)
}

/// A write with no protection.
pub fn plain_write(client: &razorpay::Client, id: &str) -> razorpay::resources::plans::CreateCall {
    client.plans().create(plan_request(id))
}

/// A write with no protection, whose reply is in an envelope.
pub fn enveloped_write(
    client: &pabbly::Client,
    id: &str,
) -> pabbly::resources::invoices::CreateMeteredCall {
    let request = pabbly::types::CreateMeteredInvoiceRequest::new(rupees("19.99"));
    client.invoices().create_metered(id, request)
}

pub fn raw_read(client: &razorpay::Client) -> RawCall {
    client.request(Method::GET, "/orders")
}

pub fn plan_request(name: &str) -> razorpay::types::CreatePlanRequest {
    use razorpay::types::{CreatePlanRequest, NewItem, Period};
    CreatePlanRequest::new(
        Period::Monthly,
        1,
        NewItem::new(name, MinorUnits(69_900), "INR"),
    )
}

pub fn rupees(amount: &str) -> MajorUnits {
    amount.parse().unwrap()
}

/// A plan that every provider's type can read.
pub fn plan(id: &str) -> Value {
    json!({
        "id": id, "plan_id": id, "period": "monthly", "interval": 1, "created_at": "1700000000",
        "item": {"id": "item_1", "name": "Pro", "amount": 69_900, "currency": "INR"},
    })
}

pub fn ok() -> Answer {
    Answer::json(200, &plan("plan_1"))
}

/// What any call to a provider without required fields can read.
pub fn empty() -> Answer {
    Answer::json(200, &json!({"unlisted": "enough to cut in half"}))
}

pub fn status(status: u16) -> Answer {
    Answer::json(status, &json!({"message": "no"}))
}

/// What a gateway sends in the API's place.
pub fn page(status: u16) -> Answer {
    Answer::new(status, "<html><body>Please come back later</body></html>")
        .header("content-type", "text/html")
}

pub fn is_token_request(request: &Received) -> bool {
    request.path() == "/api/auth/v1/token"
}

pub fn token(value: &str) -> Answer {
    Answer::json(200, &json!({"access_token": value, "expires_in": 3600}))
}

/// Gives these answers in order, and the last one from then on.
pub fn in_turn(answers: impl IntoIterator<Item = Answer>) -> impl FnMut(&Received) -> Answer {
    let mut answers: Vec<_> = answers.into_iter().collect();
    move |_| match answers.len() {
        1 => answers[0].clone(),
        _ => answers.remove(0),
    }
}

/// A server that hands out [`TOKEN`], and leaves other requests to `handler`.
pub async fn with_token(mut handler: impl FnMut(&Received) -> Answer + Send + 'static) -> Server {
    Server::start(move |request| {
        if is_token_request(request) {
            token(TOKEN)
        } else {
            handler(request)
        }
    })
    .await
}

/// A server on threads of its own, which run while the test blocks.
pub fn serve(handler: impl FnMut(&Received) -> Answer + Send + 'static) -> (Server, Runtime) {
    let runtime = Runtime::new().unwrap();
    (runtime.block_on(with_token(handler)), runtime)
}

/// A hook, and what it has seen so far.
pub fn recorder() -> (impl Fn(&Attempt) + Send + Sync, impl Fn() -> Vec<Attempt>) {
    let seen = Arc::new(Mutex::new(Vec::new()));
    let written = Arc::clone(&seen);
    let hook = move |attempt: &Attempt| written.lock().unwrap().push(*attempt);
    (hook, move || seen.lock().unwrap().clone())
}

/// The requests other than for a token.
pub fn calls(server: &Server) -> Vec<Received> {
    let mut received = server.received();
    received.retain(|request| !is_token_request(request));
    received
}

pub fn query(request: &Received, name: &str) -> Option<usize> {
    let mut pairs = request.target.split(['?', '&']);
    pairs.find_map(|pair| pair.strip_prefix(name)?.strip_prefix('=')?.parse().ok())
}

/// The URL of a loopback port that was just opened and closed.
///
/// The socket is kept, bound but not listening, so that no other test is given the port.
pub fn closed_port() -> (String, tokio::net::TcpSocket) {
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind(([127, 0, 0, 1], 0).into()).unwrap();
    (format!("http://{}", socket.local_addr().unwrap()), socket)
}

#[track_caller]
pub fn failure<T: std::fmt::Debug>(result: Result<T, Error>) -> (ErrorKind, Outcome) {
    let error = result.unwrap_err();
    (error.kind(), error.outcome())
}

pub fn seconds(count: u64) -> Duration {
    Duration::from_secs(count)
}

/// Moves the clock of this test's runtime on.
pub async fn skip(time: Duration) {
    time::pause();
    time::advance(time).await;
    time::resume();
}

/// Awaits while the clock moves half a second at a time, so default timeouts and waits pass quickly.
///
/// The client, the server and the clock take turns on one thread, so a busy machine slows them alike.
pub async fn hurried<T>(future: impl IntoFuture<Output = T>) -> T {
    let mut future = pin!(future.into_future());
    loop {
        match time::timeout(Duration::from_millis(1), &mut future).await {
            Ok(output) => return output,
            Err(_) => skip(Duration::from_millis(500)).await,
        }
    }
}

/// Waits until the server has had this many requests.
pub async fn until_received(server: &Server, count: usize) {
    let arrival = async {
        while server.received().len() < count {
            time::sleep(Duration::from_millis(1)).await;
        }
    };
    time::timeout(seconds(20), arrival)
        .await
        .expect("the requests arrive");
}
