//! Finds each game in SGF text, and the properties of its main line. Nothing here recurses.

use crate::source::Source;
use crate::text;
use crate::{encoding, Limit, MAX_DEPTH, MAX_MOVES};

/// The properties that put stones on the board or take them off.
const STEPS: [&str; 5] = ["B", "W", "AB", "AW", "AE"];

/// The properties that say what game it is.
const FACTS: [&str; 7] = ["GM", "SZ", "KM", "HA", "CA", "PB", "PW"];

/// Only so much of a value is kept. Points, numbers and names need less.
const MAX_VALUE_BYTES: usize = 256;

/// How far ahead the start of a game or property is looked for.
const GLANCE_BYTES: usize = 256;

/// One value of a property. It still holds its escapes.
pub struct Property {
    pub name: &'static str,
    pub value: Vec<u8>,
}

/// A game as it is written, before the rules have seen it.
#[derive(Default)]
pub struct MainLine {
    /// The first value of each of the [`FACTS`].
    pub facts: Vec<Property>,
    /// The [`STEPS`] in order, up to the flaw if there is one.
    pub steps: Vec<Property>,
    /// The first thing that can't be read, safe for a terminal.
    pub flaw: Option<String>,
}

fn glance(text: &[u8]) -> &[u8] {
    text[..text.len().min(GLANCE_BYTES)].trim_ascii_start()
}

fn begins_property(text: &[u8]) -> bool {
    let letters = text.iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
    let (name, rest) = text.split_at(letters);
    name.iter().any(u8::is_ascii_uppercase) && rest.trim_ascii_start().starts_with(b"[")
}

/// Whether a game starts here, and not just prose with a parenthesis or a wink in it.
pub fn begins_game(text: &[u8]) -> bool {
    let Some(inside) = text.strip_prefix(b"(").map(glance) else { return false };
    match inside.strip_prefix(b";").map(<[u8]>::trim_ascii_start) {
        Some(node) => matches!(node, [b';' | b'(' | b')', ..]) || begins_property(node),
        // Some old servers leave out the first semicolon.
        None => [b"GM[", b"FF[", b"SZ["].iter().any(|name| inside.starts_with(*name)),
    }
}

/// Whether a game starts here and names its kind or format, which no variation does.
fn begins_root(text: &[u8]) -> bool {
    let Some(node) = glance(&text[1..]).strip_prefix(b";") else { return false };
    let is_root_only = |property: &[u8]| {
        [b"GM[", b"FF[", b"SZ["].iter().any(|name| property.trim_ascii_start().starts_with(*name))
    };
    let mut properties = node.split(|byte| *byte == b']');
    properties.next().is_some_and(is_root_only)
        || (node.starts_with(b"CA[") && properties.next().is_some_and(is_root_only))
}

/// The next game, after any text that belongs to none.
pub fn next_game(source: &mut Source) -> Option<MainLine> {
    loop {
        source.skip_to(|byte| byte == b'(')?;
        let found = begins_game(source.ahead());
        source.advance(1);
        if found {
            let line = MainLine::default();
            return Some(Scanner { source, line, depth: 1, in_main_line: true, name: None }.run());
        }
    }
}

struct Scanner<'a> {
    source: &'a mut Source,
    line: MainLine,
    depth: u32,
    /// The main line takes the first branch at each fork, so it ends at the first `)`.
    in_main_line: bool,
    /// The property that the next value belongs to, if it is one that is kept.
    name: Option<&'static str>,
}

