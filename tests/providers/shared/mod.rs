//! Tests against what the providers publish, which may not be committed.

mod contradictions;
mod published;
mod samples;

use std::path::PathBuf;

use crate::support::Provider;

fn folder(provider: Provider) -> PathBuf {
    billing_tests::shared()
        .join("providers")
        .join(provider.name())
}
