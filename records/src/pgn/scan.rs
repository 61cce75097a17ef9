//! Finds where a game of PGN ends, and its main line among the comments and variations.

use super::run::holds_moves;
use super::tags::{self, Tag, Tags};
use super::words::{self, Word};
use crate::source::Source;
use crate::{sgf, Limit, MAX_DEPTH, MAX_MOVES, MAX_TAG_BYTES};
use shakmaty::san::San;

/// How much of a line is looked at to tell moves from prose.
const GLANCE_BYTES: usize = 48;

/// A game as it is written, before the rules have seen it.
#[derive(Default)]
pub struct GameText {
    pub tags: Tags,
    /// The main line, up to the flaw if there is one.
    pub moves: Vec<San>,
    pub flaw: Option<Flaw>,
    pub has_bracketed_moves: bool,
}

/// The first thing in a game that can't be read.
pub enum Flaw {
    Word(String),
    Unclosed(&'static str),
}

/// Whether a game starts on this line: with a tag, a numbered move, or nothing but moves.
pub fn begins_game(text: &[u8]) -> bool {
    let glance = &text[..text.len().min(GLANCE_BYTES)];
    let line = glance.split(|byte| *byte == b'\n').next().unwrap_or_default().trim_ascii_start();
    if tags::opening(line).is_some() {
        return true;
    }
    let is_numbered = line.first().is_some_and(u8::is_ascii_digit);
    let mut found = Vec::new();
    let mut rest = line;
    while found.len() < 2 && !matches!(rest, [] | [b'{' | b'(' | b';', ..]) {
        let (word, after) = rest.split_at(words::width(rest));
        words::read(word, |word| found.push(word));
        rest = after.trim_ascii_start();
    }
    match found[..] {
        [Word::Move(San::Null), ..] => false,
        [Word::Move(_), Word::Unknown(_), ..] => is_numbered,
        [Word::Move(_), ..] => true,
        [Word::Unknown(_), ..] => line.starts_with(b"1.") && holds_moves(line),
        _ => false,
    }
}

pub fn game(source: &mut Source) -> GameText {
    Scanner { source, game: GameText::default(), depth: 0 }.run()
}

/// Moves past the rest of a game whose start was missed.
pub fn skip_game(source: &mut Source) {
    let game = GameText { flaw: Some(Flaw::Word(String::new())), ..GameText::default() };
    Scanner { source, game, depth: 0 }.run();
}

fn skip_line(source: &mut Source) {
    source.skip_to(|byte| byte == b'\n');
}

/// Moves past a comment, and returns whether it was closed. One that isn't ends where the next
/// game's tags begin, so that it doesn't swallow that game.
pub fn skip_comment(source: &mut Source) -> bool {
    let mut quotes_tags = false;
    while let Some(byte) = source.skip_to(|byte| byte == b'}' || byte == b'\n') {
        source.advance(1);
        if byte == b'}' {
            return true;
        }
        let ahead = source.ahead();
        if !quotes_tags && tags::opening(ahead).is_some() {
            quotes_tags = ahead.iter().find(|byte| b"{}".contains(byte)) == Some(&b'}');
            if !quotes_tags {
                break;
            }
        }
    }
    false
}

struct Scanner<'a> {
    source: &'a mut Source,
    game: GameText,
    /// How many variations are open.
    depth: u32,
}

impl Scanner<'_> {
    fn run(mut self) -> GameText {
        while self.step() {}
        if self.depth > 0 {
            self.note(Flaw::Unclosed("variation"));
        }
        self.game
    }

    /// Reads one token, and returns whether the game goes on.
    fn step(&mut self) -> bool {
        let line_ends = self.source.skip_space();
        let follows_blank_line = line_ends > 1;
        match self.source.ahead() {
            [] => return false,
            [b'[', ..] => return self.bracket(follows_blank_line),
            [b'{', ..] => {
                self.source.advance(1);
                if !skip_comment(self.source) {
                    self.note(Flaw::Unclosed("comment"));
                    return false;
                }
            }
            [b';', ..] => skip_line(self.source),
            [b'%', ..] if line_ends > 0 => skip_line(self.source),
            ahead @ [b'(', ..] if sgf::begins_properties(ahead) => return false,
            [b'(', ..] if self.depth == MAX_DEPTH => self.source.refuse(Limit::Depth),
            [b'(', ..] => {
                self.depth += 1;
                self.source.advance(1);
            }
            [b')', ..] => {
                self.depth = self.depth.saturating_sub(1);
                self.source.advance(1);
            }
            // A game that has neither tags nor a result ends where the next one's first move is.
            [b'1', b'.', next, ..]
                if follows_blank_line
                    && *next != b'.'
                    && self.depth == 0
                    && (self.game.moves.len() > 1 || self.game.flaw.is_some()) =>
            {
                return false
            }
            _ => return self.word(),
        }
        true
    }

    fn bracket(&mut self, follows_blank_line: bool) -> bool {
        let ahead = self.source.ahead();
        let Some(tag) = Tag::at(ahead) else {
            let inside = ahead[1..].split(|byte| b"]\n".contains(byte)).next().unwrap_or_default();
            self.game.has_bracketed_moves |= self.depth == 0 && holds_moves(inside);
            if self.source.skip_to(|byte| byte == b']' || byte == b'\n') == Some(b']') {
                self.source.advance(1);
            } else {
                self.note(Flaw::Unclosed("bracket"));
            }
            return true;
        };
        let game = &mut self.game;
        let follows_empty_game =
            (follows_blank_line || tag.name == b"Event") && game.tags.has(tag.name);
        if follows_empty_game || !game.moves.is_empty() || game.flaw.is_some() || self.depth > 0 {
            return false;
        }
        game.tags.add(&tag);
        if !tag.is_closed && holds_moves(tag.value) {
            game.flaw = Some(Flaw::Unclosed("tag"));
        }
        match tag.width {
            MAX_TAG_BYTES.. => self.source.refuse(Limit::TagBytes),
            width => self.source.advance(width),
        }
        true
    }

    fn word(&mut self) -> bool {
        let ahead = self.source.ahead();
        let width = words::width(ahead);
        let (game, mut has_ended) = (&mut self.game, false);
        if self.depth == 0 {
            words::read(&ahead[..width], |word| match word {
                Word::Result => has_ended = true,
                _ if game.flaw.is_some() => {}
                Word::Move(san) => game.moves.push(san),
                Word::Unknown(word) => game.flaw = Some(Flaw::Word(word)),
            });
        }
        self.source.advance(width);
        if game.moves.len() > MAX_MOVES {
            self.source.refuse(Limit::Moves);
        }
        !has_ended
    }

    fn note(&mut self, flaw: Flaw) {
        self.game.flaw.get_or_insert(flaw);
    }
}
