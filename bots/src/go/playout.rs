//! One random game from a position.

use super::field::{beside, Cell, Field, Spot};
use parlour_rules::go::Colour;

/// Filling a group's last but one liberty is tried only up to this size, which kills any big eye.
const LARGEST_SACRIFICE: u16 = 5;

pub struct Playout {
    pub field: Field,
    pub moves: Vec<(Colour, Spot)>,
    empty: Vec<Spot>,
    /// Where a stone would bring back the position before the last.
    ko: Option<Spot>,
}

impl Playout {
    /// Plays until both pass. Only simple ko is checked, so a longer cycle needs the `limit`.
    pub fn run(
        field: &Field,
        empty: &[Spot],
        mut mover: Colour,
        limit: usize,
        rng: &mut fastrand::Rng,
    ) -> Playout {
        let moves = Vec::with_capacity(limit);
        let mut game = Playout { field: field.clone(), moves, empty: empty.to_vec(), ko: None };
        let mut passes = 0;
        while passes < 2 && game.moves.len() < limit {
            let chosen = game.urgent(mover).or_else(|| game.any(mover, rng));
            (game.ko, passes) = (None, passes + 1);
            if let Some(index) = chosen {
                game.play(mover, index);
                passes = 0;
            }
            mover = !mover;
        }
        game
    }

    /// Which empty spot captures the last stone's group, or saves a group that it has put in atari.
    fn urgent(&self, mover: Colour) -> Option<usize> {
        let (_, last) = *self.moves.last()?;
        let last_liberty = |spot| match self.field.at(spot) {
            Cell::Stone(_) => self.field.group(spot).liberties.only(),
            _ => None,
        };
        let liberty =
            last_liberty(last).or_else(|| beside(last).into_iter().find_map(last_liberty));
        let liberty = liberty.filter(|spot| self.is_sound(mover, *spot))?;
        self.empty.iter().position(|spot| *spot == liberty)
    }

    fn any(&mut self, mover: Colour, rng: &mut fastrand::Rng) -> Option<usize> {
        (0..self.empty.len()).find(|tried| {
            let other = rng.usize(*tried..self.empty.len());
            self.empty.swap(*tried, other);
            self.is_sound(mover, self.empty[*tried])
        })
    }

    fn is_sound(&self, mover: Colour, spot: Spot) -> bool {
        let has_room =
            beside(spot).iter().filter(|it| self.field.at(**it) == Cell::Empty).count() > 1;
        has_room
            || (self.ko != Some(spot)
                && !self.field.is_eye(mover, spot)
                && self
                    .field
                    .foresee(mover, spot)
                    .is_some_and(|it| it.in_atari <= LARGEST_SACRIFICE))
    }

    fn play(&mut self, mover: Colour, index: usize) {
        let spot = self.empty.remove(index);
        let left = self.empty.len();
        self.field.play(mover, spot, &mut self.empty);
        self.empty[left..].sort_unstable();
        if let [freed] = self.empty[left..] {
            let group = self.field.group(spot);
            self.ko = (group.stones == 1 && group.liberties.is_atari()).then_some(freed);
        }
        self.moves.push((mover, spot));
    }
}
