//! Compiles the runtime to Wasm, for the node to embed.

fn main() {
    #[cfg(feature = "std")]
    wasm::build();
}

#[cfg(feature = "std")]
mod wasm {
    use std::{env, path::Path, process::Command};

    /// What `scripts/setup` links where rustup can't download the Wasm target.
    const LINKED_TOOLCHAIN: &str = "parlour-wasm";

    pub fn build() {
        // `cargo install` builds elsewhere, and reads no `.cargo/config.toml` of ours.
        let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
        set_unless_given("WASM_BUILD_WORKSPACE_HINT", &workspace.to_string_lossy());

        let active = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
        let mut linked = Command::new("rustup");
        linked.args(["run", LINKED_TOOLCHAIN, "rustc"]);
        if !has_target(active) && has_target(linked) {
            set_unless_given("WASM_BUILD_TOOLCHAIN", LINKED_TOOLCHAIN);
        }
        // A hardware wallet signs the hash of the metadata and of the token in `src/units.rs`.
        substrate_wasm_builder::WasmBuilder::init_with_defaults()
            .enable_metadata_hash("CHIP", 12)
            .build();
    }

    fn has_target(mut rustc: Command) -> bool {
        let asked = rustc.args(["--print", "target-libdir", "--target", "wasm32v1-none"]).output();
        asked.is_ok_and(|answer| Path::new(String::from_utf8_lossy(&answer.stdout).trim()).is_dir())
    }

    fn set_unless_given(name: &str, value: &str) {
        if env::var_os(name).is_none() {
            env::set_var(name, value);
        }
    }
}
