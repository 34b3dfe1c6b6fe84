//! A LaTeX document that holds one `TikZ` picture, and needs no other package.

use std::fmt::Write;

use kurbo::Point;

use super::{decimal, tex_text};
use crate::figure::{Align, Color, Label, Scene, Shape};

/// TeX's time grows with the square of a path's length, so long paths are split.
const PARTS_IN_A_PATH: usize = 24;

const OPENING: &str = r"% A figure from billiard-mower. Compile it with pdflatex, or copy the tikzpicture
% into any document that loads the tikz package.
\documentclass{article}
\usepackage{tikz}
\newsavebox{\figurebox}
\begin{document}
\begin{lrbox}{\figurebox}
";

/// Ships the picture as a page of exactly its own size.
const CLOSING: &str = r"\end{tikzpicture}
\end{lrbox}
\pdfpagewidth=\wd\figurebox \pdfpageheight=\ht\figurebox \hoffset=-1in \voffset=-1in
\shipout\box\figurebox
\end{document}
";

fn paint(color: Color) -> String {
    let Color([r, g, b, a]) = color;
    let opacity = if a == 255 {
        String::new()
    } else {
        format!(",opacity={}", decimal(color.opacity()))
    };
    format!("{}{r:02X}{g:02X}{b:02X}{opacity}", tex_text::COLOR)
}

/// The start of the command that sets a label, where a unit of the page is `scale` points.
fn node(label: &Label, scale: f64) -> String {
    let anchor = match label.align {
        Align::Left => "base west",
        Align::Centre => "base",
        Align::Right => "base east",
    };
    let size = decimal(label.size * scale / 10.0 * tex_text::squeeze(&label.text));
    format!(
        "\\node[text={},anchor={anchor},scale={size}]",
        paint(label.color)
    )
}

/// The picture, `width` PostScript points wide.
pub fn text(scene: &Scene, width: f64) -> String {
    let scale = width / scene.size.width;
    let length = |value: f64| decimal(value * scale);
    let point = |at: &Point| format!("({},{})", length(at.x), length(scene.size.height - at.y));
    let chain = |points: &Vec<Point>| {
        points
            .chunks(8)
            .map(|row| row.iter().map(point).collect::<Vec<_>>().join("--"))
            .collect::<Vec<_>>()
            .join("\n--")
    };
    let circles = |centres: &[Point], radius: f64| {
        centres
            .iter()
            .map(|at| format!("{}circle({})", point(at), length(radius)))
            .collect()
    };
    let stroked = |color: Color, width: f64| {
        format!("\\draw[{},line width={}bp]", paint(color), length(width))
    };
    let (mut colors, mut body) = (Vec::new(), String::new());
    for shape in scene.shapes() {
        let (color, command, parts): (Color, String, Vec<String>) = match shape {
            Shape::Fill { polygons, color } => (
                color,
                format!("\\fill[{}]", paint(color)),
                polygons
                    .iter()
                    .map(|polygon| chain(polygon) + "--cycle")
                    .collect(),
            ),
            Shape::Stroke {
                lines,
                width,
                color,
            } => (
                color,
                stroked(color, width),
                lines.iter().map(chain).collect(),
            ),
            Shape::Discs {
                centres,
                radius,
                color,
            } => (
                color,
                format!("\\fill[{}]", paint(color)),
                circles(&centres, radius),
            ),
            Shape::Rings {
                centres,
                radius,
                width,
                color,
            } => (color, stroked(color, width), circles(&centres, radius)),
            Shape::Label(label) => {
                colors.extend(label.text.tints().map(|Color([r, g, b, _])| [r, g, b]));
                let at = point(&Point::new(label.at.x, label.baseline()));
                let text = tex_text::source(&label.text);
                (
                    label.color,
                    node(&label, scale),
                    vec![format!("at {at} {{{text}}}")],
                )
            }
        };
        colors.push([color.0[0], color.0[1], color.0[2]]);
        for parts in parts.chunks(PARTS_IN_A_PATH) {
            let _ = writeln!(body, "{command} {};", parts.join("\n"));
        }
    }
    colors.sort_unstable();
    colors.dedup();
    let mut tex = format!(
        "{OPENING}\\begin{{tikzpicture}}[x=1bp,y=1bp,line cap=round,line join=round,inner sep=0,outer sep=0,\n  \
         font=\\normalfont\\fontsize{{10}}{{12}}\\selectfont]\n"
    );
    for [r, g, b] in colors {
        let _ = writeln!(
            tex,
            "\\definecolor{{{}}}{{RGB}}{{{r},{g},{b}}}",
            paint(Color([r, g, b, 255]))
        );
    }
    let _ = writeln!(
        tex,
        "\\useasboundingbox (0,0) rectangle ({},{});",
        length(scene.size.width),
        length(scene.size.height)
    );
    tex + &body + CLOSING
}
