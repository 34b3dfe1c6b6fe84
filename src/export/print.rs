//! The pages that a browser prints, each an SVG. They are in the window's language.

use super::lesson::PAPER_PIXELS;
use super::{Format, svg};
use crate::document::lesson::Lesson;
use crate::document::{Document, Group, Style};
use crate::error::Result;
use crate::figure::lesson::worksheet::Worksheet;
use crate::figure::{self, Study};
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

    let study = Study::new(shown);
    let draw = || super::page(&study, Format::Svg);
    let page = study
        .drawn(Format::Svg.max_map_pixels(), pace, draw)
        .await?;
    svg::for_printing(&page.scene)
}

/// A lesson's worksheet. If the lesson names a language, it is in that one.
pub async fn worksheet(lesson: &Lesson, pace: &Pace) -> Result<Vec<String>> {
    figure::lesson::check(lesson)?;

    let draw = async {
        let worksheet = Worksheet::plan(lesson, pace).await;
        let mut pages = Vec::new();
        for index in 0..worksheet.pages() {
            let page = worksheet.page(index, PAPER_PIXELS, pace).await;
            pages.push(svg::for_printing(&page.scene)?);
        }
        Ok(pages)
    };
    let language = lesson.steps[0].picture.language_in_window();
    Locale::for_language(language).during(draw).await
}
