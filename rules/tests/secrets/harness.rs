//! Plays a game as the chain does, through its encoding, and checks what holds at every step.

use parlour_rules::{
    BySeat, Effort, MatchId, Outcome, Positions, Reason, Refusal, Rules, Seat, Status, Table,
};

pub const MATCH: MatchId = 7;

/// A game that the creator starts.
#[derive(Clone)]
pub struct Match<R> {
    pub state: R,
    pub window_open: bool,
    /// The actions that each player has left before passing `Rules::longest`.
    pub allowance: BySeat<u32>,
}

impl<R: Rules> Match<R> {
    pub fn new(options: &R::Options) -> Self {
        let state = at_table(true, |table| R::start(options, Seat::Creator, table)).unwrap();
        Match { state, window_open: true, allowance: BySeat::from_fn(|_| R::longest(options)) }
    }

    pub fn attempt(&mut self, seat: Seat, action: &R::Action) -> Result<Vec<R::Report>, Refusal> {
        let before = self.state.clone();
        let result = at_table(self.window_open, |table| self.state.act(seat, action, table));
        let acted =
            result.inspect_err(|_| assert_eq!(self.state, before, "a refusal changed it"))?;
        assert_eq!(acted.effort, Effort::Ordinary);
        self.allowance[seat] = self.allowance[seat].checked_sub(1).expect("longer than `longest`");
        let stored = self.state.encode();
        assert!(stored.len() <= R::max_encoded_len());
        assert_eq!(R::decode(&mut &stored[..]).unwrap(), self.state);
        Ok(acted.reports)
    }

    #[track_caller]
    pub fn play(&mut self, seat: Seat, action: R::Action) -> Vec<R::Report> {
        self.attempt(seat, &action).unwrap()
    }

    #[track_caller]
    pub fn refuses(&mut self, seat: Seat, action: R::Action, refusal: Refusal) {
        assert_eq!(self.attempt(seat, &action), Err(refusal), "{action:?}");
    }

    pub fn legal(&self, seat: Seat) -> R::Legal {
        at_table(self.window_open, |table| self.state.legal(seat, table))
    }

    #[track_caller]
    pub fn assert_won(&self, winner: Seat, reason: Reason) {
        assert_eq!(self.state.status(), Status::Over(Outcome::win(winner, reason)));
    }

    /// Corrupts each byte of the stored state in turn, and calls everything on whatever decodes.
    pub fn survives_corruption(&self, actions: &[R::Action]) {
        let stored = self.state.encode();
        let mut decoded = 0;
        for (place, byte) in (0..stored.len()).flat_map(|at| [0, 1, 4, 13, 255].map(|b| (at, b))) {
            let mut bytes = stored.clone();
            bytes[place] = byte;
            let Ok(state) = R::decode(&mut &bytes[..]) else { continue };
            decoded += 1;
            state.view();
            for seat in Seat::BOTH {
                at_table(true, |table| state.legal(seat, table));
                state.clone().resign(seat);
                state.clone().time_out(seat);
                for action in actions {
                    let _ = at_table(true, |table| state.clone().act(seat, action, table));
                }
            }
        }
        assert!(decoded > stored.len());
    }
}

fn at_table<T>(window_open: bool, run: impl FnOnce(&mut Table) -> T) -> T {
    let mut positions = Positions::default();
    let result = run(&mut Table { match_id: MATCH, window_open, memory: &mut positions });
    assert_eq!(positions, Positions::default());
    result
}

/// The two ways to give a game up, each with the reason that it ends for.
pub fn concessions<R: Rules>() -> [(Concede<R>, Reason); 2] {
    [(R::resign, Reason::Resignation), (R::time_out, Reason::Timeout)]
}

type Concede<R> = fn(&mut R, Seat);
