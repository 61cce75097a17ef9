//! One match between an honest player who is mostly away, and an opponent who picks their moments.
//!
//! The honest player looks once in each clock window, and then does all that is owed. The opponent
//! is always there: they move, stall, lie, resign, pay late, bring old transcripts, and claim or
//! settle in the first block that lets them.

use super::{moves, steps};
use crate::tests::support::{signing, *};
use fastrand::Rng;
use frame_support::traits::{Hooks, UnfilteredDispatchable};
use parlour_rules::transcript::{Entry, Replay};
use parlour_rules::{mastermind, Rules, State, View};

const MOMENTS: u32 = 150;

/// A way in which the honest player came to harm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Harm {
    TimedOut,
    NoOpening,
    UndisputedLie,
    StartedAfterLeaving,
    OldTranscript,
}

pub struct Duel {
    rng: Rng,
    pub game: Game,
    pub clock: Clock,
    pub off_chain: bool,
    honest: Seat,
    /// The block of the honest player's next look, unless they have left for good.
    next_look: Option<u32>,
    paid_at: u32,
    /// The off-chain moves, each with its author.
    signed: Vec<(Seat, Entry<Action>)>,
    /// Whether to take away what the clock adds to reveals and windows, and let no payment lapse.
    has_fixed_windows: bool,
}

fn send(seat: Seat, call: Call<Test>) -> bool {
    call.dispatch_bypass_filter(origin(seat)).is_ok()
}

fn accept(seat: Seat) -> bool {
    let Venue::Submitted { entries, .. } = play().venue else { return false };
    send(seat, Call::accept_transcript { id: ID, entries })
}

fn now() -> u32 {
    System::block_number()
}

/// The runtime API answers for the next block, so this asks it for the one that is being made.
fn for_this_block<T>(ask: impl FnOnce() -> T) -> T {
    System::set_block_number(now() - 1);
    let answer = ask();
    System::set_block_number(now() + 1);
    answer
}

/// The false feedbacks of a round whose code is out, and who gave them.
fn lies() -> Option<(Seat, Vec<u8>)> {
    let View::Mastermind(view) = record().phase.play()?.position.view() else { return None };
    let code = view.code?;
    let is_false = |row: &mastermind::Row| {
        row.feedback.is_some_and(|given| given != mastermind::feedback(&code, &row.guess))
    };
    let lies: Vec<u8> = (0..).zip(&view.rows).filter(|it| is_false(it.1)).map(|it| it.0).collect();
    (!lies.is_empty()).then_some((view.maker, lies))
}

impl Duel {
    pub fn new(seed: u64, has_fixed_windows: bool) -> Duel {
        let mut rng = Rng::with_seed(seed);
        let game = moves::small_game(&mut rng);
        let time = rng.choice([5, 60, 250, 700, PERIODS.max_window]).unwrap();
        let clock = steps::clock(&mut rng, time, time);
        let first = rng.choice([First::Creator, First::Challenger, First::Toss]).unwrap();
        let off_chain = State::plays_off_chain(&game) && rng.bool();
        agree(game.clone(), clock, first);
        for seat in Seat::BOTH.into_iter().filter(|_| off_chain) {
            assert_ok!(Games::set_play_key(origin(seat), ID, signing::key_account(seat)));
            assert_ok!(Games::open_channel(origin(seat), ID));
        }
        let (honest, next_look) = (rng.choice(Seat::BOTH).unwrap(), Some(now()));
        let signed = Vec::new();
        Duel {
            rng,
            game,
            clock,
            off_chain,
            honest,
            next_look,
            paid_at: 0,
            signed,
            has_fixed_windows,
        }
    }

    pub fn play(&mut self) -> Result<(), Harm> {
        for _ in 0..MOMENTS {
            // The opponent may come before the honest player in a block, or after.
            for _ in 0..2 {
                for _ in 0..self.rng.u8(..3) {
                    self.step(Self::scheme)?;
                    self.step(Self::pounce)?;
                    if self.patience() == 0 {
                        self.step(Self::look)?;
                    }
                }
                self.step(Self::look)?;
            }
            self.step(Self::pass_time)?;
            self.step(Self::pounce)?;
        }
        Ok(())
    }

