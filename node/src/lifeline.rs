//! Stops the node with the program that started it, even one that is killed outright.

use futures::channel::oneshot;
use polkadot_sdk::sc_service::TaskManager;
use std::io;

/// Set by a parent that holds the other end of standard input for as long as it wants the node.
const VARIABLE: &str = "PARLOUR_LIFELINE";

pub fn watch(tasks: &TaskManager) {
    if std::env::var_os(VARIABLE).is_none() {
        return;
    }
    let (alive, cut) = oneshot::channel::<()>();
    // A read can't be cancelled, so on one of the node's own threads it would hold up a shutdown.
    std::thread::spawn(move || {
        let _ = io::copy(&mut io::stdin(), &mut io::sink());
        drop(alive);
    });
    tasks.spawn_essential_handle().spawn("lifeline", None, async move {
        let _ = cut.await;
        eprintln!("Stopping, because the program that started this node has let go of it.");
    });
}
