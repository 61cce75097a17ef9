//! Go by plain flood fill and by the definitions, with no thought for speed.

use parlour_rules::go::{Colour, Point};
use parlour_rules::Refusal;
use std::collections::{BTreeSet, HashSet};

pub type Set = BTreeSet<Point>;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Model {
    size: u8,
    cells: Vec<Option<Colour>>,
}

impl Model {
    pub fn new(size: u8) -> Self {
        Model { size, cells: vec![None; usize::from(size).pow(2)] }
    }

    fn index(&self, point: Point) -> usize {
        usize::from(point.row) * usize::from(self.size) + usize::from(point.column)
    }

    pub fn at(&self, point: Point) -> Option<Colour> {
        self.cells[self.index(point)]
    }

    fn put(&mut self, point: Point, stone: Option<Colour>) {
        let index = self.index(point);
        self.cells[index] = stone;
    }

    pub fn points(&self) -> impl Iterator<Item = Point> {
        let size = self.size;
        (0..size).flat_map(move |row| (0..size).map(move |column| Point { column, row }))
    }

    fn beside(&self, point: Point) -> impl Iterator<Item = Point> + '_ {
        [(0, 1), (1, 0), (0, -1), (-1, 0)].into_iter().filter_map(move |(right, up)| {
            let column = point.column.checked_add_signed(right)?;
            let row = point.row.checked_add_signed(up)?;
            (column < self.size && row < self.size).then_some(Point { column, row })
        })
    }

    fn flood(&self, from: Point, open: impl Fn(Option<Colour>) -> bool) -> Set {
        let (mut found, mut stack) = (Set::from([from]), vec![from]);
        while let Some(point) = stack.pop() {
            stack.extend(
                self.beside(point).filter(|next| open(self.at(*next)) && found.insert(*next)),
            );
        }
        found
    }

    fn parts(&self, open: impl Fn(Option<Colour>) -> bool + Copy) -> Vec<Set> {
        let mut parts: Vec<Set> = Vec::new();
        for point in self.points().filter(|point| open(self.at(*point))) {
            if !parts.iter().any(|part| part.contains(&point)) {
                parts.push(self.flood(point, open));
            }
        }
        parts
    }

    fn reaches(&self, set: &Set, stone: Option<Colour>) -> bool {
        set.iter().flat_map(|point| self.beside(*point)).any(|next| self.at(next) == stone)
    }

    fn touches(&self, point: Point, set: &Set) -> bool {
        self.beside(point).any(|next| set.contains(&next))
    }

    /// The next board, and the stones captured.
    pub fn play(
        &self,
        colour: Colour,
        point: Point,
        seen: &HashSet<Model>,
    ) -> Result<(Model, Set), Refusal> {
        if self.at(point).is_some() {
            return Err(Refusal::PointOccupied);
        }
        let mut next = self.clone();
        next.put(point, Some(colour));
        let enemies = self.beside(point).filter(|beside| self.at(*beside) == Some(!colour));
        let groups = enemies.map(|enemy| next.flood(enemy, |cell| cell == Some(!colour)));
        let captured: Set = groups.filter(|group| !next.reaches(group, None)).flatten().collect();
        captured.iter().for_each(|stone| next.put(*stone, None));
        if !next.reaches(&next.flood(point, |cell| cell == Some(colour)), None) {
            return Err(Refusal::Suicide);
        }
        if seen.contains(&next) {
            return Err(Refusal::Repetition);
        }
        Ok((next, captured))
    }

    pub fn area(&self, colour: Colour) -> Set {
        let ours =
            |part: &Set| self.reaches(part, Some(colour)) && !self.reaches(part, Some(!colour));
        let territory = self.parts(|cell| cell.is_none()).into_iter().filter(ours).flatten();
        self.points().filter(|point| self.at(*point) == Some(colour)).chain(territory).collect()
    }

    pub fn pass_alive_territory(&self, colour: Colour) -> Set {
        let mut groups = self.parts(|cell| cell == Some(colour));
        let mut regions = self.parts(|cell| cell != Some(colour));
        let out_of_reach = |region: &Set, stones: &Set| {
            region
                .iter()
                .filter(|at| self.at(**at).is_none() && !self.touches(**at, stones))
                .count()
        };
        while let Some(weak) = groups.iter().position(|group| {
            regions.iter().filter(|region| out_of_reach(region, group) == 0).count() < 2
        }) {
            let fallen = groups.swap_remove(weak);
            regions.retain(|region| !region.iter().any(|point| self.touches(*point, &fallen)));
        }
        let alive: Set = groups.into_iter().flatten().collect();
        regions.retain(|region| !alive.is_empty() && out_of_reach(region, &alive) < 2);
        regions.into_iter().flatten().chain(alive).collect()
    }
}
