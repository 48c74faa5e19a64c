//! The table in which a generated `testing` module lists its operations and examples.

use crate::api::{Endpoint, Operation, Paging};
use crate::client::{Provider, Secrets};
use crate::wire::{Field, Wire};

/// Makes an empty value of a type, through which the type can be explored.
pub type Blank = fn() -> Box<dyn Wire>;

/// A generated client that has a mock. Only generated code implements it.
pub trait Mockable: Provider {
    #[doc(hidden)]
    const ROUTES: &'static [Route];

    #[doc(hidden)]
    const CREDENTIALS: Option<fn(Secrets) -> Self::Credentials> = None;

    /// The module's `Event`.
    #[doc(hidden)]
    const EVENT: Blank = blank::<()>;

    /// Event names, each with a whole body in JSON.
    #[doc(hidden)]
    const EVENT_EXAMPLES: &'static [(&'static str, &'static str)] = &[];
}

/// A call that the client `C` starts. Only generated code implements it.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a call of `{C}`")]
pub trait CallOf<C>: Endpoint + 'static {}

pub struct Route {
    pub operation: &'static Operation,
    pub query: &'static [Query],
    pub body: Blank,
    pub output: Blank,
    /// The spec's status and whole body, in JSON. It may not fit the output.
    pub example: Option<(u16, &'static str)>,
    pub paging: Option<&'static Paging>,
}

impl Route {
    pub const fn of<E: Endpoint + 'static>() -> Self {
        Self {
            operation: E::OPERATION,
            query: &[],
            body: blank::<E::Body>,
            output: blank::<E::Output>,
            example: None,
            paging: None,
        }
    }

    pub const fn query(mut self, query: &'static [Query]) -> Self {
        self.query = query;
        self
    }

    pub const fn example(mut self, status: u16, body: &'static str) -> Self {
        self.example = Some((status, body));
        self
    }

    pub const fn paged(mut self, paging: &'static Paging) -> Self {
        self.paging = Some(paging);
        self
    }
}

/// A query parameter that the mock can check.
pub struct Query {
    pub field: Field,
    pub value: Blank,
}

impl Query {
    pub const fn new(field: Field, value: Blank) -> Self {
        Self { field, value }
    }
}

pub fn blank<T: Wire + 'static>() -> Box<dyn Wire> {
    Box::new(T::blank())
}
