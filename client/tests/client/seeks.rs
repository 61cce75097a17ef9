//! Seeks, through crashes, forks and races.

use crate::author::{signed_by, Author};
use crate::connection::disguise;
use crate::players::*;
use crate::table::*;
use parlour_client::rules::{chess, Outcome, Reason};
use parlour_client::*;
use tokio::sync::mpsc;

fn sought() -> SeekTerms {
    SeekTerms::new(chess::Options, STAKE)
}

fn seek() -> Call {
    Call::Seek { terms: sought(), ratings: None, play_key: None }
}

async fn seeker(table: &Table, account: &Account) -> Seeker {
    Seeker::open(&table.client, account, sought(), &table.store).await.unwrap()
}

/// Seeks until the seek stands, and then stops as a crash would.
async fn place(seeker: &mut Seeker) -> SeekInfo {
    let (sender, mut updates) = mpsc::unbounded_channel();
    let tell = move |update| {
        if let SeekUpdate::Waiting(seek) = update {
            sender.send(seek).unwrap();
        }
    };
    tokio::select! {
        found = seeker.find(tell) => panic!("{found:?}"),
        seek = soon(updates.recv()) => seek.unwrap(),
    }
}

async fn find(seeker: &mut Seeker) -> Pairing {
    soon(seeker.find(drop)).await.unwrap()
}

/// Runs a seeker for as long as the rest of a test takes to get somewhere.
async fn while_seeking<T>(seeker: &mut Seeker, rest: impl std::future::Future<Output = T>) -> T {
    tokio::select! {
        found = seeker.find(drop) => panic!("{found:?}"),
        done = soon(rest) => done,
    }
}

async fn seeks_of_alice(table: &Table) -> Vec<SeekInfo> {
    table.client.seeks_of(&ALICE.address()).await.unwrap()
}

#[tokio::test]
async fn two_seekers_sign_once_each_and_play_through_their_play_keys() {
    let (table, _node) = Table::shared().await;
    let terms = SeekTerms { off_chain: true, ..sought() };
    let open = async |who| Seeker::open(&table.client, who, terms.clone(), &table.store).await;
    let nonce = async || table.client.nonce_and_balance(&ALICE.address()).await.unwrap().0;
    let before = nonce().await;
    let mut alice = open(&ALICE).await.unwrap().with_play_key();
    assert_eq!(open(&ALICE).await.err(), Some(Error::AlreadySeeking));
    let mut bob = open(&BOB).await.unwrap().with_play_key();
    let (hers, his) = tokio::join!(find(&mut alice), find(&mut bob));
    assert_eq!((hers.info.id, hers.is_inherited, nonce().await), (his.info.id, false, before + 1));
    assert!(hers.info.creator.play_key.is_some());

    let players = [&ALICE, &BOB].map(|who| table.seat(who, hers.info.id, settings(), brisk));
    for player in players {
        let summary = player.summary().await;
        assert_eq!((summary.outcome.reason, summary.stake), (Reason::Checkmate, STAKE));
        assert!(matches!(summary.situation.info.play().unwrap().venue, Venue::Closed { .. }));
    }
}

#[tokio::test]
async fn after_a_crash_the_seek_is_taken_up_and_then_its_match_but_never_an_older_one() {
    let (table, _node) = Table::shared().await;
    table.send(&ALICE, seek()).await;
    let older = table.send(&BOB, seek()).await.events[0].match_id().unwrap();
    let first = place(&mut seeker(&table, &ALICE).await).await;
    assert_eq!(place(&mut seeker(&table, &ALICE).await).await.id, first.id);

    let id = table.send(&BOB, seek()).await.events[0].match_id().unwrap();
    table.send(&BOB, Call::Resign { id: older }).await;
    let found = find(&mut seeker(&table, &ALICE).await).await;
    assert_eq!((found.info.id, found.is_inherited), (id, true));
    table.send(&BOB, Call::Resign { id }).await;
    let mut alice = seeker(&table, &ALICE).await;
    let ended = find(&mut alice).await.info;
    assert_eq!((ended.id, ended.outcome().map(Outcome::winner).is_some()), (id, true));
    assert_eq!(seeks_of_alice(&table).await, []);

    alice.forget().unwrap();
    assert!(place(&mut alice).await.id > first.id);
    assert!(soon(alice.withdraw()).await.unwrap().is_none());
}

