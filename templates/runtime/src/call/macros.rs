//! What every generated call has beside its own setters.

/// The options of any call, for a newtype around `Call`.
#[doc(hidden)]
#[macro_export]
macro_rules! call_options {
    () => {
        /// Limits each attempt of this call, in place of the client's timeout.
        #[inline]
        pub fn timeout(self, timeout: ::std::time::Duration) -> Self {
            Self(self.0.timeout(timeout))
        }

        /// Sends an extra header, replacing one that the client would fill in.
        #[inline]
        pub fn header(self, name: &str, value: &str) -> Self {
            Self(self.0.extra_header(name, value))
        }

        /// Sends an extra top-level body field, replacing one of the same name. It is not checked.
        pub fn body_field(self, name: &str, value: impl ::serde::Serialize) -> Self {
            Self(self.0.body_field(name, value))
        }
    };
}

/// For a newtype around `Call` that implements `Endpoint`.
#[doc(hidden)]
#[macro_export]
macro_rules! awaitable {
    ($name:ident) => {
        impl $name {
            $crate::call::call_options!();

            /// Gives the status, headers and raw body beside the value.
            #[inline]
            pub fn with_response(
                self,
            ) -> $crate::CallFuture<$crate::Response<<Self as $crate::Endpoint>::Output>> {
                $crate::CallFuture::of_response(self.0)
            }

            /// Makes the call from code that is not async, and waits for it.
            #[cfg(feature = "blocking")]
            #[inline]
            pub fn blocking(
                self,
            ) -> ::core::result::Result<<Self as $crate::Endpoint>::Output, $crate::Error> {
                $crate::CallFuture::of_value(self.0).blocking()
            }
        }

        #[cfg(feature = "testing")]
        impl $crate::testing::CallOf<super::super::Client> for $name {}

        impl ::core::future::IntoFuture for $name {
            type Output = ::core::result::Result<<Self as $crate::Endpoint>::Output, $crate::Error>;
            type IntoFuture = $crate::CallFuture<<Self as $crate::Endpoint>::Output>;

            #[inline]
            fn into_future(self) -> Self::IntoFuture {
                $crate::CallFuture::of_value(self.0)
            }
        }
    };
}

pub use {awaitable, call_options};
