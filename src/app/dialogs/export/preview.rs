//! A small picture of what an export will be.

use egui::{Ui, Vec2};

use crate::app::render::scene_image::SceneImage;
use crate::document::Document;
use crate::error::Result;
use crate::export::{self, Format};
use crate::figure::{self, Scene, Study, motion};
use crate::message::msg;
use crate::steps::Pace;

/// With the size in pixels that the export will have.
#[derive(Default)]
pub struct Preview(SceneImage<(Document, Format), (u32, u32)>);

async fn draw(
    document: Document,
    format: Format,
    side: f64,
    pace: &Pace,
) -> Result<(Scene, (u32, u32))> {
    let mut study = Study::new(document);
    if format == Format::Gif {
        let mut moment = motion::moment(&study, study.document.animation(), 0.35);
        moment.transparent = false;
        study = Study::new(moment);
    }
    study.prepare(pace).await;
    let size = export::page(&study, format)?.scene.size;
    let width = study.document.pixels(format.usual_width());
    let full = (
        width,
        (size.height / size.width * f64::from(width))
            .round()
            .max(1.0) as u32,
    );
    let pixels = (side * (size.width / size.height).min(1.0)).max(1.0) as u32;
    let draw = || figure::compose_for(&study, format.medium(&study.document, pixels)).scene;
    Ok((study.drawn(format.max_map_pixels(), pace, draw).await, full))
}

impl Preview {
    pub fn ui(&mut self, ui: &mut Ui, side: f32, document: &Document, format: Format) {
        let pixels = f64::from(side * ui.ctx().pixels_per_point()).min(2000.0);
        self.0.update(
            ui.ctx(),
            &(document.clone(), format),
            async move |(document, format), pace| {
                export::draw(&document, async |document| {
                    draw(document, format, pixels, pace).await
                })
                .await
            },
        );
        self.0.preview(ui, Vec2::splat(side));
        ui.weak(match &self.0.shown {
            Some(Ok((_, (width, height)))) => {
                let pixels = format!("{width} × {height}");
                match format.inches(document) {
                    None => msg!("preview-size", pixels),
                    Some(inches) => {
                        let across = inches * 2.54;
                        let down = across * f64::from(*height) / f64::from(*width);
                        msg!(
                            "preview-size-on-paper",
                            pixels,
                            centimetres = format!("{across:.1} × {down:.1}")
                        )
                    }
                }
            }
            Some(Err(_)) => msg!("preview-nothing"),
            None => msg!("preview-drawing"),
        });
    }
}
