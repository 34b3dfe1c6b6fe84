// Keys: shortcuts in any keyboard layout, and commands that a browser allows only during a key press.
"use strict";

/* exported mowerKeys */
const mowerKeys = (() => {
  const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
  /** The press that `runFrame` fakes. src/app/platform/web/launch.rs drops it. */
  const FAKE_PRESS = { button: 4, clientX: -1000, clientY: -1000 };

  /**
   * Runs one frame of the app now. WebKit opens a file picker or writes to the clipboard only while it is handling
   * a key or a click, and the next animation frame is too late. eframe has no call for this, but it runs a frame at
   * once for any press of a mouse button.
   * @param {KeyboardEvent | MouseEvent} cause
   */
  function runFrame({ ctrlKey, metaKey, shiftKey, altKey }) {
    canvas.dispatchEvent(new PointerEvent("pointerdown", { ...FAKE_PRESS, ctrlKey, metaKey, shiftKey, altKey }));
  }

  /**
   * In a layout without Latin letters, a shortcut goes by the key's place: Ctrl+У is Ctrl+E.
   * @param {KeyboardEvent} event
   */
  function useLatinLetter(event) {
    const letter = /^Key([A-Z])$/.exec(event.code)?.[1];
    // Ctrl with Alt is AltGr, which types a character.
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
    if (letter && isShortcut && !/^[ -~]+$/.test(event.key)) {
      Object.defineProperty(event, "key", { value: letter.toLowerCase() });
    }
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    useLatinLetter(event);
    if (event.target !== canvas || event.repeat) return;
    // The app copies on this key. The browser's copy event would make it copy again.
    if ((event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === "c") event.preventDefault();
    // This listener is added last, so it runs after eframe has taken the key.
    canvas.addEventListener("keydown", runFrame, { once: true });
  }

  addEventListener("keydown", onKeyDown, { capture: true });
  return { runFrame };
})();
