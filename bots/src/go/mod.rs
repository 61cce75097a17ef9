//! Go by random playouts, with a little tactics on top.

mod playout;

use parlour_rules::go::{Action, Bitboard, Board, Colour, Legal, Point, Stage, View};
use playout::{beside, is_eye, stones_in_atari, Survey};

/// The playouts behind a judgement of life and death, which is made once and decides the match.
const MARKING_GAMES: u16 = 400;

/// The stones of a position as a board that can be played on.
pub fn board_of(view: &View) -> Option<Board> {
    let mut board = Board::new(view.options.size).ok()?;
    for (colour, stones) in [(Colour::Black, &view.black), (Colour::White, &view.white)] {
        stones.iter().try_for_each(|stone| board.set(*stone, Some(colour))).ok()?;
    }
    Some(board)
}

/// What `us` does, after looking at `games` playouts.
pub fn choose(
    view: &View,
    legal: &Legal,
    us: Colour,
    games: u16,
    rng: &mut fastrand::Rng,
) -> Action {
    let Some(board) = board_of(view) else { return Action::Pass };
    match legal {
        Legal::Mark(_) => mark(view, us, likely_dead(&board, us, rng)),
        Legal::Play(points) => {
            let survey = Survey::of(&board, us, games, rng);
            best_point(view, &board, points, us, &survey).map_or(Action::Pass, Action::Play)
        }
    }
}

/// The stones that would probably be captured if play went on.
pub fn likely_dead(board: &Board, mover: Colour, rng: &mut fastrand::Rng) -> Bitboard {
    Survey::of(board, mover, MARKING_GAMES, rng).dead_stones(board) | board.doomed_stones()
}

/// Names `dead`, unless the opponent's proposal ends the match no worse: only the result is paid.
pub fn mark(view: &View, us: Colour, dead: Bitboard) -> Action {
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

fn best_point(
    view: &View,
    board: &Board,
    legal: &[Point],
    us: Colour,
    survey: &Survey,
) -> Option<Point> {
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
    let must_capture = |point: Point| {
        view.resumed
            && beside(board, point)
                .any(|stone| dead.contains(stone) && board.at(stone) == Some(!us))
    };
    let wanted = legal.iter().copied().filter(|point| must_capture(*point) || !is_settled(*point));
    let valued = wanted.filter_map(|point| {
        Some((point, survey.gain(point) + tactics(board, us, point, must_capture(point))?))
    });
    valued.max_by(|(_, one), (_, other)| one.total_cmp(other)).map(|(point, _)| point)
}

/// What a stone gains at once, in points. Nothing if it fills an eye or throws stones away.
fn tactics(board: &Board, us: Colour, point: Point, may_sacrifice: bool) -> Option<f32> {
    let (next, placed) = board.after(us, point).ok()?;
    let is_thrown_away = placed.captured.is_empty() && stones_in_atari(&next, point) > 0;
    if is_eye(board, us, point) || (is_thrown_away && !may_sacrifice) {
        return None;
    }
    let friends = beside(board, point).filter(|stone| board.at(*stone) == Some(us));
    let saved = friends.map(|stone| stones_in_atari(board, stone)).max().unwrap_or(0);
    let last = board.size() - 1;
    let line = point.column.min(point.row).min(last - point.column).min(last - point.row);
    let is_alone = beside(board, point).all(|other| board.at(other).is_none());
    let shape = match line {
        _ if is_thrown_away => -20.0,
        0 if is_alone => -6.0,
        1 if is_alone => -2.0,
        2 | 3 if is_alone => 1.5,
        _ => 0.0,
    };
    Some(shape + 4.0 * f32::from(placed.captured.len() + saved))
}

#[cfg(test)]
mod tests {
    use super::*;
    use parlour_rules::go::{Options, State};
    use parlour_rules::transcript::{Entry, Replay};
    use parlour_rules::{Reason, Rules, Seat};

    fn game_after(points: &str) -> Replay<State> {
        let entries = points
            .split_whitespace()
            .map(|name| Entry::Act(name.parse().map_or(Action::Pass, Action::Play)));
        let options = Options { size: 9, ..Options::default() };
        Replay::of(0, &options, Seat::Creator, &entries.collect::<Vec<_>>()).unwrap()
    }

    fn next_action(game: &mut Replay<State>, rng: &mut fastrand::Rng) -> Action {
        let us = if game.to_act() == Some(Seat::Creator) { Colour::Black } else { Colour::White };
        choose(&game.game().view(), &game.legal().unwrap(), us, 100, rng)
    }

    #[test]
    fn stones_in_atari_are_captured() {
        let mut game = game_after("D5 E5 D4 E4 F5 A9 F4 J9 E6 A1");
        let action = next_action(&mut game, &mut fastrand::Rng::with_seed(1));
        assert_eq!(action, Action::Play("E3".parse().unwrap()));
    }

    #[test]
    fn two_bots_pass_and_agree_on_a_count_well_before_the_move_cap() {
        for seed in 0..3 {
            let (mut game, mut rng) = (game_after(""), fastrand::Rng::with_seed(seed));
            while game.to_act().is_some() {
                let action = next_action(&mut game, &mut rng);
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
        let Action::MarkDead(dead) = next_action(&mut game, &mut fastrand::Rng::with_seed(1))
        else {
            panic!()
        };
        assert!(dead.iter().all(|stone| !black.contains(stone)));
    }
}
