//! Shorthand for games of Battleship.

use crate::harness::{Match, MATCH};
use parlour_rules::battleship::*;
use parlour_rules::{BySeat, Rules, Seat};

pub const SEED: Seed = [3; 32];

/// A legal fleet for `small()`, drawn with each ship's index.
pub const LEGAL: &str = "000.. ..... 11... ..... .....";

pub fn options(side: u8, ships: &[u8]) -> Options {
    Options { side, ships: ships.to_vec().try_into().unwrap() }
}

pub fn small() -> Options {
    options(5, &[3, 2])
}

pub fn cell(name: &str) -> Cell {
    name.parse().unwrap()
}

pub fn across(start: &str) -> Placement {
    Placement { start: cell(start), heading: Heading::Across }
}

pub fn down(start: &str) -> Placement {
    Placement { start: cell(start), heading: Heading::Down }
}

pub fn reveal(placements: &[Placement]) -> Action {
    Action::Reveal { seed: SEED, placements: placements.to_vec() }
}

pub fn legal_reveal() -> Action {
    reveal(&[across("A1"), across("A3")])
}

pub fn drawn(picture: &str) -> Grid {
    let rows: Vec<&str> = picture.split(' ').collect();
    Grid::from_fn(5, |cell| {
        match rows[usize::from(cell.row)].as_bytes()[usize::from(cell.column)] {
            b'.' => Content::Water,
            digit => Content::Ship(digit - b'0'),
        }
    })
}

/// A small game in which both have committed, and the challenger's fleet is `LEGAL`.
pub struct Battle {
    pub game: Match<State>,
    pub trees: BySeat<Tree>,
}

impl Battle {
    pub fn new(creators_picture: &str) -> Self {
        Battle::with(Tree::new(MATCH, Seat::Creator, SEED, drawn(creators_picture)))
    }

    pub fn with(creator: Tree) -> Self {
        let challenger = Tree::new(MATCH, Seat::Challenger, SEED, drawn(LEGAL));
        let trees = BySeat { creator, challenger };
        let mut game = Match::new(&small());
        for seat in Seat::BOTH {
            game.play(seat, Action::Commit(trees[seat].root()));
        }
        Battle { game, trees }
    }

    pub fn shoot(&mut self, shooter: Seat, cell: Cell) -> Vec<Report> {
        self.game.play(shooter, Action::Fire(cell));
        self.game.play(!shooter, self.trees[!shooter].answer(cell).unwrap())
    }

    /// The creator sinks the challenger's fleet, while the challenger fires along the last row.
    pub fn sink_challenger(&mut self) {
        for (column, name) in (0..).zip(["A1", "B1", "C1", "A3"]) {
            self.shoot(Seat::Creator, cell(name));
            self.shoot(Seat::Challenger, Cell { column, row: 4 });
        }
        self.shoot(Seat::Creator, cell("B3"));
    }

    /// The challenger fires row by row until the game is decided. The creator leaves `A1` to last.
    pub fn sweep(&mut self) {
        let cells: Vec<Cell> = small().cells().collect();
        for (creators, challengers) in cells.iter().rev().zip(&cells) {
            for (shooter, cell) in [(Seat::Creator, creators), (Seat::Challenger, challengers)] {
                if !self.game.state.status().is_decided() {
                    self.shoot(shooter, *cell);
                }
            }
        }
    }

    /// The creator owes an answer for this cell.
    pub fn fire_at_creator(&mut self, name: &str) {
        self.shoot(Seat::Creator, cell("E5"));
        self.game.play(Seat::Challenger, Action::Fire(cell(name)));
    }

    /// The creator's true answer for one cell, changed as the caller likes.
    pub fn forged(
        &self,
        name: &str,
        forge: impl FnOnce(&mut Cell, &mut Content, &mut Vec<[u8; 32]>),
    ) -> Action {
        let mut answer = self.trees.creator.answer(cell(name)).unwrap();
        let Action::Answer { cell, content, proof, .. } = &mut answer else { unreachable!() };
        forge(cell, content, proof);
        answer
    }
}
