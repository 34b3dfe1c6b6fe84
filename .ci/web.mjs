// The web page in real Chromium, from a file and from a local server, against the desktop program.
// Usage: node .ci/web.mjs PAGE PROGRAM

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { handles, launch, patches } from "./browser.mjs";
import { agrees, close, download, eventually, file, flags, hash, open, press, program, run, says, served, setting, settle, showsStep, status, verdict, work } from "./page.mjs";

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

async function numbers() {
  const link = "#view=length&any=true&r=0.1&gap=0.01";
  const page = await open(pathToFileURL(file) + link);
  await eventually(async () => assert.ok((await status(page)).startsWith("For a small blade")));
  const theirs = path.join(work, "desktop.csv");
  execFileSync(program, ["export", ...flags(link), "-o", theirs]);

  const cells = (bytes) => String(bytes).trim().split("\n").map((line) => line.split(","));
  const [own, desktop] = [await download(page, "length.csv"), fs.readFileSync(theirs)].map(cells);
  assert.deepEqual([own[0], own.length], [desktop[0], 401]);
  // The browser's sines may differ in the last bit, so its search may end at another path within the gap.
  for (let row = 1; row < own.length; row++) {
    assert.ok(own[row][0] === desktop[row][0] && Math.abs(own[row][3] / desktop[row][3] - 1) <= 0.01, own[row].join());
  }
  await close(page, "the curve of lengths, as a table");
}

async function elsewhere() {
  const course = await open(`${served}/sandboxed`);
  await says(course.frameLocator("iframe"), verdict("#r=0.1"));
  const inFrame = (name) => course.frameLocator("iframe").getByRole("button", { name, exact: true }).dispatchEvent("click");
  for (const [names, said] of [[["Export…", "Export"], "forbids downloads"], [["Export…", "Copy to clipboard"], "clipboard-write"]]) {
    for (const name of names) await inFrame(name);
    await course.frameLocator("iframe").getByRole("alert").getByText(said).waitFor();
  }
  await close(course, "in a sandboxed frame, which may neither download nor copy");

  const whole = fs.readFileSync(file, "utf8");
  const at = whole.lastIndexOf('data-part="') + 100;
  // One changed bit may unpack to the same program, so a stretch is overwritten.
  for (const text of [whole.slice(0, at), whole.slice(0, at) + "A".repeat(64) + whole.slice(at + 64)]) {
    fs.writeFileSync(path.join(work, "damaged.html"), text);
    const damaged = await open(String(pathToFileURL(path.join(work, "damaged.html"))));
    await damaged.locator("#start").getByText("cut off or damaged").waitFor();
    await close(damaged, "a plain message from a damaged page");
  }

  for (const [policy, said] of [
    ["script-src 'self'", "JavaScript, which is not running"],
    ["script-src 'unsafe-inline'", "content policy of this site blocks"],
    ["style-src 'self'", "content policy of this site blocks"],
  ]) {
    const blocked = await open("about:blank");
    await blocked.route("**/strict.html", (route) => route.fulfill({ body: whole, headers: { "Content-Type": "text/html", "Content-Security-Policy": policy } }));
    await blocked.goto(`${served}/strict.html`);
    await blocked.locator("#start").getByText(said).waitFor();
    await close(blocked, `a plain message under ${policy}`);
  }

  const old = await open("about:blank");
  await old.addInitScript(() => {
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: () => { throw new RangeError("too large to compile synchronously"); } });
  });
  await old.goto(`${served}/page.html#r=0.1`);
  await says(old, verdict("#r=0.1"));
  await close(old, "in a browser that compiles nothing synchronously");

  const bare = await launch("--disable-webgl", "--disable-webgl2", "--disable-3d-apis");
  const page = await bare.newPage();
  await page.goto(`${served}/page.html`);
  await page.locator("#start").getByText("This page needs WebGL").waitFor();
  await bare.close();
  console.log("ok: a plain message without WebGL");
}

const HOSTILE = '</script><img src=x onerror=alert(1)> <!-- "$5" ก';

async function handOut() {
  const lesson = `title = '${HOSTILE}'\n[[step]]\ntitle = '${HOSTILE}'\n[[step]]\ntitle = "Second"\ngoal = "covered"\nfree = ["a"]`;
  const [source, ours, theirs] = ["lesson.toml", "page.pdf", "desktop.pdf"].map((name) => path.join(work, name));
  fs.writeFileSync(source, lesson);
  let page = await open(String(pathToFileURL(file)));
  await says(page, verdict("#"));
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Control+o", "Tab", "Space")]);
  assert.deepEqual(await chooser.element().evaluate((input) => [input.isConnected, input.accept]), [true, ""]);
  await chooser.setFiles(source);
  const click = (name) => page.getByRole("button", { name, exact: true }).dispatchEvent("click");
  const save = async (kind, to) => {
    for (const name of ["Hand out…", kind]) await click(name);
    const [saved] = await Promise.all([page.waitForEvent("download"), click("Export")]);
    await saved.saveAs(to);
  };
  await click("Edit this lesson");
  await save("Worksheet", ours);
  // The browser's region is the United States.
  execFileSync(program, ["export", source, "--paper", "letter", "-o", theirs]);
  assert.ok(fs.readFileSync(ours).equals(fs.readFileSync(theirs)), "the worksheet is not the desktop's");
  const copy = path.join(work, "handout.html");
  await save("Web page", copy);
  await page.reload();
  await page.getByRole("button", { name: "Step 2: Second" }).waitFor();
  await close(page, "a lesson is opened, kept and handed out");

  page = await open(String(pathToFileURL(copy)), { offline: true });
  await eventually(async () => assert.ok((await status(page)).startsWith(HOSTILE)));
  assert.deepEqual([await page.title(), await page.locator("img").count()], [HOSTILE, 0]);
  await click("Next");
  await showsStep(page, "Second");
  await page.reload();
  await showsStep(page, "Second");
  await click("Leave presentation");
  await eventually(async () => assert.notEqual(await hash(page), ""));
  await click("Back to the lesson");
  await showsStep(page, "Second");
  await eventually(async () => assert.equal(page.url(), String(pathToFileURL(copy))));
  await page.reload();
  await showsStep(page, "Second");
  await close(page, "the copy starts in the lesson, offline, with the teacher's text as text, and keeps its place");
}

