//! Smart Game Format, for Go.
//!
//! `sgf-parse` parses and writes the properties, but the main line is found here. That crate's own
//! parser needs a whole file as UTF-8, fails it whole, and builds a tree that it drops recursively.

mod judge;
mod komi;
mod root;
mod scan;
mod syntax;
mod value;
mod write;

use super::source::Source;
use super::Record;
use parlour_rules::go::Point;
use sgf_parse::go::Point as SgfPoint;

pub use syntax::{begins_game, begins_properties, leading_move};
pub use write::write;

/// The game whose opening parenthesis is next.
pub fn read(source: &mut Source) -> Record {
    let line = scan::game(source);
    judge::judge(source.game(), &line)
}

/// Moves past the rest of a game whose start was missed.
pub fn skip_game(source: &mut Source) {
    scan::game(source);
}

/// SGF counts rows from the top. The point is nothing if it is off a board of this size.
fn from_sgf(point: SgfPoint, size: u8) -> Option<Point> {
    (point.x < size && point.y < size).then(|| Point { column: point.x, row: size - 1 - point.y })
}

fn to_sgf(point: Point, size: u8) -> Option<SgfPoint> {
    (point.column < size && point.row < size)
        .then(|| SgfPoint { x: point.column, y: size - 1 - point.row })
}
