//! Clients for many merchants, made from one.

use billing_clients::{ErrorKind, cashfree, pinelabs};
use billing_tests::server::Server;

use crate::support::*;

#[tokio::test]
async fn merchants_share_connections_and_settings_but_no_token() {
    let server = Server::start(|request| match is_token_request(request) {
        true => token(request.json()["client_id"].as_str().unwrap()),
        false => empty(),
    })
    .await;
    let (hook, attempts) = recorder();
    let builder = pinelabs_at(server.url())
        .header("x-team", "billing")
        .on_attempt(hook);
    let first = builder.build().unwrap();
    first.plans().get("a").await.unwrap();
    let credentials = pinelabs::Credentials::merchant("second", SECRET);
    let second = first.with_credentials(credentials).unwrap();
    for client in [&second, &first, &second.clone()] {
        client.plans().get("a").await.unwrap();
    }

    let calls = calls(&server);
    let tokens = Vec::from_iter(
        calls
            .iter()
            .map(|it| &it.header("authorization").unwrap()[7..]),
    );
    assert_eq!(tokens, [ID, "second", ID, "second"]);
    assert!(
        calls
            .iter()
            .all(|it| it.header("x-team") == Some("billing"))
    );
    assert_eq!((attempts().len(), server.connections()), (6, 1));
}

#[tokio::test]
async fn credentials_in_a_header_of_the_client_do_not_pass_to_another_merchant() {
    let server = Server::answering([empty()]).await;
    let builder = cashfree_at(server.url()).header("x-client-id", "first");
    let first = builder.header("authorization", "first").build().unwrap();
    let credentials = cashfree::Credentials::partner("second", "key");
    let second = first.with_credentials(credentials).unwrap();
    second.plans().get("a").await.unwrap();

    let sent = server.last();
    let headers = ["x-client-id", "x-client-secret", "authorization"].map(|it| sent.header(it));
    assert_eq!(headers, [Some("second"), None, None]);
}

#[test]
fn unusable_credentials_are_refused() {
    let client = cashfree_at("http://127.0.0.1").build().unwrap();
    let result = client.with_credentials(cashfree::Credentials::merchant(ID, ""));
    assert_eq!(failure(result).0, ErrorKind::Config);
}
