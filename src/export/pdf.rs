//! PDF, with the used part of the font embedded and text that can be searched.

use std::collections::HashMap;

use krilla::color::rgb;
use krilla::configure::{ConfigurationBuilder, PdfVersion};
use krilla::destination::XyzDestination;
use krilla::geom::{PathBuilder, Point, Transform};
use krilla::metadata::Metadata;
use krilla::num::NormalizedF32;
use krilla::outline;
use krilla::page::PageSettings;
use krilla::paint::{Fill, LineCap, LineJoin, Stroke};
use krilla::surface::Surface;
use krilla::text::{GlyphId, KrillaGlyph, Tag};

use super::outline::{Outline, build_path};
use crate::error::{Error, ErrorKind, Result};
use crate::figure::text::{Font, Glyph};
use crate::figure::{Color, Label, Scene, Shape};

/// The fonts that have been used so far. One that cannot be embedded is drawn as outlines.
type Fonts = HashMap<Font, Option<krilla::text::Font>>;

fn failed(cause: &str) -> Error {
    ErrorKind::System.because(format!("the PDF could not be made: {cause}"))
}

fn set_paint(surface: &mut Surface<'_>, color: Color, stroke: Option<f64>) {
    let Color([r, g, b, _]) = color;
    let paint = || rgb::Color::new(r, g, b).into();
    let opacity = NormalizedF32::new(color.opacity() as f32).unwrap_or(NormalizedF32::ONE);
    surface.set_fill(stroke.is_none().then(|| Fill {
        paint: paint(),
        opacity,
        ..Fill::default()
    }));
    surface.set_stroke(stroke.map(|width| Stroke {
        paint: paint(),
        width: width as f32,
        opacity,
        line_cap: LineCap::Round,
        line_join: LineJoin::Round,
        ..Stroke::default()
    }));
}

fn draw_outline(surface: &mut Surface<'_>, outline: &Outline) {
    if let Some(path) = build_path!(PathBuilder::new(), outline.path) {
        set_paint(surface, outline.color, outline.stroke);
        surface.draw_path(&path);
    }
}

fn embedded(font: Font) -> Option<krilla::text::Font> {
    let (index, axes) = font.instance();
    let axis = |(tag, value): &([u8; 4], f32)| (Tag::new(tag), *value);
    let axes: Vec<_> = axes.iter().map(axis).collect();
    krilla::text::Font::new_variable(font.bytes().into(), index, &axes)
}

fn glyph(glyph: &Glyph) -> KrillaGlyph {
    // In a PDF, y runs upward.
    let [advance, x, y] = [glyph.advance, glyph.offset.x, -glyph.offset.y].map(|em| em as f32);
    let (id, source) = (GlyphId::new(glyph.id), glyph.source.clone());
    KrillaGlyph::new(id, advance, x, y, 0.0, source, None)
}

fn draw_label(surface: &mut Surface<'_>, label: &Label, fonts: &mut Fonts) {
    let place = label.place();
    for mark in label.line.marks(place, label.color) {
        draw_outline(surface, &Outline::filled(mark));
    }
    for run in &label.line.runs {
        let color = run.color.unwrap_or(label.color);
        let Some(font) = fonts.entry(run.font).or_insert_with(|| embedded(run.font)) else {
            let path = run.outlines(place).flatten().collect();
            draw_outline(surface, &Outline::filled((path, color)));
            continue;
        };
        set_paint(surface, color, None);
        let glyphs: Vec<KrillaGlyph> = run.glyphs.iter().map(glyph).collect();
        let (origin, size) = (place * run.origin, (run.size * label.size) as f32);
        let origin = Point::from_xy(origin.x as f32, origin.y as f32);
        surface.draw_glyphs(origin, &glyphs, font.clone(), &run.text, size, false);
    }
}

/// A PDF that grows a page at a time.
pub struct Pdf {
    document: krilla::Document,
    fonts: Fonts,
    bookmarks: Option<outline::Outline>,
    pub pages: usize,
}

impl Pdf {
    pub fn new() -> Result<Self> {
        // pdflatex writes 1.5, and warns when it includes anything newer.
        let configuration = ConfigurationBuilder::default()
            .with_version(PdfVersion::Pdf15)
            .finish();
        let document = krilla::Document::new_with(krilla::SerializeSettings {
            configuration: configuration.map_err(|error| failed(&format!("{error:?}")))?,
            ..Default::default()
        });
        Ok(Self {
            document,
            fonts: Fonts::new(),
            bookmarks: None,
            pages: 0,
        })
    }

    pub fn set_title(&mut self, title: String) {
        self.document.set_metadata(Metadata::new().title(title));
    }

    /// Marks the place this many points down the page that is added next.
    pub fn bookmark(&mut self, title: String, down: f64) {
        let place = XyzDestination::new(self.pages, Point::from_xy(0.0, down as f32));
        self.bookmarks
            .get_or_insert_default()
            .push_child(outline::OutlineNode::new(title, place));
    }

    /// Adds a page that is `width` points wide.
    pub fn add(&mut self, scene: &Scene, width: f64) -> Result<()> {
        let scale = width / scene.size.width;
        let settings = PageSettings::from_wh(width as f32, (scene.size.height * scale) as f32);
        let mut page = self
            .document
            .start_page_with(settings.ok_or_else(|| failed("the page has no area"))?);
        let mut surface = page.surface();
        surface.push_transform(&Transform::from_scale(scale as f32, scale as f32));
        for shape in scene.shapes() {
            if let Shape::Label(label) = &shape {
                draw_label(&mut surface, label, &mut self.fonts);
                continue;
            }
            for outline in Outline::of(&shape) {
                draw_outline(&mut surface, &outline);
            }
        }
        surface.pop();
        surface.finish();
        page.finish();
        self.pages += 1;
        Ok(())
    }

    pub fn finish(mut self) -> Result<Vec<u8>> {
        if let Some(bookmarks) = self.bookmarks {
            self.document.set_outline(bookmarks);
        }
        self.document
            .finish()
            .map_err(|error| failed(&format!("{error:?}")))
    }
}

/// A one-page PDF that is `width` points wide.
pub fn bytes(scene: &Scene, width: f64) -> Result<Vec<u8>> {
    let mut pdf = Pdf::new()?;
    pdf.add(scene, width)?;
    pdf.finish()
}
