//! The Go Text Protocol.

use super::process::Process;
use crate::go_colour;
use anyhow::{anyhow, bail, ensure, Context, Result};
use parlour_client::{Ask, Decision, Question};
use parlour_rules::go::{self, Action, Colour, Point};
use parlour_rules::{Legal, Report, View};
use std::time::Duration;

/// A list of every point, one a line, is shorter than this.
const MAX_ANSWER_LINES: usize = 1_000;

pub struct Gtp {
    process: Process,
    /// The commands that would bring an engine to this one's position.
    told: Vec<String>,
    /// The last position that it chose a move in, and its choice, which a draw offer doesn't change.
    last: Option<(go::View, Option<Decision>)>,
}

impl Gtp {
    pub fn new(process: Process) -> Self {
        Gtp { process, told: Vec::new(), last: None }
    }

    pub async fn new_game(&mut self) -> Result<()> {
        (self.told, self.last) = (Vec::new(), None);
        self.require("protocol_version").await.map(drop)
    }

    /// The inner error is the engine's refusal, which an optional command may meet.
    async fn ask(&mut self, command: &str) -> Result<Result<String, String>> {
        self.process.send(command).await?;
        let mut answer = String::new();
        for _ in 0..MAX_ANSWER_LINES {
            let line = self.process.receive().await?;
            match answer.split_at_checked(1) {
                Some(("=", text)) if line.is_empty() => return Ok(Ok(text.trim().to_owned())),
                Some((_, why)) if line.is_empty() => return Ok(Err(why.trim().to_owned())),
                Some(_) => answer += &format!(" {line}"),
                None if line.starts_with(['=', '?']) => answer = line,
                None => {}
            }
        }
        bail!("its answer to `{command}` does not end")
    }

    async fn require(&mut self, command: &str) -> Result<String> {
        self.ask(command).await?.map_err(|why| anyhow!("it refused `{command}`: {why}"))
    }

    /// Nothing, if the built-in bot should decide.
    pub async fn decide(
        &mut self,
        question: &Question,
        time: Duration,
    ) -> Result<Option<Decision>> {
        let (Ask::Move(Legal::Go(legal)), Some(View::Go(view))) =
            (&question.ask, question.situation.position())
        else {
            bail!("the game is not Go")
        };
        if let Some((_, choice)) = self.last.as_ref().filter(|(position, _)| position == view) {
            return Ok(choice.clone());
        }
        self.catch_up(commands_for(question, view)).await?;
        let us = go_colour(view, question.seat);
        match legal {
            go::Legal::Play(legal) => {
                let choice = self.choose(view, legal, us, time).await?;
                self.last = Some((view.clone(), choice.clone()));
                Ok(choice)
            }
            go::Legal::Mark(groups) => {
                let Ok(named) = self.ask("final_status_list dead").await? else { return Ok(None) };
                let named: Vec<Point> = named.split_whitespace().flat_map(str::parse).collect();
                let dead =
                    groups.iter().filter(|group| group.iter().any(|stone| named.contains(stone)));
                Ok(Some(Decision::Act(
                    crate::go::mark(view, us, dead.flatten().copied().collect()).into(),
                )))
            }
        }
    }

    async fn catch_up(&mut self, commands: Vec<String>) -> Result<()> {
        let known = if commands.starts_with(&self.told) { self.told.len() } else { 0 };
        for command in &commands[known..] {
            self.require(command).await?;
        }
        self.told = commands;
        Ok(())
    }

    async fn choose(
        &mut self,
        view: &go::View,
        legal: &[Point],
        us: Colour,
        time: Duration,
    ) -> Result<Option<Decision>> {
        // Whole seconds for each single stone. An engine may lack these two commands.
        let seconds = time.as_secs().max(1);
        let _ = self.ask(&format!("time_settings 0 {seconds} 1")).await?;
        let _ = self.ask(&format!("time_left {} {seconds} 1", name(us))).await?;
        let answer = self.require(&format!("genmove {}", name(us))).await?.to_lowercase();
        let point = match answer.as_str() {
            "resign" => return Ok(Some(Decision::Resign)),
            "pass" => None,
            _ => Some(
                answer
                    .parse()
                    .ok()
                    .with_context(|| format!("it chose `{answer}`, which is not a point"))?,
            ),
        };
        ensure!(
            point.is_none_or(|point| legal.contains(&point)),
            "it chose `{answer}`, which is not a legal move"
        );
        self.told.push(play(us, point));
        // An engine leaves dead stones on the board, but after a resumption they would be counted.
        let is_early_pass = point.is_none() && view.resumed;
        Ok((!is_early_pass).then(|| Decision::Act(point.map_or(Action::Pass, Action::Play).into())))
    }
}

fn commands_for(question: &Question, view: &go::View) -> Vec<String> {
    let options = view.options;
    let mut commands = vec![
        format!("boardsize {}", options.size),
        "clear_board".into(),
        format!("komi {}", f32::from(options.komi) / 2.0),
    ];
    commands.extend(
        options.handicap_points().into_iter().map(|stone| play(Colour::Black, Some(stone))),
    );
    for played in &question.situation.history {
        let colour = go_colour(view, played.seat);
        match played.report {
            Report::Go(go::Report::Played { point, .. }) => {
                commands.push(play(colour, Some(point)))
            }
            Report::Go(go::Report::Passed) => commands.push(play(colour, None)),
            _ => {}
        }
    }
    commands
}

fn name(colour: Colour) -> String {
    format!("{colour:?}").to_lowercase()
}

fn play(colour: Colour, point: Option<Point>) -> String {
    format!("play {} {}", name(colour), point.map_or("pass".into(), |point| point.to_string()))
}
