//! A LaTeX document that holds one `TikZ` picture, and needs no other package.
//!
//! No text of the user's reaches TeX as a command. Words are escaped letter by letter, and a formula,
//! or a caption that TeX cannot set, is drawn as outlines.

use std::fmt::Write;

use kurbo::{Affine, BezPath, PathEl, Point};

use super::tex_colors::Colors;
use super::{decimal, tex_text};
use crate::figure::text::{ENLARGEMENT, TextLine};
use crate::figure::{Align, Bitmap, Color, Label, Palette, Scene, Shape, Text, TextStyle};

/// TeX's time grows with the square of a path's length, so long paths are split.
const PARTS_IN_A_PATH: usize = 24;
/// The size in points at which text is set, before its node is scaled.
const FONT_SIZE: f64 = 10.0;

/// All that comes before the colours and the picture.
const OPENING: &str = r"% A figure from billiard-mower, for pdfLaTeX, LuaLaTeX or XeLaTeX. Or copy the
% tikzpicture into any document that loads the tikz package. There it shrinks to fit the
% line and the page, unless \mowerscale is defined as a factor.
\documentclass{article}
\usepackage{tikz}
\newsavebox{\figurebox}
\newcommand{\mowerscale}{1}
\begin{document}
\begin{lrbox}{\figurebox}
\begin{tikzpicture}[x=1bp,y=1bp,line cap=round,line join=round,inner sep=0,outer sep=0,
  font=\normalfont\fontsize{10}{12}\selectfont]
% Spanish babel would turn the decimal points of formulas into commas, and leave the others.
\ifdefined\decimalpoint\decimalpoint\fi
";

/// Ships the picture as a page of exactly its own size.
const CLOSING: &str = r"\end{tikzpicture}
\end{lrbox}
\ifdefined\pdfpagewidth \pdfpagewidth=\wd\figurebox \pdfpageheight=\ht\figurebox
\else \pagewidth=\wd\figurebox \pageheight=\ht\figurebox \fi
\hoffset=-1in \voffset=-1in
\shipout\box\figurebox
\end{document}
";

/// The commands of a picture, as they are being written.
struct TikzPicture {
    /// From the page to points, with y upward.
    place: Affine,
    scale: f64,
    colors: Colors,
    /// Whether TeX can set all of the user's caption. Its lines are all set alike.
    sets_caption: bool,
    body: String,
}

fn point(Point { x, y }: Point) -> String {
    format!("({},{})", decimal(x), decimal(y))
}

/// A path in `TikZ`'s words.
fn curves(path: &BezPath) -> String {
    let curve = |one, two, to| format!("..controls{}and{}..{}", point(one), point(two), point(to));

    let mut text = String::new();
    let mut last = Point::ZERO;
    for element in path.elements() {
        let from = last;
        last = element.end_point().unwrap_or(last);
        let command = match *element {
            PathEl::MoveTo(to) => format!("\n{}", point(to)),
            PathEl::LineTo(to) => format!("--{}", point(to)),
            PathEl::QuadTo(via, to) => {
                curve(from.lerp(via, 2.0 / 3.0), to.lerp(via, 2.0 / 3.0), to)
            }
            PathEl::CurveTo(one, two, to) => curve(one, two, to),
            PathEl::ClosePath => "--cycle".into(),
        };
        text += &command;
    }
    text
}

/// `bytes` as lines of hexadecimal digits.
fn hexadecimal(bytes: &[u8]) -> String {
    let mut text = String::new();
    for line in bytes.chunks(60) {
        for byte in line {
            let _ = write!(text, "{byte:02X}");
        }
        text.push('\n');
    }
    text
}

impl TikzPicture {
    fn paint(&mut self, color: Color) -> String {
        match (self.colors.name(color), color.0[3]) {
            (name, 255) => name,
            (name, _) => format!("{name},opacity={}", decimal(color.opacity())),
        }
    }

    fn chain(&self, points: &[Point]) -> String {
        let rows = points.chunks(8).map(|row| {
            let points: Vec<String> = row.iter().map(|at| point(self.place * *at)).collect();
            points.join("--")
        });
        rows.collect::<Vec<_>>().join("\n--")
    }

    fn circles(&self, centres: &[Point], radius: f64) -> Vec<String> {
        let radius = decimal(radius * self.scale);
        centres
            .iter()
            .map(|at| format!("{}circle({radius})", point(self.place * *at)))
            .collect()
    }

    fn add(&mut self, shape: &Shape) {
        let (color, width, parts) = match shape {
            Shape::Fill { polygons, color } => (
                color,
                None,
                polygons
                    .iter()
                    .map(|polygon| self.chain(polygon) + "--cycle")
                    .collect(),
            ),
            Shape::Stroke {
                lines,
                width,
                color,
            } => (
                color,
                Some(width),
                lines.iter().map(|line| self.chain(line)).collect(),
            ),
            Shape::Discs {
                centres,
                radius,
                color,
            } => (color, None, self.circles(centres, *radius)),
            Shape::Rings {
                centres,
                radius,
                width,
                color,
            } => (color, Some(width), self.circles(centres, *radius)),
            Shape::Label(label) => return self.add_label(label),
            Shape::Tag(_) => return,
            Shape::Bitmap(bitmap) => return self.add_bitmap(bitmap),
        };

        let command = match width {
            Some(width) => format!(
                "\\draw[{},line width={}bp]",
                self.paint(*color),
                decimal(width * self.scale)
            ),
            None => format!("\\fill[{}]", self.paint(*color)),
        };
        for parts in parts.chunks(PARTS_IN_A_PATH) {
            let _ = writeln!(self.body, "{command} {};", parts.join("\n"));
        }
    }

