//! What the chain charges: for single calls against a transfer, and for whole matches.

use super::Bench;
use crate::blocks::{Builder, Receipt};
use crate::genesis::Genesis;
use crate::node::{Authoring, Node};
use crate::report::{MatchCost, Report, Target};
use crate::stats::{mean, percentile};
use crate::workload::{Call, Step, Table, Transaction};
use anyhow::{bail, ensure, Context, Result};
use pallet_games::First;
use parlour_rules::channel::{self, ChannelResult};
use parlour_rules::transcript::Entry;
use parlour_rules::{go, Action, Kind, Outcome, Reason, Rules, Seat, State, Status, View};
use parlour_runtime::{Hash, RuntimeEvent};

const ORDINARY: Target = Target::AtMost(1.25, "transfers");
const HEAVY: Target = Target::AtMost(5.0, "transfers");

pub const CHESS_PLIES: usize = 80;
pub const GO_STONES: usize = 250;

/// The whole matches that are played.
#[derive(Clone, Copy, PartialEq)]
enum Story {
    Chess,
    ChessOffChain,
    Go,
    Mastermind,
    DisputedMastermind,
    Battleship,
}

impl Story {
    const ALL: [Story; 6] = [
        Story::Chess,
        Story::ChessOffChain,
        Story::Go,
        Story::Mastermind,
        Story::DisputedMastermind,
        Story::Battleship,
    ];

    fn kind(self) -> Kind {
        match self {
            Story::Chess | Story::ChessOffChain => Kind::Chess,
            Story::Go => Kind::Go,
            Story::Mastermind | Story::DisputedMastermind => Kind::Mastermind,
            Story::Battleship => Kind::Battleship,
        }
    }

    fn title(self) -> &'static str {
        match self {
            Story::Chess => "Chess, 80 plies",
            Story::ChessOffChain => "The same chess match, off chain",
            Story::Go => "Go, 19 × 19, 250 stones",
            Story::Mastermind => "Mastermind, 4 rounds of 6 guesses",
            Story::DisputedMastermind => "The same Mastermind match, disputed",
            Story::Battleship => "Battleship, classic, 99 shots",
        }
    }

    /// The call that ends the match, if it has a target of its own.
    fn heavy_ending(self) -> Option<&'static str> {
        match self {
            Story::Go => Some("a 19 × 19 count"),
            Story::DisputedMastermind => Some("a dispute"),
            Story::Battleship => Some("a fleet reveal"),
            _ => None,
        }
    }

    /// Every call from creation to payout.
    fn steps(self, table: &mut Table, genesis: Hash) -> Result<Vec<Step>> {
        let id = table.id();
        let mut steps = table.start(First::Toss);
        match self {
            Story::Chess => {
                steps.extend(table.play(CHESS_PLIES));
                steps.push(Step { seat: Seat::Creator, call: Call::resign { id } });
            }
            Story::ChessOffChain => {
                steps.extend(Table::both(|_| Call::open_channel { id }));
                let result = resigned_off_chain(table);
                steps.push(table.close_channel(Seat::Challenger, result, genesis));
            }
            Story::Go => {
                steps.extend(table.play(GO_STONES));
                table.script.planned = agreed_count(&table.script.state).into();
                steps.extend(table.play(usize::MAX));
            }
            Story::Mastermind | Story::DisputedMastermind => {
                steps.extend(table.play(usize::MAX));
                steps.push(last_word(table, self == Story::DisputedMastermind)?);
            }
            Story::Battleship => steps.extend(table.play(usize::MAX)),
        }
        Ok(steps)
    }
}

fn resigned_off_chain(table: &mut Table) -> ChannelResult {
    let moves = table.script.by_ref().take(CHESS_PLIES).map(|next| Entry::Act(next.action));
    let entries: Vec<_> = moves.chain([Entry::Resign]).collect();
    ChannelResult {
        outcome: Outcome::win(Seat::Challenger, Reason::Resignation),
        turns: table.script.turn,
        transcript: channel::digest(&entries),
    }
}

