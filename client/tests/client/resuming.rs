//! Going on with a match after its driver has died.

use crate::players::*;
use crate::table::*;
use parlour_client::rules::{chess, Outcome, Reason, Seat};
use parlour_client::*;
use std::time::Duration;

/// A player who would make other secrets than before, if they were asked again.
fn forgetful(question: &Question) -> Option<Decision> {
    assert!(!matches!(question.ask, Ask::Fleet(_)), "the saved fleet was not used");
    brisk(question)
}

#[tokio::test]
async fn a_match_is_finished_however_often_its_driver_is_killed() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(Terms::new(SHORT_MASTERMIND, STAKE)).await;
    let settings = Settings { play_key: true, ..settings() };
    let bob = table.seat(&BOB, id, settings.clone(), brisk);
    let mut rng = fastrand::Rng::with_seed(1);
    for life in 0..25 {
        let driver = Driver::new(&table.client, &ALICE, id, &table.store, settings.clone());
        let mut player = Bot::new(|question: &Question| brisk(question).unwrap());
        let span = Duration::from_millis(rng.u64(0..=life * 3));
        if let Ok(result) = tokio::time::timeout(span, driver.run(&mut player)).await {
            result.unwrap();
        }
    }
    let alice = table.seat(&ALICE, id, settings, brisk).summary().await;
    assert_eq!([alice.outcome, bob.summary().await.outcome], [Outcome::draw(Reason::Score); 2]);
    let key = alice.situation.info.creator.play_key.unwrap();
    assert_eq!(table.client.balance(&key).await.unwrap().free, Chip::ZERO);
}

#[tokio::test]
async fn a_match_moves_to_another_store_with_its_file_and_not_without() {
    let (table, node) = Table::shared().await;
    let id = table.agree(terms(small_sea())).await;
    let mut alice = table.seat(&ALICE, id, settings(), silent_from(1));
    let mut bob = table.seat(&BOB, id, settings(), brisk);
    let (question, reply) = alice.asked().await;
    bob.sees(|it| it.fleet.is_some()).await;
    bob.kill().await;
    reply.send(brisk(&question).unwrap());

    let elsewhere = Table::at(&node).await;
    let error = elsewhere.seat(&BOB, id, settings(), forgetful).result().await.unwrap_err();
    assert_eq!(error, Error::MissingSecret { id, what: "fleet" });
    elsewhere.store.import(&table.store.path(&table.client.genesis(), id, &BOB.address())).unwrap();
    let bob = elsewhere.seat(&BOB, id, settings(), forgetful);
    alice.ponders().await;
    alice.controls.resign();
    assert_eq!(bob.summary().await.outcome, Outcome::win(Seat::Challenger, Reason::Resignation));
}

#[tokio::test]
async fn importing_the_wrong_file_loses_no_secret() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(small_sea())).await;
    let mut alice = table.seat(&ALICE, id, settings(), silent_from(1));
    let _bob = table.seat(&BOB, id, settings(), brisk);
    alice.ponders().await;
    alice.kill().await;

    let path = table.store.path(&table.client.genesis(), id, &ALICE.address());
    let mut wrong: serde_json::Value =
        serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
    wrong["battleship"]["seed"] = format!("0x{}", "11".repeat(32)).into();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, wrong.to_string()).unwrap();
    table.store.import(file.path()).unwrap();

    let summary = table.seat(&ALICE, id, settings(), forgetful).summary().await;
    assert_eq!(summary.outcome, Outcome::win(Seat::Creator, Reason::FleetSunk));
}

#[tokio::test]
async fn a_second_driver_is_turned_away_until_the_first_has_left() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let mut first = table.seat(&ALICE, id, settings(), brisk);
    first.sees(|_| true).await;
    let second = table.seat(&ALICE, id, settings(), brisk);
    assert_eq!(second.result().await.unwrap_err(), Error::AlreadyPlaying(id));

    first.controls.leave();
    assert_eq!(first.result().await.unwrap_err(), Error::PlayerLeft);
    let third = table.seat(&ALICE, id, settings(), brisk);
    third.controls.resign();
    assert_eq!(third.summary().await.outcome, Outcome::refund(Reason::Cancelled));
}

#[tokio::test]
async fn a_play_key_is_emptied_though_its_match_was_cancelled_while_the_driver_was_dead() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let mut alice = table.seat(&ALICE, id, Settings { play_key: true, ..settings() }, brisk);
    alice.sees(|it| it.info.creator.play_key.is_some()).await;
    alice.kill().await;
    let key = table.info(id).await.creator.play_key.unwrap();
    table.send(&BOB, Call::CancelMatch { id }).await;
    assert!(table.client.balance(&key).await.unwrap().free > Chip::ZERO);

    let error = table.seat(&ALICE, id, settings(), brisk).result().await.unwrap_err();
    assert_eq!(error, Error::UnknownMatch(id));
    assert_eq!(table.client.balance(&key).await.unwrap().free, Chip::ZERO);
}

#[tokio::test]
async fn a_play_key_that_runs_dry_is_topped_up_with_the_next_move() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let mut alice = table.seat(&ALICE, id, Settings { play_key: true, ..settings() }, |_| None);
    let bob = table.seat(&BOB, id, settings(), brisk);
    let (question, reply) = alice.asked().await;

    let saved = table.store.load(&table.client.genesis(), id, &ALICE.address()).unwrap().unwrap();
    let saved: serde_json::Value = serde_json::from_str(&saved.to_json()).unwrap();
    let key = Account::from_phrase(saved["play_key"].as_str().unwrap()).unwrap();
    table.send(&key, Call::TransferAll { to: ALICE.address() }).await;
    reply.send(brisk(&question).unwrap());
    alice.ponders().await;
    assert!(table.free(&key).await > Chip::ZERO);
    bob.controls.resign();
    assert_eq!(alice.summary().await.winner, Some(ALICE.address()));
}
