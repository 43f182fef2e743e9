// A mouse, a pen or fingers on a drawing: clicks, drags, panning, pinching and the wheel.

import { distance, minus, plus, times } from "./geometry.js";

/** A pointer that moves by fewer pixels than this has clicked. */
const SLOP = 4;

/** @type {(event: MouseEvent) => Point} */
const pixelOf = (event) => [event.clientX, event.clientY];

/**
 * @param {SVGSVGElement} svg
 * @param {import("./viewport.js").Viewport} viewport
 * @param {object} on
 * @param {(target: Element, at: Point) => Drag | null} on.drag What gives nothing pans.
 * @param {(target: Element, at: Point) => void} on.click
 * @param {(target: Element, at: Point) => void} on.hover
 */
export function listen(svg, viewport, on) {
  /** @type {Map<number, Point>} */
  const down = new Map();
  /** @type {{ target: Element, pixel: Point } | null} One that may yet be a click. */
  let press = null;
  /** @type {Drag | null} */
  let drag = null;

  const targetOf = (/** @type {Event} */ { target }) => (target instanceof Element ? target : svg);
  const abandon = () => {
    drag?.cancel();
    [press, drag] = [null, null];
  };

  svg.addEventListener("pointerdown", (event) => {
    if (event.button > 1) return;
    abandon();
    down.set(event.pointerId, pixelOf(event));
    svg.setPointerCapture(event.pointerId);
    if (down.size > 1 || event.button) return;
    press = { target: targetOf(event), pixel: pixelOf(event) };
  });

  svg.addEventListener("pointermove", (event) => {
    const [was, now] = [down.get(event.pointerId), pixelOf(event)];
    if (!was) return on.hover(targetOf(event), viewport.pointAt(now));
    if (press && distance(press.pixel, now) < SLOP) return;
    if (press) [drag, press] = [on.drag(press.target, viewport.pointAt(press.pixel)), null];
    down.set(event.pointerId, now);
    if (drag) return drag.move(viewport.pointAt(now));
    viewport.pan(times(minus(viewport.pointAt(was), viewport.pointAt(now)), 1 / down.size));
    const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
    if (!other) return;
    const between = viewport.pointAt(times(plus(now, other), 0.5));
    viewport.zoom(distance(now, other) / (distance(was, other) || 1), between);
  });

  svg.addEventListener("pointerup", (event) => {
    const at = viewport.pointAt(pixelOf(event));
    down.delete(event.pointerId);
    drag?.end(at);
    if (press) on.click(press.target, at);
    [press, drag] = [null, null];
  });

  for (const type of ["pointercancel", "keydown"]) {
    window.addEventListener(type, (event) => {
      if (event instanceof KeyboardEvent && event.key !== "Escape") return;
      down.clear();
      abandon();
    });
  }

  const turned = (/** @type {WheelEvent} */ event) => {
    event.preventDefault();
    // A pinch on a touchpad comes as small turns with Ctrl held.
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
    viewport.zoom(2 ** (-pixels / 400), viewport.pointAt(pixelOf(event)));
  };
  svg.addEventListener("wheel", turned, { passive: false });
}
