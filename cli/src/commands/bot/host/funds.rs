//! The balance that a bot keeps for its matches. One that can't pay for a move loses its stakes.

use crate::commands::bot::seat::Seat;
use parlour_client::{Chip, MatchInfo, Result, Shelf};
use parlour_rules::Game;

/// The account's free balance, and how much of it is spoken for.
pub struct Funds<'a> {
    seat: &'a Seat,
    free: Chip,
    needed: Chip,
    /// Whether there is a match to be paid for, beside a stake that is in play or may come to be.
    is_exposed: bool,
    fees: Vec<(Game, Chip)>,
}

impl<'a> Funds<'a> {
    /// It counts the matches of every game, since bots can share an account.
    pub async fn of(seat: &'a Seat) -> Result<Funds<'a>> {
        let Seat { client, purse, .. } = seat;
        let (balance, live) = tokio::try_join!(
            client.balance(&purse.owner),
            client.matches_of(&purse.owner, Shelf::Live)
        )?;
        let (free, needed) = (balance.free, Chip::ZERO);
        let mut funds = Funds { seat, free, needed, is_exposed: false, fees: Vec::new() };
        for info in &live {
            let need = funds.need_of(info).await?;
            funds.count(info, need);
        }
        Ok(funds)
    }

    pub fn is_short(&self) -> bool {
        self.is_exposed && self.needed > self.free
    }

    /// Says whether one more match can be afforded, and counts it if so. For a first match, the
    /// chain's own check at payment is enough.
    pub async fn set_aside_for(&mut self, info: &MatchInfo) -> Result<bool> {
        let need = self.need_of(info).await? + info.creator.deposit;
        let fits = !self.is_exposed || self.needed + need <= self.free;
        if fits {
            self.count(info, need);
        }
        Ok(fits)
    }

    fn count(&mut self, info: &MatchInfo, need: Chip) {
        let purse = &self.seat.purse;
        let is_staked = purse.has_paid(info) && info.stake() > Chip::ZERO;
        self.is_exposed |= is_staked || purse.max_stake > Chip::ZERO;
        self.needed = self.needed + need;
    }

    /// The fees of the longest game, and the most that may yet be staked on it.
    async fn need_of(&mut self, info: &MatchInfo) -> Result<Chip> {
        let Seat { client, purse, .. } = self.seat;
        let fees = match self.fees.iter().find(|(game, _)| *game == info.game) {
            Some((_, fees)) => *fees,
            None => {
                let fees = client.longest_game_fees(&info.game).await?;
                self.fees.push((info.game.clone(), fees));
                fees
            }
        };
        Ok(if purse.has_paid(info) { fees } else { fees + purse.max_stake })
    }
}
