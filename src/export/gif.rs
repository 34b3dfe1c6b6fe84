//! A looping GIF. Frames are drawn and written one at a time, so memory does not grow with them.

use std::borrow::Cow;
use std::io::Write;

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};

use super::raster::Raster;
use super::{Format, image_size, page};
use crate::document::{Animation, Document, atomic};
use crate::error::{Error, ErrorKind, Result};
use crate::figure::{Color, Medium, Needs, Palette, Scene, Study, compose_for, motion};
use crate::message::{Message, msg};
use crate::steps::Pace;

/// How long each frame is shown, in hundredths of a second.
const DELAY: u16 = 5;
/// The same for the last frame of an animation that has an end.
const FINAL_DELAY: u16 = 150;
/// The index of a pixel that is the same as in the frame before.
const UNCHANGED: u8 = 255;
/// The share of the work that goes to laying out every frame, before any is drawn.
const MEASURING: f64 = 0.1;
/// The colours that a map gets. They take the place of the blends with mown grass.
const RAMP_STEPS: u32 = 54;

/// One table for all frames, so that nothing flickers: the style's colours and blends of them.
struct ColorTable {
    colors: Vec<[u8; 3]>,
    /// Recent answers, by a hash of the colour.
    recent: Vec<Option<([u8; 3], u8)>>,
}

impl ColorTable {
    fn new(palette: &Palette, has_map: bool) -> Self {
        let all = palette.all();
        let mut colors = all.to_vec();
        let mut blend = |from: Color, to: Color, steps: u32| {
            colors.extend((1..steps).map(|step| from.mix(to, f64::from(step) / f64::from(steps))));
        };
        for (index, from) in all.iter().enumerate() {
            for to in &all[..index] {
                blend(*from, *to, 4);
            }
        }

        if has_map {
            for step in 0..RAMP_STEPS {
                let [from, to] = [step, step + 1]
                    .map(|step| palette.ramp(f64::from(step) / f64::from(RAMP_STEPS)));
                blend(from, to, 2);
            }
        } else {
            for to in [palette.uncovered, palette.orbit, palette.grass] {
                blend(palette.covered, to, 19);
            }
        }

        for to in [palette.ink, palette.accent, palette.second, palette.orbit] {
            blend(palette.paper, to, 14);
        }

        Self {
            colors: colors
                .into_iter()
                .map(|Color([r, g, b, _])| [r, g, b])
                .collect(),
            recent: vec![None; 1 << 16],
        }
    }

    fn index(&mut self, color: [u8; 3]) -> u8 {
        let slot = (u32::from_le_bytes([color[0], color[1], color[2], 0]).wrapping_mul(0x9E37_79B1)
            >> 16) as usize;
        if let Some((known, index)) = self.recent[slot]
            && known == color
        {
            return index;
        }

        let distance = |other: &[u8; 3]| -> u32 {
            other
                .iter()
                .zip(color)
                .map(|(a, b)| u32::from(a.abs_diff(b)).pow(2))
                .sum()
        };
        let index = (0..self.colors.len())
            .min_by_key(|index| distance(&self.colors[*index]))
            .unwrap_or(0) as u8;
        self.recent[slot] = Some((color, index));
        index
    }
}

fn failed(error: EncodingError) -> Error {
    match error {
        EncodingError::Io(error) => atomic::failed(&error),
        other => ErrorKind::System.verbatim(other),
    }
}

/// The frames of an animation, as documents.
struct Frames<'a> {
    study: &'a Study,
    animation: Animation,
    count: u32,
}

impl Frames<'_> {
    /// Whether the animation comes to an end. A sweep loops without one.
    fn has_end(&self) -> bool {
        !matches!(self.animation, Animation::SweepA | Animation::SweepR)
    }

    fn document(&self, index: u32) -> Document {
        let phase = f64::from(index) / f64::from(self.count - u32::from(self.has_end()));
        motion::moment(self.study, self.animation, phase)
    }

    /// The share of the frames that come before this one.
    fn share_before(&self, index: u32) -> f64 {
        f64::from(index) / f64::from(self.count)
    }

    fn delay(&self, index: u32) -> u16 {
        if self.has_end() && index + 1 == self.count {
            FINAL_DELAY
        } else {
            DELAY
        }
    }
}

