//! PDF, with the used part of the font embedded and text that can be searched.

use krilla::color::rgb;
use krilla::geom::{PathBuilder, Point, Transform};
use krilla::num::NormalizedF32;
use krilla::page::PageSettings;
use krilla::paint::{Fill, LineCap, LineJoin, Stroke};
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph};

use super::glyphs::{self, Glyph};
use super::outline::{Outline, build_path};
use crate::error::{ErrorKind, Result};
use crate::figure::{Color, Label, Scene, Shape, font};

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

fn draw_label(surface: &mut Surface<'_>, label: &Label, font: &Font) {
    set_paint(surface, label.color, None);
    for run in glyphs::runs(label) {
        let glyph = |Glyph {
                         id,
                         advance,
                         offset,
                         source,
                     }| {
            KrillaGlyph::new(
                GlyphId::new(id),
                advance as f32,
                offset.0 as f32,
                offset.1 as f32,
                0.0,
                source,
                None,
            )
        };
        let glyphs: Vec<KrillaGlyph> = run.glyphs.into_iter().map(glyph).collect();
        let origin = Point::from_xy(run.origin.x as f32, run.origin.y as f32);
        surface.draw_glyphs(
            origin,
            &glyphs,
            font.clone(),
            run.text,
            run.size as f32,
            false,
        );
    }
}

/// A one-page PDF that is `width` points wide.
pub fn bytes(scene: &Scene, width: f64) -> Result<Vec<u8>> {
    let failed =
        |cause: String| ErrorKind::System.because(format!("the PDF could not be made: {cause}"));
    let scale = width / scene.size.width;
    let font = Font::new(font::REGULAR.into(), 0)
        .ok_or_else(|| failed("the font is unreadable".into()))?;
    let settings = PageSettings::from_wh(width as f32, (scene.size.height * scale) as f32);
    let mut document = krilla::Document::new();
    let mut page =
        document.start_page_with(settings.ok_or_else(|| failed("the page has no area".into()))?);
    let mut surface = page.surface();
    surface.push_transform(&Transform::from_scale(scale as f32, scale as f32));
    for shape in scene.shapes() {
        if let Shape::Label(label) = &shape {
            draw_label(&mut surface, label, &font);
            continue;
        }
        let outline = Outline::of(&shape);
        if let Some(path) = build_path!(PathBuilder::new(), outline.path) {
            set_paint(&mut surface, outline.color, outline.stroke);
            surface.draw_path(&path);
        }
    }
    surface.pop();
    surface.finish();
    page.finish();
    document
        .finish()
        .map_err(|error| failed(format!("{error:?}")))
}
