// The app's controls as elements, for a screen reader and the Tab key. Each lies unseen over the control that it
// stands for. The app's side of this is src/app/platform/web/mirror.rs.
"use strict";

const mowerMirror = (() => {
  const [DISABLED, FOCUSABLE, OFF, ON] = [1, 2, 4, 8];
  /** For each kind of control: its tag, its attributes, and the one that says whether it is on. */
  const KINDS = {
    button: ["button", {}, "aria-pressed"],
    disclosure: ["button", {}, "aria-expanded"],
    checkbox: ["button", { role: "checkbox" }, "aria-checked"],
    radio: ["button", { role: "radio" }, "aria-checked"],
    combobox: ["button", { role: "combobox", "aria-expanded": "false" }, "aria-expanded"],
    slider: ["input", { type: "range", step: "any", role: "slider" }],
    field: ["input", { type: "text", autocapitalize: "off", autocomplete: "off", spellcheck: "false" }],
    lines: ["textarea", {}],
    img: ["div", { role: "img" }],
    progressbar: ["div", { role: "progressbar" }],
    alert: ["div", { role: "alert" }],
    text: ["div", {}],
    heading: ["h1", {}],
  };
  const MOST_REMEMBERED = 50;
  const MOST_FRAMES_AT_ONCE = 12;

  const root = document.getElementById("controls");
  const canvas = document.querySelector("canvas");
  /** @type {Map<string, HTMLElement>} */
  const elements = new Map();
  /** What has been done to the elements, and is still to reach the app. */
  const deeds = [];
  /** The ids that have had the focus, the latest last. */
  let visited = [];
  /** The id that the app has the focus on. */
  let appFocus = "";
  /** Whether the app has asked for another deed, and there was none. */
  let isDrained = true;
  let wake = () => {};

  const hasFocus = () => root.contains(document.activeElement);
  const isTextBox = (element) => /^(field|lines)$/.test(element.dataset.kind);
  const focus = (element) => element?.focus({ preventScroll: true });

  function set(element, attribute, value) {
    if (value === undefined) element.removeAttribute(attribute);
    else if (element.getAttribute(attribute) !== String(value)) element.setAttribute(attribute, value);
  }

  function report(element, kind, text = "") {
    const { id } = element.dataset;
    // Of a run of typing, only the outcome counts.
    if (kind === "input" && deeds.at(-1)?.[0] === id && deeds.at(-1)[1] === kind) deeds.pop();
    deeds.push([id, kind, text]);
    wake();
  }

  /** Has the app act on all that was reported, while the browser is still handling the `event`. */
  function actNow(event) {
    isDrained = false;
    for (let frame = 0; frame < MOST_FRAMES_AT_ONCE && !isDrained; frame++) mowerKeys.runFrame(event);
  }

  /** Whether the browser is to deal with a key that is pressed on an element, and not the app. */
  function isBrowsers({ key, ctrlKey, metaKey, target }) {
    const { kind } = target.dataset;
    if (/^(Tab|Shift|Control|Alt|Meta|F5|F11|F12)$/.test(key)) return true;
    if (ctrlKey || metaKey) return !(isTextBox(target) ? /^[egops]$/i : /^[cegopsyz]$/i).test(key);
    if (isTextBox(target)) return !(/^(Escape|F1|F6|PageUp|PageDown)$/.test(key) || (key === "Enter" && kind === "field"));
    return target.tagName === "BUTTON" ? /^(Enter| )$/.test(key) : /^(Home|End)$/.test(key);
  }

  root.addEventListener("keydown", (event) => {
    if (event.isComposing || isBrowsers(event)) return;
    event.preventDefault();
    const held = [(event.ctrlKey || event.metaKey) && "ctrl", event.shiftKey && "shift", event.altKey && "alt"];
    // In a layout that is not Latin, a letter is known by its place.
    const name = event.key === " " ? "Space" : /^[ -~]+$/.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, "");
    report(event.target, "key", [...held.filter(Boolean), name].join(" "));
    if (event.key === "Enter" && event.target.dataset.kind === "field") event.target.select();
    if (!event.repeat) actNow(event);
  });
  root.addEventListener("click", (event) => {
    if (event.target.tagName !== "BUTTON") return;
    report(event.target, "click");
    actNow(event);
  });
  root.addEventListener("input", ({ target }) => report(target, "input", target.value));
  root.addEventListener("focusin", ({ target }) => {
    visited = [...visited.slice(-MOST_REMEMBERED), target.dataset.id];
    if (target.dataset.id !== appFocus) report(target, "focus");
  });
  root.addEventListener("focusout", () => wake());

  // eframe would keep Tab for itself. The browser takes it on from the control that the app is at.
  const passTab = (event) => {
    if (event.key !== "Tab" || hasFocus()) return;
    event.stopPropagation();
    focus(elements.get(appFocus));
  };
  addEventListener("keydown", passTab, { capture: true });

  return {
    listen(callback) {
      wake = callback;
      // These two take the keys after a click. They are no controls, and Tab does not stop at them.
      const typing = canvas.nextElementSibling;
      canvas.tabIndex = typing.tabIndex = -1;
      typing.ariaHidden = "true";
      typing.addEventListener("focus", () => Object.assign(typing, { ariaHidden: null, ariaLabel: mowerHost.say("@page-typing-name@") }));
      typing.addEventListener("blur", () => (typing.ariaHidden = "true"));
    },
    hasFocus,
    takeDeed() {
      isDrained = deeds.length === 0;
      return deeds.shift();
    },

    describe(id, kind, name, value, [now, least, most], state) {
      const [tag, attributes, switched] = KINDS[kind];
      if (elements.get(id)?.dataset.kind !== kind) {
        const made = document.createElement(tag);
        Object.assign(made.dataset, { id, kind });
        made.style.cssText = elements.get(id)?.style.cssText ?? "";
        elements.get(id)?.replaceWith(made);
        elements.set(id, made);
        for (const [attribute, text] of Object.entries(attributes)) made.setAttribute(attribute, text);
      }
      const element = elements.get(id);
      const isText = kind === "text" || kind === "heading" || kind === "alert";
      if (isText) element.textContent = name;
      else set(element, "aria-label", name);
      if (kind === "combobox") element.textContent = value;
      if (switched && state & (ON | OFF)) set(element, switched, Boolean(state & ON));
      if (tag === "div") set(element, "tabindex", state & FOCUSABLE && !isText ? 0 : undefined);
      else set(element, "tabindex", state & DISABLED ? -1 : 0);
      set(element, "aria-disabled", state & DISABLED && !isText ? true : undefined);
      if (kind === "slider") {
        for (const [attribute, number] of Object.entries({ min: least, max: most, "aria-valuemin": least, "aria-valuemax": most, "aria-valuenow": now })) {
          set(element, attribute, number);
        }
        element.value = now;
        set(element, "aria-valuetext", value);
      } else if (isTextBox(element) && element.value !== value && !deeds.some((deed) => deed[0] === id && deed[1] === "input")) {
        element.value = value;
        if (element === document.activeElement) element.select();
      }
    },

    place(id, x, y, width, height) {
      elements.get(id).style.cssText = `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;
    },

    arrange(list, dialog) {
      const [ids, focused] = [list.split(" ").filter(Boolean), hasFocus() && document.activeElement];
      const wanted = new Set(ids);
      for (const [id, element] of elements) {
        if (wanted.has(id)) continue;
        elements.delete(id);
        element.remove();
      }
      let next = root.firstElementChild;
      for (const element of ids.map((id) => elements.get(id))) {
        if (element === next) next = next.nextElementSibling;
        else root.insertBefore(element, next);
      }
      set(root, "role", dialog ? "dialog" : "main");
      set(root, "aria-label", dialog || undefined);
      // When the control that had the focus goes, the focus goes back to where it came from.
      if (focused && !hasFocus()) {
        focus(elements.get(visited.findLast((id) => wanted.has(id))) ?? [...root.children].find((element) => element.tabIndex === 0) ?? canvas);
      }
    },

    follow(id) {
      appFocus = id;
      if (id && hasFocus() && !deeds.length && elements.get(id) !== document.activeElement) {
        focus(elements.get(id));
        if (isTextBox(elements.get(id))) elements.get(id).select();
      }
    },
  };
})();
