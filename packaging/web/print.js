// Printing: the app's own pages in place of its canvas.
"use strict";

/** @param {() => string[]} pages each an SVG, or else a sentence on why there are none */
function printWith(pages) {
  const paper = document.getElementById("paper");
  const element = (text) => {
    if (!text.startsWith("<?xml")) return Object.assign(document.createElement("p"), { textContent: text });
    // An image would load too late for the printer.
    return document.importNode(new DOMParser().parseFromString(text, "image/svg+xml").documentElement, true);
  };
  addEventListener("beforeprint", () => paper.replaceChildren(...pages().map(element)));
  addEventListener("afterprint", () => paper.replaceChildren());
}
