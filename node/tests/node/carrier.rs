use crate::calls::game;
use crate::harness::{refusal, until, Node};
use crate::manual_sealing::MANUAL;
use codec::{Decode, Encode};
use pallet_carrier::Carried;
use pallet_games::{Call, Clock, First, Opponent};
use parlour_rules::{chess, Action, Game};
use parlour_runtime::{Hash, Header, Runtime};
use polkadot_sdk::*;
use rpc_client::core::client::{ClientT, Error};
use serde_json::{json, Value};
use sp_core::Bytes;
use sp_keyring::Sr25519Keyring::{self as Person, Alice, Bob, Charlie, Ferdie};
use sp_runtime::DispatchError;
use tempfile::TempDir;

const OPENING: [&str; 5] = ["e2e4", "e7e5", "g1f3", "b8c6", "f1b5"];

fn folder_with_key(secret: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("key"), secret).unwrap();
    folder
}

fn path_in(folder: &TempDir, name: &str) -> String {
    folder.path().join(name).to_str().unwrap().into()
}

async fn start(folder: &TempDir, flags: &[&str]) -> Node {
    let own = ["--carrier-key-file", &path_in(folder, "key"), "-d", &path_in(folder, "data")];
    Node::start(&[&MANUAL[..], &own, flags].concat()).await
}

fn chess_move(uci: &str) -> Action {
    chess::Action::Move(uci.parse().unwrap()).into()
}

impl Node {
    /// Returns how many transactions the block holds.
    async fn next_block(&self) -> usize {
        self.transactions_in(self.seal(true, self.best().await).await).await.len()
    }

    /// Match `id`, in which Alice has White against Bob.
    async fn start_match(&self, id: u64) {
        let (chess, clock) = (Game::Chess(chess::Options), Clock::PerMove { limit: 1_000 });
        let (opponent, first) = (Opponent::Anyone, First::Creator);
        for (who, call) in [
            (Alice, Call::create_match { game: chess, opponent, stake: 0, clock, first }),
            (Bob, Call::join_match { id, stake: 0 }),
            (Alice, Call::pay_stake { id }),
            (Bob, Call::pay_stake { id }),
        ] {
            self.send(who, game(call)).await;
            self.next_block().await;
        }
    }

    async fn signed(&self, who: Person, id: u64, turn: u32, uci: &str) -> Carried {
        let best: Header = self.ask("chain_getHeader", &[]).await;
        let (action, anchor, signer) = (chess_move(uci), best.number, who.to_raw_public());
        let mut it = Carried { id, turn, action, anchor, signer, signature: [0; 64] };
        it.signature = who
            .sign(&it.message(&self.genesis().await.0, &best.hash().0, &Ferdie.to_raw_public()))
            .0;
        it
    }

    /// A refusal is its code, and the chain's error if it names one.
    async fn hand_in(&self, bytes: impl Encode) -> Result<(), (i32, Option<DispatchError>)> {
        match self.rpc.request("carrier_send", [Bytes(bytes.encode())]).await {
            Err(Error::Call(error)) => {
                let data = error.data().map(|it| serde_json::from_str::<Bytes>(it.get()).unwrap());
                Err((error.code(), data.map(|it| Decode::decode(&mut &*it.0).unwrap())))
            }
            other => other.map_err(|error| panic!("{error}")),
        }
    }

    async fn carry_opening(&self, id: u64, turn: u32) -> Result<(), (i32, Option<DispatchError>)> {
        let who = [Alice, Bob][turn as usize % 2];
        self.hand_in(self.signed(who, id, turn, OPENING[turn as usize]).await).await
    }

    async fn stored<T: Decode>(&self, key: Vec<u8>) -> T {
        let bytes: Bytes = self.ask("state_getStorage", &[json!(Bytes(key))]).await;
        T::decode(&mut &*bytes.0).unwrap()
    }

    async fn turn(&self, id: u64) -> u32 {
        let key = pallet_games::Matches::<Runtime>::hashed_key_for(id);
        self.stored::<pallet_games::MatchOf<Runtime>>(key).await.phase.play().unwrap().turn
    }

    async fn free(&self, who: Person) -> u128 {
        let key = frame_system::Account::<Runtime>::hashed_key_for(who.to_account_id());
        self.stored::<frame_system::AccountInfo<u32, u128>>(key).await.data
    }

    async fn day_left(&self) -> u128 {
        self.ask::<Value>("carrier_offer", &[]).await["dayLeft"].as_str().unwrap().parse().unwrap()
    }
}

