//! The browser's file picker and clipboard.

#![expect(
    clippy::unused_self,
    clippy::unnecessary_wraps,
    reason = "the signatures are those of the desktop's types"
)]

use std::path::{Path, PathBuf};

use super::host;
use crate::app::platform::Purpose;
use crate::document::Document;
use crate::error::Result;
use crate::export::png;
use crate::export::raster::Image;
use crate::steps::Pace;

/// Opens the browser's file picker.
#[derive(Clone, Default)]
pub struct FileChooser(());

/// A picked file arrives as a dropped one does, so there is nothing to wait for.
pub struct Choosing;

impl FileChooser {
    pub fn open(&self, _: &egui::Context, _: &Path, _: Purpose) -> Choosing {
        host::pick();
        Choosing
    }
}

impl Choosing {
    pub fn answer(&mut self) -> Option<Result<Option<PathBuf>>> {
        Some(Ok(None))
    }
}

/// Copies text, and returns whether the browser allowed that.
pub fn copy_text(_: &egui::Context, text: &str) -> bool {
    host::copy_text(text)
}

/// The browser's clipboard, for images.
#[derive(Clone, Default)]
pub struct Clipboard(());

impl Clipboard {
    /// Safari takes an image only if it is promised during the click, long before it is drawn.
    pub fn reserve(&self) -> Reservation {
        host::promise_image();
        Reservation
    }
}

/// The right to put an image there later, which a browser gives only during a click or a key press.
pub struct Reservation;

impl Drop for Reservation {
    fn drop(&mut self) {
        host::forget_image();
    }
}

impl Reservation {
    pub async fn put(&self, image: Image, pace: &Pace) -> Result<()> {
        pace.reached(1.0).await;
        let mut bytes = Vec::new();
        // The browser takes only the pixels, and drops any document that comes with them.
        png::write_image(&image, &Document::default(), &mut bytes)?;
        host::copy_image(&bytes)
            .await
            .map(drop)
            .map_err(|reason| host::failed(&reason))
    }
}
