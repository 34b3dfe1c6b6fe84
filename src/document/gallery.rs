//! Ready-made documents for the classroom.
//!
//! Each is an ordinary document whose first two lines are comments: a title, and what to notice.

use super::Document;
use crate::error::Result;

#[derive(Clone, Copy)]
pub struct Entry(&'static str);

pub const GALLERY: [Entry; 19] = [
    Entry(include_str!("../../assets/gallery/figure-1.toml")),
    Entry(include_str!("../../assets/gallery/best-start.toml")),
    Entry(include_str!("../../assets/gallery/start-matters.toml")),
    Entry(include_str!("../../assets/gallery/exact-tie.toml")),
    Entry(include_str!("../../assets/gallery/corner-hit.toml")),
    Entry(include_str!("../../assets/gallery/period-2.toml")),
    Entry(include_str!("../../assets/gallery/dense-orbit.toml")),
    Entry(include_str!("../../assets/gallery/never-closes.toml")),
    Entry(include_str!("../../assets/gallery/mowing.toml")),
    Entry(include_str!("../../assets/gallery/construction.toml")),
    Entry(include_str!(
        "../../assets/gallery/orbit-and-construction.toml"
    )),
    Entry(include_str!("../../assets/gallery/unfolding.toml")),
    Entry(include_str!("../../assets/gallery/symmetry.toml")),
    Entry(include_str!("../../assets/gallery/cell.toml")),
    Entry(include_str!("../../assets/gallery/torus.toml")),
    Entry(include_str!("../../assets/gallery/shortest.toml")),
    Entry(include_str!("../../assets/gallery/any-path.toml")),
    Entry(include_str!("../../assets/gallery/race.toml")),
    Entry(include_str!("../../assets/gallery/real-lawn.toml")),
];

impl Entry {
    fn comment(self, line: usize) -> &'static str {
        self.0
            .lines()
            .nth(line)
            .and_then(|line| line.strip_prefix("# "))
            .unwrap_or_default()
    }

    pub fn title(self) -> &'static str {
        self.comment(0)
    }

    pub fn notice(self) -> &'static str {
        self.comment(1)
    }

    pub fn document(self) -> Result<Document> {
        Document::from_toml(self.0)
    }
}
