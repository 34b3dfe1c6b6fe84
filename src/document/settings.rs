//! Every setting, each declared once. Its doc line is its line in `--help`.
//!
//! Keys are a promise: add to them, and change none.

use kurbo::Rect;
use num_rational::BigRational;

use super::beside::{Beside, panel_keys};
use super::marks::{self, Mark};
use super::setting::Form::{Line, Names, Pairs, Rectangle, Switch, Word};
use super::setting::Group::{Figure, Parameter, Picture};
use super::setting::{Setting, Value, optional, settings};
use super::stop::StopLength;
use super::{
    Animation, Arrangement, Caption, Choice, ColorRole, Layer, Layers, Magnifier, OwnColors, Paper,
    Style, TextPart, TextParts, Vary, View, Width, switch, zoom,
};
use crate::error::Result;
use crate::message::{Language, msg};
use crate::model::number::{self, exact_text, ratio, read_float, read_whole};
use crate::model::search::MAX_EFFORT;
use crate::model::{Heading, Lawn, MAX_TERM, Radius, Slope, Start};

settings! {
    /// Everything that decides a picture: the orbit, the blade, the view and how it is exported.
    ///
    /// The default is the paper's Figure 1. Settings are changed with [`Document::set`], by the same
    /// names and in the same words as in a document file.
    ///
    /// ```
    /// use billiard_mower::Document;
    ///
    /// let mut document = Document::from_toml("a = \"1/6\"\nslope = \"3/4\"")?;
    /// document.set(&[("r", "10%")])?;
    /// assert_eq!(document.get("r")?.as_deref(), Some("0.1"));
    /// assert_eq!(document.orbit().segments(), 14);
    /// # Ok::<(), billiard_mower::Error>(())
    /// ```
    pub struct Document;

    // It comes before r, which may be typed in another unit than the lawn's.
    /// The lawn's width and height, and perhaps its unit, as in "12 x 8 m"
    lawn: Lawn = Lawn::default() => {
        key: "lawn",
        group: Picture,
        panels: msg!("same-lawn"),
        form: Word("WxH"),
        read: |document, text| {
            document.set_lawn(text.parse()?)?;
            Ok(document.lawn)
        },
        write: |_, lawn| Some(Value::text(lawn)),
    }

    /// The start, as a share of the bottom side: strictly between 0 and 1; or a distance, as in "0.75 m"
    start: Start = Start::figure_one() => {
        key: "a",
        group: Parameter,
        panels: msg!("same-start"),
        form: Word("A"),
        read: |document, text| read_start(document, text),
        write: |_, start| Some(Value::text(start)),
    }

    // p and q are kept as the user gave them, so that 6/4 stays 6/4 on the sliders. They are never
    // both 0.
    /// The slope's rise
    p: u64 = 8 => {
        key: "p",
        group: Parameter,
        panels: msg!("same-slope"),
        form: Word("P"),
        read: |document, text| read_term(document, "p", text),
        write: |_, p| Some(Value::plain(p)),
    }

    /// The slope's run
    q: u64 = 5 => {
        key: "q",
        group: Parameter,
        panels: msg!("same-slope"),
        form: Word("Q"),
        read: |document, text| read_term(document, "q", text),
        write: |_, q| Some(Value::plain(q)),
    }

    /// The blade's radius, in the lawn's unit or with its own, as in "15 cm"
    radius: Radius = Radius::near(0.06, 1) => {
        key: "r",
        group: Parameter,
        panels: msg!("same-blade"),
        form: Word("R"),
        read: |document, text| document.lawn.radius(text),
        write: |_, radius| Some(Value::text(radius)),
    }

    // Only a slope that never closes is kept here. A fraction goes to p and q.
    /// The slope in place of -p and -q: 8/5, 1.6, sqrt(2), phi, pi or e
    irrational: Option<Slope> = None => {
        key: "slope",
        group: Picture,
        panels: msg!("same-slope"),
        form: Word("SLOPE"),
        read: read_slope,
        write: |_, slope| slope.as_ref().map(Value::text),
    }

    /// The direction in degrees from the bottom side, 0 to 90, in place of the slope
    heading: Option<Heading> = None => {
        key: "heading",
        group: Picture,
        panels: msg!("same-slope"),
        form: Word("DEGREES"),
        read: |document, text| {
            document.set_heading(text.parse()?);
            Ok(document.heading)
        },
        write: |_, heading| heading.as_ref().map(Value::text),
    }

    /// Only the first N segments, or "all"
    segments: Option<u64> = None => {
        key: "segments",
        group: Picture,
        panels: msg!("same-number-of-segments"),
        unset: Value::text("all"),
        form: Word("N"),
        read: |_, text| read_segments(text),
        write: |_, segments| segments.as_ref().map(Value::plain),
    }

    /// Stop after this distance, even part-way along a segment; or "all"
    length: Option<StopLength> = None => {
        key: "length",
        group: Picture,
        panels: msg!("same-length"),
        unset: Value::text("all"),
        form: Word("L"),
        read: |document, text| Ok(read_length(document, text)?.map(StopLength::from)),
        write: |_, length| length.as_ref().map(|length| Value::Text(exact_text(&length.value))),
    }

    // The view comes before the zoom and the progress, which it resets.
    /// One of
    view: View = View::Lawn => {
        key: "view",
        group: Picture,
        panels: msg!("same-view"),
        form: Names("NAME", View::names),
        read: |document, text| {
            document.set_view(View::read(text)?);
            Ok(document.view)
        },
        write: |_, view| Some(Value::text(view.name())),
    }

    /// Show only this part, in shares of the whole view from 0 to 1; or "worst", for a worst-case point with its gap
    zoom: Option<Rect> = None => {
        key: "zoom",
        group: Picture,
        panels: msg!("same-zoom"),
        unset: Value::List(Vec::new()),
        form: Rectangle,
        read: |document, text| zoom::read_for(document, text),
        write: |_, zoom| zoom.map(zoom::written),
    }

    /// A comma list of
    layers: Layers = Layers::default() => {
        key: "layers",
        group: Picture,
        panels: msg!("same-layers"),
        form: Names("LIST", Layer::names),
        read: |_, text| Layers::read(text),
        write: |_, layers| Some(Value::List(layers.names().map(Value::text).collect())),
    }

    /// One of
    style: Style = Style::Light => {
        key: "style",
        group: Picture,
        form: Names("STYLE", Style::names),
        read: |document, text| {
            document.name_style(Style::read(text)?);
            Ok(document.style)
        },
        write: |_, style| Some(Value::text(style.name())),
    }

    /// Your own colour, as in missed=#D55E00, for any of
    colors: OwnColors = OwnColors::default() => {
        key: "color",
        group: Picture,
        form: Pairs("NAME=#RRGGBB", ColorRole::names),
        read: |document, text| document.colors.changed(text),
        write: |_, colors| colors.written(),
    }

    /// How far the mowing, construction or unfolding has got, from 0 to 1
    progress: Option<f64> = None => {
        key: "progress",
        group: Picture,
        panels: msg!("same-view"),
        form: Word("SHARE"),
        read: |_, text| read_float("progress", text, 0.0, 1.0).map(Some),
        write: |_, progress| progress.map(Value::decimal),
    }

    /// Show the geodesic's mirror images on the torus
    mirrors: bool = false => {
        key: "mirrors",
        group: Picture,
        form: Switch,
        read: |_, text| switch("mirrors", text),
        write: |_, on| Some(Value::plain(on)),
    }

    /// In the views of the shortest path, search the billiard paths that start on a side, periodic or not
    any: bool = false => {
        key: "any",
        group: Picture,
        form: Switch,
        read: |_, text| switch("any", text),
        write: |_, on| Some(Value::plain(on)),
    }

    /// How far that search's answer may be above its lower bound
    gap: BigRational = ratio(1, 1000) => {
        key: "gap",
        group: Picture,
        form: Word("SHARE"),
        read: |_, text| read_gap(text),
        write: |_, gap| Some(Value::Text(exact_text(&(gap * ratio(100, 1))) + "%")),
    }

    /// How many times the usual work that search may do before it gives up
    effort: u64 = 1 => {
        key: "effort",
        group: Picture,
        form: Word("N"),
        read: |_, text| read_whole("effort", text, 1, MAX_EFFORT),
        write: |_, effort| Some(Value::plain(effort)),
    }

    /// An enlarged inset on a worst-case point:
    magnifier: Magnifier = Magnifier::Auto => {
        key: "magnifier",
        group: Picture,
        form: Names("WHEN", Magnifier::names),
        read: |_, text| Magnifier::read(text),
        write: |_, when| Some(Value::text(when.name())),
    }

    /// Show the verdict and all computed values; for a lesson, make its key
    answers: bool = true => {
        key: "answers",
        group: Picture,
        form: Switch,
        read: |_, text| switch("answers", text),
        write: |_, on| Some(Value::plain(on)),
    }

    // It comes after the view, which a mark belongs to.
    /// Point at a point or a cell, with a label, as in '0.5 0.6: a gap' or 'cell 3 2: $W_{3,2}$'
    marks: Vec<Mark> = Vec::new() => {
        key: "mark",
        group: Picture,
        form: Line("X Y: TEXT"),
        read: |document, text| marks::read(text, document.view),
        write: |document, marks| marks::written(marks, document.view),
    }

    // It comes after all that a panel can have to itself, and starts from their values.
    /// A second panel that differs in some of
    beside: Option<Beside> = None => {
        key: "beside",
        group: Picture,
        form: Pairs("KEY=VALUE", || panel_keys().collect()),
        read: |document, text| Beside::read(document, text),
        write: |_, beside| beside.as_ref().map(Beside::written),
    }

    /// One picture for each value, as in 'a=0.02; 1/32; 1/16'. Given twice, it makes columns and rows. It takes any of
    vary: Vary = Vary::default() => {
        key: "vary",
        group: Picture,
        form: Pairs("KEY=LIST", || panel_keys().collect()),
        read: |_, text| Vary::read(text),
        write: |_, vary| vary.written(),
    }

    /// The width in pixels, or with a unit as in 12cm or 5in [default: 1600; 640 for a GIF]
    size: Option<Width> = None => {
        key: "size",
        group: Figure,
        form: Word("PIXELS"),
        read: |_, text| Width::read(text).map(Some),
        write: |_, size| size.map(Width::written),
    }

    /// Pixels to the inch
    dpi: u32 = 300 => {
        key: "dpi",
        group: Figure,
        form: Word("DPI"),
        read: |_, text| Ok(read_whole("dpi", text, 24, 4800)? as u32),
        write: |_, dpi| Some(Value::plain(dpi)),
    }

    /// The size of the numbers on the axes when printed, as in 9pt. All other text follows it
    font_size: Option<f64> = None => {
        key: "font-size",
        group: Figure,
        form: Word("POINTS"),
        read: |_, text| super::output::read_font_size(text),
        write: |_, size| size.map(|points| Value::Text(format!("{points} pt"))),
    }

    /// Which of the program's words to show: none, or a comma list of
    text: Option<TextParts> = None => {
        key: "text",
        group: Figure,
        form: Names("LIST", TextPart::names),
        read: |_, text| TextParts::read_or_none(text).map(Some),
        write: |_, parts| parts.map(TextParts::written),
    }

    /// Your own caption. It takes the place of the program's words, except those that --text names
    caption: Caption = Caption::Automatic => {
        key: "caption",
        group: Figure,
        form: Word("TEXT"),
        read: |_, text| Caption::read(text),
        write: |_, caption| caption.own().map(Value::text),
    }

    /// Typeset $…$ in your own caption
    math: bool = false => {
        key: "math",
        group: Figure,
        form: Switch,
        read: |_, text| switch("math", text),
        write: |_, on| Some(Value::plain(on)),
    }

    /// Words under the picture, or 16 : 9 for a projector:
    layout: Arrangement = Arrangement::Page => {
        key: "layout",
        group: Figure,
        form: Names("LAYOUT", Arrangement::names),
        read: |_, text| Arrangement::read(text),
        write: |_, layout| Some(Value::text(layout.name())),
    }

    /// The size of a lesson's worksheet:
    paper: Paper = Paper::A4 => {
        key: "paper",
        group: Figure,
        form: Names("SIZE", Paper::names),
        read: |document, text| {
            document.name_paper(Paper::read(text)?);
            Ok(document.paper)
        },
        write: |_, paper| Some(Value::text(paper.name())),
    }

    /// The language of the program's words in a figure or a lesson:
    language: Language = Language::English => {
        key: "language",
        group: Figure,
        form: Names("CODE", Language::names),
        read: |document, text| {
            document.name_language(Language::read(text)?);
            Ok(document.language)
        },
        write: |_, language| Some(Value::text(language.name())),
    }

    /// Show the legend
    legend: bool = true => {
        key: "legend",
        group: Figure,
        form: Switch,
        read: |_, text| switch("legend", text),
        write: |_, on| Some(Value::plain(on)),
    }

    /// Show the axes
    axes: bool = true => {
        key: "axes",
        group: Figure,
        form: Switch,
        read: |_, text| switch("axes", text),
        write: |_, on| Some(Value::plain(on)),
    }

    /// Leave the background transparent
    transparent: bool = false => {
        key: "transparent",
        group: Figure,
        form: Switch,
        read: |_, text| switch("transparent", text),
        write: |_, on| Some(Value::plain(on)),
    }

    /// Fill the image with the view: no margin, frame, axes, legend or caption
    bare: bool = false => {
        key: "bare",
        group: Figure,
        form: Switch,
        read: |_, text| switch("bare", text),
        write: |_, on| Some(Value::plain(on)),
    }

    /// What moves in a GIF:
    animate: Option<Animation> = None => {
        key: "animate",
        group: Figure,
        form: Names("WHAT", Animation::names),
        read: |_, text| Animation::read(text).map(Some),
        write: |_, animation| animation.map(|animation| Value::text(animation.name())),
    }

    /// The number of frames in a GIF, shown 20 a second
    frames: u32 = 150 => {
        key: "frames",
        group: Figure,
        form: Word("N"),
        read: |_, text| Ok(read_whole("frames", text, 2, 10_000)? as u32),
        write: |_, frames| Some(Value::plain(frames)),
    }
}

