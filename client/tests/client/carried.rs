//! Game actions that a node's carrier sends, or fails to.

use crate::author::{signed_by, Author};
use crate::games::play_out;
use crate::go_between::{client_through, Fate};
use crate::node::{free_port, Node};
use crate::players::{Seated, *};
use crate::table::*;
use codec::DecodeAll;
use parlour_client::rules::carried::Carried;
use parlour_client::rules::{battleship, chess, go, Game, Legal, MatchId};
use parlour_client::*;
use serde_json::{json, Value};
use tempfile::NamedTempFile;
use tokio::sync::mpsc;

fn carrier_key() -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, "//Ferdie").unwrap();
    file
}

fn flags(key: &NamedTempFile) -> [&str; 2] {
    ["--carrier-key-file", key.path().to_str().unwrap()]
}

#[tokio::test]
async fn players_pay_for_no_game_action_in_any_game() {
    let key = carrier_key();
    let node =
        Node::with(free_port(), &[&["--tmp", "--sealing", "instant"], &flags(&key)[..]].concat());
    let table = Table::at(&node).await;
    let go = go::Options { size: 9, ..Default::default() };
    let games: [Game; 4] =
        [chess::Options.into(), go.into(), SHORT_MASTERMIND.into(), small_sea().into()];
    for game in games {
        let [alice, bob] = play_out(&table, terms(game.clone()), settings()).await;
        // Each pays the stake, and Mastermind's last breaker settles.
        let settling = u32::from(matches!(game, Game::Mastermind(_)));
        assert_eq!(alice.transactions + bob.transactions, 2 + settling, "{game:?}");
    }
    let with_key = Settings { play_key: true, ..settings() };
    for summary in play_out(&table, terms(chess::Options), with_key).await {
        assert_eq!(summary.transactions, 2, "one pays, and one empties the key");
    }
    let carrier = table.client.carrier().await.unwrap().unwrap();
    assert_eq!(carrier.account, Account::dev("ferdie").unwrap().address());
    assert!(carrier.day_left < carrier.day_budget);
}

#[tokio::test]
async fn a_shot_is_carried_in_the_block_of_the_answer_before_it() {
    let key = carrier_key();
    let node =
        Node::with(free_port(), &[&["--tmp", "--sealing", "instant"], &flags(&key)[..]].concat());
    let table = Table::at(&node).await;
    let id = table.agree(terms(small_sea())).await;
    // The ships lie in the first cells, so this makes the longest game.
    let backwards = |question: &Question| match &question.ask {
        Ask::Move(Legal::Battleship(battleship::Legal::Fire(cells))) => {
            Some(Decision::Act(battleship::Action::Fire(*cells.last()?).into()))
        }
        _ => brisk(question),
    };
    let [alice, _bob] = [&ALICE, &BOB].map(|who| table.seat(who, id, settings(), backwards));
    let alice = alice.summary().await;
    let (blocks, actions) =
        (table.client.heights().await.unwrap().0, alice.situation.history.len());
    assert!((blocks as usize) < actions * 3 / 4, "{blocks} blocks for {actions} actions");
}

#[tokio::test]
async fn a_carried_move_that_a_fork_takes_back_is_made_again_unasked() {
    let key = carrier_key();
    let author = Author::start(&flags(&key)).await;
    let id = author.begin(terms(chess::Options)).await;
    let mut alice = author.table.seat(&ALICE, id, settings(), |_| None);
    alice.asked().await.1.send(chess_move("e2e4"));
    author.awaits(signed_by(&Account::dev("ferdie").unwrap())).await;
    author.seal_until(id, has_moved, false).await;
    alice.sees(|it| plies(it) == 1).await;
    author.fork().await;
    author.empty_pool().await;
    author.seal_until(id, has_moved, true).await;
}

fn has_moved(info: &MatchInfo) -> bool {
    info.play().is_some_and(|play| play.turn > 0)
}

