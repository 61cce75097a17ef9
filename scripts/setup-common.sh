# What the set-up scripts share.

WASM_TARGET=wasm32v1-none
# runtime/build.rs looks for this name.
LINKED_TOOLCHAIN=parlour-wasm

say() {
    echo "setup: $*"
}

fail() {
    echo "setup: $*" >&2
    exit 1
}

# Debian keeps game engines and network tools off some users' paths.
has() {
    PATH="$PATH:/usr/games:/usr/sbin" command -v "$1" >/dev/null
}

is_at_least() {
    printf '%s\n' "$2" "$1" | sort --version-sort --check=quiet
}

# The arguments are a command that runs rustc.
has_wasm_target() {
    [[ -d $("$@" --print target-libdir --target "$WASM_TARGET" 2>/dev/null) ]]
}

install_packages() {
    has apt-get || fail "install your system's equivalents of these Debian packages: $*"
    local root=()
    if ((EUID != 0)); then
        has sudo || fail "sudo is missing. As root, run: apt-get install $*"
        root=(sudo)
    fi
    say "Installing with apt: $*"
    "${root[@]}" apt-get update -qq
    "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"
}