#[tokio::test]
async fn the_carrier_pays_for_good_moves_within_its_budget_and_for_nothing_else() {
    let folder = folder_with_key("//Ferdie\n");
    let node = start(&folder, &[]).await;
    node.start_match(0).await;
    let (alices, ferdies, budget) =
        (node.free(Alice).await, node.free(Ferdie).await, node.day_left().await);

    let good = node.signed(Alice, 0, 0, "e2e4").await;
    for (action, error) in [
        (
            node.signed(Alice, 0, 0, "e2e5").await,
            pallet_games::Error::<Runtime>::IllegalMove.into(),
        ),
        (
            node.signed(Charlie, 0, 0, "e2e4").await,
            pallet_games::Error::<Runtime>::NotAPlayer.into(),
        ),
        (
            Carried { turn: 1, ..good.clone() },
            pallet_carrier::Error::<Runtime>::BadSignature.into(),
        ),
    ] {
        assert_eq!(node.hand_in(action).await, Err((7101, Some(error))));
    }
    assert_eq!(node.hand_in((&good, 0u8)).await, Err((-32602, None)));
    assert_eq!(node.next_block().await, 0);

    assert_eq!([node.hand_in(&good).await, node.hand_in(&good).await], [Ok(()), Ok(())]);
    assert_eq!(node.hand_in(node.signed(Alice, 0, 0, "d2d4").await).await, Err((7104, None)));
    assert_eq!(
        (node.next_block().await, node.turn(0).await, node.free(Alice).await),
        (1, 1, alices)
    );
    until(async || node.day_left().await < budget).await;
    let (paid, left) = (ferdies - node.free(Ferdie).await, node.day_left().await);
    assert!(0 < paid && paid <= budget - left, "{paid}");

    // A restart renews nothing, and this budget has no room for a second move.
    node.stop();
    let spent = format!("0.{:012}", (budget - left) * 3 / 2);
    let node = start(&folder, &["--carrier-day-budget", &spent]).await;
    assert_eq!(node.carry_opening(0, 1).await, Err((7106, None)));
}

#[tokio::test]
async fn players_who_send_their_moves_first_are_soon_carried_no_more() {
    let folder = folder_with_key("//Ferdie");
    let node = start(&folder, &[]).await;
    node.start_match(0).await;
    node.start_match(1).await;
    for turn in 0..3 {
        assert_eq!(node.carry_opening(0, turn).await, Ok(()));
        let own = Call::game_action(0, turn, chess_move(OPENING[turn as usize]));
        node.send([Alice, Bob][turn as usize % 2], game(own)).await;
        assert_eq!((node.next_block().await, node.turn(0).await), (2, turn + 1));
    }
    // The carrier takes in a block before any request that follows it.
    assert_eq!(node.carry_opening(0, 3).await, Err((7107, None)));
    assert_eq!(node.carry_opening(1, 0).await, Ok(()));
}

#[tokio::test]
async fn a_batch_that_the_pool_loses_holds_later_ones_up_for_a_few_blocks_only() {
    let folder = folder_with_key("//Ferdie");
    let node = start(&folder, &[]).await;
    node.start_match(0).await;
    node.start_match(1).await;
    assert_eq!(node.carry_opening(0, 0).await, Ok(()));
    let lost = json!([{ "extrinsic": node.pending().await[0] }]);
    node.ask::<Vec<Hash>>("author_removeExtrinsic", &[lost]).await;
    for _ in 0..3 {
        assert_eq!(node.next_block().await, 0);
    }
    assert_eq!(node.carry_opening(1, 0).await, Ok(()));
    assert_eq!((node.next_block().await, node.turn(1).await), (1, 1));
}

#[tokio::test]
async fn a_signer_has_a_few_trials_in_each_block_and_a_forger_uses_none_of_them() {
    let folder = folder_with_key("//Ferdie");
    let node = start(&folder, &[]).await;
    node.start_match(0).await;
    let illegal = node.signed(Alice, 0, 0, "e2e5").await;
    let mut codes = Vec::new();
    for action in [Carried { signature: [1; 64], ..illegal.clone() }, illegal] {
        for _ in 0..5 {
            codes.push(node.hand_in(&action).await.unwrap_err().0);
        }
    }
    assert_eq!(codes, [&[7101; 9][..], &[7103]].concat());
    node.next_block().await;
    assert_eq!(node.carry_opening(0, 0).await, Ok(()));
}

#[tokio::test]
async fn a_carrier_without_funds_offers_nothing() {
    let folder = folder_with_key("//Pauper");
    let node = start(&folder, &[]).await;
    assert_eq!(node.ask::<Value>("carrier_offer", &[]).await, Value::Null);
    assert_eq!(node.carry_opening(0, 0).await, Err((7102, None)));
}

#[tokio::test]
async fn a_bad_key_file_or_budget_is_refused_by_name_and_no_secret_is_shown() {
    for secret in ["", " \n", "hunter two is no phrase"] {
        let folder = folder_with_key(secret);
        let said = refusal(&["--dev", "--carrier-key-file", &path_in(&folder, "key")]).await;
        assert!(said.contains("holds no secret phrase") && !said.contains("hunter"), "{said}");
    }
    for (flags, cause) in [
        (&["--carrier-key-file", "missing"][..], "missing can't be read"),
        (&["--carrier-day-budget", "5"], "--carrier-key-file"),
        (&["--carrier-key-file", "key", "--carrier-day-budget", "."], "an amount is up to"),
    ] {
        let said = refusal(&[&["--dev"], flags].concat()).await;
        assert!(said.contains(cause), "{said}");
    }
}
