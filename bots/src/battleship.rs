//! Hunts where ships could lie in the most ways, and finishes a wounded ship first.

use parlour_rules::battleship::{Cell, Heading, Options, Placement, Sea};
use std::collections::HashMap;

/// One way to lay a wounded ship outweighs every way to lay all the others.
const WOUNDED: u32 = 10_000;

/// The best of the `open` cells of the opponent's `sea`.
pub fn target(
    options: &Options,
    sea: &Sea,
    open: &[Cell],
    rng: &mut fastrand::Rng,
) -> Option<Cell> {
    let mut ways: HashMap<Cell, u32> = open.iter().map(|cell| (*cell, 0)).collect();
    for (length, hits) in options.ships.iter().zip(&sea.hits) {
        for placement in placements(options) {
            let cells: Vec<Cell> = placement.cells(*length).collect();
            let fits = cells.iter().all(|cell| ways.contains_key(cell) || hits.contains(cell))
                && hits.iter().all(|hit| cells.contains(hit));
            for cell in cells.into_iter().filter(|_| fits) {
                ways.entry(cell)
                    .and_modify(|count| *count += if hits.is_empty() { 1 } else { WOUNDED });
            }
        }
    }
    // The jitter keeps an opponent from learning where the first shots fall.
    open.iter().copied().max_by_key(|cell| ways[cell] * rng.u32(100..130) + rng.u32(..10))
}

fn placements(options: &Options) -> impl Iterator<Item = Placement> {
    options.cells().flat_map(|start| {
        [Heading::Across, Heading::Down].map(|heading| Placement { start, heading })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use parlour_rules::battleship::{random_placements, Content, Grid};

    #[test]
    fn a_classic_fleet_is_sunk_in_far_fewer_shots_than_chance_needs() {
        let (options, mut rng) = (Options::classic(), fastrand::Rng::with_seed(1));
        let mut shots = 0;
        for _ in 0..10 {
            let fleet = random_placements(&options, || rng.u64(..)).unwrap();
            let grid = Grid::of(&options, &fleet).unwrap();
            let mut sea = Sea {
                root: None,
                misses: vec![],
                hits: vec![vec![]; 5],
                pending: None,
                fleet: None,
            };
            let mut open: Vec<Cell> = options.cells().collect();
            while sea.hits.concat().len() < options.ship_cells() {
                let cell = target(&options, &sea, &open, &mut rng).unwrap();
                open.retain(|other| *other != cell);
                if let Some(Content::Ship(ship)) = grid.get(cell) {
                    sea.hits[usize::from(ship)].push(cell);
                }
                shots += 1;
            }
        }
        assert!(shots / 10 < 55, "{shots} shots in ten games; firing at random takes about 950");
    }
}
