//! Bytes as text, in the encodings that editors save.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::error::{ErrorKind, Result};
use crate::message::msg;

/// The encoding that the bytes mark or show, and the length of the byte-order mark.
pub fn detect(bytes: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(bytes).unwrap_or(match bytes {
        [1..=255, 0, _, 0, ..] => (UTF_16LE, 0),
        [0, 1..=255, 0, ..] => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    })
}

/// The text, and whether a code page had to be assumed for it.
pub fn text(bytes: &[u8]) -> Result<(String, bool)> {
    let (encoding, mark) = detect(bytes);
    let body = &bytes[mark..];
    let (text, assumed) = match encoding.decode_without_bom_handling_and_without_replacement(body) {
        Some(text) => (text.into_owned(), false),
        None if encoding == UTF_8 && mark == 0 => (utf8_or_windows_1252(bytes), true),
        None => {
            return Err(
                ErrorKind::Damaged.because(msg!("file-bad-encoding", encoding = encoding.name()))
            );
        }
    };
    if text.contains('\0') {
        return Err(ErrorKind::Damaged.because(msg!("file-unknown-format")));
    }
    Ok((text, assumed))
}

/// Each line as UTF-8 if it is that, and else as Windows-1252. So one pasted byte does not spoil the lines round it.
fn utf8_or_windows_1252(bytes: &[u8]) -> String {
    let mut text = String::new();
    for line in bytes.split_inclusive(|byte| *byte == b'\n') {
        match str::from_utf8(line) {
            Ok(line) => text += line,
            Err(_) => text += &WINDOWS_1252.decode_without_bom_handling(line).0,
        }
    }
    text
}
