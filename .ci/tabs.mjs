// The web page must lose no work: with several tabs, with no storage, saved by the browser, and after a crash.
// Usage: node .ci/tabs.mjs PAGE PROGRAM

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { close, eventually, file, open, press, program, run, says, served, settle, showsStep, status, verdict, work } from "./page.mjs";

const address = `${served}/page.html`;
const button = (page, name) => page.getByRole("button", { name, exact: true });
const click = (page, name) => button(page, name).dispatchEvent("click");
const fixture = (name) => fs.readFileSync(new URL(`../tests/fixtures/state/${name}`, import.meta.url), "utf8");

async function newTab(page, url) {
  const tab = await page.context().newPage();
  await tab.goto(url);
  return tab;
}

async function addStep(page, title) {
  await page.bringToFront();
  await click(page, "Add to lesson");
  await page.getByRole("textbox", { name: "Title", exact: true }).fill(title);
  await click(page, "Done");
  await button(page, `Step 1: ${title}`).waitFor();
  await settle(page);
}

async function twoLessons() {
  const holder = await open("about:blank");
  const tabs = [];
  for (let count = 0; count < 2; count++) {
    tabs.push(await newTab(holder, address));
    await says(tabs.at(-1), verdict("#"));
  }
  await addStep(tabs[0], "First");
  await addStep(tabs[1], "Second");
  for (const tab of tabs) await tab.close();
  const page = await newTab(holder, address);
  await button(page, "Step 1: Second").waitFor();
  for (const name of ["Show…", "Open lesson 1"]) await click(page, name);
  await button(page, "Step 1: First").waitFor();
  await close(holder, "two tabs keep both lessons");
}

async function reworkedLesson() {
  const first = await open(address);
  await says(first, verdict("#"));
  await addStep(first, "Original");
  await first.reload();
  await button(first, "Step 1: Original").waitFor();

  const second = await newTab(first, address);
  await click(second, "Edit step…");
  await second.getByRole("textbox", { name: "Title", exact: true }).fill("Reworked");
  await click(second, "Done");
  await button(second, "Step 1: Reworked").waitFor();
  await settle(second);

  for (const [tab, title] of [[first, "Original"], [second, "Reworked"]]) {
    await tab.bringToFront();
    await tab.reload();
    await button(tab, `Step 1: ${title}`).waitFor();
  }
  const stored = await first.evaluate(() => Object.values(localStorage).join());
  assert.ok(stored.includes('"Original"') && stored.includes('"Reworked"'));
  await close(first, "a tab keeps the lesson that it shows when another reworks it");
}

async function released() {
  const page = await open(`${served}/sandboxed`);
  const stored = ["lesson.toml", "shown.toml", "place.txt"].map((name) => [`billiard-mower ${name}`, fixture(name)]);
  await page.evaluate((stored) => stored.forEach(([key, text]) => localStorage.setItem(key, text)), stored);
  await page.goto(address);
  await showsStep(page, "On a rectangle");
  await click(page, "Leave presentation");
  await button(page, "Step 3: Unsaved").waitFor();
  await close(page, "what a release left in the browser comes back");
}

/** Serves a page for students under this name, and opens its summary in a new tab. */
async function summaryOf(holder, name, lesson) {
  const source = path.join(work, "homework.toml");
  fs.writeFileSync(source, lesson);
  execFileSync(program, ["export", source, "-o", path.join(work, name)], { env: { ...process.env, BILLIARD_MOWER_PAGE: file } });
  const tab = await newTab(holder, `${served}/${name}`);
  await tab.getByRole("button", { name: "Show all steps" }).dispatchEvent("click");
  await tab.getByText("Exercises solved").waitFor();
  const rows = await tab.getByRole("button", { name: /: (Solved|Solution shown|Not yet)$/ }).all();
  const labels = await Promise.all(rows.map((row) => row.getAttribute("aria-label")));
  await tab.close();
  return labels.map((label) => label.split(": ")[1]);
}

