//! HMAC signatures, compared in constant time.

use std::fmt;

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use hmac::{Hmac, KeyInit, Mac};
use secrecy::{ExposeSecret, SecretSlice};
use sha2::{Sha256, Sha512};

/// The key that a provider signs with. Say which form you hold it in.
#[derive(Clone)]
pub struct SigningKey(SecretSlice<u8>);

/// Why a signing key or a signature was not accepted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SignatureError {
    /// The key is blank, or is not in the stated form.
    BadKey,
    /// The header or field of this name is missing or unreadable.
    Missing(&'static str),
    /// The signature is not that of this content under any of the keys.
    Mismatch,
    /// The signature is right, but its timestamp is too far from now.
    Stale,
    /// The provider signs the endpoint's URL, and the verifier was not given it.
    NoUrl,
}

/// How a signature is made.
#[derive(Clone, Copy, Debug)]
pub struct Scheme {
    pub hash: Hash,
    pub encoding: Encoding,
}

#[derive(Clone, Copy, Debug)]
pub enum Hash {
    Sha256,
    Sha512,
}

/// How a signature or a key is written.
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
    /// If it is empty or only white space, as an unset variable or an empty file gives: anyone could
    /// sign with that.
    pub fn from_text(secret: &str) -> Result<Self, SignatureError> {
        let is_blank = secret.chars().all(|c| c.is_whitespace() || c == '\u{feff}');
        Self::new((!is_blank).then(|| secret.into()))
    }

    /// A key written in Base64, with or without the `whsec_` that Standard Webhooks puts before it.
    ///
    /// # Errors
    ///
    /// If it is empty or not standard Base64.
    pub fn from_base64(secret: &str) -> Result<Self, SignatureError> {
        Self::new(Encoding::Base64.decode(secret.strip_prefix("whsec_").unwrap_or(secret)))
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
        // HMAC pads a key with zeros, so a key of zeros is the empty one.
        let bytes = bytes.filter(|bytes| bytes.iter().any(|&byte| byte != 0));
        bytes
            .map(|bytes| Self(bytes.into()))
            .ok_or(SignatureError::BadKey)
    }

    fn mac<M: KeyInit + Mac>(&self, message: &[&[u8]]) -> M {
        let mac =
            M::new_from_slice(self.0.expose_secret()).expect("HMAC takes a key of any length");
        message.iter().fold(mac, Mac::chain_update)
    }
}

impl Scheme {
    pub const fn new(hash: Hash, encoding: Encoding) -> Self {
        Self { hash, encoding }
    }

    /// The HMAC of the parts, one after another.
    #[cfg(feature = "testing")]
    pub(crate) fn mac(self, key: &SigningKey, message: &[&[u8]]) -> Vec<u8> {
        match self.hash {
            Hash::Sha256 => key
                .mac::<Hmac<Sha256>>(message)
                .finalize()
                .into_bytes()
                .to_vec(),
            Hash::Sha512 => key
                .mac::<Hmac<Sha512>>(message)
                .finalize()
                .into_bytes()
                .to_vec(),
        }
    }

    /// Whether any of `signatures` is that of the message, which is hashed once for all of them.
    pub(crate) fn accepts_any(
        self,
        key: &SigningKey,
        message: &[&[u8]],
        signatures: &[&str],
    ) -> bool {
        let given = signatures
            .iter()
            .filter_map(|text| self.encoding.decode(text));
        match self.hash {
            Hash::Sha256 => is_among(key.mac::<Hmac<Sha256>>(message), given),
            Hash::Sha512 => is_among(key.mac::<Hmac<Sha512>>(message), given),
        }
    }
}

fn is_among(mac: impl Mac + Clone, mut given: impl Iterator<Item = Vec<u8>>) -> bool {
    given.any(|signature| mac.clone().verify_slice(&signature).is_ok())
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
    scheme: Scheme,
) -> Result<(), SignatureError> {
    let is_right = scheme.accepts_any(key, message, &[signature]);
    is_right.then_some(()).ok_or(SignatureError::Mismatch)
}

/// Checks fields that carry their own signature: that of the others, as [`sorted_fields`] joins them.
pub fn verify_sorted_fields<K: AsRef<str>, V: AsRef<str>>(
    key: &SigningKey,
    fields: impl IntoIterator<Item = (K, V)>,
    signature_field: &'static str,
    scheme: Scheme,
) -> Result<(), SignatureError> {
    let fields: Vec<_> = fields.into_iter().collect();
    let mut signatures = (fields.iter()).filter(|(name, _)| name.as_ref() == signature_field);
    let (Some((_, signature)), None) = (signatures.next(), signatures.next()) else {
        return Err(SignatureError::Missing(signature_field));
    };
    let signed = sorted_fields(&fields, signature_field);
    verify(key, &[signed.as_bytes()], signature.as_ref(), scheme)
}

/// All fields but the signature's, sorted, as `k=v&k=v`.
pub fn sorted_fields(
    fields: &[(impl AsRef<str>, impl AsRef<str>)],
    signature_field: &str,
) -> String {
    let fields = fields
        .iter()
        .map(|(name, value)| [name.as_ref(), value.as_ref()]);
    let mut signed: Vec<_> = fields
        .filter(|[name, _]| *name != signature_field)
        .collect();
    signed.sort_unstable();
    let pairs: Vec<_> = signed.iter().map(|pair| pair.join("=")).collect();
    pairs.join("&")
}

impl fmt::Debug for SigningKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("SigningKey([redacted])")
    }
}

impl fmt::Display for SignatureError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadKey => f.write_str("the signing key is blank or not in the stated form"),
            Self::Missing(name) => write!(f, "`{name}` is missing or unreadable"),
            Self::Mismatch => f.write_str("the signature does not match"),
            Self::Stale => f.write_str("the signature's timestamp is too far from now"),
            Self::NoUrl => {
                f.write_str("the endpoint's URL is signed: give it to the verifier's `url`")
            }
        }
    }
}

impl std::error::Error for SignatureError {}
