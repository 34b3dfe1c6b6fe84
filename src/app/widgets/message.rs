//! Lets egui's own widgets take a [`Message`] wherever they take text.

use egui::{RichText, WidgetText};

use crate::message::Message;

impl From<Message> for RichText {
    fn from(message: Message) -> Self {
        message.to_string().into()
    }
}

impl From<&Message> for RichText {
    fn from(message: &Message) -> Self {
        message.to_string().into()
    }
}

impl From<Message> for WidgetText {
    fn from(message: Message) -> Self {
        message.to_string().into()
    }
}

impl From<&Message> for WidgetText {
    fn from(message: &Message) -> Self {
        message.to_string().into()
    }
}
