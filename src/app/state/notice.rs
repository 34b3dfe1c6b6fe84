//! What the window has to tell the user.

use crate::message::Message;

pub enum Notice {
    News(Message),
    Problem(Message),
    /// A problem that lasts as long as a field holds refused text.
    Refusal(Message),
    /// News that comes with a button to list the unsaved lessons.
    UnsavedLessons(Message),
}
