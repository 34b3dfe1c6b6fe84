//! PDF, with the used part of the font embedded, text that can be searched, and tags for a screen reader.

use std::collections::HashMap;
use std::num::NonZeroU16;

use krilla::color::rgb;
use krilla::configure::{Accessibility, ConfigurationBuilder, PdfVersion};
use krilla::destination::XyzDestination;
use krilla::error::KrillaError;
use krilla::geom::{PathBuilder, Point, Size, Transform};
use krilla::image::Image;
use krilla::metadata::Metadata;
use krilla::num::NormalizedF32;
use krilla::outline;
use krilla::page::PageSettings;
use krilla::paint::{Fill, LineCap, LineJoin, Stroke};
use krilla::surface::Surface;
use krilla::tagging::{self, Artifact, ArtifactType, ContentTag, TagGroup, TagTree};
use krilla::text::{GlyphId, KrillaGlyph, Tag};

use super::outline::{Outline, build_path};
use super::pdf_text::{CopyableRun, Letter};
use crate::error::{Error, ErrorKind, Result};
use crate::figure::text::{Font, Run};
use crate::figure::{self, Bitmap, Color, Label, Scene, Shape, Text};
use crate::message::{Locale, Message, msg};

/// The fonts that have been used so far. One that cannot be embedded is drawn as outlines.
type Fonts = HashMap<Font, Option<krilla::text::Font>>;

fn failed(cause: Message) -> Error {
    ErrorKind::System.because(msg!("export-pdf-failed", cause))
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

fn draw_bitmap(surface: &mut Surface<'_>, bitmap: &Bitmap) {
    let area = bitmap.area;
    let [columns, rows] = bitmap.size.map(|side| side as u32);
    if let Some(size) = Size::from_wh(area.width() as f32, area.height() as f32) {
        surface.push_transform(&Transform::from_translate(area.x0 as f32, area.y0 as f32));
        surface.draw_image(Image::from_rgba8(bitmap.rgba(), columns, rows), size);
        surface.pop();
    }
}

fn embedded(font: Font) -> Option<krilla::text::Font> {
    let (index, axes) = font.instance();
    let axis = |(tag, value): &([u8; 4], f32)| (Tag::new(tag), *value);
    let axes: Vec<_> = axes.iter().map(axis).collect();
    krilla::text::Font::new_variable(font.bytes().into(), index, &axes)
}

/// Draws letters of one `run` that follow each other.
fn draw_letters(
    surface: &mut Surface<'_>,
    letters: &[Letter],
    run: &Run,
    font: &krilla::text::Font,
    label: &Label,
) {
    let first = letters[0].place;
    let mut glyphs = Vec::new();
    for (index, letter) in letters.iter().enumerate() {
        let advance = match letters.get(index + 1) {
            Some(next) => (next.place.x - letter.place.x) / run.size,
            None => run.font.advance(letter.id),
        };
        // In a PDF, y runs upward.
        let rise = (first.y - letter.place.y) / run.size;
        let id = GlyphId::new(letter.id);
        glyphs.push(KrillaGlyph::new(
            id,
            advance as f32,
            0.0,
            rise as f32,
            0.0,
            letter.source.clone(),
            None,
        ));
    }

    let origin = label.place() * first;
    let origin = Point::from_xy(origin.x as f32, origin.y as f32);
    let size = (run.size * label.size) as f32;
    surface.draw_glyphs(origin, &glyphs, font.clone(), &run.text, size, false);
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

        let CopyableRun { letters, outlines } = CopyableRun::of(run);
        for letters in letters.chunk_by(|one, next| one.is_visible == next.is_visible) {
            let ink = if letters[0].is_visible {
                color
            } else {
                color.faded(0.0)
            };
            set_paint(surface, ink, None);
            draw_letters(surface, letters, run, font, label);
        }
        for (id, at) in outlines {
            let path = place * run.font.outline(id, at, run.size);
            draw_outline(surface, &Outline::filled((path, color)));
        }
    }
}

/// A PDF that grows a page at a time.
pub struct Pdf {
    document: krilla::Document,
    fonts: Fonts,
    bookmarks: Option<outline::Outline>,
    pub pages: usize,
    title: String,
    /// The tagged parts so far, in reading order.
    parts: Vec<TagGroup>,
    /// The level of the first header. It is written as level 1, since a PDF may skip none.
    top_level: Option<u16>,
}

impl Pdf {
    /// If `is_validated`, it conforms to PDF/UA-1, or else [`Self::finish`] gives nothing.
    pub fn new(title: String, is_validated: bool) -> Result<Self> {
        // pdflatex writes 1.5, and warns when it includes anything newer.
        let mut configuration = ConfigurationBuilder::default().with_version(PdfVersion::Pdf15);
        if is_validated {
            configuration = configuration.with_accessibility_validator(Accessibility::UA1);
        }
        let configuration = configuration.finish();
        let document = krilla::Document::new_with(krilla::SerializeSettings {
            configuration: configuration
                .map_err(|error| failed(Message::verbatim(format!("{error:?}"))))?,
            ..Default::default()
        });
        Ok(Self {
            document,
            fonts: Fonts::new(),
            bookmarks: None,
            pages: 0,
            title,
            parts: Vec::new(),
            top_level: None,
        })
    }