impl Scanner<'_> {
    fn run(mut self) -> MainLine {
        while self.depth > 0 {
            self.source.skip_space();
            let ahead = self.source.ahead();
            match ahead.first() {
                Some(b'(') if self.depth > MAX_DEPTH => self.source.refuse(Limit::Depth),
                Some(b'(') if !begins_root(ahead) => self.punctuation(self.depth + 1),
                None | Some(b'(') => {
                    self.line.flaw.get_or_insert("the game is cut off".into());
                    break;
                }
                Some(b')') => {
                    self.in_main_line = false;
                    self.punctuation(self.depth - 1);
                }
                Some(b';') => self.punctuation(self.depth),
                Some(b'[') => self.value(),
                Some(_) => self.identifier(),
            }
        }
        self.line
    }

    fn punctuation(&mut self, depth: u32) {
        self.source.advance(1);
        self.depth = depth;
        self.name = None;
    }

    fn is_recording(&self) -> bool {
        self.in_main_line && self.line.flaw.is_none()
    }

    fn identifier(&mut self) {
        let is_recording = self.is_recording();
        let ahead = self.source.ahead();
        let ends_word = |byte: &u8| byte.is_ascii_whitespace() || b"[;()".contains(byte);
        let word = &ahead[..ahead.iter().position(ends_word).unwrap_or(ahead.len())];
        let is_cut_off = word.len() == ahead.len();
        if is_recording && !is_cut_off && !begins_property(ahead) {
            let word = text::short(&encoding::decode(word, None), 24);
            self.line.flaw = Some(format!("\"{word}\" is not an SGF property"));
        }
        // Before FF[4], a name could be padded with small letters, as in AddBlack.
        let capitals = || word.iter().copied().filter(u8::is_ascii_uppercase);
        self.name = STEPS.into_iter().chain(FACTS).find(|name| name.bytes().eq(capitals()));
        let width = word.len();
        self.source.advance(width);
    }

    fn value(&mut self) {
        let is_step = self.name.is_some_and(|name| STEPS.contains(&name));
        let Some(value) = read_value(self.source, is_step) else {
            self.line.flaw.get_or_insert("a value is never closed".into());
            return;
        };
        let Some(name) = self.name.filter(|_| self.is_recording()) else { return };
        if is_step {
            self.line.steps.push(Property { name, value });
        } else if self.line.facts.iter().all(|fact| fact.name != name) {
            self.line.facts.push(Property { name, value });
        }
        if self.line.steps.len() > MAX_MOVES {
            self.source.refuse(Limit::Moves);
        }
    }
}

/// Moves past a bracketed value, and returns how it starts, or nothing if it is never closed.
/// A point holds no parenthesis, so one that was cut off doesn't swallow the next game.
fn read_value(source: &mut Source, is_point: bool) -> Option<Vec<u8>> {
    source.advance(1);
    let mut value = Vec::new();
    loop {
        let ahead = source.ahead();
        let is_special = |byte: &u8| b"]\\".contains(byte) || (is_point && b"()".contains(byte));
        let (text, rest) = ahead.split_at(ahead.iter().position(is_special).unwrap_or(ahead.len()));
        // In Shift JIS, GBK and Big5, a character's second byte may look like `]` or `\`. `CA` is
        // too often missing or wrong to settle that, so what follows does.
        let in_doubt = ends_in_legacy_byte(text);
        let (special, is_closed) = match rest {
            [] if text.is_empty() => return None,
            [] => (0, false),
            [b']', after @ ..] => (1, !in_doubt || continues_tree(after)),
            [b'\\', b']', after @ ..] if in_doubt && continues_tree(after) => (1, false),
            [b'\\'] if !text.is_empty() => (0, false),
            [b'\\', ..] => (rest.len().min(2), false),
            _ => return None,
        };
        let width = text.len() + special;
        let content = &ahead[..width - usize::from(is_closed)];
        value.extend(content.iter().take(MAX_VALUE_BYTES - value.len()));
        source.advance(width);
        if is_closed {
            return Some(value);
        }
    }
}

/// Whether the text ends in a byte that is neither ASCII nor, going by its neighbours, UTF-8.
fn ends_in_legacy_byte(text: &[u8]) -> bool {
    if text.last().is_none_or(u8::is_ascii) {
        return false;
    }
    let tail = &text[text.len().saturating_sub(16)..];
    let was_cut = tail.len() < text.len();
    let partial = tail.iter().take(3).take_while(|byte| was_cut && **byte & 0xc0 == 0x80).count();
    std::str::from_utf8(&tail[partial..]).is_err()
}

/// Whether this is what could follow a value.
fn continues_tree(text: &[u8]) -> bool {
    let next = glance(text);
    matches!(next, [] | [b'[' | b';' | b'(' | b')', ..]) || begins_property(next)
}
