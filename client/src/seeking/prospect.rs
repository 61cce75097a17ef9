//! What has become of a seek, by one block's state.

use super::{note::Note, Seeker};
use crate::node::{self, Head};
use crate::queries::FULL_PAGE;
use crate::{MatchInfo, Phase, Result, SeekInfo, Shelf};
use parlour_rules::MatchId;

pub(super) enum Prospect {
    Standing(SeekInfo),
    Paired(Box<MatchInfo>),
    Absent,
}

pub(super) struct Sight {
    pub head: Head,
    pub prospect: Prospect,
    /// How many of the account's transactions the blocks hold.
    pub nonce: u32,
    /// Its unfinished matches on like terms.
    pub alike: Vec<MatchId>,
}

impl Seeker {
    pub(super) async fn look(&mut self) -> Result<Sight> {
        let (head, who) = (self.cursor.advance()?.0, self.account.address());
        // An account has fewer unfinished matches than a page holds.
        let shelf = |shelf| head.call(node::MATCHES_OF, (who, shelf, None, FULL_PAGE));
        let (seeks, live, nonce) = tokio::try_join!(
            head.call(node::SEEKS_OF, (who,)),
            shelf(Shelf::Live),
            head.nonce(&who)
        )?;
        let alike = live.items.iter().filter(|it| self.terms.resemble(it));
        let alike = alike.map(|it| it.id).collect();
        let standing = seeks.into_iter().find(|seek| seek.terms == self.terms);
        let prospect = match (standing, self.notebook.note()) {
            (Some(seek), _) => Prospect::Standing(seek),
            (None, None) => Prospect::Absent,
            (None, Some(note)) => {
                let first = |all: Vec<_>| all.into_iter().rfind(|it| self.is_fruit(it, note));
                let made = match first(live.items) {
                    None => first(shelf(Shelf::Finished).await?.items),
                    live => live,
                };
                made.map_or(Prospect::Absent, |info| Prospect::Paired(Box::new(info)))
            }
        };
        Ok(Sight { head, prospect, nonce, alike })
    }

    /// A match doesn't say that a seek made it. The seek's is the one that is new, and fits.
    fn is_fruit(&self, info: &MatchInfo, note: &Note) -> bool {
        let is_old = note.others.contains(&info.id)
            || matches!(info.phase, Phase::Finished { ended, .. } if ended <= note.block);
        !is_old && self.could_have_made(info)
    }

    pub(super) fn could_have_made(&self, info: &MatchInfo) -> bool {
        self.terms.resemble(info)
            && !info.is_unpaid()
            && info.stake() == self.terms.stake
            && info.seat_of(&self.account.address()).is_some()
    }
}