    /// A bitmap as an inline image of PDF. As rectangles it would not fit in TeX's memory.
    fn add_bitmap(&mut self, bitmap: &Bitmap) {
        let area = self.place.transform_rect_bbox(bitmap.area);
        let [x, y, width, height] = [area.x0, area.y0, area.width(), area.height()].map(decimal);
        let [columns, rows] = bitmap.size;
        // \detokenize keeps < and > from being babel's shorthands.
        let _ = writeln!(
            self.body,
            "\\csname pgfsys@invoke\\endcsname{{\\detokenize{{q {width} 0 0 {height} {x} {y} cm\n\
             BI /W {columns} /H {rows} /BPC 8 /F /AHx /CS [/I /RGB 255 <\n{}>] ID\n{}> EI Q}}}}",
            hexadecimal(&bitmap.rgb_palette()),
            hexadecimal(&bitmap.pixels)
        );
    }

    /// A line as one fill for each mark and each glyph.
    fn outlines(&mut self, line: &TextLine, place: Affine, ink: Color) -> String {
        let mut fills: Vec<_> = line.marks(place, ink).collect();
        for run in &line.runs {
            let color = run.color.unwrap_or(ink);
            fills.extend(run.outlines(place).map(|path| (path, color)));
        }
        let mut text = String::new();
        for (path, color) in fills.iter().filter(|(path, _)| !path.is_empty()) {
            let _ = writeln!(text, "\\fill[{}]{};", self.paint(*color), curves(path));
        }
        text
    }

    /// A user's formula as a small picture that stands in a line of text.
    fn inline(&mut self, tex: &str, ink: Color) -> String {
        let formula = Text::of(TextStyle::Tex, tex).line();
        let size = FONT_SIZE / ENLARGEMENT;
        format!(
            "\\tikz[baseline=0,x=1pt,y=1pt]{{\\useasboundingbox (0,0) rectangle ({},1);\n{}}}",
            decimal(formula.width * size),
            self.outlines(&formula, Affine::scale_non_uniform(size, -size), ink)
        )
    }

    fn source(&mut self, label: &Label) -> Option<String> {
        let mut source = String::new();
        for (face, part) in &label.line.text.spans {
            let span = match face {
                TextStyle::Words | TextStyle::Typed => tex_text::words(part)?,
                TextStyle::Strong | TextStyle::TypedStrong => {
                    format!("\\textbf{{{}}}", tex_text::words(part)?)
                }
                TextStyle::Maths | TextStyle::Display => {
                    tex_text::formula(part, *face == TextStyle::Display, |color| {
                        self.colors.name(color)
                    })?
                }
                TextStyle::Tex => self.inline(part, label.color),
            };
            source += &span;
        }
        Some(source)
    }

    fn add_label(&mut self, label: &Label) {
        let text = match self.source(label) {
            Some(text) if self.sets_caption || !label.line.text.is_typed() => text,
            _ => {
                let outlines = self.outlines(&label.line, self.place * label.place(), label.color);
                return self.body.push_str(&outlines);
            }
        };
        let anchor = match label.align {
            Align::Left => "base west",
            Align::Centre => "base",
            Align::Right => "base east",
        };
        let size =
            decimal(label.size * self.scale / FONT_SIZE * tex_text::squeeze(&label.line.text));
        let paint = self.paint(label.color);
        let at = point(self.place * Point::new(label.at.x, label.baseline()));
        let _ = writeln!(
            self.body,
            "\\node[text={paint},anchor={anchor},scale={size}] at {at} {{{text}}};"
        );
    }
}

/// The picture, `width` PostScript points wide.
pub fn text(scene: &Scene, palette: &Palette, width: f64) -> String {
    /// TeX's own points to one of PostScript's.
    const POINTS: f64 = 72.27 / 72.0;

    let scale = width / scene.size.width;
    let height = scene.size.height * scale;
    let mut spans = scene.labels().flat_map(|label| &label.line.text.spans);
    let mut picture = TikzPicture {
        place: Affine::new([scale, 0.0, 0.0, -scale, 0.0, height]),
        scale,
        colors: Colors::new(palette),
        sets_caption: spans
            .all(|(face, part)| *face != TextStyle::Typed || tex_text::words(part).is_some()),
        body: String::new(),
    };

    for shape in scene.shapes() {
        picture.add(&shape);
    }

    let colors = picture.colors.definitions(&picture.body);
    // A paragraph's indent may stand before the picture, and a frame's title above it.
    let [across, up] = [width, height].map(|length| decimal(length * POINTS + 0.5));
    let fit = format!(
        "\\ifdefined\\mowerscale\\else\n\
         \\pgfmathsetmacro\\mowerscale{{min(1,(\\linewidth-\\parindent)/{across},0.8*\\textheight/{up})}}\\fi\n\
         \\useasboundingbox (0,0) rectangle (\\mowerscale*{},\\mowerscale*{});\n\
         \\pgflowlevel{{\\pgftransformscale{{\\mowerscale}}}}\n",
        decimal(width),
        decimal(height)
    );
    [OPENING, &colors, &fit, &picture.body, CLOSING].concat()
}