/// Reads a share of the start's side, or a distance along it if the text has a unit.
fn read_start(document: &Document, text: &str) -> Result<Start> {
    let (value, Some(factor)) = document.lawn.factor("a", text)? else {
        return text.parse();
    };
    let is_on_left_side = document.slope().fraction() == Some((0, 1));
    let side = &document.lawn.sides()[usize::from(is_on_left_side)];
    let start =
        Start::new(number::read_rational("a", &value)? * factor / side).ok_or_else(|| {
            let reason = msg!(
                "start-off-side",
                length = exact_text(side),
                unit = document.lawn.unit().unwrap_or_default()
            );
            number::refuse("a", text, reason)
        })?;
    number::ensure_writable("a", text, &start.to_string())?;
    Ok(start)
}

/// Reads p or q, which takes the place of a heading or a slope that never closes.
fn read_term(document: &mut Document, key: &str, text: &str) -> Result<u64> {
    document.irrational = None;
    document.heading = None;
    read_whole(key, text, 0, MAX_TERM)
}

fn read_slope(document: &mut Document, text: &str) -> Result<Option<Slope>> {
    if Heading::has_unit(text) {
        document.set_heading(text.parse()?);
        return Ok(None);
    }
    let slope: Slope = text.parse()?;
    document.heading = None;
    let Some((p, q)) = terms_as_typed(text, slope).or(slope.fraction()) else {
        return Ok(Some(slope));
    };
    document.set_fraction(p, q);
    Ok(None)
}

