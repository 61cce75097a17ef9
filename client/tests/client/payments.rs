//! Payments that lapse.

use crate::players::*;
use crate::table::*;
use parlour_client::rules::{chess, Seat};
use parlour_client::*;

fn has_paid(situation: &Situation) -> bool {
    matches!(situation.info.phase, Phase::Paying { paid: Some(Seat::Creator), .. })
}

#[tokio::test]
async fn a_lapsed_payment_is_made_again_within_the_limit_and_funds_no_key_twice() {
    let (table, node) = Table::shared().await;
    let eager = Settings { play_key: true, off_chain: true, ..settings() };
    let (id, regretted) =
        (table.agree(terms(chess::Options)).await, table.agree(terms(chess::Options)).await);
    table.send(&ALICE, Call::PayStake { id: regretted }).await;
    let mut alice = table.seat(&ALICE, id, eager, |_| None);
    let first = alice.hears(|it| matches!(it, Update::Deadlines(_) | Update::Changed(_))).await;
    let Update::Deadlines(deadlines) = first else { panic!("{first:?} came first") };
    alice.sees(has_paid).await;
    let key = table.info(id).await.creator.play_key.unwrap();
    let funds = table.client.balance(&key).await.unwrap();

    node.pass_blocks(deadlines.payment).await;
    let next = alice.hears(|it| matches!(it, Update::Deadlines(_))).await;
    assert!(matches!(next, Update::Deadlines(it) if it.payment_left == Some(0)), "{next:?}");
    let receipt = table.send(&BOB, Call::PayStake { id }).await;
    let lapse = Event::PaymentLapsed { id, player: ALICE.address(), stake: STAKE };
    assert!(receipt.events.contains(&lapse));
    alice.sees(|it| it.position().is_some()).await;
    assert_eq!(table.client.balance(&key).await.unwrap(), funds);
    table.send(&BOB, Call::Resign { id }).await;
    assert_eq!(alice.summary().await.stake, STAKE);

    let thrifty = Settings { stake_limit: Chip::ZERO, ..settings() };
    let mut alice = table.seat(&ALICE, regretted, thrifty, brisk);
    alice.sees(has_paid).await;
    table.send(&BOB, Call::PayStake { id: regretted }).await;
    let error = alice.result().await.unwrap_err();
    assert_eq!(error, Error::StakeAboveLimit { stake: STAKE, limit: Chip::ZERO });
    table.send(&BOB, Call::CancelMatch { id: regretted }).await;
}
