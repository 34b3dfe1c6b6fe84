//! Opening a file of any of the three kinds, told apart by content.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::UTF_8;

use super::lesson::Passage;
use super::read::{MAX_LESSON, too_large};
use super::{Choice, Contents, Document, backslashes, decode, embedded};
use crate::error::{ErrorKind, Result};
use crate::message::{Message, msg};

/// The largest figure that is opened as a document, in bytes.
pub const MAX_FIGURE: u64 = 256 << 20;

/// What the first bytes of a file show it to be.
enum Content {
    Png,
    Svg,
    /// A format that is exported but carries no document.
    Other(&'static str),
    Toml,
}

fn sniff(bytes: &[u8]) -> Content {
    let (head, _) = decode::detect(bytes)
        .0
        .decode_with_bom_removal(&bytes[..bytes.len().min(1024)]);
    match head.trim_start() {
        _ if bytes.starts_with(b"\x89PNG") => Content::Png,
        head if head.starts_with('<') => Content::Svg,
        head if head.starts_with("%PDF") => Content::Other("PDF"),
        head if head.starts_with("GIF8") => Content::Other("GIF"),
        head if head.contains("\\documentclass") && head.starts_with(['%', '\\']) => {
            Content::Other("TeX")
        }
        _ => Content::Toml,
    }
}

pub(super) fn read_within_limits(path: &Path) -> Result<Vec<u8>> {
    let failed = |error: std::io::Error| super::atomic::failed(&error);
    let mut file = File::open(path).map_err(failed)?;

    let mut bytes = Vec::new();
    file.by_ref()
        .take(MAX_LESSON as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(failed)?;

    // A figure may be far larger than any document or lesson.
    if matches!(sniff(&bytes), Content::Png | Content::Svg) {
        let length = file.metadata().map_err(failed)?.len();
        if length <= MAX_FIGURE {
            bytes.reserve_exact((length as usize).saturating_sub(bytes.len()));
            file.take(MAX_FIGURE + 1 - bytes.len() as u64)
                .read_to_end(&mut bytes)
                .map_err(failed)?;
        }
        if length.max(bytes.len() as u64) > MAX_FIGURE {
            return Err(ErrorKind::Limit.because(msg!("file-figure-too-large")));
        }
    }
    Ok(bytes)
}

impl Document {
    /// Opens a TOML document, or a PNG or SVG that this crate exported. Of a lesson it takes the first step.
    ///
    /// # Errors
    /// If the file cannot be read, is too large, or holds no document that can be accepted.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Contents::open_noting(path.as_ref()).map(|(contents, _)| contents.into_document())
    }

    /// Reads the content of any file that [`Document::open`] takes.
    ///
    /// # Errors
    /// If it is too large, or holds no document that can be accepted.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Contents::from_bytes_noting(bytes).map(|(contents, _)| contents.into_document())
    }
}

impl Contents {
    /// Also returns a notice for the user if something had to be assumed.
    pub(crate) fn open_noting(path: &Path) -> Result<(Self, Option<Message>)> {
        let opened = read_within_limits(path).and_then(|bytes| Self::from_bytes_noting(&bytes));
        opened.map_err(|error| error.while_opening(path))
    }

    /// A notice if a formula has a line break that may have been typed as a command.
    fn doubtful_line_break(&self) -> Option<Message> {
        let in_caption = |document: &Document| match document.caption.own() {
            Some(caption) if document.math => backslashes::doubtful_command(caption),
            _ => None,
        };
        let command = match self {
            Self::Document(document) => in_caption(document),
            Self::Lesson(lesson) => lesson.steps.iter().find_map(|step| {
                let mut texts = Passage::ALL.iter().map(|(passage, ..)| step.text(*passage));
                texts
                    .find_map(backslashes::doubtful_command)
                    .or_else(|| in_caption(&step.picture))
            }),
        }?;
        Some(msg!("file-doubtful-line-break", command))
    }

    pub(crate) fn from_bytes_noting(bytes: &[u8]) -> Result<(Self, Option<Message>)> {
        let (text, assumed) = match sniff(bytes) {
            Content::Png => (embedded::from_png(bytes)?, false),
            Content::Svg if decode::detect(bytes).0 == UTF_8 => (embedded::from_svg(bytes)?, false),
            Content::Svg => (
                embedded::from_svg(decode::text(bytes)?.0.as_bytes())?,
                false,
            ),
            Content::Other(format) => {
                return Err(
                    ErrorKind::Damaged.because(msg!("file-format-without-document", format))
                );
            }
            Content::Toml if bytes.len() > MAX_LESSON => return Err(too_large()),
            Content::Toml => decode::text(bytes)?,
        };

        let contents = Self::from_toml(&text).map_err(|error| {
            if assumed {
                error.reworded(|error| msg!("file-error-in-assumed-encoding", error))
            } else {
                error
            }
        })?;

        // If the encoding was a guess, any text that is not ASCII may have been misread.
        let notice = match &contents {
            Self::Document(document)
                if assumed && document.caption.own().is_some_and(|text| !text.is_ascii()) =>
            {
                Some(msg!("file-check-caption"))
            }
            Self::Lesson(_) if assumed => Some(msg!("file-check-texts")),
            _ => contents.doubtful_line_break(),
        };
        Ok((contents, notice))
    }
}
