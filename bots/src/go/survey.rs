//! Random games from a position, which tell who is likely to own each point.

use super::field::{spot_of, Field, Spot, SPOTS};
use super::playout::Playout;
use crate::Mind;
use parlour_rules::go::{Bitboard, Board, Colour, Point};

/// The playouts that are made even when time is up, without which no point could be judged.
const FEWEST_GAMES: i32 = 32;

/// What many random games had in common.
pub struct Survey {
    /// How often Black owned each point at the end, less how often White did.
    owned: Vec<i32>,
    /// For each point that the mover took first: the sum of their final leads, and the games.
    taken: Vec<(i32, i32)>,
    total_lead: i32,
    games: i32,
}

impl Survey {
    pub fn of(board: &Board, mover: Colour, games: u16, mind: &mut Mind) -> Self {
        let mut survey =
            Survey { owned: vec![0; SPOTS], taken: vec![(0, 0); SPOTS], total_lead: 0, games: 0 };
        let spots_of = |board: Board| board.empty().iter().map(spot_of).collect::<Vec<_>>();
        let stones = board.stones(Colour::Black) | board.stones(Colour::White);
        let (field, empty, all) =
            (Field::of(board), spots_of(*board), spots_of(board.without(stones)));
        for _ in 0..games {
            if survey.games >= FEWEST_GAMES && mind.is_out_of_time() {
                break;
            }
            let game = Playout::run(&field, &empty, mover, 3 * all.len(), &mut mind.rng);
            survey.record(&game, &all, mover);
        }
        survey
    }

    fn record(&mut self, Playout { field, moves, .. }: &Playout, spots: &[Spot], mover: Colour) {
        let mut lead = 0;
        for &spot in spots {
            let black = field.owner(spot).map_or(0, sign);
            self.owned[spot] += black;
            lead += black * sign(mover);
        }
        self.games += 1;
        self.total_lead += lead;
        let mut was_taken = [false; SPOTS];
        for &(colour, spot) in moves.iter().take(moves.len().div_ceil(2)) {
            if !std::mem::replace(&mut was_taken[spot], true) && colour == mover {
                let (leads, games) = &mut self.taken[spot];
                (*leads, *games) = (*leads + lead, *games + 1);
            }
        }
    }

    /// From 1, if `colour` always ends up with the point, to -1 if the other does.
    pub fn hold(&self, colour: Colour, point: Point) -> f32 {
        (sign(colour) * self.owned[spot_of(point)]) as f32 / self.games as f32
    }

    /// How many points better the mover did in the games in which they took this point early.
    pub fn gain(&self, point: Point) -> f32 {
        let (leads, games) = self.taken[spot_of(point)];
        let usual = self.total_lead as f32 / self.games as f32;
        // A few imaginary average games keep a rarely taken point from looking best by luck.
        (leads as f32 - usual * games as f32) / (games + 8) as f32
    }

    /// The groups that were usually captured.
    pub fn dead_stones(&self, board: &Board) -> Bitboard {
        let dead = board.groups().filter(|group| {
            let held: f32 = group.stones.iter().map(|stone| self.hold(group.colour, stone)).sum();
            held < -0.4 * f32::from(group.stones.len())
        });
        dead.fold(Bitboard::default(), |all, group| all | group.stones)
    }
}

fn sign(colour: Colour) -> i32 {
    match colour {
        Colour::Black => 1,
        Colour::White => -1,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Strength;
    use std::time::Duration;

    #[test]
    fn a_survey_stops_at_its_fewest_games_once_time_is_up() {
        let board = Board::new(9).unwrap();
        let games = |mut mind| Survey::of(&board, Colour::Black, 100, &mut mind).games;
        assert_eq!(games(Mind::seeded(Strength::QUICK, 1)), 100);
        assert_eq!(games(Mind::seeded(Strength::QUICK, 1).within(Duration::ZERO)), FEWEST_GAMES);
    }
}
