//! A board on which `cozy-chess` can't panic, with moves written as players write them.

use super::{Move, Promotion, Square};
use crate::Refusal;
use alloc::vec::Vec;
use cozy_chess::{self as cozy, Board, BoardBuilder, Color, File, Piece, Rank};

/// The pieces, the side to move, and the rights to castle and to take en passant.
#[derive(Clone, Debug, Default)]
pub struct Position(Board);

/// What a move did to the game's counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// A capture or a pawn move.
    Progress,
    /// A quiet move after which a right to castle or to take en passant is gone.
    RightLost,
    /// A quiet move that later moves can undo.
    Reversible,
}

impl Position {
    /// Checks a setup. The library would also take Chess960 castling, and kings that touch.
    pub fn build(setup: &BoardBuilder) -> Option<Self> {
        let board = setup.build().ok()?;
        let kings_apart =
            !cozy::get_king_moves(board.king(Color::White)).has(board.king(Color::Black));
        let castling_is_standard = Color::ALL.into_iter().all(|side| {
            *board.castle_rights(side) == cozy::CastleRights::EMPTY
                || board.king(side).file() == File::E
        });
        (kings_apart && castling_is_standard).then_some(Position(board))
    }

    /// The board. Its clocks, hashes and en passant file are not those of the laws.
    pub fn board(&self) -> &Board {
        &self.0
    }

    /// Whether the side to move is in check.
    pub fn in_check(&self) -> bool {
        !self.0.checkers().is_empty()
    }

    /// Whether the side to move has a legal move.
    pub fn has_moves(&self) -> bool {
        self.0.generate_moves(|_| true)
    }

    /// Whether each right to castle stands, in the order of FEN's `KQkq`.
    pub fn castling(&self) -> [bool; 4] {
        let [white, black] = Color::ALL.map(|side| self.0.castle_rights(side));
        [white.short, white.long, black.short, black.long].map(|rook| rook.is_some())
    }

    /// The square on which a pawn can legally take en passant.
    pub fn en_passant(&self) -> Option<Square> {
        let side = self.0.side_to_move();
        let to = cozy::Square::new(self.0.en_passant()?, Rank::Sixth.relative_to(side));
        let pawns = cozy::get_pawn_attacks(to, !side) & self.0.colored_pieces(side, Piece::Pawn);
        self.0.generate_moves_for(pawns, |moves| moves.to.has(to)).then(|| Square::from_cozy(to))
    }

    /// Every legal move.
    pub fn moves(&self) -> Vec<Move> {
        let mut all = Vec::new();
        self.0.generate_moves(|moves| {
            all.extend(moves.into_iter().map(|found| self.import(found)));
            false
        });
        all
    }

    /// How many sequences of `depth` moves there are.
    pub fn perft(&self, depth: u8) -> u64 {
        let Some(remaining) = depth.checked_sub(1) else { return 1 };
        let count_after = |chosen| {
            let mut next = self.clone();
            next.play(chosen).map_or(0, |_| next.perft(remaining))
        };
        self.moves().into_iter().map(count_after).fold(0, u64::saturating_add)
    }

    /// The squares from which a `piece` can legally move to `to`, castling aside.
    pub fn origins(&self, piece: Piece, to: Square) -> impl Iterator<Item = Square> {
        let ours = self.0.colors(self.0.side_to_move());
        let target = to.to_cozy().bitboard() & !ours;
        let mut origins = cozy::BitBoard::EMPTY;
        self.0.generate_moves_for(ours & self.0.pieces(piece), |moves| {
            if !moves.to.is_disjoint(target) {
                origins |= moves.from.bitboard();
            }
            false
        });
        origins.into_iter().map(Square::from_cozy)
    }

    /// Makes a move. A refusal changes nothing.
    pub fn play(&mut self, chosen: Move) -> Result<Change, Refusal> {
        let checked = self.check(chosen)?;
        let is_progress = self.0.pieces(Piece::Pawn).has(checked.from)
            || self.0.colors(!self.0.side_to_move()).has(checked.to);
        let (castling, en_passant) = (self.castling(), self.en_passant());
        self.0.play_unchecked(checked);
        Ok(if is_progress {
            Change::Progress
        } else if en_passant.is_some() || castling != self.castling() {
            Change::RightLost
        } else {
            Change::Reversible
        })
    }

    /// The library's form of a legal move, in which a king castles by taking its own rook.
    fn check(&self, chosen: Move) -> Result<cozy::Move, Refusal> {
        let side = self.0.side_to_move();
        let (from, mut to) = (chosen.from.to_cozy(), chosen.to.to_cozy());
        if self.0.colors(side).has(to) {
            return Err(Refusal::IllegalMove);
        }
        if from == self.0.king(side) && from.file() == File::E && from.rank() == to.rank() {
            match to.file() {
                File::G => to = cozy::Square::new(File::H, to.rank()),
                File::C => to = cozy::Square::new(File::A, to.rank()),
                _ => {}
            }
        }

        let promotes =
            self.0.pieces(Piece::Pawn).has(from) && to.rank() == Rank::Eighth.relative_to(side);
        let promotion = promotes.then(|| chosen.promotion.map_or(Piece::Queen, Piece::from));
        let candidate = cozy::Move { from, to, promotion };
        match chosen.promotion {
            _ if !self.0.is_legal(candidate) => Err(Refusal::IllegalMove),
            None if promotes => Err(Refusal::PromotionMissing),
            Some(_) if !promotes => Err(Refusal::PromotionNotAllowed),
            _ => Ok(candidate),
        }
    }

    fn import(&self, found: cozy::Move) -> Move {
        let mut to = found.to;
        if self.0.colors(self.0.side_to_move()).has(to) {
            let file = if to.file() == File::H { File::G } else { File::C };
            to = cozy::Square::new(file, to.rank());
        }
        Move {
            from: Square::from_cozy(found.from),
            to: Square::from_cozy(to),
            promotion: found.promotion.and_then(Promotion::of),
        }
    }
}

/// Gives a setup the rights that [`Position::castling`] lists.
pub fn grant_castling(setup: &mut BoardBuilder, rights: [bool; 4]) {
    let [white_short, white_long, black_short, black_long] = rights;
    let sides = [(white_short, white_long), (black_short, black_long)];
    setup.castle_rights = sides.map(|(short, long)| cozy::CastleRights {
        short: short.then_some(File::H),
        long: long.then_some(File::A),
    });
}

impl Promotion {
    /// The promotion to `piece`, if a pawn can become one.
    pub fn of(piece: Piece) -> Option<Self> {
        match piece {
            Piece::Queen => Some(Promotion::Queen),
            Piece::Rook => Some(Promotion::Rook),
            Piece::Bishop => Some(Promotion::Bishop),
            Piece::Knight => Some(Promotion::Knight),
            Piece::Pawn | Piece::King => None,
        }
    }
}

impl From<Promotion> for Piece {
    fn from(promotion: Promotion) -> Piece {
        match promotion {
            Promotion::Queen => Piece::Queen,
            Promotion::Rook => Piece::Rook,
            Promotion::Bishop => Piece::Bishop,
            Promotion::Knight => Piece::Knight,
        }
    }
}
