//! Ending a transcript's window early, where that is safe.

use crate::players::*;
use crate::table::*;
use parlour_client::rules::{chess, MatchId, Outcome, Reason, Seat};
use parlour_client::*;

/// Without a play key, nothing but its record ties a store to the game.
fn keyless() -> Settings {
    Settings { off_chain: true, ..settings() }
}

fn keyed() -> Settings {
    Settings { play_key: true, ..keyless() }
}

fn venue(situation: &Situation) -> Option<Venue> {
    situation.info.play().map(|play| play.venue)
}

fn standing(entries: u32) -> impl Fn(&Situation) -> bool {
    move |situation| venue(situation) == Some(Venue::Submitted { entries, outcome: None })
}

fn from_the_start(id: MatchId) -> Call {
    Call::SubmitTranscript { id, moves: Vec::new(), opponent_signature: None }
}

#[tokio::test]
async fn the_longest_transcript_is_accepted_at_once_and_the_mate_that_it_lacks_is_played_on_chain()
{
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let alice = table.seat(&ALICE, id, keyed(), brisk);
    let mut bob = table.seat(&BOB, id, keyed(), silent_from(3));
    let (question, reply) = bob.asked().await;
    alice.kill().await;
    reply.send(brisk(&question).unwrap());
    bob.sees(|it| plies(it) == 4).await;
    table.send(&ALICE, from_the_start(id)).await;
    bob.sees(standing(3)).await;
    bob.kill().await;

    let mut alice = table.seat(&ALICE, id, keyed(), |_| None);
    alice.sees(|it| venue(it) == Some(Venue::Chain) && plies(it) == 3).await;
    let summary = table.seat(&BOB, id, keyed(), |_| None).summary().await;
    assert_eq!(summary.outcome, Outcome::win(Seat::Challenger, Reason::Checkmate));
}

#[tokio::test]
async fn an_unanswered_move_is_made_on_chain_at_its_own_turn_and_no_other() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let mut alice = table.seat(&ALICE, id, keyless(), silent_from(2));
    let bob = table.seat(&BOB, id, keyless(), brisk);
    let (question, reply) = alice.asked().await;
    bob.kill().await;
    reply.send(chess_move("g2g4"));
    alice.sees(|it| plies(it) == plies(&question.situation) + 1).await;
    alice.controls.start_afk_check();
    alice.sees(standing(2)).await;

    table.send(&BOB, Call::AcceptTranscript { id, entries: 2 }).await;
    alice.sees(|it| venue(it) == Some(Venue::Chain) && plies(it) == 3).await;
    let action = chess::Action::Move("d7d6".parse().unwrap()).into();
    table.send(&BOB, Call::Act { id, turn: 3, action }).await;
    alice.asked().await.1.send(Decision::Resign);
    // She pays, submits, repeats her move and resigns.
    assert_eq!(alice.summary().await.transactions, 4);
}

#[tokio::test]
async fn a_store_that_asked_for_the_channel_accepts_the_empty_transcript_of_a_game_without_moves() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let [mut alice, mut bob] = [&ALICE, &BOB].map(|who| table.seat(who, id, keyless(), |_| None));
    alice.ponders().await;
    alice.kill().await;
    bob.sees(|it| venue(it) == Some(Venue::Channel)).await;
    bob.controls.start_afk_check();
    bob.hears(|it| matches!(it, Update::Deadlines(it) if it.may_accept.creator)).await;
    let alice = table.seat(&ALICE, id, keyless(), |_| None);
    bob.sees(|it| venue(it) == Some(Venue::Chain) && it.info.timing.time_left.creator.is_some())
        .await;
    bob.controls.resign();
    assert_eq!(alice.summary().await.winner, Some(ALICE.address()));
}

#[tokio::test]
async fn a_store_that_never_had_the_game_accepts_no_transcript() {
    let (table, node) = Table::shared().await;
    for settings in [keyless(), keyed()] {
        let id = table.agree(terms(chess::Options)).await;
        let alice = table.seat(&ALICE, id, settings.clone(), brisk);
        let mut bob = table.seat(&BOB, id, settings.clone(), silent_from(3));
        bob.ponders().await;
        bob.kill().await;
        alice.kill().await;

        let elsewhere = Table::at(&node).await;
        let seat = || elsewhere.seat(&BOB, id, settings.clone(), brisk);
        // Having seen the channel open is not enough. With a play key, the driver would stop there.
        let mut early = (!settings.play_key).then(seat);
        if let Some(stranger) = &mut early {
            stranger.sees(|it| venue(it) == Some(Venue::Channel)).await;
        }
        table.send(&ALICE, from_the_start(id)).await;
        let mut stranger = early.unwrap_or_else(seat);
        stranger.sees(standing(0)).await;
        // A driver tells of a block only when it has done all that the last one called for.
        node.pass_blocks(1).await;
        stranger.hears(|it| matches!(it, Update::Time(_) | Update::Changed(_))).await;
        assert!(table.client.deadlines(id).await.unwrap().unwrap().may_accept.challenger);

        let mut bob = table.seat(&BOB, id, settings, brisk);
        bob.sees(standing(3)).await;
        table.send(&ALICE, Call::Resign { id }).await;
        assert_eq!(stranger.summary().await.transactions, 0);
        bob.summary().await;
    }
}
