//! A page: its pictures, their headings and its words, each where the [`Layout`] puts it.

pub mod layout;
mod legend;
pub mod parameters;
mod pocket;
pub mod print;
mod step;
pub mod step_text;
pub mod text_box;

use kurbo::Rect;

use super::drawing::LegendEntry;
use super::text::paragraphs;
use super::wording::quantity;
use super::{
    DrawOptions, Drawing, Explanation, Layout, Medium, Palette, PlotArea, Study, Text, views,
};
use crate::document::{Caption, PanelId};
use crate::model::Lawn;
use step_text::StepText;
use text_box::TextBox;

// Sizes of type, before the layout's scale.
const HEADLINE: f64 = 20.0;
const DETAIL: f64 = 15.0;
/// The same two where two panels stand side by side.
const PAIRED: (f64, f64) = (17.0, 13.5);
const BODY: f64 = 13.5;
const FORMULA: f64 = 14.5;
const CAPTION: f64 = 14.5;
/// The user's own caption, where it heads a slide.
const OWN_HEADLINE: f64 = 17.0;
const NOTE: f64 = 12.5;
/// The room between one kind of text and the next.
const APART: f64 = 12.0;

pub struct Panel<'a> {
    pub study: &'a Study,
    pub sheet: Drawing,
}

pub struct Page<'a> {
    pub layout: Layout,
    pub panels: Vec<Panel<'a>>,
    pub step_text: Option<StepText>,
    /// The panel that the sliders act on, where there are sliders and two panels.
    pub active: Option<PanelId>,
}

