//! The user's marks, drawn over any view: a ring or a tinted cell, a label, and a leader line between them.

use kurbo::{Point, Rect, Size, Vec2};

use crate::document::marks::{Mark, Spot};
use crate::figure::drawing::{MarkArea, PlacedMark};
use crate::figure::text::Row;
use crate::figure::wording::marks::{label, name};
use crate::figure::{Align, Drawing, Item, PlotArea, Shape, Study, Swatch};
use crate::message::{Message, msg};
use crate::model::{geometry, number};

// Lengths here are in page units, before the weight.

/// The ring goes round the marker of a worst-case point.
const RING: f64 = 9.0;
/// The size of a label's type.
const TEXT: f64 = 15.0;
/// The room round a label's text, on each side.
const PADDING: Size = Size::new(6.0, 2.0);
/// A wider label wraps.
const MAX_WIDTH: f64 = 240.0;
/// The lengths of leader line that are tried.
const LEADERS: [f64; 4] = [26.0, 52.0, 86.0, 130.0];
/// The directions that are tried, in eighths of a turn. Upward comes first.
const DIRECTIONS: [f64; 8] = [7.0, 5.0, 1.0, 3.0, 6.0, 0.0, 4.0, 2.0];

/// The point that a mark points at, and its cell if it is of one. There is none if the orbit has no such cell.
fn target(study: &Study, mark: &Mark) -> Option<(Point, Option<Rect>)> {
    match &mark.spot {
        Spot::Point([x, y]) => Some((Point::new(number::float(x), number::float(y)), None)),
        Spot::Cell(cell) => {
            let tiling = study.orbit.tiling.as_ref()?;
            let bounds =
                (cell.i <= tiling.p && cell.j <= tiling.q).then(|| tiling.bounds(*cell))?;
            Some((bounds.center(), Some(bounds)))
        }
    }
}

/// The points that are marked, which an inset should not hide.
pub fn points(study: &Study) -> impl Iterator<Item = Point> {
    study
        .marks()
        .filter_map(|(_, mark)| Some(target(study, mark)?.0))
}

/// A mark that is in sight.
struct VisibleMark<'a> {
    index: usize,
    mark: &'a Mark,
    plot: PlotArea,
    /// On the page: the point, and its ring or the part of its cell that is in sight.
    spot: Point,
    bounds: Rect,
}

/// Where a mark is on the page, or else the note that says why it is not. One that a zoom leaves out has no note.
fn locate<'a>(
    drawing: &Drawing,
    study: &Study,
    index: usize,
    mark: &'a Mark,
) -> Result<VisibleMark<'a>, Option<Message>> {
    let (point, cell) =
        target(study, mark).ok_or_else(|| msg!("note-mark-has-no-cell", mark = name(mark)))?;
    let outside = || match study.document.zoom {
        None => Some(msg!("note-mark-outside", mark = name(mark))),
        Some(_) => None,
    };
    let plot = drawing
        .targets
        .mark_areas
        .get(mark.part)
        .ok_or_else(outside)?
        .plot;

    let (spot, bounds) = if let Some(cell) = cell {
        let bounds = plot.within(cell).map(|visible| visible.page);
        let speck = || Rect::from_center_size(plot.to_page(point), Size::ZERO);
        let bounds = bounds
            .or(plot.shows(point).then(speck))
            .ok_or_else(outside)?;
        (bounds.center(), bounds)
    } else if plot.shows(point) {
        let side = 2.0 * RING * drawing.options.weight;
        let spot = plot.to_page(point);
        (spot, Rect::from_center_size(spot, (side, side)))
    } else {
        return Err(outside());
    };

    // Over an inset, it would seem to point at what the inset shows.
    if drawing.targets.inset_at(spot).is_some() {
        return Err(Some(msg!("note-mark-under-inset", mark = name(mark))));
    }
    Ok(VisibleMark {
        index,
        mark,
        plot,
        spot,
        bounds,
    })
}

/// Draws the marks of the study's view, and records where others can be made.
pub fn draw(drawing: &mut Drawing, study: &Study) {
    let targets = &mut drawing.targets;
    if targets.mark_areas.is_empty() {
        let area = |(part, plot): (usize, &PlotArea)| MarkArea {
            plot: *plot,
            part,
            case: None,
            markers: targets.markers.clone(),
        };
        targets.mark_areas = targets.plots.iter().enumerate().map(area).collect();
    }

    let mut visible = Vec::new();
    for (index, mark) in study.marks() {
        match locate(drawing, study, index, mark) {
            Ok(mark) => visible.push(mark),
            Err(Some(note)) => drawing.explanation.caveat(note),
            Err(None) => {}
        }
    }
    if visible.is_empty() {
        return;
    }

    // All the labels are placed first and drawn last, so that no line crosses one.
    let mut taken = obstacles(drawing);
    taken.extend(visible.iter().map(|mark| mark.bounds));
    let mut labels = Vec::new();
    for mark in &visible {
        let label = MarkLabel::new(drawing, mark, &taken);
        taken.extend(label.as_ref().map(|label| label.place));
        draw_spot(drawing, mark, label.as_ref());

        let side = 2.0 * RING * drawing.options.weight;
        drawing.targets.marks.push(PlacedMark {
            index: mark.index,
            spot: mark.spot,
            handle: label
                .as_ref()
                .map_or(Rect::from_center_size(mark.spot, (side, side)), |label| {
                    label.place
                }),
            plot_size: mark.plot.page.size(),
        });
        labels.extend(label);
    }
    for label in labels {
        label.draw(drawing);
    }
}

