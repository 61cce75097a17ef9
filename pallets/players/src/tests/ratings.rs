use crate::{elo, mock::*, Event, Standing, Standings};
use frame_support::assert_ok;
use pallet_games::{Ended, OnMatchEnd};
use parlour_rules::{BySeat, Kind, Outcome, Reason, Seat};

fn end(kind: Kind, outcome: Outcome, both_acted: bool) {
    let players = BySeat { creator: ALICE, challenger: BOB };
    Players::on_match_end(&Ended::new(7, kind, players, 0u64, outcome, both_acted));
}

fn alice_wins() -> Outcome {
    Outcome::win(Seat::Creator, Reason::Resignation)
}

#[test]
fn a_win_moves_both_ratings_in_that_game_alone() {
    run(|| {
        end(Kind::Go, alice_wins(), true);
        let standing = |who| Standings::<Test>::get(Kind::Go, who).unwrap();
        assert_eq!(standing(ALICE), Standing { rating: 1520, wins: 1, draws: 0, losses: 0 });
        assert_eq!(standing(BOB), Standing { rating: 1480, wins: 0, draws: 0, losses: 1 });
        assert_eq!(Standings::<Test>::get(Kind::Chess, ALICE), None);
        let rated = Event::Rated { id: 7, player: BOB, kind: Kind::Go, before: 1500, after: 1480 };
        System::assert_last_event(rated.into());
    });
}

#[test]
fn refunds_and_matches_before_both_acted_are_not_rated() {
    run(|| {
        end(Kind::Chess, alice_wins(), false);
        end(Kind::Chess, Outcome::refund(Reason::Abandoned), true);
        assert_eq!(Standings::<Test>::iter().count(), 0);
    });
}

#[test]
fn a_rating_settles_after_ten_matches_and_then_moves_half_as_fast() {
    run(|| {
        let chess = || Players::profile(ALICE).ratings[0].clone();
        for _ in 0..10 {
            assert!(chess().provisional);
            end(Kind::Chess, Outcome::draw(Reason::Agreement), true);
        }
        assert!(!chess().provisional);
        end(Kind::Chess, alice_wins(), true);
        assert_eq!(chess().standing, Standing { rating: 1510, wins: 1, draws: 10, losses: 0 });
    });
}

#[test]
fn integer_elo_stays_within_rounding_of_the_formula_and_creates_no_points() {
    for other in 700..=2300 {
        for (score, real) in [(elo::WIN, 1.0), (elo::DRAW, 0.5), (elo::LOSS, 0.0)] {
            let expected = 1.0 / (1.0 + 10f64.powf((f64::from(other) - 1500.0) / 400.0));
            let own = elo::updated(1500, other, score, 40);
            assert!((f64::from(own) - 1500.0 - 40.0 * (real - expected)).abs() < 0.52, "{other}");
            assert_eq!(own + elo::updated(other, 1500, elo::WIN - score, 40), 1500 + other);
        }
    }
}

#[test]
fn ratings_stay_in_range_at_the_extremes() {
    assert_eq!(elo::updated(elo::FLOOR, elo::FLOOR, elo::LOSS, 40), elo::FLOOR);
    assert_eq!(elo::updated(u16::MAX, u16::MAX, elo::WIN, 40), u16::MAX);
    assert_eq!(elo::updated(u16::MAX, elo::FLOOR, elo::LOSS, 40), u16::MAX - 40);
}

#[test]
fn beating_the_same_account_stops_paying() {
    run(|| {
        let rating_after = |wins| {
            (0..wins).for_each(|_| end(Kind::Chess, alice_wins(), true));
            Standings::<Test>::get(Kind::Chess, ALICE).unwrap().rating
        };
        let plateau = rating_after(300);
        assert!(plateau < 1830, "{plateau}");
        assert_eq!(rating_after(50), plateau);
    });
}

#[test]
fn rated_players_are_paged_and_go_with_their_accounts() {
    run(|| {
        end(Kind::Chess, alice_wins(), true);
        let first = Players::rated_players(Kind::Chess, None, 1);
        let rest = Players::rated_players(Kind::Chess, Some(first[0].account), 10);
        assert_eq!((first.len(), rest.len()), (1, 1));
        assert_ne!(first[0].account, rest[0].account);

        assert_ok!(Balances::transfer_all(RuntimeOrigin::signed(BOB), ALICE, false));
        let left = Players::rated_players(Kind::Chess, None, 10);
        assert_eq!(left.iter().map(|player| player.account).collect::<Vec<_>>(), [ALICE]);
    });
}
