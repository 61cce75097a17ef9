//! A weight as the benchmarks find it, before the database's weights are put in.

use crate::statistics::{Line, Point};
use polkadot_sdk::frame_support::weights::RuntimeDbWeight;
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Cost {
    pub picoseconds: u64,
    pub proof_bytes: u64,
    pub reads: u64,
    pub writes: u64,
}

impl Cost {
    /// The whole time, with the database's share.
    pub fn time(self, database: RuntimeDbWeight) -> u64 {
        self.picoseconds + database.reads_writes(self.reads, self.writes).ref_time()
    }

    fn covering(self, other: Cost) -> Cost {
        Cost {
            picoseconds: self.picoseconds.max(other.picoseconds),
            proof_bytes: self.proof_bytes.max(other.proof_bytes),
            reads: self.reads.max(other.reads),
            writes: self.writes.max(other.writes),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Formula {
    pub base: Cost,
    /// The name of the component, if there is one.
    pub component: Option<String>,
    /// What each unit of the component adds.
    pub slope: Cost,
}

impl Formula {
    /// Fits the costs at rising values of the component, or the one cost of a benchmark without.
    pub fn fit(component: Option<String>, costs: &[(u32, Cost)]) -> Formula {
        let points = |part: fn(&Cost) -> u64| -> Vec<Point> {
            costs.iter().map(|(value, cost)| (u64::from(*value), part(cost))).collect()
        };
        let time = Line::from_first(&points(|cost| cost.picoseconds));
        let proof = Line::between_ends(&points(|cost| cost.proof_bytes));
        let reads = Line::between_ends(&points(|cost| cost.reads));
        let writes = Line::between_ends(&points(|cost| cost.writes));
        let gather = |part: fn(&Line) -> u64| Cost {
            picoseconds: part(&time),
            proof_bytes: part(&proof),
            reads: part(&reads),
            writes: part(&writes),
        };
        Formula { base: gather(|line| line.base), component, slope: gather(|line| line.slope) }
    }

    /// Raises each figure to the other's, so that neither is ever the dearer.
    pub fn cover(&mut self, other: Formula) {
        self.base = self.base.covering(other.base);
        self.slope = self.slope.covering(other.slope);
        self.component = self.component.take().or(other.component);
    }
}

/// One pallet's weights, by the name of their function.
pub type Pallet = BTreeMap<String, Formula>;

/// Every pallet's weights, by the name under which the runtime lists its benchmarks.
pub type Pallets = BTreeMap<String, Pallet>;

#[cfg(test)]
mod tests {
    use super::*;

    fn cost(picoseconds: u64, reads: u64) -> Cost {
        Cost { picoseconds, reads, ..Default::default() }
    }

    #[test]
    fn a_weight_with_two_candidates_takes_the_dearer_of_each_figure() {
        let mut formula = Formula::fit(Some("a".into()), &[(0, cost(90, 1)), (10, cost(100, 1))]);
        formula.cover(Formula::fit(Some("a".into()), &[(0, cost(10, 3)), (10, cost(70, 13))]));
        assert_eq!((formula.base, formula.slope), (cost(90, 3), cost(6, 1)));
    }
}
