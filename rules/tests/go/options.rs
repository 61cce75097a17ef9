//! Size, komi and handicap.

use crate::game::{points, Game, NINE, WHITE};
use parlour_rules::go::{Options, State};
use parlour_rules::{Memory, Positions, Refusal, Rules, Seat, Table};

#[test]
fn options_out_of_bounds_are_refused_by_name() {
    let sizes = [0, 8, 11, 20, 255].map(|size| Options { size, ..NINE });
    let komis = [163, -163, i16::MIN, i16::MAX].map(|komi| Options { komi, ..NINE });
    let handicaps = [1, 10, 255].map(|handicap| Options { handicap, ..NINE });
    for (list, refusal) in [
        (&sizes[..], Refusal::BoardSizeOutOfBounds),
        (&komis[..], Refusal::KomiOutOfBounds),
        (&handicaps[..], Refusal::HandicapOutOfBounds),
    ] {
        for options in list {
            let mut positions = Positions::default();
            let started = State::start(options, Seat::Creator, &mut Table::new(0, &mut positions));
            assert_eq!((State::check(options), started), (Err(refusal), Err(refusal)));
            assert_eq!(positions, Positions::default());
        }
    }
}

#[test]
fn komi_may_be_the_whole_board_either_way() {
    for komi in [162, -162] {
        assert_eq!(Game::new(Options { komi, ..NINE }).view().score.margin, -komi);
    }
}

#[test]
fn handicap_stones_stand_where_gtp_puts_them_and_white_starts() {
    for (size, handicap, expected) in [
        (19, 2, "D4 Q16"),
        (19, 3, "D4 Q16 D16"),
        (19, 4, "D4 Q16 D16 Q4"),
        (19, 5, "D4 Q16 D16 Q4 K10"),
        (19, 6, "D4 Q16 D16 Q4 D10 Q10"),
        (19, 7, "D4 Q16 D16 Q4 D10 Q10 K10"),
        (19, 8, "D4 Q16 D16 Q4 D10 Q10 K4 K16"),
        (19, 9, "D4 Q16 D16 Q4 D10 Q10 K4 K16 K10"),
        (13, 5, "D4 K10 D10 K4 G7"),
        (9, 9, "C3 G7 C7 G3 C5 G5 E3 E7 E5"),
    ] {
        let mut game = Game::new(Options { size, komi: 1, handicap });
        assert_eq!(game.view().black, points(expected));
        assert_eq!(game.to_act(), WHITE);
        assert!(game.positions.contains(&game.state.board().fingerprint(7)));
        game.play("A1");
        assert_eq!(game.view().white, points("A1"));
    }
}
