//! Go by random playouts, with a little tactics on top.

mod field;
mod liberties;
mod playout;
mod survey;

use crate::Mind;
use field::{beside, spot_of, Cell, Field};
use parlour_rules::go::{Action, Bitboard, Board, Colour, Legal, Point, Stage, View};
use survey::Survey;

/// The playouts behind a judgement of life and death, which is made once and decides the match.
const MARKING_GAMES: u16 = 400;

/// How many lines from the last stone a bot looks when it follows its opponent.
const NEARBY: u8 = 2;

/// The stones of a position as a board that can be played on.
pub fn board_of(view: &View) -> Option<Board> {
    let mut board = Board::new(view.options.size).ok()?;
    for (colour, stones) in [(Colour::Black, &view.black), (Colour::White, &view.white)] {
        stones.iter().try_for_each(|stone| board.set(*stone, Some(colour))).ok()?;
    }
    Some(board)
}

/// What `us` does: a stone, a pass or a marking.
pub fn choose(view: &View, legal: &Legal, us: Colour, mind: &mut Mind) -> Action {
    let Some(board) = board_of(view) else { return Action::Pass };
    match legal {
        Legal::Mark(_) => mark(view, us, likely_dead(&board, us, mind)),
        Legal::Play(points) => {
            let survey = Survey::of(&board, us, mind.strength.go_playouts, mind);
            let mut worth = worth_playing(view, &board, points, us, &survey);
            let chance = mind.strength.slips.follows_opponent;
            if let Some(last) = view.last_move.filter(|_| mind.slips(chance)) {
                follow(last, &mut worth, &mut mind.rng);
            }
            let best = worth.into_iter().max_by(|(_, one), (_, other)| one.total_cmp(other));
            best.map_or(Action::Pass, |(point, _)| Action::Play(point))
        }
    }
}

/// The stones that would probably be captured if play went on.
pub fn likely_dead(board: &Board, mover: Colour, mind: &mut Mind) -> Bitboard {
    Survey::of(board, mover, MARKING_GAMES, mind).dead_stones(board) | board.doomed_stones()
}

/// Names `dead`, unless the opponent's proposal ends the match no worse: only the result is paid.
pub(crate) fn mark(view: &View, us: Colour, dead: Bitboard) -> Action {
    let result = |margin: i16| if us == Colour::Black { margin.signum() } else { -margin.signum() };
    let ours =
        board_of(view).map_or(view.score, |board| board.without(dead).score(view.options.komi));
    match &view.stage {
        Stage::Marking { proposal: Some(theirs), .. }
            if result(theirs.score.margin) >= result(ours.margin) =>
        {
            Action::MarkDead(theirs.dead.clone())
        }
        _ => Action::MarkDead(dead.to_vec()),
    }
}

/// Leaves one point near the opponent's last stone, whatever is at stake elsewhere.
fn follow(last: Point, worth: &mut Vec<(Point, f32)>, rng: &mut fastrand::Rng) {
    let distance = |point: Point| point.column.abs_diff(last.column) + point.row.abs_diff(last.row);
    let near: Vec<_> =
        worth.iter().copied().filter(|(point, _)| distance(*point) <= NEARBY).collect();
    if let Some(answer) = rng.choice(near) {
        *worth = vec![answer];
    }
}

/// The points that are still in doubt, each with what a stone there would gain.
fn worth_playing(
    view: &View,
    board: &Board,
    legal: &[Point],
    us: Colour,
    survey: &Survey,
) -> Vec<(Point, f32)> {
    let dead = survey.dead_stones(board);
    let area = board.without(dead).area();
    // An opponent who passes thinks that the borders are drawn, so less doubt is worth playing on.
    let sure = if view.passes > 0 { 0.3 } else { 0.6 };
    let is_settled = |point: Point| {
        Colour::BOTH
            .into_iter()
            .any(|owner| area[owner].contains(point) && survey.hold(owner, point) > sure)
    };
    // After a resumption the board is counted as it stands, so dead stones have to be captured.
    let prey: Vec<_> = (dead & board.stones(!us)).iter().map(spot_of).collect();
    let must_capture =
        |point| view.resumed && beside(spot_of(point)).iter().any(|side| prey.contains(side));
    let field = Field::of(board);
    let wanted = legal.iter().copied().filter(|point| must_capture(*point) || !is_settled(*point));
    let valued = wanted.filter_map(|point| {
        Some((
            point,
            survey.gain(point) + tactics(&field, board.size(), us, point, must_capture(point))?,
        ))
    });
    valued.collect()
}

