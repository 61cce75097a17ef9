//! Random games from a position, which tell who is likely to own each point.

use crate::Mind;
use parlour_rules::go::{Bitboard, Board, Colour, Point};

const LINES: usize = 19;

/// Filling a group's last but one liberty is tried only up to this size, which kills any big eye.
const LARGEST_SACRIFICE: u16 = 5;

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
        let mut survey = Survey {
            owned: vec![0; LINES * LINES],
            taken: vec![(0, 0); LINES * LINES],
            total_lead: 0,
            games: 0,
        };
        for _ in 0..games {
            if survey.games >= FEWEST_GAMES && mind.is_out_of_time() {
                break;
            }
            let (end, moves) = play_out(*board, mover, &mut mind.rng);
            survey.record(&end, &moves, mover);
        }
        survey
    }

    fn record(&mut self, end: &Board, moves: &[(Colour, Point)], mover: Colour) {
        self.games += 1;
        let area = end.area();
        area.black.iter().for_each(|point| self.owned[index(point)] += 1);
        area.white.iter().for_each(|point| self.owned[index(point)] -= 1);
        let lead = i32::from(area[mover].len()) - i32::from(area[!mover].len());
        self.total_lead += lead;
        let mut was_taken = [false; LINES * LINES];
        for (colour, point) in moves.iter().take(moves.len().div_ceil(2)) {
            if !std::mem::replace(&mut was_taken[index(*point)], true) && *colour == mover {
                let (leads, games) = &mut self.taken[index(*point)];
                (*leads, *games) = (*leads + lead, *games + 1);
            }
        }
    }

    /// From 1, if `colour` always ends up with the point, to -1 if the other does.
    pub fn hold(&self, colour: Colour, point: Point) -> f32 {
        let black = self.owned[index(point)] as f32 / self.games as f32;
        if colour == Colour::Black {
            black
        } else {
            -black
        }
    }

    /// How many points better the mover did in the games in which they took this point early.
    pub fn gain(&self, point: Point) -> f32 {
        let (leads, games) = self.taken[index(point)];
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

fn index(point: Point) -> usize {
    usize::from(point.row) * LINES + usize::from(point.column)
}

fn play_out(
    mut board: Board,
    mut mover: Colour,
    rng: &mut fastrand::Rng,
) -> (Board, Vec<(Colour, Point)>) {
    let mut empty = board.empty().to_vec();
    let mut moves: Vec<(Colour, Point)> = Vec::new();
    let (mut passes, mut before) = (0, board);
    // Only simple ko is checked, so a longer cycle needs a limit.
    while passes < 2 && moves.len() < 3 * usize::from(board.size()).pow(2) {
        let attempt = |point: Point| {
            let (next, placed) = board.after(mover, point).ok()?;
            let is_sound =
                !is_eye(&board, mover, point) && stones_in_atari(&next, point) <= LARGEST_SACRIFICE;
            (is_sound && next != before).then_some((point, next, placed.captured))
        };
        let urgent = moves.last().and_then(|(_, last)| last_liberty_near(&board, *last));
        let chosen = urgent.and_then(attempt).or_else(|| {
            (0..empty.len()).find_map(|tried| {
                let other = rng.usize(tried..empty.len());
                empty.swap(tried, other);
                attempt(empty[tried])
            })
        });
        before = board;
        passes += 1;
        if let Some((point, next, captured)) = chosen {
            empty.retain(|other| *other != point);
            empty.extend(captured.iter());
            moves.push((mover, point));
            (board, passes) = (next, 0);
        }
        mover = !mover;
    }
    (board, moves)
}

/// The point that captures the last stone's group, or saves a group that it has put in atari.
fn last_liberty_near(board: &Board, last: Point) -> Option<Point> {
    let cramped =
        std::iter::once(last).chain(beside(board, last)).filter(|stone| !has_room(board, *stone));
    let in_atari =
        cramped.filter_map(|stone| board.group(stone)).find(|group| group.liberties.len() == 1)?;
    let liberty = in_atari.liberties.iter().next();
    liberty
}

fn has_room(board: &Board, stone: Point) -> bool {
    beside(board, stone).filter(|point| board.at(*point).is_none()).count() >= 2
}

/// The size of the group at `stone` if it has one liberty left, and otherwise 0.
pub fn stones_in_atari(board: &Board, stone: Point) -> u16 {
    if has_room(board, stone) {
        return 0;
    }
    board
        .group(stone)
        .filter(|group| group.liberties.len() == 1)
        .map_or(0, |group| group.stones.len())
}

fn offset(size: u8, point: Point, steps: [(i8, i8); 4]) -> impl Iterator<Item = Point> {
    let moved = steps.into_iter().map(move |(across, up)| Point {
        column: point.column.wrapping_add_signed(across),
        row: point.row.wrapping_add_signed(up),
    });
    moved.filter(move |point| point.column < size && point.row < size)
}

pub fn beside(board: &Board, point: Point) -> impl Iterator<Item = Point> {
    offset(board.size(), point, [(-1, 0), (1, 0), (0, -1), (0, 1)])
}

/// Whether `colour` surrounds the point, and the other can't make it a false eye from its corners.
pub fn is_eye(board: &Board, colour: Colour, point: Point) -> bool {
    let corners = || offset(board.size(), point, [(-1, -1), (1, -1), (-1, 1), (1, 1)]);
    beside(board, point).all(|side| board.at(side) == Some(colour))
        && corners().filter(|corner| board.at(*corner) == Some(!colour)).count()
            <= usize::from(corners().count() == 4)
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
