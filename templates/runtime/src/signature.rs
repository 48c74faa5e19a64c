//! HMAC-SHA256 signatures, compared in constant time.

use std::fmt;

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use hmac::{Hmac, KeyInit, Mac};
use secrecy::{ExposeSecret, SecretSlice};
use sha2::Sha256;

/// The key that a provider signs with. Say which form you hold it in.
#[derive(Clone)]
pub struct SigningKey(SecretSlice<u8>);

/// Why a signing key or a signature was not accepted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SignatureError {
    /// The key is empty, or is not in the stated form.
    BadKey,
    /// The header or field of this name is missing or unreadable.
    Missing(&'static str),
    /// The signature is not that of this content under any of the keys.
    Mismatch,
    /// The signature is right, but its timestamp is too far from now.
    Stale,
}

/// How a signature is written.
#[derive(Clone, Copy, Debug)]
pub enum Encoding {
    /// In either case.
    Hex,
    Base64,
}

impl SigningKey {
    /// A secret whose own bytes are the key.
    ///
    /// # Errors
    ///
    /// If it is empty, as anyone could sign with that.
    pub fn from_text(secret: &str) -> Result<Self, SignatureError> {
        Self::new(Some(secret.into()))
    }

    /// A key written in Base64.
    ///
    /// # Errors
    ///
    /// If it is empty or not standard Base64.
    pub fn from_base64(secret: &str) -> Result<Self, SignatureError> {
        Self::new(Encoding::Base64.decode(secret))
    }

    /// A key written in hexadecimal.
    ///
    /// # Errors
    ///
    /// If it is empty or not hexadecimal.
    pub fn from_hex(secret: &str) -> Result<Self, SignatureError> {
        Self::new(Encoding::Hex.decode(secret))
    }

    fn new(bytes: Option<Vec<u8>>) -> Result<Self, SignatureError> {
        let bytes = bytes.filter(|bytes| !bytes.is_empty());
        bytes
            .map(|bytes| Self(bytes.into()))
            .ok_or(SignatureError::BadKey)
    }

    /// The HMAC of the parts, one after another.
    pub(crate) fn mac(&self, message: &[&[u8]]) -> Hmac<Sha256> {
        let mac =
            Hmac::new_from_slice(self.0.expose_secret()).expect("HMAC takes a key of any length");
        message.iter().fold(mac, Mac::chain_update)
    }
}

impl Encoding {
    fn decode(self, text: &str) -> Option<Vec<u8>> {
        let digit = |byte: u8| char::from(byte).to_digit(16);
        match self {
            Self::Base64 => STANDARD.decode(text).ok(),
            Self::Hex => (text.as_bytes().chunks(2))
                .map(|pair| u8::try_from(digit(pair[0])? * 16 + digit(*pair.get(1)?)?).ok())
                .collect(),
        }
    }
}

/// Checks the signature of a message given in parts.
pub fn verify(
    key: &SigningKey,
    message: &[&[u8]],
    signature: &str,
    encoding: Encoding,
) -> Result<(), SignatureError> {
    let signature = encoding.decode(signature).ok_or(SignatureError::Mismatch)?;
    key.mac(message)
        .verify_slice(&signature)
        .map_err(|_| SignatureError::Mismatch)
}

/// Checks fields that carry their own signature: that of the others, sorted, as `k=v&k=v`.
pub fn verify_sorted_fields<K: AsRef<str>, V: AsRef<str>>(
    key: &SigningKey,
    fields: impl IntoIterator<Item = (K, V)>,
    signature_field: &'static str,
    encoding: Encoding,
) -> Result<(), SignatureError> {
    let fields: Vec<_> = fields.into_iter().collect();
    let fields = fields
        .iter()
        .map(|(name, value)| (name.as_ref(), value.as_ref()));
    let (signatures, mut signed): (Vec<_>, Vec<_>) =
        fields.partition(|&(name, _)| name == signature_field);
    let [(_, signature)] = signatures[..] else {
        return Err(SignatureError::Missing(signature_field));
    };
    signed.sort_unstable();
    let pairs: Vec<_> = signed
        .iter()
        .map(|(name, value)| format!("{name}={value}"))
        .collect();
    verify(key, &[pairs.join("&").as_bytes()], signature, encoding)
}

impl fmt::Debug for SigningKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("SigningKey([redacted])")
    }
}

impl fmt::Display for SignatureError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadKey => f.write_str("the signing key is empty or not in the stated form"),
            Self::Missing(name) => write!(f, "`{name}` is missing or unreadable"),
            Self::Mismatch => f.write_str("the signature does not match"),
            Self::Stale => f.write_str("the signature's timestamp is too far from now"),
        }
    }
}

impl std::error::Error for SignatureError {}
