//! The text of each kind of page, as lists of blocks. That of a lesson's step is in `step_content.rs`.

use super::block::{Block, Formula, Paragraph, TextRole};
use super::kind::PageKind;
use super::layout::{OWN_CAPTION_ON_SLIDE, TextPosition};
use super::legend::Flow;
use super::{Page, legend, parameters};
use crate::document::{Document, PanelId, TextPart};
use crate::figure::drawing::LegendEntry;
use crate::figure::text::paragraphs;
use crate::figure::wording::formula::FormulaStep;
use crate::figure::wording::measures;
use crate::figure::{Color, Explanation, Text};
use crate::message::{Message, math, msg};
use crate::model::Lawn;

// Sizes of type, before the layout's scale.
const HEADLINE: f64 = 20.0;
const DETAIL: f64 = 15.0;
const HEADLINE_OF_TWO: f64 = 17.0;
const DETAIL_OF_TWO: f64 = 13.5;
const PHONE_HEADLINE: f64 = 16.5;
const BODY: f64 = 13.5;
const CAPTION: f64 = 14.5;
const NOTE: f64 = 12.5;
/// The space between one kind of text and the next.
pub(super) const GAP: f64 = 12.0;
const HALF_GAP: f64 = GAP / 2.0;

impl Page<'_> {
    pub(super) fn header_blocks(&self, panel_id: PanelId) -> Vec<Block> {
        match self.layout.kind {
            PageKind::Step(_) | PageKind::Worksheet => self.step_header(panel_id),
            PageKind::Phone => self.phone_header(panel_id),
            PageKind::Window | PageKind::Slide | PageKind::Figure => self.full_header(panel_id),
        }
    }

    pub(super) fn body_blocks(&self) -> Vec<Block> {
        match self.layout.kind {
            PageKind::Window => self.window_body(),
            PageKind::Phone => self.phone_body(),
            PageKind::Slide => self.slide_body(),
            PageKind::Step(_) | PageKind::Worksheet => self.step_body(),
            PageKind::Figure => self.figure_body(),
        }
    }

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
            for note in if has_results {
                &explanation.notes
            } else {
                &explanation.caveats
            } {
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

    fn panel_ids(&self) -> impl Iterator<Item = PanelId> + use<> {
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
        let detail = (!self.is_pair()).then(|| self.phone_detail().into());
        [
            self.legend(true),
            Vec::from_iter(detail),
            self.formulas(true),
        ]
        .map(Block::IfRoom)
        .into()
    }

    fn window_body(&self) -> Vec<Block> {
        // In a column, the legend comes last, because its height changes during a drag.
        let mut blocks = if self.layout.text_position == TextPosition::Beside {
            [
                self.statements(),
                self.formulas(false),
                vec![Block::Gap(HALF_GAP)],
                self.legend(false),
            ]
            .into_iter()
            .flatten()
            .collect()
        } else {
            [self.legend(true), self.statements(), self.formulas(true)]
                .into_iter()
                .flatten()
                .collect::<Vec<_>>()
        };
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

        let gap = (!words.is_empty()).then_some(Block::Gap(HALF_GAP));
        [self.legend(true), Vec::from_iter(gap), words].concat()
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
        self.document()
            .caption
            .own()
            .filter(|caption| !caption.is_empty() && !self.layout.options.is_interactive)
    }

    pub(super) fn caption_blocks(&self, caption: &str, size: f64) -> Vec<Block> {
        let texts = paragraphs(caption, self.document().math).unwrap_or_default();
        texts
            .into_iter()
            .map(|text| Paragraph::new(text, size, self.palette().ink).into())
            .collect()
    }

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

    /// The panels' formulas. A first step that both have is given once.
    fn formulas(&self, in_rows: bool) -> Vec<Block> {
        if !self.has(TextPart::Formula) {
            return Vec::new();
        }

        // With no statement to explain a formula's letters, only those for a radius are shown without being asked for.
        let shows_any = self.has(TextPart::Explanation) || self.document().text.is_some();
        let is_shown = |panel_id: &PanelId| {
            let explanation = self.explanation(*panel_id);
            !explanation.formula.is_empty() && (explanation.exact.is_some() || shows_any)
        };
        let mut panel_ids: Vec<PanelId> = self.panel_ids().filter(is_shown).collect();
        if panel_ids.is_empty() {
            return Vec::new();
        }

        let lawns = panel_ids
            .iter()
            .map(|panel_id| self.panels[*panel_id as usize].study.document.lawn)
            .collect();
        panel_ids.dedup_by_key(|panel_id| &self.explanation(*panel_id).formula);
        let steps_of = |panel_id: PanelId| &self.explanation(panel_id).formula[..];
        let shared = match panel_ids[..] {
            [one, other] if steps_of(one).len() > 1 && steps_of(one)[0] == steps_of(other)[0] => {
                &steps_of(one)[..1]
            }
            _ => &[],
        };
        // Each formula has a share of the width, in case they stand side by side.
        let mut columns = Vec::new();
        let mut add = |steps: &[FormulaStep], mark: Option<PanelId>, role| {
            let formula = Formula {
                steps: steps.to_vec(),
                in_rows,
                mark,
                role,
            };
            let share = if mark.is_some() || self.layout.kind.is_projected() {
                1.0
            } else {
                0.7
            };
            columns.extend(
                (!steps.is_empty())
                    .then(|| (share, vec![Block::Gap(0.75 * GAP), Block::Formula(formula)])),
            );
        };
        add(shared, None, TextRole::Plain);
        // Two pictures leave a slide little room, so its formulas go from the symbols straight to their values.
        let is_brief = self.layout.kind.is_projected() && self.layout.has_formulas_abreast();
        let is_marked = self.is_pair()
            && (panel_ids.len() > 1 || !self.panel_ids().all(|panel_id| is_shown(&panel_id)));
        for panel_id in panel_ids {
            let role = self
                .explanation(panel_id)
                .exact
                .as_ref()
                .map_or(TextRole::Plain, |_| TextRole::ExactValue(panel_id));
            let mut own = &steps_of(panel_id)[shared.len()..];
            if is_brief && !shared.is_empty() && own.iter().all(FormulaStep::is_continuation) {
                own = &own[own.len().saturating_sub(1)..];
            }
            add(own, is_marked.then_some(panel_id), role);
        }
        let mut blocks = if self.layout.has_formulas_abreast() {
            vec![Block::Columns(columns)]
        } else {
            columns.into_iter().flat_map(|(_, blocks)| blocks).collect()
        };
        // These pages have no statement to define the symbols.
        if (is_brief && self.layout.options.is_interactive) || !self.has(TextPart::Explanation) {
            blocks.extend(self.definition());
        }
        blocks.extend(self.extension_note(lawns));
        blocks
    }

    /// The definition that the formulas need where no statement gives it.
    pub(super) fn definition(&self) -> Option<Block> {
        let definition = self
            .panel_ids()
            .find_map(|panel_id| self.explanation(panel_id).definition.as_ref())?;
        Some(
            Paragraph::new(definition, NOTE, self.palette().muted)
                .after_gap(HALF_GAP)
                .into(),
        )
    }

    /// Says that the formulas for these lawns are not the paper's, unless they are.
    fn extension_note(&self, mut lawns: Vec<Lawn>) -> Option<Block> {
        lawns.retain(|lawn| !lawn.is_unit_square());
        lawns.dedup();
        let lawn = match lawns[..] {
            [] => return None,
            [lawn] => measures::sides(lawn).equation("w × h"),
            _ => math("w × h"),
        };
        let note = Paragraph::new(
            msg!("figure-extends-paper", lawn),
            NOTE,
            self.palette().muted,
        );
        Some(note.after_gap(HALF_GAP).into())
    }
}
