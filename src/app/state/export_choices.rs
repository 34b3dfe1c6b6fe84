//! What was last chosen in the export dialog, and is not a part of the document.

use kurbo::Rect;

use crate::document::{Choice, Document, PanelId, Style, Width};
use crate::export::{Format, csv};
use crate::message::Language;

/// The widest GIF, in pixels, that a change of format leaves as it is.
pub const GIF_WIDTH: u32 = 960;

/// A value that a figure has in place of the window's. It holds only until the window's is changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Override<T> {
    in_window: T,
    in_figure: T,
}

impl<T: Choice> Override<T> {
    fn new(in_window: T, in_figure: T) -> Option<Self> {
        (in_window != in_figure).then_some(Self {
            in_window,
            in_figure,
        })
    }

    fn apply(this: Option<Self>, in_window: T) -> T {
        this.filter(|this| this.in_window == in_window)
            .map_or(in_window, |this| this.in_figure)
    }

    fn to_line(this: Option<Self>) -> String {
        this.map_or_else(String::new, |this| {
            format!("{} {}", this.in_window.name(), this.in_figure.name())
        })
    }

    fn from_line(line: &str) -> Option<Self> {
        let (in_window, in_figure) = line.split_once(' ')?;
        Self::new(T::read(in_window).ok()?, T::read(in_figure).ok()?)
    }
}

/// The choices that turn the window's document into the figure that is exported or copied.
#[derive(Clone, Debug, PartialEq)]
pub struct ExportChoices {
    format: Format,
    /// The samples across a table. The width of a figure would mean something else there.
    pub samples: u32,
    style: Option<Override<Style>>,
    language: Option<Override<Language>>,
    /// The panels' zooms, for as long as a figure is to show the whole view in place of those.
    ignored_zooms: Option<[Option<Rect>; 2]>,
    /// The width that was too large for a GIF, to go back to with another format.
    width_before_gif: Option<Width>,
}

impl Default for ExportChoices {
    fn default() -> Self {
        Self {
            format: Format::Png,
            samples: Format::Csv.usual_width(),
            style: None,
            language: None,
            ignored_zooms: None,
            width_before_gif: None,
        }
    }
}

fn zooms(document: &Document) -> [Option<Rect>; 2] {
    PanelId::BOTH.map(|panel_id| document.panel(panel_id).zoom)
}

impl ExportChoices {
    /// The document as it is exported or copied.
    pub fn figure(&self, document: &Document) -> Document {
        let mut figure = Document {
            style: self.style(document),
            ..document.clone()
        };
        figure.choose_language(self.language(document));

        if !self.keeps_zoom(document) {
            for panel_id in document.panel_ids() {
                figure.edit_panel(*panel_id, |panel| panel.zoom = None);
            }
        }
        figure
    }

    /// The document as it is exported in the chosen format.
    pub fn exported(&self, document: &Document) -> Document {
        let mut figure = self.figure(document);
        if self.format == Format::Csv {
            figure.size = Some(Width::Pixels(self.samples));
        }
        figure
    }

    /// The format that a copied image is laid out for.
    pub fn picture_format(&self) -> Format {
        match self.format {
            Format::Csv => Format::Png,
            format => format,
        }
    }

    /// Leaves CSV for a picture, if the document has no numbers.
    pub fn suit(&mut self, document: &Document) {
        if csv::source(document).is_none() {
            self.format = self.picture_format();
        }
    }

    pub fn format(&self) -> Format {
        self.format
    }

    /// A GIF as wide as a slide would be huge, so it is made narrower for as long as that is the format.
    pub fn set_format(&mut self, format: Format, document: &mut Document) {
        let narrowed = Some(Width::Pixels(GIF_WIDTH));
        if format == Format::Gif && self.format != Format::Gif {
            if document.pixels(format.usual_width()) > GIF_WIDTH {
                self.width_before_gif = std::mem::replace(&mut document.size, narrowed);
            }
        } else if format != Format::Gif
            && let Some(width) = self.width_before_gif.take()
            && document.size == narrowed
        {
            document.size = Some(width);
        }
        self.format = format;
    }

    pub fn style(&self, document: &Document) -> Style {
        Override::apply(self.style, document.style)
    }

    pub fn set_style(&mut self, style: Style, document: &Document) {
        self.style = Override::new(document.style, style);
    }

    pub fn language(&self, document: &Document) -> Language {
        Override::apply(self.language, document.language_in_window())
    }

    pub fn set_language(&mut self, language: Language, document: &Document) {
        self.language = Override::new(document.language_in_window(), language);
    }

    /// Whether the window is zoomed in, and a figure is too.
    pub fn keeps_zoom(&self, document: &Document) -> bool {
        let zooms = zooms(document);
        zooms != [None; 2] && self.ignored_zooms != Some(zooms)
    }

    pub fn set_keeps_zoom(&mut self, keeps_zoom: bool, document: &Document) {
        self.ignored_zooms = (!keeps_zoom).then(|| zooms(document));
    }

    /// What is kept for the next start: the format, the style and the language, one to a line.
    pub fn to_text(&self) -> String {
        let format = self.format.extension().to_owned();
        [
            format,
            Override::to_line(self.style),
            Override::to_line(self.language),
        ]
        .join("\n")
    }

    /// A line that cannot be read leaves its choice at the default.
    pub fn from_text(text: &str) -> Self {
        let line = |index: usize| text.lines().nth(index).unwrap_or_default();
        let is_named = |format: &Format| *format != Format::Toml && format.extension() == line(0);

        Self {
            format: Format::ALL
                .into_iter()
                .find(is_named)
                .unwrap_or(Format::Png),
            style: Override::from_line(line(1)),
            language: Override::from_line(line(2)),
            ..Self::default()
        }
    }
}
