//! Chess moves as players write them. `shakmaty` knows the notation, and the rules are the judge.
//!
//! ```
//! use parlour_records::notation;
//!
//! let fen = "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1";
//! let chosen = notation::parse_move(fen, "nf3")?;
//! assert_eq!(chosen.to_string(), "g1f3");
//! assert_eq!(notation::san(fen, chosen), "Nf3");
//! # Ok::<(), notation::MoveError>(())
//! ```

use parlour_rules::chess::{Color, FenError, Move, Piece, Promotion, Square, State};
use parlour_rules::{Refusal, Seat};
use shakmaty::san::{San, SanPlus};
use shakmaty::{fen::Fen, uci::UciMove, CastlingMode, CastlingSide, Chess, Role};

/// Why some text is not a move that can be played.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum MoveError {
    #[error("That is not a chess move. Moves are written like Nf3, g1f3, O-O or e8Q.")]
    NotAMove,
    #[error("More than one piece can make that move. Name its file or rank, as in Nbd2.")]
    Ambiguous,
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error("The position can't be read: {0}.")]
    Position(#[from] FenError),
}

/// The legal move that a player typed in the position `fen`: `Nf3`, `g1f3`, `O-O`, `0-0`, `e8Q`.
///
/// Case is forgiven where it can't change the move. `bxc3` is the pawn's if a pawn can play it,
/// and otherwise the bishop's.
pub fn parse_move(fen: &str, typed: &str) -> Result<Move, MoveError> {
    let game = State::from_fen(fen, Seat::Creator)?;
    let typed: String = typed.split_whitespace().collect();
    let lower = typed.to_ascii_lowercase();
    let attempt = |san| {
        let chosen = resolve(&game, san)?;
        game.clone().play(chosen)?;
        Ok(chosen)
    };
    let as_pawn = read(&lower);
    let as_piece = lower
        .split_at_checked(1)
        .and_then(|(initial, rest)| read(&(initial.to_ascii_uppercase() + rest)));

    // Only a leading b reads both ways. `B2c3` is the SAN of a bishop, but `B2C3` is two squares.
    match (as_pawn, as_piece, typed.as_bytes()) {
        (None, None, _) => Err(MoveError::NotAMove),
        (Some(san), None, _)
        | (Some(san), _, [b'b', b'1'..=b'8', ..] | [b'B', b'1'..=b'8', b'A'..=b'H' | b'-', ..]) => {
            attempt(san)
        }
        (None, Some(san), _) | (_, Some(san), [b'B', ..]) => attempt(san),
        (Some(pawn), Some(bishop), _) => match attempt(pawn) {
            Err(MoveError::Refused(Refusal::IllegalMove)) => attempt(bishop),
            result => result,
        },
    }
}

/// A move in standard algebraic notation, or as UCI if it is not legal in the position `fen`.
pub fn san(fen: &str, chosen: Move) -> String {
    let position = fen.parse::<Fen>().ok().and_then(|fen| {
        fen.into_position::<Chess>(CastlingMode::Standard)
            .or_else(shakmaty::PositionError::ignore_too_much_material)
            .ok()
    });
    position
        .and_then(|mut position| play_as_san(&mut position, chosen))
        .unwrap_or_else(|| chosen.to_string())
}

/// A game from the starting position in standard algebraic notation, up to any illegal move.
pub fn san_line(moves: impl IntoIterator<Item = Move>) -> Vec<String> {
    let mut position = Chess::default();
    moves.into_iter().map_while(|chosen| play_as_san(&mut position, chosen)).collect()
}

fn play_as_san(position: &mut Chess, chosen: Move) -> Option<String> {
    let found = chosen.to_string().parse::<UciMove>().ok()?.to_move(position).ok()?;
    Some(SanPlus::from_move_and_play_unchecked(position, found).to_string())
}

/// Reads a move in any common spelling of algebraic notation.
pub(super) fn read(text: &str) -> Option<San> {
    San::from_ascii(text.as_bytes()).or_else(|_| San::from_ascii(respell(text).as_bytes())).ok()
}

