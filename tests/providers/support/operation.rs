//! A line of the table: how to make one typed call from JSON, and what it must send.

use std::pin::Pin;

use billing_clients::Error;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use super::Provider;
use super::loopback::Loopback;

/// What a call does after a timeout or a 5xx.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Retry {
    Safe,
    Keyed,
    Never,
}

/// Arguments and setters by name. The request body is `body`.
#[derive(Clone, Debug, Default)]
pub struct Input(pub Map<String, Value>);

pub type Called = Pin<Box<dyn Future<Output = Result<Value, Error>>>>;

pub struct Operation {
    pub provider: Provider,
    pub name: &'static str,
    pub retry: Retry,
    /// The method, a space, and the path after the base URL.
    pub route: &'static str,
    pub arguments: &'static [&'static str],
    pub setters: &'static [&'static str],
    /// Makes the typed call, and writes its value back as JSON.
    pub call: fn(&Loopback, &Input) -> Called,
}

impl Input {
    pub fn set(&mut self, name: &str, value: impl Into<Value>) {
        self.0.insert(name.to_owned(), value.into());
    }

    pub fn optional<T: DeserializeOwned>(&self, name: &str) -> Option<T> {
        let value = self.0.get(name)?;
        Some(T::deserialize(value).unwrap_or_else(|error| panic!("{name} = {value}: {error}")))
    }

    pub fn required<T: DeserializeOwned>(&self, name: &str) -> T {
        self.optional(name)
            .unwrap_or_else(|| panic!("no `{name}` in {self:?}"))
    }
}

impl Operation {
    pub fn method(&self) -> &'static str {
        self.route.split_once(' ').expect("METHOD /path").0
    }

    /// The whole path, with `{name}` for each path argument.
    pub fn template(&self) -> String {
        let path = self.route.split_once(' ').expect("METHOD /path").1;
        format!("{}{path}", self.provider.base_path())
    }

    /// The part of a successful reply that the call returns.
    pub fn output_in<'a>(&self, reply: &'a Value) -> &'a Value {
        match (self.provider, self.name) {
            (Provider::Pabbly, "invoices.transactions") => &reply["message"],
            (Provider::Pabbly, _) => &reply["data"],
            _ => reply,
        }
    }
}

/// Each line is `Retry "METHOD /path" resource.method(arguments) [setters];`.
/// An argument needs a type unless it is text or the body, and a setter only where it is generic.
macro_rules! operations {
    ($provider:ident, $client:ident: $(
        $retry:ident $route:literal $resource:ident.$method:ident($($argument:ident $(: $argument_type:ty)?),*)
        $([$($setter:ident $(: $type:ty)?),*])?;
    )*) => {
        &[$(Operation {
            provider: Provider::$provider,
            name: concat!(stringify!($resource), ".", stringify!($method)),
            retry: Retry::$retry,
            route: $route,
            arguments: &[$(stringify!($argument)),*],
            setters: &[$($(stringify!($setter)),*)?],
            call: |loopback, _input| {
                let client = loopback.$client();
                let call = client.$resource().$method($(operations!(@get _input, $argument $(: $argument_type)?)),*);
                $($(let call = match _input.optional::<$($type)?>(stringify!($setter)) {
                    Some(value) => call.$setter(value),
                    None => call,
                };)*)?
                Box::pin(async { call.await.map(|value| serde_json::to_value(value).unwrap()) })
            },
        }),*]
    };
    (@get $input:ident, body) => { $input.required("body") };
    (@get $input:ident, $name:ident) => { $input.required::<String>(stringify!($name)) };
    (@get $input:ident, $name:ident: $type:ty) => { $input.required::<$type>(stringify!($name)) };
}

pub(crate) use operations;
