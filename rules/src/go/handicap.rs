//! Fixed handicap, placed as the Go Text Protocol places it.

use super::{Options, Point};
use alloc::vec::Vec;

impl Options {
    /// Where Black's handicap stones stand. There are none if the options are out of bounds.
    pub fn handicap_points(&self) -> Vec<Point> {
        if self.check().is_err() {
            return Vec::new();
        }
        let low = if self.size < 13 { 2 } else { 3 };
        let middle = self.size / 2;
        let high = self.size.saturating_sub(low).saturating_sub(1);
        let corners = [(low, low), (high, high), (low, high), (high, low)];
        let sides = [(low, middle), (high, middle), (middle, low), (middle, high)];
        let centre = matches!(self.handicap, 5 | 7 | 9).then_some((middle, middle));
        let outer = self.handicap.saturating_sub(centre.is_some().into());
        let places = corners.into_iter().chain(sides).take(outer.into()).chain(centre);
        places.map(|(column, row)| Point { column, row }).collect()
    }
}
