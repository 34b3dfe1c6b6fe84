#!/usr/bin/env bash
# Builds the page, and has web.mjs time it. Usage: web.sh P/Q...
set -euo pipefail
cd "$(dirname "$0")/../.."
. packaging/tools.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
need chromium imagemagick
packaging/build web "$work" >&2
node_tools playwright-core@1 jsxgraph@1.13
node benches/speed/web.mjs "$work" "$@"
