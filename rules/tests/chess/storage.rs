//! The encoding of a game, which the chain stores.

use crate::{act, after, at, legal, outcome, KIWIPETE, WHITE};
use codec::{Decode, Encode, MaxEncodedLen};
use parlour_rules::chess::{Action, State};
use parlour_rules::{Outcome, Reason, Rules};

/// An unfinished game as if it had lasted for `plies`.
pub fn with_plies(game: &State, plies: u16) -> State {
    let mut bytes = game.encode();
    bytes[40..42].copy_from_slice(&plies.to_le_bytes());
    State::decode(&mut &bytes[..]).unwrap()
}

#[test]
fn the_encoding_is_fixed() {
    let expected = [
        "000000000000ffff 2cff00000000ff2c 7600000000000076 9900000000000099",
        "00 01010101 00",
        "01 00 0000 0000 0100 00 00",
    ];
    assert_eq!(hex::encode(State::new(WHITE).encode()), expected.concat().replace(' ', ""));
    assert_eq!(State::max_encoded_len(), 357);
}

#[test]
fn a_position_that_cannot_be_rebuilt_refunds_the_match() {
    let mut bytes = State::new(WHITE).encode();
    bytes[..32].fill(0);
    let game = State::decode(&mut &bytes[..]).unwrap();
    assert_eq!(outcome(&game), Some(Outcome::refund(Reason::Failed)));
    assert_eq!(State::decode(&mut &game.encode()[..]), Ok(game));
}

#[test]
fn a_damaged_state_never_panics() {
    let mut random = fastrand::Rng::with_seed(1);
    let sound = [
        after(at(KIWIPETE), "c3b1 b6c8 b1c3 c8b6 a2a4").encode(),
        after(at("8/8/3k4/8/3K4/8/8/R7 w - - 0 1"), "a1b1 d6e6").encode(),
    ];
    let mut playable = 0;
    for _ in 0..20_000 {
        let mut bytes = random.choice(&sound).unwrap().clone();
        for _ in 0..random.usize(1..4) {
            let place = random.usize(..bytes.len());
            bytes[place] ^= 1 << random.u8(..8);
        }
        let Ok(mut game) = State::decode(&mut &bytes[..]) else { continue };
        assert!(game.view().occurrences >= 1);
        if let Some(chosen) = random.choice(legal(&game).moves) {
            act(&mut game, Action::Move(chosen)).unwrap();
            playable += 1;
        }
    }
    assert!(playable > 100);
}
