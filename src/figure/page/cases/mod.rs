//! A grid of cases. Each is drawn by its view, and together they are one [`Drawing`], which any page can hold.

mod arrangement;

use kurbo::{Point, Rect};

use crate::figure::drawing::MarkArea;
use crate::figure::text::Row;
use crate::figure::wording::cases;
use crate::figure::{Align, Color, DrawOptions, Drawing, Explanation, Palette, Study, views};
use crate::model::Verdict;
pub use arrangement::CaseGrid;

/// Draws the `grid` in the middle of `options.area`.
pub fn draw(study: &Study, grid: &CaseGrid, options: DrawOptions) -> Drawing {
    // A chart knows its range only once it is drawn.
    let mut pictures = draw_cases(study, grid, options.area, None);
    if let Some(range) = shared_range(study, &pictures) {
        pictures = draw_cases(study, grid, options.area, Some(range));
    }

    let mut whole = Drawing::new(options, Palette::for_document(&study.document));
    whole.show_answers = study.document.answers;
    whole.explanation = explanation(study, &pictures);
    whole.withhold_answers();

    for (index, picture) in pictures.into_iter().enumerate() {
        if !options.bare {
            write_words(&mut whole, study, index, grid, picture.options.area);
        }
        whole.painter.items.extend(picture.painter.items);
        whole.lacks_labels |= picture.lacks_labels;

        let in_case = |area| MarkArea {
            case: Some(index),
            ..area
        };
        whole
            .targets
            .mark_areas
            .extend(picture.targets.mark_areas.into_iter().map(in_case));
        whole.targets.marks.extend(picture.targets.marks);
    }
    whole
}

/// The picture of each case, for a `grid` in the middle of `whole`.
fn draw_cases(
    study: &Study,
    grid: &CaseGrid,
    whole: Rect,
    shared_range: Option<Rect>,
) -> Vec<Drawing> {
    let mut pictures = Vec::new();
    for (index, case) in study.cases.iter().enumerate() {
        let area = grid.picture(index, whole);
        pictures.push(views::draw(
            case,
            DrawOptions {
                area,
                shared_range,
                ..grid.options
            },
        ));
    }
    pictures
}

/// The range that holds all the charts, if they are of one kind and their own ranges differ.
fn shared_range(study: &Study, pictures: &[Drawing]) -> Option<Rect> {
    let first = &study.cases[0];
    let is_alike = |case: &Study| {
        case.shown() == first.shown() && case.document.lawn.unit() == first.document.lawn.unit()
    };

    let ranges = || pictures.iter().filter_map(|picture| picture.range);
    let union = ranges().reduce(|one, other| one.union(other))?;
    (study.cases.iter().all(is_alike) && ranges().any(|range| range != union)).then_some(union)
}

/// The value over the picture with this `index`, and the verdict under it.
fn write_words(whole: &mut Drawing, study: &Study, index: usize, grid: &CaseGrid, picture: Rect) {
    let case = &study.cases[index];
    let palette = whole.palette;
    let centre = (picture - grid.options.margins()).center().x;

    let title = grid.rows(&cases::title(study, index).into());
    let top = picture.y0 - title.last().map_or(0.0, |row| row.bottom);
    write_rows(whole, title, Point::new(centre, top), palette.ink);

    if let Some(verdict) = cases::verdict(case) {
        let is_alarm = matches!(case.verdict(), Some(Verdict::Missed | Verdict::Tie));
        let color = if is_alarm {
            palette.alarm_text()
        } else {
            palette.ink
        };
        write_rows(
            whole,
            grid.rows(&verdict.into()),
            Point::new(centre, picture.y1),
            color,
        );
    }
}

/// Writes centred `rows`, with the middle of their top edge at `top`.
fn write_rows(whole: &mut Drawing, rows: Vec<Row>, top: Point, color: Color) {
    for row in rows {
        let at = Point::new(top.x, top.y + row.middle);
        whole
            .painter
            .write(row.line, at, Align::Centre, row.size, color);
    }
}

/// One legend for all the pictures, their caveats, and what is said of each of them alike.
fn explanation(study: &Study, pictures: &[Drawing]) -> Explanation {
    let all = || pictures.iter().map(|picture| &picture.explanation);
    let first = &pictures[0].explanation;
    let mut whole = Explanation {
        headline: cases::headline(&study.cases),
        statement: first.statement.clone(),
        ..Explanation::default()
    };

    for sentences in &mut whole.statement {
        sentences.retain(|sentence| {
            all().all(|own| {
                own.statement
                    .iter()
                    .flatten()
                    .any(|other| other == sentence)
            })
        });
    }

    // A singular path has no formula of its own, and does not keep the others from sharing theirs.
    let mut with_formula = all().filter(|own| !own.formula.is_empty());
    if let Some(one) = with_formula.next()
        && with_formula.all(|other| other.formula[0] == one.formula[0])
    {
        whole.formula = one.formula[..1].to_vec();
        whole.definition.clone_from(&one.definition);
    }

    // The usual entries come first, and those of a path that stops after them.
    let mut in_order: Vec<(&Study, &Explanation)> = study.cases.iter().zip(all()).collect();
    in_order.sort_by_key(|(case, _)| !case.orbit.closes());
    for (_, own) in in_order {
        for entry in &own.legend {
            // Entries with one name stand together, and the legend gives that name once.
            if !whole.legend.contains(entry) {
                let alike = whole
                    .legend
                    .iter()
                    .rposition(|other| other.text == entry.text);
                whole.legend.insert(
                    alike.map_or(whole.legend.len(), |last| last + 1),
                    entry.clone(),
                );
            }
        }
        for caveat in &own.caveats {
            whole.caveat(caveat.clone());
        }
    }
    whole
}
