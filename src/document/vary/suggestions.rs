//! Lists of values that make a useful grid for a document.

use num_integer::Integer;

use crate::document::Document;
use crate::message::{Message, msg};
use crate::model::number::{fraction_text, ratio, significant};

/// A list as `vary` takes it.
fn list(key: &str, values: impl Iterator<Item = String>) -> String {
    format!("{key}={}", values.collect::<Vec<_>>().join("; "))
}

/// So many evenly spaced starts, from the singular one at the left of the document's column to the best one in its middle.
fn starts(document: &Document, count: u64) -> Option<String> {
    let (p, _) = document
        .slope()
        .fraction()
        .filter(|(p, q)| *p > 1 && *q > 0)?;
    // The first column begins in a corner, which is no start.
    let column = document.start.split(p).0.max(1);

    let steps = 2 * (count - 1);
    let start = |index: u64| fraction_text(&ratio(column * steps + index, p * steps));
    Some(list("a", (0..count).map(start)))
}

/// Blades that are these shares of the covering `radius`.
fn blades(radius: f64, shares: &[f64]) -> String {
    list(
        "r",
        shares.iter().map(|share| significant(share * radius, 2)),
    )
}

/// Six rises from a little under the document's own, each in lowest terms with its run.
fn rises(document: &Document) -> Option<String> {
    let [p, q] = document.terms();
    let coprime = (p.saturating_sub(5).max(1)..).filter(|p| p.gcd(&q) == 1);
    (q > 0).then(|| list("p", coprime.take(6).map(|p| p.to_string())))
}

impl Document {
    /// Each useful grid, with its name. `covering_radius` is that of this document's path.
    pub(crate) fn suggested_grids(&self, covering_radius: Option<f64>) -> Vec<(Message, String)> {
        let columns_and_rows = starts(self, 3)
            .zip(covering_radius)
            .map(|(starts, radius)| format!("{starts}; {}", blades(radius, &[0.6, 1.1])));

        let grids = [
            (msg!("grid-five-starts"), starts(self, 5)),
            (msg!("grid-six-starts"), starts(self, 6)),
            (
                msg!("grid-four-blades"),
                covering_radius.map(|radius| blades(radius, &[0.5, 0.7, 0.9, 1.1])),
            ),
            (msg!("grid-six-rises"), rises(self)),
            (msg!("grid-starts-and-blades"), columns_and_rows),
        ];

        let possible = grids.into_iter().filter_map(|(name, text)| {
            let text = text?;
            self.clone().set(&[("vary", &text)]).ok()?;
            Some((name, text))
        });
        possible.collect()
    }
}
