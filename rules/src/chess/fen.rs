//! Positions in Forsyth-Edwards Notation.

use super::position::{grant_castling, Position};
use super::{Color, Piece, Square, State};
use crate::Seat;
use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::fmt;
use cozy_chess::{BoardBuilder, File, Rank};

/// Why a FEN was not accepted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FenError {
    /// The first field is not eight ranks of eight squares.
    Board,
    /// The side to move is neither `w` nor `b`.
    SideToMove,
    /// The castling field is malformed.
    Castling,
    /// A castling rook starts elsewhere than in a corner.
    Chess960,
    /// The en passant field is neither a square nor `-`.
    EnPassant,
    /// A move counter is not a number that fits 16 bits.
    Counter,
    /// There are more than six fields.
    TooManyFields,
    /// A side has no king, or several.
    Kings,
    /// No game could reach the position.
    Impossible,
}

impl fmt::Display for FenError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            FenError::Board => "the board must be eight ranks of eight squares",
            FenError::SideToMove => "the side to move must be w or b",
            FenError::Castling => "castling rights must be letters of KQkq, or -",
            FenError::Chess960 => "its castling rights are those of Chess960, which is unsupported",
            FenError::EnPassant => "the en passant field must be a square, or -",
            FenError::Counter => "the move counters must be numbers from 0 to 65535",
            FenError::TooManyFields => "it has more than six fields",
            FenError::Kings => "each side must have exactly one king",
            FenError::Impossible => {
                "the side that has just moved is in check, a pawn is on a back rank, \
                 or a side has more than 16 pieces or 8 pawns"
            }
        })
    }
}

impl core::error::Error for FenError {}

impl State {
    /// A game that starts from a position, and is over at once if the position is an end.
    ///
    /// Trailing fields may be missing. Position editors often leave in a right to castle or to take
    /// en passant that the board rules out, so such a right is dropped.
    pub fn from_fen(fen: &str, white: Seat) -> Result<Self, FenError> {
        let mut fields = fen.split_whitespace();
        let mut field = |default| fields.next().unwrap_or(default);

        let mut setup = parse_board(field(""))?;
        setup.side_to_move = match field("w") {
            "w" | "W" => Color::White,
            "b" | "B" => Color::Black,
            _ => return Err(FenError::SideToMove),
        };
        let castling = parse_castling(field("-"), &setup)?;
        grant_castling(&mut setup, castling);
        let en_passant = match field("-") {
            "-" => None,
            text => Some(text.parse::<Square>().map_err(|_| FenError::EnPassant)?),
        };
        let quiet_plies = parse_counter(field("0"))?;
        let move_number = parse_counter(field("1"))?.max(1);
        if fields.next().is_some() {
            return Err(FenError::TooManyFields);
        }

        let plain = Position::build(&setup).ok_or(FenError::Impossible)?;
        setup.en_passant = en_passant.map(Square::to_cozy);
        let position = Position::build(&setup).unwrap_or(plain);
        Ok(State::set_up(position, white, quiet_plies, move_number))
    }

    /// The position, with an en passant square only if that capture is legal.
    pub fn fen(&self) -> String {
        let library = self.position.board().to_string();
        let lawful: Vec<&str> = library.split(' ').take(3).collect();
        let en_passant = self.position.en_passant().map_or("-".into(), |square| square.to_string());
        let sheet = &self.sheet;
        format!("{} {en_passant} {} {}", lawful.join(" "), sheet.quiet_plies, sheet.move_number)
    }
}

fn parse_counter(text: &str) -> Result<u16, FenError> {
    if text == "-" {
        return Ok(0);
    }
    text.parse().map_err(|_| FenError::Counter)
}

fn parse_board(text: &str) -> Result<BoardBuilder, FenError> {
    let mut setup = BoardBuilder::empty();
    let mut rows = text.strip_suffix('/').unwrap_or(text).rsplit('/');
    for rank in setup.board.chunks_mut(File::NUM) {
        let mut squares = rank.iter_mut();
        for symbol in rows.next().ok_or(FenError::Board)?.chars() {
            if let Some(gap) = symbol.to_digit(10) {
                let last = gap.checked_sub(1).ok_or(FenError::Board)?;
                squares.nth(last as usize).ok_or(FenError::Board)?;
            } else {
                let piece =
                    Piece::try_from(symbol.to_ascii_lowercase()).map_err(|_| FenError::Board)?;
                let side = if symbol.is_ascii_uppercase() { Color::White } else { Color::Black };
                *squares.next().ok_or(FenError::Board)? = Some((piece, side));
            }
        }
        if squares.next().is_some() {
            return Err(FenError::Board);
        }
    }
    if rows.next().is_some() {
        return Err(FenError::Board);
    }

    let kings = |side| setup.board.iter().filter(|at| **at == Some((Piece::King, side))).count();
    if Color::ALL.map(kings) != [1, 1] {
        return Err(FenError::Kings);
    }
    Ok(setup)
}

/// The rights that the text names, as `KQkq` or by the rooks' files, and that the board allows.
fn parse_castling(text: &str, setup: &BoardBuilder) -> Result<[bool; 4], FenError> {
    for symbol in text.chars() {
        match symbol.to_ascii_lowercase() {
            '-' | 'k' | 'q' | 'a' | 'h' => {}
            'b'..='g' => return Err(FenError::Chess960),
            _ => return Err(FenError::Castling),
        }
    }
    let rights = [
        (['K', 'H'], Color::White, File::H),
        (['Q', 'A'], Color::White, File::A),
        (['k', 'h'], Color::Black, File::H),
        (['q', 'a'], Color::Black, File::A),
    ];
    Ok(rights.map(|(letters, side, corner)| {
        let is_home = |piece, file| {
            setup.square(cozy_chess::Square::new(file, Rank::First.relative_to(side)))
                == Some((piece, side))
        };
        text.contains(letters) && is_home(Piece::King, File::E) && is_home(Piece::Rook, corner)
    }))
}