    fn step(&mut self, step: fn(&mut Self)) -> Result<(), Harm> {
        if !promises::is_live(ID) {
            return Ok(());
        }
        System::reset_events();
        step(self);
        if !Matches::<Test>::contains_key(ID) {
            return Ok(());
        }
        if self.has_fixed_windows {
            self.fix_windows();
        }
        self.judge()
    }

    fn fix_windows(&self) {
        let mut record = record();
        let is_on_clock = match &record.phase {
            Phase::Playing { play, .. } => {
                play.venue == Venue::Chain && matches!(play.status(), Status::Turn(_))
            }
            _ => true,
        };
        record.clock = if is_on_clock { self.clock } else { Clock::PerMove { limit: 5 } };
        if record.phase.is_unpaid() {
            record.timer.since = Moment::now::<Test>();
        }
        Matches::<Test>::insert(ID, record);
    }

    fn judge(&self) -> Result<(), Harm> {
        let phase = record().phase;
        let ending = match phase {
            Phase::Finished { outcome, .. } => Some(outcome),
            _ => None,
        };
        if events().contains(&Event::TimedOut { id: ID, player: account(self.honest) }) {
            return Err(match ending.map(|outcome| outcome.reason) {
                _ if self.next_look.is_none() => Harm::StartedAfterLeaving,
                Some(Reason::NoOpening) => Harm::NoOpening,
                _ => Harm::TimedOut,
            });
        }
        let Some(play) = phase.play() else { return Ok(()) };
        let has_won = ending.is_some_and(|outcome| outcome.winner() == Some(self.honest));
        let stands = play.venue != Venue::Channel && for_this_block(timing).window_left.is_none();
        match () {
            _ if has_won || !stands => Ok(()),
            _ if lies().is_some() => Err(Harm::UndisputedLie),
            _ if (play.turn as usize) < self.held_by(self.honest).len() => Err(Harm::OldTranscript),
            _ => Ok(()),
        }
    }

    /// How long the honest player stays away: the clock's window, or what is in their bank.
    fn patience(&self) -> u32 {
        match (self.clock, Matches::<Test>::get(ID)) {
            (Clock::Bank { .. }, Some(record)) => record.timer.bank[self.honest],
            (clock, _) => clock.window(),
        }
    }

    fn look(&mut self) {
        if self.next_look.is_none_or(|block| block > now()) {
            return;
        }
        while promises::is_live(ID) && self.do_what_is_owed() {}
        let waits =
            matches!(record().phase, Phase::Paying { paid, .. } if paid == Some(self.honest));
        let gives_up = waits && now() > self.paid_at + self.clock.window().max(300);
        self.next_look = (!gives_up || self.rng.bool()).then(|| now() + self.patience());
    }

    fn do_what_is_owed(&mut self) -> bool {
        let seat = self.honest;
        let held = self.held_by(seat);
        match record().phase {
            Phase::Paying { paid, .. } if paid != Some(seat) => {
                self.paid_at = now();
                send(seat, Call::pay_stake { id: ID })
            }
            Phase::Playing { play, .. } if play.venue == Venue::Channel => {
                self.sign_move(seat)
                    || (self.rng.u8(..8) == 0 && signing::submit(seat, held).is_ok())
            }
            Phase::Playing { play, .. } => {
                let dispute =
                    |(_, indices)| Call::mastermind_dispute { id: ID, turn: play.turn, indices };
                lies().is_some_and(|lies| send(seat, dispute(lies)))
                    || signing::submit(seat, held).is_ok()
                    || (self.rng.bool() && accept(seat))
                    || self.play_on(seat)
            }
            _ => self.play_on(seat),
        }
    }

