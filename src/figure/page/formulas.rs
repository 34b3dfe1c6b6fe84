//! The formulas of a page's panels, as blocks, with what must be said about their symbols.

use super::Page;
use super::block::{Block, Formula, Paragraph, TextRole};
use super::content::{GAP, HALF_GAP, NOTE};
use crate::document::{PanelId, TextPart};
use crate::figure::wording::formula::FormulaStep;
use crate::figure::wording::measures;
use crate::message::{math, msg};
use crate::model::Lawn;

/// Where formulas stand side by side, the width of one that has no panel's number, as a share of one that has.
const UNMARKED_WIDTH: f64 = 0.7;

impl Page<'_> {
    /// The panels' formulas. A first step that both have is given once.
    pub(super) fn formulas(&self, in_rows: bool) -> Vec<Block> {
        let panel_ids: Vec<PanelId> = self
            .panel_ids()
            .filter(|panel_id| self.shows_formula(*panel_id))
            .collect();
        if panel_ids.is_empty() {
            return Vec::new();
        }

        let mut columns = Vec::new();
        for formula in self.shared_and_own_formulas(panel_ids.clone(), in_rows) {
            let is_wide = formula.mark.is_some() || self.layout.kind.is_projected();
            let width = if is_wide { 1.0 } else { UNMARKED_WIDTH };
            columns.push((width, vec![Block::Gap(0.75 * GAP), Block::Formula(formula)]));
        }
        let mut blocks = if self.layout.has_formulas_abreast() {
            vec![Block::Columns(columns)]
        } else {
            columns.into_iter().flat_map(|(_, blocks)| blocks).collect()
        };

        // These pages have no statement to define the symbols.
        if (self.has_brief_formulas() && self.layout.options.is_interactive)
            || !self.has(TextPart::Explanation)
        {
            blocks.extend(self.definition());
        }

        let lawns = panel_ids
            .iter()
            .map(|panel_id| self.panels[*panel_id as usize].study.document.lawn);
        blocks.extend(self.extension_note(lawns.collect()));
        blocks
    }

    fn shows_formula(&self, panel_id: PanelId) -> bool {
        let explanation = self.explanation(panel_id);
        if !self.has(TextPart::Formula) || explanation.formula.is_empty() {
            return false;
        }

        // With no statement to explain a formula's letters, only those for a radius are shown without being asked for.
        explanation.exact.is_some()
            || self.has(TextPart::Explanation)
            || self.document().text.is_some()
    }

    /// Two pictures leave a slide little room, so its formulas go from the symbols straight to their values.
    fn has_brief_formulas(&self) -> bool {
        self.layout.kind.is_projected() && self.layout.has_formulas_abreast()
    }

    /// The first step of these panels' formulas if they share it, and then the rest of each. None of them is empty.
    fn shared_and_own_formulas(&self, mut panel_ids: Vec<PanelId>, in_rows: bool) -> Vec<Formula> {
        let steps_of = |panel_id: PanelId| &self.explanation(panel_id).formula[..];
        let is_shown_for_all = panel_ids.len() == self.panels.len();
        panel_ids.dedup_by_key(|panel_id| steps_of(*panel_id));

        let shared = match panel_ids[..] {
            [one, other] if steps_of(one).len() > 1 && steps_of(one)[0] == steps_of(other)[0] => {
                &steps_of(one)[..1]
            }
            _ => &[],
        };
        let mut formulas = vec![Formula {
            steps: shared.to_vec(),
            in_rows,
            mark: None,
            role: TextRole::Plain,
        }];

        // A formula has its panel's number, unless it is the formula of both.
        let is_marked = self.is_pair() && (panel_ids.len() > 1 || !is_shown_for_all);
        for panel_id in panel_ids {
            let mut own = &steps_of(panel_id)[shared.len()..];
            if self.has_brief_formulas()
                && !shared.is_empty()
                && own.iter().all(FormulaStep::is_continuation)
            {
                own = &own[own.len().saturating_sub(1)..];
            }

            let role = match self.explanation(panel_id).exact {
                Some(_) => TextRole::ExactValue(panel_id),
                None => TextRole::Plain,
            };
            formulas.push(Formula {
                steps: own.to_vec(),
                in_rows,
                mark: is_marked.then_some(panel_id),
                role,
            });
        }

        formulas.retain(|formula| !formula.steps.is_empty());
        formulas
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
