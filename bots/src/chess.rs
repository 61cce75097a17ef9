//! A small alpha-beta search, which knows enough to mate with a material lead.

use crate::{draws, Mind};
use parlour_rules::chess::{Action, Legal, Move};
use shakmaty::uci::UciMove;
use shakmaty::zobrist::Zobrist64;
use shakmaty::{Bitboard, CastlingMode, Chess, Color, EnPassantMode, Position, Role, Square};

const MATE: i32 = 100_000;
const MAX_DEPTH: u8 = 12;

/// The positions between two looks at the time.
const GLANCE: u32 = 1_024;

/// What a search found.
pub(crate) struct Choice {
    pub best: Move,
    /// The mover's lead, in hundredths of a pawn.
    pub lead: i32,
}

/// What to do after `moves`: make another, or claim a draw. Nothing if they are not a live game's.
pub fn act(moves: &[Move], legal: &Legal, mind: &mut Mind) -> Option<Action> {
    choose(moves, mind).map(|choice| draws::move_or_claim(legal, choice.best, choice.lead))
}

/// The best move after `moves` that the search finds.
pub(crate) fn choose(moves: &[Move], mind: &mut Mind) -> Option<Choice> {
    let mut position = Chess::default();
    let mut seen = Vec::new();
    for played in moves {
        seen.push(fingerprint(&position));
        let played = played.to_string().parse::<UciMove>().ok()?.to_move(&position).ok()?;
        position.play_unchecked(played);
    }
    Search::run(&position, seen, mind)
}

struct Search<'a> {
    mind: &'a mut Mind,
    /// The positions of the game, and then those of the line being searched.
    seen: Vec<Zobrist64>,
    nodes: u32,
    /// The opponent's pieces whose moves it doesn't think of.
    overlooked: Bitboard,
}

impl Search<'_> {
    fn run(position: &Chess, seen: Vec<Zobrist64>, mind: &mut Mind) -> Option<Choice> {
        let chance = mind.strength.slips.overlooks_piece;
        let overlooked = position.them().into_iter().filter(|_| mind.slips(chance)).collect();
        Search { mind, seen, nodes: 0, overlooked }.deepen(position)
    }

    fn deepen(&mut self, position: &Chess) -> Option<Choice> {
        let mut moves = position.legal_moves();
        self.mind.rng.shuffle(&mut moves);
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

    /// The mover's lead, or nothing once nodes or time are spent. Depth 0 tries only captures.
    fn score(
        &mut self,
        position: &Chess,
        depth: u8,
        ply: i32,
        mut alpha: i32,
        beta: i32,
    ) -> Option<i32> {
        self.nodes += 1;
        let is_late = self.nodes.is_multiple_of(GLANCE) && self.mind.is_out_of_time();
        if is_late || self.nodes > self.mind.strength.chess_positions {
            return None;
        }
        let mut moves = position.legal_moves();
        if moves.is_empty() {
            return Some(if position.is_check() { ply - MATE } else { 0 });
        }
        let here = fingerprint(position);
        let mut reversible = self.seen.iter().rev().take(position.halfmoves() as usize);
        if reversible.any(|earlier| *earlier == here) || position.is_insufficient_material() {
            return Some(0);
        }
        let is_noticed = |found: &shakmaty::Move| {
            found.from().is_none_or(|from| !self.overlooked.contains(from))
        };
        // To overlook every reply would be to imagine a mate.
        if ply % 2 == 1 && self.overlooked.any() && moves.iter().any(is_noticed) {
            moves.retain(|found| is_noticed(found));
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
    use crate::{Level, Strength};
    use shakmaty::fen::Fen;
    use std::time::Duration;

    fn plays_out_to_mate(fen: &str) -> bool {
        let fen: Fen = fen.parse().unwrap();
        let mut position: Chess = fen.into_position(CastlingMode::Standard).unwrap();
        let (mut seen, mut mind) = (Vec::new(), Mind::seeded(Strength::QUICK, 1));
        while !position.is_game_over() && position.halfmoves() < 100 {
            let best = Search::run(&position, seen.clone(), &mut mind).unwrap().best.to_string();
            seen.push(fingerprint(&position));
            position.play_unchecked(best.parse::<UciMove>().unwrap().to_move(&position).unwrap());
        }
        position.is_checkmate()
    }

    fn replies(moves: &str, level: Level) -> Vec<String> {
        let moves: Vec<Move> = moves.split(' ').map(|text| text.parse().unwrap()).collect();
        let mind = &mut Mind::seeded(Strength::of(level), 1);
        (0..20).map(|_| choose(&moves, mind).unwrap().best.to_string()).collect()
    }

    #[test]
    fn a_mate_in_one_is_played() {
        let moves = "f2f3 e7e5 g2g4";
        for level in Level::ALL {
            assert_eq!(replies(moves, level), ["d8h4"; 20]);
        }
    }

    #[test]
    fn the_lowest_level_sometimes_takes_a_guarded_pawn_with_its_queen_and_the_highest_never() {
        let blunders = |level| {
            let replies = replies("e2e4 e7e5 d1h5 b8c6", level);
            replies.iter().filter(|made| ["h5e5", "h5f7", "h5h7"].contains(&made.as_str())).count()
        };
        assert!((5..20).contains(&blunders(Level::One)));
        assert_eq!(blunders(Level::Three), 0);
    }

    #[test]
    fn an_endless_search_gives_a_move_when_its_time_is_up() {
        let endless = Strength { chess_positions: u32::MAX, ..Strength::QUICK };
        assert!(choose(&[], &mut Mind::seeded(endless, 1).within(Duration::ZERO)).is_some());
    }

    #[test]
    fn a_queen_or_a_rook_mates_a_bare_king_within_fifty_moves() {
        assert!(plays_out_to_mate("8/8/8/4k3/8/8/8/KQ6 w - - 0 1"));
        assert!(plays_out_to_mate("8/8/8/4k3/8/8/8/KR6 w - - 0 1"));
    }
}
