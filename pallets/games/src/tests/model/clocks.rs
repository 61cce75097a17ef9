//! A stopwatch for one match. It counts blocks one by one, where the pallet subtracts totals.

use crate::tests::support::*;

/// Blocks gone by: all of them, and those that were not congested.
#[derive(Clone, Copy, Default)]
struct Span {
    all: u32,
    free: u32,
}

impl Span {
    fn counted(self) -> u32 {
        self.free.max(self.all.saturating_sub(DAY))
    }
}

pub struct Stopwatch {
    clock: Clock,
    bank: BySeat<u32>,
    step: String,
    waited: Span,
    check: Option<Span>,
    window: u32,
    reveal: bool,
    unpaid: bool,
    tossing: bool,
}

/// Changes whenever a new step begins, and at no other time.
fn step_of(record: &MatchOf<Test>) -> String {
    match &record.phase {
        Phase::Negotiating { last, .. } => format!("answer {last:?}"),
        Phase::Paying { paid, .. } => format!("pay {paid:?}"),
        Phase::Toss { toss, .. } => format!("toss {}", matches!(toss, Toss::Revealing { .. })),
        Phase::Playing { play, .. } => {
            format!("{} {:?} {}", play.turn, play.venue, matches!(play.status(), Status::Proof(_)))
        }
        Phase::Open { .. } | Phase::Finished { .. } => String::new(),
    }
}

impl Stopwatch {
    pub fn new(clock: Clock) -> Self {
        let (bank, step, waited) =
            (BySeat::from_fn(|_| clock.window()), String::new(), Span::default());
        let (check, window, reveal, unpaid, tossing) = (None, 0, false, true, false);
        Stopwatch { clock, bank, step, waited, check, window, reveal, unpaid, tossing }
    }

    /// What the clock gives `seat` for a move.
    fn allowance(&self, seat: Seat) -> u32 {
        match self.clock {
            Clock::Bank { base, increment } => self.bank[seat].max(base + increment),
            clock => clock.window(),
        }
    }

    pub fn pass(&mut self, blocks: u32, congested: bool) {
        for span in [Some(&mut self.waited), self.check.as_mut()].into_iter().flatten() {
            span.all += blocks;
            span.free += if congested { 0 } else { blocks };
        }
    }

    /// The blocks after this one in which `seat`, who owes the step, may act. Negative when late.
    fn left(&self, seat: Seat) -> Option<i64> {
        let (limit, span) = match self.clock {
            _ if self.reveal => (self.allowance(seat).max(180), self.waited),
            _ if self.unpaid => (self.allowance(seat), self.check?),
            Clock::Bank { .. } if self.tossing => (self.allowance(seat), self.waited),
            Clock::OnRequest { window } => (window, self.check?),
            Clock::PerMove { limit } => (self.window + limit, self.waited),
            Clock::Bank { .. } => (self.window + self.bank[seat], self.waited),
        };
        Some(i64::from(limit) - i64::from(span.counted()))
    }

    pub fn is_late(&self, seat: Seat) -> bool {
        self.left(seat).is_some_and(|left| left < 0)
    }

    pub fn press(&mut self, seat: Seat) {
        if let (Clock::Bank { increment, .. }, false) = (self.clock, self.reveal) {
            let spent = self.waited.counted().saturating_sub(self.window);
            self.bank[seat] = self.bank[seat].saturating_sub(spent) + increment;
        }
    }

    /// Catches up with one call or sweep, which gave these events for this match.
    pub fn follow<'a>(
        &mut self,
        record: &MatchOf<Test>,
        events: impl Iterator<Item = &'a Event<Test>>,
    ) {
        if self.step != step_of(record) {
            let (step, unpaid) = (step_of(record), record.phase.is_unpaid());
            let (tossing, bank) = (matches!(record.phase, Phase::Toss { .. }), self.bank);
            *self = Stopwatch { step, unpaid, tossing, bank, ..Stopwatch::new(self.clock) };
        }
        for event in events {
            match event {
                Event::AfkCheckStarted { .. } => self.check = Some(Span::default()),
                Event::RevealDue { .. } => self.reveal = true,
                Event::DisputeWindowOpened { window, .. }
                | Event::TranscriptSubmitted { window, .. } => self.window = *window,
                _ => {}
            }
        }
    }

    pub fn check(&self, id: MatchId) -> Result<(), String> {
        let timing = Games::match_info(id).unwrap().timing;
        let owes = |seat| timing.owed.is_some_and(|owed| owed.includes(seat));
        let left = |seat| self.left(seat).filter(|_| owes(seat)).map(|left| left.max(0) as u32);
        let expected = BySeat::from_fn(left);
        if expected != timing.time_left {
            return Err(format!("match {id} should have {expected:?} blocks left, not {timing:?}"));
        }
        Ok(())
    }
}
