//! A small alpha-beta search, which knows enough to mate with a material lead.

use parlour_rules::chess::Move;
use shakmaty::uci::UciMove;
use shakmaty::zobrist::Zobrist64;
use shakmaty::{CastlingMode, Chess, Color, EnPassantMode, Position, Role, Square};

const MATE: i32 = 100_000;
const MAX_DEPTH: u8 = 12;

/// What a search found.
pub struct Choice {
    pub best: Move,
    /// The mover's lead, in hundredths of a pawn.
    pub lead: i32,
}

/// The best move after `moves` that a search of about `nodes` positions finds.
pub fn choose(moves: &[Move], nodes: u32, rng: &mut fastrand::Rng) -> Option<Choice> {
    let mut position = Chess::default();
    let mut seen = Vec::new();
    for played in moves {
        seen.push(fingerprint(&position));
        let played = played.to_string().parse::<UciMove>().ok()?.to_move(&position).ok()?;
        position.play_unchecked(played);
    }
    Search { seen, nodes_left: nodes }.deepen(&position, rng)
}

struct Search {
    /// The positions of the game, and then those of the line being searched.
    seen: Vec<Zobrist64>,
    nodes_left: u32,
}

impl Search {
    fn deepen(&mut self, position: &Chess, rng: &mut fastrand::Rng) -> Option<Choice> {
        let mut moves = position.legal_moves();
        rng.shuffle(&mut moves);
        self.seen.push(fingerprint(position));
        let mut lead = evaluate(position);
        'deeper: for depth in 0..MAX_DEPTH {
            let mut alpha = -2 * MATE;
            for index in 0..moves.len() {
                let next = after(position, moves[index]);
                let Some(reply) = self.score(&next, depth, 1, -2 * MATE, -alpha) else {
                    break 'deeper;
                };
                // The best move so far is searched first, so an unfinished depth still improves on it.
                if -reply > alpha {
                    alpha = -reply;
                    lead = alpha;
                    moves[..=index].rotate_right(1);
                }
            }
            if lead.abs() > MATE / 2 {
                break;
            }
        }
        let best = moves.first()?.to_uci(CastlingMode::Standard).to_string().parse().ok()?;
        Some(Choice { best, lead })
    }

    /// The mover's lead, or nothing once the nodes are spent. At depth 0 only captures are tried.
    fn score(
        &mut self,
        position: &Chess,
        depth: u8,
        ply: i32,
        mut alpha: i32,
        beta: i32,
    ) -> Option<i32> {
        self.nodes_left = self.nodes_left.checked_sub(1)?;
        let mut moves = position.legal_moves();
        if moves.is_empty() {
            return Some(if position.is_check() { ply - MATE } else { 0 });
        }
        let here = fingerprint(position);
        let mut reversible = self.seen.iter().rev().take(position.halfmoves() as usize);
        if reversible.any(|earlier| *earlier == here) || position.is_insufficient_material() {
            return Some(0);
        }
        if depth == 0 && !position.is_check() {
            alpha = alpha.max(evaluate(position));
            moves.retain(|found| found.is_capture() || found.is_promotion());
        }
        moves.sort_by_key(|found| {
            found.capture().map_or(0, |victim| value(found.role()) - 10 * value(victim))
        });
        self.seen.push(here);
        for found in moves {
            if alpha >= beta {
                break;
            }
            let next = after(position, found);
            alpha =
                alpha.max(-self.score(&next, depth.saturating_sub(1), ply + 1, -beta, -alpha)?);
        }
        self.seen.pop();
        Some(alpha)
    }
}

fn after(position: &Chess, played: shakmaty::Move) -> Chess {
    let mut next = position.clone();
    next.play_unchecked(played);
    next
}

fn fingerprint(position: &Chess) -> Zobrist64 {
    position.zobrist_hash(EnPassantMode::Legal)
}

fn value(role: Role) -> i32 {
    match role {
        Role::Pawn => 100,
        Role::Knight | Role::Bishop => 320,
        Role::Rook => 500,
        Role::Queen => 950,
        Role::King => 0,
    }
}

/// From 0 in a corner to 6 in the middle.
fn centrality(square: Square) -> i32 {
    let inward = |line: i32| line.min(7 - line);
    inward(square.file().into()) + inward(square.rank().into())
}

fn evaluate(position: &Chess) -> i32 {
    let board = position.board();
    let is_ending = (board.occupied() & !board.pawns()).count() <= 8;
    let mut white_lead = 0;
    for (square, piece) in board {
        let advance = i32::from(piece.color.relative_rank(square.rank()));
        let placing = match piece.role {
            Role::Pawn if is_ending => 3 * advance * advance,
            Role::Pawn => advance * centrality(square),
            Role::Knight | Role::Bishop => 6 * centrality(square),
            Role::King if is_ending => 10 * centrality(square),
            Role::King => -8 * centrality(square) - 10 * advance,
            Role::Rook | Role::Queen => centrality(square),
        };
        white_lead += piece.color.fold_wb(1, -1) * (value(piece.role) + placing);
    }
    // A mate beyond the horizon is found by walking the leader's king up to the other.
    if let (Some(white), Some(black)) = (board.king_of(Color::White), board.king_of(Color::Black)) {
        if is_ending && white_lead.abs() > 300 {
            let apart = white.file().distance(black.file()) + white.rank().distance(black.rank());
            let cornered = 6 - centrality(if white_lead > 0 { black } else { white });
            white_lead += white_lead.signum() * (12 * (14 - apart as i32) + 15 * cornered);
        }
    }
    position.turn().fold_wb(white_lead, -white_lead)
}

#[cfg(test)]
mod tests {
    use super::*;
    use shakmaty::fen::Fen;

    fn plays_out_to_mate(fen: &str) -> bool {
        let fen: Fen = fen.parse().unwrap();
        let mut position: Chess = fen.into_position(CastlingMode::Standard).unwrap();
        let (mut seen, mut rng) = (Vec::new(), fastrand::Rng::with_seed(1));
        while !position.is_game_over() && position.halfmoves() < 100 {
            let mut search = Search { seen: seen.clone(), nodes_left: 20_000 };
            let best = search.deepen(&position, &mut rng).unwrap().best.to_string();
            seen.push(fingerprint(&position));
            position.play_unchecked(best.parse::<UciMove>().unwrap().to_move(&position).unwrap());
        }
        position.is_checkmate()
    }

    #[test]
    fn a_mate_in_one_is_played() {
        let moves = ["f2f3", "e7e5", "g2g4"].map(|text| text.parse().unwrap());
        let choice = choose(&moves, 5_000, &mut fastrand::Rng::with_seed(1)).unwrap();
        assert_eq!(choice.best.to_string(), "d8h4");
    }

    #[test]
    fn a_queen_or_a_rook_mates_a_bare_king_within_fifty_moves() {
        assert!(plays_out_to_mate("8/8/8/4k3/8/8/8/KQ6 w - - 0 1"));
        assert!(plays_out_to_mate("8/8/8/4k3/8/8/8/KR6 w - - 0 1"));
    }
}