    /// Takes the match forward on chain, as an honest player would.
    fn play_on(&mut self, seat: Seat) -> bool {
        let call = for_this_block(|| steps::on_chain(&mut self.rng, ID, seat));
        call.is_some_and(|call| send(seat, call))
    }

    /// The longest transcript that `seat`'s opponent has signed.
    fn held_by(&self, seat: Seat) -> signing::Transcript {
        let last = self.signed.iter().rposition(|(author, _)| *author != seat);
        self.signed[..last.map_or(0, |at| at + 1)].iter().map(|it| it.1.clone()).collect()
    }

    fn sign_move(&mut self, seat: Seat) -> bool {
        let entries: Vec<_> = self.signed.iter().map(|it| it.1.clone()).collect();
        let mut replay = Replay::<State>::of(ID, &self.game, play().first, &entries).unwrap();
        let Some(legal) = replay.legal().filter(|_| replay.to_act() == Some(seat)) else {
            return false;
        };
        let action = moves::honest(&mut self.rng, ID, seat, replay.game().view(), legal);
        self.signed.push((seat, Entry::Act(action.unwrap())));
        true
    }

    fn scheme(&mut self) {
        let seat = !self.honest;
        let (phase, choice) = (record().phase, self.rng.u8(..40));
        let _ = match (&phase, phase.play().map(|play| play.venue)) {
            (Phase::Paying { .. }, _) => {
                (choice < 4 || self.next_look.is_none()) && send(seat, Call::pay_stake { id: ID })
            }
            _ if choice == 0 => send(seat, Call::resign { id: ID }),
            (_, Some(Venue::Channel)) if choice > 4 => self.sign_move(seat),
            (_, Some(Venue::Channel | Venue::Submitted { .. })) if choice <= 12 => {
                let mut old = self.held_by(seat);
                old.truncate(old.len().saturating_sub(2 * self.rng.usize(..4)));
                signing::submit(seat, old).is_ok()
            }
            (_, Some(Venue::Submitted { .. })) if choice <= 16 => accept(seat),
            _ => (choice < 12 && self.lie(seat)) || self.play_on(seat),
        };
    }

    /// Gives a feedback without looking at the code.
    fn lie(&mut self, seat: Seat) -> bool {
        let Some((_, parlour_rules::Legal::Mastermind(mastermind::Legal::Feedback(guess)))) =
            Games::legal_actions(ID).pop()
        else {
            return false;
        };
        let feedback = mastermind::Feedback { exact: self.rng.u8(..2), misplaced: 0 };
        act(seat, mastermind::Action::Feedback { guess, feedback }).is_ok()
    }

    /// Starts any clock that can be started, and takes whatever time has given.
    fn pounce(&mut self) {
        if !record().phase.is_unpaid() {
            let id = ID;
            for call in [Call::start_afk_check { id }, Call::claim_timeout { id }] {
                send(!self.honest, call);
            }
            // A stranger, so that the opponent keeps their own right to dispute.
            let _ = Games::settle(carol(), ID);
        }
    }

    /// Goes on to a block that the opponent likes, or to the honest player's next look.
    fn pass_time(&mut self) {
        let timing = timing();
        let just_after = |left: Option<u32>| left.map(|left| left + 1);
        let waits = [
            just_after(timing.time_left[self.honest]).or(Some(self.patience())),
            just_after(timing.window_left),
            Some(self.rng.u32(..=self.patience())),
            Some(1),
        ];
        let until_look = self.next_look.map(|block| block.saturating_sub(now()));
        let mut blocks = self.rng.choice(waits).unwrap().unwrap_or(self.patience());
        if let Some(left) = timing.time_left[!self.honest].filter(|_| self.rng.u8(..20) > 0) {
            blocks = blocks.min(left);
        }
        wait(until_look.map_or(blocks, |look| blocks.min(look)).max(1));
        Games::on_idle(now(), Weights::get().max_block);
    }
}
