//! The zoom rectangle: reading it, and moving it within bounds.

use kurbo::{Point, Rect, Size, Vec2};

use super::{Document, Value, View};
use crate::error::Result;
use crate::message::msg;
use crate::model::{Coverage, Orbit, Radius, Verdict, number};

/// A zoom is given in shares of its view, so this is the zoom that shows all of any view.
pub const WHOLE_VIEW: Rect = Rect::new(0.0, 0.0, 1.0, 1.0);
/// Floats near 1 are 10⁻¹⁶ apart, which leaves a zoom this narrow ten million steps across.
const NARROWEST: f64 = 1e-9;
/// The furthest that the window zooms out.
const WIDEST: f64 = 2.0;

/// A zoom on screen is at most this many times as long as it is broad, unless it shows the lawn's whole
/// breadth.
pub const THINNEST: f64 = 2.5;

/// Up to five parts of a list, with a comma at the end of one left off.
fn split(text: &str, is_divider: impl Fn(char) -> bool) -> Vec<&str> {
    let parts = text
        .split(is_divider)
        .map(|part| part.trim().trim_end_matches(','));
    parts.filter(|part| !part.is_empty()).take(5).collect()
}

/// Reads `X0 Y0 X1 Y1`, split by spaces or semicolons.
fn read(text: &str) -> Result<Option<Rect>> {
    let refuse = |reason| number::refuse("zoom", text, reason);
    // Where semicolons part all four, a space belongs to its number, as in any other field.
    let mut parts = split(text, |c| c == ';');
    if parts.len() != 4 {
        parts = split(text, |c| c == ';' || c.is_whitespace());
    }
    let [x0, y0, x1, y1] = parts[..] else {
        return if parts.is_empty() {
            Ok(None)
        } else {
            Err(refuse(msg!("zoom-needs-four-numbers")))
        };
    };

    let name = msg!("name-zoom-coordinate");
    let read = |part| number::read_float(&name, part, -100.0, 100.0);
    let rect = Rect::new(read(x0)?, read(y0)?, read(x1)?, read(y1)?);
    // The slack lets a side of exactly 1e-9 through after its ends are rounded to floats.
    if rect.width().min(rect.height()) < NARROWEST * 0.999 {
        return Err(refuse(msg!("zoom-too-narrow")));
    }
    Ok(Some(rect))
}

/// The word that stands for a zoom on a worst-case point.
pub const WORST: &str = "worst";

/// The widest zoom on a worst-case point. A gap that needs more is plain in any case.
pub const WIDEST_ON_A_POINT: f64 = 0.8;

/// The zoom that has the worst-case point `worst` in its middle. It shows the gap round it, or, if
/// there is none, the nearest lines of the path.
pub fn on_worst(orbit: &Orbit, coverage: &Coverage, blade: &Radius, worst: Point) -> Rect {
    let half = match (coverage.verdict, coverage.shortfall(blade)) {
        (Verdict::Missed, Some(shortfall)) => 1.6 * orbit.room_for_gap(shortfall),
        _ => 1.6 * coverage.covering_radius.unwrap_or(f64::INFINITY),
    };
    let lawn = orbit.lawn();
    let side = (2.0 * half).clamp(
        NARROWEST * lawn.longer(),
        WIDEST_ON_A_POINT * lawn.shorter(),
    );
    Rect::from_center_size(
        lawn.shares(worst),
        (side / lawn.width(), side / lawn.height()),
    )
}

/// Reads four numbers, or [`WORST`] for the lawn of `document`.
pub fn read_for(document: &Document, text: &str) -> Result<Option<Rect>> {
    if !text.trim().eq_ignore_ascii_case(WORST) {
        return read(text);
    }
    let refuse = |reason| number::refuse("zoom", text, reason);
    if !matches!(document.view, View::Lawn | View::Mowing) {
        return Err(refuse(msg!("zoom-no-worst-points")));
    }
    let orbit = document.orbit();
    let worst = orbit
        .worst_near(document.lawn.rect().center())
        .ok_or_else(|| refuse(msg!("zoom-path-too-long")))?;
    Ok(Some(on_worst(
        &orbit,
        &orbit.coverage(&document.radius),
        &document.radius,
        worst,
    )))
}

