//! The unusual terms that a bot may stake on.

use parlour_client::{tournament, Address, Clock, First, MatchInfo};
use parlour_rules::standard::{self, Favours, Unusual};
use parlour_rules::{Game, Seat};

/// The [unusual terms](standard::unusual) on which a bot stakes too. Each is taken only with the very
/// value that was named.
#[derive(Clone)]
pub struct Named {
    /// Its options, of which the standard ones name nothing.
    pub game: Game,
    /// A clock that is taken however short it is.
    pub clock: Option<Clock>,
    /// The only board for a named komi or handicap, whose worth depends on it. `None` takes any.
    pub size: Option<u8>,
    /// Who must start wherever a term favours a side, with the bot in the creator's seat. `None` lets
    /// the opponent choose.
    pub first: Option<First>,
}

impl Named {
    /// Names what is unusual in a game's options: on that board only, and with a toss for the side
    /// that it favours.
    pub fn new(game: impl Into<Game>) -> Named {
        let game = game.into();
        let size = if let Game::Go(go) = &game { Some(go.size) } else { None };
        Named { game, clock: None, size, first: Some(First::Toss) }
    }

    /// Whether all that is unusual in a match was named, for `bot`. In another's open match it is the
    /// challenger.
    pub fn cover(&self, info: &MatchInfo, bot: &Address) -> bool {
        let first = match (info.first, info.seat_of(bot).unwrap_or(Seat::Challenger)) {
            (First::Toss, _) => First::Toss,
            (First::Creator, Seat::Creator) | (First::Challenger, Seat::Challenger) => {
                First::Creator
            }
            _ => First::Challenger,
        };
        self.cover_terms(&info.game, info.clock, first)
    }

    /// The same for a tournament, in which a bot can't choose who starts.
    pub fn cover_tournament(&self, terms: &tournament::Terms) -> bool {
        self.cover_terms(&terms.game, terms.clock, First::Toss)
    }

    fn cover_terms(&self, game: &Game, clock: Clock, first: First) -> bool {
        standard::unusual(game, clock.pace()).into_iter().all(|term| {
            let favours_a_side = matches!(term.favours(), Favours::Starter | Favours::Second);
            self.names(term, game, clock)
                && (!favours_a_side || self.first.is_none_or(|named| named == first))
        })
    }

    fn names(&self, term: Unusual, game: &Game, clock: Clock) -> bool {
        use Game::{Go, Mastermind};
        match (term, &self.game, game) {
            (Unusual::ShortClock | Unusual::SmallIncrement, ..) => self.clock == Some(clock),
            (_, _, Go(theirs)) if self.size.is_some_and(|size| size != theirs.size) => false,
            (Unusual::Handicap, Go(ours), Go(theirs)) => ours.handicap == theirs.handicap,
            (Unusual::LowKomi | Unusual::HighKomi, Go(ours), Go(theirs)) => {
                ours.komi == theirs.komi
            }
            (Unusual::Code, Mastermind(ours), Mastermind(theirs)) => {
                (ours.pegs, ours.colours) == (theirs.pegs, theirs.colours)
            }
            (Unusual::Scoring, Mastermind(ours), Mastermind(theirs)) => {
                (ours.guesses, ours.bonus) == (theirs.guesses, theirs.bonus)
            }
            (Unusual::ShortDispute, Mastermind(ours), Mastermind(theirs)) => {
                ours.dispute_window == theirs.dispute_window
            }
            (_, ours, theirs) => ours == theirs,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use parlour_rules::go;

    #[test]
    fn a_named_handicap_leaves_the_opponent_neither_the_board_nor_the_side_to_choose() {
        let go = |size| Game::from(go::Options { size, handicap: 4, ..Default::default() });
        let (named, clock) = (Named::new(go(19)), Clock::PerMove { limit: 300 });
        assert!(named.cover_terms(&go(19), clock, First::Toss));
        assert!(!named.cover_terms(&go(9), clock, First::Toss));
        assert!(!named.cover_terms(&go(19), clock, First::Challenger));
    }
}
