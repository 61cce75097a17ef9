use super::support::{signing::*, *};
use codec::Encode;
use parlour_rules::transcript::{Entry, Replay, MAX_ENTRIES};
use parlour_rules::{go, State};
use Seat::{Challenger, Creator};

const FOOLS_MATE: &str = "f2f3 e7e5 g2g4 d8h4";

#[test]
fn a_channel_opens_when_both_have_asked_and_play_has_started() {
    run(|| {
        create(alice(), Opponent::Anyone);
        assert_ok!(Games::open_channel(alice(), ID));
        assert_noop!(Games::open_channel(alice(), ID), E::ChannelAlreadyRequested);
        assert_ok!(Games::join_match(bob(), ID, STAKE));
        assert_ok!(Games::open_channel(bob(), ID));
        assert_noop!(submit(Creator, Vec::new()), E::NoChannel);
        pay_both(ID);
        assert_emitted(Event::ChannelOpened { id: ID });
    });
}

#[test]
fn one_request_alone_opens_nothing_and_the_first_move_ends_the_chance() {
    run(|| {
        start(CHESS, PER_MOVE);
        assert_ok!(Games::open_channel(alice(), ID));
        moves("e2e4");
        assert_noop!(Games::open_channel(bob(), ID), E::TooLateForChannel);
    });
}

#[test]
fn in_a_channel_the_keys_are_fixed_and_the_clock_rests() {
    run(|| {
        open_channel(CHESS);
        wait(DAY);
        assert_noop!(Games::set_play_key(alice(), ID, DAVE), E::KeysFixed);
        assert_noop!(Games::claim_timeout(bob(), ID), E::PlayingOffChain);
        assert_noop!(Games::start_afk_check(bob(), ID), E::PlayingOffChain);
        assert_noop!(Games::offer_draw(bob(), ID), E::PlayingOffChain);
        assert_noop!(act(Creator, chess_action("e2e4")), E::PlayingOffChain);
        assert_eq!(Games::legal_actions(ID), []);
    });
}

#[test]
fn a_signed_result_pays_out_in_one_call() {
    run(|| {
        open_channel(CHESS);
        let result = result_of(FOOLS_MATE, Outcome::win(Challenger, Reason::Checkmate));
        let key = RuntimeOrigin::signed(key_account(Challenger));
        assert_ok!(Games::close_channel(key, ID, result, sign_result(Creator, ID, &result)));
        assert_won(Challenger, Reason::Checkmate);
        assert_eq!(play().venue, Venue::Closed { transcript: result.transcript });
        assert!(Heard::get()[0].both_acted);
    });
}

#[test]
fn a_result_that_no_transcript_could_have_is_refused() {
    run(|| {
        open_channel(CHESS);
        let outcomes = [
            Outcome::refund(Reason::Agreement),
            Outcome::win(Creator, Reason::Timeout),
            Outcome::win(Creator, Reason::FalseProof),
        ];
        for result in outcomes.map(|outcome| result_of("", outcome)) {
            let signature = sign_result(Challenger, ID, &result);
            assert_noop!(Games::close_channel(alice(), ID, result, signature), E::ImpossibleResult);
        }
    });
}

#[test]
fn resigning_on_chain_does_not_dodge_the_rating() {
    run(|| {
        open_channel(CHESS);
        assert_ok!(Games::resign(bob(), ID));
        assert_won(Creator, Reason::Resignation);
        assert!(Heard::get()[0].both_acted);
    });
}

#[test]
fn a_finished_transcript_is_paid_when_its_window_closes() {
    run(|| {
        open_channel(CHESS);
        assert_ok!(submit(Creator, transcript("offer e2e4 decline e7e5 offer g1f3 accept")));
        wait(300);
        assert_noop!(Games::settle(alice(), ID), E::WindowStillOpen);
        wait(1);
        assert_noop!(act(Challenger, chess_action("b8c6")), E::GameOver);
        assert_ok!(Games::settle(carol(), ID));
        assert_ended(Outcome::draw(Reason::Agreement));
        assert_eq!(Games::history(ID).len(), 3);
    });
}

#[test]
fn superko_still_knows_the_positions_that_were_played_off_chain() {
    run(|| {
        open_channel(Game::Go(go::Options { size: 9, ..Default::default() }));
        let stone = |point: &str| go::Action::Play(point.parse().unwrap());
        let ko =
            "D5 F6 E6 F4 E4 G5 B8 E5 F5".split(' ').map(|point| Entry::Act(stone(point).into()));
        assert_ok!(submit(Challenger, ko.collect()));
        wait(301);
        assert_noop!(act(Challenger, stone("E5")), E::Repetition);
    });
}

#[test]
fn each_bad_transcript_has_its_own_error() {
    run(|| {
        open_channel(CHESS);
        let line = transcript("e2e4 e7e5");
        let send = |signature| Games::submit_transcript(alice(), ID, line.clone(), signature);
        let good = sign(Challenger, ID, &line);
        assert_noop!(send(None), E::SignatureMissing);
        assert_noop!(send(Some(sign(Creator, ID, &line))), E::BadSignature);
        assert_noop!(send(Some(sign(Challenger, ID + 1, &line))), E::SignatureForOtherMatch);
        let elsewhere = Endorsement { genesis_hash: [1; 32].into(), ..good.clone() };
        assert_noop!(send(Some(elsewhere)), E::SignatureForOtherChain);
        assert_noop!(submit(Creator, transcript("e2e4 e7e4")), E::IllegalMove);
        assert_noop!(submit(Creator, transcript("e2e4 accept")), E::NoDrawOffer);
        assert_noop!(submit(Creator, transcript("resign e7e5")), E::GameOver);
        assert_noop!(submit(Creator, transcript("e2e4")), E::TranscriptEndsWithOwnEntry);
        assert_noop!(
            submit(Creator, vec![Entry::OfferDraw; MAX_ENTRIES as usize + 1]),
            E::TranscriptTooLong
        );
        let bloated = go::Action::MarkDead(vec![go::Point { column: 0, row: 0 }; 9_000]);
        assert_noop!(submit(Creator, vec![Entry::Act(bloated.into())]), E::TranscriptTooLong);
        assert_ok!(send(Some(good.clone())));
        assert_noop!(send(Some(good)), E::TranscriptNotLonger);
    });
}

#[test]
fn the_longest_games_can_be_enforced_in_one_call() {
    let chess = parlour_rules::chess::samples::longest_game();
    let chess =
        chess.into_iter().map(|step| parlour_rules::chess::Action::Move(step).into()).collect();
    let go = go::samples::longest_game().unwrap().into_iter().map(Action::from).collect();
    for (game, actions) in [(CHESS, chess), (Game::Go(Default::default()), go)] {
        run(|| {
            open_channel(game.clone());
            let actions: Vec<Action> = actions;
            let haggle = |action| [Entry::DeclineDraw, Entry::OfferDraw, Entry::Act(action)];
            let entries: Vec<_> = actions.into_iter().flat_map(haggle).skip(1).collect();
            // A marking adds two bytes a point, and there are four at most.
            assert!(entries.encoded_size() + 4 * 2 * 361 <= MAX_TRANSCRIPT_BYTES as usize);
            let replay = Replay::<State>::of(ID, &game, Creator, &entries).unwrap();
            assert_ok!(submit(!replay.last_author().unwrap(), entries));
            wait(301);
            assert_ok!(Games::settle(carol(), ID));
            assert_ended(replay.status().outcome().unwrap());
            assert_eq!(Games::history(ID), replay.history());
        });
    }
}
