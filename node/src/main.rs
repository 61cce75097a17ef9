use std::process::ExitCode;

// A busy node allocates from many threads at once, which this does faster than glibc.
#[cfg(target_os = "linux")]
#[global_allocator]
static ALLOCATOR: tikv_jemallocator::Jemalloc = tikv_jemallocator::Jemalloc;

// Its defaults keep freed pages for ten seconds, in four arenas a core, which adds a fifth to the peak.
#[cfg(target_os = "linux")]
#[export_name = "_rjem_malloc_conf"]
static ALLOCATOR_SETTINGS: &u8 = &b"narenas:2,dirty_decay_ms:1000\0"[0];

fn main() -> ExitCode {
    match parlour_node::run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
