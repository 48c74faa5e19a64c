//! What a test has set for one operation, and what the operation has seen.

use std::collections::{HashMap, VecDeque};
use std::sync::Arc;

use super::keys::FirstUse;
use super::reply::Reply;
use super::request::Received;

#[derive(Default)]
pub struct Script {
    pub answers: Playlist<Answer>,
    /// Faults that are sent in place of an answer, once it has been worked out.
    pub late_faults: Playlist<Reply>,
    pub received: Vec<Arc<Received>>,
    /// By idempotency key.
    pub keys: HashMap<String, FirstUse>,
}

#[derive(Clone)]
pub enum Answer {
    /// Sent as it is.
    Exact(Reply),
    /// Also sent as it is, and even to a request that repeats a key.
    Fault(Reply),
    /// A success, which for a paged operation holds the whole list.
    Whole(Reply),
    Computed(Arc<dyn Fn(Arc<Received>) -> Reply + Send + Sync>),
}

/// For how long something is played.
#[derive(Clone, Copy, Debug)]
pub enum Term {
    Times(usize),
    /// Until it is replaced or reset.
    Standing,
    /// Whenever nothing else is set.
    Default,
}

pub struct Playlist<T> {
    /// Each with the number of times that it is still to be played, which is never 0.
    queue: VecDeque<(T, usize)>,
    standing: Option<T>,
    default: Option<T>,
}

impl Script {
    /// Keeps the defaults, and the keys of writes that were made.
    pub fn reset(&mut self) {
        self.answers.reset();
        self.late_faults.reset();
        self.received.clear();
    }
}

impl<T: Clone> Playlist<T> {
    pub fn set(&mut self, item: T, term: Term) {
        match term {
            Term::Times(0) => {}
            Term::Times(times) => self.queue.push_back((item, times)),
            Term::Standing => self.standing = Some(item),
            Term::Default => self.default = Some(item),
        }
    }

    pub fn play(&mut self) -> Option<T> {
        match self.queue.front_mut() {
            Some((item, left @ 2..)) => {
                *left -= 1;
                Some(item.clone())
            }
            Some(_) => self.queue.pop_front().map(|(item, _)| item),
            None => self.peek().cloned(),
        }
    }

    pub fn peek(&self) -> Option<&T> {
        let queued = self.queue.front().map(|(item, _)| item);
        queued.or(self.standing.as_ref()).or(self.default.as_ref())
    }

    fn reset(&mut self) {
        self.queue.clear();
        self.standing = None;
    }
}

impl<T> Default for Playlist<T> {
    fn default() -> Self {
        Self {
            queue: VecDeque::new(),
            standing: None,
            default: None,
        }
    }
}
