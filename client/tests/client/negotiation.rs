//! Stakes, and matches that never start.

use crate::players::*;
use crate::table::*;
use parlour_client::rules::{chess, Outcome, Reason};
use parlour_client::*;

const LIMIT: Chip = Chip::whole(2);

fn thrifty() -> Settings {
    Settings { stake_limit: LIMIT, ..settings() }
}

#[tokio::test]
async fn an_agreed_stake_above_the_limit_is_not_paid() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let error = table.seat(&BOB, id, thrifty(), brisk).result().await.unwrap_err();
    assert_eq!(error, Error::StakeAboveLimit { stake: STAKE, limit: LIMIT });
    assert_eq!(table.info(id).await.phase, Phase::Paying { stake: STAKE, paid: None });
    table.send(&BOB, Call::CancelMatch { id }).await;
}

#[tokio::test]
async fn a_proposal_above_the_limit_is_not_sent_and_one_within_it_is_played_for() {
    let (table, _node) = Table::shared().await;
    let id = table.client.create_match(&ALICE, Terms { stake: LIMIT, ..terms(chess::Options) });
    let id = id.await.unwrap();
    table.send(&BOB, Call::JoinMatch { id, stake: STAKE }).await;
    let patient = |it: &Question| brisk(it).filter(|_| !matches!(it.ask, Ask::Stake { .. }));
    let mut alice = table.seat(&ALICE, id, thrifty(), patient);
    let bob = table.seat(&BOB, id, settings(), brisk);

    let (question, reply) = alice.asked().await;
    assert_eq!(question.ask, Ask::Stake { theirs: STAKE, ours: LIMIT, limit: LIMIT });
    reply.send(Decision::Stake(STAKE));
    alice.hears(|it| matches!(it, Update::Refused(Error::StakeAboveLimit { .. }))).await;
    alice.asked().await.1.send(Decision::Stake(LIMIT));
    assert_eq!(bob.summary().await.stake, LIMIT);
}

#[tokio::test]
async fn a_cancelled_match_gives_back_the_stake_and_what_the_play_key_holds() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let deposit = table.info(id).await.creator.deposit;
    let before = table.free(&ALICE).await;
    let mut alice = table.seat(&ALICE, id, Settings { play_key: true, ..settings() }, brisk);
    alice.sees(|it| it.info.creator.play_key.is_some()).await;
    table.send(&BOB, Call::CancelMatch { id }).await;
    let summary = alice.summary().await;
    assert_eq!(summary.outcome, Outcome::refund(Reason::Cancelled));
    assert_eq!(table.free(&ALICE).await, before + deposit - summary.fees);
}

#[tokio::test]
async fn a_stake_that_cannot_be_paid_stops_the_driver_with_the_chains_reason() {
    let (table, _node) = Table::shared().await;
    let stake = table.free(&ALICE).await + STAKE;
    let id = table.agree(Terms { stake, ..terms(chess::Options) }).await;
    let alice = table.seat(&ALICE, id, Settings { stake_limit: stake, ..settings() }, brisk);
    assert!(alice.result().await.unwrap_err().is_refusal("CannotAffordStake"));
    table.send(&BOB, Call::CancelMatch { id }).await;
}
