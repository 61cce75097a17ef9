//! Seeded random games, held against the model.

use crate::game::{Game, NINE};
use crate::model::{Model, Set};
use codec::{Decode, Encode, MaxEncodedLen};
use fastrand::Rng;
use parlour_rules::go::{Action, Bitboard, Board, Colour, Point, State};
use parlour_rules::{Positions, Refusal, Rules, Seat, Table};
use std::collections::HashSet;

fn set(points: Bitboard) -> Set {
    points.iter().collect()
}

/// Compares every move, and every legal point and count on the way. Returns the refusals met.
fn compare_a_game(size: u8, random: &mut Rng) -> Vec<Refusal> {
    let (mut board, mut model) = (Board::new(size).unwrap(), Model::new(size));
    let (mut positions, mut seen) = (Positions::default(), HashSet::from([model.clone()]));
    let mut table = Table::new(0, &mut positions);
    board.remember(&mut table);
    let mut refusals = Vec::new();
    for turn in 0..6 * usize::from(size).pow(2) {
        let colour = random.choice(Colour::BOTH).unwrap();
        let point = Point { column: random.u8(..size), row: random.u8(..size) };
        let played = board.play(colour, point, &mut table).map(|placed| set(placed.captured));
        let expected = model.play(colour, point, &seen).map(|(next, captured)| {
            model = next;
            seen.insert(model.clone());
            captured
        });
        assert_eq!(played, expected);
        refusals.extend(played.err());
        if turn % (usize::from(size).pow(2) / 8 + 1) == 0 {
            assert!(model.points().all(|point| board.at(point) == model.at(point)));
            let legal = model.points().filter(|point| model.play(colour, *point, &seen).is_ok());
            assert_eq!(set(board.legal_points(colour, &mut table)), legal.collect());
            assert_eq!(set(board.area()[colour]), model.area(colour));
            assert_eq!(set(board.pass_alive_territory(colour)), model.pass_alive_territory(colour));
            assert_eq!(Board::decode(&mut &board.encode()[..]), Ok(board));
        }
    }
    refusals
}

#[test]
fn the_bitboards_agree_with_a_plain_flood_fill() {
    let mut random = Rng::with_seed(1);
    let sizes = (2..=7).cycle().take(60).chain([9, 9, 9, 13, 19]);
    let refusals: Vec<Refusal> = sizes.flat_map(|size| compare_a_game(size, &mut random)).collect();
    assert!(refusals.contains(&Refusal::Suicide) && refusals.contains(&Refusal::Repetition));
}

#[test]
fn an_invader_never_captures_a_pass_alive_stone_nor_lives_among_them() {
    let (mut random, mut tried) = (Rng::with_seed(2), 0);
    let mut add_stone = |board: &mut Board, colour| {
        let point = random.choice(board.empty().to_vec()).unwrap();
        *board = board.after(colour, point).map_or(*board, |(next, _)| next);
    };
    for _ in 0..300 {
        let mut board = Board::new(6).unwrap();
        for colour in [Colour::Black, Colour::Black, Colour::White].repeat(11) {
            add_stone(&mut board, colour);
        }
        let territory = board.pass_alive_territory(Colour::Black);
        let alive = territory & board.stones(Colour::Black);
        tried += usize::from(!alive.is_empty());
        for _ in 0..60 {
            add_stone(&mut board, Colour::White);
        }
        assert_eq!(board.stones(Colour::Black) & alive, alive);
        assert!((board.pass_alive_territory(Colour::White) & territory).is_empty());
    }
    assert!(tried > 50, "only {tried} boards had pass-alive stones");
}

#[test]
fn a_state_decoded_from_damaged_bytes_stays_bounded_and_never_panics() {
    let mut random = Rng::with_seed(3);
    let sound = Game::after("A1 B1 pass pass").state.encode();
    let playing = Game::new(NINE).state.encode();
    let mut accepted = 0;
    for original in [sound, playing].iter().cycle().take(1_000) {
        let damage = |byte: &u8| if random.u8(..8) == 0 { random.u8(..) } else { *byte };
        let bytes: Vec<u8> = original.iter().map(damage).collect();
        let Ok(mut state) = State::decode(&mut &bytes[..]) else { continue };
        let mut positions = Positions::default();
        let mut table = Table::new(0, &mut positions);
        let point = Point { column: random.u8(..24), row: random.u8(..24) };
        let marks = Action::MarkDead(state.view().black);
        state.board().doomed_stones();
        for action in [marks, Action::Resume, Action::Play(point), Action::Pass] {
            for seat in Seat::BOTH {
                state.legal(seat, &mut table);
                accepted += usize::from(state.act(seat, &action, &mut table).is_ok());
            }
        }
        assert!(state.encoded_size() <= State::max_encoded_len());
    }
    assert!(accepted > 500);
}
