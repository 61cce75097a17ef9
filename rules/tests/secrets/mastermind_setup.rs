//! Shorthand for games of Mastermind.

use crate::harness::{Match, MATCH};
use parlour_rules::commitment::{Binding, Salt};
use parlour_rules::mastermind::*;
use parlour_rules::{Rules, Seat};

pub const CODE: [u8; 4] = [0, 1, 2, 3];
pub const WRONG: [u8; 4] = [1, 1, 4, 4];
pub const SALT: Salt = [9; 32];

pub type Game = Match<State>;

pub fn two_rounds() -> Options {
    Options { rounds: 2, guesses: 3, ..Options::default() }
}

pub fn commit(seat: Seat, round: u8, code: &[u8]) -> Action {
    Action::Commit(commitment(Binding { match_id: MATCH, seat, round }, code, &SALT))
}

pub fn answer(guess: &[u8], exact: u8, misplaced: u8) -> Action {
    Action::Feedback { guess: guess.to_vec(), feedback: Feedback { exact, misplaced } }
}

pub fn reveal(code: &[u8]) -> Action {
    Action::Reveal { code: code.to_vec(), salt: SALT }
}

/// A game in which the creator has committed to `code`.
pub fn committed(options: Options, code: &[u8]) -> Game {
    let mut game = Game::new(&options);
    game.play(Seat::Creator, commit(Seat::Creator, 0, code));
    game
}

impl Game {
    /// A guess, and the answer that would be true of `code`.
    pub fn exchange(&mut self, guess: &[u8], code: &[u8]) {
        let maker = self.state.view().maker;
        let Feedback { exact, misplaced } = feedback(code, guess);
        self.play(!maker, Action::Guess(guess.to_vec()));
        self.play(maker, answer(guess, exact, misplaced));
    }

    /// An honest round on `CODE`, whose last reports are returned.
    pub fn round(&mut self, maker: Seat, round: u8, guesses: &[[u8; 4]]) -> Vec<Report> {
        let started = Report::RoundStarted { round, maker, breaker: !maker };
        assert_eq!(self.play(maker, commit(maker, round, &CODE)), [started]);
        guesses.iter().for_each(|guess| self.exchange(guess, &CODE));
        self.play(maker, reveal(&CODE))
    }
}
