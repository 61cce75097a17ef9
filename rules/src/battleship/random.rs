//! Placing a fleet by chance. The caller supplies the randomness, as uniform 64-bit numbers.

use super::{Cell, Content, Grid, Heading, Options, Placement};
use crate::Refusal;
use alloc::{vec, vec::Vec};
use core::cmp::Reverse;

/// How often to scatter a crowded fleet before packing it in rows instead.
const ATTEMPTS: usize = 64;

/// A legal fleet, with its equal ships shuffled. It is found whatever `random` returns.
pub fn random_placements(
    options: &Options,
    mut random: impl FnMut() -> u64,
) -> Result<Vec<Placement>, Refusal> {
    options.check()?;
    let mut placements = (0..ATTEMPTS)
        .find_map(|_| scattered(options, &mut random))
        .or_else(|| packed_in_rows(options, &mut random))
        .ok_or(Refusal::FleetDoesNotFit)?;
    shuffle_equal_ships(options, &mut placements, random);
    Ok(placements)
}

/// Deals the placements of equally long ships out afresh, so that an index tells only a length.
pub fn shuffle_equal_ships(
    options: &Options,
    placements: &mut [Placement],
    mut random: impl FnMut() -> u64,
) {
    for (ship, length) in options.ships.iter().enumerate().take(placements.len()) {
        let equals: Vec<usize> =
            (0..=ship).filter(|other| options.ships.get(*other) == Some(length)).collect();
        if let Some(other) = pick(&equals, &mut random) {
            placements.swap(ship, other);
        }
    }
}

fn pick<T: Copy>(choices: &[T], random: &mut impl FnMut() -> u64) -> Option<T> {
    choices.get(random().checked_rem(choices.len() as u64)? as usize).copied()
}

/// Puts each ship, the longest first, anywhere that it fits. Fails if one fits nowhere.
fn scattered(options: &Options, random: &mut impl FnMut() -> u64) -> Option<Vec<Placement>> {
    let mut ships: Vec<(u8, u8)> = (0..=u8::MAX).zip(options.ships.iter().copied()).collect();
    ships.sort_unstable_by_key(|(ship, length)| (Reverse(*length), *ship));
    let mut grid = Grid::from_fn(options.side, |_| Content::Water);
    let mut placed = Vec::new();
    for (ship, length) in ships {
        let free: Vec<Placement> = options
            .cells()
            .flat_map(|start| {
                [Heading::Across, Heading::Down].map(|heading| Placement { start, heading })
            })
            .filter(|placement| grid.check_room(ship, length, *placement).is_ok())
            .collect();
        let placement = pick(&free, random)?;
        grid.place(ship, length, placement).ok()?;
        placed.push((ship, placement));
    }
    placed.sort_unstable_by_key(|(ship, _)| *ship);
    Some(placed.into_iter().map(|(_, placement)| placement).collect())
}

/// Puts each ship in the first row with room for it, starting from a random row.
///
/// This can't fail for checked options. A ship opens a row only if it fits no earlier one, so any
/// two rows in use hold more than a side between them. A ship that fitted nowhere would thus find
/// more than half of the board covered.
fn packed_in_rows(options: &Options, random: &mut impl FnMut() -> u64) -> Option<Vec<Placement>> {
    let mut rows: Vec<u8> = (0..options.side).collect();
    let first = pick(&rows, random)?;
    rows.rotate_left(first.into());
    let mut filled = vec![0u8; rows.len()];
    let place = |length: &u8| {
        let has_room =
            |(_, filled): &(&u8, &mut u8)| filled.saturating_add(*length) <= options.side;
        let (row, filled) = rows.iter().zip(&mut filled).find(has_room)?;
        let start = Cell { column: *filled, row: *row };
        *filled = filled.saturating_add(*length);
        Some(Placement { start, heading: Heading::Across })
    };
    options.ships.iter().map(place).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_fleet_that_covers_half_of_its_board_packs_in_rows() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2_000 {
            let mut options = Options { side: rng.u8(5..=12), ships: Default::default() };
            let shortest = rng.u8(1..=options.side);
            while options.ship_cells() < options.area() / 2 && options.ships.len() < 32 {
                let room = (options.area() / 2 - options.ship_cells()) as u8;
                options.ships.try_push(rng.u8(shortest..=options.side).min(room)).unwrap();
            }
            let placements = packed_in_rows(&options, &mut || rng.u64(..)).unwrap();
            assert_eq!(Grid::of(&options, &placements).err(), None, "{options:?}");
        }
    }
}
