//! Reading and writing game records.

mod export;
mod fuzz;
mod notation;
mod real_games;
mod script;
mod servers;
mod skipping;

use parlour_records::{Fault, Record, Records};
use std::io::Cursor;

/// Castling, en passant, a promotion, and a name that is not ASCII.
const PGN: &str = "[Event \"Club night\"]\n[White \"Réti\"]\n[Black \"Grünfeld\"]\n\n\
    1. e4 Nf6 2. e5 d5 3. exd6 e6 4. dxc7 Be7 ; a remark\n5. cxb8=Q O-O 1-0\n";

/// A capture in the corner, two passes, and a name that is not ASCII.
const SGF: &str = "(;GM[1]FF[4]CA[UTF-8]SZ[9]KM[7.5]PB[José]PW[Zoë]\n\
    ;B[ah];W[ai]\n;B[bi];W[ee];B[];W[])\n";

fn first_record(content: impl Into<Vec<u8>>) -> Record {
    Records::new(Cursor::new(content.into()), None).unwrap().next().unwrap().unwrap()
}

fn records(content: impl Into<Vec<u8>>) -> Vec<Record> {
    Records::new(Cursor::new(content.into()), None).unwrap().map(Result::unwrap).collect()
}

/// Each game's count of moves and any fault, as in `2, damaged 0, illegal 1`.
fn outline(content: impl Into<Vec<u8>>) -> String {
    let outline = |record: &Record| match record.fault {
        None => record.summary.moves.to_string(),
        Some(Fault::Move(_)) => format!("illegal {}", record.summary.moves),
        Some(Fault::Unreadable(_)) => format!("damaged {}", record.summary.moves),
    };
    records(content).iter().map(outline).collect::<Vec<_>>().join(", ")
}
