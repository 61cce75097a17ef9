//! A question of the driver's, put to a person, with what they have answered so far.

use super::fleet::Shipyard;
use super::keyboard::yes_or_no;
use super::marking::Marking;
use super::{moves, stake};
use crate::boards::mastermind::legend;
use anyhow::{bail, Context, Result};
use parlour_bots::{self as bots, go_colour, Strength};
use parlour_client::{Ask, Decision, Question};
use parlour_rules::{battleship, go, mastermind, Legal, View};

pub enum Form {
    /// Answered in one line.
    Simple(Box<Question>),
    Fleet(Shipyard),
    Marking(Box<Marking>),
}

impl Form {
    pub fn new(question: Question) -> Form {
        let special = match (&question.ask, question.situation.position()) {
            (Ask::Fleet(options), _) => Some(Form::Fleet(Shipyard::new(options.clone()))),
            (Ask::Move(Legal::Go(go::Legal::Mark(_))), Some(View::Go(view))) => {
                Marking::new(view).map(Box::new).map(Form::Marking)
            }
            _ => None,
        };
        special.unwrap_or(Form::Simple(Box::new(question)))
    }

    /// Whether it is answered by looking at the match's board, rather than one of its own.
    pub fn needs_board(&self) -> bool {
        matches!(self, Form::Simple(question) if matches!(question.ask, Ask::Move(_)))
    }

    pub fn prompt(&self, in_colour: bool) -> String {
        match self {
            Form::Simple(question) => prompt(question),
            Form::Fleet(yard) => yard.prompt(),
            Form::Marking(marking) => marking.prompt(in_colour),
        }
    }

    /// Nothing, if the line was taken and more are needed.
    pub fn answer(&mut self, line: &str) -> Result<Option<Decision>> {
        Ok(match self {
            Form::Simple(question) => Some(answer(question, line)?),
            Form::Fleet(yard) => yard.answer(line)?.map(Decision::Fleet),
            Form::Marking(marking) => {
                marking.answer(line)?.map(|action| Decision::Act(action.into()))
            }
        })
    }
}

fn prompt(question: &Question) -> String {
    match (&question.ask, question.situation.position()) {
        (Ask::Draw, _) => "Accept the draw? Type `yes` or `no`.".into(),
        (Ask::Stake { theirs, ours, .. }, _) => stake::prompt(*theirs, *ours),
        (Ask::Code(options), _) => {
            format!(
                "{}\nMake a secret code of {} pegs, by letter or digit, or type `random`.",
                legend(options.colours),
                options.pegs
            )
        }
        (Ask::Move(Legal::Chess(legal)), _) if legal.claim_draw => {
            "Move, or type `claim` for a draw.".into()
        }
        (Ask::Move(Legal::Chess(legal)), _) => match legal.claim_draw_with.first() {
            Some(drawing) => format!("Move, or type `{drawing} claim` for a draw."),
            None => "Type a move, such as Nf3, g1f3 or O-O.".into(),
        },
        (_, Some(View::Go(_))) => "Type a point, such as D4, or `pass`.".into(),
        (_, Some(View::Mastermind(view))) => {
            let options = view.options;
            format!(
                "{}\nGuess {} of {}: type {} pegs, by letter or digit.",
                legend(options.colours),
                view.rows.len() + 1,
                options.guesses,
                options.pegs
            )
        }
        _ => "Type a cell to fire at, such as B3.".into(),
    }
}

fn answer(question: &Question, line: &str) -> Result<Decision> {
    let (legal, view) = match (&question.ask, question.situation.position()) {
        (Ask::Draw, _) => {
            return yes_or_no(line)
                .map(Decision::Draw)
                .context("First answer the draw offer: `yes` or `no`.")
        }
        (Ask::Stake { theirs, .. }, _) => return stake::answer(*theirs, line),
        (Ask::Code(_), _) if line.eq_ignore_ascii_case("random") => {
            return Ok(bots::decide(question, Strength::QUICK))
        }
        (Ask::Code(options), _) => return moves::code(options, line).map(Decision::Code),
        (Ask::Move(legal), Some(view)) => (legal, view),
        _ => bail!("Play has not started."),
    };
    Ok(Decision::Act(match (legal, view) {
        (Legal::Chess(legal), View::Chess(view)) => moves::chess(view, legal, line)?.into(),
        (Legal::Go(go::Legal::Play(legal)), View::Go(view)) => {
            moves::go(view, go_colour(view, question.seat), legal, line)?.into()
        }
        (_, View::Mastermind(view)) => {
            mastermind::Action::Guess(moves::code(&view.options, line)?).into()
        }
        (Legal::Battleship(battleship::Legal::Fire(open)), View::Battleship(view)) => {
            moves::shot(&view.options, open, line)?.into()
        }
        _ => bail!("There is no move to make just now."),
    }))
}
