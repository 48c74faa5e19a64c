//! `Content-Encoding`: bodies that travel compressed.

use std::io::{self, Read};

use bytes::Bytes;
use flate2::Compression;
use flate2::bufread::{DeflateDecoder, GzEncoder, MultiGzDecoder, ZlibDecoder, ZlibEncoder};
use reqwest::header::{CONTENT_ENCODING, CONTENT_LENGTH, HeaderMap};

use crate::wire::Fault;
use crate::{Error, ErrorKind, Outcome};

/// Each layer may be as large as the limit, so their number bounds the work.
const MOST_LAYERS: usize = 4;

#[derive(Clone, Copy)]
enum Coding {
    Gzip,
    Deflate,
}

/// The codings of a message, in the order in which they were applied.
fn codings(headers: &HeaderMap) -> Result<Vec<Coding>, Fault> {
    let mut codings = Vec::new();
    for value in headers.get_all(CONTENT_ENCODING) {
        let names = String::from_utf8_lossy(value.as_bytes()).to_ascii_lowercase();
        for name in names.split(',').map(str::trim) {
            match name {
                "gzip" | "x-gzip" => codings.push(Coding::Gzip),
                "deflate" => codings.push(Coding::Deflate),
                // Some servers put a charset or a transfer encoding here.
                "" | "identity" | "none" | "binary" | "7bit" | "8bit" | "chunked" => {}
                _ if encoding_rs::Encoding::for_label(name.as_bytes()).is_some() => {}
                _ => {
                    return Err(Fault::new(
                        "the body's `Content-Encoding` is neither gzip nor deflate",
                    ));
                }
            }
        }
    }
    if codings.len() > MOST_LAYERS {
        return Err(Fault::new("the body is compressed too many times over"));
    }
    Ok(codings)
}

/// Refuses a body that [`decompress`] had to leave as it was.
pub fn check_plain(headers: &HeaderMap) -> Result<(), Fault> {
    codings(headers).map(drop)
}

/// Undoes a reply's codings, and removes the headers that then no longer describe it. A body in
/// another coding stays as it is, for a caller who asked for that.
pub fn decompress(headers: &mut HeaderMap, body: &mut Bytes, limit: usize) -> Result<(), Error> {
    let codings = codings(headers).unwrap_or_default();
    if codings.is_empty() || body.is_empty() {
        return Ok(());
    }
    let mut plain = body.clone();
    for coding in codings.into_iter().rev() {
        plain = inflate(coding, &plain, limit).map_err(|cause| {
            Error::new(ErrorKind::UnreadableReply, Outcome::Unknown)
                .explained(format!("the body cannot be decompressed: {cause}"))
        })?;
        if plain.len() > limit {
            let error = Error::new(ErrorKind::ReplyTooLarge, Outcome::Unknown);
            return Err(error.explained(format!("the limit is {limit} bytes, once decompressed")));
        }
    }
    *body = plain;
    headers.remove(CONTENT_ENCODING);
    headers.remove(CONTENT_LENGTH);
    Ok(())
}

/// Gives at most one byte more than `limit`.
fn inflate(coding: Coding, bytes: &[u8], limit: usize) -> io::Result<Bytes> {
    // `deflate` means zlib's format, but some servers leave out its header.
    let is_zlib = matches!(*bytes, [method, flags, ..]
        if method & 0x0f == 8 && u16::from_be_bytes([method, flags]) % 31 == 0);
    let decoder: Box<dyn Read> = match coding {
        Coding::Gzip => Box::new(MultiGzDecoder::new(bytes)),
        Coding::Deflate if is_zlib => Box::new(ZlibDecoder::new(bytes)),
        Coding::Deflate => Box::new(DeflateDecoder::new(bytes)),
    };
    read_all(&mut decoder.take((limit as u64).saturating_add(1)))
}

/// Applies the codings that a request's headers announce.
pub fn compress(headers: &HeaderMap, body: Bytes) -> Result<Bytes, Fault> {
    let level = Compression::default();
    let compressed = (codings(headers)?.into_iter()).try_fold(body, |body, coding| match coding {
        Coding::Gzip => read_all(&mut GzEncoder::new(&*body, level)),
        Coding::Deflate => read_all(&mut ZlibEncoder::new(&*body, level)),
    });
    compressed.map_err(|cause| Fault::new(format!("the body cannot be compressed: {cause}")))
}

fn read_all(reader: &mut dyn Read) -> io::Result<Bytes> {
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes)?;
    Ok(bytes.into())
}
