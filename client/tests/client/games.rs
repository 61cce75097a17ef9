//! Whole matches on chain.

use crate::players::*;
use crate::table::*;
use parlour_client::rules::{chess, go, Game, Outcome, Reason, Seat};
use parlour_client::*;

/// Plays a match briskly, and checks that each player's money moved by the stake and the fees.
pub async fn play_out(table: &Table, terms: Terms, settings: Settings) -> [Summary; 2] {
    let id = table.agree(terms).await;
    let before = [table.free(&ALICE).await, table.free(&BOB).await];
    let [alice, bob] = [&ALICE, &BOB].map(|who| table.seat(who, id, settings.clone(), brisk));
    let summaries = [alice.summary().await, bob.summary().await];
    for ((who, before), summary) in [&ALICE, &BOB].into_iter().zip(before).zip(&summaries) {
        let expected = match summary.winner {
            Some(winner) if winner == who.address() => before + STAKE,
            Some(_) => before - STAKE,
            None => before,
        };
        assert_eq!(table.free(who).await, expected - summary.fees);
    }
    assert_eq!(summaries[0].outcome, summaries[1].outcome);
    summaries
}

async fn outcome_of(game: impl Into<Game>) -> Outcome {
    let (table, _node) = Table::shared().await;
    play_out(&table, terms(game), settings()).await[0].outcome
}

#[tokio::test]
async fn chess_is_played_from_the_toss_to_a_payout() {
    let (table, _node) = Table::shared().await;
    let [alice, _] = play_out(&table, Terms::new(chess::Options, STAKE), settings()).await;
    let white = alice.situation.info.play().unwrap().first;
    assert_eq!(alice.outcome, Outcome::win(!white, Reason::Checkmate));
    assert_eq!(alice.situation.history.len(), 4);
}

#[tokio::test]
async fn go_is_played_to_a_payout() {
    let outcome = outcome_of(go::Options { size: 9, ..Default::default() }).await;
    assert_eq!(outcome, Outcome::win(Seat::Creator, Reason::Score));
}

#[tokio::test]
async fn mastermind_is_settled_without_waiting_for_its_window() {
    assert_eq!(outcome_of(SHORT_MASTERMIND).await, Outcome::draw(Reason::Score));
}

#[tokio::test]
async fn battleship_is_played_to_a_payout_with_each_answer_and_shot_in_one_transaction() {
    let (table, _node) = Table::shared().await;
    let [alice, bob] = play_out(&table, terms(small_sea()), settings()).await;
    assert_eq!(alice.outcome, Outcome::win(Seat::Creator, Reason::FleetSunk));
    // Bob pays, commits, twice answers and fires, and answers the last shot.
    assert_eq!(bob.transactions, 5);
}

#[tokio::test]
async fn a_slow_shot_does_not_hold_the_answer_back_and_is_asked_for_once() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(small_sea())).await;
    let mut alice = table.seat(&ALICE, id, settings(), silent_from(4));
    let mut bob = table.seat(&BOB, id, settings(), silent_from(3));
    let (question, reply) = bob.asked().await;
    bob.sees(|it| it.info.play().is_some_and(|play| play.turn == 3)).await;
    reply.send(brisk(&question).unwrap());
    alice.ponders().await;
    alice.controls.resign();
    assert_eq!(bob.summary().await.outcome, Outcome::win(Seat::Challenger, Reason::Resignation));
}

#[tokio::test]
async fn play_keys_make_the_moves_and_are_emptied_at_the_end() {
    let (table, _node) = Table::shared().await;
    let settings = Settings { play_key: true, ..settings() };
    for summary in play_out(&table, terms(SHORT_MASTERMIND), settings).await {
        let key = summary.situation.info.player(summary.seat).unwrap().play_key.unwrap();
        assert_eq!(table.client.balance(&key).await.unwrap(), Balance::default());
    }
}

#[tokio::test]
async fn one_account_plays_several_matches_at_once() {
    let (table, _node) = Table::shared().await;
    let ids = futures::future::join_all((0..3).map(|_| table.agree(terms(chess::Options)))).await;
    let seats = ids.iter().flat_map(|id| [(&ALICE, *id), (&BOB, *id)]);
    let drivers: Vec<_> = seats.map(|(who, id)| table.seat(who, id, settings(), brisk)).collect();
    for driver in drivers {
        assert_eq!(driver.summary().await.winner, Some(BOB.address()));
    }
}

#[tokio::test]
async fn a_spectator_sees_every_move_and_the_end() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let mut watch = table.client.watch(id);
    let _players = [&ALICE, &BOB].map(|who| table.seat(who, id, settings(), brisk));
    let (mut moves, mut outcome) = (0, None);
    while let Some(update) = soon(watch.next()).await.unwrap() {
        match update {
            Update::Event(Event::Played { .. }) => moves += 1,
            Update::Changed(situation) => outcome = situation.info.outcome(),
            _ => {}
        }
    }
    assert_eq!((moves, outcome), (4, Some(Outcome::win(Seat::Challenger, Reason::Checkmate))));
}

#[tokio::test]
async fn an_illegal_move_costs_nothing_and_is_asked_for_again() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let mut alice = table.seat(&ALICE, id, settings(), silent_from(0));
    let _bob = table.seat(&BOB, id, settings(), brisk);
    alice.asked().await.1.send(chess_move("e2e5"));
    alice.hears(|update| matches!(update, Update::Refused(Error::Illegal(_)))).await;
    alice.asked().await.1.send(Decision::Resign);
    assert_eq!(alice.summary().await.transactions, 2);
}

#[tokio::test]
async fn a_draw_offer_interrupts_the_thinking_player_and_can_be_accepted() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let mut alice = table.seat(&ALICE, id, settings(), |_| None);
    let bob = table.seat(&BOB, id, settings(), brisk);
    let (_, thinking) = alice.asked().await;
    bob.controls.offer_draw();
    let (question, reply) = alice.asked().await;
    assert_eq!((question.ask, thinking.is_withdrawn()), (Ask::Draw, true));
    reply.send(Decision::Draw(true));
    assert_eq!(bob.summary().await.outcome, Outcome::draw(Reason::Agreement));
}

#[tokio::test]
async fn a_bot_may_block_while_it_thinks() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let _alice = table.seat(&ALICE, id, settings(), brisk);
    let mut bot = Bot::new(|question: &Question| {
        std::thread::sleep(std::time::Duration::from_millis(20));
        brisk(question).unwrap()
    });
    let driver = Driver::new(&table.client, &BOB, id, &table.store, settings());
    assert_eq!(soon(driver.run(&mut bot)).await.unwrap().winner, Some(BOB.address()));
}
