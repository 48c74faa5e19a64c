//! What the constructors of `Credentials` take.

use secrecy::SecretString;

/// A credential: a `&str`, a `String`, a `SecretString`, a reference to either of those two, or
/// anything else that is `Into<SecretString>`.
///
/// `Via` is always inferred. It only keeps the implementations apart.
pub trait IntoSecret<Via> {
    /// The credential, which `Debug` hides and which is wiped when dropped.
    fn into_secret(self) -> SecretString;
}

pub enum Conversion {}
pub enum Reference {}

impl<T: Into<SecretString>> IntoSecret<Conversion> for T {
    fn into_secret(self) -> SecretString {
        self.into()
    }
}

impl IntoSecret<Reference> for &String {
    fn into_secret(self) -> SecretString {
        self.as_str().into()
    }
}

impl IntoSecret<Reference> for &SecretString {
    fn into_secret(self) -> SecretString {
        self.clone()
    }
}