async function habits() {
  const page = await open(`${served}/page.html#r=0.1&style=dark&size=64&frames=40`);
  await says(page, verdict("#r=0.1"));
  const printed = async () => {
    const input = await page.pdf();
    const [text, images] = [["pdftotext", "-", "-"], ["pdfimages", "-list", "-"]].map(([tool, ...words]) => execFileSync(tool, words, { input, encoding: "utf8" }));
    const tone = execFileSync("convert", ["png:-", "-format", "%[fx:mean]", "info:"], { input: execFileSync("pdftoppm", ["-r", "20", "-png", "-singlefile", "-"], { input }) });
    assert.ok(images.trim().split("\n").length === 2 && tone > 0.7 && tone < 0.99, `the print has the tone ${tone}, and these images: ${images}`);
    return text.split("\f").length - 1;
  };
  assert.equal(await printed(), 1);
  await page.evaluate(() => (window.print = () => (window.hasPrinted = true)));
  await press(page, "Control+p");
  await eventually(async () => assert.ok(await page.evaluate(() => window.hasPrinted)));

  await press(page, "x");
  const isFull = () => page.evaluate(() => Boolean(document.fullscreenElement));
  await eventually(async () => assert.ok(await isFull()));
  const isKept = () => page.evaluate(() => !dispatchEvent(new KeyboardEvent("keydown", { key: "F5", cancelable: true })));
  assert.deepEqual([await isKept(), await printed()], [true, 4]);
  await page.evaluate(() => document.fullscreenElement && document.exitFullscreen());
  await says(page, verdict("#r=0.1"));
  assert.equal(await isKept(), false);

  // The image is promised to the clipboard before it has been drawn.
  await page.evaluate(() => {
    const Item = ClipboardItem;
    window.ClipboardItem = function (items) {
      window.wasPromised = items["image/png"] instanceof Promise;
      return new Item(items);
    };
  });
  await press(page, "Control+c");
  await eventually(async () => assert.ok(await page.evaluate(() => window.wasPromised)));
  await page.getByRole("alert").waitFor();

  // The tab is hidden as soon as the export has begun. It then has no frames, and no timers either.
  await press(page, "Control+e", "Control+a");
  await page.keyboard.insertText("hidden.gif");
  await page.evaluate(() => {
    const hide = () => {
      if (!document.querySelector("#controls [role=progressbar]") || document.hidden) return;
      Object.defineProperty(document, "hidden", { value: true });
      window.requestAnimationFrame = window.setTimeout = () => 0;
      document.dispatchEvent(new Event("visibilitychange"));
    };
    new MutationObserver(hide).observe(document.body, { subtree: true, childList: true });
  });
  await Promise.all([page.waitForEvent("download", { timeout: 120_000 }), page.keyboard.press("Enter")]);
  assert.ok(await page.evaluate(() => document.hidden));
  await close(page, "printing, leaving the full screen, F5, copying, and an export in a hidden tab");
}

async function printing() {
  const page = await open(`${served}/page.html#view=map&r=0.3&layout=slide&caption=Stale`, { locale: "de-DE" });
  await eventually(async () => assert.match(await status(page), /Rasen/));
  // Nothing may be left to load once the event has been handled.
  const [text, images, colours] = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    const paper = document.getElementById("paper");
    const canvas = paper.querySelector("canvas");
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return [paper.textContent, paper.querySelectorAll("image").length, new Set(new Uint32Array(data.buffer)).size];
  });
  assert.ok(text.includes("Richtung") && !text.includes("Stale") && images === 0 && colours > 100, `${images} images, ${colours} colours`);
  const input = execFileSync("pdftoppm", ["-r", "30", "-png", "-singlefile", "-"], { input: await page.pdf() });
  const saturation = execFileSync("convert", ["png:-", "-colorspace", "HSB", "-format", "%[fx:mean.g]", "info:"], { input });
  assert.ok(saturation > 0.1, `the print has the saturation ${saturation}`);
  await close(page, "the first print has the map, in the window's language, with no old caption");
}

await run(printing, () => explore(String(pathToFileURL(file))), () => explore(`${served}/page.html`), badLinks, files, numbers, elsewhere, handOut, habits);
