//! Positional superko: no stone may bring back an earlier board, whoever was to move then.
//!
//! A board is known by 128 bits of a cryptographic hash. With a linear key such as Zobrist's, a
//! player could solve for moves that make the opponent's good move look like a repetition.

use super::{Bitboard, Board, Colour, Placed, Point};
use crate::commitment::hash;
use crate::{Fingerprint, MatchId, Refusal, Table};

/// The domain tag of a position's fingerprint.
pub const POSITION_TAG: &[u8] = b"parlour/go-position/v1";

impl Board {
    /// What a match's memory knows this board by. The match id keeps work spent on finding a
    /// collision from serving twice.
    pub fn fingerprint(&self, match_id: MatchId) -> Fingerprint {
        let [black, white] = Colour::BOTH.map(|colour| self.stones(colour).pack());
        let hash = hash(&[POSITION_TAG, &match_id.to_le_bytes(), &black, &white]);
        hash.first_chunk().copied().unwrap_or_default()
    }

    /// Bars a return to this board. Call it once the stones are set up.
    pub fn remember(&self, table: &mut Table) {
        table.memory.insert(self.fingerprint(table.match_id));
    }

    /// Plays a stone of either colour, and remembers the new board. A refusal changes nothing.
    pub fn play(
        &mut self,
        colour: Colour,
        point: Point,
        table: &mut Table,
    ) -> Result<Placed, Refusal> {
        let (next, placed) = self.after(colour, point)?;
        let fingerprint = next.fingerprint(table.match_id);
        if table.memory.contains(&fingerprint) {
            return Err(Refusal::Repetition);
        }
        table.memory.insert(fingerprint);
        *self = next;
        Ok(placed)
    }

    /// The points on which [`Board::play`] would accept a stone.
    pub fn legal_points(&self, colour: Colour, table: &mut Table) -> Bitboard {
        let mut is_new = |next: Board| !table.memory.contains(&next.fingerprint(table.match_id));
        let is_legal =
            |point: &Point| self.after(colour, *point).is_ok_and(|(next, _)| is_new(next));
        self.empty().iter().filter(is_legal).collect()
    }
}
