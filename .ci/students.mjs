// The web page as students meet it: on a phone, inside a course page, and by keyboard and ear.
// Usage: node .ci/students.mjs PAGE PROGRAM

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { handles, patches } from "./browser.mjs";
import { close, eventually, file, hash, open, pause, press, program, run, says, served, setting, settle, showsStep, status, verdict, work } from "./page.mjs";

const phone = (width, height) => ({ viewport: { width, height }, hasTouch: true, isMobile: true });
const slider = (page, name) => page.getByRole("slider", { name, exact: true });
const field = (page, name) => page.getByRole("textbox", { name: `${name}, exact value` });
const button = (page, name) => page.getByRole("button", { name, exact: true });
const has = (page, key, wanted) => eventually(async () => assert.equal(await setting(page, key), wanted));

/** The point at a share of a control's width, and of its height from the top. */
async function on(control, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await control.boundingBox();
  return { x: x + across * width, y: y + down * height };
}

async function tap(page, control) {
  const { x, y } = await on(control);
  await page.touchscreen.tap(x, y);
  await settle(page);
}

/** Sends a touch event. Each finger is a point with an id; those of a `touchEnd` are the ones that lift. */
async function toucher(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  const touch = async (...event) => {
    await send(...event);
    await settle(page);
  };
  /** The finger rests for a frame only. After 0.8 s, egui would see a long press and no tap. */
  touch.tap = async (point) => {
    await send("touchStart", point);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await touch("touchEnd");
  };
  return touch;
}

