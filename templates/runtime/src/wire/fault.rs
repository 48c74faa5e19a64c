//! A value that cannot be read or written, and the path to it.

use std::fmt;

use crate::scrub::scrub;

/// What is wrong with a value. It never quotes the value, which may be a secret.
#[derive(Clone, Debug)]
pub struct Fault {
    path: String,
    problem: String,
}

impl Fault {
    pub fn new(problem: impl Into<String>) -> Self {
        Self {
            path: String::new(),
            problem: problem.into(),
        }
    }

    /// The same fault, as seen from the object that holds it under `key`.
    #[must_use]
    pub fn under(mut self, key: &str) -> Self {
        let joined = !(key.is_empty() || self.path.is_empty() || self.path.starts_with('['));
        self.path = [key, if joined { "." } else { "" }, &self.path].concat();
        self
    }

    /// The same fault, as seen from the list that holds it.
    #[must_use]
    pub fn at(self, index: usize) -> Self {
        self.under(&format!("[{index}]"))
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.path.as_str() {
            "" => f.write_str(&self.problem),
            // A map's keys are data too.
            path => write!(f, "`{}`: {}", scrub(path, &[]), self.problem),
        }
    }
}

impl std::error::Error for Fault {}
