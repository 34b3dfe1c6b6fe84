//! The pages that a browser prints, each an SVG. They are in the window's language.

use super::lesson::PAPER_PIXELS;
use super::{Format, draw, svg};
use crate::document::lesson::Lesson;
use crate::document::{Document, Group, Style};
use crate::error::Result;
use crate::figure::lesson::worksheet::Worksheet;
use crate::message::Locale;
use crate::steps::Pace;

/// The picture that the window shows, on white. It has none of the settings of the Export dialog, since a caption
/// that was left there may be about another picture.
pub async fn figure(document: &Document, pace: &Pace) -> Result<String> {
    let mut shown = document.clone();
    shown.copy_settings(&Document::default(), |setting| {
        setting.group == Group::Figure
    });
    if shown.style == Style::Dark {
        shown.style = Style::Light;
    }
    shown.choose_language(Locale::current().language);

    draw(&shown, async |shown| {
        svg::for_printing(&super::figure(&shown, Format::Svg, pace).await?.scene)
    })
    .await
}

/// A lesson's worksheet. If the lesson names a language, it is in that one.
pub async fn worksheet(lesson: &Lesson, pace: &Pace) -> Result<Vec<String>> {
    draw(lesson, async |lesson| {
        let worksheet = Worksheet::plan(&lesson, pace).await;
        let mut pages = Vec::new();
        for index in 0..worksheet.pages() {
            let page = worksheet.page(index, PAPER_PIXELS, pace).await;
            pages.push(svg::for_printing(&page.scene)?);
        }
        Ok(pages)
    })
    .await
}
