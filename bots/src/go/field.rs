//! A board for playouts. It keeps each group's size and liberties up to date, where the rules'
//! board, which is made to be stored, searches for them at every move.

use super::liberties::Liberties;
use parlour_rules::go::{Board, Colour, Point};

/// The largest board, and an edge all round it.
const WIDTH: usize = 21;

pub const SPOTS: usize = WIDTH * WIDTH;

/// A point's place in the field, row by row.
pub type Spot = usize;

pub fn spot_of(point: Point) -> Spot {
    usize::from(point.row + 1) * WIDTH + usize::from(point.column + 1)
}

pub fn beside(spot: Spot) -> [Spot; 4] {
    [spot - 1, spot + 1, spot - WIDTH, spot + WIDTH]
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    Empty,
    Edge,
    Stone(Colour),
}

#[derive(Clone, Copy, Default)]
pub struct Group {
    pub stones: u16,
    pub liberties: Liberties,
}

/// What a stone would do.
#[derive(Debug, PartialEq, Eq)]
pub struct Effect {
    pub captured: u16,
    /// The size of its group, if that is left with one liberty, and otherwise 0.
    pub in_atari: u16,
}

#[derive(Clone)]
pub struct Field {
    cells: [Cell; SPOTS],
    /// For each stone, the one at whose spot its group is described.
    heads: [u16; SPOTS],
    /// For each stone, the next of its group, in a ring.
    rings: [u16; SPOTS],
    groups: [Group; SPOTS],
}

impl Field {
    pub fn of(board: &Board) -> Field {
        let mut field = Field {
            cells: [Cell::Edge; SPOTS],
            heads: [0; SPOTS],
            rings: [0; SPOTS],
            groups: [Group::default(); SPOTS],
        };
        let points = board.empty() | board.stones(Colour::Black) | board.stones(Colour::White);
        points.iter().for_each(|point| field.cells[spot_of(point)] = Cell::Empty);
        for colour in Colour::BOTH {
            board.stones(colour).iter().for_each(|stone| field.set(colour, spot_of(stone)));
        }
        field
    }

    pub fn at(&self, spot: Spot) -> Cell {
        self.cells[spot]
    }

    /// The group of the stone at `spot`.
    pub fn group(&self, spot: Spot) -> Group {
        self.groups[self.head(spot)]
    }

    fn head(&self, stone: Spot) -> Spot {
        self.heads[stone].into()
    }

    /// Whether `colour` surrounds the spot, and the other can't make it a false eye from its corners.
    pub fn is_eye(&self, colour: Colour, spot: Spot) -> bool {
        let is_wall = |side| [Cell::Stone(colour), Cell::Edge].contains(&self.at(side));
        beside(spot).into_iter().all(is_wall) && {
            let corners = [spot - WIDTH - 1, spot - WIDTH + 1, spot + WIDTH - 1, spot + WIDTH + 1];
            let count = |cell| corners.iter().filter(|corner| self.at(**corner) == cell).count();
            count(Cell::Stone(!colour)) <= usize::from(count(Cell::Edge) == 0)
        }
    }

    /// What a stone on this empty spot would do. Nothing if it is suicide.
    pub fn foresee(&self, colour: Colour, spot: Spot) -> Option<Effect> {
        let (mut joined, mut captured) = (Group { stones: 1, ..Group::default() }, 0);
        let mut met = [0; 4];
        for (index, side) in beside(spot).into_iter().enumerate() {
            match self.at(side) {
                Cell::Edge => {}
                Cell::Empty => joined.liberties.add(side),
                Cell::Stone(owner) => {
                    let (group, is_new) = (self.group(side), !met.contains(&self.heads[side]));
                    met[index] = self.heads[side];
                    if owner == colour {
                        if is_new {
                            joined.stones += group.stones;
                            joined.liberties.join(group.liberties);
                        }
                        joined.liberties.remove(spot);
                    } else if is_new && group.liberties.is_atari() {
                        captured += group.stones;
                    }
                }
            }
        }
        let is_atari = match (captured, joined.liberties.is_empty()) {
            (0, true) => return None,
            (0, false) => joined.liberties.is_atari(),
            (_, false) => false,
            (1, true) => true,
            (_, true) => {
                let mut next = self.clone();
                next.play(colour, spot, &mut Vec::new());
                next.group(spot).liberties.is_atari()
            }
        };
        Some(Effect { captured, in_atari: if is_atari { joined.stones } else { 0 } })
    }

