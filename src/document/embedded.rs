//! The document that an exported PNG or SVG carries inside it.

use std::io::Cursor;

use quick_xml::events::Event;

use super::read::{MAX_DOCUMENT, too_large};
use crate::error::{Error, ErrorKind, Result};
use crate::message::msg;

/// The keyword of the PNG text chunk.
pub const PNG_KEYWORD: &str = "billiard-mower";
/// The name of the SVG metadata element.
pub const SVG_ELEMENT: &str = "billiard-mower";

fn missing(format: &str) -> Error {
    ErrorKind::Damaged.because(msg!("file-figure-without-document", format))
}

fn damaged(format: &str, error: impl std::fmt::Display) -> Error {
    ErrorKind::Damaged.because(msg!(
        "file-figure-damaged",
        format,
        cause = error.to_string()
    ))
}

pub(super) fn from_png(bytes: &[u8]) -> Result<String> {
    let damaged = |error| damaged("PNG", error);
    let mut reader = png::Decoder::new(Cursor::new(bytes))
        .read_info()
        .map_err(damaged)?;
    if let Some(text) = png_text(reader.info()) {
        return text.map_err(damaged);
    }

    // Image editors often move text chunks behind the pixels.
    reader.finish().map_err(damaged)?;
    png_text(reader.info())
        .ok_or_else(|| missing("PNG"))?
        .map_err(damaged)
}

fn png_text(info: &png::Info<'_>) -> Option<std::result::Result<String, png::DecodingError>> {
    // Editors that rewrite the chunk as Latin-1 keep its UTF-8 bytes.
    let recoded =
        |text: String| String::from_utf8(text.chars().map(|c| c as u8).collect()).unwrap_or(text);

    if let Some(chunk) = info
        .utf8_text
        .iter()
        .find(|chunk| chunk.keyword == PNG_KEYWORD)
    {
        let mut chunk = chunk.clone();
        let text = chunk
            .decompress_text_with_limit(MAX_DOCUMENT)
            .and_then(|()| chunk.get_text());
        return Some(text);
    }

    if let Some(chunk) = info
        .compressed_latin1_text
        .iter()
        .find(|chunk| chunk.keyword == PNG_KEYWORD)
    {
        let mut chunk = chunk.clone();
        let text = chunk
            .decompress_text_with_limit(MAX_DOCUMENT)
            .and_then(|()| chunk.get_text());
        return Some(text.map(recoded));
    }

    let chunk = info
        .uncompressed_latin1_text
        .iter()
        .find(|chunk| chunk.keyword == PNG_KEYWORD)?;
    Some(Ok(recoded(chunk.text.clone())))
}

/// Where the tag that opens our element starts. It is found by searching, so that a huge or deeply nested drawing costs
/// no memory.
fn find_svg_element(bytes: &[u8]) -> Option<usize> {
    // The name must follow a `<`, with at most a namespace prefix between them.
    let found = memchr::memmem::find_iter(bytes, SVG_ELEMENT.as_bytes()).find(|at| {
        let tag = bytes[..*at]
            .iter()
            .rev()
            .take(40)
            .find(|byte| !byte.is_ascii_alphanumeric() && **byte != b':');
        tag == Some(&b'<')
    })?;
    memchr::memrchr(b'<', &bytes[..found])
}

pub(super) fn from_svg(bytes: &[u8]) -> Result<String> {
    let from = find_svg_element(bytes).ok_or_else(|| missing("SVG"))?;
    let element = &bytes[from..bytes.len().min(from + 2 * MAX_DOCUMENT)];

    let mut reader = quick_xml::Reader::from_reader(element);
    let mut content = Vec::new();
    loop {
        match reader.read_event().map_err(|error| damaged("SVG", error))? {
            Event::Text(text) => content.extend_from_slice(&text),
            Event::CData(text) => content.extend_from_slice(&text),
            Event::GeneralRef(entity) => {
                let entity = format!("&{};", String::from_utf8_lossy(&entity));
                content.extend_from_slice(
                    quick_xml::escape::unescape(&entity)
                        .map_err(|error| damaged("SVG", error))?
                        .as_bytes(),
                );
            }
            Event::End(_) | Event::Empty(_) => return Ok(super::decode::text(&content)?.0),
            Event::Eof if content.len() > MAX_DOCUMENT => return Err(too_large()),
            Event::Eof => {
                return Err(ErrorKind::Damaged.because(msg!("file-svg-cut-off")));
            }
            _ => {}
        }
    }
}
