//! Reads the text of a proof, and passes it to the [checker](super::checker). `docs/proofs.md` gives the format.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use super::Theorem;
use super::checker::{Checker, Claim, Cut};
use super::fault::{Failure, Fault};

/// The most characters of a number.
const MAX_CHARACTERS: usize = 60;
/// The greatest longer side of the lawn, in shorter sides.
const MAX_OBLONG: u32 = 100;
/// The greatest length of the paths, in shorter sides.
const MAX_LENGTH: u32 = 20_000;

/// The most points that are checked together. A page must finish a batch in a fraction of a frame.
const MAX_BATCH: usize = if cfg!(target_family = "wasm") {
    32
} else {
    512
};
/// A batch has fewer points if the paths are longer than this many shorter sides, since each then takes longer.
const SHORT_PATH: u32 = 100;

/// The lines before the tree: the version, the lawn, the radius and the length.
const HEAD_LINES: usize = 4;

/// Takes a proof one line at a time.
#[derive(Default)]
pub struct ProofReader {
    /// The number of the last line that was read.
    line: u64,
    /// How many lines of the head have been read, and what they claim.
    head_lines: usize,
    claim: Claim,
    /// It is made once the head has been read.
    checker: Option<Checker>,
    /// The most points in a batch, at the length of this claim.
    max_batch: usize,
    /// The points of the batch that is being read.
    unchecked_points: usize,
    pub checked_points: u64,
}

impl ProofReader {
    pub fn read(&mut self, line: &str) -> Result<(), Failure> {
        self.line += 1;
        let words: Vec<&str> = line.split_whitespace().collect();
        if words.first().is_none_or(|word| word.starts_with('#')) {
            return Ok(());
        }

        let outcome = if self.head_lines < HEAD_LINES {
            self.read_head(&words)
        } else {
            self.read_tree(&words)
        };

        // Batches start with one point and double, so that an early failure is reported early.
        let batch = self.max_batch.min(self.checked_points as usize).max(1);

        // If this line fails, an earlier point that fails is reported first.
        if let Some(checker) = &mut self.checker
            && (outcome.is_err() || self.unchecked_points >= batch)
        {
            checker.check_points()?;
            self.checked_points += std::mem::take(&mut self.unchecked_points) as u64;
        }
        outcome.map_err(|fault| (self.line, fault))
    }

    /// The share of all starts and headings whose boxes have been read.
    pub fn progress(&self) -> f64 {
        let Some(checker) = &self.checker else {
            return 0.0;
        };

        let [width, height] = &self.claim.sides;
        let trees = if width == height { 1.0 } else { 2.0 };
        let shares = checker
            .halvings_of_open_boxes()
            .map(|halvings| 0.5_f64.powi(halvings as i32));
        1.0 - shares.sum::<f64>() / trees
    }

    /// What has been proved, if all that has been read is a whole proof.
    pub fn finish(self) -> Result<Theorem, Failure> {
        match self.checker {
            Some(checker) => Ok(Theorem {
                claim: checker.finish(self.line)?,
                points: self.checked_points + self.unchecked_points as u64,
            }),
            None if self.head_lines == 0 => Err((self.line, Fault::NoProof)),
            None => Err((self.line, Fault::CutShort)),
        }
    }

    fn read_head(&mut self, words: &[&str]) -> Result<(), Fault> {
        match (self.head_lines, words) {
            (0, _) => check_version(words)?,
            (1, ["lawn", w, h]) => self.claim.sides = [positive(w)?, positive(h)?],
            (2, ["radius", r]) => self.claim.radius = positive(r)?,
            (3, ["length", length]) => self.claim.length = positive(length)?,
            (read, _) => return Err(Fault::Expected(["lawn", "radius", "length"][read - 1])),
        }
        self.head_lines += 1;

        let [w, h] = &self.claim.sides;
        let shorter_sides = |count: u32| w.min(h) * BigInt::from(count);
        if *w.max(h) > shorter_sides(MAX_OBLONG) || self.claim.length > shorter_sides(MAX_LENGTH) {
            return Err(Fault::PastALimit);
        }

        if self.head_lines == HEAD_LINES {
            let batch = shorter_sides(SHORT_PATH) * BigInt::from(MAX_BATCH) / &self.claim.length;
            self.max_batch =
                usize::try_from(batch.to_integer()).map_or(MAX_BATCH, |batch| batch.min(MAX_BATCH));
            self.checker = Some(Checker::new(self.claim.clone()));
        }
        Ok(())
    }

    fn read_tree(&mut self, words: &[&str]) -> Result<(), Fault> {
        let checker = self
            .checker
            .as_mut()
            .filter(|checker| checker.has_open_boxes());
        let checker = checker.ok_or(Fault::ExtraLine)?;

        match words {
            ["x"] => checker.halve(Cut::X),
            ["u"] => checker.halve(Cut::U),
            [x, y] => {
                self.unchecked_points += 1;
                checker.add_point([number(x)?, number(y)?], self.line)
            }
            _ => Err(Fault::BadLine),
        }
    }
}

/// Accepts the first line of a proof in the format of this release.
fn check_version(words: &[&str]) -> Result<(), Fault> {
    match words {
        ["billiard-mower", "proof", "1"] => Ok(()),
        ["billiard-mower", "proof", version]
            if version.parse().is_ok_and(|version: u64| version > 1) =>
        {
            Err(Fault::NewerVersion)
        }
        _ => Err(Fault::NoProof),
    }
}

/// A positive number, in lowest terms.
fn positive(word: &str) -> Result<BigRational, Fault> {
    let value = number(word)?.reduced();
    if !value.is_positive() {
        return Err(Fault::BadLine);
    }
    Ok(value)
}

/// A decimal or a fraction, exactly. It is not reduced, which would take longer than all the rest.
fn number(word: &str) -> Result<BigRational, Fault> {
    if word.len() > MAX_CHARACTERS {
        return Err(Fault::PastALimit);
    }

    let (numerator, denominator) = if let Some((above, below)) = word.split_once('/') {
        (integer(above)?, integer(below)?)
    } else if let Some((units, decimals)) = word.split_once('.') {
        if decimals.contains('-') {
            return Err(Fault::BadLine);
        }
        let power_of_ten = BigInt::from(10).pow(decimals.len() as u32);
        (integer(&[units, decimals].concat())?, power_of_ten)
    } else {
        (integer(word)?, BigInt::from(1))
    };

    if !denominator.is_positive() {
        return Err(Fault::BadLine);
    }
    Ok(BigRational::new_raw(numerator, denominator))
}

/// Digits, perhaps after a minus sign. `BigInt` alone would also take `+` and `_`.
fn integer(text: &str) -> Result<BigInt, Fault> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Fault::BadLine);
    }
    text.parse().map_err(|_| Fault::BadLine)
}
