//! One game of each kind between two players, with no chain.

use parlour_bots::{self as bots, Level, Mind, Strength};
use parlour_rules::battleship::{self, random_placements, Cell, Content, Grid, Sea};
use parlour_rules::mastermind::{self, feedback, Row};
use parlour_rules::transcript::{Entry, Replay};
use parlour_rules::{chess, go, BySeat, Rules, Seat};
use std::cmp::Ordering;

/// A built-in bot or, with no level, one that makes any legal move.
pub struct Player {
    mind: Option<Mind>,
    rng: fastrand::Rng,
}

impl Player {
    pub fn new(level: Option<Level>, rng: &mut fastrand::Rng) -> Player {
        let mind = level.map(|level| Mind::seeded(Strength::of(level), rng.u64(..)));
        Player { mind, rng: rng.fork() }
    }
}

/// How a game ended. The creator always starts.
pub struct Ended {
    pub winner: Option<Seat>,
    /// What each player needed to find the other's secret: guesses a code, or shots a fleet.
    pub tries: Option<BySeat<f64>>,
}

fn play_out<R: Rules>(
    options: &R::Options,
    mut choose: impl FnMut(&Replay<R>, R::Legal, Seat) -> R::Action,
) -> Ended {
    let mut game = Replay::<R>::new(0, options, Seat::Creator).expect("the options are legal");
    while let Some((seat, legal)) = game.to_act().zip(game.legal()) {
        let action = choose(&game, legal, seat);
        game.push(&Entry::Act(action)).expect("a bot's move is legal");
    }
    Ended { winner: game.status().outcome().and_then(|it| it.winner()), tries: None }
}

pub fn chess(mut players: BySeat<Player>) -> Ended {
    play_out::<chess::State>(&chess::Options, |game, legal, seat| {
        let moves = game.history().iter().filter_map(|played| match played.report {
            chess::Report::Moved(made) => Some(made),
            _ => None,
        });
        let Player { mind, rng } = &mut players[seat];
        let action = match mind {
            Some(mind) => bots::chess::act(&moves.collect::<Vec<_>>(), &legal, mind),
            None => rng.choice(legal.moves).map(chess::Action::Move),
        };
        action.expect("the player to act has a move")
    })
}

pub fn go(size: u8, mut players: BySeat<Player>) -> Ended {
    play_out::<go::State>(&go::Options { size, ..Default::default() }, |game, legal, seat| {
        let view = game.game().view();
        let us = bots::go_colour(&view, seat);
        let Player { mind, rng } = &mut players[seat];
        match (mind, &legal) {
            (Some(mind), _) => bots::go::choose(&view, &legal, us, mind),
            (None, go::Legal::Play(points)) => {
                let point = rng.choice(points).filter(|_| view.passes == 0);
                point.map_or(go::Action::Pass, |point| go::Action::Play(*point))
            }
            (None, go::Legal::Mark(_)) => {
                bots::go::choose(&view, &legal, us, &mut Mind::seeded(Strength::QUICK, rng.u64(..)))
            }
        }
    })
}

pub fn mastermind(mut players: BySeat<Player>) -> Ended {
    let options = mastermind::Options::default();
    let codes = options.rounds / 2;
    let rounds: BySeat<Vec<_>> = BySeat::from_fn(|seat| {
        (0..codes).map(|_| break_code(&options, &mut players[seat])).collect()
    });
    let conceded = |seat: Seat| -> u8 {
        rounds[seat].iter().map(|it| it.unwrap_or(options.guesses + options.bonus)).sum()
    };
    let guesses =
        |seat: Seat| -> u8 { rounds[seat].iter().map(|it| it.unwrap_or(options.guesses)).sum() };
    let winner = match conceded(Seat::Creator).cmp(&conceded(Seat::Challenger)) {
        Ordering::Less => Some(Seat::Creator),
        Ordering::Equal => None,
        Ordering::Greater => Some(Seat::Challenger),
    };
    let tries = BySeat::from_fn(|seat| f64::from(guesses(seat)) / f64::from(codes));
    Ended { winner, tries: Some(tries) }
}

/// The guesses that a random code takes, unless it stays unbroken.
fn break_code(options: &mastermind::Options, Player { mind, rng }: &mut Player) -> Option<u8> {
    let mut any_code = || (0..options.pegs).map(|_| rng.u8(..options.colours)).collect::<Vec<_>>();
    let (code, mut rows) = (any_code(), Vec::new());
    (1..=options.guesses).find(|_| {
        let guess = match mind {
            Some(mind) => bots::mastermind::guess(options, &rows, mind),
            None => any_code(),
        };
        let is_right = guess == code;
        rows.push(Row { feedback: Some(feedback(&code, &guess)), guess });
        is_right
    })
}

pub fn battleship(mut players: BySeat<Player>) -> Ended {
    let options = battleship::Options::classic();
    let shots = BySeat::from_fn(|seat| sink_fleet(&options, &mut players[seat]));
    let is_first_sooner = shots[Seat::Creator] <= shots[Seat::Challenger];
    let winner = if is_first_sooner { Seat::Creator } else { Seat::Challenger };
    Ended { winner: Some(winner), tries: Some(BySeat::from_fn(|seat| shots[seat] as f64)) }
}

/// The shots that a random fleet takes.
fn sink_fleet(options: &battleship::Options, Player { mind, rng }: &mut Player) -> usize {
    let fleet = random_placements(options, || rng.u64(..)).expect("the options are legal");
    let grid = Grid::of(options, &fleet).expect("a random fleet is legal");
    let hits = vec![vec![]; options.ships.len()];
    let mut sea = Sea { root: None, misses: vec![], hits, pending: None, fleet: None };
    let mut open: Vec<Cell> = options.cells().collect();
    while sea.hits.concat().len() < options.ship_cells() {
        let cell = match mind {
            Some(mind) => bots::battleship::target(options, &sea, &open, mind),
            None => rng.choice(&open).copied(),
        };
        let cell = cell.expect("a ship is afloat");
        open.retain(|other| *other != cell);
        match grid.get(cell) {
            Some(Content::Ship(ship)) => sea.hits[usize::from(ship)].push(cell),
            _ => sea.misses.push(cell),
        }
    }
    options.area() - open.len()
}