#[derive(Clone, Copy)]
enum Vice {
    /// It says that it has taken each action.
    Swallows,
    NeverAnswers,
    /// It says that the chain would refuse each.
    Slanders,
}

/// A way to the node that offers a carrier, which sends nothing.
struct MockCarrier {
    client: Client,
    handed: mpsc::UnboundedReceiver<Carried>,
}

impl MockCarrier {
    async fn before(node: &Node, vice: Vice) -> MockCarrier {
        let (hand, handed) = mpsc::unbounded_channel();
        let decide = move |request: &Value| match request["method"].as_str() {
            Some("carrier_offer") => Fate::Answered(offer()),
            Some("carrier_send") => {
                let bytes = hex::decode(&request["params"][0].as_str().unwrap()[2..]).unwrap();
                // The test may be over.
                let _ = hand.send(Carried::decode_all(&mut &*bytes).unwrap());
                match vice {
                    Vice::Swallows => Fate::Answered(Value::Null),
                    Vice::NeverAnswers => Fate::Ignored,
                    Vice::Slanders => Fate::Refused(json!({ "code": 7101, "message": "no" })),
                }
            }
            _ => Fate::Passed,
        };
        MockCarrier { client: client_through(node, decide).await, handed }
    }

    fn seat_alice(&self, table: &Table, id: MatchId) -> Seated {
        Seated::start(Driver::new(&self.client, &ALICE, id, &table.store, settings()), brisk)
    }
}

fn offer() -> Value {
    json!({ "account": BOB.address(), "matchBudget": "1", "dayBudget": "1", "dayLeft": "1" })
}

#[tokio::test]
async fn a_carrier_that_sends_nothing_is_tried_twice_and_the_player_pays_as_without_one() {
    let (table, node) = Table::shared().await;
    assert_eq!(table.client.carrier().await, Ok(None));
    for vice in [Vice::Swallows, Vice::NeverAnswers, Vice::Slanders] {
        let mut mock = MockCarrier::before(&node, vice).await;
        let id = table.agree(terms(go::Options { size: 9, ..Default::default() })).await;
        let before = table.free(&ALICE).await;
        let (alice, bob) = (mock.seat_alice(&table, id), table.seat(&BOB, id, settings(), brisk));
        let (alice, _) = (alice.summary().await, bob.summary().await);
        assert_eq!(table.free(&ALICE).await, before + STAKE - alice.fees);
        let own = alice.situation.history.iter().filter(|it| it.seat == alice.seat).count();
        assert!(own > 2 && alice.transactions > 3);
        let handed = std::iter::from_fn(|| mock.handed.try_recv().ok());
        assert_eq!(Vec::from_iter(handed.map(|it| it.turn)), [0, 2]);
    }
}

#[tokio::test]
async fn a_swallowed_move_is_sent_after_two_blocks_and_none_is_handed_in_near_its_deadline() {
    let author = Author::start(&[]).await;
    let mut mock = MockCarrier::before(&author.node, Vice::Swallows).await;
    let id =
        author.begin(Terms { clock: Clock::PerMove { limit: 30 }, ..terms(chess::Options) }).await;
    let seen_at = author.table.client.heights().await.unwrap().0;
    let alice = mock.seat_alice(&author.table, id);
    let handed = soon(mock.handed.recv()).await.unwrap();
    assert_eq!((handed.anchor, Address(handed.signer)), (seen_at, ALICE.address()));
    author.node.pass_blocks(2).await;
    author.awaits(signed_by(&ALICE)).await;
    author.seal_until(id, has_moved, true).await;
    alice.kill().await;

    let action = chess::Action::Move("e7e5".parse().unwrap()).into();
    author.include(&BOB, Call::Act { id, turn: 1, action }).await;
    author.node.pass_blocks(22).await;
    mock.client.heights().await.unwrap();
    let _alice = mock.seat_alice(&author.table, id);
    author.awaits(signed_by(&ALICE)).await;
    assert!(mock.handed.is_empty());
}
