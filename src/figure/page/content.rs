//! The text of each kind of page, as lists of blocks. Formulas are in `formulas.rs`, and a lesson's step in
//! `step_content.rs`.

use super::block::{Block, Paragraph, TextRole};
use super::kind::PageKind;
use super::layout::{OWN_CAPTION_ON_SLIDE, TextPosition};
use super::legend::Flow;
use super::{Page, legend, parameters};
use crate::document::{Document, PanelId, TextPart};
use crate::figure::drawing::LegendEntry;
use crate::figure::text::paragraphs;
use crate::figure::{Color, Explanation, Text};
use crate::message::{Message, msg};

// Sizes of type, in page units before the layout's scale.

/// The headline, and the detail under it.
const HEADLINE: f64 = 20.0;
const DETAIL: f64 = 15.0;
/// The same over each of two panels.
const HEADLINE_OF_TWO: f64 = 17.0;
const DETAIL_OF_TWO: f64 = 13.5;
/// The headline on a phone, where it shares its row with a button.
const PHONE_HEADLINE: f64 = 16.5;
/// The statement, and the title of a slide.
const BODY: f64 = 13.5;
/// The words under an exported figure.
const CAPTION: f64 = 14.5;
/// Notes, definitions and the hint.
pub(super) const NOTE: f64 = 12.5;
/// The space between one kind of text and the next.
pub(super) const GAP: f64 = 12.0;
/// The space between two paragraphs of one kind.
pub(super) const HALF_GAP: f64 = GAP / 2.0;

