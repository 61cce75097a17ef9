//! A person at a terminal as the player of a match.

mod dialogue;
mod fleet;
mod form;
mod keyboard;
mod mailbox;
mod marking;
mod moves;
mod screen;
mod session;
mod stake;

pub use screen::Screen;
pub use session::{Choices, Session};
