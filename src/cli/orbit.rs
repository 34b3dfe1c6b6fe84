//! `orbit`: the path's vertices, streamed.

use crate::error::{ErrorKind, Result};
use crate::message::grouped;
use crate::model::Orbit;

/// The most points that are listed.
const MAX_POINTS: u64 = 10_000_000;

pub fn run(orbit: &Orbit, as_json: bool) -> Result<()> {
    if orbit.segments() >= MAX_POINTS {
        return Err(ErrorKind::Limit.verbatim(format!(
            "this path has {} points, and at most {} are listed; use --segments to list the first ones",
            grouped(orbit.segments() + 1),
            grouped(MAX_POINTS)
        )));
    }

    super::output::print(|out| {
        if !as_json {
            writeln!(out, "x,y")?;
            return orbit
                .points()
                .try_for_each(|[x, y]| writeln!(out, "{x},{y}"));
        }

        write!(out, "{{\"points\":[")?;
        for (index, [x, y]) in orbit.points().enumerate() {
            write!(out, "{}[{x:?},{y:?}]", if index == 0 { "" } else { "," })?;
        }
        writeln!(out, "]}}")
    })
}