impl Page<'_> {
    /// The text over one panel's picture.
    pub(super) fn header_blocks(&self, panel_id: PanelId) -> Vec<Block> {
        match self.layout.kind {
            PageKind::Step(_) | PageKind::Worksheet => self.step_header(panel_id),
            PageKind::Phone => self.phone_header(panel_id),
            PageKind::Window | PageKind::Slide | PageKind::Figure => self.full_header(panel_id),
        }
    }

    /// The page's main text, beside its pictures or under them.
    pub(super) fn body_blocks(&self) -> Vec<Block> {
        match self.layout.kind {
            PageKind::Window => self.window_body(),
            PageKind::Phone => self.phone_body(),
            PageKind::Slide => self.slide_body(),
            PageKind::Step(_) | PageKind::Worksheet => self.step_body(),
            PageKind::Figure => self.figure_body(),
        }
    }

    /// All the text, which a phone shows in place of the pictures when **Details** is pressed.
    pub(super) fn details_blocks(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        if let PageKind::Step(step) = &self.layout.kind {
            let paragraphs = step.paragraphs(&self.palette(), self.document().answers);
            blocks.extend(paragraphs.into_iter().map(Block::from));
            if !self.document().answers {
                blocks.extend(self.legend(true));
                return blocks;
            }
        }

        if self.is_pair() {
            for panel_id in PanelId::BOTH {
                blocks.push(Block::Gap(GAP));
                blocks.extend(self.full_header(panel_id));
            }
        } else {
            blocks.push(self.phone_detail().into());
        }

        blocks.extend(self.window_body());
        blocks
    }

    /// The active panel's result: its header, or in a step the reply to an attempt or else the headline.
    pub fn outcome(&self) -> Option<Text> {
        let panel_id = self.active.unwrap_or_default();
        match &self.layout.kind {
            PageKind::Step(_) => self.result(panel_id).map(|result| result.text),
            _ => Some(self.explanation(panel_id).header().into()),
        }
    }

    /// The notes of both panels. A step with no headline has only the caveats.
    pub fn notes(&self) -> Vec<Message> {
        let is_step = matches!(self.layout.kind, PageKind::Step(_) | PageKind::Worksheet);
        let has_results = !is_step || self.has(TextPart::Headline);

        let mut notes = Vec::new();
        for panel_id in self.panel_ids() {
            let explanation = self.explanation(panel_id);
            let own = if has_results {
                &explanation.notes
            } else {
                &explanation.caveats
            };
            for note in own {
                // A note that holds for only one panel says which.
                let is_shared = self
                    .panel_ids()
                    .all(|panel_id| self.explanation(panel_id).notes.contains(note));
                let note = if is_shared {
                    note.clone()
                } else {
                    msg!("figure-in-panel", number = panel_id.number(), text = note)
                };
                if !notes.contains(&note) {
                    notes.push(note);
                }
            }
        }
        notes
    }

    pub(super) fn has(&self, part: TextPart) -> bool {
        self.layout.text.has(part)
    }

    /// Whether an exported figure prints its notes. They qualify the headline and the explanation, and go with those.
    pub(super) fn prints_notes(&self) -> bool {
        self.has(TextPart::Headline) || self.has(TextPart::Explanation)
    }

    pub(super) fn panel_ids(&self) -> impl Iterator<Item = PanelId> + use<> {
        PanelId::BOTH.into_iter().take(self.panels.len())
    }

    /// The first panel's document, which holds the settings of the whole figure.
    pub(super) fn document(&self) -> &Document {
        &self.panels[0].study.document
    }

    pub(super) fn explanation(&self, panel_id: PanelId) -> &Explanation {
        &self.panels[panel_id as usize].drawing.explanation
    }

    /// `role` for the text of the active panel, which is the one that is announced.
    pub(super) fn role_if_active(&self, panel_id: PanelId, role: TextRole) -> TextRole {
        if self.active == Some(panel_id) {
            role
        } else {
            TextRole::Plain
        }
    }

    pub(super) fn headline(&self, panel_id: PanelId, size: f64) -> Paragraph {
        let explanation = self.explanation(panel_id);
        let palette = self.palette();
        let color = if explanation.is_alarm {
            palette.alarm_text()
        } else {
            palette.ink
        };

        let is_printed_header =
            self.active.is_none() && matches!(self.layout.kind, PageKind::Slide | PageKind::Figure);
        let role = if is_printed_header {
            TextRole::Header(2)
        } else {
            self.role_if_active(panel_id, TextRole::Announced)
        };
        Paragraph::new(Text::from(&explanation.headline).strong(), size, color).with_role(role)
    }

    /// The number and the parameters of one of two panels.
    pub(super) fn panel_title(&self, panel_id: PanelId, size: f64) -> Block {
        let study = self.panels[panel_id as usize].study;
        let mut text = parameters::brief(study);
        if study.shown() != self.panels[panel_id.other() as usize].study.shown() {
            text = msg!(
                "figure-view-with-parameters",
                view = study.view().label,
                parameters = text
            );
        }
        let color = if self.active == Some(panel_id) {
            self.palette().readable(self.palette().accent)
        } else {
            self.palette().muted
        };
        Block::PanelTitle {
            panel_id,
            text,
            size,
            color,
        }
    }

    /// The name of the view. An exported slide has no sliders, so it gives its parameters too.
    fn slide_title(&self) -> Paragraph {
        let study = self.panels[0].study;
        let mut title = Text::from(study.view().label).strong();
        let parameters = parameters::brief(study);
        if study.document.vary.has("view") {
            title = parameters.into();
        } else if !self.layout.options.is_interactive && !parameters.is_empty() {
            title.append(&msg!("figure-title-parameters", parameters).into());
        }

        Paragraph::new(title, BODY, self.palette().readable(self.palette().accent))
            .with_role(TextRole::Header(1))
    }

    fn full_header(&self, panel_id: PanelId) -> Vec<Block> {
        let (headline_size, detail_size) = if self.is_pair() {
            (HEADLINE_OF_TWO, DETAIL_OF_TWO)
        } else {
            (HEADLINE, DETAIL)
        };
        let mut blocks = Vec::new();
        if self.has(TextPart::Parameters) {
            if self.is_pair() {
                blocks.extend([self.panel_title(panel_id, detail_size), Block::Gap(2.0)]);
            } else if self.layout.kind.is_projected() {
                blocks.extend([self.slide_title().into(), Block::Gap(2.0)]);
            }
        }
        if !self.has(TextPart::Headline) {
            return blocks;
        }

        let explanation = self.explanation(panel_id);
        if !explanation.headline.is_empty() {
            blocks.push(self.headline(panel_id, headline_size).into());
        }
        if !explanation.detail.is_empty() {
            let detail = Paragraph::new(&explanation.detail, detail_size, self.palette().ink);
            blocks.push(
                detail
                    .with_role(self.role_if_active(panel_id, TextRole::AlreadyAnnounced))
                    .into(),
            );
        }
        blocks
    }

    fn phone_header(&self, panel_id: PanelId) -> Vec<Block> {
        if self.is_pair() {
            return vec![
                self.panel_title(panel_id, DETAIL_OF_TWO),
                self.headline(panel_id, DETAIL_OF_TWO).into(),
            ];
        }
        let headline = self.headline(panel_id, PHONE_HEADLINE);
        // A single line moves down, to be level with the button beside it.
        let centring = Block::IfOneLine {
            test: headline.clone(),
            then: vec![Block::Space(0.5 * PHONE_HEADLINE)],
            otherwise: Vec::new(),
        };
        vec![centring, headline.into()]
    }

    fn phone_detail(&self) -> Paragraph {
        Paragraph::new(
            &self.explanation(PanelId::First).detail,
            DETAIL,
            self.palette().ink,
        )
        .after_gap(HALF_GAP)
    }

    /// Only whole parts are shown, since a line that is cut in half looks like a fault.
    fn phone_body(&self) -> Vec<Block> {
        let mut detail = Vec::new();
        if !self.is_pair() {
            detail.push(self.phone_detail().into());
        }
        [self.legend(true), detail, self.formulas(true)]
            .map(Block::IfRoom)
            .into()
    }

    fn window_body(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        if self.layout.text_position == TextPosition::Beside {
            // In a column, the legend comes last, because its height changes during a drag.
            blocks.extend(self.statements());
            blocks.extend(self.formulas(false));
            blocks.push(Block::Gap(HALF_GAP));
            blocks.extend(self.legend(false));
        } else {
            blocks.extend(self.legend(true));
            blocks.extend(self.statements());
            blocks.extend(self.formulas(true));
        }
        blocks.push(Block::Gap(HALF_GAP));
        blocks.extend(self.note_blocks(self.palette().ink));

        let study = self.panels[self.active.unwrap_or_default() as usize].study;
        let hint = if study.is_grid() {
            msg!("cases-hint")
        } else {
            study.view().hint.clone()
        };
        blocks.push(
            Paragraph::new(hint, NOTE, self.palette().muted)
                .after_gap(HALF_GAP)
                .into(),
        );
        blocks
    }

    fn slide_body(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        if self.layout.places[0].header.is_none() {
            blocks.extend(self.full_header(PanelId::First));
        }
        if let Some(caption) = self.own_caption() {
            blocks.push(Block::Gap(GAP));
            blocks.extend(self.caption_blocks(caption, OWN_CAPTION_ON_SLIDE));
        }

        // Two pictures in a presentation leave room only for the definition that their formulas need.
        let is_cramped = self.layout.options.is_interactive
            && self.layout.has_formulas_abreast()
            && self.definition().is_some();
        if !is_cramped {
            blocks.extend(self.statements());
        }
        blocks.extend(self.formulas(true));

        // A column with few words has room for one entry to a line.
        let has_room =
            self.layout.text_position == TextPosition::Beside && !self.layout.text.is_long();
        blocks.extend(self.legend(!has_room));
        if self.prints_notes() {
            blocks.extend(self.note_blocks(self.palette().muted));
        }
        blocks
    }

    fn figure_body(&self) -> Vec<Block> {
        let mut words = Vec::new();
        if let Some(caption) = self.own_caption() {
            words.extend(self.caption_blocks(caption, CAPTION));
        }
        if !self.is_pair() {
            words.extend(self.automatic_caption());
        }
        words.extend(self.statements());
        words.extend(self.formulas(true));
        if self.prints_notes() {
            words.extend(self.note_blocks(self.palette().muted));
        }

        let mut blocks = self.legend(true);
        if !words.is_empty() {
            blocks.push(Block::Gap(HALF_GAP));
            blocks.extend(words);
        }
        blocks
    }

    /// What the figure shows and its parameters, and then its header: on one line, or one sentence to a line.
    fn automatic_caption(&self) -> Vec<Block> {
        let study = self.panels[0].study;
        let explanation = self.explanation(PanelId::First);
        let line = |text: &Message| Paragraph::new(text, CAPTION, self.palette().ink);
        let subject = if study.is_grid() {
            Message::EMPTY
        } else {
            study.view().subject(study.document.lawn).clone()
        };

        let mut blocks = Vec::new();
        if self.has(TextPart::Parameters) {
            blocks.push(line(&Message::paragraph([subject, parameters::sentence(study)])).into());
        }

        let header = explanation.header();
        if self.has(TextPart::Headline) && !header.is_empty() {
            let sentences = [&explanation.headline, &explanation.detail]
                .into_iter()
                .filter(|sentence| !sentence.is_empty());
            blocks.push(Block::IfOneLine {
                test: line(&header),
                then: vec![line(&header).into()],
                otherwise: sentences.map(|sentence| line(sentence).into()).collect(),
            });
        }
        blocks
    }

    /// The user's own caption, which only an export has.
    fn own_caption(&self) -> Option<&str> {
        if self.layout.options.is_interactive {
            return None;
        }
        self.document()
            .caption
            .own()
            .filter(|caption| !caption.is_empty())
    }

    pub(super) fn caption_blocks(&self, caption: &str, size: f64) -> Vec<Block> {
        let texts = paragraphs(caption, self.document().math).unwrap_or_default();
        texts
            .into_iter()
            .map(|text| Paragraph::new(text, size, self.palette().ink).into())
            .collect()
    }

    /// The legend's entries, for both panels together.
    pub(super) fn entries(&self) -> Vec<LegendEntry> {
        let first = &self.explanation(PanelId::First).legend;
        if self.is_pair() {
            legend::merged([first, &self.explanation(PanelId::Second).legend])
        } else {
            first.clone()
        }
    }

    fn legend(&self, in_rows: bool) -> Vec<Block> {
        let entries = self.entries();
        if entries.is_empty() || !(self.layout.options.is_interactive || self.document().legend) {
            return Vec::new();
        }

        let flow = match in_rows {
            true if self.layout.is_legend_centred => Flow::CentredRows,
            true => Flow::Rows,
            false => Flow::Column,
        };
        vec![Block::Gap(GAP), Block::Legend { entries, flow }]
    }

    pub(super) fn note_blocks(&self, color: Color) -> Vec<Block> {
        let block = |note| Paragraph::new(note, NOTE, color).after_gap(HALF_GAP).into();
        self.notes().into_iter().map(block).collect()
    }

    /// The panels' statements. A sentence that both have is given once.
    pub(super) fn statements(&self) -> Vec<Block> {
        if !self.has(TextPart::Explanation) {
            return Vec::new();
        }

        let mut blocks = vec![Block::Gap(HALF_GAP)];
        let mut said: Vec<&Message> = Vec::new();
        for sentences in self
            .panel_ids()
            .flat_map(|panel_id| &self.explanation(panel_id).statement)
        {
            let new: Vec<&Message> = sentences
                .iter()
                .filter(|sentence| !said.contains(sentence))
                .collect();
            if !new.is_empty() {
                let text = Message::paragraph(new.iter().copied().cloned());
                blocks.push(
                    Paragraph::new(text, BODY, self.palette().ink)
                        .after_gap(HALF_GAP)
                        .into(),
                );
            }
            said.extend(new);
        }
        blocks
    }
}
