//! What the items of a scene are to a reader who cannot see them.

use crate::figure::Text;

/// It holds for the items after it, up to the next tag. A scene's tags are in reading order.
#[derive(Clone, Debug)]
pub enum Tag {
    /// With its level, from 1.
    Header(u16, Text),
    Paragraph(Text),
    Formula(Text),
    /// With its description.
    Picture(Text),
    /// Something that is not read, such as a page number or a line to write on.
    Decoration,
}
