//! Bytes to text with `\n` line ends.

use super::{Fault, advance};
use crate::diagnostic::Position;

pub fn decode(bytes: Vec<u8>) -> Result<String, Fault> {
    let mut text = match bytes[..] {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(Fault::new("the file is UTF-32: save it as UTF-8"));
        }
        [0x1F, 0x8B, ..] | [b'P', b'K', 3, 4, ..] => {
            return Err(Fault::new("this is a compressed archive: unpack it first"));
        }
        // Without a byte order mark, the first character is ASCII and so has one zero byte.
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(&bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(&bytes, u16::from_be_bytes)?,
        _ => String::from_utf8(bytes).map_err(|error| {
            let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
            invalid("UTF-8", &String::from_utf8_lossy(valid))
        })?,
    };
    if text.starts_with('\u{FEFF}') {
        text.remove(0);
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    Ok(text)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Fault> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(character.map_err(|_| invalid("UTF-16", &text))?);
    }
    match odd_byte {
        [] => Ok(text),
        _ => Err(invalid("UTF-16", &text)),
    }
}

fn invalid(encoding: &str, text_before: &str) -> Fault {
    Fault {
        message: format!("the file is not valid {encoding} text: save it as UTF-8"),
        position: Some(advance(Position { line: 1, column: 1 }, text_before)),
    }
}
