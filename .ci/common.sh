# shellcheck shell=bash disable=SC2034 # The steps use these variables.
# Sourced by each step, which then runs in the checkout and has a scratch folder of its own.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
checkout=$PWD
oxhugo=$checkout/target/oxhugo/bin/oxhugo

# What the step `tools` takes from conda-forge. It outlives the run.
tools=${OXHUGO_CI_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/oxhugo-ci}
current_programs=$tools/bin

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export OXHUGO_CACHE=$scratch/cache

# A test whose program is missing then fails, where otherwise it is skipped.
export CI=true

fail() {
  echo "${0##*/}: $*" >&2
  exit 1
}

need_tools() { [[ -d $current_programs ]] || fail "run .ci/steps/tools first"; }

need_build() { [[ -x $oxhugo ]] || fail "run mvn -q -DskipTests package first"; }

# make_portable_site FOLDER: the example site, with a post that asks much of the system.
make_portable_site() {
  cp -R "$checkout/target/oxhugo/share/example-site" "$1"
  cp "$checkout"/src/dev/portable/* "$1/content-org/"
  sed -i 's|^time-zone = .*|time-zone = "Europe/Stockholm"|' "$1/oxhugo.toml"
}

# Maven without -q's silence about the number of tests.
mvn_counting_tests() {
  MAVEN_OPTS="${MAVEN_OPTS-} -Dorg.slf4j.simpleLogger.log.org.apache.maven.plugin.surefire=info" mvn -q "$@"
}
