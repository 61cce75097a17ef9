//! Whether the pieces on the board could ever give mate (FIDE 5.2.2 and 6.9).

use cozy_chess::{BitBoard, Board, Color, Piece};

/// Whether `side` could mate if the opponent helped. Only material counts, not where it stands.
pub fn can_mate(board: &Board, side: Color) -> bool {
    let kings = board.pieces(Piece::King);
    let knights = board.pieces(Piece::Knight);
    let bishops = board.pieces(Piece::Bishop);
    let ours = board.colors(side) & !kings;

    if ours.is_empty() {
        false
    } else if ours.is_subset(bishops) {
        // Bishops of one shade need something that can block a flight square of the other.
        let both_shades = !bishops.is_subset(BitBoard::DARK_SQUARES)
            && !bishops.is_subset(BitBoard::LIGHT_SQUARES);
        both_shades || !(knights | board.pieces(Piece::Pawn)).is_empty()
    } else if ours.is_subset(knights) && ours.len() == 1 {
        // A lone knight needs the king hemmed in by its own piece, and a queen there would take it.
        !(board.colors(!side) & !kings & !board.pieces(Piece::Queen)).is_empty()
    } else {
        true
    }
}
