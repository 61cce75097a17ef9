//! Finds where a bracketed value ends, though its writer may have escaped nothing.

use super::syntax::{continues_tree, leading_move};
use crate::source::Source;

/// Only so much of a value is kept. Points, numbers and names need less.
const MAX_KEPT_BYTES: usize = 256;

/// How much of the text before a bracket tells what the bracket is.
const TAIL_BYTES: usize = 16;

/// How far ahead a bracket that would end the value is looked for.
const REACH_BYTES: usize = 512;

#[derive(Default)]
pub struct Value {
    /// How it starts, with its escapes.
    pub start: Vec<u8>,
    /// Whether an unescaped `]` was taken as text.
    pub has_loose_bracket: bool,
}

/// Moves past a value, and returns it unless it is never closed. A point holds no parenthesis, so
/// one that was cut off doesn't swallow the next game.
pub fn read(source: &mut Source, is_point: bool) -> Option<Value> {
    source.advance(1);
    let mut value = Value::default();
    let mut open = 0usize;
    loop {
        let ahead = source.ahead();
        let is_special = |byte: &u8| b"]\\".contains(byte) || (is_point && b"()".contains(byte));
        let (text, rest) = ahead.split_at(ahead.iter().position(is_special).unwrap_or(ahead.len()));
        // Near the window's end, neither what follows a bracket nor what led up to it can be seen.
        let is_far = text.len() > REACH_BYTES;
        let (text, rest) =
            if is_far { ahead.split_at(text.len() - 2 * TAIL_BYTES) } else { (text, rest) };
        open += text.iter().filter(|byte| **byte == b'[').count();
        let (special, is_closed) = match rest {
            _ if is_far => (0, false),
            [] if text.is_empty() => return None,
            [] => (0, false),
            [b']', after @ ..] if is_second_byte(text, after) => (1, false),
            [b']', after @ ..] if !is_point && is_loose(open, after) => {
                value.has_loose_bracket = true;
                open = open.saturating_sub(1);
                (1, false)
            }
            [b']', ..] => (1, true),
            [b'\\', b']', after @ ..] if ends_in_legacy_byte(text) && continues_tree(after) => {
                (1, false)
            }
            [b'\\', escaped @ ..] => {
                open = open.saturating_sub(escaped.starts_with(b"]").into());
                (rest.len().min(2), false)
            }
            _ => return None,
        };
        let width = text.len() + special;
        let ran_on = is_closed && open > 0 && ends_in_move(&ahead[..width]);
        let content = &ahead[..width - usize::from(is_closed)];
        value.start.extend(content.iter().take(MAX_KEPT_BYTES - value.start.len()));
        source.advance(width);
        if is_closed {
            drop_cut_character(&mut value.start);
            return (!ran_on).then_some(value);
        }
    }
}

/// Whether a `]` is text, given how many `[` are open in its value. In a correct file every `]`
/// that follows has a `[` before it, so no such file is read another way.
fn is_loose(open: usize, after: &[u8]) -> bool {
    match (open > 0, continues_tree(after)) {
        (false, true) => false,
        (true, false) => true,
        _ => has_unmatched_bracket(&after[..after.len().min(REACH_BYTES)]),
    }
}

/// Whether a `]` that nothing opened comes before the next move.
fn has_unmatched_bracket(text: &[u8]) -> bool {
    let (mut open, mut is_escaped) = (0, false);
    for (at, byte) in text.iter().enumerate() {
        match byte {
            _ if is_escaped => {}
            b';' if leading_move(&text[at..]).is_some() => return false,
            b'[' => open += 1,
            b']' if is_second_byte(&text[..at], &text[at + 1..]) => {}
            b']' if open == 0 => return true,
            b']' => open -= 1,
            _ => {}
        }
        is_escaped = *byte == b'\\' && !is_escaped && !ends_in_legacy_byte(&text[..at]);
    }
    false
}

/// Whether the bracket that ends the text belongs to a move, which the value has run into.
fn ends_in_move(text: &[u8]) -> bool {
    let tail = &text[text.len().saturating_sub(TAIL_BYTES)..];
    tail.iter()
        .rposition(|byte| *byte == b';')
        .is_some_and(|at| leading_move(&tail[at..]).is_some())
}

/// In Shift JIS, GBK and Big5, a character's second byte may look like `]` or `\`. `CA` is too
/// often missing or wrong to settle that, so what follows does.
fn is_second_byte(before: &[u8], after: &[u8]) -> bool {
    ends_in_legacy_byte(before) && !continues_tree(after)
}

/// Whether the text ends in a byte that is neither ASCII nor, going by its neighbours, UTF-8.
fn ends_in_legacy_byte(text: &[u8]) -> bool {
    if text.last().is_none_or(u8::is_ascii) {
        return false;
    }
    let tail = &text[text.len().saturating_sub(TAIL_BYTES)..];
    let was_cut = tail.len() < text.len();
    let partial = tail.iter().take(3).take_while(|byte| was_cut && **byte & 0xc0 == 0x80).count();
    str::from_utf8(&tail[partial..]).is_err()
}

/// Half a character would make UTF-8 pass for another encoding.
fn drop_cut_character(start: &mut Vec<u8>) {
    match str::from_utf8(start) {
        Err(error) if start.len() == MAX_KEPT_BYTES && error.error_len().is_none() => {
            start.truncate(error.valid_up_to());
        }
        _ => {}
    }
}
