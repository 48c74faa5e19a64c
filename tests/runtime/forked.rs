//! A client in a forked child. This is a program of its own, so that no other test holds a lock
//! at the moment of the fork.

#![cfg(unix)]

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;
use std::{process, thread};

use billing_clients::razorpay::{Client, Credentials};
use billing_clients::reqwest::{self, Method};
use billing_clients::{ErrorKind, Outcome};
use billing_tests::server::{Answer, Server};
use fork::Fork;

fn passes_in_a_child(check: impl FnOnce()) -> bool {
    if let Fork::Parent(child) = fork::fork().unwrap() {
        return fork::waitpid(child).unwrap() == 0;
    }
    // A call that waits for its parent's threads would wait for ever.
    thread::spawn(|| {
        thread::sleep(Duration::from_secs(20));
        process::exit(1);
    });
    process::exit(catch_unwind(AssertUnwindSafe(check)).is_err().into())
}

#[test]
fn a_childs_write_is_sent_on_its_own_connection_or_fails_unsent() {
    let threads = tokio::runtime::Runtime::new().unwrap();
    let server = threads.block_on(Server::answering([Answer::new(200, "{}")]));
    let builder = || {
        let credentials = Credentials::api_key("id", "secret");
        Client::builder()
            .credentials(credentials)
            .base_url(server.url())
    };
    let own = builder().build().unwrap();
    let http = reqwest::Client::builder().no_proxy().build().unwrap();
    let callers = builder().http_client(http).build().unwrap();
    let write = |client: &Client| client.request(Method::POST, "/orders").blocking();
    write(&own).unwrap();
    write(&callers).unwrap();

    assert!(passes_in_a_child(|| {
        write(&own).unwrap();
        let error = write(&callers).unwrap_err();
        assert_eq!(
            (error.kind(), error.outcome()),
            (ErrorKind::Config, Outcome::NotApplied)
        );
    }));
    write(&own).unwrap();
    assert_eq!((server.received().len(), server.connections()), (4, 3));
}
