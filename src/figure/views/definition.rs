//! What a view says about itself. Each file in `views` holds one of these, called `VIEW`.

use kurbo::{Point, Rect};

use crate::document::lesson::FreeSliders;
use crate::document::{Animation, Document, Layer};
use crate::error::Result;
use crate::figure::{Drawing, PlotArea, Study, Table, Timeline};
use crate::message::{Message, msg};
use crate::model::number::ratio;
use crate::model::{Lawn, Orbit, Start};

/// The tab of the window that a view is found under.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    /// One of its own, with the view's label.
    Own,
    Proof,
    Shortest,
    Charts,
}

/// The width ÷ height of a view's picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Proportions {
    /// Those of the part that is shown.
    OfTheZoom,
    /// The same, with room for an inset beside it where it is long and thin.
    WithInset,
    Fixed(f64),
    /// These when it fills an image with no margin, and a square anywhere else.
    Bare(f64),
    /// It would like these, but makes good use of an area of any shape.
    Preferred(f64),
}

/// Where a press of the pointer sets a value. Anywhere else it pans.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Handle {
    /// On the start's marker, and only by dragging, so that a click keeps the exact value.
    Start,
    Anywhere,
    /// Anywhere, by a click. It is for a choice that changes what lies under the pointer.
    Click,
}

/// Where the pointer is while it sets a value.
pub struct Pick<'a> {
    pub plot: &'a PlotArea,
    /// Which of the view's plot areas that is, counted from 0.
    pub index: usize,
    /// In that plot area's world, and inside it.
    pub at: Point,
}

impl Pick<'_> {
    /// The best or singular start that the pointer is on, if it is on one; else as [`Self::start`].
    fn snapped_start(&self, study: &Study, value: f64, side: f64) -> Start {
        /// How near the pointer must be, in page units.
        const SNAP: f64 = 4.0;
        /// How near it must also be as a share of the way to the next such start.
        const MAX_SHARE: f64 = 0.2;

        // These starts are the multiples of half a column.
        let halves = 2 * study.orbit.parts();
        let nearest = (value * halves as f64).round();
        let apart = side * self.plot.scale().x / halves as f64;
        let miss = (value * halves as f64 - nearest).abs() * apart;

        let snaps = study.document.answers
            && !study.document.never_closes()
            && apart >= SNAP
            && miss <= SNAP.min(MAX_SHARE * apart);
        if snaps && let Some(start) = Start::new(ratio(nearest as u64, halves)) {
            return start;
        }
        self.start(study, value, side)
    }

    /// The start at the share `value` of a `side` of this length, in finer steps when zoomed in so that it follows the pointer.
    pub fn start(&self, study: &Study, value: f64, side: f64) -> Start {
        let magnification = (side / self.plot.world.width()) as u64;
        Start::near(value, study.orbit.parts().max(magnification))
    }
}

/// A marked point of a chart that stands for the document, and that the arrow keys move.
#[derive(Clone, Copy)]
pub struct Cursor {
    /// Where it is, in the world of the main plot area.
    pub place: fn(&Study) -> Point,
    pub move_to: fn(&Pick<'_>, &mut Document),
}

/// A setting that only one view has, shown as a check box beside it.
#[derive(Clone, Copy)]
pub struct Switch {
    pub label: &'static Message,
    pub value: fn(&mut Document) -> &mut bool,
}

/// Which of the start, the slope and the blade make a difference to a view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Uses {
    All,
    /// The start and the slope.
    Orbit,
    Blade,
}

/// The slow work that a view draws from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Needs {
    Nothing,
    Finish,
    Curve,
    Search,
}