/** The release 76c5b19 stored this work at /hw.html. */
async function correctedHomework() {
  const holder = await open(`${served}/sandboxed`);
  const stored = JSON.parse(fixture("../student-browser.json"));
  await holder.evaluate((stored) => Object.assign(localStorage, stored) && null, stored);
  const lesson = fixture("../homework.toml");
  const corrected = `${lesson.replace('r = "0.05"', 'r = "0.07"')}\n[[step]]\nnote = "The end."\n`;

  const done = ["Solved", "Solution shown", "Not yet"];
  assert.deepEqual(await summaryOf(holder, "revision-2.html", corrected), done);
  assert.deepEqual(await summaryOf(holder, "hw.html", lesson), done);
  assert.deepEqual(await summaryOf(holder, "test.html", lesson.replace("Homework", "Test")), Array(3).fill("Not yet"));
  const harder = corrected.replace('a = "0.1"', 'a = "0.1"\nsegments = 3');
  assert.deepEqual(await summaryOf(holder, "revision-3.html", harder), ["Not yet", "Solution shown", "Not yet"]);
  await close(holder, "a release's work comes back with a corrected lesson at a new address, and not with another lesson");
}

/** The release 0.5.0 stored this work at /hw.html. */
async function homeworkOfVersion050() {
  const holder = await open(`${served}/sandboxed`);
  const stored = JSON.parse(fixture("../0.5.0/browser.json"));
  await holder.evaluate((stored) => Object.assign(localStorage, stored) && null, stored);
  assert.deepEqual(await summaryOf(holder, "hw.html", fixture("../homework.toml")), ["Solved", "Solution shown", "Not yet"]);
  await close(holder, "the work that 0.5.0 stored comes back");
}

async function presenter() {
  const page = await open(`${address}#r=0.1`);
  await says(page, verdict("#r=0.1"));
  await press(page, "x");
  await click(page, "Next");
  await showsStep(page, "Into a corner");
  const course = await newTab(page, `${served}/course`);
  await says(course.frameLocator("iframe"), verdict("#r=0.1"));
  await course.reload();
  await says(course.frameLocator("iframe"), verdict("#r=0.1"));
  await says(await newTab(page, `${address}#r=0.2`), verdict("#r=0.2"));
  await page.bringToFront();
  await page.reload();
  await showsStep(page, "Into a corner");
  await close(page, "other tabs leave a presenter in place, and an embedded page does not join in");
}

async function blockedStorage() {
  const page = await open("about:blank");
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  const asks = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await page.goto(address);
  await says(page, verdict("#"));
  assert.equal(await asks(), false);
  await addStep(page, "Precious");
  assert.equal(await asks(), true);
  await page.getByRole("alert").getByText("will not be remembered").waitFor();
  await close(page, "with storage blocked, the browser asks before a lesson is lost");
}

async function savedByTheBrowser() {
  const page = await open(`${address}#r=0.1`);
  await says(page, verdict("#r=0.1"));
  const copy = path.join(work, "saved.html");
  fs.writeFileSync(copy, await page.content());
  await page.goto(`${pathToFileURL(copy)}#r=0.2`);
  await says(page, verdict("#r=0.2"));
  await eventually(async () => assert.equal(await button(page, "Gallery").count(), 1));
  await close(page, "a copy of the live page works");
}

async function stoppedOnDisk() {
  const page = await open(`${pathToFileURL(file)}#r=0.1`);
  await says(page, verdict("#r=0.1"));
  await page.evaluate(() => dispatchEvent(new ErrorEvent("error", { message: "Script error." })));
  await settle(page);
  assert.equal(await status(page), verdict("#r=0.1"));
  // An exception from inside a frame stops the program, and is no WebAssembly.RuntimeError.
  await page.evaluate(() => {
    WebGL2RenderingContext.prototype.drawElements = () => {
      throw null;
    };
    location.hash = "#r=0.2";
  });
  await page.locator("#start").getByText("The program has stopped").waitFor();
  page.faults = [];
  await close(page, "a stopped program is noticed without the error's details, and only then");
}

async function keys() {
  const page = await open(`${address}#r=0.1`);
  await says(page, verdict("#r=0.1"));
  const pressRussian = (key, code) => {
    const send = (key) => !document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { ...key, ctrlKey: true, bubbles: true, cancelable: true }));
    return page.evaluate(send, { key, code });
  };
  assert.ok(await pressRussian("у", "KeyE"), "the browser keeps Ctrl+E");
  await page.getByRole("dialog", { name: "Export a figure" }).waitFor();
  await click(page, "Close");
  await page.getByRole("slider", { name: "Rise p", exact: true }).focus();
  assert.ok(await pressRussian("п", "KeyG"), "the browser keeps Ctrl+G");
  await page.getByRole("dialog", { name: "Gallery of examples" }).waitFor();
  await close(page, "shortcuts work in a Russian layout");
}

await run(twoLessons, reworkedLesson, released, correctedHomework, homeworkOfVersion050, presenter, blockedStorage, savedByTheBrowser, stoppedOnDisk, keys);
