//! The owner of all that the user edits: the document and the lesson, with their studies and their undo history.
//!
//! Every change goes through [`Editor::edit`]. So the studies are always those of the document, and no caller
//! has to refresh them or record a step of undo.

use egui::Context;

use super::draft::LessonDraft;
use super::history::{History, HistoryEntry};
use super::known_file::{KnownFile, SaveState};
use super::open::OpenDocument;
use super::player::Player;
use super::studies::Studies;
use crate::document::{Document, PanelId};
use crate::figure::Study;
use crate::model::search::Bounds;

/// How an edit is recorded for undo.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UndoStep {
    /// It joins the step that is under way, as each frame of a drag does.
    Continue,
    /// It ends that step.
    End,
    /// The player made it. Its first frame is a step, and later frames amend the latest step. So whatever the
    /// user changes while something plays is still a step of its own.
    Playback,
}

/// What an edit may change. The studies are those of the document before the edit.
pub struct Edit<'a> {
    pub open: &'a mut OpenDocument,
    pub draft: &'a mut LessonDraft,
    pub studies: &'a Studies,
}

impl Edit<'_> {
    /// Changes the panel that plays, with the player's help. A sweep and a zoom move the active panel.
    pub fn play(self, change: impl FnOnce(&mut Player, &Study, &mut Document)) {
        let OpenDocument {
            document,
            player,
            active,
            ..
        } = self.open;
        let panel_id = if player.is_running() && !player.is_playing() {
            *active
        } else {
            self.studies.playing(*active)
        };
        document.edit_panel(panel_id, |panel| {
            change(player, self.studies.of(panel_id), panel);
        });
    }
}

/// The user's own document and its history, while a lesson is shown in its place.
struct SuspendedWork {
    open: OpenDocument,
    history: History,
}

/// The document and the draft, with all that must be kept in step with them.
pub struct Editor {
    ctx: Context,
    open: OpenDocument,
    draft: LessonDraft,
    studies: Studies,
    history: History,
    suspended: Option<SuspendedWork>,
}

impl Editor {
    pub fn new(ctx: &Context, document: Document) -> Self {
        let open = OpenDocument::new(document);
        let draft = LessonDraft::default();
        Self {
            ctx: ctx.clone(),
            studies: Studies::new(ctx, &open.document),
            history: History::new(&open, &draft),
            open,
            draft,
            suspended: None,
        }
    }

    pub fn open(&self) -> &OpenDocument {
        &self.open
    }

    pub fn document(&self) -> &Document {
        &self.open.document
    }

    /// The user's document, even while a lesson is shown in its place.
    pub fn own_document(&self) -> &Document {
        &self
            .suspended
            .as_ref()
            .map_or(&self.open, |work| &work.open)
            .document
    }

    pub fn draft(&self) -> &LessonDraft {
        &self.draft
    }

    pub fn studies(&self) -> &Studies {
        &self.studies
    }

    /// The study of the active panel.
    pub fn study(&self) -> &Study {
        self.studies.of(self.open.active)
    }

    /// That of what Save writes: the lesson if there is one, and else the document.
    pub fn save_state(&self) -> &SaveState {
        if self.draft.lesson.is_some() {
            &self.draft.saved
        } else {
            &self.open.saved
        }
    }

    /// Records a save in every state of its document or lesson, because undo does not reverse a save.
    pub fn mark_saved(&mut self, saved: &SaveState) {
        let mut states = vec![&mut self.open.saved, &mut self.draft.saved];
        states.extend(self.history.save_states());
        if let Some(work) = &mut self.suspended {
            states.push(&mut work.open.saved);
            states.extend(work.history.save_states());
        }

        for state in states {
            if state.identity == saved.identity {
                state.clone_from(saved);
            }
        }
    }

