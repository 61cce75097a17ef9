//! White is losing, and gains nothing by any trick.

use crate::game::{dead, point, points, Game, BLACK, NINE, WALLS, WHITE};
use codec::{Decode, Encode};
use parlour_rules::go::{Action, Colour, Report, Score, Stage, State};
use parlour_rules::{Reason, Rules};

/// Black leads by 45 to 36, with a pass-alive wall and four strips of territory.
fn settled() -> Game {
    let mut game = Game::after(WALLS);
    for column in ["D", "C", "B", "A"] {
        for row in [2, 5, 8] {
            game.play(&format!("{column}{row} pass"));
        }
    }
    game
}

/// The settled game, resumed, with this many moves left before the last cap.
fn near_the_cap(moves_left: u16) -> Game {
    let mut game = settled();
    game.play("pass resume");
    // The move count follows the options, Black's seat, the board, the captures and a `None`.
    let at = (NINE, BLACK, game.state.board(), 0u16, 0u16, 0u8).encoded_size();
    let mut bytes = game.state.encode();
    bytes[at..at + 2].copy_from_slice(&(324 - moves_left).to_le_bytes());
    game.state = State::decode(&mut &bytes[..]).unwrap();
    assert_eq!(game.view().moves_left, moves_left);
    game
}

fn count(game: &Game) -> Score {
    match game.view().stage {
        Stage::Counted { score, .. } => score,
        stage => panic!("not counted: {stage:?}"),
    }
}

/// White places a stone whenever one is legal. Black takes invaders that are in atari, and passes
/// otherwise, unless that would stop play with an invader still standing.
fn play_on(game: &mut Game, random: &mut fastrand::Rng) {
    while game.view().stage == Stage::Playing {
        let legal = game.legal_points();
        let choice = if game.to_act() == WHITE {
            random.choice(legal)
        } else {
            let board = game.state.board();
            let doomed = board.doomed_stones() & board.stones(Colour::White);
            let invaders = doomed.iter().filter_map(|stone| board.group(stone));
            let weakest = invaders.min_by_key(|group| group.liberties.len());
            let must_answer = game.view().passes == 1;
            weakest
                .filter(|group| must_answer || group.liberties.len() == 1)
                .and_then(|group| legal.into_iter().find(|point| group.liberties.contains(*point)))
        };
        game.act(choice.map_or(Action::Pass, Action::Play));
    }
}

#[test]
fn refusing_to_pass_only_runs_into_the_caps() {
    for seed in 0..10 {
        let (mut game, mut random) = (settled(), fastrand::Rng::with_seed(seed));
        play_on(&mut game, &mut random);
        assert!(game.view().moves <= 243);
        game.play("resume");
        play_on(&mut game, &mut random);
        assert!(game.view().moves <= 324);
        assert!(count(&game).black >= 45, "seed {seed}");
        game.assert_won(BLACK, Reason::Score);
    }
}

#[test]
fn refusing_to_agree_only_has_the_dead_stone_captured() {
    let mut game = Game::after(&format!("{WALLS} pass B5 pass pass"));
    for names in ["B5", "", "B5"] {
        game.act(dead(names));
    }
    assert_eq!(game.act(dead("")).last(), Some(&Report::Resumed));
    game.play("A5 pass C5 pass B4 pass B6 pass pass");
    assert_eq!(count(&game), Score { black: 45, white: 36, margin: 3 });
}

#[test]
fn marking_live_stones_takes_nothing_off() {
    let mut game = Game::after(&format!("{WALLS} pass pass"));
    let wall = "E1 E2 E3 E4 E5 E6 E7 E8 E9";
    for names in ["", wall, "", wall] {
        game.act(dead(names));
    }
    game.play("pass pass");
    assert_eq!(count(&game), Score { black: 45, white: 36, margin: 3 });
}

#[test]
fn falling_silent_loses_on_time_and_accepts_nothing() {
    let mut game = Game::after(&format!("{WALLS} pass pass"));
    game.act(dead(""));
    assert!(game.state.status().is_owed_by(WHITE));
    game.state.time_out(WHITE);
    game.assert_won(BLACK, Reason::Timeout);
    assert!(matches!(game.view().stage, Stage::Marking { .. }));
}

#[test]
fn a_stone_thrown_in_on_the_last_move_is_removed() {
    let mut game = near_the_cap(1);
    let score = Score { black: 45, white: 36, margin: 3 };
    let played = Report::Played { point: point("B3"), captured: vec![] };
    assert_eq!(game.play("B3"), [played, Report::Counted { removed: points("B3"), score }]);
}

#[test]
fn a_throw_in_is_removed_even_if_the_cap_is_also_a_second_pass() {
    for (moves_left, moves) in [(3, "B3 pass pass"), (5, "B3 A3 pass B4 pass")] {
        let mut game = near_the_cap(moves_left);
        game.play(moves);
        assert_eq!(count(&game), Score { black: 45, white: 36, margin: 3 });
    }
}