    /// The group for the content that a tag starts, unless that is only decoration.
    fn group(top_level: &mut Option<u16>, tag: &figure::Tag) -> Option<TagGroup> {
        // Words need no description, but formulas among them do.
        let has_formula = |text: &Text| text.spans.iter().any(|(face, _)| face.is_maths());
        let alt = |text: &Text| has_formula(text).then(|| text.spoken());
        Some(match tag {
            // PDF/UA allows no header without a title.
            figure::Tag::Header(_, text) if text.to_unicode().trim().is_empty() => return None,
            figure::Tag::Header(level, text) => {
                let level = (level + 1).saturating_sub(*top_level.get_or_insert(*level));
                let header = tagging::Tag::Hn(
                    NonZeroU16::new(level).unwrap_or(NonZeroU16::MIN),
                    Some(text.to_unicode()),
                );
                TagGroup::new(header.with_alt_text(alt(text)))
            }
            figure::Tag::Paragraph(text) => TagGroup::new(tagging::Tag::P.with_alt_text(alt(text))),
            figure::Tag::Formula(text) => TagGroup::new(tagging::Tag::Formula(Some(text.spoken()))),
            figure::Tag::Picture(text) => TagGroup::new(tagging::Tag::Figure(Some(text.spoken()))),
            figure::Tag::Decoration => return None,
        })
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
            .start_page_with(settings.ok_or_else(|| failed(msg!("export-empty-page")))?);
        let mut surface = page.surface();
        surface.push_transform(&Transform::from_scale(scale as f32, scale as f32));

        // Each tag of the scene ends one part of the page and begins the next.
        let decoration = || ContentTag::Artifact(Artifact::with_kind(ArtifactType::Other));
        surface.start_tagged(decoration());
        for shape in scene.shapes() {
            match &shape {
                Shape::Tag(tag) => {
                    surface.end_tagged();
                    if let Some(mut group) = Self::group(&mut self.top_level, tag) {
                        group.push(surface.start_tagged(ContentTag::Other));
                        self.parts.push(group);
                    } else {
                        surface.start_tagged(decoration());
                    }
                }
                Shape::Label(label) => draw_label(&mut surface, label, &mut self.fonts),
                Shape::Bitmap(bitmap) => draw_bitmap(&mut surface, bitmap),
                _ => {
                    for outline in Outline::of(&shape) {
                        draw_outline(&mut surface, &outline);
                    }
                }
            }
        }

        surface.end_tagged();
        surface.pop();
        surface.finish();
        page.finish();
        self.pages += 1;
        Ok(())
    }

    pub fn finish(mut self) -> Result<Option<Vec<u8>>> {
        // PDF/UA asks for an outline, so a figure has its title as its one bookmark.
        let bookmarks = self.bookmarks.unwrap_or_else(|| {
            let mut bookmarks = outline::Outline::new();
            bookmarks.push_child(outline::OutlineNode::new(
                self.title.clone(),
                XyzDestination::new(0, Point::from_xy(0.0, 0.0)),
            ));
            bookmarks
        });
        self.document.set_outline(bookmarks);

        self.document.set_metadata(
            Metadata::new()
                .title(self.title)
                .language(Locale::current().code()),
        );

        let mut tree = TagTree::new();
        for part in self.parts {
            tree.push(part);
        }
        self.document.set_tag_tree(tree);

        match self.document.finish() {
            Ok(bytes) => Ok(Some(bytes)),
            Err(KrillaError::Validation(_)) => Ok(None),
            Err(error) => Err(failed(Message::verbatim(format!("{error:?}")))),
        }
    }
}

/// A PDF with this `title`, whose pages `fill` adds.
///
/// It claims to conform to PDF/UA-1 only if krilla's validator passes it. Otherwise it is made again, with the same
/// tags and without that claim.
pub async fn write(title: String, fill: impl AsyncFn(&mut Pdf) -> Result<()>) -> Result<Vec<u8>> {
    for is_validated in [true, false] {
        let mut pdf = Pdf::new(title.clone(), is_validated)?;
        fill(&mut pdf).await?;
        if let Some(bytes) = pdf.finish()? {
            return Ok(bytes);
        }
    }
    Err(failed(msg!("export-empty-page")))
}

/// A one-page PDF that is `width` points wide.
pub async fn bytes(scene: &Scene, width: f64, title: &Message) -> Result<Vec<u8>> {
    write(title.to_string(), async |pdf| pdf.add(scene, width)).await
}
