//! What the chain keeps of one player's sea: their commitment, and the answers that they proved.

use super::options::MAX_AREA;
use super::{Cell, Content, Impact, Options, Placement, Sea, MAX_SHIPS};
use crate::commitment::Hash;
use crate::{BoundedVec, ConstU32, Reason};
use alloc::vec::Vec;
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// A sea's record. Cells are named by their index.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub(super) struct Chart {
    pub root: Option<Hash>,
    /// One bit for each cell, set if a shot at it missed.
    misses: [u8; MAX_AREA / 8],
    hits: BoundedVec<Hit, ConstU32<{ MAX_AREA as u32 / 2 }>>,
    pub fleet: Option<BoundedVec<Placement, ConstU32<{ MAX_SHIPS as u32 }>>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
struct Hit {
    index: u8,
    ship: u8,
}

impl Chart {
    pub fn was_shot(&self, index: usize) -> bool {
        self.was_missed(index) || self.hits.iter().any(|hit| usize::from(hit.index) == index)
    }

    fn was_missed(&self, index: usize) -> bool {
        self.misses.get(index / 8).is_some_and(|bits| (bits >> (index % 8)) & 1 == 1)
    }

    fn hits_on(&self, ship: u8) -> impl Iterator<Item = &Hit> {
        self.hits.iter().filter(move |hit| hit.ship == ship)
    }

    pub fn is_sunk(&self, options: &Options) -> bool {
        self.hits.len() >= options.ship_cells()
    }

    /// Records a proved answer, or names the cheat if no legal fleet could have given it.
    ///
    /// The two limits add up to the board, so a fleet is sunk before the shots at it run out.
    pub fn record(
        &mut self,
        options: &Options,
        index: usize,
        content: Content,
    ) -> Result<Impact, Reason> {
        match content {
            Content::Water => self.record_miss(options, index),
            Content::Ship(ship) => self.record_hit(options, Hit { index: index as u8, ship }),
        }
    }

    fn record_miss(&mut self, options: &Options, index: usize) -> Result<Impact, Reason> {
        let misses: usize = self.misses.iter().map(|bits| bits.count_ones() as usize).sum();
        if misses >= options.area().saturating_sub(options.ship_cells()) {
            return Err(Reason::TooManyMisses);
        }
        if let Some(bits) = self.misses.get_mut(index / 8) {
            *bits |= 1 << (index % 8);
        }
        Ok(Impact::Miss)
    }

    fn record_hit(&mut self, options: &Options, hit: Hit) -> Result<Impact, Reason> {
        let length = options.ships.get(usize::from(hit.ship)).map_or(0, |it| usize::from(*it));
        let afloat = length.saturating_sub(self.hits_on(hit.ship).count());
        if afloat == 0 || self.hits.try_push(hit).is_err() {
            return Err(Reason::TooManyHits);
        }
        Ok(if afloat == 1 { Impact::Sunk(hit.ship) } else { Impact::Hit(hit.ship) })
    }

    pub fn view(&self, options: &Options, pending: Option<Cell>) -> Sea {
        let cells: Vec<Cell> = options.cells().collect();
        let missed = cells.iter().enumerate().filter(|(index, _)| self.was_missed(*index));
        let hit_cells = |ship| {
            self.hits_on(ship)
                .filter_map(|hit| cells.get(usize::from(hit.index)))
                .copied()
                .collect()
        };
        Sea {
            root: self.root,
            misses: missed.map(|(_, cell)| *cell).collect(),
            hits: (0..=u8::MAX).take(options.ships.len()).map(hit_cells).collect(),
            pending,
            fleet: self.fleet.as_ref().map(|fleet| fleet.to_vec()),
        }
    }
}
