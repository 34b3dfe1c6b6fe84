//! What a view makes: its shapes, what it says about them, and what the pointer can hit.

mod crowding;
mod explanation;
mod legend_entry;
mod options;
mod painter;
mod plot_area;
mod targets;

use kurbo::{Point, Rect, Size};

use super::{Item, Palette};
use crate::document::{Document, zoom};
use crate::message::{Message, msg};

pub use explanation::Explanation;
pub use legend_entry::{LegendEntry, Swatch};
pub use options::DrawOptions;
pub use painter::Painter;
pub use plot_area::PlotArea;
pub use targets::{MarkArea, PlacedMark, PointerTargets};

/// One panel's picture. A view's `draw` fills it in, and a page then places it with its words.
pub struct Drawing {
    pub options: DrawOptions,
    pub palette: Palette,
    /// Whether results may be shown. If not, the lawn and the curves stay, and any word or mark that is a result goes.
    pub show_answers: bool,
    pub painter: Painter,
    pub explanation: Explanation,
    pub targets: PointerTargets,
    /// The world that a chart needs, before any zoom.
    pub range: Option<Rect>,
    /// Room for insets beside a lawn that is too thin to hold them.
    pub inset_room: Option<Rect>,
    /// What stands in the [spare room](DrawOptions::spare_room) of the page.
    pub items_outside: Vec<Item>,
    /// Whether any label was left out because the type is too large for it.
    pub lacks_labels: bool,
}

/// The largest rectangle of this width ÷ height in the middle of `room`. Each side is at least one unit.
pub fn fit(room: Rect, aspect: f64) -> Rect {
    let height = room.height().min(room.width() / aspect);
    Rect::from_center_size(
        room.center(),
        Size::new((height * aspect).max(1.0), height.max(1.0)),
    )
}

/// The `part` of `whole` that a zoom shows.
pub fn zoomed(whole: Rect, part: Rect) -> Rect {
    let at =
        |x: f64, y: f64| Point::new(whole.x0 + x * whole.width(), whole.y0 + y * whole.height());
    let mut world = Rect::from_points(at(part.x0, part.y0), at(part.x1, part.y1));
    // In a view of a tiny range, floats run out of precision before the zoom reaches its limit.
    let min = 1e-13 * world.x0.abs().max(world.y0.abs());
    if world.width() < 1e-13 * world.x0.abs() || world.height() < 1e-13 * world.y0.abs() {
        world = world.inflate(min.min(whole.width() / 2.0), min.min(whole.height() / 2.0));
    }
    world
}

impl Drawing {
    pub fn new(options: DrawOptions, palette: Palette) -> Self {
        Self {
            options,
            palette,
            show_answers: true,
            painter: Painter::new(palette, options.weight),
            explanation: Explanation::default(),
            targets: PointerTargets::default(),
            range: None,
            inset_room: None,
            items_outside: Vec::new(),
            lacks_labels: false,
        }
    }

    /// The part of the page left for plot areas.
    pub fn room(&self) -> Rect {
        self.options.area - self.options.margins()
    }

    /// Sets up the main plot area for the part of `whole` that the document zooms in on. `aspect` is width ÷
    /// height on the page; without one, the world keeps its shape.
    pub fn plot(&mut self, whole: Rect, document: &Document, aspect: Option<f64>) -> PlotArea {
        if let Some(held) = self.options.held {
            self.targets.plots.push(held);
            return held;
        }
        let part = zoom::shown(document, self.options.is_interactive);
        let world = zoomed(whole, part);
        let aspect = aspect.unwrap_or(world.width() / world.height());
        let plot = PlotArea {
            page: if self.options.bare {
                self.options.area
            } else {
                self.snapped(fit(self.room(), aspect))
            },
            world,
        };
        self.targets.plots.push(plot);
        plot
    }

