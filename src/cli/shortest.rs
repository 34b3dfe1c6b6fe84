//! `shortest`: the shortest periodic covers for a blade, or the shortest path of any kind.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::output::{ascii, print, tell};
use crate::document::Document;
use crate::error::Result;
use crate::figure::Text;
use crate::figure::wording::{quantity, search, sentences};
use crate::model::search::{Bounds, Search, SearchStatus};
use crate::model::{Radius, Shortest};

/// How often a terminal is shown the bounds so far.
const REFRESH: Duration = Duration::from_millis(150);

pub fn run(document: &Document, as_json: bool) -> Result<u8> {
    let found = document.lawn.shortest(&document.radius)?;
    let bounds = if document.any {
        Some(watched(document.search()?))
    } else {
        None
    };
    print(|out| match (&bounds, as_json) {
        (None, false) => sentences(out, &found, &document.radius),
        (Some(bounds), false) => sentences_of_any(out, bounds, &found),
        (_, true) => {
            let mut object = object(&found);
            if let Some(bounds) = &bounds {
                object["any"] = object_of_any(bounds);
            }
            writeln!(out, "{}", ascii(&object))
        }
    })?;
    let Some(bounds) = bounds else { return Ok(0) };
    for remark in search::remarks(&bounds).into_iter().filter(|_| as_json) {
        tell(&format!("note: {}", Text::markup(remark)));
    }
    if bounds.stage == SearchStatus::Spent {
        tell(&format!(
            "note: to go further, try --effort {}, or a wider --gap",
            4 * document.effort
        ));
    }
    Ok(if bounds.stage == SearchStatus::Searching {
        super::INTERRUPTED
    } else {
        0
    })
}

/// Runs a search until it ends or is interrupted.
fn watched(mut search: Search) -> Bounds {
    let (is_interrupted, on_terminal) = (super::interrupt::flag(), io::stderr().is_terminal());
    let (mut shown_at, mut width) = (Instant::now(), 0);
    while search.step() && !is_interrupted.load(Ordering::Relaxed) {
        if on_terminal && shown_at.elapsed() > REFRESH {
            let bounds = search.bounds();
            let ([lower, upper], percent) = (search::range(&bounds), (100.0 * bounds.done) as u32);
            let line = format!("Searching, {percent}%: between {lower} and {upper}. Ctrl-C stops.");
            let _ = write!(io::stderr(), "\r{line:width$}");
            (shown_at, width) = (Instant::now(), width.max(line.len()));
        }
    }
    if width > 0 {
        let _ = write!(io::stderr(), "\r{:1$}\r", "", width + 2);
    }
    search.bounds()
}

fn object_of_any(bounds: &Bounds) -> Value {
    json!({
        "length": bounds.best.distance(),
        "lower_bound": bounds.lower,
        "a": bounds.best.start.to_string(),
        "slope": bounds.best.slope_text(),
    })
}

fn sentences_of_any(out: &mut dyn Write, bounds: &Bounds, periodic: &Shortest) -> io::Result<()> {
    let lines = [search::headline(bounds), search::best(bounds)];
    for line in lines.into_iter().chain(search::remarks(bounds)) {
        writeln!(out, "{}", Text::markup(line))?;
    }
    writeln!(out, "\n{:<25}{}", "As flags", search::flags(bounds))?;
    for (name, _, length) in search::rivals(bounds, periodic) {
        writeln!(out, "{name:<25}{}", Text::markup(length))?;
    }
    writeln!(out, "\n{}", search::CAVEAT)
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