/// The standard spelling of `0-0`, `e8Q`, `e2-e4`, `♘f3`, `exd6e.p.` and the like.
fn respell(text: &str) -> String {
    let mut plain: String = text.chars().filter_map(plain_symbol).collect();
    if plain.ends_with("ep") {
        plain.truncate(plain.len() - 2);
    }
    match plain.as_bytes() {
        [b'O' | b'o' | b'0', b'O' | b'o' | b'0'] => return "O-O".into(),
        [b'O' | b'o' | b'0', b'O' | b'o' | b'0', b'O' | b'o' | b'0'] => return "O-O-O".into(),
        [.., b'1' | b'8', piece] if b"QRBNqrbn".contains(piece) => {
            plain.insert(plain.len() - 1, '=');
        }
        _ => {}
    }
    plain
}

/// The letter or digit that a symbol of a move stands for. Marks and glyphs stand for none.
fn plain_symbol(symbol: char) -> Option<char> {
    match symbol {
        '♔' | '♚' => Some('K'),
        '♕' | '♛' => Some('Q'),
        '♖' | '♜' => Some('R'),
        '♗' | '♝' => Some('B'),
        '♘' | '♞' => Some('N'),
        _ => symbol.is_alphanumeric().then_some(symbol),
    }
}

/// The move that `san` names in `game`, which the rules have yet to accept.
pub(super) fn resolve(game: &State, san: San) -> Result<Move, MoveError> {
    const ILLEGAL: MoveError = MoveError::Refused(Refusal::IllegalMove);
    let stands_on = |square, piece| game.piece_on(square).is_some_and(|(found, _)| found == piece);

    let (role, file, rank, capture, to, promotion) = match san {
        San::Normal { role, file, rank, capture, to, promotion } => {
            (role, file.map(u8::from), rank.map(u8::from), capture, to, promotion)
        }
        San::Castle(side) => {
            let chosen = castling(game.side_to_move(), side);
            return stands_on(chosen.from, Piece::King).then_some(chosen).ok_or(ILLEGAL);
        }
        San::Put { .. } | San::Null => return Err(ILLEGAL),
    };
    let piece = piece_of(role);
    let to = Square::from_index(to.into()).ok_or(ILLEGAL)?;
    let promotion =
        promotion.map(|role| Promotion::of(piece_of(role)).ok_or(ILLEGAL)).transpose()?;

    // Two squares without a piece's letter, as in g1f3, may be the move of any piece.
    if let Some(from) = file.zip(rank).and_then(|(file, rank)| Square::new(file, rank)) {
        let fits = piece == Piece::Pawn || stands_on(from, piece);
        return fits.then_some(Move { from, to, promotion }).ok_or(ILLEGAL);
    }

    let file = file.or((piece == Piece::Pawn && !capture).then_some(to.file()));
    let mut origins = game.origins(piece, to).filter(|from| {
        file.is_none_or(|file| file == from.file()) && rank.is_none_or(|rank| rank == from.rank())
    });
    match (origins.next(), origins.next()) {
        (Some(from), None) => Ok(Move { from, to, promotion }),
        (Some(_), Some(_)) => Err(MoveError::Ambiguous),
        (None, _) => Err(ILLEGAL),
    }
}

fn castling(colour: Color, side: CastlingSide) -> Move {
    let (from, to) = match (colour, side) {
        (Color::White, CastlingSide::KingSide) => (Square::E1, Square::G1),
        (Color::White, CastlingSide::QueenSide) => (Square::E1, Square::C1),
        (Color::Black, CastlingSide::KingSide) => (Square::E8, Square::G8),
        (Color::Black, CastlingSide::QueenSide) => (Square::E8, Square::C8),
    };
    Move { from, to, promotion: None }
}

fn piece_of(role: Role) -> Piece {
    match role {
        Role::Pawn => Piece::Pawn,
        Role::Knight => Piece::Knight,
        Role::Bishop => Piece::Bishop,
        Role::Rook => Piece::Rook,
        Role::Queen => Piece::Queen,
        Role::King => Piece::King,
    }
}
