//! Whether to try again, as a pure function. This is what keeps a charge from being made twice.

use std::time::Duration;

use crate::Outcome;
use crate::api::Retry;

#[derive(Clone, Copy)]
pub struct RetryPolicy {
    pub max_retries: u32,
    pub first_wait: Duration,
    pub longest_wait: Duration,
    pub budget: Duration,
}

impl Default for RetryPolicy {
    fn default() -> Self {
        Self {
            max_retries: 2,
            first_wait: Duration::from_millis(500),
            longest_wait: Duration::from_secs(8),
            budget: Duration::from_secs(90),
        }
    }
}

/// A failed attempt, and how far its call has come.
pub struct Setback {
    pub is_transient: bool,
    /// The outcome of this attempt alone.
    pub outcome: Outcome,
    pub retry_after: Option<Duration>,
    pub retries_made: u32,
    pub elapsed: Duration,
}

impl Setback {
    /// Whether the request cannot take effect twice if it is sent again. Nothing overrides this.
    pub fn allows_resending(&self, safety: Retry) -> bool {
        safety != Retry::Never || self.outcome == Outcome::NotApplied
    }
}

impl RetryPolicy {
    /// How long to wait before sending again, or `None` to stop. `jitter` is from 0 to 1.
    pub fn decide(&self, safety: Retry, setback: &Setback, jitter: f64) -> Option<Duration> {
        let may_help = setback.is_transient && setback.retries_made < self.max_retries;
        if !may_help || !setback.allows_resending(safety) {
            return None;
        }
        let doubled = self
            .first_wait
            .saturating_mul(2_u32.saturating_pow(setback.retries_made));
        let full = doubled.min(self.longest_wait);
        let backoff = full - (full / 2).mul_f64(jitter);
        let wait = backoff.max(setback.retry_after.unwrap_or_default());
        (setback.elapsed.saturating_add(wait) <= self.budget).then_some(wait)
    }
}
