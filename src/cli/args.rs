//! The command line's flags. Their names are a promise: add to them, and change none.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use crate::app::Renderer;
use crate::document::Document;
use crate::error::Result;

const EXAMPLES: &str = "\
Examples:
  billiard-mower                                       open the window
  billiard-mower check -a 1/6 --slope 3/4 -r 0.1       does this blade cover?
  billiard-mower orbit -a 0.3 --slope phi --segments 20
  billiard-mower shortest -r 0.0625
  billiard-mower export -r 0.07 --size 12cm -o lawn.pdf
  billiard-mower export --view construction -o steps.gif

Numbers are exact: 0.02, 0,02, 2e-2, 1/50 and 2% are the same. r may also be 1/(2*sqrt(89)).
Exit status: 0 success (for check: covered), 1 not covered, 2 bad input or failure.";

/// Explore billiard orbits in the unit square, and what a mower that follows them misses.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES, args_conflicts_with_subcommands = true)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub settings: Settings,
    /// How the window is drawn [default: wgpu on a graphics card, or else glow]
    #[arg(long, value_enum, help_heading = "Window")]
    pub renderer: Option<Renderer>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Say whether the blade covers the lawn, and how much it misses
    Check {
        #[command(flatten)]
        settings: Settings,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// List the path's vertices in order, as CSV
    Orbit {
        #[command(flatten)]
        settings: Settings,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// Find every shortest periodic path that covers the lawn
    Shortest {
        /// The blade's radius, at least 1e-9
        #[arg(short, value_name = "R", allow_hyphen_values = true)]
        radius: String,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// Write a figure, an animation or the document
    Export {
        /// The file to write: .png, .svg, .pdf, .tex, .gif or .toml
        #[arg(short, long, value_name = "OUT")]
        output: PathBuf,
        #[command(flatten)]
        settings: Settings,
        #[command(flatten)]
        figure: Box<Figure>,
    },
}

#[derive(Args)]
#[command(next_help_heading = "Settings")]
pub struct Settings {
    /// A TOML document, or a PNG or SVG that this program exported; flags override it
    file: Option<PathBuf>,
    /// The start, strictly between 0 and 1 [default: 0.02]
    #[arg(short, allow_hyphen_values = true)]
    a: Option<String>,
    /// The slope's rise [default: 8]
    #[arg(short, allow_hyphen_values = true)]
    p: Option<String>,
    /// The slope's run [default: 5]
    #[arg(short, allow_hyphen_values = true)]
    q: Option<String>,
    /// The blade's radius [default: 0.06]
    #[arg(short, allow_hyphen_values = true)]
    r: Option<String>,
    /// The slope in place of -p and -q: 8/5, 1.6, sqrt(2), phi, pi or e
    #[arg(long, allow_hyphen_values = true, conflicts_with_all = ["p", "q"])]
    slope: Option<String>,
    /// Only the first N segments, or "all"
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    segments: Option<String>,
    /// lawn, mowing, construction, unfolding, cell, torus, radius, area, slopes or length
    #[arg(long, value_name = "NAME")]
    view: Option<String>,
    /// Show only this part of the view
    #[arg(long, num_args = 4, value_names = ["X0", "Y0", "X1", "Y1"], allow_hyphen_values = true, action = clap::ArgAction::Set)]
    zoom: Option<Vec<String>>,
    /// A comma list of orbit, grid, covered, uncovered, worst, start, bounces, names, parity
    #[arg(long, value_name = "LIST")]
    layers: Option<String>,
    /// light, dark or print
    #[arg(long)]
    style: Option<String>,
    /// How far the mowing, construction or unfolding has got, from 0 to 1
    #[arg(long, value_name = "SHARE", allow_hyphen_values = true)]
    progress: Option<String>,
    /// Show the geodesic's mirror images on the torus
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    mirrors: Option<String>,
}

#[derive(Args)]
#[command(next_help_heading = "Figure")]
pub struct Figure {
    /// The width in pixels, or in centimetres as in 12cm [default: 1600; 640 for a GIF]
    #[arg(long, value_name = "PIXELS", allow_hyphen_values = true)]
    size: Option<String>,
    /// Pixels to the inch [default: 300]
    #[arg(long, allow_hyphen_values = true)]
    dpi: Option<String>,
    /// Fill the image with the view: no margin, frame, axes, legend or caption
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    bare: Option<String>,
    /// Your own caption in place of the parameters and verdict; "" for none
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    caption: Option<String>,
    /// Show the legend [default: true]
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    legend: Option<String>,
    /// Show the axes [default: true]
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    axes: Option<String>,
    /// Leave the background transparent
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    transparent: Option<String>,
    /// What moves in a GIF: mowing, construction, unfolding, sweep-a or sweep-r
    #[arg(long, value_name = "WHAT")]
    animate: Option<String>,
    /// The number of frames in a GIF, shown 20 a second [default: 150]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    frames: Option<String>,
}

type Flags = Vec<(&'static str, Option<String>)>;

fn apply(document: &mut Document, flags: &Flags) -> Result<()> {
    document.set(&flags.iter().filter_map(|(key, value)| Some((*key, value.as_deref()?))).collect::<Vec<_>>())
}

impl Settings {
    fn flags(&self) -> Flags {
        let zoom = self.zoom.as_ref().map(|corners| corners.join("; "));
        let Self { a, p, q, r, slope, segments, view, layers, style, progress, mirrors, .. } = self;
        let keys = [
            "a", "p", "q", "r", "slope", "segments", "view", "zoom", "layers", "style", "progress", "mirrors",
        ];
        keys.into_iter()
            .zip(
                [a, p, q, r, slope, segments, view, &zoom, layers, style, progress, mirrors]
                    .map(Clone::clone),
            )
            .collect()
    }

    pub fn is_empty(&self) -> bool {
        self.file.is_none() && self.flags().iter().all(|(_, value)| value.is_none())
    }

    pub fn document(&self) -> Result<Document> {
        let (mut document, notice) =
            self.file.as_deref().map(Document::open_noting).transpose()?.unwrap_or_default();
        apply(&mut document, &self.flags())?;
        if let Some(notice) = notice {
            super::tell(&notice);
        }
        Ok(document)
    }
}

impl Figure {
    pub fn apply(&self, document: &mut Document) -> Result<()> {
        let Self { size, dpi, bare, caption, legend, axes, transparent, animate, frames } = self;
        let keys = ["size", "dpi", "bare", "caption", "legend", "axes", "transparent", "animate", "frames"];
        apply(
            document,
            &keys
                .into_iter()
                .zip([size, dpi, bare, caption, legend, axes, transparent, animate, frames].map(Clone::clone))
                .collect(),
        )
    }
}