/// All that the rest of the program knows of a view. The tabs, the flags and the exports follow from it.
pub struct Definition {
    /// Its name in the window.
    pub label: &'static Message,
    pub tab: Tab,
    /// What it shows, as a figure's caption begins.
    pub subject: &'static Message,
    /// The same for another lawn than the unit square, where it would be false of that.
    pub other_subject: Option<&'static Message>,
    /// What it looks like, for a screen reader. It holds no result.
    pub description: &'static Message,
    /// What to do with it in the window.
    pub hint: &'static Message,
    /// Which of the start, the slope and the blade play a part in it.
    pub uses: Uses,
    /// Whether it marks the current slope, although it `uses` only the blade.
    pub marks_slope: bool,
    /// The layers that it can draw.
    pub has_layer: fn(Layer) -> bool,
    /// Why it cannot show this orbit, if it cannot. The lawn is then shown in its place.
    pub obstacle: fn(&Study) -> Option<Message>,
    pub proportions: fn(&Study) -> Proportions,
    /// Draws the picture, with a legend entry for each thing drawn, and fills in what the drawing says.
    pub draw: fn(&mut Drawing, &Study),
    /// The world that a chart needs, if that depends on the path. Two panels with the same view share the larger.
    pub range: Option<fn(&Study) -> Rect>,
    /// The numbers behind the part that is in view, with so many samples across. It is an error if there are none to
    /// be had.
    pub table: Option<fn(&Study, usize) -> Result<Table>>,
    pub handle: Handle,
    /// Sets the value that the view shows to the one under the pointer.
    pub pick: fn(&Study, &Pick<'_>, &mut Document),
    /// What to say of the point of the page that the pointer rests on.
    pub reading: fn(&Study, &PlotArea, Point) -> Option<Message>,
    pub cursor: Option<Cursor>,
    /// Draws what a point of the page stands for, over these plot areas. With no point, it draws the cursor's own.
    pub preview: fn(&mut Drawing, &Study, &[PlotArea], Option<Point>),
    /// Its stops, if it plays.
    pub timeline: fn(&Study) -> Option<Timeline>,
    /// How far it has played where the document does not say.
    pub resting_progress: f64,
    /// What moves in a GIF where the document does not say.
    pub animation: Animation,
    pub switch: Option<Switch>,
    /// The most segments of a path that stops which it can measure and draw within one frame.
    pub quick_segments: u64,
    /// Slow work that only this view needs on a longer one, to be done in the background.
    pub prepare: Option<fn(&Orbit)>,
    pub needs: Needs,
    /// Whether it draws the map of finishing lengths.
    pub has_map: bool,
    /// Whether it draws the shortest lengths of many blades.
    pub has_length_curve: bool,
    /// What it becomes when paths that do not close are searched too.
    pub with_any: Option<&'static Self>,
}

impl Definition {
    /// A still picture of the lawn on which the start can be dragged. A view lists how it differs.
    pub const USUAL: Self = Self {
        label: &Message::EMPTY,
        tab: Tab::Own,
        subject: &Message::EMPTY,
        other_subject: None,
        hint: &Message::EMPTY,
        description: &Message::EMPTY,
        uses: Uses::All,
        marks_slope: false,
        has_layer: |_| false,
        obstacle: |_| None,
        proportions: |_| Proportions::OfTheZoom,
        draw: |_, _| {},
        range: None,
        table: None,
        handle: Handle::Start,
        pick: drag_start,
        reading: |_, _, _| None,
        cursor: None,
        preview: |_, _, _, _| {},
        timeline: |_| None,
        resting_progress: 0.3,
        animation: Animation::SweepA,
        switch: None,
        quick_segments: 1000,
        prepare: None,
        needs: Needs::Nothing,
        has_map: false,
        has_length_curve: false,
        with_any: None,
    };

    /// What charts have in common: they fill any area, and a press anywhere sets the value.
    pub const CHART: Self = Self {
        tab: Tab::Charts,
        proportions: |_| Proportions::Preferred(1.4),
        handle: Handle::Anywhere,
        animation: Animation::SweepR,
        ..Self::USUAL
    };

    pub fn subject(&self, lawn: Lawn) -> &'static Message {
        match self.other_subject {
            Some(other) if !lawn.is_unit_square() => other,
            _ => self.subject,
        }
    }

    /// The sliders that change its picture.
    pub fn sliders(&self) -> FreeSliders {
        let uses_slope = self.shows_orbit() || self.marks_slope;
        let uses_blade = self.uses != Uses::Orbit;
        FreeSliders([self.shows_orbit(), uses_slope, uses_slope, uses_blade])
    }

    pub fn shows_orbit(&self) -> bool {
        self.uses != Uses::Blade
    }
}

fn drag_start(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    // A horizontal path starts on the left side, and any other on the bottom.
    let lawn = study.document.lawn;
    let at = pick.at;
    let (along, side) = if study.orbit.path.direction().y > 0.0 {
        (at.x, lawn.width())
    } else {
        (at.y, lawn.height())
    };
    document.start = pick.snapped_start(study, along / side, side);
}

/// The layers of a view that shows a path with its grass, and no cells or bounces.
pub fn path_and_grass(layer: Layer) -> bool {
    matches!(
        layer,
        Layer::Orbit | Layer::Covered | Layer::Uncovered | Layer::Worst | Layer::Start
    )
}

/// Why a view that needs p and q cannot show an irrational slope.
pub const NEEDS_A_FRACTION: Message = msg!("note-needs-fraction");

/// The obstacle for a view of the cells.
pub fn needs_cells(study: &Study) -> Option<Message> {
    if study.orbit.path.is_straight() {
        Some(msg!("note-needs-cells"))
    } else {
        study.orbit.tiling.is_none().then_some(NEEDS_A_FRACTION)
    }
}
