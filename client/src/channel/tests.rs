use super::*;
use crate::relay::Message;
use crate::{Account, Chip, Clock, First, Phase, Play, Seated, Timing, Venue};
use parlour_rules::{chess, BySeat, Outcome, Reason, Rules};

const GENESIS: Hash = [1; 32];

fn account(seat: Seat) -> Account {
    Account::from_seed([seat as u8; 32]).unwrap()
}

fn info() -> MatchInfo {
    let seated = |seat| Seated {
        account: account(seat).address(),
        play_key: None,
        deposit: Chip::ZERO,
        wants_channel: true,
    };
    let (game, first) = (chess::Options.into(), Seat::Creator);
    let position = Replay::<State>::new(0, &game, first).unwrap().game().view();
    let play = Play { first, turn: 0, acted: BySeat::default(), venue: Venue::Channel, position };
    let clock = Clock::PerMove { limit: 300 };
    MatchInfo {
        id: 7,
        game,
        clock,
        first: First::Creator,
        creator: seated(Seat::Creator),
        challenger: Some(seated(Seat::Challenger)),
        phase: Phase::Playing { stake: Chip::ZERO, play, draw_offer: None },
        status: None,
        timing: Timing {
            block: 0,
            since: 0,
            owed: None,
            clock,
            afk_check: false,
            window_left: None,
            time_left: BySeat::default(),
            bank: None,
        },
    }
}

fn moves(uci: &str) -> Transcript {
    let entry = |it: &str| Entry::Act(chess::Action::Move(it.parse().unwrap()).into());
    uci.split_whitespace().map(entry).collect()
}

fn hear(channel: &Channel, content: Content) -> Option<Channel> {
    let message =
        Message::sign(&account(Seat::Challenger), &GENESIS, 7, Seat::Challenger, &content);
    let (content, signature) = message.open(&GENESIS, &info())?;
    channel.with_theirs(content, signature)
}

/// White's side after 1. f3 e5 2. g4.
fn white() -> Channel {
    let start = Channel::new(GENESIS, &info(), Seat::Creator).unwrap();
    let first = start.with_own(&moves("f2f3")).unwrap();
    let answered = hear(&first, Content::Transcript(moves("f2f3 e7e5"))).unwrap();
    answered.with_own(&moves("g2g4")).unwrap()
}

#[test]
fn only_the_opponents_legal_next_move_is_taken() {
    for (transcript, is_taken) in [
        ("f2f3 e7e5 g2g4 d7d6", true),
        ("f2f3 e7e5", false),
        ("f2f3 e7e5 g2g4", false),
        ("f2f3 e7e6", false),
        ("f2f3 e7e6 g2g4 d8h4", false),
        ("f2f3 e7e5 g2g4 d8d1", false),
        ("f2f3 e7e5 g2g4 d7d6 a2a3", false),
        ("f2f3 e7e5 g2g4 d7d6 a2a3 d8h4", false),
    ] {
        let heard = hear(&white(), Content::Transcript(moves(transcript)));
        assert_eq!(heard.is_some(), is_taken, "{transcript}");
    }
}

#[test]
fn a_signature_by_anyone_else_or_for_anywhere_else_is_worthless() {
    let content = Content::Transcript(moves("f2f3 e7e5"));
    for (signer, genesis, id) in [
        (Seat::Creator, GENESIS, 7),
        (Seat::Challenger, [2; 32], 7),
        (Seat::Challenger, GENESIS, 8),
    ] {
        let message = Message::sign(&account(signer), &genesis, id, Seat::Challenger, &content);
        assert!(message.open(&GENESIS, &info()).is_none());
    }
}

#[test]
fn only_the_true_result_of_a_finished_game_is_taken() {
    let mated = hear(&white(), Content::Transcript(moves("f2f3 e7e5 g2g4 d8h4"))).unwrap();
    let result = mated.record().result().unwrap();
    let drawn = ChannelResult { outcome: Outcome::draw(Reason::Agreement), ..result };
    assert!(hear(&white(), Content::Result(result)).is_none());
    assert!(hear(&mated, Content::Result(drawn)).is_none());
    assert!(hear(&mated, Content::Result(result)).unwrap().closing().is_some());
}