/// What the view has drawn that a label should not hide.
fn obstacles(drawing: &Drawing) -> Vec<Rect> {
    let targets = &drawing.targets;
    let labels = drawing.painter.items.iter().filter_map(|item| match item {
        Item::Shape(Shape::Label(label)) => {
            Some(label.bounds().inflate(label.size / 3.0, label.size / 3.0))
        }
        _ => None,
    });
    let arrow = targets
        .arrow
        .map(|arrow| Rect::from_points(arrow.p0, arrow.p1));
    let insets = targets.insets.iter().map(|(inset, _)| *inset);
    labels
        .chain(insets)
        .chain(targets.overview)
        .chain(arrow)
        .collect()
}

/// The ring or the tint, and the leader line from there to the `label`.
fn draw_spot(drawing: &mut Drawing, visible: &VisibleMark<'_>, label: Option<&MarkLabel>) {
    let palette = drawing.palette;
    let weight = drawing.options.weight;
    let VisibleMark { spot, bounds, .. } = *visible;
    let is_cell = matches!(visible.mark.spot, Spot::Cell(_));

    if is_cell {
        drawing
            .painter
            .fill_page([geometry::corners(bounds)], palette.accent.faded(0.35));
    }

    if let Some(label) = label.filter(|label| !bounds.contains(label.place.center())) {
        let place = label.place;
        let end = Point::new(
            spot.x.clamp(place.x0, place.x1),
            spot.y.clamp(place.y0, place.y1),
        );
        let skipped = if is_cell { 0.0 } else { RING * weight };
        if spot.distance(end) > skipped {
            let leader = vec![vec![spot + (end - spot).normalize() * skipped, end]];
            drawing
                .painter
                .stroke_page(leader.clone(), 4.0, palette.paper);
            drawing.painter.stroke_page(leader, 1.6, palette.ink);
        }
    }

    if !is_cell {
        drawing
            .painter
            .marks_page(vec![spot], Swatch::Alarm(palette.ink, RING));
    }
}

/// A mark's label, set and placed.
struct MarkLabel {
    /// Each is measured from the top of the first.
    rows: Vec<Row>,
    place: Rect,
}

impl MarkLabel {
    /// The label where the user has put it, or else where it hides least of what is `taken`.
    fn new(drawing: &Drawing, visible: &VisibleMark<'_>, taken: &[Rect]) -> Option<Self> {
        let options = drawing.options;
        let padding = 2.0 * PADDING * options.weight;
        let size = (TEXT * options.weight).max(options.min_text);
        let max_width = (MAX_WIDTH / TEXT * size).min(
            visible
                .plot
                .page
                .size()
                .max_side()
                .min(options.area.width())
                - padding.width,
        );

        let mut rows: Vec<Row> = Vec::new();
        for line in label(visible.mark) {
            let top = rows.last().map_or(0.0, |row| row.bottom);
            rows.extend(line.rows(size, max_width).into_iter().map(|row| Row {
                middle: top + row.middle,
                bottom: top + row.bottom,
                ..row
            }));
        }
        let width = rows
            .iter()
            .map(|row| row.line.width * row.size)
            .reduce(f64::max)?;
        let whole = Size::new(width, rows.last()?.bottom) + padding;

        let page = visible.plot.page;
        let place = match visible.mark.offset {
            Some(offset) => {
                let centre =
                    visible.spot + Vec2::new(offset.x * page.width(), -offset.y * page.height());
                Rect::from_center_size(centre, whole)
            }
            None => free_place(visible, whole, options.weight, taken),
        };
        Some(Self {
            rows,
            place: kept_inside(place, options.area.inset(-options.weight)),
        })
    }

    fn draw(self, drawing: &mut Drawing) {
        let palette = drawing.palette;
        let weight = drawing.options.weight;
        drawing.painter.plate(self.place.inset(weight), palette.ink);
        drawing.painter.plate(self.place, palette.paper);

        let top = self.place.y0 + PADDING.height * weight;
        for row in self.rows {
            let at = Point::new(self.place.center().x, top + row.middle);
            drawing
                .painter
                .write(row.line, at, Align::Centre, row.size, palette.ink);
        }
    }
}

/// `rect`, moved as little as it takes to lie in `area`.
fn kept_inside(rect: Rect, area: Rect) -> Rect {
    let x = rect.x0.min(area.x1 - rect.width()).max(area.x0);
    let y = rect.y0.min(area.y1 - rect.height()).max(area.y0);
    rect.with_origin((x, y))
}

/// The place for a label of this `size`: in its cell if it fits there, and else the nearest that hides least.
fn free_place(visible: &VisibleMark<'_>, size: Size, weight: f64, taken: &[Rect]) -> Rect {
    let middle = Rect::from_center_size(visible.spot, size);
    let is_cell = matches!(visible.mark.spot, Spot::Cell(_));
    if is_cell && visible.bounds.contains_rect(middle) {
        return middle;
    }

    let reach = (size + visible.bounds.size()) / 2.0;
    let places = LEADERS.into_iter().flat_map(|leader| {
        DIRECTIONS.map(|eighths| {
            let direction = Vec2::from_angle(eighths * std::f64::consts::FRAC_PI_4);
            let clear = Vec2::new(
                direction.x.round() * reach.width,
                direction.y.round() * reach.height,
            );
            middle + clear + direction * leader * weight
        })
    });

    // A label that reaches past the plot area counts as hiding that much.
    let hidden = |place: &Rect| {
        let overlaps = taken.iter().map(|other| other.intersect(*place).area());
        let outside = place.area() - visible.plot.page.intersect(*place).area();
        (overlaps.sum::<f64>() + outside).round() as u64
    };
    places.min_by_key(hidden).unwrap_or(middle)
}
