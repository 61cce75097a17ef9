//! Portable Game Notation.
//!
//! `shakmaty` parses the moves and `pgn-reader` the tag values, but the text is cut into games and
//! words here. The loop in `pgn-reader` drops a word that it cannot parse, such as `e8Q` or a typo,
//! and ends a game at any blank line. A referee has to read the one word and report the other.

mod judge;
mod scan;
mod tags;
mod words;
mod write;

use super::source::Source;
use super::Record;

pub use scan::begins_game;
pub use write::write;

/// The next game, if there is one.
pub fn read(source: &mut Source) -> Option<Record> {
    scan::next_game(source).map(|text| judge::judge(source.game(), text))
}