    /// Moves a rectangle onto whole pixels, so that its edges are crisp.
    pub fn snapped(&self, rect: Rect) -> Rect {
        let snap = |value: f64| self.options.snap(value);
        Rect::from_origin_size(
            (snap(rect.x0), snap(rect.y0)),
            (snap(rect.width()), snap(rect.height())),
        )
    }

    /// Lines of the world as a `Line`, `Dashes` or `Dots` swatch has them, with their legend entry.
    pub fn trace(
        &mut self,
        plot: &PlotArea,
        lines: impl IntoIterator<Item = kurbo::Line>,
        swatch: Swatch,
        name: Message,
    ) {
        let runs = lines
            .into_iter()
            .flat_map(|line| plot.polyline(&[line.p0, line.p1]))
            .collect();
        self.draw_with_legend(swatch, name, |drawing| {
            drawing.painter.runs_page(runs, swatch);
        });
    }

    /// The same for one open line through `points`.
    pub fn curve(&mut self, plot: &PlotArea, points: &[Point], swatch: Swatch, name: Message) {
        let runs = plot.polyline(points);
        self.draw_with_legend(swatch, name, |drawing| {
            drawing.painter.runs_page(runs, swatch);
        });
    }

    /// Markers at points of the world, with their legend entry.
    pub fn mark(
        &mut self,
        plot: &PlotArea,
        points: impl IntoIterator<Item = Point>,
        swatch: Swatch,
        name: Message,
    ) {
        self.draw_with_legend(swatch, name, |drawing| {
            drawing.painter.marks(plot, points, swatch);
        });
    }

    /// Runs `draw`, and adds this legend entry if it drew anything.
    pub fn draw_with_legend(
        &mut self,
        swatch: Swatch,
        name: Message,
        draw: impl FnOnce(&mut Self),
    ) {
        let before = self.painter.items.len();
        draw(self);
        if self.painter.items.len() > before {
            self.explanation.add_to_legend(swatch, name);
        }
    }

    /// Runs `draw`. If it `is_outside` the picture's area, what it draws is kept apart from the picture.
    pub fn draw_in_place(&mut self, is_outside: bool, draw: impl FnOnce(&mut Self)) {
        let before = self.painter.items.len();
        draw(self);
        if is_outside {
            self.items_outside
                .extend(self.painter.items.drain(before..));
        }
    }

    /// The insets that stand outside the picture's area, each with the point that it enlarges.
    pub fn insets_outside(&self) -> impl Iterator<Item = (Rect, Point)> + '_ {
        let insets = self.targets.insets.iter().copied();
        insets.filter(|(place, _)| !self.options.area.contains(place.center()))
    }

    /// Adds a legend entry if `is_drawn`. With the answers hidden it is always added, so that the legend gives nothing away.
    pub fn add_to_legend_if(&mut self, is_drawn: bool, swatch: Swatch, name: Message) {
        if is_drawn || !self.show_answers {
            self.explanation.add_to_legend(swatch, name);
        }
    }

    /// `answer`, or `otherwise` if the answers are hidden or the legend is that of a whole grid.
    pub fn answer_or(&self, answer: Message, otherwise: Message) -> Message {
        if self.show_answers && !self.options.is_case {
            answer
        } else {
            otherwise
        }
    }

    /// If the answers are hidden, removes all that is said of the picture but its legend and its caveats.
    pub fn withhold_answers(&mut self) {
        if self.show_answers {
            return;
        }

        self.explanation = std::mem::take(&mut self.explanation).without_answers();
        if self.options.is_interactive {
            self.explanation
                .set_header(msg!("answers-hidden"), msg!("answers-how-to-show"));
        }
    }

    /// Adds a caveat about something that is too small to see. On a screen it goes on to suggest zooming in.
    pub fn note_too_small(&mut self, caveat: Message) {
        let advice = self.options.is_interactive.then_some(msg!("note-zoom-in"));
        self.explanation
            .caveat(Message::paragraph([caveat].into_iter().chain(advice)));
    }
}
