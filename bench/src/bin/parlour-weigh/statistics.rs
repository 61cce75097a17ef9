//! Medians, and lines that no measured point lies above.

use std::time::Duration;

pub fn picoseconds(time: Duration) -> u64 {
    u64::try_from(time.as_nanos() * 1_000).unwrap_or(u64::MAX)
}

/// The middle value, or the higher of the middle two. Zero if there are none.
pub fn median(values: impl IntoIterator<Item = u64>) -> u64 {
    let mut values: Vec<u64> = values.into_iter().collect();
    values.sort_unstable();
    values.get(values.len() / 2).copied().unwrap_or(0)
}

#[derive(Debug, Default, PartialEq)]
pub struct Line {
    pub base: u64,
    pub slope: u64,
}

/// A component's value and what was measured there. Lists of them go by rising value.
pub type Point = (u64, u64);

impl Line {
    /// For times. It starts at the first point, so that noise in a large case can't make a small
    /// one dear.
    pub fn from_first(points: &[Point]) -> Line {
        let Some(&(x0, y0)) = points.first() else { return Line::default() };
        let slopes = points[1..].iter().map(|(x, y)| y.saturating_sub(y0).div_ceil(x - x0));
        Line::above(points, slopes.max().unwrap_or(0))
    }

    /// For counts. It follows the two ends, so that one shared read is not one for each item.
    pub fn between_ends(points: &[Point]) -> Line {
        let slope = match points {
            [(x0, y0), .., (x1, y1)] => (y1.saturating_sub(*y0) + (x1 - x0) / 2) / (x1 - x0),
            _ => 0,
        };
        Line::above(points, slope)
    }

    fn above(points: &[Point], slope: u64) -> Line {
        let base = points.iter().map(|(x, y)| y.saturating_sub(slope * x)).max().unwrap_or(0);
        Line { base, slope }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_median_ignores_a_few_disturbed_runs() {
        assert_eq!(median([10, 9_000, 11, 12, 8_000]), 12);
    }

    #[test]
    fn no_point_lies_above_either_line() {
        let mut random = fastrand::Rng::with_seed(7);
        for count in (1..6).cycle().take(500) {
            let points: Vec<Point> = (0..count).map(|x| (1 + 9 * x, random.u64(..999))).collect();
            for Line { base, slope } in [Line::from_first(&points), Line::between_ends(&points)] {
                assert!(points.iter().all(|(x, y)| base + slope * x >= *y), "{points:?}");
            }
        }
    }

    #[test]
    fn a_slow_large_case_raises_the_slope_of_a_time_and_not_its_base() {
        let line = Line::from_first(&[(0, 5), (100, 205), (200, 305)]);
        assert_eq!(line, Line { base: 5, slope: 2 });
    }

    #[test]
    fn a_read_that_all_items_share_is_counted_once() {
        let line = Line::between_ends(&[(0, 0), (100, 101), (200, 201)]);
        assert_eq!(line, Line { base: 1, slope: 1 });
    }
}