    /// Places a stone that is no suicide, and adds the spots of those that it captures to `freed`.
    pub fn play(&mut self, colour: Colour, spot: Spot, freed: &mut Vec<Spot>) {
        self.set(colour, spot);
        for side in beside(spot) {
            if self.at(side) == Cell::Stone(!colour) && self.group(side).liberties.is_empty() {
                self.capture(side, freed);
            }
        }
    }

    fn set(&mut self, colour: Colour, spot: Spot) {
        self.cells[spot] = Cell::Stone(colour);
        (self.heads[spot], self.rings[spot]) = (spot as u16, spot as u16);
        self.groups[spot] = Group { stones: 1, ..Group::default() };
        for side in beside(spot) {
            match self.at(side) {
                Cell::Edge => {}
                Cell::Empty => self.groups[self.head(spot)].liberties.add(side),
                Cell::Stone(owner) => {
                    self.groups[self.head(side)].liberties.remove(spot);
                    if owner == colour && self.head(side) != self.head(spot) {
                        self.merge(self.head(side), self.head(spot));
                    }
                }
            }
        }
    }

    fn merge(&mut self, one: Spot, other: Spot) {
        let is_larger = self.groups[one].stones >= self.groups[other].stones;
        let (kept, lost) = if is_larger { (one, other) } else { (other, one) };
        let Group { stones, liberties } = self.groups[lost];
        self.groups[kept].stones += stones;
        self.groups[kept].liberties.join(liberties);
        let mut stone = lost;
        for _ in 0..stones {
            self.heads[stone] = kept as u16;
            stone = self.rings[stone].into();
        }
        self.rings.swap(kept, lost);
    }

    fn capture(&mut self, mut stone: Spot, freed: &mut Vec<Spot>) {
        for _ in 0..self.group(stone).stones {
            self.cells[stone] = Cell::Empty;
            for side in beside(stone) {
                if let Cell::Stone(_) = self.at(side) {
                    self.groups[self.head(side)].liberties.add(stone);
                }
            }
            freed.push(stone);
            stone = self.rings[stone].into();
        }
    }

    /// Whose area a spot is: that of its stone, or of the only colour that it reaches.
    pub fn owner(&self, spot: Spot) -> Option<Colour> {
        if let Cell::Stone(colour) = self.at(spot) {
            return Some(colour);
        }
        let (mut owner, mut next, mut region, mut walked) = (None, spot, Vec::new(), 0);
        loop {
            for side in beside(next) {
                match self.at(side) {
                    Cell::Stone(colour) if *owner.get_or_insert(colour) != colour => return None,
                    Cell::Empty if !region.contains(&side) => region.push(side),
                    _ => {}
                }
            }
            let Some(further) = region.get(walked) else { return owner };
            (next, walked) = (*further, walked + 1);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_field_agrees_with_the_rules_on_every_stone_capture_atari_and_area() {
        let mut rng = fastrand::Rng::with_seed(1);
        for size in [3, 5, 9, 13, 19] {
            let mut board = Board::new(size).unwrap();
            let (points, mut field) = (board.empty().to_vec(), Field::of(&board));
            for turn in 0..3_000 {
                let colour = Colour::BOTH[rng.usize(..2)];
                let point = rng.choice(board.empty().to_vec()).unwrap();
                let after = board.after(colour, point).ok();
                let effect = after.map(|(next, placed)| {
                    let group = next.group(point).filter(|group| group.liberties.len() == 1);
                    let in_atari = group.map_or(0, |group| group.stones.len());
                    Effect { captured: placed.captured.len(), in_atari }
                });
                assert_eq!(field.foresee(colour, spot_of(point)), effect);
                let Some((next, placed)) = after else { continue };
                let mut freed = Vec::new();
                field.play(colour, spot_of(point), &mut freed);
                freed.sort();
                assert!(placed.captured.iter().map(spot_of).eq(freed));
                board = next;
                if turn % 50 == 49 {
                    let area = board.area();
                    for point in &points {
                        let owner = Colour::BOTH.into_iter().find(|it| area[*it].contains(*point));
                        assert_eq!(field.owner(spot_of(*point)), owner);
                    }
                    field = Field::of(&board);
                }
            }
        }
    }
}
