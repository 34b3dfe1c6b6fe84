//! A document as TOML text.

use std::fmt::Write;

use super::{Caption, Choice, Document, VERSION, Width};

/// A TOML string on one line, so that its bytes survive any change of line endings.
pub(super) fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n"))
}

/// The shortest decimal that reads back as the same float. What is far below any screen's
/// resolution is written as 0, which keeps the exponent within the reader's limit.
fn decimal(value: f64) -> String {
    format!("{:?}", if value.abs() < 1e-200 { 0.0 } else { value })
}

impl Document {
    /// Each key with its value in TOML, or `None` where it is unset.
    fn entries(&self) -> [(&'static str, Option<String>); 17] {
        let list = |items: Vec<String>| format!("[{}]", items.join(", "));
        let output = &self.output;
        let size = |width| match width {
            Width::Pixels(pixels) => pixels.to_string(),
            Width::Centimetres(cm) => format!("\"{cm} cm\""),
        };
        let caption = match &output.caption {
            Caption::Automatic => None,
            Caption::Own(text) => Some(string(text)),
        };
        [
            ("slope", self.irrational.map(|slope| string(&slope.to_string()))),
            ("segments", self.segments.map(|segments| segments.to_string())),
            ("view", Some(string(self.view.name()))),
            ("zoom", self.zoom.map(|rect| list([rect.x0, rect.y0, rect.x1, rect.y1].map(decimal).into()))),
            ("layers", Some(list(self.layers.names().map(string).collect()))),
            ("style", Some(string(self.style.name()))),
            ("progress", self.progress.map(decimal)),
            ("mirrors", Some(self.mirrors.to_string())),
            ("size", output.width.map(size)),
            ("dpi", Some(output.dpi.to_string())),
            ("caption", caption),
            ("legend", Some(output.legend.to_string())),
            ("axes", Some(output.axes.to_string())),
            ("transparent", Some(output.transparent.to_string())),
            ("bare", Some(output.bare.to_string())),
            ("animate", output.animation.map(|animation| string(animation.name()))),
            ("frames", Some(output.frames.to_string())),
        ]
    }

    /// The document as TOML: `version`, `a`, `p`, `q` and `r`, then whatever differs from the default.
    #[must_use]
    pub fn to_toml(&self) -> String {
        let Self { start, p, q, radius, .. } = self;
        let mut text = format!("version = {VERSION}\na = \"{start}\"\np = {p}\nq = {q}\nr = \"{radius}\"\n");
        for ((key, value), (_, default)) in self.entries().into_iter().zip(Self::default().entries()) {
            if let Some(value) = value.filter(|value| Some(value) != default.as_ref()) {
                let _ = writeln!(text, "{key} = {value}");
            }
        }
        text
    }
}
