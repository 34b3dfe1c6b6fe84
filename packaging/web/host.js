// What the app asks of the browser. Its side of this is src/app/platform/web/host.rs.
"use strict";

const mowerHost = (() => {
  // Safari allows 100 changes of the address in 30 seconds.
  const ADDRESS_PAUSE_MS = 400;
  // A screen reader cannot follow a verdict that changes on every frame, and setting its text is slow.
  const STATUS_PAUSE_MS = 200;
  const DAMAGED = "@page-damaged@";
  const BLOCKED = "@page-blocked-by-host@";
  const TRANSLATIONS = /* TRANSLATIONS */ {};
  const TYPES = { png: "image/png", svg: "image/svg+xml", pdf: "application/pdf", gif: "image/gif", csv: "text/csv", html: "text/html" };

  const canvas = document.querySelector("canvas");
  const cover = document.getElementById("start");
  const status = document.querySelector("[role=status]");
  const progress = cover.querySelector("progress");
  /** @type {Unpacker | undefined} It is dropped when the program starts. */
  let unpacker;
  let verdict = "";
  let statusTimer = 0;
  let wake = () => {};
  let isAlive = () => false;
  let hasStarted = false;
  let hasFailed = false;
  // The browser's "Save Page As" keeps what an earlier run left in the page.
  cover.hidden = false;
  progress.hidden = true;
  cover.querySelector("p").textContent = "@page-scripts-do-not-run@";
  status.textContent = "";
  document.querySelectorAll("body > input, #controls > *").forEach((element) => element.remove());
  /** This page up to this script, as it came, for a copy that carries a lesson. */
  const head = document.documentElement.cloneNode(true);
  let thaiWords, writtenVerdict;
  const ownScript = document.currentScript;
  const handout = document.getElementById("lesson")?.textContent;
  // The start of every name in the storage that the pages of a site share.
  const SHARED = "billiard-mower ";
  // A lesson that was handed out keeps its own place, and leaves the teacher's settings alone.
  const KEY = handout ? SHARED + location.pathname : "billiard-mower";
  // The frames of one tab share its session storage, so each adds its own position to its keys.
  const framePath = (frame) => (frame === top ? "" : `${framePath(frame.parent)}/${siblings(frame).indexOf(frame)}`);
  const siblings = ({ parent }) => Array.from({ length: parent.length }, (_, index) => parent[index]);
  const TAB_KEY = `${KEY} tab${framePath(window)} `;

  /** Storage and the address are out of reach in a sandboxed frame, and the page works without them. */
  function attempt(work) {
    try {
      return work();
    } catch {
      return undefined;
    }
  }

  // Until the app sets the language, it is the one that was chosen before, or else the browser's.
  const preferred = [attempt(() => localStorage.getItem(`${KEY} language.txt`)), ...navigator.languages].map((code) => code?.split("-")[0]);
  document.documentElement.lang = preferred.find((code) => code === "en" || Object.hasOwn(TRANSLATIONS, code)) ?? "en";
  const say = (english) => TRANSLATIONS[document.documentElement.lang]?.[english] ?? english;
  cover.querySelector("p").textContent = say("@page-starting@");
  progress.hidden = false;
  progress.ariaLabel = say("@page-progress-name@");

  /** @param {string} message */
  function stop(message) {
    if (hasFailed) return;
    hasFailed = true;
    document.body.inert = false;
    progress.hidden = true;
    cover.hidden = false;
    cover.querySelector("p").textContent = message;
    status.textContent = message;
    status.removeAttribute("aria-braillelabel");
  }

  // Browsers differ in the error that a content policy gives. But only a policy refuses the empty module.
  const isRefusedByPolicy = () => !attempt(() => new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0])));

  // Without its last script, the page would seem to be starting for ever.
  addEventListener("load", () => unpacker && stop(say(DAMAGED)));

  // The address

  let wanted = "";
  let timer = 0;
  // A reload may come before the address has caught up with the document.
  const [behind, ahead] = attempt(() => JSON.parse(sessionStorage.getItem(KEY))) ?? [];
  let link = (behind === location.hash ? ahead : location.hash) || undefined;

  function updateAddress() {
    timer = 0;
    if (!wanted) return;
    attempt(() => history.replaceState(null, "", wanted));
    attempt(() => sessionStorage.removeItem(KEY));
    wanted = "";
    timer = setTimeout(updateAddress, ADDRESS_PAUSE_MS);
  }

  addEventListener("hashchange", () => {
    wanted = "";
    attempt(() => sessionStorage.removeItem(KEY));
    link = location.hash || undefined;
    wake();
  });

  // Files

  /** @type {File | undefined} */
  let file;
  let isFileNew = false;

  /** @param {FileList | null | undefined} files */
  function receive(files) {
    if (!files?.length) return;
    [file, isFileNew] = [files[0], true];
    wake();
  }

  for (const kind of ["dragover", "drop"]) {
    const take = (event) => {
      event.preventDefault();
      event.stopPropagation();
      if (kind === "drop") receive(event.dataTransfer?.files);
    };
    addEventListener(kind, take, { capture: true });
  }

  // A browser that only emulates a phone reports the canvas in the pixels of the real screen. eframe
  // trusts that over devicePixelRatio, and would draw the app several times too large.
  const exactSize = Object.getOwnPropertyDescriptor(ResizeObserverEntry.prototype, "devicePixelContentBoxSize");
  if (exactSize) {
    const get = function () {
      const reported = exactSize.get.call(this);
      const [inlineSize, blockSize] = [this.contentRect.width, this.contentRect.height].map((side) => ({ value: side * devicePixelRatio }));
      const isTrue = Math.abs(reported[0].inlineSize - inlineSize.value) <= 2;
      return isTrue ? reported : [Object.create(ResizeObserverSize.prototype, { inlineSize, blockSize })];
    };
    Object.defineProperty(ResizeObserverEntry.prototype, "devicePixelContentBoxSize", { get });
  }

  let isPresenting = false;
  /** Whether the user has asked for a full screen or has left one, until the app has heard of it. */
  let screenChange;

  function changeScreen(fills) {
    screenChange = fills;
    wake();
  }

  document.addEventListener("fullscreenchange", () => document.fullscreenElement || changeScreen(false));

  /** A hidden tab gets no frames and few timers, but its messages still arrive. */
  function workWhileHidden(work) {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => document.hidden && work() && port2.postMessage(0);
    document.addEventListener("visibilitychange", () => port2.postMessage(0));
  }

  /** @type {{ keep: (png: Blob) => void, forget: () => void, written: Promise<void> } | undefined} */
  let image;

  // These are the app's shortcuts, and the browser's too.
  const keepKey = (event) => {
    const isOurs = event.ctrlKey || event.metaKey ? /^[eg]$/i : /^(F1|F6|PageUp|PageDown)$/;
    if (isOurs.test(event.key)) event.preventDefault();
    // It is how a clicker starts a show, and a reload would end it.
    if (event.key === "F5" && isPresenting && !event.ctrlKey && !event.shiftKey) {
      event.preventDefault();
      changeScreen(true);
    }
  };
  addEventListener("keydown", keepKey, { capture: true });
  // On file:// an error event says nothing of its cause, and may come from an extension. So the app is asked.
  const checkLife = (error) => {
    const hasStopped = () => error instanceof WebAssembly.RuntimeError || (hasStarted && !isAlive());
    setTimeout(() => hasStopped() && stop(say("@page-stopped@")));
  };
  addEventListener("error", (event) => checkLife(event.error));
  addEventListener("unhandledrejection", (event) => checkLife(event.reason));
  canvas.addEventListener("webglcontextlost", () => {
    stop(say("@page-lost-webgl@"));
  });

  /** @param {string} name @param {BlobPart} content */
  function download(name, content) {
    const type = TYPES[name.split(".").pop().toLowerCase()] ?? "application/octet-stream";
    const href = URL.createObjectURL(new Blob([content], { type }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  return {
    /** Gets ready for a program of `size` bytes. */
    expect(library, size) {
      unpacker = attempt(() => new Unpacker(library, size));
      if (!unpacker) stop(say("@page-needs-webassembly@"));
    },

    /** Takes the part of the packed program that the calling script carries. */
    part(share) {
      const { part } = document.currentScript.dataset;
      attempt(() => unpacker.add(part));
      progress.value = 0.05 + 0.75 * share;
    },

    async start(initialise) {
      const unpacking = unpacker?.program();
      unpacker = undefined;
      let program;
      try {
        program = await unpacking;
      } catch (error) {
        return stop(say(isRefusedByPolicy() ? BLOCKED : "@page-needs-webassembly@"));
      }
      if (getComputedStyle(canvas).position !== "fixed") return stop(say(BLOCKED));
      if (!program) return stop(say(DAMAGED));
      // The browser checks the program while it sets up WebGL.
      const compiled = WebAssembly.compile(program);
      // eframe gets this same context. Multisampling would double the cost of a frame in software,
      // and egui smooths its own edges.
      const options = { antialias: false, alpha: false, depth: false, stencil: false };
      if (!canvas.getContext("webgl2", options) && !canvas.getContext("webgl", options)) {
        return stop(say("@page-needs-webgl@"));
      }
      try {
        hasStarted = true;
        await initialise({ module_or_path: compiled });
        progress.value = 0.95;
      } catch (error) {
        this.fail(String(error));
      }
    },

    canvas: () => canvas,
    ready() {
      if (cover.hidden || hasFailed) return;
      cover.hidden = true;
      // A frame in a course page must not take the keys, or scroll the page to itself.
      if (window === top) canvas.focus();
    },
    fail: (cause) => stop(`${say("@page-failed@")} ${cause}`),
    listen(callback, work, pages, storeLesson, answers) {
      wake = callback;
      isAlive = () => attempt(answers);
      mowerPointer.listen(wake);
      mowerMirror.listen(wake);
      workWhileHidden(work);
      printWith(pages);
      // Another tab may have overwritten this tab's lesson, and a hidden tab can be closed without notice.
      addEventListener("storage", ({ key }) => key?.startsWith(`${KEY} lesson`) && storeLesson());
      document.addEventListener("visibilitychange", () => document.hidden && storeLesson());
      // The browser then asks before it leaves.
      addEventListener("beforeunload", (event) => storeLesson() || event.preventDefault());
    },
    // The app is asked for its pages, and must have ended its frame by then.
    print: () => void setTimeout(print),
    setPresenting: (presents) => void (isPresenting = presents),
    takeScreenChange() {
      const taken = screenChange;
      screenChange = undefined;
      return taken;
    },
    say,
    setLanguage(code) {
      document.documentElement.lang = code;
    },
    breakThai(text) {
      // Firefox before 125 has no segmenter, and breaks only at spaces.
      if (!Intl.Segmenter) return text;
      thaiWords ??= new Intl.Segmenter("th", { granularity: "word" });
      const joined = (run) => Array.from(thaiWords.segment(run), ({ segment }) => segment).join("\u200b");
      return text.replace(/[\u0e01-\u0e5b]+/g, joined).replace(/\u200b(?=[ๆฯ])/g, "");
    },
    announce(text, written) {
      writtenVerdict = written;
      if (text === verdict) return;
      verdict = text;
      statusTimer ||= setTimeout(() => {
        statusTimer = 0;
        if (hasFailed) return;
        status.textContent = verdict;
        status.setAttribute("aria-braillelabel", writtenVerdict);
      }, STATUS_PAUSE_MS);
    },
    isTouched: () => matchMedia("(pointer: coarse)").matches,
    fillScreen(fills) {
      const change = fills ? document.documentElement.requestFullscreen?.() : document.fullscreenElement && document.exitFullscreen();
      change?.catch(() => {});
    },

    address: () => location.href.split("#")[0],
    takeLink() {
      const taken = link;
      link = undefined;
      return taken;
    },
    remembered: () => attempt(() => localStorage.getItem(KEY)) ?? undefined,
    remember(next) {
      attempt(() => localStorage.setItem(KEY, next));
      attempt(() => sessionStorage.setItem(KEY, JSON.stringify([location.hash, next])));
      wanted = next;
      if (!timer) updateAddress();
    },
    clearAddress() {
      attempt(() => sessionStorage.setItem(KEY, JSON.stringify([location.hash, ""])));
      wanted = location.href.split("#")[0];
      if (!timer) updateAddress();
    },
    storageScope: () => `${KEY} `.slice(SHARED.length),
    stored: (name) => attempt(() => localStorage.getItem(SHARED + name)) ?? undefined,
    store(name, text) {
      try {
        if (text === undefined) localStorage.removeItem(SHARED + name);
        else localStorage.setItem(SHARED + name, text);
      } catch (error) {
        throw error.name === "QuotaExceededError" ? say("@page-storage-full@") : say("@page-storage-blocked@");
      }
    },
    storedNames: () => (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(SHARED)).map((key) => key.slice(SHARED.length)),
    storedInTab: (name) => attempt(() => sessionStorage.getItem(TAB_KEY + name)) ?? undefined,
    storeInTab(name, text) {
      // If the new text does not fit, the old one must not stay in its place.
      attempt(() => sessionStorage.removeItem(TAB_KEY + name));
      if (text !== undefined) attempt(() => sessionStorage.setItem(TAB_KEY + name, text));
    },
    clearTab: () => attempt(() => Object.keys(sessionStorage).forEach((key) => key.startsWith(TAB_KEY) && sessionStorage.removeItem(key))),
    isFramed: () => window !== top,

    handout: () => handout && (attempt(() => JSON.parse(handout)) ?? ""),
    pageWithLesson(title, lesson) {
      const licences = document.getElementById("licences");
      if (!licences) throw say("@page-cut-off@");
      const copy = head.cloneNode(true);
      const body = copy.querySelector("body");
      const script = (properties) => Object.assign(document.createElement("script"), properties);
      if (title) copy.querySelector("title").textContent = title;
      copy.querySelector("#lesson")?.remove();
      // With no < in it, no text of the teacher's can end the element.
      const textContent = JSON.stringify(lesson).replaceAll("<", "\\u003c");
      body.querySelector("script").before(script({ type: "application/json", id: "lesson", textContent }));
      const scripts = [...document.scripts];
      body.append(...scripts.slice(scripts.indexOf(ownScript) + 1).map((later) => later.cloneNode(true)));
      return `<!doctype html>\n${copy.outerHTML}\n`;
    },

    pick() {
      // iOS greys out a .toml if any endings are named, and may forget an input that is not in the page.
      document.getElementById("picker")?.remove();
      const input = document.body.appendChild(Object.assign(document.createElement("input"), { type: "file", id: "picker", hidden: true }));
      input.addEventListener("change", () => receive(input.files));
      input.click();
    },
    takeFile() {
      const name = isFileNew ? file.name : undefined;
      isFileNew = false;
      return name;
    },
    async read(most) {
      if (file.size > most) throw say("@file-figure-too-large@");
      return file.arrayBuffer().catch(() => Promise.reject(say("@page-unreadable-file@")));
    },
    download,
    saveLicences: () => download("billiard-mower-licences.txt", document.getElementById("licences").textContent),

    copyText(text) {
      // Unlike navigator.clipboard, this works in a frame and over plain HTTP.
      const put = (event) => {
        event.clipboardData.setData("text/plain", text);
        event.preventDefault();
        event.stopImmediatePropagation();
      };
      addEventListener("copy", put, { capture: true });
      const isCopied = document.execCommand("copy");
      removeEventListener("copy", put, { capture: true });
      return isCopied;
    },
    promiseImage() {
      image = {};
      const png = new Promise((keep, forget) => Object.assign(image, { keep, forget }));
      image.written = (async () => navigator.clipboard.write([new ClipboardItem({ "image/png": png })]))();
      for (const promise of [png, image.written]) promise.catch(() => {});
    },
    forgetImage: () => image.forget(),
    async copyImage(png) {
      try {
        image.keep(new Blob([png], { type: "image/png" }));
        await image.written;
} catch {
        const isForbidden = document.featurePolicy?.allowsFeature("clipboard-write") === false;
        throw say(isForbidden ? "@page-clipboard-in-frame@" : "@page-clipboard-without-images@");
      }
    },
  };
})();
