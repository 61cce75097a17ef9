mod absence;
mod lapsing;
mod model;
mod pairing;
mod ratings;
mod support;
