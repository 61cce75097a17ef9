//! The manual says what the code does.

use codec::{DecodeAll, Encode};
use parlour_client::rules::channel::{self, ChannelResult};
use parlour_client::rules::transcript::Replay;
use parlour_client::rules::{Game, Seat, State};
use parlour_client::{Signature, Transcript};
use serde_json::Value;

#[test]
fn the_bot_in_the_manual_is_the_example() {
    let example = format!("```rust\n{}```\n", include_str!("../../examples/bot.rs"));
    assert!(include_str!("../../../docs/bots.md").contains(&example));
}

fn bytes(hex: &Value) -> Vec<u8> {
    hex::decode(&hex.as_str().unwrap()[2..]).unwrap()
}

fn decoded<T: DecodeAll>(hex: &Value) -> T {
    T::decode_all(&mut bytes(hex).as_slice()).unwrap()
}

fn check_signed(signed: &Value, message: &[u8]) {
    assert_eq!(bytes(&signed["message"]), message);
    let signer = signed["signer"].as_str().unwrap().parse().unwrap();
    let signature: Signature = decoded(&signed["signature"]);
    assert!(signature.verify(message, &signer));
    assert!(!signature.verify(&message[1..], &signer));
}

#[test]
fn the_off_chain_vectors_are_what_players_sign() {
    let vectors = include_str!("../../../docs/vectors/channel.json");
    let vectors: Value = serde_json::from_str(vectors).unwrap();
    let (genesis, id) = (bytes(&vectors["genesis"]), vectors["match"].as_u64().unwrap());
    let games = vectors["games"].as_array().unwrap();
    assert_eq!(games.len(), 2);
    for game in games {
        let (signed, ending) = (&game["transcript"], &game["result"]);
        let entries: Transcript = decoded(&signed["payload"]);
        let digest = channel::digest(&entries);
        assert_eq!(bytes(&signed["digest"]), digest);
        check_signed(signed, &channel::transcript_message(&genesis, id, &digest));

        let options: Game = decoded(&game["game"]);
        let replay = Replay::<State>::of(id, &options, Seat::Creator, &entries).unwrap();
        let outcome = replay.status().outcome().unwrap();
        let result = ChannelResult { outcome, turns: replay.turn(), transcript: digest };
        assert_eq!(bytes(&ending["payload"]), result.encode());
        check_signed(ending, &channel::result_message(&genesis, id, &result));
    }
}
