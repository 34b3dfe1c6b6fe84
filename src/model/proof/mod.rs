//! Proofs of the search's lower bound: writing one, and checking one from a file.

mod checker;
mod fault;
mod reader;

use std::io::{self, BufRead, Read};

use num_rational::BigRational;
use num_traits::Signed;

use super::number::{Decimal, Rounding, float, fraction_text};
use super::search::{Bounds, Prover, Question, estimated_bytes};
use crate::error::{Error, ErrorKind, Result};
use crate::message::msg;
use crate::steps::Pace;
pub use checker::Claim;
use fault::fault_of_encoding;
pub use fault::{Failure, Fault};
use reader::ProofReader;

/// The most bytes of a proof.
pub const MAX_BYTES: u64 = 2_000_000_000;
/// The most bytes of one of its lines.
const MAX_LINE: u64 = 1000;

/// What a proof has been checked to show, and how many points it has.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Theorem {
    pub claim: Claim,
    pub points: u64,
}

/// Where a proof is written.
pub trait ProofSink {
    /// The most bytes that it takes.
    const CAPACITY: u64 = MAX_BYTES;

    /// Drops all that has been written.
    fn restart(&mut self) -> Result<()>;
    fn append(&mut self, text: &str) -> Result<()>;
}

/// A proof that is only checked is not kept.
impl ProofSink for () {
    fn restart(&mut self) -> Result<()> {
        Ok(())
    }

    fn append(&mut self, _: &str) -> Result<()> {
        Ok(())
    }
}

/// A proof in memory.
impl ProofSink for Vec<u8> {
    /// A page must hold all of it until it is downloaded.
    const CAPACITY: u64 = 200_000_000;

    fn restart(&mut self) -> Result<()> {
        self.clear();
        Ok(())
    }

    fn append(&mut self, text: &str) -> Result<()> {
        self.extend_from_slice(text.as_bytes());
        Ok(())
    }
}

/// Checks the proof in `input`, one line at a time. Its `size` in bytes is 0 if that is not known, and the
/// progress is then that through the boxes.
pub async fn verify(
    mut input: impl BufRead,
    size: u64,
    pace: &Pace,
) -> io::Result<std::result::Result<Theorem, Failure>> {
    let mut first_line = Vec::new();
    input
        .by_ref()
        .take(MAX_LINE + 1)
        .read_until(b'\n', &mut first_line)?;

    let outcome = verify_lines(first_line.chain(input), size, pace).await?;
    Ok(
        outcome.map_err(|failure| match (failure, fault_of_encoding(&first_line)) {
            ((..=1, _), Some(fault)) => (1, fault),
            _ => failure,
        }),
    )
}

async fn verify_lines(
    mut input: impl BufRead,
    size: u64,
    pace: &Pace,
) -> io::Result<std::result::Result<Theorem, Failure>> {
    let mut reader = ProofReader::default();
    let mut bytes = 0;
    let mut reported_points = 0;
    let mut line = Vec::new();

    for number in 1.. {
        line.clear();
        let length = input
            .by_ref()
            .take(MAX_LINE + 1)
            .read_until(b'\n', &mut line)? as u64;
        if length == 0 {
            break;
        }

        bytes += length;
        if number == 1 && length > MAX_LINE && line[0] != b'#' {
            return Ok(Err((number, Fault::NoProof)));
        }
        if bytes.max(size) > MAX_BYTES || length > MAX_LINE {
            return Ok(Err((number, Fault::PastALimit)));
        }

        // Pause after each batch of points, and now and then in a long run of other lines.
        if number % 4096 == 0 || reader.checked_points > reported_points {
            reported_points = reader.checked_points;
            let done = match size {
                0 => reader.progress(),
                _ => bytes as f64 / size.max(bytes) as f64,
            };
            pace.reached(done).await;
        }

        let text = String::from_utf8_lossy(&line);
        if let Err(failure) = reader.read(text.trim_start_matches('\u{feff}')) {
            return Ok(Err(failure));
        }
    }
    Ok(reader.finish())
}

fn too_large(capacity: u64) -> Error {
    ErrorKind::Limit.because(msg!("proof-too-large", megabytes = capacity / 1_000_000))
}

