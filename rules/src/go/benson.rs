//! Benson's algorithm: the groups that can't be captured even if their owner always passes.
//!
//! A region is a connected part of the board without the owner's stones. It is vital to a group
//! if all its empty points are that group's liberties. Groups with fewer than two vital regions
//! fall, and so do the regions that they border, until nothing changes. Each group and region
//! falls at most once, so the work is linear in their number.

use super::bitboard::LINES;
use super::flood::parts;
use super::{Bitboard, Board, Colour, Point};
use alloc::vec::Vec;

/// The connected parts of a set, and which of them each point is in.
struct Partition {
    parts: Vec<Bitboard>,
    /// A board has at most 181 parts, so `u8::MAX` is free to mean none.
    labels: [[u8; LINES as usize]; LINES as usize],
}

impl Partition {
    fn of(set: Bitboard) -> Self {
        let parts: Vec<Bitboard> = parts(set).collect();
        let mut labels = [[u8::MAX; LINES as usize]; LINES as usize];
        for (part, label) in parts.iter().zip(0..u8::MAX) {
            part.iter().for_each(|Point { column, row }| {
                let row = labels.get_mut(usize::from(row));
                if let Some(slot) = row.and_then(|row| row.get_mut(usize::from(column))) {
                    *slot = label;
                }
            });
        }
        Partition { parts, labels }
    }

    fn index_at(&self, point: Point) -> Option<usize> {
        let label = *self.labels.get(usize::from(point.row))?.get(usize::from(point.column))?;
        (label != u8::MAX).then_some(label.into())
    }
}

/// The groups, by index, of which all these points are liberties. A point has four sides.
type Served = [Option<usize>; 4];

fn served_by(empty: Bitboard, groups: &Partition) -> Served {
    let mut served = Served::default();
    let mut points = empty.iter();
    if let Some(first) = points.next() {
        for (side, neighbour) in first.beside().into_iter().enumerate() {
            let group = groups.index_at(neighbour).filter(|group| !served.contains(&Some(*group)));
            if let Some(slot) = served.get_mut(side) {
                *slot = group;
            }
        }
    }
    points.for_each(|point| {
        for slot in &mut served {
            slot.take_if(|index| {
                !groups.parts.get(*index).is_some_and(|group| group.touches(point))
            });
        }
    });
    served
}

impl Board {
    /// The stones of `colour` that can never be captured, with the regions that they enclose in
    /// which the other colour can never live. Those regions may hold the other colour's stones.
    pub fn pass_alive_territory(&self, colour: Colour) -> Bitboard {
        let (stones, empty) = (self.stones(colour), self.empty());
        let groups = Partition::of(stones);
        let regions = Partition::of(empty | self.stones(!colour));

        // A region's entry is taken when it falls.
        let mut standing: Vec<Option<Served>> =
            regions.parts.iter().map(|region| Some(served_by(*region & empty, &groups))).collect();
        let mut vital = alloc::vec![0u8; groups.parts.len()];
        for group in standing.iter().flatten().flatten().flatten() {
            if let Some(count) = vital.get_mut(*group) {
                *count = count.saturating_add(1);
            }
        }

        let mut alive = stones;
        let mut falling: Vec<usize> =
            vital.iter().enumerate().filter(|(_, count)| **count < 2).map(|(at, _)| at).collect();
        while let Some(group) = falling.pop().and_then(|index| groups.parts.get(index)) {
            alive = alive.without(*group);
            group.neighbours().iter().for_each(|point| {
                let fallen = regions.index_at(point).and_then(|at| standing.get_mut(at)?.take());
                for served in fallen.into_iter().flatten().flatten() {
                    if let Some(count) = vital.get_mut(served) {
                        *count = count.saturating_sub(1);
                        if *count == 1 {
                            falling.push(served);
                        }
                    }
                }
            });
        }
        if alive.is_empty() {
            return alive;
        }

        // An invader needs two eyes, on points that the owner can't fill from a living group.
        let eye_space = empty.without(alive.neighbours());
        let regions = regions.parts.iter().zip(&standing);
        regions
            .filter(|(region, entry)| entry.is_some() && (**region & eye_space).len() < 2)
            .fold(alive, |territory, (region, _)| territory | *region)
    }

    /// The stones of both colours that lie in the other's pass-alive territory.
    pub fn doomed_stones(&self) -> Bitboard {
        let doomed = |colour: Colour| self.stones(colour) & self.pass_alive_territory(!colour);
        doomed(Colour::Black) | doomed(Colour::White)
    }
}
