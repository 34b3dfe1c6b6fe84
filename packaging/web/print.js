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
  const paint = (canvas) => {
    const letters = atob(canvas.textContent);
    const pixels = new ImageData(canvas.width, canvas.height);
    for (let index = 0; index < letters.length; index++) pixels.data[index] = letters.charCodeAt(index);
    canvas.replaceChildren();
    canvas.getContext("2d", { willReadFrequently: true }).putImageData(pixels, 0, 0);
  };
  addEventListener("beforeprint", () => {
    paper.replaceChildren(...pages().map(element));
    paper.querySelectorAll("canvas").forEach(paint);
  });
  addEventListener("afterprint", () => paper.replaceChildren());
}