/// The head of a proof. A radius with a root or with many digits is rounded up.
fn head(question: &Question, length: &BigRational) -> String {
    let [width, height] = question.lawn.sides().map(|side| fraction_text(&side));
    let exact = question
        .radius
        .as_rational()
        .map(fraction_text)
        .filter(|text| text.len() <= 40);
    let rounded =
        || fraction_text(&Decimal::of_root(question.radius.squared(), 15, Rounding::Up).value);
    let radius = exact.unwrap_or_else(rounded);
    let length = fraction_text(length);
    format!("billiard-mower proof 1\nlawn {width} {height}\nradius {radius}\nlength {length}\n")
}

/// The question for each tree of the proof.
fn questions(bounds: &Bounds) -> Vec<Question> {
    let sides = std::iter::once(&bounds.bottom).chain(&bounds.turned);
    sides.map(|side| side.question.clone()).collect()
}

/// About how many bytes the proof of the search's lower bound has.
pub async fn estimated_size(bounds: &Bounds, pace: &Pace) -> f64 {
    let question = bounds.question();
    let sides = questions(bounds);

    // A side has at least about 2 (√area/r)³ points, of 10 bytes or more. Past the limit, even a sample is too slow.
    let least =
        20.0 * (question.lawn.area().sqrt() / question.reach()).powi(3) * sides.len() as f64;
    let length = float(&bounds.ruled_out_decimal().value);
    if least > MAX_BYTES as f64 || length <= 0.0 {
        return least;
    }

    let mut bytes = 0.0;
    for side in &sides {
        bytes += estimated_bytes(side, length, pace).await;
    }
    bytes
}

/// Writes a proof of the search's lower bound to `sink`, and checks it on the way. If paths tie at that length, it is a
/// proof of the greatest length that can be proved.
pub async fn prove<Sink: ProofSink>(
    bounds: &Bounds,
    sink: &mut Sink,
    pace: &Pace,
) -> Result<Theorem> {
    // A proof that is a little too large is refused only once it has grown so, because the estimate may be too high.
    if estimated_size(bounds, pace).await > 1.5 * Sink::CAPACITY as f64 {
        return Err(too_large(Sink::CAPACITY));
    }

    let mut length = bounds.ruled_out_decimal().value;
    if !length.is_positive() {
        return Err(ErrorKind::Invalid.because(msg!("proof-nothing-to-prove")));
    }

    while length.is_positive() {
        match try_to_prove(bounds, &length, sink, pace).await? {
            ProofAttempt::Proved(theorem) => return Ok(*theorem),
            ProofAttempt::TryShorter(shorter) => {
                length =
                    Decimal::of_float(shorter, bounds.question().digits(), Rounding::Down).value;
            }
        }
    }
    Err(ErrorKind::Invalid.because(msg!("proof-all-ties")))
}

/// How an attempt to prove one length ends.
enum ProofAttempt {
    Proved(Box<Theorem>),
    /// Some paths cannot be ruled out. They can at this shorter length.
    TryShorter(f64),
}

/// Writes a proof for `length` to `sink`, in place of all that it holds. Each line is checked before it is written.
async fn try_to_prove<Sink: ProofSink>(
    bounds: &Bounds,
    length: &BigRational,
    sink: &mut Sink,
    pace: &Pace,
) -> Result<ProofAttempt> {
    let rejected = |(line, fault): Failure| {
        ErrorKind::System.because(msg!("proof-rejected", line, fault = fault.message()))
    };

    sink.restart()?;
    let sides = questions(bounds);
    let mut reader = ProofReader::default();
    let mut bytes = 0;
    let mut text = head(bounds.question(), length);

    for (side, question) in sides.iter().enumerate() {
        let mut prover = Prover::new(question.clone(), float(length));
        while !prover.is_done() {
            match prover.step() {
                Ok(lines) => text += &lines,
                Err(shorter) => return Ok(ProofAttempt::TryShorter(shorter)),
            }

            bytes += text.len() as u64;
            if bytes > Sink::CAPACITY {
                return Err(too_large(Sink::CAPACITY));
            }

            let done = (side as f64 + prover.done()) / sides.len() as f64;
            for (index, line) in text.lines().enumerate() {
                reader.read(line).map_err(rejected)?;
                if index % 128 == 127 {
                    pace.reached(done).await;
                }
            }

            sink.append(&std::mem::take(&mut text))?;
            pace.reached(done).await;
        }
    }

    let theorem = reader.finish().map_err(rejected)?;
    Ok(ProofAttempt::Proved(Box::new(theorem)))
}
