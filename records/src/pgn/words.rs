//! The words of a game's moves: numbers, moves, annotations and results.

use crate::text;
use crate::{encoding, notation};
use shakmaty::{san::San, Rank, Role};

const MAX_QUOTED_CHARS: usize = 24;

/// Annotations that are spelled with letters or figures: a novelty, en passant, and what
/// Informant's and ChessBase's symbols become as text. A longer one comes before its ending.
const SIGNS: [&str; 10] = ["TN", "N", "e.p", "ep", "Δ", "Θ", "²", "³", "µ", "ƒ"];

/// A word that matters to a replay.
pub enum Word {
    Move(San),
    Result,
    /// Safe for a terminal.
    Unknown(String),
}

/// How many bytes the word at the start of `text` takes. It is never none.
pub fn width(text: &[u8]) -> usize {
    let ends_word = |byte: &u8| matches!(byte, 0..=b' ' | b'{' | b'(' | b')' | b';' | b'$' | b'[');
    let width = text.iter().skip(1).position(ends_word).map_or(text.len(), |rest| rest + 1);
    match text[width..] {
        // A promotion written e8(Q) opens no variation.
        [b'(', b'Q' | b'R' | b'B' | b'N', b')', ..] => width + 3,
        _ => width,
    }
}

/// Hands over what a word holds. No-break spaces may have joined several into one.
pub fn read(word: &[u8], mut found: impl FnMut(Word)) {
    if let Some(san) = San::from_ascii(word).ok().filter(is_possible) {
        return found(Word::Move(san));
    }
    if word.iter().all(|byte| byte.is_ascii_digit() || *byte == b'.') {
        return;
    }
    let decoded = encoding::decode(word);
    let is_space = |symbol: char| symbol.is_whitespace() || symbol == '\u{feff}';
    decoded.split(is_space).filter_map(classify).for_each(found);
}

fn classify(word: &str) -> Option<Word> {
    if is_result(word) {
        return Some(Word::Result);
    }
    let word = without_number(word);
    let written = notation::read(word);
    let mut shorter = std::iter::successors(Some(word), |word| without_sign(word)).skip(1).take(3);
    let unsigned = || shorter.find_map(|word| notation::read(word).filter(is_possible));
    if let Some(san) = written.filter(is_possible).or_else(unsigned).or(written) {
        return Some(Word::Move(san));
    }
    let is_glyph = !without_sign(word).unwrap_or(word).contains(char::is_alphanumeric);
    let is_nag =
        word.strip_prefix('$').is_some_and(|code| code.chars().all(|c| !c.is_alphabetic()));
    (!is_glyph && !is_nag).then(|| Word::Unknown(text::short(word, MAX_QUOTED_CHARS)))
}

/// Only a pawn on the last rank is promoted, so the `N` after any other move is a sign.
fn is_possible(san: &San) -> bool {
    let San::Normal { role, to, promotion: Some(_), .. } = san else { return true };
    *role == Role::Pawn && matches!(to.rank(), Rank::First | Rank::Eighth)
}

fn without_sign(word: &str) -> Option<&str> {
    let word = word.trim_end_matches(|symbol: char| !symbol.is_alphanumeric());
    SIGNS.iter().find_map(|sign| word.strip_suffix(sign))
}

fn is_result(word: &str) -> bool {
    let scores = word.trim_end_matches(['.', ',']).split_once(['-', '–', '—', '−', '‑', ':']);
    matches!(word, "*" | "1/2" | "½")
        || matches!(
            scores,
            Some(("1", "0") | ("0", "1") | ("1/2", "1/2") | ("½", "½") | ("0.5", "0.5"))
        )
}

/// The word without a leading `12.` or `12...`. The zeros of `0-0` are no number.
fn without_number(word: &str) -> &str {
    let rest = word.trim_start_matches(|symbol: char| symbol.is_ascii_digit());
    if rest.is_empty() || rest.starts_with(['.', '…']) {
        rest.trim_start_matches(['.', '…'])
    } else {
        word
    }
}
