//! Breaking text into lines. Widths are in ems.

use crate::scene::{ELLIPSIS, Weight, printable, printable_within};

/// Lines no wider than `width`. They end at spaces, unless a word is wider by itself.
pub(crate) fn wrap(text: &str, weight: Weight, width: f64) -> Vec<String> {
    break_lines(&printable(text), weight, width)
}

/// As [`wrap`], for running text, which may fill pages.
pub(crate) fn wrap_in_full(text: &str, weight: Weight, width: f64) -> Vec<String> {
    const MOST_CHARACTERS: usize = 20_000;
    break_lines(&printable_within(text, MOST_CHARACTERS), weight, width)
}

fn break_lines(text: &str, weight: Weight, width: f64) -> Vec<String> {
    let fits = |piece: &str| weight.width(piece.trim_end()) <= width;
    let pieces = text
        .split_inclusive(' ')
        .flat_map(|word| if fits(word) { vec![word] } else { words(word).collect() })
        .flat_map(
            |part| if fits(part) { vec![part] } else { part.split_inclusive(|_| true).collect() },
        );
    fill(pieces, weight, width)
}

/// At most `lines` lines of whole words, as narrow as they can be made.
pub(crate) fn balance(text: &str, weight: Weight, lines: usize) -> Vec<String> {
    const WIDENING: f64 = 1.05;
    let mut width = weight.width(text) / lines as f64 + f64::EPSILON;
    loop {
        let filled = fill(words(text), weight, width);
        if filled.len() <= lines {
            return filled;
        }
        width *= WIDENING;
    }
}

/// As much of the text as fits in `width`, with an ellipsis if any is lost.
pub(crate) fn shorten(text: &str, weight: Weight, width: f64) -> String {
    let text = printable(text);
    if weight.width(&text) <= width {
        return text;
    }
    let mut left = width - weight.advance(ELLIPSIS).unwrap_or_default();
    let kept = text.split_inclusive(|_| true).take_while(|character| {
        left -= weight.width(character);
        left >= 0.0
    });
    format!("{}{ELLIPSIS}", kept.collect::<String>().trim_end())
}

/// The pieces between the places where a line may end.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_ideograph_or_kana = |character| matches!(character, '\u{3001}'..='\u{9fff}');
    text.split_inclusive(move |it| matches!(it, ' ' | '_' | '-' | '/') || is_ideograph_or_kana(it))
}

fn fill<'a>(pieces: impl Iterator<Item = &'a str>, weight: Weight, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    let mut used = 0.0;
    for piece in pieces {
        match lines.last_mut() {
            Some(line) if piece == " " || used + weight.width(piece.trim_end()) <= width => {
                line.push_str(piece);
            }
            _ => {
                lines.push(piece.to_owned());
                used = 0.0;
            }
        }
        used += weight.width(piece);
    }
    lines.iter().map(|line| line.trim_end().to_owned()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrapped_lines_fit_and_lose_nothing() {
        let text = "the route to Schlafzimmerankleidebereich narrows to 1100 mm";
        for width in 2..40 {
            let lines = wrap(text, Weight::Regular, f64::from(width));
            assert!(lines.iter().all(|line| Weight::Regular.width(line) <= f64::from(width)));
            assert_eq!(lines.concat().replace(' ', ""), text.replace(' ', ""));
        }
    }

    #[test]
    fn a_name_or_a_negative_number_that_fits_a_line_is_not_broken() {
        assert_eq!(wrap("against part-m4-2", Weight::Regular, 7.0), ["against", "part-m4-2"]);
        assert_eq!(wrap("against -1200", Weight::Regular, 5.0), ["against", "-1200"]);
    }

    #[test]
    fn balanced_lines_keep_words_whole() {
        assert_eq!(balance("Walk in wardrobe", Weight::Bold, 2), ["Walk in", "wardrobe"]);
        assert_eq!(balance("Hauswirtschaftsraum", Weight::Bold, 3), ["Hauswirtschaftsraum"]);
    }

    #[test]
    fn shortened_text_says_so() {
        assert_eq!(shorten("Hall", Weight::Regular, 4.0), "Hall");
        assert_eq!(shorten("Hauswirtschaftsraum", Weight::Regular, 4.0), "Haus…");
    }
}
