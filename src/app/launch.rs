//! Opening the window, with a second renderer to fall back on.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

use egui::{IconData, Vec2, ViewportBuilder};

use super::{App, memory};
use crate::document::Document;
use crate::error::{Error, Result};
use crate::export::raster::Raster;
use crate::figure::{self, Study};

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub enum Renderer {
    /// Vulkan, Metal or Direct3D
    Wgpu,
    /// OpenGL
    Glow,
}

fn icon() -> Result<IconData> {
    let study = Study::new(Document::from_toml(include_str!("../../assets/icon.toml"))?);
    let raster = Raster::new(&figure::compose(&study, 128).scene);
    Ok(IconData { rgba: raster.rgba()?, width: raster.width, height: raster.height })
}

/// Runs the window until it is closed. Without a `document` it opens as it was left.
pub fn launch(document: Option<&Document>, renderer: Option<Renderer>) -> Result<()> {
    let mut causes: Vec<String> = Vec::new();
    for renderer in renderer.map_or(vec![Renderer::Wgpu, Renderer::Glow], |only| vec![only]) {
        let started = Cell::new(false);
        match attempt(document, renderer, &started) {
            Ok(()) => return Ok(()),
            Err(cause) if started.get() => return Err(Error::new(format!("the window stopped: {cause}"))),
            Err(Failure::Display(cause)) => {
                causes.push(cause);
                break;
            }
            Err(Failure::Graphics(cause)) => causes.push(cause),
        }
    }
    Err(Error::new(format!(
        "cannot open a window: {}.\nFigures need no display; try: billiard-mower export -o lawn.png",
        causes.join("; ")
    )))
}

enum Failure {
    /// No renderer would do better.
    Display(String),
    Graphics(String),
}

impl std::fmt::Display for Failure {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (Self::Display(cause) | Self::Graphics(cause)) = self;
        f.write_str(cause)
    }
}

fn attempt(
    document: Option<&Document>,
    renderer: Renderer,
    started: &Cell<bool>,
) -> std::result::Result<(), Failure> {
    let folder = memory::usual_folder();
    let viewport = ViewportBuilder::default()
        .with_title("Billiard Mower")
        .with_app_id("billiard-mower")
        .with_icon(icon().unwrap_or_default())
        .with_inner_size(folder.as_deref().and_then(memory::window_size).unwrap_or(Vec2::new(1280.0, 820.0)))
        .with_min_inner_size([640.0, 420.0]);
    let (name, renderer) = match renderer {
        Renderer::Wgpu => ("wgpu", eframe::Renderer::Wgpu),
        Renderer::Glow => ("glow", eframe::Renderer::Glow),
    };
    let options = eframe::NativeOptions {
        viewport,
        renderer,
        dithering: false,
        system_font_fallback: false,
        ..Default::default()
    };
    // The window libraries panic when a system library is missing. Until the app has started, that
    // is an ordinary failure to report.
    panic::set_hook(Box::new(|_| {}));
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        let create = |context: &eframe::CreationContext<'_>| {
            drop(panic::take_hook());
            started.set(true);
            Ok(Box::new(App::new(&context.egui_ctx, document.cloned(), folder)) as Box<dyn eframe::App>)
        };
        eframe::run_native("billiard-mower", options, Box::new(create))
    }));
    drop(panic::take_hook());
    match outcome {
        Ok(Ok(())) => Ok(()),
        Ok(Err(eframe::Error::WinitEventLoop(_) | eframe::Error::Winit(_))) => {
            Err(Failure::Display("no display could be reached, or its system libraries are missing".into()))
        }
        Ok(Err(_)) => Err(Failure::Graphics(format!("{name} found no working graphics driver"))),
        Err(payload) => {
            let message = payload
                .downcast_ref::<String>()
                .map(String::as_str)
                .or_else(|| payload.downcast_ref::<&str>().copied());
            Err(Failure::Graphics(format!(
                "{name} failed ({})",
                message.and_then(|text| text.lines().next()).unwrap_or("no reason given")
            )))
        }
    }
}
