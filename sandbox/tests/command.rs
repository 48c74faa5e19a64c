//! The `billing-sandbox` command.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use billing_clients::razorpay::types::*;
use billing_clients::razorpay::webhooks::{Event, Verifier};
use billing_clients::razorpay::{Client, Credentials};
use billing_clients::testing::wiremock::{Mock, MockServer, Request, ResponseTemplate, matchers};
use billing_clients::{MinorUnits, SigningKey, reqwest};
use serde_json::Value;
use tokio::sync::mpsc;

use crate::{Result, day};

const COMMAND: &str = env!("CARGO_BIN_EXE_billing-sandbox");

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        drop(self.0.kill().and_then(|()| self.0.wait()));
    }
}

#[tokio::test]
async fn it_prints_its_variables_takes_steps_over_http_and_posts_webhooks() -> Result {
    let (receiver, (sender, mut posted)) = (
        MockServer::builder().start().await,
        mpsc::unbounded_channel(),
    );
    let record = move |request: &Request| {
        drop(sender.send(request.clone()));
        ResponseTemplate::new(200)
    };
    Mock::given(matchers::any())
        .respond_with(record)
        .mount(&receiver)
        .await;
    let mut command = Command::new(COMMAND);
    command.args(["razorpay", "--webhook-url", &receiver.uri()]);
    let mut running = Running(
        command
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()?,
    );
    let mut variables = BTreeMap::new();
    for line in BufReader::new(running.0.stdout.take().unwrap())
        .lines()
        .take(4)
    {
        let line = line?;
        let (name, value) = line
            .strip_prefix("RAZORPAY_")
            .and_then(|line| line.split_once('='))
            .unwrap();
        variables.insert(name.to_owned(), value.to_owned());
    }
    let url = &variables["BASE_URL"];
    let keys = Credentials::api_key(&variables["KEY_ID"], &variables["KEY_SECRET"]);
    let client = Client::builder()
        .credentials(keys)
        .base_url(format!("{url}/v1"))
        .build()?;
    let item = NewItem::new("Pro", MinorUnits(100), "INR");
    let plan = client
        .plans()
        .create(CreatePlanRequest::new(Period::Weekly, 1, item))
        .await?;
    let id = client
        .subscriptions()
        .create(CreateSubscriptionRequest::new(plan.id).total_count(3))
        .await?
        .id;

    let http = reqwest::Client::builder().no_proxy().build()?;
    let step = |name| http.post(format!("{url}/sandbox/{name}/{id}")).send();
    assert_eq!(step("charge").await?.status(), 409);
    assert!(step("dance").await?.text().await?.contains("authorize, "));
    let advance_to = |time| http.post(format!("{url}/sandbox/advance_to/{time}")).send();
    assert_eq!(advance_to("tomorrow").await?.status(), 400);
    advance_to("2027-01-31T05%3A30%3A00%2B05%3A30").await?;
    let listed: Value = serde_json::from_slice(&step("authorize").await?.bytes().await?)?;

    let started = client.subscriptions().get(&id).await?.current_start;
    assert_eq!(started, day("2027-01-31"));

    let first = posted.recv().await.unwrap();
    assert_eq!(
        listed[0]["body"].as_str().map(str::as_bytes),
        Some(&*first.body)
    );
    let verifier = Verifier::new(SigningKey::from_text(&variables["WEBHOOK_SECRET"])?);
    assert!(matches!(
        verifier.verify(&first.headers, &first.body)?,
        Event::PaymentAuthorized(_)
    ));
    Ok(())
}

#[test]
fn a_bad_argument_is_named() -> Result {
    let taken = std::net::TcpListener::bind("127.0.0.1:0")?;
    let port = taken.local_addr()?.port().to_string();
    for (arguments, problem) in [
        (&[][..], "name a provider"),
        (&["stripe"], "there is no provider `stripe`"),
        (&["razorpay", "--port=many"], "--port takes a number"),
        (&["razorpay", "--port", &port], "could not listen on port"),
        (
            &["razorpay", "--webhook-url"],
            "--webhook-url takes an HTTP URL",
        ),
        (&["razorpay", "pabbly"], "unexpected argument `pabbly`"),
    ] {
        let output = Command::new(COMMAND).args(arguments).output()?;
        assert_eq!(output.status.code(), Some(2));
        assert!(
            String::from_utf8(output.stderr)?.contains(problem),
            "{problem}"
        );
    }
    Ok(())
}
