#!/usr/bin/env bash
# Builds released_check.rs against the first release, and runs it on the plan whose text is $1.
set -euo pipefail
cd "$(dirname "$0")/../.."
release=$(grep -m1 -oE '^[0-9a-f]+' .ci/releases)
tree=target/released/$release
if [ ! -d "$tree" ]; then
  mkdir -p "$tree"
  git archive "$release" | tar -x -C "$tree"
fi
cp -u benches/peers/released_check.rs "$tree/planisyn/examples/"
cd "$tree"
exec cargo run --quiet --locked --release -p planisyn --example released_check -- "$1"
