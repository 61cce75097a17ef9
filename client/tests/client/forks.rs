//! Transactions that a pool drops, or that a fork takes back.

use crate::author::{signed_by, Author};
use crate::players::*;
use crate::table::*;
use parlour_client::rules::{chess, toss, MatchId, Outcome, Reason, Seat};
use parlour_client::*;

/// Undoes Alice's next step in each way that a node can, and sees that she takes it all the same.
async fn ordeal(author: &Author, id: MatchId, is_done: fn(&MatchInfo) -> bool) {
    author.awaits(|_| true).await;
    author.empty_pool().await;
    for pool_forgets in [true, false] {
        author.seal_until(id, is_done, false).await;
        author.fork().await;
        assert!(!is_done(&author.table.info(id).await), "the fork lost nothing");
        if pool_forgets {
            author.empty_pool().await;
        }
    }
    author.seal_until(id, is_done, true).await;
}

#[tokio::test]
async fn a_payment_a_reveal_and_a_move_each_outlast_a_drop_and_two_lost_forks() {
    let author = Author::start(&[]).await;
    let id = author.agree(Terms { first: First::Toss, ..terms(chess::Options) }).await;
    let before = author.table.free(&ALICE).await;
    let alice = author.table.seat(&ALICE, id, Settings { play_key: true, ..settings() }, brisk);
    ordeal(&author, id, |it| matches!(it.phase, Phase::Paying { paid: Some(_), .. })).await;
    author.include(&BOB, Call::PayStake { id }).await;

    let (secret, salt) = ([7; 32], [8; 32]);
    let has_committed = |it: &MatchInfo| matches!(it.phase, Phase::Toss { toss: Toss::Committing(hashes), .. } if hashes.creator.is_some());
    author.seal_until(id, has_committed, true).await;
    let hash = toss::commitment(id, Seat::Challenger, &secret, &salt);
    author.include(&BOB, Call::CommitToss { id, hash }).await;
    let has_revealed = |it: &MatchInfo| matches!(it.phase, Phase::Toss { toss: Toss::Revealing { secrets, .. }, .. } if secrets.creator.is_some());
    ordeal(&author, id, has_revealed).await;
    author.include(&BOB, Call::RevealToss { id, secret, salt }).await;

    if author.table.info(id).await.play().unwrap().first == Seat::Challenger {
        let action = chess::Action::Move("f2f3".parse().unwrap()).into();
        author.include(&BOB, Call::Act { id, turn: 0, action }).await;
    }
    ordeal(&author, id, |it| it.play().unwrap().acted.creator).await;

    author.include(&BOB, Call::Resign { id }).await;
    let summary = tokio::select! {
        summary = alice.summary() => summary,
        _ = author.seal_until(id, |_| false, true) => unreachable!(),
    };
    assert_eq!(summary.outcome, Outcome::win(Seat::Creator, Reason::Resignation));
    let gain = author.table.free(&ALICE).await.0 - before.0;
    assert!((STAKE.0 * 98 / 100..STAKE.0).contains(&gain), "she gained {gain}");
}

#[tokio::test]
async fn a_transfer_that_the_pool_drops_is_made_once() {
    let author = Author::start(&[]).await;
    let (to, amount) = (BOB.address(), Chip::whole(1));
    let before = author.table.free(&BOB).await;
    let mishap = async {
        let first = author.awaits(signed_by(&ALICE)).await;
        author.empty_pool().await;
        author.awaits(|it| *it != first).await;
        author.seal().await;
    };
    tokio::join!(author.table.send(&ALICE, Call::Transfer { to, amount }), mishap);
    author.seal().await;
    author.catch_up().await;
    assert_eq!(author.table.free(&BOB).await, before + amount);
}
