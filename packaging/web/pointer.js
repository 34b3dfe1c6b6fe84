// Which of the browser's pointer events reach the app. Inside another page, none that scroll do until it is used.
"use strict";

const mowerPointer = (() => {
  const canvas = document.querySelector("canvas");
  const isFramed = window !== top;
  const options = { capture: true, passive: true };
  let isAsleep = false;
  let wasTouched = false;
  /** The fingers that are down. */
  const fingers = new Set();

  function sleep(sleeps) {
    isAsleep = sleeps;
    canvas.style.touchAction = sleeps ? "auto" : "";
  }

  for (const kind of ["wheel", "touchstart", "touchmove", "touchend", "touchcancel", "gesturestart", "gesturechange"]) {
    addEventListener(kind, (event) => isAsleep && event.stopPropagation(), options);
  }

  // The app follows fingers by their touch events; see src/app/platform/web/fingers.rs. Of their pointer events it
  // needs only the lifting of the last, since Safari lets it open a keyboard or a file only then.
  const down = (event) => {
    wasTouched = event.pointerType === "touch";
    if (!wasTouched) return sleep(false);
    fingers.add(event.pointerId);
    event.stopPropagation();
  };
  const up = (event) => {
    if (fingers.delete(event.pointerId) && (isAsleep || fingers.size)) event.stopPropagation();
  };
  addEventListener("pointerdown", down, options);
  addEventListener("pointerup", up, options);
  addEventListener("pointercancel", up, options);

  // The tap that wakes it also does what it was aimed at.
  canvas.addEventListener("click", ({ clientX, clientY }) => {
    if (!isAsleep || !wasTouched) return;
    for (const kind of ["pointerdown", "pointerup"]) {
      canvas.dispatchEvent(new PointerEvent(kind, { clientX, clientY, pointerType: "mouse", bubbles: true }));
    }
  });
  addEventListener("blur", () => sleep(isFramed));
  sleep(isFramed);
  // eframe gives its hidden text field the keyboard as it starts, which an inert page refuses.
  document.body.inert = isFramed;

  return {
    listen(wake) {
      document.body.inert = false;
      addEventListener("touchcancel", () => wake(), options);
    },
  };
})();
