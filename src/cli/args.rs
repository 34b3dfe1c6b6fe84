//! The command line's shape. Its names are a promise: add to them, and change none.

use std::path::PathBuf;

use clap::{Parser, Subcommand};

use super::flags::Settings;

/// The end of `--help`.
const EXAMPLES: &str = "\
Examples:
  billiard-mower                                       open the window
  billiard-mower check -a 1/6 --slope 3/4 -r 0.1       does this blade cover?
  billiard-mower orbit -a 0.3 --slope phi --segments 20
  billiard-mower shortest --lawn 12x8m -r 15cm         find the shortest periodic cover
  billiard-mower export -r 0.07 --size 12cm -o lawn.pdf
  billiard-mower export --view construction -o steps.gif
  billiard-mower export lesson.toml --layout slide -o deck.pdf

Numbers are exact: 0.02, 0,02, 2e-2, 1/50 and 2% are the same. r may also be 1/(2*sqrt(89)).
Exit status: 0 success (for check: covered), 1 not covered or not proved, 2 bad input or failure.";

/// Explore billiard orbits in a square or a rectangle, and what a mower that follows them misses.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES, args_conflicts_with_subcommands = true)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<CliCommand>,
    #[command(flatten)]
    pub settings: Settings,
    /// The window's language for this run: en, th, es or de [default: the one last chosen, or else the system's]
    #[cfg(feature = "gui")]
    #[arg(
        id = "window-language",
        long = "language",
        value_name = "CODE",
        help_heading = "Window"
    )]
    pub language: Option<String>,
    /// How the window is drawn [default: wgpu on a graphics card, or else glow]
    #[cfg(feature = "gui")]
    #[arg(long, value_enum, help_heading = "Window")]
    pub renderer: Option<crate::app::Renderer>,
}

/// A subcommand. Each comment here is also its line in `--help`.
#[derive(Subcommand)]
pub enum CliCommand {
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
    /// Find every shortest periodic path that covers the lawn, or with --any the shortest billiard path from a side that does
    Shortest {
        /// The lawn's width and height, and perhaps its unit, as in "12 x 8 m"
        #[arg(
            long,
            value_name = "WxH",
            default_value = "1x1",
            allow_hyphen_values = true
        )]
        lawn: String,
        /// The blade's radius: at least 1e-9 of a square's side, or 1e-6 of a rectangle's longer one
        #[arg(short, value_name = "R", allow_hyphen_values = true)]
        radius: String,
        /// Search the billiard paths that start on a side, whether or not they are periodic
        #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true", default_value = "false")]
        any: String,
        /// How far that search's answer may be above its lower bound
        #[arg(
            long,
            value_name = "SHARE",
            default_value = "0.1%",
            allow_hyphen_values = true
        )]
        gap: String,
        /// How many times the usual work that search may do before it gives up
        #[arg(
            long,
            value_name = "N",
            default_value = "1",
            allow_hyphen_values = true
        )]
        effort: String,
        /// Also write a proof of that search's lower bound, which verify checks; - is standard output
        #[arg(long, value_name = "FILE")]
        proof: Option<PathBuf>,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// Check a proof of a lower bound, in exact arithmetic
    Verify {
        /// A proof, as shortest --any --proof writes it; - is standard input
        file: PathBuf,
    },
    /// Write a figure, an animation, a chart's numbers or the document; or a lesson's slides, worksheet, figures or web page
    Export {
        /// The file to write: .png, .svg, .pdf, .tex, .gif, .csv, .toml, or .html for a students' page
        #[arg(short, long, value_name = "OUT")]
        output: PathBuf,
        #[command(flatten)]
        settings: Settings<true>,
    },
}
