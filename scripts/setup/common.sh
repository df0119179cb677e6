# shellcheck shell=bash
# Messages and system packages, shared by the other set-up files.

say() { printf 'paygo: %s\n' "$*" >&2; }

fail() {
  say "$*"
  exit 1
}

have() { command -v "$1" >/dev/null 2>&1; }

# A person is asked. With nobody to ask, only root in a container and CI go ahead.
may_change_system() {
  local answer=${PAYGO_INSTALL:-}
  if [ -z "$answer" ] && [ -t 0 ]; then
    read -r -p "paygo: install them with apt-get? [y/N] " answer
  elif [ -z "$answer" ] && { [ "$(id -u)" -eq 0 ] || [ -n "${CI:-}" ]; }; then
    answer=yes
  fi
  [[ $answer == [Yy]* ]]
}

# ensure_packages FOLDER WHAT
ensure_packages() {
  local folder=$1 installed=$1/node_modules/.installed-lock
  have npm || system_install "Node.js finishes the site and runs the browser tests" node nodejs npm
  [ "$(node -p 'parseInt(process.versions.node)')" -ge 20 ] || fail "Node.js 20 or later is needed, and this is $(node --version)"
  if ! cmp -s "$folder/package-lock.json" "$installed"; then
    say "installing $2"
    npm ci --silent --prefix "$folder" >&2
    cp "$folder/package-lock.json" "$installed"
  fi
}

# apt_install REASON PACKAGE...
apt_install() {
  local reason=$1 elevate=env
  shift
  say "the system packages $* are needed: $reason"
  may_change_system || fail "nothing was installed. Run: apt-get install $*, or set PAYGO_INSTALL=yes"
  if [ "$(id -u)" -ne 0 ]; then
    have sudo || fail "that needs root. Ask an administrator to run: apt-get install $*"
    say "system packages need root, so sudo may ask for your password"
    elevate=sudo
  fi
  "$elevate" apt-get update -qq >&2
  "$elevate" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# system_install REASON HOMEBREW_FORMULA DEBIAN_PACKAGE...
system_install() {
  local reason=$1 formula=$2
  shift 2
  if have brew; then
    say "installing $formula with Homebrew: $reason"
    brew install "$formula" >&2
  elif have apt-get; then
    apt_install "$reason" "$@"
  else
    fail "please install $formula with your package manager: $reason"
  fi
}
