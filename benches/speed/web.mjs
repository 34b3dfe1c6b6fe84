// Frames and start-up in headless Chromium: the page and JSXGraph.
// Usage: node web.mjs FOLDER P/Q...   Each line that it prints is a name and the two times, in ms.

import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { launch, tool } from "../../.ci/browser.mjs";

const [folder, ...slopes] = process.argv.slice(2);
// The two pages take turns, since the machine's speed drifts, and each figure is the median of its turns.
const STARTS = 15;
const DRAGS = 3;
const FRAMES = 120;
// The handle of the a slider, and how far it is dragged.
const HANDLE = { x: 31, y: 92, reach: 230 };

/** The lawn as JSXGraph would draw it: the orbit as one thick stroked curve, and again as a thin one. */
function lawn() {
  const [p, q] = location.hash.slice(1).split("/").map(Number);
  const board = JXG.JSXGraph.initBoard("board", { boundingbox: [0, 1, 1, 0], showCopyright: false, showNavigation: false });
  const width = (2 * 0.3 * 600) / Math.hypot(p, q);
  const curves = [["#deeed3", width], ["#1f4a44", Math.min(1.5, width / 7)]].map(([strokeColor, strokeWidth]) =>
    board.create("curve", [[], []], { strokeColor, strokeWidth, highlight: false, lineCap: "round" }),
  );
  const fold = (w) => Math.abs(w - 2 * Math.round(w / 2));
  const draw = (a) => {
    const upward = Array.from({ length: 2 * p + 1 }, (_, n) => n);
    const across = Array.from({ length: 2 * q }, (_, m) => ((m + 1 - a) * p) / q);
    const heights = [...upward, ...across].sort((low, high) => low - high);
    const points = { dataX: heights.map((y) => fold(a + (y * q) / p)), dataY: heights.map(fold) };
    for (const curve of curves) Object.assign(curve, points);
    board.update();
  };
  draw(0.02);
  document.addEventListener("mousemove", (event) => draw((event.clientX - 24) / 267));
  document.getElementById("start").hidden = true;
}

const library = pathToFileURL(path.join(path.dirname(tool.resolve("jsxgraph")), "../distrib/jsxgraphcore.js"));
fs.writeFileSync(
  path.join(folder, "jsxgraph.html"),
  `<div id="board" style="width:600px;height:600px;margin-left:380px;background:#e0553a"></div><div id="start"></div>
   <script src="${library}"></script><script>(${lawn})()</script>`,
);

/**
 * Each page hides its element `start` as it draws the lawn. A dot is added to that same frame, and the
 * browser says when the dot reached the screen.
 */
function watchStart() {
  const dot = Object.assign(new Image(), { src: "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>", elementTiming: "dot" });
  dot.style = "position: fixed; inset: 0; width: 2px; height: 2px";
  const add = () => document.getElementById("start")?.hidden && document.body.append(dot);
  new MutationObserver(add).observe(document, { subtree: true, attributeFilter: ["hidden"] });
  window.shown = new Promise((shown, failed) => {
    new PerformanceObserver((list) => shown(list.getEntries()[0].renderTime)).observe({ type: "element" });
    setTimeout(() => failed(new Error(`the page did not start: ${document.body.innerText}`)), 60_000);
  });
}

const browser = await launch();

/** The time until a page shows its picture, and the mean time of a frame while the pointer drags. */
async function measure(name, link, frames) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.addInitScript(watchStart);
  await page.goto(`${pathToFileURL(path.join(folder, name))}#${link}`);
  const start = await page.evaluate(() => window.shown);
  await page.mouse.move(HANDLE.x, HANDLE.y);
  await page.mouse.down();
  const drag = async ({ x, y, reach, frames }) => {
    let began;
    const headings = new Set();
    for (let frame = -10; frame < frames; frame++) {
      began = frame === 0 ? performance.now() : began;
      const clientX = x + reach * Math.abs((((frame + 10) * 0.0137) % 1) * 2 - 1);
      document.dispatchEvent(new MouseEvent("mousemove", { clientX, clientY: y, buttons: 1 }));
      await new Promise(requestAnimationFrame);
      headings.add(document.querySelector("[role=status]")?.textContent);
    }
    // A drag that missed the slider would have timed an idle page.
    if (location.hash.includes("a=") && headings.size < 5) throw new Error("the page did not follow the drag");
    return (performance.now() - began) / frames;
  };
  const frame = frames && (await page.evaluate(drag, { ...HANDLE, frames }));
  await page.close();
  return { start, frame };
}

const ours = (slope, frames) => {
  const [p, q] = slope.split("/").map(BigInt);
  return measure("billiard-mower.html", `a=0.02&slope=${slope}&r=0.3/sqrt(${p * p + q * q})&magnifier=on`, frames);
};

const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];
const starts = [[], []];
for (let run = 0; run < STARTS; run++) {
  starts[0].push((await ours("8/5", 0)).start);
  starts[1].push((await measure("jsxgraph.html", "8/5", 0)).start);
}
console.log("start", ...starts.map(median));
for (const slope of slopes) {
  const times = [[], []];
  for (let run = 0; run < DRAGS; run++) {
    times[0].push((await ours(slope, FRAMES)).frame);
    times[1].push((await measure("jsxgraph.html", slope, FRAMES / 2)).frame);
  }
  console.log(slope, ...times.map(median));
}
await browser.close();
