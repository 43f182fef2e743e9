// The tape measure, whose ends cling to walls and fixtures.

import { announce, say } from "./announce.js";
import { find, shape } from "./dom.js";
import { canvas, viewChanges, viewport } from "./drawing.js";
import { boxRound, distance, middle, nearestOn, plus } from "./geometry.js";
import { selectedThing, state, things, update, watch } from "./state.js";
import { length } from "./words.js";

/** In pixels. */
const [CLING, CROSS, FIGURE] = [10, 8, 15];

/** @type {Point[]} None, one or both of its ends. */
let pins = [];
/** @type {Point} Where the pointer or the keys have got to. */
let aim = [0, 0];
/** How near something must be for an end to cling to it, in millimetres. */
let reach = 0;

/** A corner, or else a wall or a side square across from the first end, or else any point of one. */
function looseEnd() {
  const solid = things().filter((it) => it.kind === "room" || it.kind === "fixture");
  const rings = solid.flatMap((it) => it.rings);
  const nearestTo = (/** @type {Point} */ point) =>
    rings.flatMap((ring) => ring.map((to, at) => nearestOn(point, ring.at(at - 1) ?? to, to)));
  const first = pins.length === 1 ? pins[0] : undefined;
  /** @type {(point: Point) => Point[]} */
  const inLineWith = ([x, y]) => [
    [x, aim[1]],
    [aim[0], y],
  ];
  const square = first ? nearestTo(first) : [];
  for (const points of [rings.flat(), square, nearestTo(aim), first ? inLineWith(first) : []]) {
    const near = points.filter((it) => distance(it, aim) <= reach);
    const [best] = near.sort((a, b) => distance(a, aim) - distance(b, aim));
    if (best) return best;
  }
  return aim;
}

function render() {
  const group = find("measure", SVGGElement);
  canvas.classList.toggle("measuring", state.isMeasuring);
  if (!state.isMeasuring) return group.replaceChildren();
  const [ends, arm] = [[...pins, looseEnd()], CROSS * viewport.scale];
  const crosses = ends.map(([x, y]) => `M${x - arm} ${-y}h${2 * arm}M${x} ${-y - arm}v${2 * arm}`);
  group.replaceChildren(shape("path", { d: crosses.join("") }));
  const [from, to] = ends;
  if (!from || !to) return;
  const [[x, y], size] = [middle(boxRound([from, to])), FIGURE * viewport.scale];
  const figure = shape("text", { x, y: -y - size / 2, "font-size": size });
  figure.textContent = length(distance(from, to));
  group.append(shape("path", { d: `M${from[0]} ${-from[1]}L${to[0]} ${-to[1]}` }), figure);
}

/** @param {Point} point */
export function pointAt(point) {
  [aim, reach] = [point, CLING * viewport.scale];
  render();
}

/** @param {Point} step */
export function stepBy(step) {
  [aim, reach] = [plus(aim, step), Math.hypot(...step) / 2];
  viewport.reveal(aim);
  render();
  const [end, first] = [looseEnd(), pins.length === 1 && pins[0]];
  announce(
    first ? length(distance(first, end)) : `${length(end[0])} east, ${length(end[1])} north`,
  );
}

/** Pins the loose end. A third starts again. */
export function pin() {
  pins = [...(pins.length === 1 ? pins : []), looseEnd()];
  const [from, to] = pins;
  say(from && to ? `The tape shows ${length(distance(from, to))}` : "One end is pinned");
  render();
}

/** @param {Point} point */
export function pinAt(point) {
  pointAt(point);
  pin();
}

/**
 * @param {Point} from
 * @returns {Drag}
 */
export function drawnOut(from) {
  pins = [];
  pinAt(from);
  return { move: pointAt, end: pinAt, cancel: render };
}

export function toggle() {
  const thing = selectedThing();
  [pins, aim, reach] = [[], thing ? middle(boxRound(thing.rings.flat())) : viewport.centre, 0];
  update({ isMeasuring: !state.isMeasuring });
  announce(state.isMeasuring ? "Tape: arrows move its end, and Enter pins it" : "Tape put away");
}

export function startTape() {
  watch(render);
  viewChanges.addEventListener("change", render);
}
