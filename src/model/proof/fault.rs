//! Why a proof is refused.

use crate::message::{Message, msg};

/// What is wrong with a proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    // The text cannot be read.
    NoProof,
    NewerVersion,
    Compressed,
    Utf16,
    CarriageReturns,
    /// The head lacks the line that starts with this word.
    Expected(&'static str),
    BadLine,
    PastALimit,

    // It can be read, and proves nothing.
    /// A point is not on the lawn.
    Outside,
    /// A point is not far enough from the paths of its box.
    NotRuledOut,
    /// The text ends while a box is still open.
    CutShort,
    /// The text goes on after the last box.
    ExtraLine,
}

/// A fault, after the number of its line.
pub type Failure = (u64, Fault);

impl Fault {
    /// Whether the text could be read as a proof, although not a sound one.
    pub fn is_in_the_argument(self) -> bool {
        matches!(
            self,
            Self::Outside | Self::NotRuledOut | Self::CutShort | Self::ExtraLine
        )
    }

    pub fn message(self) -> Message {
        match self {
            Self::NoProof => msg!("proof-no-head"),
            Self::NewerVersion => msg!("proof-newer-version"),
            Self::Compressed => msg!("proof-compressed"),
            Self::Utf16 => msg!("proof-utf16"),
            Self::CarriageReturns => msg!("proof-carriage-returns"),
            Self::Expected(word) => msg!("proof-expected", word),
            Self::BadLine => msg!("proof-bad-line"),
            Self::PastALimit => msg!("proof-past-a-limit"),
            Self::Outside => msg!("proof-point-outside"),
            Self::NotRuledOut => msg!("proof-not-ruled-out"),
            Self::CutShort => msg!("proof-cut-short"),
            Self::ExtraLine => msg!("proof-extra-line"),
        }
    }
}

/// Why a file that starts with these bytes cannot be read as lines of UTF-8, if they show that.
pub fn fault_of_encoding(start: &[u8]) -> Option<Fault> {
    /// The signatures of gzip, zip, bzip2, xz and Zstandard.
    const COMPRESSED: [&[u8]; 5] = [
        b"\x1f\x8b",
        b"PK\x03\x04",
        b"BZh",
        b"\xfd7zXZ",
        b"\x28\xb5\x2f\xfd",
    ];

    if COMPRESSED
        .iter()
        .any(|signature| start.starts_with(signature))
    {
        return Some(Fault::Compressed);
    }

    // Either a byte order mark, or the first character of a proof or a comment in two bytes.
    if matches!(
        start,
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [b'b' | b'#', 0, ..] | [0, b'b' | b'#', ..]
    ) {
        return Some(Fault::Utf16);
    }

    let has_lone_return = start
        .windows(2)
        .any(|pair| pair[0] == b'\r' && pair[1] != b'\n');
    if has_lone_return && String::from_utf8_lossy(start).contains("billiard-mower proof") {
        return Some(Fault::CarriageReturns);
    }
    None
}
