//! Smart Game Format, for Go.
//!
//! `sgf-parse` parses and writes the properties, but the main line is found here. That crate's own
//! parser needs a whole file as UTF-8, fails it whole, and builds a tree that it drops recursively.

mod judge;
mod root;
mod scan;
mod write;

use super::source::Source;
use super::Record;
use parlour_rules::go::Point;
use sgf_parse::go::Point as SgfPoint;

pub use scan::begins_game;
pub use write::write;

/// The next game, if there is one.
pub fn read(source: &mut Source) -> Option<Record> {
    scan::next_game(source).map(|line| judge::judge(source.game(), &line))
}

/// SGF counts rows from the top. The point is nothing if it is off a board of this size.
fn from_sgf(point: SgfPoint, size: u8) -> Option<Point> {
    (point.x < size && point.y < size).then(|| Point { column: point.x, row: size - 1 - point.y })
}

fn to_sgf(point: Point, size: u8) -> Option<SgfPoint> {
    (point.column < size && point.row < size)
        .then(|| SgfPoint { x: point.column, y: size - 1 - point.row })
}
