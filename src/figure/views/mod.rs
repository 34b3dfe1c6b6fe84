//! The views, one to a file. They are listed in `document/view.rs`.

mod any_length;
mod any_path;
mod area;
mod cell;
mod construction;
pub mod definition;
mod finish;
mod lawn;
mod length;
mod map;
mod mowing;
mod radius;
mod shortest;
mod slopes;
mod symmetry;
mod torus;
mod unfolding;

use kurbo::Point;

use super::parts::marks;
use super::{DrawOptions, Drawing, Item, Palette, Study, Timeline};
use crate::document::marks::Mark;
use crate::document::zoom::{self, THINNEST};
use crate::document::{Animation, Document, Layer, PanelId, View, Zooms, list_of_views};
use crate::message::{Message, msg};
use crate::steps::Pace;
use definition::{Definition, Needs, Proportions};

/// The room for an inset beside a long thin picture, in shares of its length.
const INSET_ROOM: f64 = 0.34;

macro_rules! gather {
    ($($view:ident, $file:ident, $zooms:expr;)*) => {
        const DEFINITIONS: &[&Definition] = &[$(&$file::VIEW,)*];
    };
}

list_of_views!(gather);

impl View {
    pub fn definition(self) -> &'static Definition {
        DEFINITIONS[self as usize]
    }
}

impl Document {
    /// What moves in a GIF of this document.
    pub(crate) fn animation(&self) -> Animation {
        let of_view = |panel_id: &PanelId| self.panel(*panel_id).view.definition().animation;
        // If the first panel is a plain lawn, the second panel's view decides.
        let is_lawn = self.view == View::Lawn;
        let usual = self
            .panel_ids()
            .iter()
            .map(of_view)
            .take(1 + usize::from(is_lawn))
            .next_back();
        self.animate.or(usual).unwrap_or(Animation::Mowing)
    }

    /// How far a view that plays has got, from 0 to 1.
    pub(crate) fn progress(&self) -> f64 {
        self.progress
            .unwrap_or(self.view.definition().resting_progress)
    }
}

impl Study {
    fn obstacle(&self) -> Option<Message> {
        (self.document.view.definition().obstacle)(self)
    }

    /// The view that is drawn: the document's own, or the lawn where that one does not apply.
    pub fn shown(&self) -> View {
        if self.obstacle().is_some() {
            View::Lawn
        } else {
            self.document.view
        }
    }

    pub fn view(&self) -> &'static Definition {
        let view = self.shown().definition();
        match view.with_any {
            Some(with_any) if self.document.any => with_any,
            _ => view,
        }
    }

    /// The marks of the view that is drawn, each with its index among the document's.
    pub fn marks(&self) -> impl Iterator<Item = (usize, &Mark)> {
        let view = self.shown().for_marks();
        let marks = self.document.marks.iter().enumerate();
        marks.filter(move |(_, mark)| mark.view == view)
    }

    /// Whether the user has turned this layer off, in a view that offers it.
    pub fn hides(&self, layer: Layer) -> bool {
        (self.view().has_layer)(layer) && !self.document.layers.has(layer)
    }

    /// Returns what `draw` makes of this study, once the slow work that its views draw from has been done in steps.
    /// Its maps have no more than about `max_map_pixels` together.
    pub async fn drawn<T>(&self, max_map_pixels: usize, pace: &Pace, draw: impl Fn() -> T) -> T {
        self.prepare(pace).await;
        let first = draw();

        let mut panels = self.pictures();
        let mut is_complete = true;
        for panel in &panels {
            is_complete &= !panel.find_length_curve(pace).await;
        }

        panels.retain(|panel| panel.wanted_map().is_some());
        for panel in &panels {
            let wanted = panel
                .wanted_map()
                .map(|wanted| wanted.fitted(max_map_pixels / panels.len()));
            let at_hand = panel.map_at_hand().map(|map| map.request);
            if let Some(request) = wanted
                && Some(request) != at_hand
            {
                panel.set_map(Some(request.compute(pace).await));
                is_complete = false;
            }
        }
        if is_complete { first } else { draw() }
    }

    /// Does in steps all of that slow work except the maps and the curves of lengths, which no layout depends on.
    pub async fn prepare(&self, pace: &Pace) {
        for panel in self.pictures() {
            match panel.view().needs {
                Needs::Nothing => {}
                Needs::Finish => _ = panel.find_finishing(pace).await,
                Needs::Curve => _ = panel.find_curve(pace).await,
                Needs::Search => _ = panel.find_bounds(pace).await,
            }
        }
    }

    /// The stops of the view, if it is one that plays.
    pub fn timeline(&self) -> Option<Timeline> {
        (self.view().timeline)(self)
    }
}

