//! Positions on which rule sets and Go programs are known to differ.

use crate::game::{point, points, stone, Game};
use parlour_rules::go::{Report, Stage};
use parlour_rules::Refusal;

#[track_caller]
fn assert_stones(game: &Game, black: &str, white: &str) {
    assert_eq!((game.view().black, game.view().white), (points(black), points(white)));
}

#[test]
fn a_ko_cannot_be_retaken_at_once() {
    let mut game = Game::after("D5 F6 E6 F4 E4 G5 B8 E5 F5");
    game.refuses(stone("E5"), Refusal::Repetition);
    assert_stones(&game, "B8 D5 E4 E6 F5", "F4 F6 G5");
    assert_eq!(game.view().stage, Stage::Playing);
}

#[test]
fn a_ko_can_be_retaken_after_an_exchange() {
    let mut game = Game::after("D5 F6 E6 F4 E4 G5 B8 E5 F5 H8 H7");
    let played = Report::Played { point: point("E5"), captured: points("F5") };
    assert_eq!(game.play("E5"), [played]);
    assert_stones(&game, "B8 D5 E4 E6 H7", "E5 F4 F6 G5 H8");
    assert_eq!(game.view().stage, Stage::Playing);
}

#[test]
fn a_ko_can_be_filled_after_a_pass() {
    let mut game = Game::after("D5 F6 E6 F4 E4 G5 B8 E5 F5 pass");
    let played = Report::Played { point: point("E5"), captured: points("") };
    assert_eq!(game.play("E5"), [played]);
    assert_stones(&game, "B8 D5 E4 E5 E6 F5", "F4 F6 G5");
    assert_eq!(game.view().stage, Stage::Playing);
}

#[test]
fn a_snapback_is_not_a_ko() {
    let mut game = Game::after("A3 A2 B3 B2 C2 G7 C1 G6 A1 B1");
    let played = Report::Played { point: point("A1"), captured: points("A2 B1 B2") };
    assert_eq!(game.play("A1"), [played]);
    assert_stones(&game, "A1 A3 B3 C1 C2", "G6 G7");
    assert_eq!(game.view().stage, Stage::Playing);
}

#[test]
fn the_suicide_of_one_stone_is_not_called_a_repetition() {
    let mut game = Game::after("E5 J8 E4 H9");
    game.refuses(stone("J9"), Refusal::Suicide);
    assert_stones(&game, "E4 E5", "H9 J8");
    assert_eq!(game.view().stage, Stage::Playing);
}

#[test]
fn the_suicide_of_several_stones_is_refused() {
    let mut game = Game::after("A1 A2 G7 B2 G6 C1");
    game.refuses(stone("B1"), Refusal::Suicide);
    assert_stones(&game, "A1 G6 G7", "A2 B2 C1");
    assert_eq!(game.view().stage, Stage::Playing);
}

#[test]
fn sending_two_and_returning_one_breaks_positional_superko() {
    let mut game = Game::after("C2 A2 D1 B2 B1 G7 A1 C1");
    game.refuses(stone("B1"), Refusal::Repetition);
    assert_stones(&game, "C2 D1", "A2 B2 C1 G7");
    assert_eq!(game.view().stage, Stage::Playing);
}

#[test]
fn the_shared_liberties_of_a_seki_count_for_nobody() {
    let mut game = Game::after(
        "A3 A2 B3 B2 C3 C2 D3 D2 E3 E2 F3 F2 \
         G3 F1 G2 pass G1 pass B1 pass C1 pass D1 pass",
    );
    assert_eq!(game.play("pass"), [Report::Passed, Report::MarkingStarted]);
    assert_stones(&game, "A3 B1 B3 C1 C3 D1 D3 E3 F3 G1 G2 G3", "A2 B2 C2 D2 E2 F1 F2");
    let score = game.view().score;
    assert_eq!((score.black, score.white), (72, 7));
}

#[test]
fn an_uncaptured_stone_spoils_the_territory_round_it() {
    let mut game =
        Game::after("E1 F1 E2 F2 E3 F3 E4 F4 E5 F5 E6 F6 E7 F7 E8 F8 E9 F9 pass B5 pass");
    assert_eq!(game.play("pass"), [Report::Passed, Report::MarkingStarted]);
    assert_stones(&game, "E1 E2 E3 E4 E5 E6 E7 E8 E9", "B5 F1 F2 F3 F4 F5 F6 F7 F8 F9");
    let score = game.view().score;
    assert_eq!((score.black, score.white), (9, 37));
}
