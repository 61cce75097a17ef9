//! Off-chain play, with opponents who are honest and who are not.

use crate::players::*;
use crate::table::*;
use parlour_client::rules::{chess, go, Legal, Outcome, Reason, Seat};
use parlour_client::*;

fn asking() -> Settings {
    Settings { off_chain: true, play_key: true, ..settings() }
}

fn following() -> Settings {
    Settings { follow_off_chain: true, ..settings() }
}

fn submitted(situation: &Situation, length: u32) -> bool {
    let venue = situation.info.play().map(|play| play.venue);
    matches!(venue, Some(Venue::Submitted { entries, .. }) if entries == length)
}

#[tokio::test]
async fn a_whole_game_takes_at_most_fourteen_transactions_and_can_be_exported() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(Terms::new(chess::Options, STAKE)).await;
    let [alice, bob] = [&ALICE, &BOB].map(|who| {
        let mut rng = fastrand::Rng::with_seed(3);
        table.seat(who, id, asking(), move |question| match &question.ask {
            Ask::Move(_) if plies(&question.situation) == 40 => Some(Decision::Resign),
            Ask::Move(Legal::Chess(legal)) => {
                Some(Decision::Act(chess::Action::Move(*rng.choice(&legal.moves)?).into()))
            }
            _ => None,
        })
    });
    let (alice, bob) = (alice.summary().await, bob.summary().await);
    let white = alice.situation.info.play().unwrap().first;
    assert_eq!(alice.outcome, Outcome::win(!white, Reason::Resignation));
    assert!(2 + alice.transactions + bob.transactions <= 14);

    assert_eq!(table.client.history(id).await.unwrap(), []);
    for (who, summary) in [(&ALICE, alice), (&BOB, bob)] {
        let kept = table.client.own_situation(id, &who.address(), &table.store).await.unwrap();
        assert_eq!((kept.history.len(), plies(&kept)), (40, 40));
        assert_eq!(kept.history, summary.situation.history);
    }
}

#[tokio::test]
async fn a_follower_agrees_to_go_off_chain_and_a_spectator_sees_the_moves() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(go::Options { size: 9, ..Default::default() })).await;
    let mut bob = table.seat(&BOB, id, following(), silent_from(3));
    bob.sees(|it| matches!(it.info.phase, Phase::Paying { paid: Some(_), .. })).await;
    let alice = table.seat(&ALICE, id, asking(), brisk);
    let (question, reply) = bob.asked().await;

    let mut watch = table.client.watch(id);
    let has_three_moves = |it: &Situation| it.info.play().is_some_and(|play| play.turn == 3);
    while !matches!(soon(watch.next()).await, Ok(Some(Update::Changed(it))) if has_three_moves(&it))
    {
    }
    reply.send(brisk(&question).unwrap());
    let summary = alice.summary().await;
    assert_eq!(summary.outcome, Outcome::win(Seat::Creator, Reason::Score));
    assert!(matches!(summary.situation.info.play().unwrap().venue, Venue::Closed { .. }));

    let mut seen = History::new();
    while let Some(update) = soon(watch.next()).await.unwrap() {
        if let Update::Changed(situation) = update {
            seen = situation.history;
        }
    }
    assert_eq!(seen, summary.situation.history);
}

#[tokio::test]
async fn a_draw_offer_goes_out_with_a_move_and_survives_the_opponents_crash() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let mut alice = table.seat(&ALICE, id, asking(), silent_from(2));
    let bob = table.seat(&BOB, id, asking(), brisk);
    let (question, reply) = alice.asked().await;
    bob.kill().await;
    alice.controls.offer_draw();
    reply.send(brisk(&question).unwrap());
    let _bob = table.seat(&BOB, id, settings(), brisk);
    assert_eq!(alice.summary().await.outcome, Outcome::draw(Reason::Agreement));
}

#[tokio::test]
async fn an_opponent_who_stalls_is_taken_to_the_chain_and_loses_on_time() {
    let (table, node) = Table::shared().await;
    let id =
        table.agree(Terms { clock: Clock::PerMove { limit: 5 }, ..terms(chess::Options) }).await;
    let mut alice = table.seat(&ALICE, id, asking(), brisk);
    let mut bob = table.seat(&BOB, id, asking(), silent_from(3));
    bob.ponders().await;
    bob.kill().await;

    alice.sees(|it| submitted(it, 2)).await;
    node.pass_blocks(300).await;
    alice.sees(|it| plies(it) == 3).await;
    node.pass_blocks(5).await;
    assert_eq!(alice.summary().await.outcome, Outcome::win(Seat::Creator, Reason::Timeout));
}

#[tokio::test]
async fn a_stale_transcript_is_answered_and_the_mate_that_it_hid_is_played_on_chain() {
    let (table, node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let alice = table.seat(&ALICE, id, asking(), brisk);
    let mut bob = table.seat(&BOB, id, asking(), silent_from(3));
    let (question, reply) = bob.asked().await;
    alice.kill().await;
    reply.send(brisk(&question).unwrap());
    bob.sees(|it| plies(it) == 4).await;

    let from_the_start = Call::SubmitTranscript { id, moves: Vec::new(), opponent_signature: None };
    table.send(&ALICE, from_the_start).await;
    bob.sees(|it| submitted(it, 3)).await;
    node.pass_blocks(300).await;
    assert_eq!(bob.summary().await.outcome, Outcome::win(Seat::Challenger, Reason::Checkmate));
}
