//! The one export call, and what comes back from the files that it writes.

#![cfg(test)]

use std::io::Cursor;

use billiard_mower::{Document, Format, export};

const CAPTION: &str = r#"a<b & 50% x_1 \input{x} √2 r² </text> $x$ "q""#;

fn document(settings: &[(&str, &str)]) -> Document {
    let mut document = Document::default();
    document.set(&[("size", "240"), ("frames", "6")]).unwrap();
    document.set(settings).unwrap();
    document
}

fn text(settings: &[(&str, &str)], format: Format) -> String {
    String::from_utf8(export(&document(settings), format).unwrap()).unwrap()
}

fn decode(settings: &[(&str, &str)]) -> (png::Info<'static>, Vec<u8>) {
    let mut reader = png::Decoder::new(Cursor::new(
        export(&document(settings), Format::Png).unwrap(),
    ))
    .read_info()
    .unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut pixels).unwrap();
    (reader.info().clone(), pixels)
}

#[test]
fn version_1_files_always_open() {
    let mut wanted = Document::default();
    let settings = [
        ("a", "1/6"),
        ("p", "6"),
        ("q", "8"),
        ("r", "1/(2*sqrt(89))"),
        ("segments", "9"),
        ("view", "mowing"),
        ("progress", "0.25"),
        ("zoom", "0.1 0.2 0.6 0.7"),
        ("layers", "orbit,grid,covered,bounces"),
        ("style", "print"),
        ("mirrors", "true"),
        ("size", "96"),
        ("dpi", "150"),
        ("caption", "Größe <√2> & 50% \"x_1\""),
        ("legend", "false"),
        ("axes", "false"),
        ("transparent", "true"),
        ("animate", "sweep-r"),
        ("frames", "30"),
    ];
    wanted.set(&settings).unwrap();
    for extension in ["toml", "png", "svg"] {
        assert_eq!(
            Document::open(format!(
                "{}/tests/fixtures/version-1.{extension}",
                env!("CARGO_MANIFEST_DIR")
            )),
            Ok(wanted.clone())
        );
    }
}

#[test]
fn exported_figures_bring_back_their_document() {
    let folder = tempfile::tempdir().unwrap();
    let original = document(&[
        ("slope", "sqrt(2)"),
        ("size", "3,5 cm"),
        ("caption", &format!("{CAPTION}\n]]> </billiard-mower>")),
    ]);
    for format in [Format::Png, Format::Svg, Format::Toml] {
        let path = folder.path().join("รูป figure");
        std::fs::write(&path, export(&original, format).unwrap()).unwrap();
        assert_eq!(Document::open(&path).as_ref(), Ok(&original));
    }
}

#[test]
fn the_same_settings_give_the_same_bytes() {
    for format in [
        Format::Png,
        Format::Svg,
        Format::Pdf,
        Format::Tex,
        Format::Gif,
    ] {
        let [first, again, other] =
            ["0.06", "3/50", "0.07"].map(|r| export(&document(&[("r", r)]), format).unwrap());
        assert!(first == again && first != other, "{format:?}");
    }
}

#[test]
fn a_caption_stays_text_in_svg_and_tex() {
    let svg = text(&[("caption", CAPTION)], Format::Svg);
    let mut reader = quick_xml::Reader::from_str(&svg);
    let mut texts = Vec::new();
    loop {
        match reader.read_event().unwrap() {
            quick_xml::events::Event::Start(tag) if tag.name().as_ref() == b"text" => {
                let raw = reader.read_text(tag.name()).unwrap();
                texts.push(
                    quick_xml::escape::unescape(&raw.decode().unwrap())
                        .unwrap()
                        .into_owned(),
                );
            }
            quick_xml::events::Event::Eof => break,
            _ => {}
        }
    }
    assert_eq!(texts.last().unwrap(), CAPTION);
    assert!(!svg.contains("<image"));
    let tex = text(&[("caption", CAPTION)], Format::Tex);
    assert!(
        !tex.contains(r"\input")
            && tex.contains(r"a$<$b \& 50\% x{\ttfamily\char95}1 {\ttfamily\char92}input")
    );
    assert!(text(&[], Format::Tex).contains(r"$21/(25\sqrt{89}) \approx  0.08904$"));
}

#[test]
fn a_character_that_cannot_be_shown_is_named() {
    let refusal = |caption, format| {
        export(&document(&[("caption", caption)]), format)
            .err()
            .map(|error| error.to_string())
    };
    for format in [
        Format::Png,
        Format::Svg,
        Format::Pdf,
        Format::Tex,
        Format::Gif,
    ] {
        assert!(
            refusal("lawn ก", format)
                .unwrap()
                .contains("\"ก\" (U+0E01)")
        );
    }
    assert_eq!(refusal("Ж", Format::Pdf), None);
    assert!(refusal("Ж", Format::Tex).unwrap().contains("U+0416"));
}

#[test]
fn a_size_in_centimetres_is_written_into_the_png() {
    let (info, _) = decode(&[("size", "5.08 cm"), ("dpi", "150")]);
    assert_eq!((info.width, info.pixel_dims.unwrap().xppu), (300, 5906));
}

#[test]
fn a_bare_zoom_fills_the_image_and_a_background_can_be_clear() {
    let (info, pixels) = decode(&[
        ("bare", "true"),
        ("zoom", "0 0.1 0.5 0.35"),
        ("layers", "covered"),
        ("r", "1"),
    ]);
    assert_eq!((info.width, info.height), (240, 120));
    assert!(
        pixels
            .chunks(3)
            .all(|pixel| *pixel == pixels[..3] && pixel != [255; 3])
    );
    let (_, pixels) = decode(&[("transparent", "true")]);
    assert_eq!((pixels[3], pixels[(100 * 240 + 120) * 4 + 3]), (0, 255));
}

#[test]
fn mown_and_missed_differ_in_lightness_in_every_style() {
    for style in ["light", "dark", "print"] {
        let grey = |r| {
            let (_, pixels) = decode(&[
                ("style", style),
                ("bare", "true"),
                ("layers", "covered,uncovered"),
                ("slope", "1/0"),
                ("r", r),
            ]);
            0.3 * f64::from(pixels[600])
                + 0.59 * f64::from(pixels[601])
                + 0.11 * f64::from(pixels[602])
        };
        assert!((grey("0.01") - grey("1")).abs() > 100.0, "{style}");
    }
}

#[test]
fn every_animation_loops_and_moves() {
    for animation in ["mowing", "construction", "unfolding", "sweep-a", "sweep-r"] {
        let bytes = export(&document(&[("animate", animation)]), Format::Gif).unwrap();
        let mut decoder = gif::Decoder::new(Cursor::new(bytes)).unwrap();
        let mut changed = Vec::new();
        while let Some(frame) = decoder.read_next_frame().unwrap() {
            changed.push(
                frame
                    .buffer
                    .iter()
                    .filter(|index| Some(**index) != frame.transparent)
                    .count(),
            );
        }
        assert_eq!(
            (decoder.repeat(), decoder.width(), changed.len()),
            (gif::Repeat::Infinite, 240, 6)
        );
        assert!(
            changed.iter().all(|pixels| *pixels > 50),
            "{animation}: {changed:?}"
        );
    }
}
