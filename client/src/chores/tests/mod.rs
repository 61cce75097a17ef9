//! The vectors that the web app follows too. `docs/chores.md` describes the file.

mod plain;

use super::*;
use crate::{channel::Channel, Address, Chip, MatchInfo, Secrets, Transcript};
use parlour_rules::{battleship, chess, go, mastermind, Action};
use plain::{encode_call, encoded, read};
use serde_json::Value;
use std::{collections::HashMap, time::Duration};

/// Each case, with the whole of its situation.
fn cases() -> Vec<(Value, Value)> {
    let file: Value =
        serde_json::from_str(include_str!("../../../../docs/vectors/chores.json")).unwrap();
    let mut known: HashMap<&str, Value> = HashMap::new();
    let mut cases = Vec::new();
    for case in file["cases"].as_array().unwrap() {
        let mut vector = case["like"].as_str().map_or(&file["start"], |like| &known[like]).clone();
        // A change to a part follows that to the whole, in whichever order a map keeps them.
        let mut changes = Vec::from_iter(case["set"].as_object().unwrap());
        changes.sort_by_key(|(pointer, _)| pointer.len());
        for (pointer, value) in changes {
            *vector.pointer_mut(pointer).expect(pointer) = value.clone();
        }
        known.insert(case["name"].as_str().unwrap(), vector.clone());
        cases.push((case.clone(), vector));
    }
    cases
}

fn move_of(call: &Value) -> Call {
    let args = &call["args"];
    let action: Action = match call["name"].as_str().unwrap() {
        "games.chessMove" => {
            let (from, to, promotion) = (read(&args[2]), read(&args[3]), read(&args[4]));
            chess::Action::Move(chess::Move { from, to, promotion }).into()
        }
        "games.goPlay" => go::Action::Play(read(&args[2])).into(),
        "games.mastermindGuess" => mastermind::Action::Guess(read(&args[2])).into(),
        "games.battleshipFire" => battleship::Action::Fire(read(&args[2])).into(),
        other => panic!("no vector has had a {other} yet"),
    };
    Call::Act { id: read(&args[0]), turn: read(&args[1]), action }
}

/// The saved off-chain game, which must be the one that the vector spells out for the web app.
fn channel_of(vector: &Value, info: &MatchInfo, secrets: &Secrets) -> Option<Channel> {
    let (spelled, seat) = (vector["offChain"].as_object()?, read(&vector["seat"]));
    let channel = match secrets.channel {
        Some(_) => Channel::restore(secrets.genesis, info, seat, secrets),
        None => Channel::new(secrets.genesis, info, seat),
    };
    let channel = channel.expect("the saved game is legal, and its signatures hold");
    let replay = channel.record().replay();
    assert_eq!(channel.record().entries(), read::<Transcript>(&spelled["entries"]));
    assert_eq!(replay.history(), read::<crate::History>(&spelled["history"]));
    assert_eq!(
        (replay.status(), replay.turn()),
        (read(&spelled["status"]), read(&spelled["turn"]))
    );
    Some(channel)
}

fn chore_in(vector: &Value) -> Option<Call> {
    let info = read::<Option<MatchInfo>>(&vector["info"])?;
    let secrets: Secrets = serde_json::from_value(vector["secrets"].clone()).unwrap();
    let channel = channel_of(vector, &info, &secrets);
    let silence = Duration::from_secs(read(&vector["silence"]));
    let mut moves = Moves::default();
    for made in vector["moves"].as_array().unwrap() {
        moves.remember(&move_of(&made["call"]), &read(&made["after"]));
    }
    next(&Scene {
        info: &info,
        history: &read(&vector["history"]),
        legal: read::<Option<Legal>>(&vector["legal"]).as_ref(),
        deadlines: read(&vector["deadlines"]),
        finalized: read(&vector["finalized"]),
        seat: read(&vector["seat"]),
        stake_limit: read::<Option<Chip>>(&vector["agreedStake"]).unwrap_or_default(),
        secrets: &secrets,
        moves: &moves,
        off_chain: channel.as_ref().map(|channel| OffChainGame { channel, silence }),
    })
}

#[test]
fn each_vector_gets_the_call_that_is_due() {
    for (case, vector) in cases() {
        let due = (!case["due"].is_null()).then(|| encode_call(&case["due"]).unwrap());
        let chore = chore_in(&vector);
        assert!(chore.clone().map(encoded) == due, "{}: got {chore:?}", case["name"]);
    }
}

#[test]
fn each_ending_is_trusted_when_its_vector_says() {
    for (case, vector) in cases() {
        let info: Option<MatchInfo> = read(&vector["info"]);
        let missed_at = read::<Option<u32>>(&vector["missedAt"]).unwrap_or(u32::MAX);
        let is_trusted = is_ending_trusted(info.as_ref(), missed_at, read(&vector["finalized"]));
        assert_eq!(is_trusted, case["trusted"] == true, "{}", case["name"]);
    }
}

#[test]
fn each_chore_is_an_errand_even_with_a_top_up() {
    let top_up = Call::Transfer { to: Address([0; 32]), amount: Chip::ZERO };
    for chore in cases().iter().filter_map(|(_, vector)| chore_in(vector)) {
        assert_eq!(check_errand(&[chore, top_up.clone()]), Ok(()));
    }
}
