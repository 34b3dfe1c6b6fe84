//! A document as the part of a link that follows `#`.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::Document;
use super::entry::{repeat_divider, tidied};
use super::read::{MAX_DOCUMENT, too_large};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::message::{Message, msg};

/// All is escaped but what numbers and lists are written with, so that a link can still be read.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'/')
    .remove(b'.')
    .remove(b'-')
    .remove(b'_')
    .remove(b';');

/// The punctuation that may follow a link in a sentence.
const MARKS: [char; 10] = ['.', ',', ')', ']', ';', ':', '!', '?', '"', '>'];
/// The most such marks that are forgiven.
const MAX_MARKS: usize = 4;

fn damaged(cause: Message) -> Error {
    ErrorKind::Damaged.because(msg!("link-damaged", cause))
}

fn decoded(part: &str) -> Result<String> {
    let is_escape = |after: &str| after.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
    if !part.split('%').skip(1).all(is_escape) {
        return Err(damaged(msg!("link-bad-escape", part = quoted(part))));
    }
    let text = percent_decode_str(part)
        .decode_utf8()
        .map_err(|_| damaged(msg!("link-not-utf8", part = quoted(part))))?;
    Ok(text.into_owned())
}

impl Document {
    /// The settings as the end of a link, from its `#` on.
    ///
    /// ```
    /// use billiard_mower::Document;
    ///
    /// let document = Document::from_link("billiard-mower.html#a=1/6&slope=3/4&r=0.1")?;
    /// assert_eq!(document.to_link(), "#a=1/6&p=3&q=4&r=0.1");
    /// # Ok::<(), billiard_mower::Error>(())
    /// ```
    #[must_use]
    pub fn to_link(&self) -> String {
        let pair = |(key, text): (String, String)| {
            format!("{key}={}", utf8_percent_encode(&text, ESCAPED))
        };
        let pairs = self
            .settings()
            .into_iter()
            .map(pair)
            .collect::<Vec<_>>()
            .join("&");
        // A full stop at the very end would be taken for that of a sentence, and left off.
        pairs
            .strip_suffix('.')
            .map_or(format!("#{pairs}"), |rest| format!("#{rest}%2E"))
    }

    /// Reads the settings after the `#` of a link. Keys that are left out keep their defaults. The
    /// punctuation of a sentence round the link is forgiven, and so is `&amp;` for `&`.
    ///
    /// # Errors
    /// If the link has no `#`, is damaged, or holds a setting that is refused.
    pub fn from_link(link: &str) -> Result<Self> {
        if link.len() > MAX_DOCUMENT {
            return Err(too_large());
        }

        let (_, settings) = link
            .trim()
            .split_once('#')
            .ok_or_else(|| damaged(msg!("link-no-settings", link = quoted(link))))?;
        let settings = settings
            .replace("&#38;", "&")
            .replace("&amp;amp;", "&")
            .replace("&amp;", "&");

        let mut read = Self::from_pairs(&settings);
        let mut settings = settings.as_str();
        // A mark is dropped only if the link fails with it, since it may end a caption or close a root.
        for _ in 0..MAX_MARKS {
            if let (Err(_), Some(shorter)) = (&read, settings.strip_suffix(MARKS)) {
                settings = shorter;
                read = Self::from_pairs(shorter);
            }
        }
        read
    }

    fn from_pairs(settings: &str) -> Result<Self> {
        let mut pairs: Vec<(String, String)> = Vec::new();
        for part in settings.split('&').filter(|part| !part.is_empty()) {
            let (key, text) = part
                .split_once('=')
                .ok_or_else(|| damaged(msg!("link-no-value", part = quoted(part))))?;
            let key = tidied(&decoded(key)?);
            // Checked at once, so that a long link cannot make this list long.
            super::keys::check_key(&key)?;

            let earlier = pairs.iter_mut().find(|(earlier, _)| *earlier == key);
            match (earlier, repeat_divider(&key)) {
                (None, _) => pairs.push((key, decoded(text)?)),
                (Some((_, all)), Some(divider)) => all.extend([divider, &decoded(text)?]),
                (Some(_), None) => return Err(damaged(msg!("link-key-twice", key = quoted(&key)))),
            }
        }

        let mut document = Self::default();
        document.set(
            &pairs
                .iter()
                .map(|(key, text)| (key.as_str(), text.as_str()))
                .collect::<Vec<_>>(),
        )?;
        Ok(document)
    }
}
