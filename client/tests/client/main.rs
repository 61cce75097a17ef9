//! The client against a real node with instant sealing.

mod accounts;
mod author;
mod calls;
mod carried;
mod connection;
mod documents;
mod finality;
mod forks;
mod games;
mod go_between;
mod negotiation;
mod node;
mod off_chain;
mod payments;
mod players;
mod pool;
mod referee;
mod resuming;
mod secrets;
mod seeks;
mod slow_line;
mod table;
mod terms;
mod tips;
mod tournaments;
mod transcripts;
