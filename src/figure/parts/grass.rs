//! The orbit's lines and the grass between them, at a cost bounded by the plot area's pixels.

use kurbo::{Line, Point, Rect, Vec2};

use crate::document::Layer;
use crate::figure::{Band, Color, Drawing, Item, LARGEST_TILE, Palette, PlotArea, Stripes, Study};
use crate::message::{Message, msg};
use crate::model::geometry;
use crate::model::{Chords, Family, Tiling};

/// A pattern that repeats in fewer pixels than this is shown as its mean tone.
const FINEST_PITCH: f64 = 4.0;
/// Up to this many lines of a family are strokes; more are stripes.
const MAX_STROKES: usize = 64;

/// Lines closer together than this many pixels are left out, as they would only darken the grass.
const MIN_SPACING: f64 = 1.5;
/// From there they fade in, and have their full colour at this spacing.
const CLEAR_SPACING: f64 = 5.0;
/// Below this spacing in pixels, lines can be seen but not followed, and a note says so.
const LEGIBLE_SPACING: f64 = 3.0;
/// Lines are thinned until a family covers at most this share of the grass, so that its colour still shows.
const MAX_INK: f64 = 0.085;
/// The tone of lines too fine to draw: that of two families at `MAX_INK`.
const TONE_OF_LINES: f64 = 0.16;
/// Where a slice one pixel wide is sampled for its mean tone, in shares of the pixel.
const SAMPLES: [f64; 4] = [0.125, 0.375, 0.625, 0.875];

/// The note for a pattern that is shown as its mean tone.
pub const TOO_FINE: Message = msg!("note-too-fine");

/// The two colours of grass.
#[derive(Clone, Copy)]
pub struct Paint {
    pub mown: Color,
    pub missed: Color,
}

impl Paint {
    /// The colours of the study's grass. What the user has turned off is left as paper.
    pub fn of(palette: &Palette, study: &Study) -> Self {
        let mown = if study.hides(Layer::Covered) {
            palette.paper
        } else {
            palette.covered
        };
        let missed = if study.hides(Layer::Uncovered) {
            palette.paper
        } else {
            palette.uncovered
        };
        Self { mown, missed }
    }
}

fn solid((from, to): (f64, f64)) -> Band {
    Band {
        from,
        to,
        weight: 1.0,
    }
}

/// The distance on the page after which a family repeats.
fn pitch(plot: &PlotArea, family: &Family<'_>) -> Option<f64> {
    family
        .period()
        .map(|period| period * plot.spacing(family.normal))
}

/// Whether a repeating family is too fine for the plot area's pixels.
pub fn is_too_fine(drawing: &Drawing, plot: &PlotArea, family: &Family<'_>) -> bool {
    pitch(plot, family).is_some_and(|pitch| pitch < FINEST_PITCH * drawing.options.pixel)
}

fn legible(drawing: &mut Drawing, stripes: Stripes) -> Stripes {
    if stripes.is_finer_than(drawing.options.pixel) {
        drawing.note_too_small(TOO_FINE);
        stripes.averaged(drawing.options.pixel)
    } else {
        stripes
    }
}

fn gaps(drawing: &mut Drawing, plot: &PlotArea, family: &Family<'_>, radius: f64) -> Stripes {
    let (low, high) = plot.extent(family.normal);
    let stripes = plot.stripes(
        family.normal,
        family.gaps(low, high, radius).into_iter().map(solid),
    );
    legible(
        drawing,
        Stripes {
            period: pitch(plot, family),
            ..stripes
        },
    )
}

