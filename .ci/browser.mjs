// Chromium, and what the checks and the benchmark both do with it.

import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";

/** Loads a package from the folder that `node_tools` in packaging/tools.sh fills. */
export const tool = createRequire(`${process.env.NODE_TOOLS}/`);

export function launch(...extra) {
  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const quiet = ["--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
  // It needs no display, but has no WebGL if it is told of one that is gone.
  const { DISPLAY, ...env } = process.env;
  return tool("playwright-core").chromium.launch({ executablePath, env, args: ["--enable-unsafe-swiftshader", ...quiet, ...extra] });
}

/**
 * The patches of one colour on a page, largest first, as boxes in CSS pixels. The app is one canvas, so
 * this is how its lawn and its handles are found. Gaps of up to `bridge` pixels do not part a patch.
 * @returns {Promise<{x: number, y: number, width: number, height: number}[]>}
 */
export async function patches(page, color, bridge = 1) {
  const input = await page.screenshot({ scale: "css" });
  const mask = ["png:-", "-fuzz", "2%", "-fill", "black", "+opaque", color, "-threshold", "1", "-morphology", "Close", `Square:${bridge}`];
  const list = ["-define", "connected-components:verbose=true", "-connected-components", "4", "null:"];
  const lines = execFileSync("convert", [...mask, ...list], { input, encoding: "utf8" }).split("\n");
  return lines
    .map((line) => line.match(/(\d+)x(\d+)\+(\d+)\+(\d+) \S+ \S+ \S*255/))
    .filter(Boolean)
    .map(([, width, height, x, y]) => ({ x: +x, y: +y, width: +width, height: +height }));
}

/** The middles of the sliders' handles and of the start, from the top down. */
export async function handles(page) {
  const isRound = ({ width, height }) => width >= 10 && width <= 16 && Math.abs(width - height) <= 2;
  const found = (await patches(page, "#1a62c6")).filter(isRound);
  return found.map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 })).sort((a, b) => a.y - b.y);
}