/// What a stone gains at once, in points. Nothing if it fills an eye or throws stones away.
fn tactics(field: &Field, size: u8, us: Colour, point: Point, may_sacrifice: bool) -> Option<f32> {
    let spot = spot_of(point);
    let effect = field.foresee(us, spot)?;
    let is_thrown_away = effect.captured == 0 && effect.in_atari > 0;
    if field.is_eye(us, spot) || (is_thrown_away && !may_sacrifice) {
        return None;
    }
    let friends = beside(spot).into_iter().filter(|side| field.at(*side) == Cell::Stone(us));
    let in_atari = friends.map(|stone| field.group(stone)).filter(|it| it.liberties.is_atari());
    let saved = in_atari.map(|group| group.stones).max().unwrap_or(0);
    let last = size - 1;
    let line = point.column.min(point.row).min(last - point.column).min(last - point.row);
    let is_alone = beside(spot).iter().all(|side| !matches!(field.at(*side), Cell::Stone(_)));
    let shape = match line {
        _ if is_thrown_away => -20.0,
        0 if is_alone => -6.0,
        1 if is_alone => -2.0,
        2 | 3 if is_alone => 1.5,
        _ => 0.0,
    };
    Some(shape + 4.0 * f32::from(effect.captured + saved))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Level, Strength};
    use parlour_rules::go::{Options, State};
    use parlour_rules::transcript::{Entry, Replay};
    use parlour_rules::{Reason, Rules, Seat};
    use std::time::Duration;

    fn game_after(points: &str) -> Replay<State> {
        let entries = points
            .split_whitespace()
            .map(|name| Entry::Act(name.parse().map_or(Action::Pass, Action::Play)));
        let options = Options { size: 9, ..Options::default() };
        Replay::of(0, &options, Seat::Creator, &entries.collect::<Vec<_>>()).unwrap()
    }

    fn next_action(game: &mut Replay<State>, mind: &mut Mind) -> Action {
        let us = if game.to_act() == Some(Seat::Creator) { Colour::Black } else { Colour::White };
        choose(&game.game().view(), &game.legal().unwrap(), us, mind)
    }

    #[test]
    fn stones_in_atari_are_captured() {
        let mut game = game_after("D5 E5 D4 E4 F5 A9 F4 J9 E6 A1");
        let action = next_action(&mut game, &mut Mind::seeded(Strength::QUICK, 1));
        assert_eq!(action, Action::Play("E3".parse().unwrap()));
    }

    #[test]
    fn the_lowest_level_sometimes_misses_a_capture_to_answer_the_last_stone() {
        let mut game = game_after("D5 E5 D4 E4 F5 A9 F4 J9 E6 A1");
        let mind = &mut Mind::seeded(Strength::of(Level::One), 1);
        let actions: Vec<Action> = (0..20).map(|_| next_action(&mut game, mind)).collect();
        let is_near =
            |action: &&Action| matches!(action, Action::Play(it) if it.column + it.row <= 2);
        assert!((5..=15).contains(&actions.iter().filter(is_near).count()), "{actions:?}");
        assert!(actions.contains(&Action::Play("E3".parse().unwrap())));
    }

    #[test]
    fn a_bot_whose_time_is_up_still_sees_a_capture() {
        let mut game = game_after("D5 E5 D4 E4 F5 A9 F4 J9 E6 A1");
        let mind = &mut Mind::seeded(Strength::of(Level::Three), 1).within(Duration::ZERO);
        assert_eq!(next_action(&mut game, mind), Action::Play("E3".parse().unwrap()));
    }

    #[test]
    fn two_bots_pass_and_agree_on_a_count_well_before_the_move_cap() {
        for strength in [Strength::QUICK, Strength::of(Level::One), Strength::of(Level::Two)] {
            let (mut game, mut mind) = (game_after(""), Mind::seeded(strength, 1));
            while game.to_act().is_some() {
                let action = next_action(&mut game, &mut mind);
                game.push(&Entry::Act(action)).unwrap();
            }
            assert_eq!(game.status().outcome().unwrap().reason, Reason::Score);
            assert!(game.turn() < 180, "{} moves", game.turn());
        }
    }

    #[test]
    fn a_proposal_that_steals_the_game_is_countered() {
        let walls = (1..=9).map(|row| format!("G{row} H{row} ")).collect::<String>();
        let mut game = game_after(&format!("{walls} C3 pass C7 pass D5 pass pass"));
        let black = game.game().view().black;
        game.push(&Entry::Act(Action::MarkDead(black.clone()))).unwrap();
        let Action::MarkDead(dead) = next_action(&mut game, &mut Mind::seeded(Strength::QUICK, 1))
        else {
            panic!()
        };
        assert!(dead.iter().all(|stone| !black.contains(stone)));
    }
}