/// Paints what is further than `radius` from both families, on ground that is already mown.
fn between(
    drawing: &mut Drawing,
    plot: &PlotArea,
    families: &[Family<'_>; 2],
    radius: f64,
    paint: Paint,
) {
    let stripes = families
        .each_ref()
        .map(|family| gaps(drawing, plot, family, radius));
    if stripes.iter().all(|stripes| !stripes.bands.is_empty()) {
        drawing.painter.items.push(Item::Crossing {
            stripes,
            color: paint.missed,
            ground: paint.mown,
        });
    }
}

/// Paints what a single repeating family misses.
pub fn missed_by_family(
    drawing: &mut Drawing,
    plot: &PlotArea,
    family: &Family<'_>,
    radius: f64,
    paint: Paint,
) {
    if is_too_fine(drawing, plot, family) {
        let share: f64 = family
            .gaps(0.0, 2.0, radius)
            .iter()
            .map(|(from, to)| (to - from) / 2.0)
            .sum();
        drawing
            .painter
            .fill_rect(plot, plot.world, paint.mown.mix(paint.missed, share));
        drawing.note_too_small(TOO_FINE);
    } else {
        let stripes = gaps(drawing, plot, family, radius);
        drawing.painter.items.push(Item::Stripes {
            stripes,
            color: paint.missed,
            ground: Some(paint.mown),
        });
    }
}

/// Paints what a periodic orbit misses.
pub fn missed_by_tiling(
    drawing: &mut Drawing,
    plot: &PlotArea,
    tiling: &Tiling,
    radius: f64,
    paint: Paint,
) {
    let families = tiling.families();
    if !is_too_fine(drawing, plot, &families[0]) {
        return between(drawing, plot, &families, radius, paint);
    }

    drawing.note_too_small(TOO_FINE);
    missed_as_tone(drawing, plot, tiling, radius, paint);
}

/// Paints the mean tone of what a periodic orbit misses.
fn missed_as_tone(
    drawing: &mut Drawing,
    plot: &PlotArea,
    tiling: &Tiling,
    radius: f64,
    paint: Paint,
) {
    // Cells may be thin one way and wide the other. The tone then varies along their long side.
    let cell = tiling.grid_point(1.0, 1.0);
    let (normal, parts) = if cell.x > cell.y {
        (tiling.lawn.gradient(1.0, 0.0), tiling.p)
    } else {
        (tiling.lawn.gradient(0.0, 1.0), tiling.q)
    };
    let (low, high) = plot.extent(normal);
    let pixels = (high - low) * plot.spacing(normal) / drawing.options.pixel;
    let cells = (high - low) * parts as f64;

    // A varying shade needs twice as many pixels as a sharp edge, or it looks like noise.
    if pixels / cells < 2.0 * FINEST_PITCH {
        let share = tiling.uncovered_share(radius);
        return drawing
            .painter
            .fill_rect(plot, plot.world, paint.mown.mix(paint.missed, share));
    }

    // One band for each pixel along the cells.
    let slices = pixels.ceil();
    let edge = |slice: f64| low + (high - low) * slice / slices;
    let band = |slice: f64| {
        let tones =
            SAMPLES.map(|part| tiling.uncovered_across(edge(slice + part) * parts as f64, radius));
        Band {
            from: edge(slice),
            to: edge(slice + 1.0),
            weight: tones.iter().sum::<f64>() / SAMPLES.len() as f64,
        }
    };

    let stripes = plot.stripes(normal, (0..slices as u32).map(f64::from).map(band));
    drawing.painter.items.push(Item::Stripes {
        stripes,
        color: paint.missed,
        ground: Some(paint.mown),
    });
}

/// Paints what a finite path misses.
pub fn missed_by_chords(
    drawing: &mut Drawing,
    plot: &PlotArea,
    chords: &Chords,
    radius: f64,
    paint: Paint,
) {
    between(drawing, plot, &chords.families(), radius, paint);
    // Under half a pixel, the round ends of the trail cannot be told from the lines'.
    if !chords.path.is_straight() && radius * plot.scale().x >= drawing.options.pixel / 2.0 {
        round_ends(drawing, plot, chords, radius, paint);
    }
    if let Some(tail) = chords.tail {
        let trail = geometry::capsule(tail, radius, plot.world);
        drawing.painter.fill(plot, &trail, paint.mown);
    }
}

fn round_ends(drawing: &mut Drawing, plot: &PlotArea, chords: &Chords, radius: f64, paint: Paint) {
    // Whole lines reach past the path's two ends, so the faces there are painted again with the
    // blade's true round-ended trail.
    let ends = chords.ends();
    drawing.painter.fill_page(
        ends.iter().map(|(outline, _)| plot.polygon(outline)),
        paint.missed,
    );
    let mut segments: Vec<Line> = Vec::new();
    for segment in ends.into_iter().flat_map(|(_, segments)| segments) {
        if !segments.contains(&segment) {
            segments.push(segment);
            drawing.painter.fill(
                plot,
                &geometry::capsule(segment, radius, plot.world),
                paint.mown,
            );
        }
    }
}

/// The part of the line `normal`·x = `offset` that crosses `rect`, and a little more.
pub fn chord(rect: Rect, normal: Vec2, offset: f64) -> Line {
    let centre = rect.center();
    let foot: Point = centre + normal * ((offset - normal.dot(centre.to_vec2())) / normal.hypot2());
    let reach = normal.normalize().turn_90() * (rect.width() + rect.height());
    Line::new(foot - reach, foot + reach)
}

/// Draws the lines of some families. They thin and fade as they crowd, so that the grass between
/// them keeps its tone, and returns whether any are left to see.
pub fn lines(
    drawing: &mut Drawing,
    plot: &PlotArea,
    families: &[Family<'_>],
    width: f64,
    color: Color,
) -> bool {
    if families
        .iter()
        .any(|family| is_too_fine(drawing, plot, family))
    {
        return false;
    }

    let visible: Vec<Visible> = families
        .iter()
        .map(|family| Visible::new(plot, family))
        .collect();
    let spacing = visible
        .iter()
        .map(|lines| lines.spacing)
        .fold(f64::INFINITY, f64::min);
    let pixels = spacing / drawing.options.pixel;

    if pixels < MIN_SPACING {
        return false;
    }
    if pixels < LEGIBLE_SPACING {
        drawing.note_too_small(msg!("note-lines-too-close"));
    }

    let width = width.min(spacing * MAX_INK / drawing.options.weight);
    let color = color.faded(((pixels - MIN_SPACING) / (CLEAR_SPACING - MIN_SPACING)).min(1.0));

    for lines in visible {
        // The window draws a short repeating pattern from one tile, however few its lines.
        let is_tiled = drawing.options.is_interactive
            && lines
                .period
                .is_some_and(|period| period <= LARGEST_TILE * drawing.options.pixel);
        if lines.offsets.len() <= MAX_STROKES && !is_tiled {
            let chords = lines
                .offsets
                .iter()
                .map(|offset| chord(plot.world, lines.normal, *offset));
            drawing.painter.segments(plot, chords, width, color);
        } else {
            let stripes = lines.as_stripes(plot, width * drawing.options.weight);
            drawing.painter.items.push(Item::Stripes {
                stripes,
                color,
                ground: None,
            });
        }
    }
    true
}

/// Whether the lines of some families are too close to follow, on screen or once printed.
pub fn are_dense(drawing: &Drawing, plot: &PlotArea, families: &[Family<'_>]) -> bool {
    let min = CLEAR_SPACING * drawing.options.pixel.max(1.0);
    families.iter().any(|family| {
        is_too_fine(drawing, plot, family) || Visible::new(plot, family).spacing < min
    })
}

/// The lines of a family that cross a plot area.
struct Visible {
    normal: Vec2,
    offsets: Vec<f64>,
    /// The mean distance between neighbours, on the page.
    spacing: f64,
    period: Option<f64>,
}

impl Visible {
    fn new(plot: &PlotArea, family: &Family<'_>) -> Self {
        let (low, high) = plot.extent(family.normal);
        let mut offsets = family.offsets_around(low, high);
        offsets.retain(|offset| (low..=high).contains(offset));
        // A repeating family has two lines to a period.
        let apart = family
            .period()
            .map_or((high - low) / offsets.len() as f64, |period| period / 2.0);
        Self {
            normal: family.normal,
            offsets,
            spacing: apart * plot.spacing(family.normal),
            period: pitch(plot, family),
        }
    }

    /// Bands of this width on the page. Those that touch are joined, so that none is inked twice.
    fn as_stripes(&self, plot: &PlotArea, width: f64) -> Stripes {
        let half = width / 2.0 / plot.spacing(self.normal);
        let mut bands: Vec<Band> = Vec::new();
        for offset in &self.offsets {
            match bands.last_mut() {
                Some(last) if last.to >= offset - half => last.to = offset + half,
                _ => bands.push(solid((offset - half, offset + half))),
            }
        }
        Stripes {
            period: self.period,
            ..plot.stripes(self.normal, bands.into_iter())
        }
    }
}

/// Like [`lines`], but where they are too fine to see the lawn gets their mean tone.
pub fn lines_or_tone(
    drawing: &mut Drawing,
    plot: &PlotArea,
    families: &[Family<'_>],
    width: f64,
    color: Color,
) {
    if !lines(drawing, plot, families, width, color) {
        drawing
            .painter
            .fill_rect(plot, plot.world, color.faded(TONE_OF_LINES));
        drawing.note_too_small(msg!("note-lines-too-fine"));
    }
}
