mod batches;
mod signatures;
mod support;
mod vetting;
