// A short run of the web page in Firefox and in WebKit: open a link, move a slider, export.
// Usage: xvfb-run node .ci/engines.mjs PAGE PROGRAM

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { tool } from "./browser.mjs";
import { eventually, flags, pause, program, run, served, verdict, work } from "./page.mjs";

async function firefox() {
  const executablePath = execFileSync("sh", ["-c", "command -v firefox-esr"], { encoding: "utf8" }).trim();
  const extraPrefsFirefox = { "webgl.force-enabled": true };
  const browser = await tool("puppeteer-core").launch({ browser: "firefox", executablePath, headless: false, defaultViewport: null, extraPrefsFirefox });
  const page = await browser.newPage();
  return {
    go: (url) => page.goto(url),
    evaluate: (work, ...values) => page.evaluate(work, ...values),
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 5 });
      await page.mouse.up();
    },
    press: (key) => page.keyboard.press(key),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = net.createServer();
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

async function webkit() {
  const port = await freePort();
  // WebKitGTK 2.50 sometimes stops the page (see docs/install.md). With this setting it does not.
  const env = { ...process.env, JSC_useConcurrentJIT: "0" };
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore", env });
  const ask = async (route, body, method = "POST") => {
    const response = await fetch(`http://127.0.0.1:${port}/session${route}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    assert.ok(response.ok, JSON.stringify(value));
    return value;
  };
  const { sessionId } = await eventually(() => ask("", { capabilities: {} })).catch((error) => {
    driver.kill();
    throw error;
  });
  const move = ([x, y]) => ({ type: "pointerMove", x, y, duration: 200 });
  return {
    go: (url) => ask(`/${sessionId}/url`, { url }),
    evaluate: (work, ...args) => ask(`/${sessionId}/execute/sync`, { script: `return (${work})(...arguments)`, args }),
    drag(from, to) {
      const actions = [move(from), { type: "pointerDown", button: 0 }, move(to), { type: "pointerUp", button: 0 }].flatMap((action) => [action, { type: "pause", duration: 300 }]);
      return ask(`/${sessionId}/actions`, { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
    press(key) {
      const value = key === "Enter" ? "\uE007" : key;
      return ask(`/${sessionId}/actions`, { actions: [{ type: "key", id: "keys", actions: ["keyDown", "keyUp"].map((type) => ({ type, value })) }] });
    },
    close: () => ask(`/${sessionId}`, undefined, "DELETE").finally(() => driver.kill()),
  };
}

async function tryIn(start) {
  const browser = await start();
  try {
    await browser.go(`${served}/page.html#a=1/6&p=3&q=4&r=0.1&size=320`);
    const read = () => browser.evaluate(() => [location.hash, document.querySelector("[role=status]").getAttribute("aria-braillelabel")]);
    await eventually(async () => assert.equal((await read())[1], verdict("#a=1/6&p=3&q=4&r=0.1")));
    const on = (name, share) => {
      const place = (name, share) => {
        const { x, y, width, height } = [...document.querySelectorAll(`[aria-label="${name}"]`)].at(-1).getBoundingClientRect();
        return [x + share * width, y + height / 2].map(Math.round);
      };
      return eventually(() => browser.evaluate(place, name, share));
    };
    await browser.drag(await on("Start a", 0.3), await on("Start a", 0.6));
    const link = await eventually(async () => {
      const [link, said] = await read();
      assert.ok(Math.abs(new URLSearchParams(link.slice(1)).get("a") - 0.6) < 0.05 && said === verdict(link.replace("&size=320", "")), link);
      return link;
    });
    // WebKit allows a copy only while it is handling the key, whether the canvas or a control has the focus.
    for (const selector of ["canvas", '[aria-label="Rise p"]']) {
      await browser.evaluate((selector) => {
        window.wasCopied = undefined;
        document.execCommand = (name) => (window.wasCopied = Document.prototype.execCommand.call(document, name));
        document.querySelector(selector).focus();
      }, selector);
      await pause(1500);
      await browser.press("l");
      await eventually(async () => assert.equal(await browser.evaluate(() => window.wasCopied), true, `no copy from ${selector}`));
    }
    // The file is caught on its way to the downloads.
    await browser.evaluate(() => {
      HTMLAnchorElement.prototype.click = () => {};
      URL.createObjectURL = (blob) => void blob.arrayBuffer().then((bytes) => (window.saved = [...new Uint8Array(bytes)]));
    });
    for (const name of ["Export…", "Export"]) {
      await eventually(() => browser.evaluate((name) => document.querySelector(`[aria-label="${name}"]`).click(), name));
      await pause(500);
    }
    const theirs = path.join(work, "desktop.png");
    execFileSync(program, ["export", ...flags(link), "-o", theirs], { stdio: "ignore" });
    await eventually(async () => assert.ok(Buffer.from(await browser.evaluate(() => window.saved)).equals(fs.readFileSync(theirs)), "the PNG is not the desktop's"));
    console.log(`ok: a link, a drag, a copy and an export in ${start.name}`);
  } finally {
    await browser.close();
  }
}

await run(() => tryIn(firefox), () => tryIn(webkit));
