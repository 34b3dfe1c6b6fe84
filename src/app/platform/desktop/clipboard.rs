//! The system's clipboard. egui has a way to it too, but does not say when that fails.

use std::sync::{Arc, Mutex, PoisonError};

use crate::error::{ErrorKind, Result};
use crate::export::raster::Image;
use crate::message::msg;
use crate::steps::Pace;

/// Puts an image on the clipboard.
type Put = dyn FnMut(arboard::ImageData<'static>) -> std::result::Result<(), arboard::Error> + Send;

/// Copies text, and returns whether that could be done. egui's own way serves every desktop.
pub fn copy_text(ctx: &egui::Context, text: &str) -> bool {
    ctx.copy_text(text.into());
    true
}

/// The system's clipboard, for images. It can be shared with a job.
#[derive(Clone)]
pub struct Clipboard(Arc<Mutex<Put>>);

/// The right to put an image there later. Only a browser has to be asked for it in advance.
pub type Reservation = Clipboard;

impl Default for Clipboard {
    fn default() -> Self {
        // On Linux the program itself serves what it copied, for as long as this is kept.
        let mut kept = None;
        Self::with(move |image| {
            let system = kept.take().map_or_else(arboard::Clipboard::new, Ok)?;
            kept.insert(system).set_image(image)
        })
    }
}

impl Clipboard {
    pub fn with(
        put: impl FnMut(arboard::ImageData<'static>) -> std::result::Result<(), arboard::Error>
        + Send
        + 'static,
    ) -> Self {
        Self(Arc::new(Mutex::new(put)))
    }

    /// Does nothing here. A browser must reserve the clipboard before the image is drawn.
    pub fn reserve(&self) -> Reservation {
        self.clone()
    }

    pub async fn put(&self, Image { size, rgba }: Image, pace: &Pace) -> Result<()> {
        // This is the last chance to cancel the copy.
        pace.reached(1.0).await;
        let [width, height] = size.map(|side| side as usize);
        let mut put = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        put(arboard::ImageData {
            width,
            height,
            bytes: rgba.into(),
        })
        .map_err(|error| {
            ErrorKind::System.because(match error {
                arboard::Error::ClipboardOccupied => msg!("system-clipboard-busy"),
                _ => msg!("system-clipboard-without-images"),
            })
        })
    }
}