/// What all frames share, although a caption may take more lines in one than in another.
struct SharedLayout {
    /// That of the tallest frame.
    size: kurbo::Size,
    /// That of the frame with the smallest words.
    type_scale: f64,
    /// What any frame leaves out and no caption says.
    omitted_notes: Vec<Message>,
}

impl SharedLayout {
    /// Lays out every frame. `first` is the study of the first, whose slow work is done.
    async fn measure(frames: &Frames<'_>, first: &Study, pace: &Pace) -> Result<Self> {
        let mut omitted_notes = Vec::new();
        if frames.study.document.transparent {
            omitted_notes.push(msg!("export-gif-opaque"));
        }
        if frames.animation == Animation::SweepR && frames.study.view().needs == Needs::Search {
            omitted_notes.push(msg!("export-gif-without-search"));
        }

        let mut size = kurbo::Size::ZERO;
        let mut type_scale = f64::INFINITY;
        for index in 0..frames.count {
            let page = page(&first.changed_to(frames.document(index)), Format::Gif)?;
            type_scale = type_scale.min(page.type_scale);
            size = size.max(page.scene.size);
            for note in page.omitted_notes {
                if !omitted_notes.contains(&note) {
                    omitted_notes.push(note);
                }
            }
            pace.reached(MEASURING * frames.share_before(index)).await;
        }
        Ok(Self {
            size,
            type_scale,
            omitted_notes,
        })
    }
}

/// Writes the animation of `study`. Returns what any frame leaves out and no caption says.
pub async fn write(study: &Study, out: &mut dyn Write, pace: &Pace) -> Result<Vec<Message>> {
    let settings = &study.document;
    let frames = Frames {
        study,
        animation: settings.animation(),
        count: settings.frames,
    };

    // What all the frames share is worked out once.
    let first = study.changed_to(frames.document(0));
    first.prepare(pace).await;
    let SharedLayout {
        size,
        type_scale,
        omitted_notes,
    } = SharedLayout::measure(&frames, &first, pace).await?;
    let (width, height) = image_size(size, settings.pixels(Format::Gif.usual_width()))?;
    let medium = Medium {
        max_type_scale: type_scale,
        ..Format::Gif.medium(settings, width)
    };

    let palette = Palette::for_document(&study.document);
    let mut table = ColorTable::new(
        &palette,
        study.pictures().iter().any(|panel| panel.view().has_map),
    );
    let mut flat = table.colors.concat();
    flat.resize(256 * 3, 0);
    let mut encoder = Encoder::new(out, width as u16, height as u16, &flat).map_err(failed)?;
    encoder.set_repeat(Repeat::Infinite).map_err(failed)?;

    // A frame holds only the pixels that differ from those that are shown.
    let mut shown = vec![UNCHANGED; width as usize * height as usize];
    let mut changes = Vec::with_capacity(shown.len());
    let mut current = first.changed_to(frames.document(0));
    for index in 0..frames.count {
        // Each frame takes over the map of the one before, if that still holds.
        current = current.changed_to(frames.document(index));
        let draw = || compose_for(&current, medium).scene;
        let scene = current
            .drawn(Format::Gif.max_map_pixels(), &Pace::default(), draw)
            .await;
        let scene = Scene {
            size,
            background: Some(palette.paper),
            ..scene
        };

        changes.clear();
        for strip in Raster::new(&scene).strips() {
            let pixels = strip.rgba.as_chunks::<4>().0;
            for ([r, g, b, _], old) in pixels.iter().zip(&mut shown[changes.len()..]) {
                let new = table.index([*r, *g, *b]);
                changes.push(if *old == new { UNCHANGED } else { new });
                *old = new;
            }
            let done = frames.share_before(index) + strip.done * frames.share_before(1);
            pace.reached(MEASURING + (1.0 - MEASURING) * done).await;
        }

        let frame = Frame {
            width: width as u16,
            height: height as u16,
            delay: frames.delay(index),
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            buffer: Cow::Borrowed(&changes),
            ..Frame::default()
        };
        encoder.write_frame(&frame).map_err(failed)?;
    }

    encoder.into_inner().map_err(failed)?;
    Ok(omitted_notes)
}
