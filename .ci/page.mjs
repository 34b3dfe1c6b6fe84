// What the checks of the web page share: a local server, Chromium, and the desktop program to hold it against.
// Each of them takes the arguments PAGE PROGRAM.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { launch } from "./browser.mjs";

export const [file, program] = process.argv.slice(2).map((name) => path.resolve(name));
export const work = fs.mkdtempSync(path.join(os.tmpdir(), "web-"));
const frame = (sandbox) => `<iframe ${sandbox} src="/page.html#r=0.1" style="display: block; width: 100%; height: 600px; border: 0"></iframe>`;
const course = (sandbox) => `<meta name="viewport" content="width=device-width"><body style="margin: 0; height: 3000px"><input id="before" autofocus>${frame(sandbox)}<input id="after">`;
const COURSES = { "/course": course(""), "/sandboxed": course('sandbox="allow-scripts"') };
const server = http.createServer((request, response) => {
  response.setHeader("Content-Type", "text/html");
  const written = path.join(work, path.basename(request.url));
  response.end(COURSES[request.url] ?? fs.readFileSync(written.endsWith(".html") && fs.existsSync(written) ? written : file));
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
export const served = `http://127.0.0.1:${server.address().port}`;
let browser;

export const pause = (ms) => new Promise((done) => setTimeout(done, ms));

/** Repeats a check until it passes, for up to a minute. */
export async function eventually(check) {
  for (const end = Date.now() + 60_000; ; await pause(150)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** The desktop's flags for a link. */
export const flags = (link) => [...new URLSearchParams(link.split("#")[1])].map(([key, value]) => `${key.length > 1 ? "--" : "-"}${key}=${value}`);
export const verdict = (link) => spawnSync(program, ["check", ...flags(link)], { encoding: "utf8" }).stdout.split("\n")[0];
/** What is announced, with its formulas as symbols. */
export const status = (page) => page.getByRole("status").evaluate((element) => element.getAttribute("aria-braillelabel") ?? element.textContent);
export const showsStep = (page, title) => page.getByRole("heading", { name: title, exact: true }).waitFor();
export const hash = (page) => page.evaluate(() => location.hash);
export const setting = async (page, key) => new URLSearchParams((await hash(page)).slice(1)).get(key);
export const says = (page, wanted) => eventually(async () => assert.equal(await status(page), wanted));
/** The page says what the desktop says of the page's own address. */
export const agrees = (page) => eventually(async () => assert.equal(await status(page), verdict(await hash(page))));

export async function open(url, options = {}) {
  browser ??= await launch();
  // The page takes its language and its paper from the locale, so the machine must not choose it.
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, locale: "en-US", ...options });
  const page = await context.newPage();
  page.faults = [];
  page.on("pageerror", (error) => page.faults.push(String(error)));
  page.on("request", (request) => {
    if (!request.isNavigationRequest() && !/^(blob|data):/.test(request.url())) page.faults.push(`a request for ${request.url()}`);
  });
  await page.goto(url);
  return page;
}

export async function close(page, what) {
  assert.deepEqual(page.faults, []);
  await page.context().close();
  console.log(`ok: ${what}`);
}

/** Waits for the page to draw some frames, however slow the machine. A dialog takes a few to open. */
export async function settle(page) {
  await page.evaluate(async () => {
    for (let frame = 0; frame < 12; frame++) await new Promise(requestAnimationFrame);
  });
  await pause(200);
}

export async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await settle(page);
  }
}

export async function download(page, name) {
  await press(page, "Control+e", "Control+a");
  await page.keyboard.insertText(name);
  await settle(page);
  const [saved] = await Promise.all([page.waitForEvent("download", { timeout: 120_000 }), press(page, "Enter")]);
  assert.equal(saved.suggestedFilename(), name);
  await settle(page);
  return fs.readFileSync(await saved.path());
}

/** Runs the checks in turn, and clears up. */
export async function run(...checks) {
  try {
    for (const check of checks) await check();
  } finally {
    await browser?.close();
    server.close();
    fs.rmSync(work, { recursive: true });
  }
}
