#!/usr/bin/env bash
# Builds the program of an earlier commit, without its window, and prints its path. Usage: released.sh COMMIT
set -euo pipefail
cd "$(dirname "$0")/../.."

commit=$1
folder=$(realpath -m "${CARGO_TARGET_DIR:-target}/released-$commit")
mkdir -p "$folder"
git archive "$commit" | tar -x -C "$folder"

cd "$folder"
CARGO_TARGET_DIR=$folder/target cargo build --quiet --locked --release --no-default-features
echo "$folder/target/release/billiard-mower"
