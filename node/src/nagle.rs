//! Has the node's sockets send small messages at once.
//!
//! The SDK's RPC server leaves Nagle's algorithm on, so a message that follows another waits about
//! 40 ms for the client's delayed acknowledgement. One move meets several such waits.

/// Sets `TCP_NODELAY` on every socket that is open. A connection inherits it from its listener,
/// which the SDK offers no other way to reach.
pub fn turn_off() {
    #[cfg(unix)]
    for entry in std::fs::read_dir("/dev/fd").into_iter().flatten().flatten() {
        let Ok(descriptor) = entry.file_name().to_string_lossy().parse() else { continue };
        let on: libc::c_int = 1;
        let (value, length) = ((&raw const on).cast(), size_of_val(&on) as libc::socklen_t);
        // SAFETY: `value` points to `length` bytes that outlive the call. On a descriptor that is
        // closed or is no TCP socket, the call fails and changes nothing.
        unsafe {
            libc::setsockopt(descriptor, libc::IPPROTO_TCP, libc::TCP_NODELAY, value, length)
        };
    }
}
