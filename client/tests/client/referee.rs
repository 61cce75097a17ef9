//! The driver against opponents who lie or stall.

use crate::players::*;
use crate::table::*;
use parlour_client::rules::mastermind::{self, Action, Feedback};
use parlour_client::rules::{chess, commitment::Binding, Outcome, Reason, Seat};
use parlour_client::*;

#[tokio::test]
async fn a_lying_maker_is_disputed_and_forfeits() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(mastermind::Options { guesses: 1, ..SHORT_MASTERMIND })).await;
    let mut bob = table.seat(&BOB, id, settings(), brisk);
    table.send(&ALICE, Call::PayStake { id }).await;

    let salt = [7; 32];
    let binding = Binding { match_id: id, seat: Seat::Creator, round: 0 };
    let lie = Feedback { exact: 0, misplaced: 0 };
    for (turn, action) in [
        (0, Action::Commit(mastermind::commitment(binding, &CODE, &salt))),
        (2, Action::Feedback { guess: vec![0, 1, 3, 5], feedback: lie }),
        (3, Action::Reveal { code: CODE.to_vec(), salt }),
    ] {
        bob.sees(|it| it.info.play().is_some_and(|play| play.turn == turn)).await;
        table.send(&ALICE, Call::Act { id, turn, action: action.into() }).await;
    }
    assert_eq!(bob.summary().await.outcome, Outcome::win(Seat::Challenger, Reason::FalseFeedback));
}

#[tokio::test]
async fn a_timeout_is_claimed_as_soon_as_it_can_be() {
    let (table, node) = Table::shared().await;
    let id =
        table.agree(Terms { clock: Clock::PerMove { limit: 5 }, ..terms(chess::Options) }).await;
    table.send(&ALICE, Call::PayStake { id }).await;
    let mut bob = table.seat(&BOB, id, settings(), brisk);
    bob.sees(|it| it.position().is_some()).await;
    node.pass_blocks(5).await;
    assert_eq!(bob.summary().await.outcome, Outcome::win(Seat::Challenger, Reason::Timeout));
}

#[tokio::test]
async fn an_absent_opponent_is_checked_timed_out_and_shown_the_fleet() {
    let (table, node) = Table::shared().await;
    let id =
        table.agree(Terms { clock: Clock::OnRequest { window: 5 }, ..terms(small_sea()) }).await;
    table.send(&ALICE, Call::PayStake { id }).await;
    let mut bob = table.seat(&BOB, id, Settings { afk_check_after: Some(1), ..settings() }, brisk);
    bob.sees(|it| it.info.timing.afk_check).await;
    node.pass_blocks(5).await;
    let summary = bob.summary().await;
    assert_eq!(summary.outcome, Outcome::win(Seat::Challenger, Reason::Timeout));
    let revealed = rules::battleship::Report::Revealed(fleet()).into();
    assert_eq!(summary.situation.history.last().unwrap().report, revealed);
}
