//! One client on several runtimes, or on none.

use std::task::{Context, Poll, Waker};

use billing_clients::{ErrorKind, Outcome};
use billing_tests::server::{Fault, Server};
use tokio::runtime::{Builder, Runtime};

use crate::support::*;

fn current_thread() -> Runtime {
    Builder::new_current_thread().enable_all().build().unwrap()
}

#[test]
fn connection_of_an_idle_runtime_is_not_given_to_another() {
    let (server, _threads) = serve(|_| ok());
    let client = razorpay(&server);
    let (first, second) = (current_thread(), current_thread());
    let write = || plain_write(&client, "a").into_future();
    for _ in 0..2 {
        first.block_on(write()).unwrap();
        write().blocking().unwrap();
        second.block_on(write()).unwrap();
    }
    drop(first);
    current_thread().block_on(write()).unwrap();
    assert_eq!((server.received().len(), server.connections()), (7, 4));
}

#[test]
fn token_fetch_of_an_idle_runtime_holds_up_no_other() {
    let threads = Runtime::new().unwrap();
    let answers = [empty().fault(Fault::Stall), token("first"), empty()];
    let server = threads.block_on(Server::answering(answers));
    let client = pinelabs(&server);

    let idle = current_thread();
    let _stuck = idle.spawn(client.plans().get("a").into_future());
    idle.block_on(until_received(&server, 1));
    client.plans().get("b").blocking().unwrap();
}

#[test]
fn call_that_is_polled_with_no_runtime_is_an_error_and_not_a_panic() {
    let (url, _port) = closed_port();
    let client = razorpay_at(&url).build().unwrap();
    let call = std::pin::pin!(plain_write(&client, "a").into_future());
    let Poll::Ready(result) = call.poll(&mut Context::from_waker(Waker::noop())) else {
        panic!("nothing could wake the call");
    };
    assert_eq!(failure(result), (ErrorKind::Config, Outcome::NotApplied));
}
