//! Tests of the runtime's settings, on the native build.

mod chain;
mod fees;
mod limits;
mod presets;
mod validators;