/// The width ÷ height of the part of the lawn, or of the chart, that is shown: on a screen, or else in a
/// figure.
fn shown_aspect(study: &Study, is_interactive: bool) -> f64 {
    let part = zoom::shown(&study.document, is_interactive);
    study.shown().zooms().aspect(study.document.lawn) * part.width() / part.height()
}

/// The width ÷ height of the room that the view would like. On a screen a zoom does not change it.
pub fn aspect(study: &Study, is_interactive: bool) -> f64 {
    let whole = study.shown().zooms().aspect(study.document.lawn);
    let picture = if is_interactive {
        whole
    } else {
        shown_aspect(study, false)
    };
    let length = picture.max(picture.recip());
    let room = match (study.view().proportions)(study) {
        Proportions::Fixed(aspect) | Proportions::Preferred(aspect) => return aspect,
        Proportions::Bare(aspect) => return if is_interactive { 1.0 } else { aspect },
        Proportions::WithInset if length > THINNEST && (is_interactive || !study.document.bare) => {
            (length.recip() + INSET_ROOM).recip()
        }
        // A long thin lawn fills this room as the user zooms in.
        _ if is_interactive => length.min(THINNEST),
        _ => return picture,
    };
    if picture < 1.0 { room.recip() } else { room }
}

/// The same for the lowest acceptable room. A flat lawn gives up spare height to keep its full width.
pub fn flattest_aspect(study: &Study, is_interactive: bool) -> f64 {
    let usual = aspect(study, is_interactive);
    let picture = study.shown().zooms().aspect(study.document.lawn);
    match (study.view().proportions)(study) {
        _ if picture <= THINNEST || (!is_interactive && study.document.zoom.is_some()) => usual,
        Proportions::WithInset => (picture.recip() + 0.6 * INSET_ROOM).recip(),
        Proportions::OfTheZoom => picture,
        _ => usual,
    }
}

/// What the view draws over its picture for the pointer at this point of the page, or else for the keyboard.
pub fn preview(study: &Study, drawing: &Drawing, pointer: Option<Point>) -> Vec<Item> {
    let mut overlay = Drawing::new(drawing.options, drawing.palette);
    overlay.show_answers = drawing.show_answers;
    (study.view().preview)(&mut overlay, study, &drawing.targets.plots, pointer);
    overlay.painter.items
}

/// Whether the view makes good use of an area of any shape.
pub fn stretches(study: &Study) -> bool {
    matches!((study.view().proportions)(study), Proportions::Preferred(_))
}

pub fn draw(study: &Study, options: DrawOptions) -> Drawing {
    let mut drawing = Drawing::new(options, Palette::for_document(&study.document));
    drawing.show_answers = study.document.answers;
    if let Some(obstacle) = study.obstacle() {
        drawing.explanation.caveat(obstacle);
    }
    if study.document.zoom.is_some() && study.shown().zooms() == Zooms::Never {
        drawing.explanation.caveat(msg!("note-no-zoom"));
    }
    (study.view().draw)(&mut drawing, study);
    if options.min_text > 0.0 {
        drawing.thin_out_labels();
    }
    marks::draw(&mut drawing, study);

    drawing.withhold_answers();
    drawing
}
