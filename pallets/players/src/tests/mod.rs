mod nicknames;
mod ratings;
