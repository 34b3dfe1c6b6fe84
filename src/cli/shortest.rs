//! `shortest`: the shortest periodic covers for a blade.

use std::io::{self, Write};

use serde_json::{Value, json};

use crate::error::Result;
use crate::figure::Text;
use crate::figure::wording::{quantity, sentences};
use crate::model::{Lawn, Radius, Shortest};

pub fn run(lawn: Lawn, radius: &Radius, as_json: bool) -> Result<()> {
    let found = lawn.shortest(radius)?;
    super::output::print(|out| {
        if as_json {
            writeln!(out, "{}", super::output::ascii(&object(&found)))
        } else {
            sentences(out, &found, radius)
        }
    })
}

fn object(found: &Shortest) -> Value {
    let slopes = found.slopes.iter().map(|slope| {
        json!({"p": slope.p, "q": slope.q, "a": slope.start.to_string(), "offset_min": slope.offset_min, "offset_max": slope.offset_max})
    });
    json!({
        "m": found.lawn.is_square().then_some(found.m),
        "length": found.length,
        "covering_radius": found.covering_radius.to_f64(),
        "covering_radius_exact": found.covering_radius.to_string(),
        "slopes": slopes.collect::<Vec<_>>(),
    })
}

fn sentences(out: &mut dyn Write, found: &Shortest, blade: &Radius) -> io::Result<()> {
    writeln!(out, "{}", Text::markup(sentences::shortest(found)))?;
    let needed = quantity::spoken(&quantity::needed(&found.covering_radius, blade), found.lawn);
    writeln!(
        out,
        "From a best start the covering radius is {}.",
        Text::markup(needed)
    )?;
    writeln!(out, "{}\n", Text::markup(sentences::covering_starts(found)))?;
    for slope in &found.slopes {
        write!(
            out,
            "slope {}/{}, best start a = {}",
            slope.p, slope.q, slope.start
        )?;
        if !found.lawn.is_unit_square() {
            write!(
                out,
                ": {}",
                Text::markup(sentences::directions(&found.orbit(slope)))
            )?;
        }
        writeln!(out)?;
    }
    sentences::skipped(found, usize::MAX).map_or(Ok(()), |skipped| writeln!(out, "\n{skipped}"))
}
