//! The runtime, through the public API of the generated clients over loopback.

mod blocking;
mod calls;
mod features;
mod ledger;
mod merchants;
mod outcomes;
mod retries;
mod runtimes;
mod safety;
mod secrets;
mod setup;
mod streams;
mod support;
mod token;
mod traces;
mod types;
