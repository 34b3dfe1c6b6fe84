//! The dialogs that only ask for a file.

use std::path::PathBuf;
use std::sync::Arc;

use super::{Dialog, PathPicker, PathPickers, Request};
use crate::app::platform::Purpose;
use crate::app::state::editor::Editor;
use crate::app::tasks::Task;
use crate::export::Format;
use crate::message::{Message, msg};
use crate::model::search::Bounds;

/// The greatest width of these dialogs, in points.
const WIDTH: f32 = 560.0;

pub fn open(pickers: &PathPickers) -> Dialog {
    let mut picker = pickers.offer("", Purpose::Open);
    Dialog::new(msg!("dialog-title-open"), WIDTH, move |ui, inputs| {
        let path = picker.ui(ui, msg!("dialog-open"), inputs.is_idle)?;
        Some(Request::Run(
            picker.link().map_or(Task::open(path), Task::open_link),
        ))
    })
}

fn for_writing(
    title: Message,
    mut picker: PathPicker,
    request: impl Fn(PathBuf) -> Request + 'static,
) -> Dialog {
    Dialog::new(title, WIDTH, move |ui, inputs| {
        picker
            .ui(ui, msg!("dialog-save"), inputs.is_idle)
            .map(&request)
    })
}

/// Asks where to save the lesson if there is one, and else the document.
pub fn save(editor: &Editor, pickers: &PathPickers) -> Dialog {
    let (saving, draft) = (editor.save_state().clone(), editor.draft());
    let (title, stem) = if draft.lesson.is_some() {
        (msg!("dialog-title-save-lesson"), draft.file_stem())
    } else {
        (msg!("dialog-title-save"), "lawn".into())
    };
    let path = match &saving.file {
        Some(file) => file.path.clone(),
        None => pickers.suggest(&format!("{stem}.toml")),
    };

    let picker = PathPicker::for_saving(&path, saving, &pickers.chooser);
    for_writing(title, picker, Request::Save)
}

pub fn screenshot(pickers: &PathPickers) -> Dialog {
    let picker = pickers.offer("window.png", Purpose::Write(Format::Png));
    for_writing(msg!("dialog-title-screenshot"), picker, Request::Screenshot)
}

pub fn proof(bounds: Arc<Bounds>, pickers: &PathPickers) -> Dialog {
    let picker = pickers.offer("proof.txt", Purpose::WriteOther("txt"));
    for_writing(msg!("dialog-title-save-proof"), picker, move |path| {
        Request::Run(Task::save_proof(bounds.clone(), path))
    })
}
