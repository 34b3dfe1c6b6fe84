//! `verify`: checks a proof, and prints its theorem or the line that fails.

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::Path;

use super::output::{is_standard_stream, print};
use super::progress::watched;
use crate::document::atomic;
use crate::error::{ErrorKind, Result};
use crate::message::grouped;
use crate::model::number::fraction_text;
use crate::model::proof::{self, Claim, Theorem};

/// The exit status for a proof that can be read, and proves nothing.
const DOES_NOT_HOLD: u8 = 1;

pub fn run(path: &Path) -> Result<u8> {
    let is_piped = is_standard_stream(path);
    let name = if is_piped {
        Path::new("standard input")
    } else {
        path
    };
    let unreadable = |error: io::Error| atomic::failed(&error).while_opening(name);
    let (input, size): (Box<dyn BufRead>, u64) = if is_piped {
        (Box::new(io::stdin().lock()), 0)
    } else {
        let file = File::open(path).map_err(unreadable)?;
        let size = file.metadata().map_err(unreadable)?.len();
        (Box::new(BufReader::new(file)), size)
    };

    let check = async |pace: &_| proof::verify(input, size, pace).await;
    let outcome = watched("Checking", || false, check)
        .transpose()
        .map_err(unreadable)?;

    match outcome {
        Some(Ok(theorem)) => print(|out| write_theorem(out, &theorem)).map(|()| 0),
        Some(Err((line, fault))) if fault.is_in_the_argument() => {
            print(|out| writeln!(out, "The proof fails at line {line}: {}.", fault.message()))?;
            Ok(DOES_NOT_HOLD)
        }
        Some(Err((line, fault))) => {
            let message = format!(
                "cannot read {}, line {}: {}",
                name.display(),
                line.max(1),
                fault.message()
            );
            Err(ErrorKind::Damaged.verbatim(message))
        }
        None => Ok(DOES_NOT_HOLD),
    }
}

fn write_theorem(out: &mut dyn io::Write, theorem: &Theorem) -> io::Result<()> {
    let Claim {
        sides,
        radius,
        length,
    } = &theorem.claim;
    let [width, height, radius, length] = [&sides[0], &sides[1], radius, length].map(fraction_text);

    writeln!(
        out,
        "The proof holds. Its {} points were checked in exact arithmetic.",
        grouped(theorem.points)
    )?;
    writeln!(
        out,
        "On a {width} × {height} lawn, no billiard path that starts on a side and is at most {length} long \
                     comes closer than {radius} to every point."
    )
}
