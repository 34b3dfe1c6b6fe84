# What the packaging scripts and the checks share. Source it from the top of the checkout.

fail() { echo "$*" >&2; exit 1; }

program_version() { sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml; }

# Installs the Debian packages that are missing. Elsewhere it names them, and hopes that they are there.
need() {
  if ! command -v dpkg-query > /dev/null; then
    echo "This needs what Debian calls: $*" >&2
    return
  fi
  local missing=() package as_root
  for package; do
    [[ $(dpkg-query -W -f '${Status}' "$package" 2> /dev/null) == *'ok installed' ]] || missing+=("$package")
  done
  [ "${#missing[@]}" != 0 ] || return 0
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  { $as_root apt-get update -qq &&
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"; } >&2 ||
    fail "Install these Debian packages, and try again: ${missing[*]}"
}

# The package from npm that unpacks the web page's program.
unpacker=zstddec@0.3.4
builds=$(realpath -m "${CARGO_TARGET_DIR:-target}")

# Runs `cargo COMMAND` for another target: with rustup's standard library if that can be had, and else
# with Debian's Rust, which builds its own. Usage: cross TARGET PANIC COMMAND [ARGUMENTS]
cross() {
  local target=$1 panic=$2 command=$3
  shift 3
  if [ -d "$(rustc --print target-libdir --target "$target")" ] || timeout 120 rustup target add "$target" 2> /dev/null; then
    CARGO_TARGET_DIR=$builds/cross cargo "$command" --locked --target "$target" "$@"
    return
  fi
  need rustc-web cargo-web rust-web-src
  [ "$command" != clippy ] || need rust-web-clippy
  local linker
  linker=$(rustc --print target-libdir)/../bin/rust-lld
  PATH=$(getconf PATH) RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=$builds/cross CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$linker \
    cargo "$command" --locked "-Zbuild-std=std,panic_$panic" --target "$target" "$@"
}

# Builds the program for the browser, as one page. Usage: page PROFILE LICENCES OUT
page() {
  local profile=$1 licences=$2 out=$3 folder version
  folder=$(dirname "$out")
  version=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  local bindgen=$builds/tools/bin/wasm-bindgen
  if [ "$("$bindgen" --version 2> /dev/null)" != "wasm-bindgen $version" ]; then
    CARGO_TARGET_DIR=$builds/tools/build cargo install --quiet --debug --root "$builds/tools" --bin wasm-bindgen "wasm-bindgen-cli@$version"
  fi
  local flags=
  # A browser compiles each function when it is first called, so large ones must not be merged.
  [ "$profile" = dev ] || flags="-Cllvm-args=-inline-max-stacksize=32"
  RUSTFLAGS=$flags cross wasm32-unknown-unknown abort build --profile "$profile"
  local built=$builds/cross/wasm32-unknown-unknown/${profile/dev/debug}/billiard-mower.wasm
  "$bindgen" --target no-modules --no-typescript --remove-name-section --remove-producers-section \
    --out-name program --out-dir "$folder" "$built"
  command -v zstd > /dev/null || need zstd
  node_tools "$unpacker"
  python3 packaging/web/assemble.py "$folder/program_bg.wasm" "$folder/program.js" \
    "$NODE_TOOLS/node_modules/zstddec/dist/zstddec-stream.mjs" \
    "$licences" "$([ "$profile" = dev ] && echo 3 || echo 19)" "$out"
}

# Installs packages from npm, in the folder NODE_TOOLS.
node_tools() {
  command -v npm > /dev/null || need nodejs npm
  export NODE_TOOLS=$builds/tools/node
  mkdir -p "$NODE_TOOLS"
  npm install --silent --no-audit --no-fund --prefix "$NODE_TOOLS" "$@"
}
