# shellcheck shell=bash
# Trunk and the helpers that it runs.

TRUNK_VERSION=0.21.14
BINARYEN_VERSION=132.0.0

ensure_site_tools() {
  ensure_crate trunk "$TRUNK_VERSION" trunk --locked
  ensure_crate wasm-bindgen "$(locked_version wasm-bindgen)" wasm-bindgen-cli --bin wasm-bindgen
  ensure_site_packages
  ensure_wasm_opt
}

ensure_site_packages() {
  ensure_packages "$ROOT/scripts/site" "Workbox and resvg, for the offline copy and the previews"
}

locked_version() {
  grep -A 1 -x "name = \"$1\"" "$ROOT/Cargo.lock" | sed -n 's/^version = "\(.*\)"$/\1/p'
}

# ensure_crate COMMAND VERSION CRATE [CARGO_OPTION...]
ensure_crate() {
  local command=$1 version=$2
  shift 2
  if have "$command" && [ "$("$command" --version | cut -d ' ' -f 2)" = "$version" ]; then
    return
  fi
  say "building $command $version into $CACHE (once, several minutes)"
  # Unoptimised tools build several times as fast, and run fast enough.
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --force --debug --root "$CACHE" \
    --target-dir "$CACHE/build-$command" --version "$version" "$@" >&2
  rm -rf "$CACHE/build-$command"
}

ensure_wasm_opt() {
  local installed=$CACHE/binaryen-$BINARYEN_VERSION/node_modules/binaryen/bin/wasm-opt
  if [ ! -x "$installed" ]; then
    say "installing wasm-opt into $CACHE"
    npm install --silent --prefix "$CACHE/binaryen-$BINARYEN_VERSION" "binaryen@$BINARYEN_VERSION" >&2
    ln -sf "$installed" "$CACHE/bin/wasm-opt"
  fi
  export TRUNK_OFFLINE=true
}