/// The two whole numbers that `slope` was written with in `text`, so that 6/4 stays unreduced.
///
/// They count only if they have the slope's value: 1/2*3 is 3/2, and not 1 over 2*3.
fn terms_as_typed(text: &str, slope: Slope) -> Option<(u64, u64)> {
    let (p, q) = text.split_once('/')?;
    let p = read_whole("p", p, 0, MAX_TERM).ok()?;
    let q = read_whole("q", q, 0, MAX_TERM).ok()?;
    (Slope::new(p, q) == Ok(slope)).then_some((p, q))
}

fn read_segments(text: &str) -> Result<Option<u64>> {
    if text.trim().eq_ignore_ascii_case("all") {
        return Ok(None);
    }
    read_whole("segments", text, 1, MAX_TERM).map(Some)
}

fn read_length(document: &Document, text: &str) -> Result<Option<BigRational>> {
    if text.trim().eq_ignore_ascii_case("all") {
        return Ok(None);
    }
    let (value, factor) = document.lawn.factor("length", text)?;
    let length = number::read_rational("length", &value)? * factor.unwrap_or(ratio(1, 1));
    if length < ratio(0, 1) {
        return Err(number::refuse(
            "length",
            text,
            msg!("setting-length-negative"),
        ));
    }
    number::ensure_writable("length", text, &exact_text(&length))?;
    Ok(Some(length))
}

fn read_gap(text: &str) -> Result<BigRational> {
    let gap = number::read_rational("gap", text)?;
    if gap < ratio(1, 1_000_000) || gap > ratio(1, 2) {
        return Err(number::refuse(
            "gap",
            text,
            msg!("setting-gap-out-of-range"),
        ));
    }
    number::ensure_writable("gap", text, &(exact_text(&(&gap * ratio(100, 1))) + "%"))?;
    Ok(gap)
}
