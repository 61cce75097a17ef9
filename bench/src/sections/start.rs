//! How long a node takes to start.

use super::Bench;
use crate::node::Node;
use crate::report::{Report, Target};
use anyhow::Result;

const AGAIN: Target = Target::AtMost(0.5, "×");

pub async fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let [first, second] = Node::time_two_starts(&bench.program).await?.map(|it| it.as_secs_f64());
    let detail = format!("{second:.2} s against {first:.2}");
    report.judge("A node's second start, against its first", second / first, &detail, AGAIN);
    Ok(())
}
