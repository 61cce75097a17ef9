//! Mastermind: the maker commits to a code, answers guesses, and then has to show it.
//!
//! ```
//! use parlour_rules::mastermind::{feedback, Feedback};
//!
//! assert_eq!(feedback(&[0, 1, 2, 2], &[2, 1, 0, 5]), Feedback { exact: 1, misplaced: 2 });
//! ```

mod code;
mod feedback;
mod interface;
mod options;
mod round;
mod state;

pub use code::{commitment, TAG};
pub use feedback::{feedback, is_possible};
pub use interface::*;
pub use options::{MAX_COLOURS, MAX_GUESSES, MAX_PEGS, MAX_ROUNDS};
pub use state::State;
