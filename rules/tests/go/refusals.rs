//! Each bad action has its own refusal, and changes nothing.

use crate::game::{dead, point, stone, Game, WHITE};
use parlour_rules::go::{Action, Legal, Point};
use parlour_rules::{Refusal, Rules};

fn marking() -> Game {
    Game::after("A1 E5 A2 pass pass")
}

#[test]
fn a_stone_needs_an_empty_point_on_the_board() {
    let mut game = Game::after("A1 B1");
    game.refuses(stone("A1"), Refusal::PointOccupied);
    game.refuses(stone("B1"), Refusal::PointOccupied);
    game.refuses(stone("K1"), Refusal::PointOffBoard);
    game.refuses(stone("A10"), Refusal::PointOffBoard);
    game.refuses(Action::Play(Point { column: 255, row: 255 }), Refusal::PointOffBoard);
}

#[test]
fn the_waiting_player_can_do_nothing() {
    let mut game = Game::after("");
    let mut state = game.state.clone();
    assert_eq!(state.act(WHITE, &Action::Pass, &mut game.table()), Err(Refusal::NotYourTurn));
    assert_eq!(state.legal(WHITE, &mut game.table()), Legal::Play(vec![]));
}

#[test]
fn marking_and_resuming_wait_for_play_to_stop() {
    let mut game = Game::after("A1 pass");
    game.refuses(dead(""), Refusal::NotMarking);
    game.refuses(Action::Resume, Refusal::NotMarking);
}

#[test]
fn nobody_moves_during_the_marking() {
    marking().refuses(stone("C3"), Refusal::MarkingInProgress);
    marking().refuses(Action::Pass, Refusal::MarkingInProgress);
}

#[test]
fn dead_stones_are_whole_groups_named_once() {
    let mut game = marking();
    game.refuses(dead("E5 C3"), Refusal::DeadPointEmpty);
    game.refuses(dead("E5 A1"), Refusal::DeadGroupIncomplete);
    game.refuses(dead("E5 E5"), Refusal::DeadPointRepeated);
    game.refuses(dead("E5 T19"), Refusal::PointOffBoard);
    game.refuses(Action::MarkDead(vec![point("E5"); 82]), Refusal::DeadListTooLong);
}

#[test]
fn play_resumes_only_once() {
    let mut game = marking();
    game.play("resume");
    game.refuses(Action::Resume, Refusal::AlreadyResumed);
    game.refuses(dead(""), Refusal::NotMarking);
}

#[test]
fn a_counted_game_takes_no_action() {
    let mut game = Game::after("pass pass resume pass pass");
    for action in [stone("A1"), Action::Pass, dead(""), Action::Resume] {
        game.refuses(action, Refusal::GameOver);
    }
}