pub fn written(zoom: Rect) -> Value {
    Value::List(
        [zoom.x0, zoom.y0, zoom.x1, zoom.y1]
            .map(Value::decimal)
            .into(),
    )
}

/// The shape that zooms have on a screen.
///
/// It is a square in shares of the view, and so the shape of the view itself. But a long thin lawn would
/// stay a strip however far it was enlarged, so there a zoom takes in more of the breadth.
#[derive(Clone, Copy)]
pub struct ZoomAspect {
    /// How many times as large a share of the width, and of the height, it takes. One of them is 1.
    stretch: Size,
}

impl ZoomAspect {
    pub fn of(document: &Document) -> Self {
        let aspect = document.view.zooms().aspect(document.lawn);
        let [across, up] = [aspect.recip(), aspect].map(|aspect| (aspect / THINNEST).max(1.0));
        Self {
            stretch: Size::new(across, up),
        }
    }

    /// The zoom that shows the share `side` of the view's length.
    pub fn around(self, centre: Point, side: f64) -> Rect {
        let share = |stretch: f64| (side * stretch).min(1.0).max(side);
        Rect::from_center_size(
            centre,
            (share(self.stretch.width), share(self.stretch.height)),
        )
    }

    /// That share, for the smallest zoom that holds `rect`.
    pub fn side(self, rect: Rect) -> f64 {
        let side = |share: f64, stretch: f64| {
            if share > 1.0 + 1e-9 {
                share
            } else {
                share / stretch
            }
        };
        side(rect.width(), self.stretch.width).max(side(rect.height(), self.stretch.height))
    }

    /// The smallest zoom with the same centre that holds `rect`.
    pub fn widened(self, rect: Rect) -> Rect {
        self.around(rect.center(), self.side(rect))
    }
}

/// The document's zoom, magnified by `factor` about the point at `pivot`, then moved by `shift`; both are
/// in shares of what is visible. The centre stays on the view, and the side between 10⁻⁹ and 2.
pub fn moved(document: &Document, factor: f64, pivot: Point, shift: Vec2) -> Option<Rect> {
    let shape = ZoomAspect::of(document);
    let old = shape.widened(document.zoom.unwrap_or(WHOLE_VIEW));
    let side = (shape.side(old) / factor).clamp(NARROWEST, WIDEST);
    let size = shape.around(Point::ZERO, side).size();

    let from_middle = pivot - WHOLE_VIEW.center();
    let lost = old.size() - size;
    let x = old.center().x + from_middle.x * lost.width + shift.x * size.width;
    let y = old.center().y + from_middle.y * lost.height + shift.y * size.height;
    let centre = Point::new(kept_on_view(x, size.width), kept_on_view(y, size.height));
    let new = shape.around(centre, side);

    // Zooming out stops once at the whole view, so that it is easy to land on.
    let passes_whole = shape.side(old) < 1.0 - 1e-9 && side >= 1.0 - 1e-9;
    let is_zoomed = new.is_finite() && new != WHOLE_VIEW && !passes_whole;
    is_zoomed.then_some(new)
}

/// The `centre` of a zoom along one axis, kept on the view. If all of that axis is `shown`, it is the middle.
fn kept_on_view(centre: f64, shown: f64) -> f64 {
    if shown < 1.0 - 1e-9 {
        centre.clamp(0.0, 1.0)
    } else {
        0.5
    }
}

/// The part of the view that is shown: on a screen, or else in a figure.
pub fn shown(document: &Document, is_interactive: bool) -> Rect {
    match document.zoom {
        Some(zoom) if is_interactive => ZoomAspect::of(document).widened(zoom),
        zoom => zoom.unwrap_or(WHOLE_VIEW),
    }
}
