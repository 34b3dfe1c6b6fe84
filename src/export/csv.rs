//! The numbers behind a chart or the map: a row of names, and then rows of plain decimals.

use std::fmt::Write as _;
use std::io::Write;
use std::ops::Range;

use super::Format;
use crate::document::{Document, Vary, View, atomic};
use crate::error::{Error, ErrorKind, Result};
use crate::figure::{Needs, Study, Table};
use crate::message::{Message, msg};
use crate::model::parallel;
use crate::steps::Pace;

/// The most rows of one file.
const MAX_ROWS: usize = 20_000_000;
/// The tasks in a step. A page must finish a step in a fraction of a frame.
const TASKS_IN_A_STEP: usize = if cfg!(target_family = "wasm") { 1 } else { 16 };

fn has_table(view: View) -> bool {
    view.definition().table.is_some()
}

/// The first panel that has numbers, as a document of one picture.
pub fn source(document: &Document) -> Option<Document> {
    let mut panels = document.panel_ids().iter().map(|id| document.panel(*id));
    let panel = panels.find(|panel| has_table(panel.view))?;
    Some(Document {
        vary: Vary::default(),
        ..panel
    })
}

/// The error for a view with no numbers. It lists the other views, each by its `name`.
pub fn no_numbers(name: impl Fn(View) -> Message) -> Error {
    let views = View::ALL.iter().copied().filter(|view| has_table(*view));
    let views = Message::and_list(views.map(name).collect());
    ErrorKind::Invalid.because(msg!("export-no-numbers", views))
}

/// The study of the picture that has the numbers, with the slow work that decides their range.
pub async fn study(document: &Document, pace: &Pace) -> Result<Study> {
    let source =
        source(document).ok_or_else(|| no_numbers(|view| Message::verbatim(view.name())))?;
    let study = Study::new(source);
    if study.view().needs == Needs::Curve {
        study.prepare(pace).await;
    }
    Ok(study)
}

/// The view's table, if it is within the limit.
pub fn table(study: &Study) -> Result<Table> {
    // Where a view does not apply, the lawn is shown in its place.
    let Some(table) = study.view().table else {
        return Err(ErrorKind::Invalid.because(msg!("export-numbers-need-fraction")));
    };

    let samples = study.document.pixels(Format::Csv.usual_width());
    let table = table(study, samples as usize)?;
    if table.row_count > MAX_ROWS {
        let reason = msg!(
            "export-too-many-rows",
            rows = table.row_count,
            max = MAX_ROWS
        );
        return Err(ErrorKind::Limit.because(reason));
    }
    Ok(table)
}

/// Says which picture the numbers are of, if the document has several.
pub fn notes(document: &Document, study: &Study) -> Vec<Message> {
    let of_panel = msg!("export-numbers-of-one-panel", view = study.view().label);
    let of_panel = document.beside.is_some().then_some(of_panel);
    let of_grid = (!document.vary.is_empty()).then_some(msg!("export-numbers-without-grid"));
    of_panel.into_iter().chain(of_grid).collect()
}

/// Writes the rows as they are computed. Returns the [`notes`].
pub async fn write(document: &Document, out: &mut dyn Write, pace: &Pace) -> Result<Vec<Message>> {
    let study = study(document, pace).await?;
    let mut table = table(&study)?;

    // A curve's rows depend on each other, so they are all found first. That is nearly all of the work.
    let has_searched = study.find_length_curve(pace).await;
    if has_searched {
        table = self::table(&study)?;
    }

    atomic::write_all(out, table.columns.join(",") + "\n")?;
    let rows_in_a_step = table.rows_in_a_task * TASKS_IN_A_STEP;
    for first in (0..table.row_count).step_by(rows_in_a_step) {
        let end = (first + rows_in_a_step).min(table.row_count);
        atomic::write_all(out, lines(&table, first..end))?;

        let done = end as f64 / table.row_count as f64;
        pace.reached(if has_searched { 1.0 } else { done }).await;
    }
    Ok(notes(document, &study))
}

/// The text of some rows, computed on every core.
fn lines(table: &Table, rows: Range<usize>) -> String {
    let firsts = rows.clone().step_by(table.rows_in_a_task);
    let mut tasks: Vec<(usize, String)> = firsts.map(|first| (first, String::new())).collect();

    parallel::for_each(&mut tasks, |(): &mut (), (first, text)| {
        for row in table.rows(*first..rows.end.min(*first + table.rows_in_a_task)) {
            append(text, &row);
        }
    });
    tasks.into_iter().map(|(_, text)| text).collect()
}

/// Rust prints a float with no exponent, and with the fewest digits that read back as the same float.
fn append(text: &mut String, row: &[Option<f64>]) {
    for (index, value) in row.iter().enumerate() {
        if index > 0 {
            text.push(',');
        }
        if let Some(value) = value {
            let _ = write!(text, "{}", value + 0.0);
        }
    }
    text.push('\n');
}
