//! What a screen reader is told whenever the page changes.

use crate::document::Document;
use crate::figure::wording::description;
use crate::figure::{Feedback, Page, PageKind, Study, Text};
use crate::message::Message;

/// The text that a screen reader is to say, with what is needed to tell what has changed.
#[derive(Default)]
pub struct Announcer {
    /// The step's settings as it opened, for as long as nothing has happened in it.
    opening: Option<Document>,
    first_reply: Option<Feedback>,
    has_turned: bool,
    /// The last settings, the share of the lawn that they missed, and how that had changed.
    gaps: Option<(Document, f64, Message)>,
    pub text: Text,
}

impl Announcer {
    pub fn turn_page(&mut self) {
        *self = Self {
            has_turned: true,
            ..Self::default()
        };
    }

    /// Keeps track of the missed share of the lawn. With the answers hidden, returns the words for it, which stand in
    /// for the verdict.
    fn describe_gaps(&mut self, study: &Study) -> Option<Text> {
        let document = &study.document;
        let share = description::missed_share(study)?;
        if !self
            .gaps
            .as_ref()
            .is_some_and(|(last, ..)| last.mows_like(document))
        {
            let trend = self
                .gaps
                .take()
                .map(|(_, before, _)| description::trend(before, share));
            self.gaps = Some((document.clone(), share, trend.unwrap_or_default()));
        }

        if document.answers {
            return None;
        }
        let (_, share, trend) = self.gaps.as_ref()?;
        Some(Message::paragraph([description::gaps(*share), trend.clone()]).into())
    }

    pub fn update(&mut self, page: &Page<'_>) {
        let study = page.panels[page.active.unwrap_or_default() as usize].study;
        let document = &study.document;
        let gaps = self.describe_gaps(study);
        let PageKind::Step(step) = &page.layout.kind else {
            self.text = page.outcome().unwrap_or_default();
            if let Some(gaps) = gaps {
                self.text = Text::from(Message::paragraph([
                    Message::verbatim(gaps),
                    page.panels[0].drawing.explanation.headline.clone(),
                ]));
            }
            return;
        };

        // A step that has just opened is introduced. That stays the text until something happens in it.
        if std::mem::take(&mut self.has_turned) {
            self.opening = Some(document.clone());
            self.text = step.introduction();
            self.text
                .append(&page.outcome().or(gaps).unwrap_or_default());
            self.first_reply.clone_from(&step.feedback);
        } else {
            self.opening.take_if(|first| {
                !first.mows_like(document)
                    || first.answers != document.answers
                    || step.feedback != self.first_reply
            });
            if self.opening.is_none() {
                self.text = page
                    .outcome()
                    .or(gaps)
                    .unwrap_or_else(|| step.introduction());
            }
        }
    }
}
