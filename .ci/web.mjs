// The web page in real Chromium, from a file and from a local server, against the desktop program.
// Usage: node .ci/web.mjs PAGE PROGRAM

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { handles, launch, patches } from "./browser.mjs";

const [file, program] = process.argv.slice(2).map((name) => path.resolve(name));
const work = fs.mkdtempSync(path.join(os.tmpdir(), "web-"));
const COURSE = '<p>A course page</p><iframe sandbox="allow-scripts" src="/page.html#r=0.1" width="900" height="600"></iframe>';
const server = http.createServer((request, response) => {
  response.setHeader("Content-Type", "text/html");
  response.end(request.url === "/course" ? COURSE : fs.readFileSync(file));
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
const served = `http://127.0.0.1:${server.address().port}`;
const browser = await launch();

const pause = (ms) => new Promise((done) => setTimeout(done, ms));

/** Repeats a check until it passes, for up to a minute. */
async function eventually(check) {
  for (const end = Date.now() + 60_000; ; await pause(150)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** The desktop's flags for a link. */
const flags = (link) => [...new URLSearchParams(link.split("#")[1])].map(([key, value]) => `${key.length > 1 ? "--" : "-"}${key}=${value}`);
const verdict = (link) => spawnSync(program, ["check", ...flags(link)], { encoding: "utf8" }).stdout.split("\n")[0];
const status = (page) => page.getByRole("status").textContent();
const hash = (page) => page.evaluate(() => location.hash);
const setting = async (page, key) => new URLSearchParams((await hash(page)).slice(1)).get(key);
const says = (page, wanted) => eventually(async () => assert.equal(await status(page), wanted));
/** The page says what the desktop says of the page's own address. */
const agrees = (page) => eventually(async () => assert.equal(await status(page), verdict(await hash(page))));

async function open(url, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const page = await context.newPage();
  page.faults = [];
  page.on("pageerror", (error) => page.faults.push(String(error)));
  page.on("request", (request) => {
    if (!request.isNavigationRequest() && !/^(blob|data):/.test(request.url())) page.faults.push(`a request for ${request.url()}`);
  });
  await page.goto(url);
  return page;
}

async function close(page, what) {
  assert.deepEqual(page.faults, []);
  await page.context().close();
  console.log(`ok: ${what}`);
}

/** Waits for the page to draw some frames, however slow the machine. A dialog takes a few to open. */
async function settle(page) {
  await page.evaluate(async () => {
    for (let frame = 0; frame < 12; frame++) await new Promise(requestAnimationFrame);
  });
  await pause(200);
}

async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await settle(page);
  }
}

async function download(page, name) {
  await press(page, "Control+e", "Control+a");
  await page.keyboard.insertText(name);
  await settle(page);
  const [saved] = await Promise.all([page.waitForEvent("download", { timeout: 120_000 }), press(page, "Enter")]);
  assert.equal(saved.suggestedFilename(), name);
  await settle(page);
  return fs.readFileSync(await saved.path());
}

async function explore(address) {
  const page = await open(`${address}#a=1/6&p=3&q=4&r=0.1`);
  await says(page, verdict("#a=1/6&p=3&q=4&r=0.1"));
  const entries = await page.evaluate(() => history.length);
  const [start] = await handles(page);
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 110, start.y, { steps: 12 });
  await page.mouse.up();
  await eventually(async () => assert.ok(Math.abs((await setting(page, "a")) - 0.58) < 0.03));
  await agrees(page);
  assert.equal(await page.evaluate(() => history.length), entries);

  const dragged = await status(page);
  await page.reload();
  await says(page, dragged);
  await page.goto("about:blank");
  await page.goto(address);
  await says(page, dragged);
  for (const link of ["#a=1/2", "#slope=phi&segments=5000&r=0.0001", "#p=701408733&q=433494437&r=1e-9"]) {
    await page.evaluate((link) => (location.hash = link), link);
    await says(page, verdict(link));
  }
  await close(page, `dragging, links and reloading at ${address.split(":")[0]}`);
}

async function badLinks() {
  const page = await open(`${served}/page.html#r=0.1`);
  await says(page, verdict("#r=0.1"));
  const alarm = async () => (await patches(page, "#af4936", 6)).filter((box) => box.y > 740).length;
  for (const link of ["#r=0.05&a", "#r=0.05&caption=%E0%B8", `#caption=${"x".repeat(1_100_000)}`, "#<img src=x onerror=alert(1)>=1"]) {
    await page.evaluate(() => (location.hash = "#r=0.1"));
    await eventually(async () => assert.equal(await alarm(), 0));
    await page.evaluate((link) => (location.hash = link), link);
    await eventually(async () => assert.ok(await alarm(), "no message is shown"));
    assert.equal(await status(page), verdict("#r=0.1"));
  }
  await page.reload();
  await says(page, verdict("#r=0.1"));
  assert.equal(await page.locator("img").count(), 0);
  await close(page, "bad links lose nothing");
}

async function files() {
  const link = "#r=0.089&size=320&frames=4&math=true&caption=%E0%B8%AA%E0%B8%99%E0%B8%B2%E0%B8%A1%20%24%5Csqrt2%24";
  const page = await open(pathToFileURL(file) + link, { permissions: ["clipboard-read", "clipboard-write"] });
  await says(page, verdict("#r=0.089"));
  for (const format of ["png", "svg", "pdf", "tex", "gif"]) {
    const [ours, theirs] = ["page", "desktop"].map((name) => path.join(work, `${name}.${format}`));
    fs.writeFileSync(ours, await download(page, `lawn.${format}`));
    execFileSync(program, ["export", ...flags(link), "-o", theirs], { stdio: "ignore" });
    assert.ok(fs.readFileSync(ours).equals(fs.readFileSync(theirs)), `the ${format} is not the desktop's`);
  }
  await press(page, "l");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), page.url());
  await press(page, "Control+c");
  const copiedWidth = async () => (await createImageBitmap(await (await navigator.clipboard.read())[0].getType("image/png"))).width;
  await eventually(async () => assert.equal(await page.evaluate(copiedWidth), 320));

  execFileSync(program, ["export", "-r", "0.2", "--size", "64", "-o", path.join(work, "picked.png")]);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Control+o", "Tab", "Space")]);
  await chooser.setFiles(path.join(work, "picked.png"));
  await says(page, verdict("#r=0.2"));
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["r = 0.03"], "dropped.toml"));
    return transfer;
  });
  await page.dispatchEvent("canvas", "drop", { dataTransfer });
  await says(page, verdict("#r=0.03"));

  // A long export leaves the page alive, and can be given up.
  await page.evaluate(() => (location.hash = "#frames=5000"));
  await says(page, verdict("#"));
  await press(page, "Control+e", "Control+a");
  await page.keyboard.insertText("long.gif");
  await press(page, "Enter", "Escape");
  await page.evaluate(() => (location.hash = "#r=0.1"));
  await says(page, verdict("#r=0.1"));
  await close(page, "each format is the desktop's, byte for byte; picking, dropping and copying");
}

