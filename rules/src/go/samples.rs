//! The dearest 19 × 19 actions and game known, for benchmarks and tests.
//!
//! The creator has Black. The states are set up rather than played, and suit any match id and
//! an empty memory.

use super::marking::Marking;
use super::state::Phase;
use super::{Action, Bitboard, Board, ByColour, Colour, Options, Point, State};
use super::{ORDINARY_CAPTURES, ORDINARY_STEPS};
use crate::{Owed, Positions, Refusal, Rules, Seat, Status, Table};
use alloc::vec::Vec;

/// A state, and an action that `seat` may take in it.
#[derive(Clone, Debug)]
pub struct Sample {
    pub state: State,
    pub seat: Seat,
    pub action: Action,
}

const A1: Point = Point { column: 0, row: 0 };
const B1: Point = Point { column: 1, row: 0 };

fn position(stone: impl Fn(Point) -> Option<Colour>) -> Result<State, Refusal> {
    let mut board = Board::new(19)?;
    for point in board.empty().iter() {
        board.set(point, stone(point))?;
    }
    Ok(State::new(Options::default(), Seat::Creator, board))
}

fn to_act(state: &State) -> Result<Seat, Refusal> {
    match state.status() {
        Status::Turn(Owed::By(seat)) => Ok(seat),
        _ => Err(Refusal::GameOver),
    }
}

fn sample(state: State, action: Action) -> Result<Sample, Refusal> {
    Ok(Sample { seat: to_act(&state)?, state, action })
}

/// A path that runs up and down every other column, and so costs a flood fill a step a point.
fn snake(from_column: u8) -> impl Iterator<Item = Point> {
    (from_column..19).zip((0..4).cycle()).flat_map(|(column, leg)| {
        (0..19u8).filter_map(move |along| match (leg, along) {
            (0, _) | (1, 18) | (3, 0) => Some(Point { column, row: along }),
            (2, _) => Some(Point { column, row: 18u8.saturating_sub(along) }),
            _ => None,
        })
    })
}

fn nearly_all_white() -> Result<State, Refusal> {
    position(|point| (point != A1).then_some(Colour::White))
}

/// A stone at both bounds of `Effort::Ordinary`: it captures one group and walks another.
pub fn ordinary_stone() -> Result<Sample, Refusal> {
    let walked = usize::from(ORDINARY_STEPS.saturating_sub(ORDINARY_CAPTURES));
    let mut path = snake(2);
    // The two turns at the top share a row, and so a step, with the stone before them.
    let long: Bitboard = path.by_ref().take(walked.saturating_add(2)).collect();
    let liberty = path.next();
    let state = position(|point| {
        let doomed = point.column == 0 && u16::from(point.row) < ORDINARY_CAPTURES;
        match point {
            _ if point == B1 || Some(point) == liberty => None,
            _ if doomed || long.contains(point) => Some(Colour::White),
            _ => Some(Colour::Black),
        }
    })?;
    sample(state, Action::Play(B1))
}

/// A stone that captures 360.
pub fn greatest_capture() -> Result<Sample, Refusal> {
    sample(nearly_all_white()?, Action::Play(A1))
}

/// A second pass after a resumption. The count follows one corridor through the whole board.
pub fn count_by_passing() -> Result<Sample, Refusal> {
    let corridor: Bitboard = snake(0).collect();
    let state = position(|point| match point {
        A1 => Some(Colour::White),
        _ => (!corridor.contains(point)).then_some(Colour::Black),
    })?;
    sample(State { resumed: true, passes: 1, ..state }, Action::Pass)
}

/// An agreement that 360 stones are dead.
pub fn count_by_agreement() -> Result<Sample, Refusal> {
    let state = nearly_all_white()?;
    let dead = state.board.stones(Colour::White);
    let phase = Phase::Marking(Marking { proposals: 1, last: Some(dead) });
    sample(State { phase, ..state }, Action::MarkDead(dead.to_vec()))
}

/// A stone at the last cap, on a chequered board whose groups and regions all fall one by one.
/// A pass may take its place. One stone can both capture and reach the cap, so the bound for a
/// stone is this and [`greatest_capture`] together.
pub fn count_at_the_cap() -> Result<Sample, Refusal> {
    let state = position(|Point { column, row }| {
        ((column ^ row) & 1 == 0 && column.max(row) > 3).then_some(Colour::Black)
    })?;
    let moves = state.options.move_cap(true).saturating_sub(1);
    sample(State { resumed: true, moves, ..state }, Action::Play(A1))
}

/// A game of the greatest length under the default options. Black builds a snake and White walls it
/// in, so that long groups are walked and captured. Each proposal names one colour's every stone.
///
/// It is not the proven worst: it averages 9 steps a move, and one stone can take some 360.
pub fn longest_game() -> Result<Vec<Action>, Refusal> {
    let mut positions = Positions::default();
    let mut table = Table::new(0, &mut positions);
    let mut state = State::start(&Options::default(), Seat::Creator, &mut table)?;
    let path: Vec<Point> = snake(0).collect();
    let upright = Bitboard::square(19).to_vec().into_iter().map(transposed);
    let walls: Vec<Point> = upright.filter(|point| !path.contains(point)).collect();
    let wishes = ByColour { black: [&*path, &*walls].concat(), white: [walls, path].concat() };
    let mut actions = Vec::new();
    while let Ok(seat) = to_act(&state) {
        let action = if state.phase == Phase::Playing {
            first_legal(&wishes[state.to_move()], &state, &mut table)
        } else {
            let colour = if seat == Seat::Creator { Colour::White } else { Colour::Black };
            Action::MarkDead(state.board.stones(colour).to_vec())
        };
        state.act(seat, &action, &mut table)?;
        actions.push(action);
    }
    Ok(actions)
}

fn transposed(point: Point) -> Point {
    Point { column: point.row, row: point.column }
}

fn first_legal(wishes: &[Point], state: &State, table: &mut Table) -> Action {
    let legal = wishes.iter().find(|point| {
        let after = state.board.after(state.to_move(), **point);
        after.is_ok_and(|(next, _)| !table.memory.contains(&next.fingerprint(table.match_id)))
    });
    legal.copied().map_or(Action::Pass, Action::Play)
}
