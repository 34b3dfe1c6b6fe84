//! The lawn, the start, the slope and the blade in words, for where no slider shows them.

use super::measures::{self, READABLE};
use super::quantity::Quantity;
use crate::document::Document;
use crate::message::{Message, math, msg};
use crate::model::number::Decimal;
use crate::model::{Lawn, Orbit};

/// The start, the slope and the blade radius. A value of over `max_length` characters is rounded.
pub fn values(document: &Document, max_length: usize) -> [Message; 3] {
    let start = shortened(
        document.start.to_string(),
        document.start.to_f64(),
        max_length,
    );
    let radius = shortened(
        document.radius.to_string(),
        document.radius.to_f64(),
        max_length,
    );
    [
        start.equation("a"),
        match document.heading {
            Some(heading) => msg!(
                "parameter-heading",
                heading = Quantity::exact(heading).in_degrees()
            ),
            None => msg!("parameter-slope", slope = math(document.slope().symbol())),
        },
        radius.on(document.lawn).equation("r"),
    ]
}

/// The `exact` text of a `value`, or a rounded decimal if that has over `max_length` characters.
fn shortened(exact: String, value: f64, max_length: usize) -> Quantity {
    if exact.chars().count() > max_length {
        Quantity::significant(value, max_length.min(9))
    } else {
        Quantity::exact(exact)
    }
}

/// The length at which the path is stopped, if there is one.
pub fn stop(document: &Document) -> Option<Message> {
    let length = document.length.as_ref()?;
    let length = Quantity::decimal(Decimal::of(&length.value, 9));
    Some(length.on(document.lawn).equation("L"))
}

/// The lawn unless it is the paper's, then the `orbit` if one is given, and then the blade if it is wanted.
pub fn sentence(document: &Document, orbit: Option<&Orbit>, with_blade: bool) -> Message {
    let [start, slope, radius] = values(document, READABLE);
    let lawn = document.lawn;

    let mut parts = Vec::new();
    if lawn != Lawn::default() {
        parts.push(msg!("parameter-lawn", sides = measures::sides(lawn)));
    }

    if let Some(orbit) = orbit {
        let slope = if lawn.is_square() || document.heading.is_some() {
            slope
        } else {
            msg!("parameter-slope-on-rectangle", slope)
        };
        parts.push(if lawn.is_unit_square() || !document.answers {
            msg!("parameter-path", start, slope)
        } else if document.heading.is_some() {
            msg!(
                "parameter-path-with-heading",
                start,
                distance = measures::start(orbit).in_words(),
                heading = slope
            )
        } else {
            msg!(
                "parameter-path-measured",
                start,
                distance = measures::start(orbit).in_words(),
                slope,
                heading = measures::heading(orbit).equation("θ")
            )
        });
        parts.extend(stop(document).map(|length| msg!("parameter-stop", length)));
    }

    if with_blade {
        parts.push(msg!("parameter-blade", radius));
    }
    Message::comma_list(parts).into_sentence()
}

/// Says so when p/q is not in lowest terms.
pub fn reduction(document: &Document) -> Option<Message> {
    let (p, q) = document.slope().fraction()?;
    (document.uses_terms() && (p, q) != (document.p, document.q)).then(|| {
        msg!(
            "parameter-reduced",
            typed = format!("{}/{}", document.p, document.q),
            reduced = format!("{p}/{q}")
        )
    })
}
