//! Options, cell names and the helpers with which a client places a fleet.

use crate::battleship_setup::*;
use parlour_rules::battleship::*;
use parlour_rules::{Refusal, Rules, Seat};
use std::collections::BTreeSet;

#[test]
fn options_out_of_bounds_are_refused_by_name() {
    for (options, refusal) in [
        (options(4, &[2]), Refusal::SideOutOfBounds),
        (options(13, &[2]), Refusal::SideOutOfBounds),
        (options(5, &[]), Refusal::FleetOutOfBounds),
        (options(5, &[2, 0]), Refusal::FleetOutOfBounds),
        (options(5, &[6]), Refusal::FleetOutOfBounds),
        (options(12, &[1; 33]), Refusal::FleetOutOfBounds),
        (options(5, &[5, 5, 3]), Refusal::FleetDoesNotFit),
    ] {
        assert_eq!(State::check(&options), Err(refusal));
        assert_eq!(random_placements(&options, || 0), Err(refusal));
    }
}

#[test]
fn a_proof_has_five_to_eight_hashes() {
    let lengths: Vec<_> = (5..=12).map(|side| options(side, &[1]).proof_length()).collect();
    assert_eq!(lengths, [5, 6, 6, 6, 7, 7, 7, usize::from(MAX_PROOF)]);
}

#[test]
fn a_cell_reads_back_from_its_name_and_other_text_is_refused() {
    assert_eq!(cell("c12"), Cell { column: 2, row: 11 });
    for each in options(12, &[1]).cells() {
        assert_eq!(each.to_string().parse(), Ok(each));
    }
    for text in ["", "A", "1", "1A", "A0", "A01", "A+1", "A-1", "A13", "M1", "A1 ", "é1", "A999"] {
        assert_eq!(text.parse::<Cell>(), Err(ParseCellError), "{text}");
    }
    assert_eq!(Cell { column: 255, row: 255 }.to_string(), "?256");
}

#[test]
fn an_illegal_fleet_is_explained_before_it_is_committed() {
    let fleet = |placements: &[Placement]| {
        Fleet::new(&small(), 0, Seat::Creator, SEED, placements.to_vec()).map_err(|e| e.to_string())
    };
    assert_eq!(fleet(&[across("A1"), down("C1")]).unwrap_err(), "Ships 1 and 2 overlap at C1.");
    assert_eq!(fleet(&[across("A1"), down("C5")]).unwrap_err(), "Ship 2 runs off the board.");
    assert_eq!(fleet(&[]).unwrap_err(), Refusal::WrongShipCount.message());
    let touching = fleet(&[across("A1"), down("D1")]).unwrap();
    assert_eq!(touching.grid(), &drawn("0001. ...1. ..... ..... ....."));
    assert_eq!(touching.answer(cell("F1")), Err(Refusal::CellOffBoard));
}

#[test]
fn a_crowded_fleet_is_placed_whatever_the_random_source_gives() {
    let mut rng = fastrand::Rng::with_seed(6);
    for side in 5..=12 {
        for length in 1..=side {
            let ships = vec![length; usize::from(side * side / 2 / length).min(32)];
            let options = options(side, &ships);
            let stuck = rng.u64(..);
            for placements in
                [random_placements(&options, || rng.u64(..)), random_placements(&options, || stuck)]
            {
                assert_eq!(Grid::of(&options, &placements.unwrap()).err(), None);
            }
        }
    }
}

#[test]
fn shuffling_reaches_every_order_of_equal_ships_and_moves_no_other() {
    let mut rng = fastrand::Rng::with_seed(7);
    let options = options(8, &[2, 3, 2, 2]);
    let orders: BTreeSet<_> = (0..200)
        .map(|_| {
            let mut placements = ["A1", "A2", "A3", "A4"].map(across);
            shuffle_equal_ships(&options, &mut placements, || rng.u64(..));
            placements.map(|placement| placement.start.row)
        })
        .collect();
    assert_eq!(orders.len(), 6);
    assert!(orders.iter().all(|rows| rows[1] == 1));
}
