//! The functions of a generated `testing` module, by what the spec has.

#[doc(hidden)]
#[macro_export]
macro_rules! mock_functions {
    ($client:ty) => {
        /// This provider's mock server.
        pub type Mock = $crate::testing::Mock<$client>;

        /// Starts a mock server, and gives it with a client that calls it.
        pub async fn start() -> (Mock, $client) {
            let mock = Mock::start().await;
            let client = mock.client();
            (mock, client)
        }

        /// A value of any of this provider's types, whose public fields you can then set.
        ///
        /// It is taken from the spec's examples if they hold one, and made up otherwise.
        ///
        /// # Panics
        ///
        /// If the type can have no value, as when it must contain itself.
        #[track_caller]
        pub fn example<T: $crate::wire::Wire>() -> T {
            $crate::testing::example::<$client, T>()
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! credentials_function {
    ($client:ty, $credentials:ident) => {
        /// Credentials that the mock accepts, for a client that you set up yourself.
        ///
        /// Every constructor is accepted, if each argument is `mock_` and the argument's name.
        pub fn credentials() -> $credentials {
            let api = <$client as $crate::client::Provider>::API;
            $credentials($crate::testing::secrets(&api.credentials[0]))
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! event_functions {
    ($client:ty, $event:ty) => {
        /// An example of the webhook event that has this name on the wire.
        ///
        /// # Panics
        ///
        /// If the spec lists no such event. The message names those that it lists.
        #[track_caller]
        pub fn event(name: &str) -> $event {
            $crate::testing::event::<$client, $event>(name)
        }

        /// An example of each webhook event.
        pub fn events() -> Vec<$event> {
            $crate::testing::events::<$client, $event>()
        }

        /// The body in which the provider delivers this event, under the name of its variant.
        ///
        /// # Panics
        ///
        /// If a value in it cannot be written as JSON. The message names the field.
        #[track_caller]
        pub fn webhook_body(event: &$event) -> Vec<u8> {
            $crate::testing::event_body(event)
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! signing_functions {
    // The second argument names the URL's parameter, where the provider signs one.
    ($event:ty $(, $url:ident)?) => {
        /// The headers with which the provider would deliver this body now, signature included.
        pub fn sign_webhook(
            key: &$crate::SigningKey,
            $($url: &str,)?
            body: &[u8],
        ) -> ::reqwest::header::HeaderMap {
            sign_webhook_at(key, $($url,)? body, ::jiff::Timestamp::now())
        }

        /// The same for a delivery at another time. The same body and time give the same delivery id.
        pub fn sign_webhook_at(
            key: &$crate::SigningKey,
            $($url: &str,)?
            body: &[u8],
            time: ::jiff::Timestamp,
        ) -> ::reqwest::header::HeaderMap {
            let url = None $(.or(Some($url)))?;
            $crate::testing::sign::webhook::<$event>(key, url, body, time)
        }
    };
}

pub use {credentials_function, event_functions, mock_functions, signing_functions};
