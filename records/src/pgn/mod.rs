//! Portable Game Notation.
//!
//! `shakmaty` parses the moves and `pgn-reader` the tag values, but the text is cut into games and
//! words here. The loop in `pgn-reader` drops a word that it cannot parse, such as `e8Q` or a typo,
//! and ends a game at any blank line. A referee has to read the one word and report the other.

mod judge;
mod run;
mod scan;
mod tags;
mod words;
mod write;

use super::source::Source;
use super::Record;

pub use run::Run;
pub use scan::{begins_game, skip_comment, skip_game};
pub use write::write;

pub fn begins_tag(text: &[u8]) -> bool {
    tags::opening(text).is_some()
}

/// The game that begins here.
pub fn read(source: &mut Source) -> Record {
    let text = scan::game(source);
    judge::judge(source.game(), text)
}
