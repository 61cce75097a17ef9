//! Honest games of Mastermind and Battleship, of about the length that people play.
//!
//! One script holds both sides' secrets, so it can decide when a code or a fleet is found.

use anyhow::{anyhow, Result};
use fastrand::Rng;
use parlour_rules::battleship::{self, Cell, Fleet};
use parlour_rules::commitment::{Binding, Salt};
use parlour_rules::mastermind::{self, Pegs};
use parlour_rules::{BySeat, MatchId, Seat};

/// The guess that breaks each code.
const GUESSES: u8 = 6;

/// The shots that each player needs to sink a fleet.
const SHOTS: usize = 50;

const SALT: Salt = [3; 32];

pub struct Codes {
    match_id: MatchId,
    options: mastermind::Options,
    code: Pegs,
    guesses: u8,
}

impl Codes {
    pub fn new(match_id: MatchId, options: mastermind::Options) -> Self {
        Codes { match_id, options, code: Pegs::new(), guesses: 0 }
    }

    pub fn act(
        &mut self,
        seat: Seat,
        legal: mastermind::Legal,
        rng: &mut Rng,
    ) -> Option<mastermind::Action> {
        use mastermind::{Action, Legal};
        let mastermind::Options { pegs, colours, .. } = self.options;
        let mut random = || (0..pegs).map(|_| rng.u8(..colours)).collect::<Pegs>();
        Some(match legal {
            Legal::Commit { round, .. } => {
                (self.code, self.guesses) = (random(), 0);
                let binding = Binding { match_id: self.match_id, seat, round };
                Action::Commit(mastermind::commitment(binding, &self.code, &SALT))
            }
            Legal::Guess if self.guesses + 1 == GUESSES => Action::Guess(self.code.clone()),
            Legal::Guess => {
                self.guesses += 1;
                Action::Guess(std::iter::repeat_with(random).find(|guess| *guess != self.code)?)
            }
            Legal::Feedback(guess) => {
                Action::Feedback { feedback: mastermind::feedback(&self.code, &guess), guess }
            }
            Legal::Reveal { .. } => Action::Reveal { code: self.code.clone(), salt: SALT },
            Legal::Settle { .. } => return None,
        })
    }
}

struct Navy {
    fleet: Fleet,
    /// The shots that the opponent has yet to fire at it, the next one last.
    incoming: Vec<Cell>,
}

impl Navy {
    fn new(id: MatchId, seat: Seat, options: &battleship::Options, rng: &mut Rng) -> Result<Self> {
        let placements = battleship::random_placements(options, || rng.u64(..))?;
        let ships = placements.iter().zip(&options.ships);
        let mut incoming: Vec<Cell> = ships.flat_map(|(at, length)| at.cells(*length)).collect();
        let mut water: Vec<Cell> = options.cells().filter(|it| !incoming.contains(it)).collect();
        rng.shuffle(&mut water);
        incoming.extend(water);
        incoming.truncate(SHOTS);
        // The first stays a ship's cell, so that the fleet lasts until the final shot.
        rng.shuffle(&mut incoming[1..]);
        let fleet = Fleet::new(options, id, seat, SALT, placements)
            .map_err(|why| anyhow!("a random fleet is illegal: {why:?}"))?;
        Ok(Navy { fleet, incoming })
    }
}

pub struct Navies(BySeat<Navy>);

impl Navies {
    pub fn new(id: MatchId, options: &battleship::Options, rng: &mut Rng) -> Result<Self> {
        let creator = Navy::new(id, Seat::Creator, options, rng)?;
        let challenger = Navy::new(id, Seat::Challenger, options, rng)?;
        Ok(Navies(BySeat { creator, challenger }))
    }

    pub fn act(&mut self, seat: Seat, legal: battleship::Legal) -> Option<battleship::Action> {
        use battleship::{Action, Legal};
        match legal {
            Legal::Commit => Some(Action::Commit(self.0[seat].fleet.root())),
            Legal::Fire(_) => self.0[!seat].incoming.pop().map(Action::Fire),
            Legal::Answer(cell) => self.0[seat].fleet.answer(cell).ok(),
            Legal::Reveal => Some(self.0[seat].fleet.reveal()),
        }
    }
}
