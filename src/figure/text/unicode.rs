//! A user's TeX as one line of Unicode, for places that cannot set mathematics, such as a PDF's bookmarks.

use ratex_parser::parse_node::AtomFamily;
use ratex_parser::{Mode, ParseNode};

/// Characters, and the same ones raised.
const SUPERSCRIPTS: [&str; 2] = ["0123456789+−=()ni∘′", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ°′"];
/// Characters, and the same ones lowered.
const SUBSCRIPTS: [&str; 2] = ["0123456789+−=()", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎"];

/// The plain form of a lowered character.
pub fn lowered(c: char) -> Option<char> {
    let [plain, shifted] = SUBSCRIPTS;
    translated(c, shifted, plain)
}

/// The character that has the same place in `to` as `c` has in `from`.
fn translated(c: char, from: &str, to: &str) -> Option<char> {
    to.chars().nth(from.chars().position(|other| other == c)?)
}

/// `\frac{1}{2\sqrt{p^2}}` as `1/(2√(p²))`. Fonts, colours and accents are dropped.
pub fn from_tex(tex: &str) -> String {
    let Ok(nodes) = ratex_parser::parse(tex) else {
        return tex.into();
    };
    row(&nodes).split_whitespace().collect::<Vec<_>>().join(" ")
}

fn row(nodes: &[ParseNode]) -> String {
    let is_factor = |c: char| c.is_alphanumeric() || "()√".contains(c);
    let parts: Vec<String> = nodes.iter().map(node).collect();
    let mut text = String::new();
    for (index, part) in parts.iter().enumerate() {
        // Without brackets, the 2 of 2\frac12 would join the numerator.
        let has_neighbour = text.ends_with(is_factor)
            || parts
                .get(index + 1)
                .is_some_and(|next| next.starts_with(is_factor));
        if has_neighbour && matches!(nodes[index], ParseNode::GenFrac { .. }) {
            text.extend(["(", part, ")"]);
        } else {
            text += part;
        }
    }
    text
}

fn symbol(name: &str, mode: Mode) -> String {
    let mode = match mode {
        Mode::Math => ratex_font::Mode::Math,
        Mode::Text => ratex_font::Mode::Text,
    };
    let character = ratex_font::get_symbol(name, mode).and_then(|symbol| symbol.codepoint);
    character.map_or_else(|| name.trim_start_matches('\\').into(), String::from)
}

fn delimiter(name: &str) -> String {
    if name == "." {
        String::new()
    } else {
        symbol(name, Mode::Math)
    }
}

/// A part of a fraction, a root or a script, in brackets unless it is one number or one word.
fn operand(part: &ParseNode) -> String {
    let text = node(part);
    let text = text.trim();
    let is_number = text.chars().all(|c| c.is_ascii_digit() || c == '.');
    if is_number || text.chars().count() == 1 {
        text.into()
    } else {
        format!("({text})")
    }
}

fn script(part: Option<&ParseNode>, sign: char, [plain, shifted]: [&str; 2]) -> String {
    let Some(part) = part else {
        return String::new();
    };
    let shift = |c: char| translated(c, plain, shifted);
    let text = node(part);
    let shifted: Option<String> = text.chars().filter(|c| *c != ' ').map(shift).collect();
    shifted.unwrap_or_else(|| {
        if text.chars().all(char::is_alphabetic) {
            format!("{sign}{text}")
        } else {
            format!("{sign}{}", operand(part))
        }
    })
}

fn node(part: &ParseNode) -> String {
    use ParseNode as Node;
    match part {
        Node::Atom {
            family: AtomFamily::Rel,
            text,
            ..
        } => format!(" {} ", symbol(text, part.mode())),
        Node::Atom { text, .. }
        | Node::MathOrd { text, .. }
        | Node::TextOrd { text, .. }
        | Node::OpToken { text, .. } => symbol(text, part.mode()),
        Node::SpacingNode { .. } | Node::Kern { .. } | Node::Cr { .. } => " ".into(),
        Node::SupSub { base, sup, sub, .. } => {
            let base = base.as_deref().map(node).unwrap_or_default();
            [
                base,
                script(sub.as_deref(), '_', SUBSCRIPTS),
                script(sup.as_deref(), '^', SUPERSCRIPTS),
            ]
            .concat()
        }
        Node::GenFrac {
            numer,
            denom,
            has_bar_line: true,
            ..
        } => format!("{}/{}", operand(numer), operand(denom)),
        Node::GenFrac { numer, denom, .. } => format!("({}, {})", node(numer), node(denom)),
        Node::Sqrt { body, index, .. } => format!(
            "{}√{}",
            script(index.as_deref(), '^', SUPERSCRIPTS),
            operand(body)
        ),
        Node::Op {
            name: Some(name), ..
        } => format!(" {} ", symbol(name, Mode::Math)),
        Node::LeftRight {
            left, body, right, ..
        } => [delimiter(left), row(body), delimiter(right)].concat(),
        Node::DelimSizing { delim, .. } | Node::Middle { delim, .. } => delimiter(delim),
        Node::MClass { mclass, body, .. } if mclass == "mrel" => format!(" {} ", row(body)),
        Node::Array { body, .. } => {
            let line = |cells: &Vec<Node>| cells.iter().map(node).collect::<Vec<_>>().join(" ");
            body.iter().map(line).collect::<Vec<_>>().join("; ")
        }

        // Of any other node only the contents are kept.
        Node::OrdGroup { body, .. }
        | Node::Op {
            body: Some(body), ..
        }
        | Node::OperatorName { body, .. }
        | Node::Text { body, .. }
        | Node::Color { body, .. }
        | Node::Styling { body, .. }
        | Node::Sizing { body, .. }
        | Node::MClass { body, .. }
        | Node::Href { body, .. }
        | Node::HBox { body, .. }
        | Node::Pmb { body, .. }
        | Node::Tag { body, .. }
        | Node::Html { body, .. }
        | Node::MathChoice { text: body, .. }
        | Node::HtmlMathMl { mathml: body, .. } => row(body),
        Node::Font { body, .. }
        | Node::Overline { body, .. }
        | Node::Underline { body, .. }
        | Node::Smash { body, .. }
        | Node::Enclose { body, .. }
        | Node::Lap { body, .. }
        | Node::RaiseBox { body, .. }
        | Node::VCenter { body, .. }
        | Node::Accent { base: body, .. }
        | Node::AccentUnder { base: body, .. }
        | Node::HorizBrace { base: body, .. } => node(body),
        Node::Verb { body, .. } => body.clone(),
        _ => String::new(),
    }
}