async function phone() {
  const page = await open(`${served}/page.html#a=0.3`, { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true });
  await says(page, verdict("#a=0.3"));
  assert.equal(await page.evaluate(() => document.querySelector("canvas").width), 3 * 390);
  const session = await page.context().newCDPSession(page);
  /** Moves fingers, each from one point to another. */
  const touch = async (...fingers) => {
    const at = (share) => fingers.map(([from, to], id) => ({ id, x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }));
    for (let step = 0; step <= 8; step++) {
      await session.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints: at(step / 8) });
      await pause(120);
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  const [lawn] = await patches(page, "#deeed3", 4);
  const onLawn = (x, y) => ({ x: lawn.x + x * lawn.width, y: lawn.y + (1 - y) * lawn.height });
  assert.ok(lawn.width > 260, `the lawn is ${lawn.width} wide`);
  await touch([onLawn(0.34, 0.03), onLawn(0.72, 0.03)]);
  await eventually(async () => assert.ok(Math.abs((await setting(page, "a")) - 0.72) < 0.03));
  await touch([onLawn(0.4, 0.5), onLawn(0.2, 0.5)], [onLawn(0.6, 0.5), onLawn(0.8, 0.5)]);
  await eventually(async () => {
    const [x0, , x1] = (await setting(page, "zoom")).split(";");
    assert.ok(x1 - x0 < 0.5 && Math.abs(+x0 + +x1 - 1) < 0.1, `${x0} to ${x1}`);
  });

  const sliders = (await handles(page)).slice(-4);
  assert.ok(sliders[3].y - sliders[2].y >= 40, "the sliders are too close for a finger");
  await page.touchscreen.tap(350, sliders[3].y);
  await eventually(async () => assert.match(await page.evaluate(() => document.activeElement.tagName), /INPUT|TEXTAREA/));
  await settle(page);
  await page.keyboard.insertText("1/7");
  await press(page, "Enter");
  await eventually(async () => assert.equal(await setting(page, "r"), "1/7"));
  await close(page, "touch, pinch and the keyboard on a phone, at three pixels to a point");
}

async function elsewhere() {
  const course = await open(`${served}/course`);
  await says(course.frameLocator("iframe"), verdict("#r=0.1"));
  await close(course, "in a sandboxed frame");

  const whole = fs.readFileSync(file, "utf8");
  const at = whole.lastIndexOf('data-part="') + 100;
  for (const text of [whole.slice(0, at), whole.slice(0, at) + (whole[at] === "A" ? "B" : "A") + whole.slice(at + 1)]) {
    fs.writeFileSync(path.join(work, "damaged.html"), text);
    const damaged = await open(String(pathToFileURL(path.join(work, "damaged.html"))));
    await damaged.locator("#start").getByText("cut off or damaged").waitFor();
    await close(damaged, "a plain message from a damaged page");
  }

  const bare = await launch("--disable-webgl", "--disable-webgl2", "--disable-3d-apis");
  const page = await bare.newPage();
  await page.goto(`${served}/page.html`);
  await page.locator("#start").getByText("This page needs WebGL").waitFor();
  await bare.close();
  console.log("ok: a plain message without WebGL");
}

try {
  await explore(String(pathToFileURL(file)));
  await explore(`${served}/page.html`);
  await badLinks();
  await files();
  await phone();
  await elsewhere();
} finally {
  await browser.close();
  server.close();
  fs.rmSync(work, { recursive: true });
}
