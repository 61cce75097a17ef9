//! The published test vectors, which clients in other languages rely on.

use crate::battleship_setup::options;
use parlour_rules::battleship::{leaf, Action, Cell, Content, Fleet, Heading, Placement};
use parlour_rules::commitment::Binding;
use parlour_rules::{mastermind, toss, MatchId, Seat};
use serde_json::Value;

fn vectors(name: &str) -> Vec<Value> {
    let text = include_str!("../../../docs/vectors/commitments.json");
    let file: Value = serde_json::from_str(text).unwrap();
    assert_eq!(file["version"], 1);
    list(&file[name], Value::clone)
}

fn list<T>(value: &Value, read: impl Fn(&Value) -> T) -> Vec<T> {
    let items = value.as_array().unwrap();
    assert!(!items.is_empty());
    items.iter().map(read).collect()
}

fn bytes(value: &Value) -> [u8; 32] {
    hex::decode(value.as_str().unwrap().strip_prefix("0x").unwrap()).unwrap().try_into().unwrap()
}

fn byte(value: &Value) -> u8 {
    value.as_u64().unwrap().try_into().unwrap()
}

fn cell(value: &Value) -> Cell {
    Cell { column: byte(&value["column"]), row: byte(&value["row"]) }
}

fn committer(vector: &Value) -> (MatchId, Seat) {
    let seat = if vector["seat"] == "Creator" { Seat::Creator } else { Seat::Challenger };
    (vector["match"].as_str().unwrap().parse().unwrap(), seat)
}

#[test]
fn toss_commitments_match_the_vectors() {
    for vector in vectors("toss") {
        let (match_id, seat) = committer(&vector);
        let (secret, salt) = (bytes(&vector["secret"]), bytes(&vector["salt"]));
        assert_eq!(toss::commitment(match_id, seat, &secret, &salt), bytes(&vector["commitment"]));
    }
}

#[test]
fn mastermind_commitments_match_the_vectors() {
    for vector in vectors("mastermind") {
        let (match_id, seat) = committer(&vector);
        let binding = Binding { match_id, seat, round: byte(&vector["round"]) };
        let (code, salt) = (list(&vector["code"], byte), bytes(&vector["salt"]));
        assert_eq!(mastermind::commitment(binding, &code, &salt), bytes(&vector["commitment"]));
    }
}

#[test]
fn battleship_roots_and_proofs_match_the_vectors() {
    for vector in vectors("battleship") {
        let (match_id, seat) = committer(&vector);
        let options = options(byte(&vector["side"]), &list(&vector["ships"], byte));
        let placements = list(&vector["placements"], |placement| Placement {
            start: cell(&placement["start"]),
            heading: if placement["heading"] == "Down" { Heading::Down } else { Heading::Across },
        });
        let fleet =
            Fleet::new(&options, match_id, seat, bytes(&vector["seed"]), placements).unwrap();
        assert_eq!(fleet.root(), bytes(&vector["root"]));
        for answer in list(&vector["answers"], Value::clone) {
            let (cell, salt) = (cell(&answer["cell"]), bytes(&answer["salt"]));
            let content = match &answer["ship"] {
                Value::Null => Content::Water,
                index => Content::Ship(byte(index)),
            };
            let proof = list(&answer["proof"], bytes);
            assert_eq!(fleet.answer(cell), Ok(Action::Answer { cell, content, salt, proof }));
            assert_eq!(leaf(match_id, seat, cell, content, &salt), bytes(&answer["leaf"]));
        }
    }
}
