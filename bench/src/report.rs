//! The figures of a run, and the Markdown tables that show them.

use std::fmt;

/// A bound on a figure.
#[derive(Clone, Copy)]
pub enum Target {
    AtMost(f64, &'static str),
    AtLeast(f64, &'static str),
}

impl Target {
    fn is_met_by(self, value: f64) -> bool {
        match self {
            Target::AtMost(bound, _) => value <= bound,
            Target::AtLeast(bound, _) => value >= bound,
        }
    }

    fn unit(self) -> &'static str {
        let (Target::AtMost(_, unit) | Target::AtLeast(_, unit)) = self;
        unit
    }
}

impl fmt::Display for Target {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Target::AtMost(bound, unit) => write!(out, "≤ {bound} {unit}"),
            Target::AtLeast(bound, unit) => write!(out, "≥ {bound} {unit}"),
        }
    }
}

/// What one match cost its two players, from creation to payout.
pub struct MatchCost {
    pub transactions: usize,
    pub weight_millis: f64,
    pub fee_chips: f64,
    pub stored_bytes: usize,
}

#[derive(Default)]
pub struct Report {
    figures: Vec<String>,
    matches: Vec<String>,
    failed: bool,
}

impl Report {
    /// A figure with a target. `detail` gives the measurements that `value` comes from.
    pub fn judge(&mut self, measure: &str, value: f64, detail: &str, target: Target) {
        let figure = format!("{value:.2} {} ({detail})", target.unit());
        let verdict = if target.is_met_by(value) { "met" } else { "MISSED" };
        self.figures.push(row(&[measure, &figure, &target.to_string(), verdict]));
    }

    /// A figure without a target.
    pub fn note(&mut self, measure: &str, figure: &str) {
        self.figures.push(row(&[measure, figure, "", ""]));
    }

    /// Something that could not be measured.
    pub fn fail(&mut self, measure: &str, error: &anyhow::Error) {
        eprintln!("  {measure} failed: {error:#}");
        let cause = format!("{error:#}");
        let cause = cause.lines().next().unwrap_or_default().replace('|', "/");
        self.figures.push(row(&[measure, &cause, "", "FAILED"]));
        self.failed = true;
    }

    pub fn add_match(&mut self, name: &str, cost: &MatchCost) {
        self.matches.push(row(&[
            name,
            &cost.transactions.to_string(),
            &format!("{:.1} ms", cost.weight_millis),
            &format!("{:.4} CHIP", cost.fee_chips),
            &cost.stored_bytes.to_string(),
        ]));
    }

    pub fn is_complete(&self) -> bool {
        !self.failed
    }
}

/// Also shows the row as progress, so that a run that is killed has lost nothing.
fn row(cells: &[&str]) -> String {
    let line = format!("| {} |", cells.join(" | "));
    eprintln!("  {line}");
    line
}

impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let tables: [(&[&str], _); 2] = [
            (&["Measure", "Figure", "Target", "Result"], &self.figures),
            (&["One whole match", "Transactions", "Weight", "Fees", "Stored bytes"], &self.matches),
        ];
        for (headings, rows) in tables.into_iter().filter(|(_, rows)| !rows.is_empty()) {
            writeln!(out, "\n| {} |\n{}|", headings.join(" | "), "|---".repeat(headings.len()))?;
            writeln!(out, "{}", rows.join("\n"))?;
        }
        Ok(())
    }
}