    /// Runs `change`, and then brings the following panel, the stops, the studies and the history up to date.
    pub fn edit<T>(&mut self, undo: UndoStep, change: impl FnOnce(Edit<'_>) -> T) -> T {
        let amends = undo == UndoStep::Playback && !self.open.player.is_starting();
        let before_amending = amends.then(|| self.open.document.clone());
        let outcome = change(Edit {
            open: &mut self.open,
            draft: &mut self.draft,
            studies: &self.studies,
        });
        self.open.follow.apply(&mut self.open.document);
        self.open.document.drop_outdated_stops();
        if !self.studies.are_of(&self.open.document) {
            self.open.document.drop_impossible_grid();
            self.studies.update(&self.ctx, &self.open.document);
            self.ctx.request_repaint();
        }
        if let Some(before) = before_amending {
            self.history.amend(&before, &self.open.document);
        } else if undo != UndoStep::Continue {
            self.history.checkpoint(&self.open, &self.draft);
        }
        outcome
    }

    /// An [edit](Self::edit) of the active panel, which `change` gets as a document of its own.
    pub fn edit_panel<T>(&mut self, change: impl FnOnce(&mut Document, &Study) -> T) -> T {
        self.edit(UndoStep::Continue, |Edit { open, studies, .. }| {
            let study = studies.of(open.active);
            open.document
                .edit_panel(open.active, |panel| change(panel, study))
        })
    }

    pub fn activate(&mut self, panel_id: PanelId) {
        self.edit(UndoStep::Continue, |edit| edit.open.activate(panel_id));
    }

    /// Takes in the results of background work on the studies. It is called once a frame.
    pub fn poll_studies(&mut self) {
        self.studies.update(&self.ctx, &self.open.document);
    }

    /// Stops the searches, or lets them continue.
    pub fn toggle_searches(&mut self) {
        self.studies.toggle_searches();
    }

    /// Tells the search that found these `bounds` that they are proved.
    pub fn accept_proof(&mut self, bounds: &Bounds) {
        self.studies.accept_proof(bounds);
        self.poll_studies();
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn undo(&mut self) {
        self.move_in_history(History::undo);
    }

    pub fn redo(&mut self) {
        self.move_in_history(History::redo);
    }

    fn move_in_history(&mut self, step: fn(&mut History) -> Option<HistoryEntry>) {
        self.end_undo_step();
        let Some(entry) = step(&mut self.history) else {
            return;
        };

        self.edit(UndoStep::End, |edit| {
            edit.open.change_to(entry.document, entry.follow);
            edit.open.saved = entry.saved;
            *edit.draft = entry.draft;
        });
    }

    fn end_undo_step(&mut self) {
        self.edit(UndoStep::End, |_| {});
    }

    /// Opens another document, as one step of undo.
    pub fn open_document(&mut self, document: Document, file: Option<KnownFile>) {
        self.resume();
        self.replace(OpenDocument::new(document));
        self.edit(UndoStep::End, |edit| edit.open.saved.file = file);
    }

    /// Takes up a lesson and opens its current step, as one step of undo.
    pub fn open_draft(&mut self, draft: LessonDraft) {
        self.resume();
        self.end_undo_step();
        if let Some(step) = draft.step() {
            self.replace(OpenDocument::new(step.picture.clone()));
        }
        self.edit(UndoStep::End, |edit| *edit.draft = draft);
    }

    /// Takes up a document and a lesson, with no steps to undo.
    pub fn restart(&mut self, document: Document, draft: LessonDraft) {
        self.open_document(document, None);
        self.draft = draft;
        self.history = History::new(&self.open, &self.draft);
    }

    /// Shows `document`, with no steps to undo. The user's own document and its history are suspended until they are
    /// [resumed](Self::resume), or another is opened.
    pub fn show_instead(&mut self, document: Document) {
        let open = self.replace(OpenDocument::new(document));
        let history = std::mem::replace(&mut self.history, History::new(&self.open, &self.draft));
        self.suspended
            .get_or_insert(SuspendedWork { open, history });
    }

    pub fn is_suspended(&self) -> bool {
        self.suspended.is_some()
    }

    pub fn resume(&mut self) {
        if let Some(work) = self.suspended.take() {
            self.replace(work.open);
            self.history = work.history;
        }
    }

    /// Starts a step of undo in which `open` replaces the document. Returns the old one, with its player stopped.
    fn replace(&mut self, mut open: OpenDocument) -> OpenDocument {
        self.end_undo_step();
        self.edit(UndoStep::Continue, |edit| {
            edit.open.player.stop();
            open.player.speed = edit.open.player.speed;
            std::mem::replace(edit.open, open)
        })
    }
}
