//! What Linux says of the machine and of a process.

use anyhow::{Context, Result};

/// The processor, cores, memory and system, as far as they can be read.
pub fn describe() -> String {
    let processor = field("/proc/cpuinfo", "model name").unwrap_or("an unnamed processor".into());
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let memory = bytes("/proc/meminfo", "MemTotal")
        .map(|bytes| format!(", {:.0} GB of memory", bytes / 1e9))
        .unwrap_or_default();
    let (system, architecture) = (std::env::consts::OS, std::env::consts::ARCH);
    format!("{processor}, {cores} cores{memory}, {system} {architecture}")
}

/// The most bytes that a process has had resident.
pub fn peak_memory(pid: u32) -> Result<f64> {
    bytes(&format!("/proc/{pid}/status"), "VmHWM").context("peak memory is read from Linux's /proc")
}

fn bytes(path: &str, name: &str) -> Option<f64> {
    let kibibytes: f64 = field(path, name)?.strip_suffix(" kB")?.parse().ok()?;
    Some(kibibytes * 1024.0)
}

fn field(path: &str, name: &str) -> Option<String> {
    let text = std::fs::read_to_string(path).ok()?;
    let mut fields = text.lines().filter_map(|line| line.split_once(':'));
    fields.find(|(key, _)| key.trim() == name).map(|(_, value)| value.trim().to_owned())
}
