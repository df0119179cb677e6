# shellcheck shell=bash
# Ways to put one version of a program into the cache. Each takes the command and the version, and fails if it cannot.

has_version() {
  have "$1" && [ "$("$1" --version 2>/dev/null | cut -d ' ' -f 2)" = "$2" ]
}

# This machine as a release's archive names it.
platform() {
  local processor
  processor=$(uname -m | sed 's/^arm64$/aarch64/')
  if [ "$(uname -s)" = Darwin ]; then
    echo "$processor-apple-darwin"
  else
    echo "$processor-unknown-linux-gnu"
  fi
}

from_conda_forge() {
  local command=$1 version=$2 prefix=$CACHE/conda/$1-$2
  have micromamba || return 1
  say "installing $command $version from conda-forge into $CACHE"
  micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "$command=$version" >&2 &&
    ln -sf "$prefix/bin/$command" "$CACHE/bin/$command" &&
    has_version "$command" "$version"
}

# The third argument is the path of the makers' archive on GitHub.
from_github() {
  local command=$1 version=$2 unpacked=$CACHE/download-$1
  have curl || return 1
  say "downloading $command $version from its makers into $CACHE"
  mkdir -p "$unpacked"
  if curl --fail --silent --show-error --location --connect-timeout 10 --output "$unpacked/archive" "https://github.com/$3"; then
    tar -xzf "$unpacked/archive" -C "$unpacked" && find "$unpacked" -type f -name "$command" -exec mv -f {} "$CACHE/bin/" \;
  fi
  rm -rf "$unpacked"
  has_version "$command" "$version"
}

# The further arguments are the crate, and options for `cargo install`.
from_source() {
  local command=$1 version=$2
  shift 2
  say "building $command $version from source into $CACHE (once, a few minutes)"
  # Unoptimised tools build several times as fast, and run fast enough.
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --force --debug --root "$CACHE" \
    --target-dir "$CACHE/build-$command" --version "$version" "$@" >&2
  rm -rf "$CACHE/build-$command"
}