async function gestures() {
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

/** A pinch on the map changes only the zoom, and leaves no card with a small lawn behind. */
async function pinchingTheMap() {
  const page = await open(`${served}/page.html#view=map&r=0.3`, phone(390, 844));
  const map = page.getByRole("img", { name: /Picture of the view Map/ });
  const touch = await toucher(page);
  const finger = async (id, across) => ({ id, ...(await on(map, across)) });
  const [left, right, farLeft, farRight] = [await finger(0, 0.4), await finger(1, 0.6), await finger(0, 0.25), await finger(1, 0.75)];
  const hasCard = async () => (await patches(page, "#deeed3", 4)).some((patch) => patch.width > 60);

  for (const lifted of [farLeft, farRight]) {
    await page.evaluate(() => (location.hash = "#view=map&r=0.3"));
    await settle(page);
    for (const step of [["touchStart", left], ["touchStart", left, right], ["touchMove", farLeft, farRight], ["touchEnd", lifted], ["touchEnd"]]) await touch(...step);
    await eventually(async () => assert.match(await hash(page), /^#a=0.02&p=8&q=5&r=0.3&view=map&zoom=[^&]*$/));
    assert.equal(await hasCard(), false);
  }

  // One finger still shows the card while it is down, and loads its path.
  for (const step of [["touchStart", left], ["touchMove", farLeft]]) await touch(...step);
  assert.equal(await hasCard(), true);
  await touch("touchEnd");
  await button(page, "Remove the stop").waitFor();
  await close(page, "a pinch on the map only zooms");
}

async function smallScreens() {
  for (const [width, height, least] of [[375, 667, 290], [667, 375, 220]]) {
    const page = await open(`${served}/page.html`, phone(width, height));
    await says(page, verdict("#"));
    await tap(page, button(page, "Do not offer the tour again"));
    const [lawn] = await patches(page, "#deeed3", 4);
    assert.ok(lawn.width > least, `the lawn is ${lawn.width} wide`);
    // A ring would cut the rim off each gap, or the middle out of it.
    assert.ok((await patches(page, "#e0553a")).filter((gap) => gap.height > 15 && gap.width > 9).length >= 12);
    await tap(page, button(page, "Details"));
    await page.getByText("Legend: Mown").waitFor();
    await close(page, `a large lawn at ${width} × ${height}, with its words a tap away`);
  }
}

async function fingers() {
  const page = await open(`${served}/page.html#r=0.06`, phone(375, 667));
  await says(page, verdict("#"));
  const touch = await toucher(page);
  const [r, p] = [slider(page, "Blade radius r"), slider(page, "Rise p")];
  const [first, second, rail] = [{ id: 0, ...(await on(r, 0.2)) }, { id: 0, ...(await on(r, 0.5)) }, { id: 1, ...(await on(p, 0.9)) }];
  const thumb = { id: 1, x: 2, y: 250 };
  const moved = async (...steps) => {
    await page.evaluate(() => (location.hash = "#r=0.06"));
    await says(page, verdict("#"));
    for (const step of steps) await touch(...step);
    await eventually(async () => assert.notEqual(await setting(page, "r"), "0.06"));
    await pause(600);
    return page.evaluate(() => location.hash);
  };
  const alone = await moved(["touchStart", first], ["touchMove", second], ["touchEnd"]);
  for (const other of [rail, thumb]) {
    assert.equal(await moved(["touchStart", first], ["touchStart", first, other], ["touchEnd", other], ["touchMove", second], ["touchEnd"]), alone);
  }
  assert.equal(await moved(["touchStart", thumb], ["touchStart", thumb, first], ["touchMove", thumb, second], ["touchEnd", second], ["touchEnd"]), alone);
  assert.equal(await moved(["touchStart", first], ["touchMove", second], ["touchCancel"], ["touchStart", thumb], ["touchEnd"]), alone);
  for (const step of [["touchStart", await on(button(page, "Best start"))], ["touchCancel"]]) await touch(...step);
  await pause(600);
  assert.equal(await page.evaluate(() => location.hash), alone);

  for (const [name, key, text] of [["Rise p", "p", "3"], ["Blade radius r", "r", "1/7"]]) {
    await touch.tap(await on(field(page, name), 0.8));
    await page.keyboard.insertText(text);
    await press(page, "Enter");
    await has(page, key, text);
  }
  await close(page, "a slider follows one finger, a cancelled touch lets go, and the first tap selects a field");
}

async function keyboard() {
  const page = await open(`${served}/page.html`, phone(844, 340));
  await says(page, verdict("#"));
  const staysInView = async (typedIn, ...others) => {
    await tap(page, typedIn);
    await page.setViewportSize({ width: 844, height: 140 });
    const areInView = async () => {
      for (const control of [typedIn, ...others]) {
        const { y, height } = await control.boundingBox();
        assert.ok(y >= 0 && y + height <= 140, `it reaches from ${y} to ${y + height}`);
      }
    };
    await eventually(areInView);
    // They must have come to rest there, and not be passing through.
    for (let look = 0; look < 3; look++) {
      await settle(page);
      await areInView();
    }
  };
  await staysInView(field(page, "Blade radius r"));
  await page.keyboard.insertText("0.2");
  await press(page, "Enter");
  await has(page, "r", "0.2");
  await page.setViewportSize({ width: 844, height: 340 });
  await press(page, "n");
  await staysInView(page.getByRole("textbox", { name: "Note" }), button(page, "Close"));
  await close(page, "the field and a dialog's Close button stay above the keyboard");
}

const focused = (page) => page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel || document.activeElement.tagName);

async function course() {
  const page = await open(`${served}/course`);
  const frame = page.frameLocator("iframe");
  await says(frame, verdict("#r=0.1"));
  assert.equal(await focused(page), "before");
  const stops = [];
  while (stops.length < 60 && (await focused(page)) !== "after") {
    await page.keyboard.press("Tab");
    stops.push(await focused(page.frames()[1]));
  }
  assert.ok(stops.length < 60 && stops[0] === "File" && stops.includes("Blade radius r"), String(stops));
  const scrolled = () => page.evaluate(() => scrollY);
  await page.evaluate(() => scrollTo(0, 0));
  await page.mouse.move(700, 300);
  await page.mouse.wheel(0, 100);
  await eventually(async () => assert.equal(await scrolled(), 100));
  await page.mouse.click(700, 300);
  await page.mouse.wheel(0, -100);
  await eventually(async () => assert.match(page.frames()[1].url(), /zoom=/));
  assert.equal(await scrolled(), 100);
  await close(page, "in a course page it takes neither the keys nor the wheel until it is used, and Tab goes on");

  const mobile = await open(`${served}/course`, phone(375, 667));
  await says(mobile.frameLocator("iframe"), verdict("#r=0.1"));
  const touch = await toucher(mobile);
  for (const [type, y] of [["touchStart", 250], ["touchMove", 220], ["touchMove", 190], ["touchMove", 189]]) await touch(type, { x: 200, y });
  await touch("touchEnd");
  await eventually(async () => assert.ok((await mobile.evaluate(() => scrollY)) > 20));
  await tap(mobile, button(mobile.frameLocator("iframe"), "Best start"));
  await eventually(async () => assert.match(mobile.frames()[1].url(), /a=0.0625/));
  await close(mobile, "a swipe scrolls past it, and the first tap counts");
}

async function byEar() {
  const page = await open(`${served}/page.html#a=1/6&amp;r=0.1).`);
  await says(page, verdict("#a=1/6&r=0.1"));
  assert.equal(await page.getByRole("status").count(), 1);
  // Each slider lies over its handle.
  const knobs = (await handles(page)).filter(({ x }) => x < 316);
  for (const [index, name] of ["Start a", "Rise p", "Run q", "Blade radius r"].entries()) {
    const { x, y, width, height } = await slider(page, name).boundingBox();
    assert.ok(knobs[index].x > x && knobs[index].x < x + width && knobs[index].y > y && knobs[index].y < y + height, name);
  }
  await slider(page, "Rise p").focus();
  await page.evaluate(() => {
    window.touched = new Set();
    const note = (records) => records.forEach(({ target }) => window.touched.add(target.ariaLabel));
    new MutationObserver(note).observe(document.getElementById("controls"), { subtree: true, attributes: true, childList: true });
  });
  await press(page, "ArrowRight", "Shift+ArrowRight");
  await has(page, "p", "19");
  assert.equal(await slider(page, "Rise p").getAttribute("aria-valuenow"), "19");
  const touched = await page.evaluate(() => [...window.touched]);
  assert.ok(touched.includes("Rise p") && !touched.includes("Run q") && !touched.includes("File"), String(touched));
  await slider(page, "Run q").fill("7");
  await has(page, "q", "7");
  await field(page, "Start a").fill("2");
  await press(page, "Enter");
  assert.match(await page.getByRole("alert").textContent(), /between 0 and 1/);
  await press(page, "Escape");

  /** Goes there by Tab alone. */
  const reach = async (name) => {
    for (let presses = 0; (await focused(page)) !== name; presses++) {
      assert.ok(presses < 80, `Tab does not reach ${name}`);
      await page.keyboard.press("Tab");
    }
  };
  const use = async (name) => {
    await reach(name);
    await press(page, "Enter");
  };
  await use("Gallery");
  await page.getByRole("dialog", { name: "Gallery of examples" }).waitFor();
  assert.equal(await slider(page, "Rise p").count(), 0);
  await use("Eight exercises");
  await showsStep(page, "A larger blade");
  await eventually(async () => assert.match(await status(page), /^A larger blade\. Make the blade large enough/));
  await use("Check");
  await eventually(async () => assert.match(await status(page), /Not yet/));
  await reach("Blade radius r, exact value");
  await page.keyboard.type("0.25");
  await press(page, "Enter");
  await eventually(async () => assert.match(await status(page), /Solved/));
  await close(page, "the controls have their roles, names and places, and an exercise is solved by keyboard");
}

/** A page that the desktop program wrote, done by touch over two sittings and handed in. */
async function homework() {
  const [lesson, handout] = ["exercises.toml", "homework.html"].map((name) => path.join(work, name));
  fs.copyFileSync(new URL("../assets/lessons/exercises.toml", import.meta.url), lesson);
  execFileSync(program, ["export", lesson, "-o", handout], { env: { ...process.env, BILLIARD_MOWER_PAGE: file } });
  const first = await open(`file://${handout}`, phone(375, 553));
  await showsStep(first, "A larger blade");
  const { x, y } = await on(slider(first, "Blade radius r"), 0.9);
  await first.touchscreen.tap(x, y);
  await eventually(async () => assert.match(await status(first), /Solved/));
  await tap(first, button(first, "Next"));
  for (const name of ["More", "Show me", "Show the solution"]) await tap(first, button(first, name));
  await eventually(async () => assert.match(await status(first), /One solution is/));

  // A new tab has only what the browser has stored.
  const second = await first.context().newPage();
  await second.goto(`file://${handout}`);
  await eventually(async () => assert.match(await status(second), /the solution was shown first/));
  await tap(second, second.getByRole("button", { name: "Show all steps" }));
  await second.getByText("Exercises solved: 1 of 8.").waitFor();
  const saved = second.waitForEvent("download");
  await tap(second, button(second, "Save my work"));
  const text = execFileSync("pdftotext", [await (await saved).path(), "-"], { encoding: "utf8" });
  assert.deepEqual(text.match(/^(Solved|Solution shown|Not yet)$/gm), ["Solved", "Solution shown", ...Array(6).fill("Not yet")]);
  await close(first, "a page from the desktop keeps a student's work, and saves it as a PDF");
}

await run(homework, gestures, pinchingTheMap, smallScreens, fingers, keyboard, course, byEar);
