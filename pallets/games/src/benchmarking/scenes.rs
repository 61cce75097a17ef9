//! The dearest position for each game action. This file knows the rules, and nothing of the chain.

use super::ID;
use alloc::{vec, vec::Vec};
use frame_benchmarking::BenchmarkError;
use parlour_rules::battleship::{self, Cell, Fleet, Heading, Placement};
use parlour_rules::commitment::{Binding, Salt};
use parlour_rules::go::{self, samples::Sample};
use parlour_rules::{chess, mastermind};
use parlour_rules::{Action, BoundedVec, Game, Positions, Refusal, Rules, Seat, State, Table};
use Seat::{Challenger, Creator};

/// A position, and an action that `seat` may take in it. The creator started.
#[derive(Clone)]
pub struct Scene {
    pub game: Game,
    pub position: State,
    pub seat: Seat,
    pub action: Action,
}

pub fn refused(refusal: Refusal) -> BenchmarkError {
    BenchmarkError::Stop(refusal.message())
}

/// The scene of a script's last step.
fn last_step<Step: Into<Action>>(
    game: Game,
    mut script: Vec<(Seat, Step)>,
) -> Result<Scene, BenchmarkError> {
    let (seat, action) = script.pop().ok_or("the script is empty")?;
    let mut memory = Positions::default();
    let table = &mut Table::new(ID, &mut memory);
    let mut position = State::start(&game, Creator, table).map_err(refused)?;
    for (seat, step) in script {
        position.act(seat, &step.into(), table).map_err(refused)?;
    }
    Ok(Scene { game, position, seat, action: action.into() })
}

pub const CHESS: Game = Game::Chess(chess::Options);

/// The last of 149 quiet moves, made as `action`. No other match takes as long to load and store.
pub fn chess(action: fn(chess::Move) -> chess::Action) -> Result<Scene, BenchmarkError> {
    let moves = chess::samples::dearest_game();
    let last = moves.last().copied().ok_or("the sample is empty")?;
    let script = Seat::BOTH.into_iter().cycle().zip(moves.into_iter().map(chess::Action::Move));
    Ok(Scene { action: action(last).into(), ..last_step(CHESS, script.collect())? })
}

/// The game of Go with the most stones to set up.
pub fn handicap_go() -> Game {
    Game::Go(go::Options { handicap: 9, ..Default::default() })
}

pub fn go(sample: fn() -> Result<Sample, Refusal>) -> Result<Scene, BenchmarkError> {
    let Sample { state, seat, action } = sample().map_err(refused)?;
    let game = Game::Go(Default::default());
    Ok(Scene { game, position: state.into(), seat, action: action.into() })
}

impl Scene {
    pub fn instead(self, action: impl Into<Action>) -> Self {
        Scene { action: action.into(), ..self }
    }
}

/// In two colours, finding that [`CODE`]'s answer to this is possible takes 66 of at most 70 tries.
pub const GUESS: [u8; 8] = [0, 0, 0, 0, 0, 1, 1, 1];
pub const CODE: [u8; 8] = [0, 1, 1, 1, 1, 1, 1, 1];
pub const SALT: Salt = [7; 32];

/// The last steps of the longest round of Mastermind, in order.
pub enum Round {
    LastGuess,
    LastFeedback,
    Reveal,
    NextCommit,
}

pub fn mastermind(until: Round, strict: bool) -> Result<Scene, BenchmarkError> {
    use mastermind::{Action::*, Options, MAX_GUESSES, MAX_PEGS};
    let options =
        Options { pegs: MAX_PEGS, colours: 2, guesses: MAX_GUESSES, strict, ..Default::default() };
    let binding = Binding { match_id: ID, seat: Creator, round: 0 };
    let feedback = mastermind::feedback(&CODE, &GUESS);

    let mut script = vec![(Creator, Commit(mastermind::commitment(binding, &CODE, &SALT)))];
    for _ in 0..MAX_GUESSES {
        script.push((Challenger, Guess(GUESS.to_vec())));
        script.push((Creator, Feedback { guess: GUESS.to_vec(), feedback }));
    }
    script.push((Creator, Reveal { code: CODE.to_vec(), salt: SALT }));
    script.push((Challenger, Commit([0; 32])));
    script.truncate(script.len() - (Round::NextCommit as usize - until as usize));
    last_step(Game::Mastermind(options), script)
}

/// The most ships, covering the most cells: the first half of the largest board.
fn armada() -> battleship::Options {
    let ships = BoundedVec::truncate_from([[2; 24].as_slice(), &[3; 8]].concat());
    battleship::Options { side: battleship::MAX_SIDE, ships }
}

/// The game whose options take the most room.
pub fn largest_game() -> Game {
    Game::Battleship(armada())
}

fn fleet(seat: Seat) -> Result<Fleet, BenchmarkError> {
    let options = armada();
    let mut covered = 0;
    let place = |length: &u8| {
        let start = Cell { column: covered % options.side, row: covered / options.side };
        covered += length;
        Placement { start, heading: Heading::Across }
    };
    let placements = options.ships.iter().map(place).collect();
    Fleet::new(&options, ID, seat, SALT, placements).map_err(|_| "the fleet is illegal".into())
}

/// Steps of the longest game of Battleship, in which the creator wins with the last cell.
pub enum Battle {
    SecondCommit,
    LastShot,
    LastAnswer,
    Reveal,
}

pub fn battleship(until: Battle) -> Result<Scene, BenchmarkError> {
    use battleship::Action::{Commit, Fire};
    let fleets = [(Challenger, fleet(Challenger)?), (Creator, fleet(Creator)?)];
    let mut script: Vec<_> = fleets.iter().map(|(seat, it)| (*seat, Commit(it.root()))).collect();
    let cells: Vec<Cell> = armada().cells().collect();
    for cell in cells.into_iter().rev() {
        for (target, fleet) in &fleets {
            script.push((!*target, Fire(cell)));
            script.push((*target, fleet.answer(cell).map_err(refused)?));
        }
    }
    // The challenger is sunk before their own last shot.
    script.truncate(script.len() - 2);
    script.push((Creator, fleets[1].1.reveal()));
    script.truncate(match until {
        Battle::SecondCommit => 2,
        Battle::LastShot => script.len() - 2,
        Battle::LastAnswer => script.len() - 1,
        Battle::Reveal => script.len(),
    });
    last_step(largest_game(), script)
}
