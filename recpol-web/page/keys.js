// What the keyboard does in the plan, and the shortcuts that work anywhere.

import { act, edit, select } from "./actions.js";
import { part } from "./dom.js";
import { viewport } from "./drawing.js";
import { save } from "./files.js";
import { plus, times } from "./geometry.js";
import { selectedThing, state, things, update } from "./state.js";
import * as tape from "./tape.js";
import { isImperial } from "./words.js";

/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const PAN_PIXELS = 60;
export const ZOOM_STEP = 1.4;

/** @type {Map<string, Point>} Presses that come while the server is busy make one move. */
const waiting = new Map();
let isMoving = false;

/**
 * @param {string} id
 * @param {Point} step
 */
async function nudge(id, step) {
  waiting.set(id, plus(waiting.get(id) ?? [0, 0], step));
  if (isMoving) return;
  isMoving = true;
  for (const [thing, by] of waiting) {
    waiting.delete(thing);
    if (by.some(Boolean)) await edit(thing, { kind: "move", by });
  }
  isMoving = false;
}

/**
 * @param {Point} way
 * @param {boolean} isFine
 */
function arrow(way, isFine) {
  const [coarse, fine] = isImperial() ? [50.8, 12.7] : [50, 10];
  const [thing, step] = [selectedThing(), times(way, isFine ? fine : coarse)];
  if (state.isMeasuring) tape.stepBy(step);
  else if (thing && thing.kind !== "room") nudge(thing.id, step);
  else viewport.pan(times(way, PAN_PIXELS * viewport.scale));
}

/** @param {1 | -1} by */
function selectNext(by) {
  const all = things().toReversed();
  const at = all.findIndex((it) => it.id === state.selected);
  select(all.at((at < 0 && by < 0 ? -1 : at + by) % all.length)?.id ?? null);
}

/** @param {boolean} isFine */
function turn(isFine) {
  const thing = selectedThing();
  if (thing?.kind === "fixture") edit(thing.id, { kind: "turn", degrees: isFine ? -15 : -90 });
  if (thing?.kind !== "door") return;
  const next = thing.hangings[((thing.hanging ?? -1) + 1) % thing.hangings.length];
  if (next) edit(thing.id, { kind: "hang", swing: next.swing, hinge: next.hinge });
}

function remove() {
  const thing = selectedThing();
  if (thing) edit(thing.id, { kind: "remove" });
}

function letGo() {
  if (state.isMeasuring) return tape.toggle();
  update({ finding: null });
  select(null);
}

/** @type {Record<string, (withShift: boolean) => unknown>} */
const IN_THE_PLAN = {
  n: () => selectNext(1),
  p: () => selectNext(-1),
  r: turn,
  t: tape.toggle,
  delete: remove,
  backspace: remove,
  escape: letGo,
  enter: () => state.isMeasuring && tape.pin(),
  "+": () => viewport.zoom(ZOOM_STEP),
  "=": () => viewport.zoom(ZOOM_STEP),
  "-": () => viewport.zoom(1 / ZOOM_STEP),
  0: () => viewport.fit(),
};

export function startKeys() {
  part("plan").addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || state.isDragging) return;
    const [way, action] = [ARROWS[event.key], IN_THE_PLAN[event.key.toLowerCase()]];
    if (way || action) event.preventDefault();
    if (way) arrow(way, event.shiftKey);
    action?.(event.shiftKey);
  });
  document.addEventListener("keydown", (event) => {
    const isFree = state.view.file && !state.isDragging && !document.querySelector("dialog[open]");
    if (!(event.ctrlKey || event.metaKey) || !isFree) return;
    const key = event.key.toLowerCase();
    const isTyping = event.target instanceof HTMLInputElement && event.target.type === "text";
    if (key === "s") save();
    else if (!isTyping && key === "z") act({ do: event.shiftKey ? "redo" : "undo" });
    else if (!isTyping && key === "y") act({ do: "redo" });
    else return;
    event.preventDefault();
  });
}
