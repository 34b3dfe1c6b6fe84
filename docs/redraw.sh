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
