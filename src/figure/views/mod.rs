//! The views, one to a file. They are listed in `document/view.rs`.

mod any_path;
mod area;
mod cell;
mod construction;
pub mod definition;
mod finish;
mod lawn;
mod length;
mod mowing;
mod radius;
mod shortest;
mod slopes;
mod symmetry;
mod torus;
mod unfolding;

use super::{DrawOptions, Drawing, Explanation, Palette, Study, Timeline};
use crate::document::zoom::{self, THINNEST};
use crate::document::{Animation, Document, PanelId, View, Zooms, list_of_views};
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
        let of_view = |side: &PanelId| self.panel(*side).view.definition().animation;
        // Beside a lawn, it is the other view that has something to show.
        let is_lawn = self.view == View::Lawn;
        let usual = self
            .sides()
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
    fn obstacle(&self) -> Option<&'static str> {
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
        view.with_any.filter(|_| self.document.any).unwrap_or(view)
    }

    /// Does in steps the slow work that each panel's view draws from.
    pub async fn prepare(&self, pace: &Pace) {
        for panel in self.panels() {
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
fn shown_aspect(study: &Study, is_live: bool) -> f64 {
    let part = zoom::shown(&study.document, is_live);
    study.shown().zooms().aspect(study.document.lawn) * part.width() / part.height()
}

/// The width ÷ height of the room that the view would like. On a screen a zoom does not change it.
pub fn aspect(study: &Study, is_live: bool) -> f64 {
    let whole = study.shown().zooms().aspect(study.document.lawn);
    let picture = if is_live {
        whole
    } else {
        shown_aspect(study, false)
    };
    let length = picture.max(picture.recip());
    let room = match (study.view().proportions)(study) {
        Proportions::Fixed(aspect) | Proportions::Preferred(aspect) => return aspect,
        Proportions::Bare(aspect) => return if is_live { 1.0 } else { aspect },
        Proportions::WithInset if length > THINNEST && (is_live || !study.document.bare) => {
            (length.recip() + INSET_ROOM).recip()
        }
        // A strip grows into this room as it is enlarged.
        _ if is_live => length.min(THINNEST),
        _ => return picture,
    };
    if picture < 1.0 { room.recip() } else { room }
}

/// The same for the lowest room that will do. A flat lawn would rather have its full length than the rest.
pub fn flattest_aspect(study: &Study, is_live: bool) -> f64 {
    let (usual, picture) = (
        aspect(study, is_live),
        study.shown().zooms().aspect(study.document.lawn),
    );
    match (study.view().proportions)(study) {
        _ if picture <= THINNEST || (!is_live && study.document.zoom.is_some()) => usual,
        Proportions::WithInset => (picture.recip() + 0.6 * INSET_ROOM).recip(),
        Proportions::OfTheZoom => picture,
        _ => usual,
    }
}

/// Whether the view makes good use of an area of any shape.
pub fn stretches(study: &Study) -> bool {
    matches!((study.view().proportions)(study), Proportions::Preferred(_))
}

pub fn draw(study: &Study, canvas: DrawOptions) -> Drawing {
    let mut drawing = Drawing::new(canvas, Palette::of(study.document.style));
    drawing.show_answers = study.document.answers;
    if let Some(obstacle) = study.obstacle() {
        drawing.caveat(obstacle);
    }
    if study.document.zoom.is_some() && study.shown().zooms() == Zooms::Never {
        drawing.caveat("This view does not zoom, so the whole of it is shown.");
    }
    (study.view().draw)(&mut drawing, study);
    if !drawing.show_answers {
        (drawing.explanation, drawing.reading) = (Explanation::default(), None);
        if canvas.live {
            drawing.head("The answers are hidden.", "Press A to show them.");
        }
    }
    drawing
}