impl<'a> Page<'a> {
    /// Draws the pictures. A drag may hold the main frame of each fixed.
    pub fn new(studies: &[&'a Study], layout: Layout, held: [Option<PlotArea>; 2]) -> Self {
        let panel =
            |((study, place), held): ((&&'a Study, &super::page::layout::Place), _)| Panel {
                study,
                sheet: views::draw(
                    study,
                    DrawOptions {
                        area: place.picture,
                        held,
                        ..layout.canvas
                    },
                ),
            };
        Self {
            panels: studies
                .iter()
                .zip(&layout.places)
                .zip(held)
                .map(panel)
                .collect(),
            layout,
            step_text: None,
            active: None,
        }
    }

    fn palette(&self) -> Palette {
        self.panels[0].sheet.palette
    }

    fn is_pair(&self) -> bool {
        self.panels.len() > 1
    }

    fn text_box(&self, room: Rect, scale: f64) -> TextBox {
        TextBox::new(self.layout.canvas, self.palette(), room, scale)
    }

    /// Each panel's heading, unless that stands with the words. Two have one size of type.
    pub fn headings(&self) -> [Option<TextBox>; 2] {
        let heading = |side: PanelId, scale: f64| {
            let room = self.layout.places.get(side as usize)?.heading?;
            let is_wanted =
                self.is_pair() || self.own_caption().is_none() || self.step_text.is_some();
            let set = |text_box: &mut TextBox| match &self.step_text {
                Some(step) => self.set_step_heading(text_box, step, side),
                None if self.layout.details.is_some() => self.set_short_heading(text_box, side),
                None => self.set_heading(text_box, side),
            };
            is_wanted.then(|| self.text_box(room, scale).fitted(set))
        };
        let mut headings =
            PanelId::BOTH.map(|side| heading(side, self.layout.heading_scale(self.panels.len())));
        let least = headings
            .iter()
            .flatten()
            .map(TextBox::scale)
            .fold(f64::INFINITY, f64::min);
        for (side, own) in PanelId::BOTH.into_iter().zip(&mut headings) {
            if own.as_ref().is_some_and(|own| own.scale() > least) {
                *own = heading(side, least);
            }
        }
        headings
    }

    /// One of two panels' number and parameters.
    fn set_panel_title(&self, text_box: &mut TextBox, side: PanelId, size: f64) {
        let (study, palette) = (self.panels[side as usize].study, self.palette());
        let other = self.panels[side.other() as usize].study;
        let name = if study.shown() == other.shown() {
            String::new()
        } else {
            format!("{}: ", study.view().label)
        };
        let color = if self.active == Some(side) {
            palette.accent
        } else {
            palette.muted
        };
        text_box.title(
            side.number(),
            &Text::markup(name + &parameters::brief(study)),
            size,
            color,
        );
    }

    fn set_heading(&self, text_box: &mut TextBox, side: PanelId) {
        let (sheet, palette) = (&self.panels[side as usize].sheet, self.palette());
        let Explanation {
            headline,
            detail,
            is_alarm,
            ..
        } = &sheet.explanation;
        let (large, small) = if self.is_pair() {
            PAIRED
        } else {
            (HEADLINE, DETAIL)
        };
        if self.is_pair() {
            self.set_panel_title(text_box, side, small);
            text_box.skip(2.0);
        } else if self.layout.medium == Medium::Slide {
            text_box.paragraph(&self.title(), BODY, palette.accent);
            text_box.skip(2.0);
        }
        let color = if *is_alarm {
            palette.alarm_text()
        } else {
            palette.ink
        };
        if !headline.is_empty() {
            text_box.paragraph(&Text::markup(headline).strong(), large, color);
        }
        if !detail.is_empty() {
            text_box.paragraph(&Text::markup(detail), small, palette.ink);
        }
    }

    fn title(&self) -> Text {
        let study = self.panels[0].study;
        let mut title = Text::markup(study.view().label).strong();
        // With no sliders in sight, a slide has to give its parameters itself.
        if !self.layout.canvas.live {
            title.append(&Text::markup(format!(": {}", parameters::brief(study))));
        }
        title
    }

    fn keys(&self) -> Vec<LegendEntry> {
        match &self.panels[..] {
            [first, second] => legend::merged([&first.sheet.keys, &second.sheet.keys]),
            _ => self.panels[0].sheet.keys.clone(),
        }
    }

    /// The pictures with their headings, and a legend that stands apart.
    pub fn all_but_words(&self) -> Vec<super::Item> {
        let pictures = self
            .panels
            .iter()
            .flat_map(|panel| panel.sheet.items.clone());
        let boxes = self.headings().into_iter().flatten().chain(self.legend());
        pictures
            .chain(boxes.flat_map(|text_box| text_box.items().to_vec()))
            .collect()
    }

    /// What the pictures leave out.
    pub fn notes(&self) -> Vec<Text> {
        let mut notes = Vec::new();
        for (side, panel) in PanelId::BOTH.into_iter().zip(&self.panels) {
            for note in &panel.sheet.notes {
                let is_common = self
                    .panels
                    .iter()
                    .all(|panel| panel.sheet.notes.contains(note));
                let mut text = if is_common {
                    Text::default()
                } else {
                    Text::markup(format!("Panel {}: ", side.number()))
                };
                text.append(note);
                if !notes.contains(&text) {
                    notes.push(text);
                }
            }
        }
        notes
    }

    /// The words, set from the top of `room` at this `scale`. Only on a slide do they shrink to fit.
    pub fn words(&self, room: Rect, scale: f64) -> TextBox {
        let mut text_box = self.text_box(room, scale);
        match self.layout.medium {
            // On a small screen they are as small as they should be, and scroll.
            Medium::Slide if self.layout.canvas.live && self.layout.scale <= 1.0 => {
                self.set_slide(&mut text_box);
            }
            Medium::Slide => return text_box.fitted(|text_box| self.set_slide(text_box)),
            Medium::Window if self.layout.details.is_some() => return self.short_words(room),
            Medium::Window => self.set_window(&mut text_box),
            Medium::Paper => self.set_caption(&mut text_box),
        }
        text_box
    }

    fn set_legend(&self, text_box: &mut TextBox, in_rows: bool) {
        let keys = self.keys();
        let is_wanted = self.layout.canvas.live || self.panels[0].study.document.legend;
        if is_wanted && !keys.is_empty() {
            text_box.skip(APART);
            text_box.legend(&keys, in_rows);
        }
    }

    fn set_statements(&self, text_box: &mut TextBox) {
        // What both panels say is said once.
        let mut said = Vec::new();
        text_box.skip(APART / 2.0);
        for paragraph in self
            .panels
            .iter()
            .flat_map(|panel| panel.sheet.explanation.statement.lines())
        {
            let before = said.len();
            for sentence in paragraph.split_inclusive(". ").map(str::trim_end) {
                if !said.contains(&sentence) {
                    said.push(sentence);
                }
            }
            if said.len() > before {
                text_box.skip(APART / 2.0);
                text_box.paragraph(
                    &Text::markup(said[before..].join(" ")),
                    BODY,
                    self.palette().ink,
                );
            }
        }
    }

    fn set_formulas(&self, text_box: &mut TextBox, in_rows: bool) {
        let mut all: Vec<_> = PanelId::BOTH
            .into_iter()
            .zip(self.panels.iter().map(|panel| &panel.sheet.explanation))
            .collect();
        // A caption has no statement to say what a formula's letters are, so it has only the radii's.
        let is_stated = |explanation: &Explanation| {
            self.layout.medium != Medium::Paper || explanation.exact.is_some()
        };
        all.retain(|(_, explanation)| is_stated(explanation));
        all.dedup_by_key(|(_, explanation)| &explanation.formula);
        // Symbols that both panels have are given once.
        let common = match &all[..] {
            [(_, one), (_, other)]
                if one.formula.len() > 1 && one.formula.first() == other.formula.first() =>
            {
                &one.formula[..1]
            }
            _ => &[],
        };
        let own = all
            .iter()
            .filter(|(_, explanation)| explanation.formula.len() > common.len())
            .map(|(side, explanation)| {
                let number = (all.len() > 1).then(|| side.number());
                (
                    &explanation.formula[common.len()..],
                    explanation.exact.as_ref().map(|_| *side),
                    number,
                )
            });
        let formulas: Vec<_> = (!common.is_empty())
            .then_some((common, None, None))
            .into_iter()
            .chain(own)
            .collect();
        let set = |text_box: &mut TextBox, index: usize| {
            let (steps, exact, number) = formulas[index];
            text_box.skip(APART * 0.75);
            text_box.formula(steps, exact, number, FORMULA, in_rows);
        };
        if !self.layout.is_column && self.layout.is_abreast(self.panels.len()) {
            // Symbols take less room than a panel's numbers.
            let share =
                |(_, _, number): &(_, _, Option<_>)| if number.is_some() { 1.0 } else { 0.7 };
            text_box.abreast(&formulas.iter().map(share).collect::<Vec<_>>(), set);
        } else {
            (0..formulas.len()).for_each(|index| set(text_box, index));
        }
        let stated = self.panels.iter().filter(|panel| {
            is_stated(&panel.sheet.explanation) && !panel.sheet.explanation.formula.is_empty()
        });
        self.set_extension(text_box, stated.map(|panel| panel.study.document.lawn));
    }

    /// Says of the formulas for these lawns that they are not the paper's, unless they are.
    fn set_extension(&self, text_box: &mut TextBox, lawns: impl Iterator<Item = Lawn>) {
        let mut lawns: Vec<Lawn> = lawns.filter(|lawn| !lawn.is_unit_square()).collect();
        lawns.dedup();
        let lawn = match lawns[..] {
            [] => return,
            [lawn] => format!("$w × h = {}", &quantity::sides(lawn)[1..]),
            _ => "$w × h$".into(),
        };
        let text = Text::markup(format!("This extends the paper to a lawn of {lawn}."));
        text_box.skip(APART / 2.0);
        text_box.paragraph(&text, NOTE, self.palette().muted);
    }

    fn set_notes(&self, text_box: &mut TextBox, color: super::Color) {
        for note in self.notes() {
            text_box.skip(APART / 2.0);
            text_box.paragraph(&note, NOTE, color);
        }
    }

    fn set_window(&self, text_box: &mut TextBox) {
        // What changes its height in a drag comes last in a column, so that the rest holds still.
        if self.layout.is_column {
            self.set_statements(text_box);
            self.set_formulas(text_box, false);
            text_box.skip(APART / 2.0);
            self.set_legend(text_box, false);
        } else {
            self.set_legend(text_box, true);
            self.set_statements(text_box);
            self.set_formulas(text_box, true);
        }
        text_box.skip(APART / 2.0);
        self.set_notes(text_box, self.palette().ink);
        let active = &self.panels[self.active.unwrap_or_default() as usize];
        text_box.skip(APART / 2.0);
        text_box.paragraph(
            &Text::markup(active.study.view().hint),
            NOTE,
            self.palette().muted,
        );
    }

    /// The user's own caption, which a figure has in place of its heading.
    fn own_caption(&self) -> Option<&str> {
        self.panels[0]
            .study
            .document
            .caption
            .own()
            .filter(|_| !self.layout.canvas.live)
    }

    fn set_slide(&self, text_box: &mut TextBox) {
        if let Some(step) = &self.step_text {
            return self.set_step(text_box, step);
        }
        let palette = self.palette();
        match (self.own_caption(), self.layout.places[0].heading) {
            (Some(caption), _) => self.set_own_caption(text_box, caption, OWN_HEADLINE),
            (None, None) => self.set_heading(text_box, PanelId::First),
            (None, Some(_)) => {}
        }
        self.set_statements(text_box);
        self.set_formulas(text_box, true);
        self.set_legend(text_box, true);
        self.set_notes(text_box, palette.muted);
    }

    fn set_own_caption(&self, text_box: &mut TextBox, caption: &str, size: f64) {
        let math = self.panels[0].study.document.math;
        for paragraph in paragraphs(caption, math).unwrap_or_default() {
            text_box.paragraph(&paragraph, size, self.palette().ink);
        }
    }

    fn set_caption(&self, text_box: &mut TextBox) {
        let (Panel { study, sheet }, palette) = (&self.panels[0], self.palette());
        self.set_legend(text_box, true);
        if let Caption::Own(caption) = &study.document.caption {
            text_box.skip(if caption.is_empty() { 0.0 } else { APART / 2.0 });
            return self.set_own_caption(text_box, caption, CAPTION);
        }
        text_box.skip(APART / 2.0);
        if !self.is_pair() {
            let Explanation {
                headline, detail, ..
            } = &sheet.explanation;
            let subject = format!(
                "{} {}",
                study.view().subject(study.document.lawn),
                parameters::sentence(study)
            );
            text_box.paragraph(&Text::markup(subject), CAPTION, palette.ink);
            // The heading takes one line, or else is broken between its sentences.
            if !headline.is_empty() && text_box.holds(&sheet.explanation.heading(), CAPTION) {
                text_box.paragraph(&sheet.explanation.heading(), CAPTION, palette.ink);
            } else {
                for sentence in [headline, detail]
                    .into_iter()
                    .filter(|sentence| !sentence.is_empty())
                {
                    text_box.paragraph(&Text::markup(sentence), CAPTION, palette.ink);
                }
            }
        }
        self.set_formulas(text_box, true);
        self.set_notes(text_box, palette.muted);
    }
}
