//! Placing ships one at a time, or all at random.

use crate::boards::battleship::{draw, Chart};
use anyhow::{anyhow, bail, Result};
use parlour_bots::fresh_rng;
use parlour_rules::battleship::{
    random_placements, Content, Grid, Heading, Options, Placement, Sea,
};

pub struct Shipyard {
    options: Options,
    placed: Vec<Placement>,
}

impl Shipyard {
    pub fn new(options: Options) -> Self {
        Shipyard { options, placed: Vec::new() }
    }

    fn next_length(&self) -> Option<u8> {
        self.options.ships.get(self.placed.len()).copied()
    }

    pub fn prompt(&self) -> String {
        let sea = Sea { root: None, misses: vec![], hits: vec![], pending: None, fleet: None };
        let board =
            draw(&self.options, &[Chart { title: "Your fleet", sea: &sea, fleet: &self.placed }]);
        let request = match self.next_length() {
            Some(length) => format!(
                "Place ship {} of {}, of length {length}: `B2 across` or `B2 down`.\nOr type `random` to place them all, or `undo`.",
                self.placed.len() + 1,
                self.options.ships.len()
            ),
            None => "Type `done` to sail with this fleet, `random` for another, or `undo`.".into(),
        };
        format!("{board}\n{request}")
    }

    /// The fleet, once the player has approved it.
    pub fn answer(&mut self, line: &str) -> Result<Option<Vec<Placement>>> {
        match (line.to_lowercase().as_str(), self.next_length()) {
            ("random" | "r", _) => {
                let mut rng = fresh_rng();
                self.placed = random_placements(&self.options, || rng.u64(..))
                    .map_err(|refusal| anyhow!("{refusal}"))?;
            }
            ("undo", _) => drop(self.placed.pop()),
            ("done" | "yes" | "y", None) => return Ok(Some(self.placed.clone())),
            (_, None) => bail!("Every ship is placed. Type `done`, `random` or `undo`."),
            (line, Some(length)) => self.place(read_placement(line, length)?)?,
        }
        Ok(None)
    }

    fn place(&mut self, placement: Placement) -> Result<()> {
        let mut grid = Grid::from_fn(self.options.side, |_| Content::Water);
        for ((at, length), ship) in
            self.placed.iter().chain([&placement]).zip(&self.options.ships).zip(0..)
        {
            grid.place(ship, *length, *at)?;
        }
        self.placed.push(placement);
        Ok(())
    }
}

fn read_placement(line: &str, length: u8) -> Result<Placement> {
    let (start, heading) = line.split_once(' ').unwrap_or((line, ""));
    let heading = match heading.trim() {
        "a" | "across" | "h" | "right" => Some(Heading::Across),
        "d" | "down" | "v" => Some(Heading::Down),
        "" if length == 1 => Some(Heading::Across),
        _ => None,
    };
    match (start.parse(), heading) {
        (Ok(start), Some(heading)) => Ok(Placement { start, heading }),
        _ => bail!("Give the ship's first cell and its direction, as in `B2 across` or `B2 down`."),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ship_that_overlaps_or_overhangs_is_refused_and_the_rest_stay() {
        let mut yard = Shipyard::new(Options::classic());
        yard.answer("A1 across").unwrap();
        assert_eq!(yard.answer("c1 d").unwrap_err().to_string(), "Ships 1 and 2 overlap at C1.");
        assert_eq!(yard.answer("J9 down").unwrap_err().to_string(), "Ship 2 runs off the board.");
        assert!(yard.answer("done").is_err());
        for line in ["A2 a", "A9 a", "undo", "A3 a", "A4 a", "A5 a"] {
            assert_eq!(yard.answer(line).unwrap(), None);
        }
        let fleet = yard.answer("done").unwrap().unwrap();
        assert_eq!(fleet.iter().map(|ship| ship.start.row).collect::<Vec<_>>(), [0, 1, 2, 3, 4]);
    }
}
