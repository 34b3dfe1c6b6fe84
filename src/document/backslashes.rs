//! LaTeX between double quotes, where TOML would take the `\f` of `\frac` for a form feed.

/// The commands that begin as a line end does.
const LIKE_A_LINE_END: &str = "nabla natural ncong ne nearrow neg neq newline nexists ngeq ngtr ni nleq nless \
    nmid nolimits not notin nparallel nsim nsubseteq nu nwarrow";
/// Some that begin as a tab does. They are told from one even outside a formula.
const LIKE_A_TAB: &str = "tan tau text textbf textit tfrac theta tilde times to";

/// Each backslash with all that follows it, and each other character.
fn pieces(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        let count = if text.starts_with('\\') { 2 } else { 1 };
        let length = text
            .chars()
            .take(count)
            .map(char::len_utf8)
            .reduce(|one, other| one + other)?;
        let piece = (&text[..length], text);
        text = &text[length..];
        Some(piece)
    })
}

/// Whether the backslash that `rest` starts with is LaTeX's, and not TOML's.
fn is_latex(rest: &str, in_formula: bool) -> bool {
    let word = rest[1..]
        .split(|c: char| !c.is_ascii_alphabetic())
        .next()
        .unwrap_or_default();
    let is_one_of = |commands: &str| commands.split(' ').any(|command| command == word);
    let has_digits = |count: usize| {
        rest.bytes()
            .skip(2)
            .take(count)
            .filter(u8::is_ascii_hexdigit)
            .count()
            == count
    };
    match rest.as_bytes().get(1) {
        Some(b'\\' | b'"' | b'\n') => false,
        Some(b'u') => !has_digits(4),
        Some(b'U') => !has_digits(8),
        Some(b'n') => in_formula && is_one_of(LIKE_A_LINE_END),
        Some(b't') => (in_formula && word.len() > 1) || is_one_of(LIKE_A_TAB),
        Some(b'r') => word.len() > 1,
        _ => true,
    }
}

/// The inside of a string in double quotes, escaped so that TOML reads it as it was meant.
pub fn as_meant(inside: &str) -> String {
    // The stretches between runs of dollar signs are by turns words and formulas.
    let mut stretches: Vec<Vec<(&str, &str)>> = vec![Vec::new()];
    let mut before = "";
    for piece in pieces(inside) {
        if piece.0 == "$" && before != "$" {
            stretches.push(Vec::new());
        }
        stretches
            .last_mut()
            .into_iter()
            .for_each(|stretch| stretch.push(piece));
        before = piece.0;
    }
    let mut meant = String::new();
    for (index, stretch) in stretches.iter().enumerate() {
        let in_formula = index % 2 == 1 && index + 1 < stretches.len();
        let is_command =
            |(piece, rest): &(&str, &str)| piece.starts_with('\\') && is_latex(rest, in_formula);
        // Whoever writes \frac with one backslash means two by two.
        let is_raw = in_formula && stretch.iter().any(is_command);
        for piece in stretch {
            match piece.0 {
                "\"" => meant.push('\\'),
                r"\\" if is_raw => meant.push_str(r"\\"),
                _ if is_command(piece) => meant.push('\\'),
                _ => {}
            }
            meant.push_str(piece.0);
        }
    }
    meant
}
