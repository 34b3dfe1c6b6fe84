//! SVG. Letters are outlines, so they look the same everywhere; the same text lies unseen on top of
//! them, so it can still be searched, selected and read aloud.

use std::fmt::Write;

use base64::prelude::{BASE64_STANDARD, Engine as _};
use kurbo::{PathEl, Point};
use quick_xml::escape::partial_escape;

use super::outline::Outline;
use super::{Format, decimal};
use crate::document::embedded::SVG_ELEMENT;
use crate::document::{Document, Width};
use crate::error::Result;
use crate::figure::{Align, Bitmap, Color, Label, Scene, Shape};

fn paint(attribute: &str, color: Color) -> String {
    let Color([r, g, b, a]) = color;
    let opacity = if a == 255 {
        String::new()
    } else {
        format!(" {attribute}-opacity=\"{}\"", decimal(color.opacity()))
    };
    format!("{attribute}=\"#{r:02x}{g:02x}{b:02x}\"{opacity}")
}

/// One command of a path's `d` attribute.
fn path_command(element: &PathEl) -> String {
    let (letter, points): (char, &[Point]) = match *element {
        PathEl::MoveTo(to) => ('M', &[to]),
        PathEl::LineTo(to) => ('L', &[to]),
        PathEl::QuadTo(via, to) => ('Q', &[via, to]),
        PathEl::CurveTo(one, two, to) => ('C', &[one, two, to]),
        PathEl::ClosePath => ('Z', &[]),
    };
    let points: Vec<String> = points
        .iter()
        .map(|point| format!("{} {}", decimal(point.x), decimal(point.y)))
        .collect();
    format!("{letter}{}", points.join(" "))
}

fn path(outline: &Outline) -> String {
    let style = match outline.stroke {
        Some(width) => {
            format!(
                "fill=\"none\" {} stroke-width=\"{}\"",
                paint("stroke", outline.color),
                decimal(width)
            )
        }
        None => paint("fill", outline.color),
    };

    let commands: String = outline.path.elements().iter().map(path_command).collect();
    format!("<path {style} d=\"{commands}\"/>")
}

fn image(bitmap: &Bitmap) -> Result<String> {
    let area = bitmap.area;
    let [x, y, width, height] = [area.x0, area.y0, area.width(), area.height()].map(decimal);
    let data = BASE64_STANDARD.encode(super::png::of_bitmap(bitmap)?);
    // Older readers know only the first way to turn smoothing off, and only this kind of link.
    Ok(format!(
        "<image x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" preserveAspectRatio=\"none\" \
         image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\" \
         xmlns:xlink=\"http://www.w3.org/1999/xlink\" xlink:href=\"data:image/png;base64,{data}\"/>"
    ))
}

fn unseen_text(label: &Label) -> String {
    let anchor = match label.align {
        Align::Left => "start",
        Align::Centre => "middle",
        Align::Right => "end",
    };
    let [x, y, size] = [label.at.x, label.baseline(), label.size].map(decimal);
    let text = partial_escape(label.line.text.to_string());
    format!(
        "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\" text-anchor=\"{anchor}\" fill-opacity=\"0\" xml:space=\"preserve\">{text}</text>"
    )
}

/// A canvas with its pixels beside it, which `packaging/web/print.js` paints at once. A browser would load an image
/// too late for the printer.
#[cfg(target_family = "wasm")]
fn canvas(bitmap: &Bitmap) -> String {
    let area = bitmap.area;
    let [x, y, width, height] = [area.x0, area.y0, area.width(), area.height()].map(decimal);
    let [columns, rows] = bitmap.size;
    let pixels = BASE64_STANDARD.encode(bitmap.rgba());
    format!(
        "<foreignObject x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\">\
         <canvas xmlns=\"http://www.w3.org/1999/xhtml\" width=\"{columns}\" height=\"{rows}\">{pixels}</canvas>\
         </foreignObject>"
    )
}

#[cfg(target_family = "wasm")]
pub fn for_printing(scene: &Scene) -> Result<String> {
    with_images(scene, &Document::default(), |bitmap| Ok(canvas(bitmap)))
}

pub fn text(scene: &Scene, document: &Document) -> Result<String> {
    with_images(scene, document, image)
}

fn with_images(
    scene: &Scene,
    document: &Document,
    image: fn(&Bitmap) -> Result<String>,
) -> Result<String> {
    let shape = scene.size.height / scene.size.width;
    let (width, height) = if let Some(Width::Centimetres(cm)) = document.size {
        (decimal(cm) + "cm", decimal(cm * shape) + "cm")
    } else {
        let pixels = f64::from(document.pixels(Format::Svg.usual_width()));
        (decimal(pixels), decimal((pixels * shape).round().max(1.0)))
    };

    let [right, bottom] = [scene.size.width, scene.size.height].map(decimal);
    let mut svg = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {right} {bottom}\" \
         stroke-linecap=\"round\" stroke-linejoin=\"round\" font-family=\"Inter, sans-serif\">\n\
         <metadata><{SVG_ELEMENT} xmlns=\"urn:billiard-mower\">{}</{SVG_ELEMENT}></metadata>\n",
        partial_escape(document.to_toml())
    );

    for shape in scene.shapes() {
        if let Shape::Bitmap(bitmap) = &shape {
            let _ = writeln!(svg, "{}", image(bitmap)?);
        }
        for outline in Outline::of(&shape) {
            let _ = writeln!(svg, "{}", path(&outline));
        }
    }

    // Only a browser takes this branch. Inkscape would hand the text to LaTeX, on top of its outlines.
    svg += "<switch><g requiredExtensions=\"http://www.w3.org/1999/xhtml\">\n";
    for label in scene.labels() {
        let _ = writeln!(svg, "{}", unseen_text(label));
    }
    Ok(svg + "</g></switch>\n</svg>\n")
}
