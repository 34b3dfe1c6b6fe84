//! Opening the dialog for a mark that the picture has asked for.

use super::Visualizer;
use crate::app::components::{MarkRequest, MarkToEdit};
use crate::app::dialogs;
use crate::app::state::editor::UndoStep;
use crate::app::state::notice::Notice;
use crate::document::marks::{MAX_MARKS, too_many_marks};
use crate::figure::marking::NewMark;

impl Visualizer {
    pub(super) fn open_mark_dialog(&mut self) {
        let Some(MarkRequest { mark, near }) = self.page_view.mark_request.take() else {
            return;
        };
        let count = self.editor.document().marks.len();

        let (index, choices) = match mark {
            MarkToEdit::Existing(index) => (index, None),
            MarkToEdit::New(_) if count >= MAX_MARKS => {
                return self.tell_of_picture(Notice::Problem(too_many_marks().sentence()));
            }
            MarkToEdit::New(new) => {
                let NewMark { mark, choices } = *new;
                self.editor.edit(UndoStep::Continue, |edit| {
                    edit.open.document.marks.push(mark);
                });
                (count, choices)
            }
        };

        if let Some(mark) = self.editor.document().marks.get(index) {
            self.open_dialog(dialogs::mark::dialog(index, mark, choices, near));
        }
    }
}
