//! A group's liberties, kept so that an atari shows without a search.

use super::field::Spot;

/// Each liberty counts once for every stone that touches it.
#[derive(Clone, Copy, Default)]
pub struct Liberties {
    count: u32,
    sum: u32,
    squares: u32,
}

impl Liberties {
    pub fn add(&mut self, spot: Spot) {
        let spot = spot as u32;
        self.join(Liberties { count: 1, sum: spot, squares: spot * spot });
    }

    pub fn remove(&mut self, spot: Spot) {
        let spot = spot as u32;
        self.count -= 1;
        self.sum -= spot;
        self.squares -= spot * spot;
    }

    pub fn join(&mut self, other: Liberties) {
        self.count += other.count;
        self.sum += other.sum;
        self.squares += other.squares;
    }

    pub fn is_empty(self) -> bool {
        self.count == 0
    }

    /// Whether there is just one. Numbers are all the same exactly when their variance is zero.
    pub fn is_atari(self) -> bool {
        let [count, sum, squares] = [self.count, self.sum, self.squares].map(u64::from);
        count > 0 && count * squares == sum * sum
    }

    /// The last one, if there is just one.
    pub fn only(self) -> Option<Spot> {
        self.is_atari().then(|| (self.sum / self.count) as Spot)
    }
}
