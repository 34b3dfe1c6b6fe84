//! PDF, with the used part of the font embedded and text that can be searched.

use std::collections::HashMap;

use krilla::color::rgb;
use krilla::configure::{ConfigurationBuilder, PdfVersion};
use krilla::geom::{PathBuilder, Point, Transform};
use krilla::num::NormalizedF32;
use krilla::page::PageSettings;
use krilla::paint::{Fill, LineCap, LineJoin, Stroke};
use krilla::surface::Surface;
use krilla::text::{GlyphId, KrillaGlyph, Tag};

use super::outline::{Outline, build_path};
use crate::error::{Error, ErrorKind, Result};
use crate::figure::text::font::Font;
use crate::figure::text::glyphs::Glyph;
use crate::figure::{Color, Label, Lettering, Scene, Shape};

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

fn draw_label(surface: &mut Surface<'_>, label: &Label, fonts: &mut Fonts) {
    let lettering = Lettering::of(label);
    for (path, color) in lettering.marks {
        draw_outline(
            surface,
            &Outline {
                path,
                color,
                stroke: None,
            },
        );
    }
    for run in lettering.runs {
        let embedded = || {
            let (index, axes) = run.font.instance();
            let axes: Vec<_> = axes
                .iter()
                .map(|(tag, value)| (Tag::new(tag), *value))
                .collect();
            krilla::text::Font::new_variable(run.font.bytes().into(), index, &axes)
        };
        let Some(font) = fonts.entry(run.font).or_insert_with(embedded) else {
            let path = run.glyph_paths().flatten().collect();
            draw_outline(
                surface,
                &Outline {
                    path,
                    color: run.color,
                    stroke: None,
                },
            );
            continue;
        };
        set_paint(surface, run.color, None);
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
            &run.text,
            run.size as f32,
            false,
        );
    }
}

/// A one-page PDF that is `width` points wide.
pub fn bytes(scene: &Scene, width: f64) -> Result<Vec<u8>> {
    let scale = width / scene.size.width;
    let mut fonts = Fonts::new();
    let settings = PageSettings::from_wh(width as f32, (scene.size.height * scale) as f32);
    // pdflatex writes 1.5, and warns when it includes anything newer.
    let configuration = ConfigurationBuilder::default()
        .with_version(PdfVersion::Pdf15)
        .finish();
    let mut document = krilla::Document::new_with(krilla::SerializeSettings {
        configuration: configuration.map_err(|error| failed(&format!("{error:?}")))?,
        ..Default::default()
    });
    let mut page =
        document.start_page_with(settings.ok_or_else(|| failed("the page has no area"))?);
    let mut surface = page.surface();
    surface.push_transform(&Transform::from_scale(scale as f32, scale as f32));
    for shape in scene.shapes() {
        if let Shape::Label(label) = &shape {
            draw_label(&mut surface, label, &mut fonts);
            continue;
        }
        for outline in Outline::of(&shape) {
            draw_outline(&mut surface, &outline);
        }
    }
    surface.pop();
    surface.finish();
    page.finish();

    document
        .finish()
        .map_err(|error| failed(&format!("{error:?}")))
}
