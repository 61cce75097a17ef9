//! A person at a terminal as the player of a match.

pub mod consent;
mod dialogue;
mod fleet;
mod form;
mod keyboard;
mod leaving;
mod mailbox;
mod marking;
mod moves;
mod review;
mod screen;
mod session;
mod stake;

pub use review::Review;
pub use screen::Screen;
pub use session::{Choices, Session};
