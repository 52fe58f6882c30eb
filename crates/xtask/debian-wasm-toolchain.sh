#!/usr/bin/env bash
# Gives a Debian 12 machine a Rust toolchain that can build wasm32-unknown-unknown
# when `rustup target add` cannot reach its server. Run as root; safe to run again.
#
# Debian's rustc-web ships no WebAssembly standard library, but it ships the
# library's source, so this builds it once and puts it in the compiler's sysroot.
# `cargo xtask` then registers the result with rustup as the toolchain `debian`.
set -euo pipefail

target=wasm32-unknown-unknown
packages=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web)

if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}"
fi

llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
dpkg -s "lld-$llvm" >/dev/null 2>&1 ||
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "lld-$llvm"
ln -sf "/usr/bin/lld-$llvm" /usr/local/bin/rust-lld

lib=/usr/lib/rustlib/$target/lib
stamp=$(/usr/bin/rustc -V)
if [ "$(cat "$lib/.built-by" 2>/dev/null)" != "$stamp" ]; then
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    mkdir "$work/src"
    printf '[package]\nname = "sysroot-seed"\nedition = "2021"\n' >"$work/Cargo.toml"
    touch "$work/src/lib.rs"
    (
        cd "$work"
        # The flags are those of Rust's own release builds: bitcode for LTO, and
        # the library's private crates hidden from programs that use it.
        env -u CARGO_TARGET_DIR -u RUSTUP_TOOLCHAIN RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
            RUSTFLAGS='-Cembed-bitcode=yes -Zforce-unstable-if-unmarked' \
            /usr/bin/cargo build --release --target "$target" -Zbuild-std=std,panic_abort
    )
    rm -rf "$lib"
    mkdir -p "$lib"
    find "$work/target/$target" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libsysroot_seed*' \
        -exec cp {} "$lib" \;
    echo "$stamp" >"$lib/.built-by"
fi
