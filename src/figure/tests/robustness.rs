//! Every view at every extreme that a document allows.

use super::study;
use crate::document::View;
use crate::error::ErrorKind;
use crate::export::{Format, export};
use crate::figure::{Item, Scene, Shape, compose};
use crate::test_rounds::test_rounds;

const EXTREMES: &[(&str, &[&str])] = &[
    (
        "a",
        &[
            "0.02",
            "1/2",
            "1e-200",
            "0.99999999999999999999999",
            "1/3",
            "0.123456789",
        ],
    ),
    (
        "slope",
        &[
            "1/1",
            "8/5",
            "0/1",
            "1/0",
            "1/1000000000",
            "1000000000/1",
            "701408733/433494437",
            "233/144",
            "2/1000",
            "phi",
            "sqrt(999999999)",
            "pi",
        ],
    ),
    (
        "r",
        &[
            "0.06", "1e-200", "1e200", "1e-9", "0.5", "0.001", "3e-10", "0.00002",
        ],
    ),
    (
        "lawn",
        &[
            "1x1",
            "1x1",
            "1x1",
            "12x8 m",
            "1x4",
            "100x1",
            "0.001x0.1 mm",
            "1e6x1e6",
            "1e4x1e6",
            "1/3x2.718281828459",
        ],
    ),
    (
        "length",
        &[
            "all", "all", "all", "all", "0", "1e-200", "0.5", "30", "1e200",
        ],
    ),
    ("segments", &["all", "all", "all", "1", "2", "700", "3000"]),
    (
        "zoom",
        &[
            "",
            "",
            "0 0 1e-9 1e-9",
            "0.5 0.5 0.500000001 0.500000001",
            "-100 -100 100 100",
            "5 5 6 6",
            "0.999 0 1.001 0.001",
            "0 0 1 0.01",
            "0 0.3 1 0.300000001",
        ],
    ),
    ("progress", &["0", "1", "0.5", "1e-200"]),
    (
        "layers",
        &[
            "",
            "orbit",
            "orbit,grid,covered,uncovered,worst,start,bounces,names,parity",
        ],
    ),
    ("gap", &["50%"]),
    ("bare", &["false", "false", "true"]),
    ("mirrors", &["false", "true"]),
    ("magnifier", &["auto", "on", "off"]),
    ("layout", &["page", "slide"]),
    (
        "beside",
        &[
            "",
            "",
            "",
            "a=1/2",
            "slope=phi&segments=3",
            "view=cell",
            "lawn=20x1",
            "view=unfolding&r=1e-9",
            "view=lawn&slope=1/0&zoom=",
        ],
    ),
];

/// Vector files are held to their limit at the size where they have the most detail.
const FORMATS: [(Format, &str); 5] = [
    (Format::Png, "96"),
    (Format::Gif, "48"),
    (Format::Tex, "4000"),
    (Format::Svg, "4000"),
    (Format::Pdf, "4000"),
];

#[test]
fn extreme_settings_give_finite_bounded_scenes_and_small_files() {
    let mut rng = fastrand::Rng::with_seed(41);
    for round in 0..test_rounds(300) {
        let settings: Vec<String> = EXTREMES
            .iter()
            .map(|(key, values)| format!("{key}={}", rng.choice(*values).unwrap()))
            .collect();
        let settings = format!(
            "view={}|{}",
            View::ALL[round % View::ALL.len()].name(),
            settings.join("|")
        );
        // A search with a blade in between would spend all of its effort.
        let study = study(&settings);
        let blades = study.document.lawn.longer() / study.radius();
        let any = rng.bool()
            && study.second.is_none()
            && !(12.0..1e4).contains(&blades)
            && study.document.lawn.aspect().log10().abs() < 1.0;
        let settings = format!("{settings}|any={any}");
        let study = super::study(&settings);
        let scene = compose(&study, 4000).scene;
        let near_page =
            |point: &kurbo::Point| scene.size.to_rect().inflate(800.0, 800.0).contains(*point);
        for shape in scene.shapes() {
            let fine = match &shape {
                Shape::Fill { polygons: runs, .. } | Shape::Stroke { lines: runs, .. } => {
                    runs.iter().flatten().all(near_page)
                }
                Shape::Discs { centres, .. } | Shape::Rings { centres, .. } => {
                    centres.iter().all(near_page)
                }
                Shape::Tag(_) => true,
                Shape::Bitmap(bitmap) => {
                    near_page(&bitmap.area.origin()) && bitmap.area.is_finite()
                }
                Shape::Label(label) => {
                    near_page(&label.at)
                        && !["NaN", "inf"]
                            .iter()
                            .any(|word| label.line.text.to_string().contains(word))
                }
            };
            assert!(fine, "{settings}: {shape:?}");
        }
        // Each view meets each format in turn.
        let (format, size) = FORMATS[round / View::ALL.len() % FORMATS.len()];
        let mut document = study.document.clone();
        document.set(&[("size", size), ("frames", "2")]).unwrap();
        let bytes = match export(&document, format) {
            // A bare image of an upright lawn is up to a hundred times as tall as it is wide.
            Err(error)
                if error.kind() == ErrorKind::Limit
                    && scene.size.height > 1.5 * scene.size.width
                    && document.bare =>
            {
                continue;
            }
            bytes => bytes.unwrap_or_else(|error| panic!("{settings}: {error}")),
        };
        assert!(
            bytes.len() < 2_000_000 * study.panels().len(),
            "{settings}: {} bytes of {format:?}",
            bytes.len()
        );
    }
}

/// The points, bands and letters in a scene, which is what time and memory go by.
fn weight(scene: &Scene) -> usize {
    let of_item = |item: &Item| match item {
        Item::Stripes { stripes, .. } => stripes.bands.len(),
        Item::Crossing { stripes, .. } => stripes.iter().map(|stripes| stripes.bands.len()).sum(),
        Item::Shape(Shape::Fill { polygons: runs, .. } | Shape::Stroke { lines: runs, .. }) => {
            runs.iter().map(Vec::len).sum()
        }
        Item::Shape(Shape::Discs { centres, .. } | Shape::Rings { centres, .. }) => centres.len(),
        Item::Shape(Shape::Tag(_)) => 0,
        Item::Shape(Shape::Bitmap(bitmap)) => bitmap.pixels.len(),
        Item::Shape(Shape::Label(label)) => label.line.text.to_string().len(),
    };
    scene.items.iter().map(of_item).sum()
}

#[test]
fn a_sliver_of_a_zoom_costs_no_more_than_the_screen() {
    let layers = "layers=orbit,grid,covered,uncovered,worst,names|mirrors=true";
    for view in View::names() {
        for slope in [
            "701408733/433494437",
            "1000000000/1",
            "1/1000000000",
            "1000003/999",
        ] {
            for zoom in [
                "0 0 1e-9 1",
                "0 0 1 1e-9",
                "0.5 -100 0.500000001 100",
                "0 0 1e-9 1e-4",
            ] {
                let settings =
                    format!("view={view}|slope={slope}|r=3e-10|a=0.0213|zoom={zoom}|{layers}");
                let weight = weight(&compose(&study(&settings), 1600).scene);
                assert!(weight < 20_000, "{settings}: {weight}");
            }
        }
    }
}
