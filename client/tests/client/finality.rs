//! Chores that follow from the state alone, whatever forks undo and whichever events are missed.

use crate::author::Author;
use crate::players::*;
use crate::table::*;
use parlour_client::rules::{chess, Outcome, Reason, Seat};
use parlour_client::*;

fn turn(info: &MatchInfo) -> u32 {
    info.play().map_or(0, |play| play.turn)
}

#[tokio::test]
async fn a_cancellation_a_move_and_a_resignation_are_not_relied_on_until_they_are_final() {
    let author = Author::start(&[]).await;
    let table = &author.table;
    let id = author.agree(Terms { first: First::Challenger, ..terms(chess::Options) }).await;
    author.include(&ALICE, Call::PayStake { id }).await;
    let mut alice = table.seat(&ALICE, id, settings(), |_| None);
    alice.sees(|_| true).await;
    let unfinal = async |call: Call| {
        tokio::join!(table.send(&BOB, call), async {
            author.awaits(|_| true).await;
            author.seal_on(None, false).await;
        })
    };
    let undo = async || {
        author.fork().await;
        author.empty_pool().await;
    };

    unfinal(Call::CancelMatch { id }).await;
    alice.hears(|it| matches!(it, Update::Event(Event::MatchEnded { .. }))).await;
    undo().await;
    author.include(&BOB, Call::PayStake { id }).await;

    // The fork takes Bob's move too, and with it the block at which hers is anchored.
    let action = chess::Action::Move("f2f3".parse().unwrap()).into();
    let opening = Call::Act { id, turn: 0, action };
    unfinal(opening.clone()).await;
    alice.asked().await.1.send(chess_move("e7e5"));
    author.seal_until(id, |it| turn(it) == 2, false).await;
    alice.sees(|it| plies(it) == 2).await;
    undo().await;
    alice.sees(|it| plies(it) == 0).await;
    author.include(&BOB, opening).await;
    author.seal_until(id, |it| turn(it) == 2, true).await;

    unfinal(Call::Resign { id }).await;
    for _ in 0..25 {
        author.seal_on(None, false).await;
    }
    let buried = table.info(id).await.timing.block;
    alice.hears(|it| matches!(it, Update::Time(timing) if timing.block == buried)).await;
    undo().await;
    alice.sees(|it| it.info.outcome().is_none()).await;
    author.include(&BOB, Call::Resign { id }).await;
    assert_eq!(alice.summary().await.outcome, Outcome::win(Seat::Creator, Reason::Resignation));
}

#[tokio::test]
async fn a_cancellation_is_recognised_though_its_event_was_missed() {
    let (table, node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let mut watch = table.client.watch(id);
    while !matches!(soon(watch.next()).await.unwrap(), Some(Update::Changed(_))) {}
    table.send(&BOB, Call::CancelMatch { id }).await;
    // A reader that is this far behind has lost the oldest blocks.
    let mut blocks = table.client.blocks();
    for _ in 0..520 {
        node.pass_blocks(1).await;
        soon(blocks.next()).await.unwrap();
    }
    assert_eq!(table.client.match_info(id).await, Ok(None));
    assert!(soon(watch.next()).await.unwrap().is_none());
}
