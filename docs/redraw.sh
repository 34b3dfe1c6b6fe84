#!/usr/bin/env bash
# Redraws the pictures in assets/. The screenshot needs xvfb-run, xdotool, ImageMagick and Mesa.
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --release --locked
program=$(realpath "${CARGO_TARGET_DIR:-target}/release/billiard-mower")
pictures=assets/pictures
mkdir -p "$pictures"

"$program" export assets/icon.toml --size 256 -o assets/billiard-mower.svg
"$program" export --size 480 --frames 160 -o "$pictures/mowing.gif"
"$program" export --view map -a 0.3 --heading 38 -r 0.15 --layout slide --size 1280 -o "$pictures/map.png"
"$program" export gallery --step 21 --layout slide --size 1280 -o "$pictures/starts.png"
for view in construction:10 unfolding:12 cell:14 torus:15; do
  "$program" export assets/lessons/gallery.toml --step "${view#*:}" --size 480 -o "$pictures/${view%:*}.svg"
done
"$program" export -a 0.1 --slope 3/2 -r 0.04 --layers orbit,grid,covered,uncovered --text none --size 420 \
  --mark '1/3 1/2 offset -0.15 0.25: even vertex' --mark '2/3 1/2 offset 0 0.25: odd vertex' \
  --mark '1/2 1/4 offset 0 -0.15: centre' --font-size 9pt -o "$pictures/gaps.svg"
"$program" export -a 1/2 --slope 8/5 -r 0.11 --text none --size 420 --font-size 9pt -o "$pictures/singular.svg"

state=$(mktemp -d)
trap 'rm -rf "$state"' EXIT
# The picture is of a window whose user has answered the offer of the tour.
touch "$state/tour-offered.txt"
BILLIARD_MOWER_STATE=$state XDG_RUNTIME_DIR=$state xvfb-run -a -s '-screen 0 1400x900x24' bash -c '
  "$0" &
  window=$(xdotool search --sync --onlyvisible --name "^Billiard Mower$")
  xdotool mousemove 1399 899 sleep 3
  import -window "$window" -strip "$1"
  kill $!' "$program" "$pictures/window.png"
