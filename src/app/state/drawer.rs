//! The sections under the sliders.

#[derive(Default)]
pub struct Drawer {
    /// Whether a stacked window shows them.
    pub is_open: bool,
    /// Whether the section on slopes that never close is to be brought into view.
    pub reveals_slopes: bool,
}

impl Drawer {
    pub fn reveal_slopes(&mut self) {
        self.is_open = true;
        self.reveals_slopes = true;
    }
}
