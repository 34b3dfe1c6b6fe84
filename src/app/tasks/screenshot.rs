//! Taking a picture of the whole window, once whatever was open over it has gone.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use egui::{ColorImage, Context};

use crate::error::{ErrorKind, Result};
use crate::export::raster::Image;
use crate::message::msg;

/// How long a closed dialog or menu is given to fade, in seconds.
const FADING: f64 = 0.35;
/// How long the window is given to deliver its picture.
const PATIENCE: f64 = 10.0;

/// A screenshot that has been asked for, and is not yet taken.
pub struct Screenshot {
    pub path: PathBuf,
    /// When it was asked for, or when the window last had a menu open.
    since: f64,
    /// Where the window puts its picture, once it has been asked.
    taken: Option<Arc<OnceLock<Image>>>,
}

fn opaque(image: &ColorImage) -> Image {
    let rgba = image
        .pixels
        .iter()
        .flat_map(|pixel| [pixel.r(), pixel.g(), pixel.b(), 255]);
    Image {
        size: image.size.map(|side| side as u32),
        rgba: rgba.collect(),
    }
}

impl Screenshot {
    pub fn new(ctx: &Context, path: PathBuf) -> Self {
        Self {
            path,
            since: ctx.input(|input| input.time),
            taken: None,
        }
    }

    /// Called on each frame, until it gives the picture or says why not.
    pub fn poll(&mut self, ctx: &Context) -> Option<Result<Image>> {
        ctx.request_repaint();
        let now = ctx.input(|input| input.time);
        if let Some(taken) = &self.taken {
            let is_late = now - self.since > PATIENCE;
            let late =
                || is_late.then(|| Err(ErrorKind::System.because(msg!("system-no-screenshot"))));
            return taken.get().cloned().map(Ok).or_else(late);
        }
        if egui::Popup::is_any_open(ctx) {
            self.since = now;
        } else if now - self.since >= FADING {
            let place = self.taken.insert(Arc::default()).clone();
            ctx.request_screenshot(move |image| drop(place.set(opaque(&image))));
        }
        None
    }
}
