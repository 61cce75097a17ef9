//! What actions cost, and the longest game.

use crate::game::{stone, Game};
use parlour_rules::go::samples::{self, Sample};
use parlour_rules::go::{Action, Colour, Options, Report, State};
use parlour_rules::go::{ORDINARY_CAPTURES, ORDINARY_STEPS};
use parlour_rules::transcript::{Entry, Replay, MAX_ACTIONS};
use parlour_rules::{Acted, Effort, Fingerprint, Memory, Positions, Refusal, Rules, Seat, Table};

fn run(Sample { mut state, seat, action }: Sample) -> Acted<Report> {
    assert!(state.board().groups().all(|group| !group.liberties.is_empty()));
    state.act(seat, &action, &mut Table::new(0, &mut Positions::default())).unwrap()
}

#[derive(Default)]
struct Log(Vec<&'static str>);

impl Memory for Log {
    fn contains(&mut self, _: &Fingerprint) -> bool {
        self.0.push("contains");
        false
    }

    fn insert(&mut self, _: Fingerprint) {
        self.0.push("insert");
    }
}

#[test]
fn a_stone_reads_and_writes_the_memory_once_and_a_pass_never() {
    let (mut state, mut log) = (Game::after("A1 B1").state, Log::default());
    for action in [stone("C1"), Action::Pass] {
        let seat = state.seat_of(state.to_move());
        state.act(seat, &action, &mut Table::new(0, &mut log)).unwrap();
    }
    assert_eq!(log.0, ["contains", "insert"]);
}

#[test]
fn the_ordinary_sample_is_at_both_bounds() -> Result<(), Refusal> {
    let sample = samples::ordinary_stone()?;
    let Action::Play(point) = sample.action else { panic!("not a stone") };
    let (_, placed) = sample.state.board().after(Colour::Black, point)?;
    assert_eq!((placed.steps, placed.captured.len()), (ORDINARY_STEPS, ORDINARY_CAPTURES));
    assert_eq!(run(sample).effort, Effort::Ordinary);
    Ok(())
}

#[test]
fn the_greatest_capture_is_heavy() -> Result<(), Refusal> {
    let acted = run(samples::greatest_capture()?);
    assert!(
        matches!(&acted.reports[..], [Report::Played { captured, .. }] if captured.len() == 360)
    );
    assert_eq!(acted.effort, Effort::Heavy);
    Ok(())
}

#[test]
fn every_count_is_heavy() -> Result<(), Refusal> {
    for build in [samples::count_by_passing, samples::count_by_agreement, samples::count_at_the_cap]
    {
        let acted = run(build()?);
        assert!(matches!(acted.reports[..], [_, Report::Counted { .. }]));
        assert_eq!(acted.effort, Effort::Heavy);
    }
    Ok(())
}

#[test]
fn the_longest_game_meets_both_caps_and_fits_a_transcript() -> Result<(), Refusal> {
    let options = Options::default();
    let actions = samples::longest_game()?;
    assert_eq!(actions.len() as u32, 2 * State::longest(&options));
    assert!((actions.len() as u32) < MAX_ACTIONS);
    let first_mark = actions.iter().position(|action| matches!(action, Action::MarkDead(_)));
    assert_eq!(first_mark, Some(3 * 361));

    let entries: Vec<_> = actions.into_iter().map(Entry::Act).collect();
    let replay = Replay::<State>::of(9, &options, Seat::Creator, &entries).unwrap();
    assert!(replay.status().outcome().is_some());
    assert_eq!(replay.game().view().moves, 4 * 361);
    Ok(())
}

#[test]
fn a_long_search_is_heavy_even_if_it_captures_nothing() -> Result<(), Refusal> {
    let (mut game, mut long_searches) = (Game::new(Options::default()), 0);
    for action in samples::longest_game()? {
        let before = game.state.clone();
        let effort = game.try_act(&action)?.effort;
        if let Action::Play(point) = action {
            let (_, placed) = before.board().after(before.to_move(), point)?;
            if placed.steps > ORDINARY_STEPS && placed.captured.is_empty() {
                assert_eq!(effort, Effort::Heavy);
                long_searches += 1;
            }
        }
    }
    assert!(long_searches > 0);
    Ok(())
}
