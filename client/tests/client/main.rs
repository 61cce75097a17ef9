//! The client against a real node with instant sealing.

mod accounts;
mod calls;
mod connection;
mod documents;
mod games;
mod negotiation;
mod node;
mod off_chain;
mod players;
mod referee;
mod resuming;
mod secrets;
mod table;
