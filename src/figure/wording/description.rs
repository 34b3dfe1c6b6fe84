//! What a picture looks like, for someone who cannot see it. It says no more than the picture shows.

use std::cmp::Ordering;

use super::{cases, marks};
use crate::document::{Layer, View};
use crate::figure::Study;
use crate::message::{Message, msg};

/// Less missed grass than this share of the lawn cannot be seen.
const UNSEEN: f64 = 1e-5;
/// A smaller relative change than this is not noticed.
const UNNOTICED: f64 = 0.005;

/// The share of the lawn that is drawn as missed, if the picture has that layer.
pub fn missed_share(study: &Study) -> Option<f64> {
    let is_drawn = study.shown() == View::Lawn
        && !study.is_grid()
        && study.document.layers.has(Layer::Uncovered);
    if !is_drawn {
        return None;
    }

    let share = study.coverage.as_ref()?.uncovered_share?;
    Some(if share < UNSEEN { 0.0 } else { share })
}

/// How large the gaps look.
pub fn gaps(share: f64) -> Message {
    match share {
        ..=0.0 => msg!("describe-no-gaps"),
        ..0.003 => msg!("describe-specks"),
        ..0.02 => msg!("describe-very-small-gaps"),
        ..0.08 => msg!("describe-small-gaps"),
        ..0.2 => msg!("describe-medium-gaps"),
        ..0.5 => msg!("describe-large-gaps"),
        _ => msg!("describe-mostly-gaps"),
    }
}

/// How the gaps have changed from the share `before` to the share `now`.
pub fn trend(before: f64, now: f64) -> Message {
    let is_noticed = (now - before).abs() > UNNOTICED * now.max(before);
    match now.total_cmp(&before) {
        _ if now <= 0.0 => Message::EMPTY,
        Ordering::Less if is_noticed => msg!("describe-shrinking"),
        Ordering::Greater if is_noticed => msg!("describe-growing"),
        _ => msg!("describe-steady"),
    }
}

/// The whole picture.
pub fn of(study: &Study) -> Message {
    let gaps = missed_share(study).map(gaps);
    let cases = study.cases.iter().enumerate().map(|(index, case)| {
        let title = cases::title(study, index);
        Message::comma_list([title].into_iter().chain(cases::verdict(case)))
    });
    let cases = study
        .is_grid()
        .then(|| msg!("describe-cases", cases = Message::semicolon_list(cases)));
    let marks = study
        .marks()
        .map(|(_, mark)| msg!("describe-mark", mark = marks::name(mark)));

    let view = study.view().description.clone();
    Message::paragraph([view].into_iter().chain(gaps).chain(cases).chain(marks))
}
