//! Cells: their order, their names, and those that a ship covers.

use super::{Cell, Heading, Placement, MAX_SIDE};
use core::fmt;
use core::str::FromStr;

impl Cell {
    pub(super) fn all(side: u8) -> impl Iterator<Item = Cell> {
        (0..side).flat_map(move |row| (0..side).map(move |column| Cell { column, row }))
    }

    /// The cell's place, row by row, on a board of this side, unless it is off that board.
    pub fn index(self, side: u8) -> Option<usize> {
        let rows_above = usize::from(self.row).saturating_mul(side.into());
        (self.column < side && self.row < side)
            .then_some(rows_above.saturating_add(self.column.into()))
    }
}

impl Placement {
    /// The cells that a ship of this length covers, on the board or not.
    pub fn cells(self, length: u8) -> impl Iterator<Item = Cell> {
        let Cell { column, row } = self.start;
        (0..length).map(move |step| match self.heading {
            Heading::Across => Cell { column: column.saturating_add(step), row },
            Heading::Down => Cell { column, row: row.saturating_add(step) },
        })
    }
}

/// The column's letter and the row's number, such as `A1`. A column past `Z` shows as `?`.
impl fmt::Display for Cell {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let letter = ('A'..='Z').nth(self.column.into()).unwrap_or('?');
        write!(formatter, "{letter}{}", u16::from(self.row).saturating_add(1))
    }
}

/// Reads `A1` to `L12`, in either case.
impl FromStr for Cell {
    type Err = ParseCellError;

    fn from_str(name: &str) -> Result<Self, ParseCellError> {
        let (letter, number) = name.split_at_checked(1).ok_or(ParseCellError)?;
        if number.starts_with(['+', '0']) {
            return Err(ParseCellError);
        }
        let column = letter.bytes().next().and_then(|it| it.to_ascii_uppercase().checked_sub(b'A'));
        let row = number.parse::<u8>().ok().and_then(|number| number.checked_sub(1));
        let cell = column.zip(row).map(|(column, row)| Cell { column, row });
        cell.filter(|cell| cell.index(MAX_SIDE).is_some()).ok_or(ParseCellError)
    }
}

/// The text does not name a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseCellError;

impl fmt::Display for ParseCellError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("A cell is a letter from A to L and a number from 1 to 12, such as B7.")
    }
}

impl core::error::Error for ParseCellError {}
