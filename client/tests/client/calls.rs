//! Single calls and reads.

use crate::players::*;
use crate::table::*;
use futures::future::join_all;
use parlour_client::rules::transcript::Entry;
use parlour_client::rules::{chess, go, Kind, Refusal, Seat};
use parlour_client::*;

#[tokio::test]
async fn a_refusal_has_the_name_and_the_words_of_the_chain() {
    let (table, _node) = Table::shared().await;
    let error = table.client.send(&ALICE, Call::ClearNickname).await.unwrap_err();
    let expected =
        Error::Refused { name: "NoNickname".into(), docs: "You have no nickname.".into() };
    assert_eq!(error, expected);
}

#[tokio::test]
async fn an_empty_account_is_told_that_it_cannot_pay() {
    let (table, _node) = Table::shared().await;
    let pauper = Account::dev("//Pauper").unwrap();
    let error = table.client.send(&pauper, Call::Sweep).await.unwrap_err();
    assert_eq!(error, Error::CannotPayFee(pauper.address()));
}

#[tokio::test]
async fn a_match_that_was_just_cancelled_can_be_read_as_it_last_stood() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let last = table.info(id).await;
    table.send(&BOB, Call::CancelMatch { id }).await;
    assert!(table.client.match_info(id).await.unwrap().is_none());
    assert_eq!(table.client.recent_match_info(id).await.unwrap().unwrap().phase, last.phase);
    assert!(table.client.recent_match_info(id + 1).await.unwrap().is_none());
}

#[tokio::test]
async fn a_batch_with_a_refused_call_has_no_effect() {
    let (table, _node) = Table::shared().await;
    let before = table.free(&BOB).await;
    let calls = vec![Call::Transfer { to: BOB.address(), amount: STAKE }, Call::ClearNickname];
    assert!(table.client.send_all(&ALICE, calls).await.unwrap_err().is_refusal("NoNickname"));
    assert_eq!(table.free(&BOB).await, before);
}

#[tokio::test]
async fn two_connections_share_an_account_and_each_call_is_made_once() {
    let (table, node) = Table::shared().await;
    let payee = Account::dev("//Payee").unwrap();
    let clients = [table.client.clone(), node.client().await];
    let pay = Call::Transfer { to: payee.address(), amount: Chip::whole(1) };
    let sends = clients.iter().cycle().take(12).map(|client| client.send(&ALICE, pay.clone()));
    for receipt in join_all(sends).await {
        assert!(receipt.unwrap().fee > Chip::ZERO);
    }
    assert_eq!(table.free(&payee).await, Chip::whole(12));
}

#[tokio::test]
async fn the_lobby_is_announced_paged_and_joined_at_random() {
    let (table, _node) = Table::shared().await;
    let (client, charlie) = (&table.client, Account::dev("charlie").unwrap());
    let mut blocks = client.blocks();
    assert!(blocks.next().await.unwrap().after_gap);
    let mut ids = Vec::new();
    for _ in 0..3 {
        ids.insert(0, client.create_match(&charlie, terms(go::Options::default())).await.unwrap());
    }
    let mut announced = Vec::new();
    while announced.len() < 3 {
        let events = soon(blocks.next()).await.unwrap().events;
        announced.extend(events.into_iter().filter(|it| matches!(it, Event::MatchCreated { .. })));
    }

    let ids_of = |matches: Vec<MatchInfo>| Vec::from_iter(matches.iter().map(|it| it.id));
    assert_eq!(ids_of(client.open_matches(Kind::Go).await.unwrap()), ids);
    assert_eq!(ids_of(client.matches_of(&charlie.address(), Shelf::Live).await.unwrap()), ids);
    let first = client.open_matches_page(Kind::Go, None, 2).await.unwrap();
    assert_eq!(
        ids_of(client.open_matches_page(Kind::Go, first.next, 2).await.unwrap().items),
        ids[2..]
    );
    assert!(ids.contains(&client.join_random(&BOB, Kind::Go, STAKE).await.unwrap()));
}

#[tokio::test]
async fn the_chain_judges_a_transcript() {
    let (table, _node) = Table::shared().await;
    let e4 = Entry::Act(chess::Action::Move("e2e4".parse().unwrap()).into());
    let (game, twice) = (chess::Options.into(), vec![e4.clone(), e4.clone()]);
    let judged = table.client.judge(&game, Seat::Creator, &vec![e4]).await.unwrap().unwrap();
    assert_eq!((judged.turn, judged.last_author), (1, Some(Seat::Creator)));
    let rejected = table.client.judge(&game, Seat::Creator, &twice).await.unwrap().unwrap_err();
    assert_eq!(rejected.index, 1);
    assert_ne!(rejected.refusal, Refusal::GameOver);
}

#[tokio::test]
async fn a_winner_is_found_by_nickname_and_leads_the_loser() {
    let (table, _node) = Table::shared().await;
    let client = &table.client;
    let [dave, eve] = ["dave", "eve"].map(|name| Account::dev(name).unwrap());
    table.send(&eve, Call::SetNickname { nickname: "Evie".into() }).await;
    let id = client.create_match(&dave, terms(chess::Options)).await.unwrap();
    table.send(&eve, Call::JoinMatch { id, stake: STAKE }).await;
    let [_dave, winner] = [&dave, &eve].map(|who| table.seat(who, id, settings(), brisk));
    winner.summary().await;

    assert_eq!(client.account_named("EVIE").await.unwrap(), Some(eve.address()));
    let profile = client.profile(&eve.address()).await.unwrap();
    assert_eq!((profile.nickname.as_deref(), profile.ratings[0].standing.wins), (Some("Evie"), 1));
    let board = client.leaderboard(Kind::Chess).await.unwrap();
    let rank = |who: &Account| board.iter().position(|it| it.account == who.address()).unwrap();
    assert!(rank(&eve) < rank(&dave));
}
