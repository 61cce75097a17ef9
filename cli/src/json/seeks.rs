//! The object of a seek. It has no `match`, which is how a program tells it from a match's.

use super::{merge, of_game};
use crate::names::Names;
use parlour_client::{SeekInfo, SeekTerms};
use serde_json::{json, Value};

/// A seek that waits.
pub fn of_seek(seek: &SeekInfo, names: &Names) -> Value {
    let waiting = json!({
        "seek": seek.id,
        "status": "waiting",
        "player": names.json(seek.player),
        "rating": seek.rating,
        "ratings": seek.ratings.map(|it| json!({ "min": it.min, "max": it.max })),
        "blocks_left": seek.blocks_left,
    });
    merge(of_terms(&seek.terms), waiting)
}

/// A seek that has been withdrawn. It has no id if it was never seen to wait.
pub fn of_withdrawal(terms: &SeekTerms, seek: Option<&SeekInfo>) -> Value {
    merge(of_terms(terms), json!({ "seek": seek.map(|it| it.id), "status": "withdrawn" }))
}

fn of_terms(terms: &SeekTerms) -> Value {
    let rest = json!({ "stake": terms.stake.decimal(), "off_chain": terms.off_chain });
    merge(of_game(&terms.game, terms.clock), rest)
}
