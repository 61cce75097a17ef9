//! The published examples of standard terms, which the web app is tested against too.

use parlour_rules::standard::{unusual, Pace};
use parlour_rules::{battleship, chess, go, mastermind, Game, Rules, State};
use serde_json::Value;
use std::collections::BTreeMap;

fn number<T: TryFrom<i64>>(value: &Value) -> T {
    value.as_i64().and_then(|number| number.try_into().ok()).unwrap()
}

fn game(game: &Value) -> Game {
    let options = &game["value"];
    match game["type"].as_str().unwrap() {
        "Chess" => chess::Options.into(),
        "Go" => Game::Go(go::Options {
            size: number(&options["size"]),
            komi: number(&options["komi"]),
            handicap: number(&options["handicap"]),
        }),
        "Mastermind" => Game::Mastermind(mastermind::Options {
            pegs: number(&options["pegs"]),
            colours: number(&options["colours"]),
            rounds: number(&options["rounds"]),
            guesses: number(&options["guesses"]),
            bonus: number(&options["bonus"]),
            dispute_window: number(&options["disputeWindow"]),
            strict: options["strict"].as_bool().unwrap(),
        }),
        "Battleship" => {
            let ships: Vec<u8> = options["ships"].as_array().unwrap().iter().map(number).collect();
            let side = number(&options["side"]);
            battleship::Options { side, ships: ships.try_into().unwrap() }.into()
        }
        other => panic!("{other} is no game"),
    }
}

fn pace(clock: &Value) -> Pace {
    let times = &clock["value"];
    match clock["type"].as_str().unwrap() {
        "OnRequest" => Pace::PerAction(number(&times["window"])),
        "PerMove" => Pace::PerAction(number(&times["limit"])),
        "Bank" => {
            Pace::Bank { base: number(&times["base"]), increment: number(&times["increment"]) }
        }
        other => panic!("{other} is no clock"),
    }
}

#[test]
fn the_vectors_say_what_is_unusual_and_whom_it_favours() {
    let file: Value = serde_json::from_str(include_str!("../../docs/vectors/terms.json")).unwrap();
    assert_eq!(file["version"], 1);
    let mut favours = BTreeMap::new();
    for case in file["cases"].as_array().unwrap() {
        let game = game(&case["game"]);
        assert_eq!(State::check(&game), Ok(()), "{}", case["name"]);
        let found = unusual(&game, pace(&case["clock"]));
        let names: Vec<String> = found.iter().map(|term| format!("{term:?}")).collect();
        assert_eq!(Value::from(names.clone()), case["unusual"], "{}", case["name"]);
        favours.extend(names.into_iter().zip(found.iter().map(|it| format!("{:?}", it.favours()))));
    }
    assert_eq!(Value::from_iter(favours), file["favours"]);
}
