use super::support::{signing::*, *};
use Seat::{Challenger, Creator};

#[test]
fn an_old_transcript_can_be_answered_for_as_long_as_the_clock_gives_for_a_move() {
    for clock in SLOW_CLOCKS {
        run(|| {
            open_channel_on(CHESS, clock);
            assert_ok!(submit(Challenger, Vec::new()));
            let (player, window) = (Some(BOB), SLOW);
            assert_emitted(Event::TranscriptSubmitted { id: ID, player, entries: 0, window });
            wait(SLOW);
            assert_ok!(submit(Creator, transcript("e2e4 e7e5")));
        });
    }
}

fn accept(seat: Seat, entries: u32) -> frame_support::dispatch::DispatchResultWithPostInfo {
    Games::accept_transcript(origin(seat), ID, entries)
}

fn may_accept() -> [bool; 2] {
    Seat::BOTH.map(|seat| Games::deadlines(ID).unwrap().may_accept[seat])
}

#[test]
fn accepting_an_unfinished_transcript_starts_a_whole_clock_at_once() {
    run(|| {
        open_channel_on(CHESS, Clock::Bank { base: SLOW, increment: 0 });
        assert_ok!(submit(Creator, transcript("e2e4 e7e5")));
        wait(40);
        assert_ok!(Games::accept_transcript(RuntimeOrigin::signed(key_account(Challenger)), ID, 2));
        assert_emitted(Event::TranscriptAccepted { id: ID, player: BOB, entries: 2 });
        assert_eq!((timing().window_left, timing().time_left.creator), (None, Some(SLOW)));
        assert_noop!(submit(Challenger, transcript("e2e4 e7e5 g1f3")), E::NoChannel);
        moves("g1f3");
    });
}

#[test]
fn accepting_a_finished_transcript_pays_it_out() {
    run(|| {
        open_channel(CHESS);
        assert_ok!(submit(Creator, transcript("e2e4 resign")));
        assert_ok!(accept(Challenger, 2));
        assert_won(Creator, Reason::Resignation);
        wait(PERIODS.retention + PERIODS.idle);
        assert_ok!(Games::sweep(carol()));
        assert_eq!(AcceptedBy::<Test>::iter().count(), 0);
    });
}

#[test]
fn only_the_player_whom_the_window_protects_can_end_it() {
    run(|| {
        open_channel(CHESS);
        assert_noop!(accept(Creator, 0), E::NoTranscriptWindow);
        assert_ok!(submit(Challenger, Vec::new()));
        assert_eq!(may_accept(), [true, false]);
        assert_noop!(accept(Challenger, 0), E::TranscriptAlreadyAccepted);
        assert_noop!(Games::accept_transcript(carol(), ID, 0), E::NotAPlayer);

        assert_ok!(submit(Creator, transcript("e2e4 e7e5")));
        assert_eq!(may_accept(), [false, true]);
        assert_noop!(accept(Creator, 2), E::TranscriptAlreadyAccepted);
        wait(301);
        assert_eq!(may_accept(), [false, false]);
        assert_noop!(accept(Challenger, 2), E::NoTranscriptWindow);
    });
}

#[test]
fn an_acceptance_cannot_land_on_a_transcript_slipped_in_before_it() {
    run(|| {
        open_channel(CHESS);
        assert_ok!(submit(Challenger, Vec::new()));
        assert_ok!(submit(Challenger, transcript("e2e4")));
        assert_noop!(accept(Creator, 0), E::OtherTranscript);
    });
}

#[test]
fn a_transcript_from_the_sweep_needs_both_and_a_longer_one_starts_afresh() {
    run(|| {
        open_channel(CHESS);
        wait(PERIODS.idle);
        assert_ok!(Games::sweep(carol()));
        assert_eq!(may_accept(), [true, true]);
        assert_ok!(accept(Creator, 0));
        assert_eq!((may_accept(), timing().window_left), ([false, true], Some(300)));

        assert_ok!(submit(Challenger, transcript("e2e4")));
        assert_eq!(may_accept(), [true, false]);
        assert_ok!(accept(Creator, 1));
        assert_eq!(play().venue, Venue::Chain);
    });
}

#[test]
fn a_window_that_an_upgrade_lengthens_stays_shut_under_a_running_afk_check() {
    run(|| {
        open_channel_on(CHESS, Clock::OnRequest { window: SLOW });
        assert_ok!(submit(Challenger, Vec::new()));
        wait(PERIODS.channel + 1);
        let mut as_released = record();
        as_released.timer.check = Some(Moment::now::<Test>());
        Matches::<Test>::insert(ID, as_released);
        assert_eq!(timing().window_left, None);
        assert_ok!(act(Creator, parlour_rules::chess::Action::Move("e2e4".parse().unwrap())));
    });
}
