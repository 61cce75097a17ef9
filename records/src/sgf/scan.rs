//! Finds where a game of SGF ends, and the properties of its main line. Nothing here recurses.

use super::syntax::{begins_root, leading_move, leading_property};
use super::value;
use crate::names::Sample;
use crate::source::Source;
use crate::text;
use crate::{encoding, pgn, Limit, MAX_DEPTH, MAX_MOVES};

/// The properties that put stones on the board or take them off.
const STEPS: [&str; 5] = ["B", "W", "AB", "AW", "AE"];

/// The properties that say what game it is.
const FACTS: [&str; 11] = ["GM", "SZ", "KM", "KO", "KOMI", "HA", "CA", "PB", "PW", "PC", "AP"];

/// Some servers write `AP` twice.
const MAX_VALUES_OF_A_FACT: usize = 2;

/// One value of a property. It still holds its escapes.
pub struct Property {
    pub name: &'static str,
    pub value: Vec<u8>,
}

/// A game as it is written, before the rules have seen it.
#[derive(Default)]
pub struct MainLine {
    /// The first values of each of the [`FACTS`].
    pub facts: Vec<Property>,
    /// The [`STEPS`] in order, up to the flaw if there is one.
    pub steps: Vec<Property>,
    /// The first thing that can't be read, safe for a terminal.
    pub flaw: Option<String>,
    /// The first value in which a bracket was taken as text, safe for a terminal.
    pub loose_value: Option<String>,
    /// The text of other properties than the names.
    pub others: Sample,
}

/// Moves past one byte, which opens the game, and reads to its end.
pub fn game(source: &mut Source) -> MainLine {
    source.advance(1);
    let line = MainLine::default();
    Scanner { source, line, depth: 1, trunk: None, last: Token::Punctuation }.run()
}

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Punctuation,
    /// With the name, if it is a property that is kept.
    Name(Option<&'static str>),
    Value(Option<&'static str>),
}

struct Scanner<'a> {
    source: &'a mut Source,
    line: MainLine,
    depth: u32,
    /// The main line takes the first branch at each fork, so it ends at the first `)`. From then
    /// on, this is the depth of the innermost tree that held it.
    trunk: Option<u32>,
    last: Token,
}

impl Scanner<'_> {
    fn run(mut self) -> MainLine {
        while self.depth > 0 {
            self.source.skip_space();
            let ahead = self.source.ahead();
            match ahead.first() {
                Some(b'(') if self.depth > MAX_DEPTH => self.source.refuse(Limit::Depth),
                Some(b'(') if !begins_root(ahead) => self.punctuation(self.depth + 1),
                Some(b'[') if matches!(self.last, Token::Name(_)) || !pgn::begins_tag(ahead) => {
                    self.value()
                }
                None | Some(b'(' | b'[') => {
                    self.note("the game is cut off");
                    break;
                }
                Some(b')') => {
                    self.trunk = Some(self.trunk.unwrap_or(u32::MAX).min(self.depth - 1));
                    self.punctuation(self.depth - 1);
                }
                Some(b';') if self.trunk == Some(self.depth) && leading_move(ahead).is_some() => {
                    self.note("the main line goes on after its variations");
                    self.punctuation(self.depth);
                }
                Some(b';') => self.punctuation(self.depth),
                Some(_) => self.identifier(),
            }
        }
        self.line
    }

    fn punctuation(&mut self, depth: u32) {
        self.source.advance(1);
        self.depth = depth;
        self.last = Token::Punctuation;
    }

    fn note(&mut self, flaw: &str) {
        self.line.flaw.get_or_insert_with(|| flaw.into());
    }

    fn is_recording(&self) -> bool {
        self.trunk.is_none() && self.line.flaw.is_none()
    }

    fn identifier(&mut self) {
        let is_recording = self.is_recording();
        let ahead = self.source.ahead();
        let ends_word = |byte: &u8| byte.is_ascii_whitespace() || b"[;()".contains(byte);
        let word = &ahead[..ahead.iter().position(ends_word).unwrap_or(ahead.len())];
        let is_cut_off = word.len() == ahead.len();
        if is_recording && !is_cut_off && leading_property(ahead).is_none() {
            let follows_value = matches!(self.last, Token::Value(_));
            let hint = if follows_value { "; inside a value, write ] as \\]" } else { "" };
            self.line.flaw = Some(format!("\"{}\" is not an SGF property{hint}", quoted(word)));
        }
        // Before FF[4], a name could be padded with small letters, as in AddBlack.
        let capitals = || word.iter().copied().filter(u8::is_ascii_uppercase);
        self.last =
            Token::Name(STEPS.into_iter().chain(FACTS).find(|name| name.bytes().eq(capitals())));
        let width = word.len();
        self.source.advance(width);
    }

    fn value(&mut self) {
        let name = match self.last {
            Token::Name(name) | Token::Value(name) => name,
            Token::Punctuation => {
                if self.is_recording() {
                    self.note("a value has no property");
                }
                None
            }
        };
        self.last = Token::Value(name);
        let is_step = name.is_some_and(|name| STEPS.contains(&name));
        let Some(value) = value::read(self.source, is_step) else {
            return self.note("a value is never closed");
        };
        if value.has_loose_bracket {
            self.line.loose_value.get_or_insert_with(|| quoted(&value.start));
        }
        if !self.is_recording() {
            return;
        }
        let MainLine { facts, steps, others, .. } = &mut self.line;
        let Some(name) = name else { return others.add(&value.start) };
        let property = Property { name, value: value.start };
        if is_step {
            steps.push(property);
        } else if facts.iter().filter(|fact| fact.name == name).count() < MAX_VALUES_OF_A_FACT {
            facts.push(property);
        }
        if steps.len() > MAX_MOVES {
            self.source.refuse(Limit::Moves);
        }
    }
}

fn quoted(bytes: &[u8]) -> String {
    text::short(&encoding::decode(bytes), 24)
}
