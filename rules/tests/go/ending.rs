//! Passing, marking, resuming and the count.

use crate::game::{dead, points, Game, BLACK, NINE, WALLS, WHITE};
use parlour_rules::go::{Action, Legal, Options, Proposal, Report, Score, Stage};
use parlour_rules::{Outcome, Reason, Rules, Status};

const SCORE: Score = Score { black: 45, white: 36, margin: 3 };

#[test]
fn naming_the_opponents_set_in_any_order_counts_the_game() {
    let mut game = Game::after(&format!("{WALLS} H5 B5 pass pass"));
    let both = points("B5 H5");
    let marked = Report::Marked { dead: both.clone(), score: SCORE };
    assert_eq!(game.act(dead("B5 H5")), std::slice::from_ref(&marked));
    let proposal = Some(Proposal { by: BLACK, dead: both.clone(), score: SCORE });
    assert_eq!(game.view().stage, Stage::Marking { proposal, proposals_left: 3 });

    let reports = game.act(Action::MarkDead(both.iter().rev().copied().collect()));
    assert_eq!(reports, [marked, Report::Counted { removed: both.clone(), score: SCORE }]);
    assert_eq!(game.view().stage, Stage::Counted { removed: both, score: SCORE });
    game.assert_won(BLACK, Reason::Score);
}

#[test]
fn the_fourth_proposal_can_still_agree() {
    let mut game = Game::after(&format!("{WALLS} H5 B5 pass pass"));
    for names in ["B5", "H5", "B5 H5", "B5 H5"] {
        game.act(dead(names));
    }
    game.assert_won(BLACK, Reason::Score);
}

#[test]
fn whoever_was_to_move_marks_first_and_moves_first_afterwards() {
    for (moves, seat) in [("A1 B1 pass pass", BLACK), ("A1 pass pass", WHITE)] {
        for proposals in 0..4 {
            let mut game = Game::after(moves);
            assert_eq!(game.to_act(), seat);
            for names in ["A1", "", "A1"].iter().take(proposals) {
                game.act(dead(names));
            }
            assert_eq!(game.play("resume"), [Report::Resumed]);
            assert_eq!((game.to_act(), game.view().passes), (seat, 0));
        }
    }
}

#[test]
fn the_marker_is_offered_every_group() {
    let mut game = Game::after("A1 E5 A2 pass pass");
    let legal = game.state.clone().legal(WHITE, &mut game.table());
    assert_eq!(legal, Legal::Mark(vec![points("A1 A2"), points("E5")]));
}

#[test]
fn two_passes_after_a_resumption_count_the_board_as_it_stands() {
    let mut game = Game::after(&format!("{WALLS} pass B5 pass pass resume pass"));
    let score = Score { black: 9, white: 37, margin: -71 };
    assert_eq!(game.play("pass"), [Report::Passed, Report::Counted { removed: vec![], score }]);
    game.assert_won(WHITE, Reason::Score);
}

#[test]
fn an_equal_count_is_a_draw() {
    let mut game = Game::new(Options { komi: 18, ..NINE });
    game.play(&format!("{WALLS} pass pass resume pass pass"));
    assert_eq!(game.state.status(), Status::Over(Outcome::draw(Reason::Score)));
}

#[test]
fn captures_are_counted_for_their_taker() {
    let view = Game::after("A3 A2 B3 B2 C2 G7 C1 G6 A1 B1 A1").view();
    assert_eq!((view.captured_by_black, view.captured_by_white), (3, 1));
    assert_eq!((view.moves, view.moves_left), (11, 232));
}

#[test]
fn resigning_loses_whatever_the_board() {
    let mut game = Game::after(WALLS);
    game.state.resign(BLACK);
    game.assert_won(WHITE, Reason::Resignation);
}
