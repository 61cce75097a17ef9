//! Naming Go's dead stones a group at a time, with the count that they would give.

use crate::boards::go::{count, draw};
use anyhow::{Context, Result};
use parlour_bots::{go, Mind, Strength};
use parlour_rules::go::{Action, Bitboard, Board, Colour, Point, Stage, View};

pub struct Marking {
    view: View,
    board: Board,
    theirs: Option<Bitboard>,
    dead: Bitboard,
}

impl Marking {
    /// Starts from the opponent's proposal, if there is one.
    pub fn new(view: &View) -> Option<Self> {
        let theirs = match &view.stage {
            Stage::Marking { proposal: Some(named), .. } => {
                Some(named.dead.iter().copied().collect())
            }
            _ => None,
        };
        Some(Marking {
            view: view.clone(),
            board: go::board_of(view)?,
            theirs,
            dead: theirs.unwrap_or_default(),
        })
    }

    pub fn prompt(&self, in_colour: bool) -> String {
        let komi = self.view.options.komi;
        let done = if self.theirs == Some(self.dead) {
            "accepts this proposal and ends the game"
        } else {
            "proposes this"
        };
        format!(
            "{}\nDead stones (x, o): {}. {}.\n\
             Name a stone to mark or unmark its group, or `auto` for a guess.\n\
             `done` {done}; `resume` plays on.",
            draw(&self.view, &self.dead.to_vec(), in_colour),
            self.dead.len(),
            count(self.board.without(self.dead).score(komi), komi),
        )
    }

    pub fn answer(&mut self, line: &str) -> Result<Option<Action>> {
        match line.to_lowercase().as_str() {
            "done" => return Ok(Some(Action::MarkDead(self.dead.to_vec()))),
            "resume" => return Ok(Some(Action::Resume)),
            "auto" => {
                self.dead =
                    go::likely_dead(&self.board, Colour::Black, &mut Mind::new(Strength::QUICK))
            }
            _ => {
                let mut named = Bitboard::default();
                for name in line.split([' ', ',']).filter(|name| !name.is_empty()) {
                    let stone: Point = name
                        .parse()
                        .ok()
                        .context("Name a stone such as D4, or type `auto`, `done` or `resume`.")?;
                    named = named
                        | self
                            .board
                            .group(stone)
                            .with_context(|| format!("There is no stone on {stone}."))?
                            .stones;
                }
                self.dead = self.dead.without(named) | named.without(self.dead);
            }
        }
        Ok(None)
    }
}
