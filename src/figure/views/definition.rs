//! What a view says about itself. Each file in `views` holds one of these, called `VIEW`.

use kurbo::Point;

use crate::document::{Animation, Document};
use crate::figure::{Drawing, PlotArea, Study, Text, Timeline};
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
    pub frame: &'a PlotArea,
    /// Which of the view's frames that is, counted from 0.
    pub index: usize,
    /// In that frame's world, and inside it.
    pub at: Point,
}

impl Pick<'_> {
    /// The best or singular start that the pointer is on, if it is on one; else as [`Self::start`].
    fn snapped_start(&self, study: &Study, value: f64, side: f64) -> Start {
        /// How near the pointer must be, in page units, and in shares of the way to the next one.
        const SNAP: f64 = 4.0;
        const MOST_SHARE: f64 = 0.2;
        // These starts are the multiples of half a column.
        let halves = 2 * study.orbit.parts();
        let nearest = (value * halves as f64).round();
        let apart = side * self.frame.scale().x / halves as f64;
        let miss = (value * halves as f64 - nearest).abs() * apart;
        let snaps = study.document.answers
            && study.document.irrational.is_none()
            && apart >= SNAP
            && miss <= SNAP.min(MOST_SHARE * apart);
        let snapped = snaps
            .then(|| Start::new(ratio(nearest as u64, halves)))
            .flatten();
        snapped.unwrap_or_else(|| self.start(study, value, side))
    }

    /// The start at the share `value` of a `side` of this length, in finer steps when zoomed in so that it follows the pointer.
    pub fn start(&self, study: &Study, value: f64, side: f64) -> Start {
        let magnification = (side / self.frame.world.width()) as u64;
        Start::near(value, study.orbit.parts().max(magnification))
    }
}

/// A setting that only one view has, shown as a check box beside it.
#[derive(Clone, Copy)]
pub struct Switch {
    pub label: &'static str,
    pub value: fn(&mut Document) -> &mut bool,
}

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

pub struct Definition {
    /// Its name in the window.
    pub label: &'static str,
    pub tab: Tab,
    /// What it shows, as a figure's caption begins. This and the hint are markup.
    pub subject: &'static str,
    /// The same for another lawn than the unit square, where it would be false of that.
    pub other_subject: Option<&'static str>,
    /// What to do with it in the window.
    pub hint: &'static str,
    /// Which of the start, the slope and the blade play a part in it.
    pub uses: Uses,
    /// Why it cannot show this orbit, if it cannot. The lawn is then shown in its place.
    pub obstacle: fn(&Study) -> Option<&'static str>,
    pub proportions: fn(&Study) -> Proportions,
    /// Draws the picture, with a legend key for each thing drawn, and fills in what the sheet says.
    pub draw: fn(&mut Drawing, &Study),
    pub handle: Handle,
    /// Sets the value that the view shows to the one under the pointer.
    pub pick: fn(&Study, &Pick<'_>, &mut Document),
    /// What to say of the point of the page that the pointer rests on.
    pub reading: fn(&Study, &PlotArea, Point) -> Option<Text>,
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
    /// What it becomes when all paths are searched, and not only periodic ones.
    pub with_any: Option<&'static Self>,
}

impl Definition {
    /// A still picture of the lawn on which the start can be dragged. A view lists how it differs.
    pub const USUAL: Self = Self {
        label: "",
        tab: Tab::Own,
        subject: "",
        other_subject: None,
        hint: "",
        uses: Uses::All,
        obstacle: |_| None,
        proportions: |_| Proportions::OfTheZoom,
        draw: |_, _| {},
        handle: Handle::Start,
        pick: drag_start,
        reading: |_, _, _| None,
        timeline: |_| None,
        resting_progress: 0.3,
        animation: Animation::SweepA,
        switch: None,
        quick_segments: 1000,
        prepare: None,
        needs: Needs::Nothing,
        with_any: None,
    };

    pub const CHART: Self = Self {
        tab: Tab::Charts,
        proportions: |_| Proportions::Preferred(1.4),
        handle: Handle::Anywhere,
        animation: Animation::SweepR,
        ..Self::USUAL
    };

    pub fn subject(&self, lawn: Lawn) -> &'static str {
        let other = self.other_subject.filter(|_| !lawn.is_unit_square());
        other.unwrap_or(self.subject)
    }

    pub fn shows_orbit(&self) -> bool {
        self.uses != Uses::Blade
    }
}

fn drag_start(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    // A horizontal path starts on the left side, and any other on the bottom.
    let (lawn, at) = (study.document.lawn, pick.at);
    let (along, side) = if study.orbit.path.heading().y > 0.0 {
        (at.x, lawn.width())
    } else {
        (at.y, lawn.height())
    };
    document.start = pick.snapped_start(study, along / side, side);
}

pub const NEEDS_A_FRACTION: &str = "This view needs a slope $p/q$ that closes. The lawn is shown.";

/// The obstacle for a view of the cells.
pub fn needs_cells(study: &Study) -> Option<&'static str> {
    if study.orbit.path.is_straight() {
        Some("A period-2 orbit has no cells, so this view does not apply. The lawn is shown.")
    } else {
        study.orbit.tiling.is_none().then_some(NEEDS_A_FRACTION)
    }
}
