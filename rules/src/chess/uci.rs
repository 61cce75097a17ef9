//! Squares and moves as UCI text: `e4`, `g1f3`, `e7e8q`.

use super::{Move, Promotion, Square};
use core::{fmt, str::FromStr};

/// Text that is not a square or a move in UCI notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NotationError {
    /// A square was expected.
    Square,
    /// What follows the two squares is not a piece that a pawn can become.
    Promotion,
}

impl fmt::Display for NotationError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            NotationError::Square => "squares are written a1 to h8, and a move as two of them",
            NotationError::Promotion => "only q, r, b or n can follow a move's two squares",
        })
    }
}

impl core::error::Error for NotationError {}

impl fmt::Display for Square {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}", self.to_cozy())
    }
}

impl FromStr for Square {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        let &[file, rank] = text.as_bytes() else { return Err(NotationError::Square) };
        Square::new(file.wrapping_sub(b'a'), rank.wrapping_sub(b'1')).ok_or(NotationError::Square)
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let promotion = match self.promotion {
            None => "",
            Some(Promotion::Queen) => "q",
            Some(Promotion::Rook) => "r",
            Some(Promotion::Bishop) => "b",
            Some(Promotion::Knight) => "n",
        };
        write!(formatter, "{}{}{promotion}", self.from, self.to)
    }
}

impl FromStr for Move {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        let (from, rest) = text.split_at_checked(2).ok_or(NotationError::Square)?;
        let (to, suffix) = rest.split_at_checked(2).ok_or(NotationError::Square)?;
        let (from, to) = (from.parse()?, to.parse()?);
        let promotion = match suffix {
            "" => None,
            "q" => Some(Promotion::Queen),
            "r" => Some(Promotion::Rook),
            "b" => Some(Promotion::Bishop),
            "n" => Some(Promotion::Knight),
            _ => return Err(NotationError::Promotion),
        };
        Ok(Move { from, to, promotion })
    }
}
