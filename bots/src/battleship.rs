//! Hunts where ships could lie in the most ways, and finishes a wounded ship first.

use crate::Mind;
use parlour_rules::battleship::{Cell, Heading, Options, Placement, Sea};
use std::collections::HashMap;

/// One way to lay a wounded ship outweighs every way to lay all the others.
const WOUNDED: u32 = 10_000;

/// Which of the `open` cells of the opponent's `sea` to fire at.
pub fn target(options: &Options, sea: &Sea, open: &[Cell], mind: &mut Mind) -> Option<Cell> {
    match mind.slips(mind.strength.slips.fires_by_feel) {
        true => by_feel(options, sea, open, &mut mind.rng),
        false => likeliest(options, sea, open, &mut mind.rng),
    }
}

/// Beside a wounded ship, or else beside the last miss, or else anywhere.
fn by_feel(options: &Options, sea: &Sea, open: &[Cell], rng: &mut fastrand::Rng) -> Option<Cell> {
    let ships = options.ships.iter().zip(&sea.hits);
    let wounded = ships.filter(|(length, hits)| hits.len() < usize::from(**length));
    let mut marks: Vec<&Cell> = wounded.flat_map(|(_, hits)| hits).collect();
    if marks.is_empty() {
        marks.extend(sea.misses.last());
    }
    let is_near = |cell: &&Cell| {
        marks
            .iter()
            .any(|mark| mark.column.abs_diff(cell.column) + mark.row.abs_diff(cell.row) == 1)
    };
    let near: Vec<&Cell> = open.iter().filter(is_near).collect();
    rng.choice(near).or_else(|| rng.choice(open)).copied()
}

fn likeliest(options: &Options, sea: &Sea, open: &[Cell], rng: &mut fastrand::Rng) -> Option<Cell> {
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
    use crate::{Level, Strength};
    use std::collections::BTreeSet;

    fn shots_after_two_hits_in_a_line(level: Level) -> BTreeSet<String> {
        let options = Options::classic();
        let mut hits = vec![vec![]; options.ships.len()];
        hits[0] = ["E5", "F5"].map(|name| name.parse().unwrap()).to_vec();
        let open: Vec<Cell> = options.cells().filter(|cell| !hits[0].contains(cell)).collect();
        let sea = Sea { root: None, misses: vec![], hits, pending: None, fleet: None };
        let mind = &mut Mind::seeded(Strength::of(level), 1);
        (0..100).map(|_| target(&options, &sea, &open, mind).unwrap().to_string()).collect()
    }

    #[test]
    fn the_highest_level_follows_a_line_of_hits_and_the_lowest_fires_all_round_it() {
        assert!(shots_after_two_hits_in_a_line(Level::Three).iter().eq(["D5", "G5"]));
        let all_round = ["D5", "E4", "E6", "F4", "F6", "G5"];
        assert!(shots_after_two_hits_in_a_line(Level::One).iter().eq(all_round));
    }
}