/// Both pass, and agree that the groups in atari are dead.
fn agreed_count(state: &State) -> Vec<Action> {
    let State::Go(game) = state else { return Vec::new() };
    let in_atari = game.board().groups().filter(|group| group.liberties.len() == 1);
    let mark = go::Action::MarkDead(in_atari.flat_map(|group| group.stones.to_vec()).collect());
    [go::Action::Pass, go::Action::Pass, mark.clone(), mark].map(Action::from).to_vec()
}

/// The last breaker settles, or disputes every feedback of the round.
fn last_word(table: &Table, dispute: bool) -> Result<Step> {
    let (id, turn, state) = (table.id(), table.script.turn, &table.script.state);
    let (Status::Closing { disputer, .. }, View::Mastermind(view)) = (state.status(), state.view())
    else {
        bail!("a game of Mastermind stopped early");
    };
    let call = if dispute {
        Call::mastermind_dispute { id, turn, indices: (0..view.rows.len() as u8).collect() }
    } else {
        Call::settle { id }
    };
    Ok(Step { seat: disputer, call })
}

fn is_ordinary(step: &Step) -> bool {
    matches!(
        step.call,
        Call::chess_move { .. }
            | Call::go_play { .. }
            | Call::mastermind_guess { .. }
            | Call::mastermind_feedback { .. }
            | Call::battleship_fire { .. }
            | Call::battleship_answer { .. }
    )
}

/// The receipts of these transactions, once the node has confirmed them.
pub async fn charge(
    node: &Node,
    builder: &mut Builder,
    load: &[Transaction],
) -> Result<Vec<Receipt>> {
    let built = builder.build(load)?;
    node.execute(&built.block).await?;
    Ok(built.receipts)
}

pub async fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    // Each match has a block of its own on genesis, so all are match 0, between the same players.
    let table = |kind| Table::new(0, kind, 0);
    let mut genesis = Genesis::new()?;
    genesis.add_matches(&mut [table(Kind::Chess)?], |_| Vec::new())?;
    let node = bench.node(&genesis, Authoring::Idle).await?;
    let mut builder = Builder::new(genesis, node.genesis);

    let load = [table(Kind::Chess)?.transfer(node.genesis)];
    let Receipt { weight_millis: transfer, fee_chips } =
        charge(&node, &mut builder, &load).await?[0];
    let figure = format!("{:.0} µs, for a fee of {fee_chips:.6} CHIP", transfer * 1e3);
    report.note("Weight of a transfer", &figure);

    let mut endings = Vec::new();
    for story in Story::ALL {
        let mut table = table(story.kind())?;
        let steps = story.steps(&mut table, node.genesis)?;
        let ordinary: Vec<bool> = steps.iter().map(is_ordinary).collect();
        let load = table.sign(steps, node.genesis);
        let receipts = charge(&node, &mut builder, &load).await.context(story.title())?;
        let paid_out = |event: &RuntimeEvent| {
            matches!(event, RuntimeEvent::Games(pallet_games::Event::MatchEnded { .. }))
        };
        ensure!(builder.saw(paid_out), "{}: the match did not end", story.title());

        let weights = || receipts.iter().map(|receipt| receipt.weight_millis);
        let moves: Vec<f64> =
            weights().zip(ordinary).filter_map(|(weight, is)| is.then_some(weight)).collect();
        if !moves.is_empty() && story != Story::DisputedMastermind {
            let (average, dearest) = (mean(moves.clone()), percentile(moves, 100));
            let measure = format!("Weight of an ordinary move: {:?}", story.kind());
            let detail = format!("mean {:.0} µs, dearest {:.0}", average * 1e3, dearest * 1e3);
            report.judge(&measure, average / transfer, &detail, ORDINARY);
        }
        endings.extend(story.heavy_ending().zip(weights().next_back()));
        let cost = MatchCost {
            transactions: receipts.len(),
            weight_millis: weights().sum(),
            fee_chips: receipts.iter().map(|receipt| receipt.fee_chips).sum(),
            stored_bytes: builder.stored_bytes(),
        };
        report.add_match(story.title(), &cost);
    }
    super::carried::weigh(&node, &mut builder, transfer, report).await?;
    for (name, weight) in endings {
        let measure = format!("Weight of {name}, with the payout");
        report.judge(&measure, weight / transfer, &format!("{:.0} µs", weight * 1e3), HEAVY);
    }
    Ok(())
}