#[tokio::test]
async fn a_seek_is_renewed_made_anew_if_it_lapses_and_not_if_it_is_withdrawn_elsewhere() {
    let (table, node) = Table::shared().await;
    let pass_blocks = async |count| {
        let (last, mut blocks) =
            (table.client.heights().await.unwrap().0 + count, table.client.blocks());
        node.pass_blocks(count).await;
        while soon(blocks.next()).await.unwrap().number < last {}
    };
    let held = async || table.client.balance(&ALICE.address()).await.unwrap().held;
    let (before, mut alice) = (held().await, seeker(&table, &ALICE).await);
    let first = place(&mut alice).await;
    assert_eq!(held().await, before + STAKE + table.client.match_deposit().await.unwrap());
    pass_blocks(160).await;
    let renewed = place(&mut alice).await;
    assert_eq!((renewed.id, renewed.blocks_left), (first.id, 300));

    pass_blocks(302).await;
    let second = place(&mut alice).await;
    assert_ne!(second.id, first.id);
    assert!(table.client.withdraw_seek(&ALICE, &second).await.unwrap().is_none());
    assert_eq!(soon(alice.find(drop)).await.err(), Some(Error::SeekEnded));
    assert_eq!(held().await, before);
}

#[tokio::test]
async fn a_chain_without_seeks_says_that_they_need_the_upgrade() {
    let (table, node) = Table::shared().await;
    let client = Client::connect(&disguise(&node, "PairingApi", "PartingApi").await).await.unwrap();
    assert_eq!(client.seeks().await, Ok(Vec::new()));
    let opened = Seeker::open(&client, &ALICE, sought(), &table.store).await;
    assert_eq!(opened.err(), Some(Error::NeedsUpgrade("seeks")));
}

#[tokio::test]
async fn a_seek_that_is_still_in_the_pool_is_neither_sent_again_nor_overlooked() {
    let author = Author::start(&[]).await;
    let table = &author.table;
    author.include(&BOB, seek()).await;
    while_seeking(&mut seeker(table, &ALICE).await, author.awaits(signed_by(&ALICE))).await;

    let mut alice = seeker(table, &ALICE).await;
    while_seeking(&mut alice, tokio::time::sleep(std::time::Duration::from_secs(1))).await;
    assert_eq!(author.pool().await.len(), 1);
    let (withdrawn, ()) = tokio::join!(soon(alice.withdraw()), author.seal());
    assert_eq!(withdrawn.unwrap().unwrap().info.stake(), STAKE);
    assert_eq!((author.pool().await.len(), seeks_of_alice(table).await.len()), (0, 0));
}

#[tokio::test]
async fn a_fork_that_undoes_a_pairing_or_a_withdrawal_is_noticed() {
    let author = Author::start(&[]).await;
    let (table, mut alice) = (&author.table, seeker(&author.table, &ALICE).await);
    let include = async |who| {
        author.awaits(signed_by(who)).await;
        author.seal_on(None, false).await;
    };
    let fork = async || {
        author.fork().await;
        author.empty_pool().await;
    };
    tokio::join!(place(&mut alice), include(&ALICE));
    author.seal().await;
    author.catch_up().await;
    let (pairing, ..) = tokio::join!(find(&mut alice), table.send(&BOB, seek()), include(&BOB));
    tokio::join!(soon(alice.undone(&pairing)), fork());
    place(&mut alice).await;

    let undo = async {
        include(&ALICE).await;
        author.catch_up().await;
        assert_eq!(seeks_of_alice(table).await, []);
        author.fork().await;
    };
    tokio::select! {
        withdrawn = alice.withdraw() => panic!("it was not final: {withdrawn:?}"),
        () = undo => {}
    }
    author.empty_pool().await;
    author.include(&BOB, seek()).await;
    assert!(soon(alice.withdraw()).await.unwrap().is_some());
}
