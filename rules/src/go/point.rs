//! A point's neighbours, and its name in the Go Text Protocol (GTP).

use super::Point;
use core::{fmt, str::FromStr};

/// GTP leaves out the letter I.
const COLUMNS: &str = "ABCDEFGHJKLMNOPQRSTUVWXYZ";

impl Point {
    /// The four points beside this one. At an edge, some of them are off the board.
    pub(super) fn beside(self) -> [Point; 4] {
        let Point { column, row } = self;
        [
            Point { column: column.wrapping_sub(1), row },
            Point { column: column.wrapping_add(1), row },
            Point { column, row: row.wrapping_sub(1) },
            Point { column, row: row.wrapping_add(1) },
        ]
    }
}

/// Writes the GTP name, such as `Q16`. A column that has no letter is written `?`.
impl fmt::Display for Point {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let letter = COLUMNS.chars().nth(self.column.into()).unwrap_or('?');
        formatter.pad(&alloc::format!("{letter}{}", u16::from(self.row).saturating_add(1)))
    }
}

/// The text is not the name of a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParsePointError;

impl fmt::Display for ParsePointError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("A point is a letter other than I and a row from 1 to 25, such as D4.")
    }
}

impl core::error::Error for ParsePointError {}

/// Reads a GTP name in either case, from `A1` to `Z25`.
impl FromStr for Point {
    type Err = ParsePointError;

    fn from_str(name: &str) -> Result<Self, ParsePointError> {
        let mut characters = name.chars();
        let letter = characters.next().ok_or(ParsePointError)?;
        let column = COLUMNS.find(letter.to_ascii_uppercase()).ok_or(ParsePointError)?;
        let digits = characters.as_str();
        match digits.parse::<u8>() {
            Ok(line @ 1..=25) if !digits.starts_with(['+', '0']) => {
                Ok(Point { column: column as u8, row: line.saturating_sub(1) })
            }
            _ => Err(ParsePointError),
        }
    }
}
