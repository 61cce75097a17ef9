use super::support::*;
use parlour_rules::go::{samples, Action::*, Options, Point, Report, Score};

const NINE: Options = Options { size: 9, komi: 15, handicap: 0 };

/// Black walls off five columns and White four, and White leaves a stone at B5.
const DIVIDED: &str = "E1 F1 E2 F2 E3 F3 E4 F4 E5 F5 E6 F6 E7 F7 E8 F8 E9 F9 pass B5 pass pass";

fn points(line: &str) -> Vec<Point> {
    line.split_whitespace().map(|point| point.parse().unwrap()).collect()
}

fn stones(line: &str) {
    for word in line.split_whitespace() {
        assert_ok!(act(to_act(), word.parse().map_or(Pass, Play)));
    }
}

#[test]
fn options_out_of_bounds_have_their_own_errors() {
    run(|| {
        assert_noop!(try_create(Options { size: 10, ..NINE }), E::BoardSizeOutOfBounds);
        assert_noop!(try_create(Options { komi: 163, ..NINE }), E::KomiOutOfBounds);
        assert_noop!(try_create(Options { handicap: 1, ..NINE }), E::HandicapOutOfBounds);
    });
}

#[test]
fn each_bad_stone_has_its_own_error() {
    run(|| {
        start(Game::Go(NINE), PER_MOVE);
        stones("D5 F6 E6 F4 E4 G5 A2 E5 B1 J9 F5");
        let report = Report::Played { point: points("F5")[0], captured: points("E5") }.into();
        assert_emitted(Event::Played { id: ID, player: ALICE, turn: 10, report });
        let white = |point: &str| act(Seat::Challenger, Play(point.parse().unwrap()));
        assert_noop!(white("E5"), E::Repetition);
        assert_noop!(white("D5"), E::PointOccupied);
        assert_noop!(white("K1"), E::PointOffBoard);
        assert_noop!(white("A1"), E::Suicide);
        assert_noop!(act(Seat::Challenger, MarkDead(Vec::new())), E::NotMarking);
    });
}

#[test]
fn one_matchs_positions_do_not_count_in_another() {
    run(|| {
        for _ in 0..2 {
            let id = start(Game::Go(NINE), PER_MOVE);
            assert_ok!(Games::go_play(alice(), id, 0, Point { column: 4, row: 4 }));
        }
    });
}

#[test]
fn each_bad_marking_has_its_own_error() {
    run(|| {
        start(Game::Go(NINE), PER_MOVE);
        stones(DIVIDED);
        let mark = |dead| act(to_act(), MarkDead(dead));
        assert_noop!(mark(points("A1")), E::DeadPointEmpty);
        assert_noop!(mark(points("E1")), E::DeadGroupIncomplete);
        assert_noop!(mark(points("B5 B5")), E::DeadPointRepeated);
        assert_noop!(mark(points("B5").repeat(1_000)), E::DeadListTooLong);
        assert_noop!(act(to_act(), Pass), E::MarkingInProgress);
        assert_ok!(act(to_act(), Resume));
        assert_noop!(act(to_act(), Resume), E::AlreadyResumed);
    });
}

#[test]
fn agreed_dead_stones_score_the_game_as_previewed() {
    run(|| {
        start(Game::Go(NINE), PER_MOVE);
        stones(DIVIDED);
        let (dead, score) = (points("B5"), Score { black: 45, white: 36, margin: 3 });
        let marked = Report::Marked { dead: dead.clone(), score }.into();
        assert_eq!(
            Games::preview(ID, to_act(), &MarkDead(dead.clone()).into()),
            Some(Ok(vec![marked]))
        );
        assert_ok!(act(to_act(), MarkDead(dead.clone())));
        assert_ok!(act(to_act(), MarkDead(dead.clone())));
        let report = Report::Counted { removed: dead, score }.into();
        assert_emitted(Event::Played { id: ID, player: BOB, turn: 23, report });
        assert_won(Seat::Creator, Reason::Score);
    });
}

#[test]
fn an_equal_count_is_a_draw() {
    run(|| {
        start(Game::Go(Options { komi: 18, ..NINE }), PER_MOVE);
        stones(DIVIDED);
        assert_ok!(act(to_act(), MarkDead(points("B5"))));
        assert_ok!(act(to_act(), MarkDead(points("B5"))));
        assert_ended(Outcome::draw(Reason::Score));
    });
}

#[test]
fn a_loser_who_falls_silent_in_the_marking_loses_on_time() {
    run(|| {
        start(Game::Go(NINE), PER_MOVE);
        stones(DIVIDED);
        assert_ok!(act(Seat::Creator, MarkDead(points("B5"))));
        wait(11);
        assert_ok!(Games::claim_timeout(alice(), ID));
        assert_won(Seat::Creator, Reason::Timeout);
    });
}

#[test]
fn a_loser_who_denies_a_dead_stone_sees_it_captured() {
    run(|| {
        start(Game::Go(NINE), PER_MOVE);
        stones(DIVIDED);
        for dead in ["B5", "E1 E2 E3 E4 E5 E6 E7 E8 E9", "B5", ""] {
            assert_ok!(act(to_act(), MarkDead(points(dead))));
        }
        stones("A5 pass B4 pass B6 pass C5 pass pass");
        assert_won(Seat::Creator, Reason::Score);
    });
}

#[test]
fn the_longest_game_fits_in_the_history() {
    run(|| {
        start(Game::Go(Options::default()), PER_MOVE);
        let actions = samples::longest_game().unwrap();
        let mut reports = Vec::new();
        for action in actions {
            System::reset_events();
            assert_ok!(act(to_act(), action));
            reports.extend(events().into_iter().filter_map(|event| match event {
                Event::Played { report, .. } => Some(report),
                _ => None,
            }));
        }
        assert!(!promises::is_live(ID));
        assert!(record().log.pages <= crate::history::MAX_PAGES / 2);
        assert!(Games::history(ID).into_iter().map(|line| line.report).eq(reports));
    });
}
