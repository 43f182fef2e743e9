// The storey that is shown, with what is selected and the mark of the finding that is chosen.

import { find, part, refill, set, shape } from "./dom.js";
import { boxRound, middle, pathOf, rectangleOf } from "./geometry.js";
import {
  keyOf,
  selectedThing,
  shownFix,
  shownPlan,
  shownStorey,
  state,
  things,
  watch,
} from "./state.js";
import { Viewport } from "./viewport.js";
import { sentence } from "./words.js";

/** In pixels. */
const HALO = 4;
/** How far round a dwelling is shown when it is one of many, in millimetres. */
const SURROUNDINGS = 1200;
const MARK = /^drawn-finding-(\d+)/;

export const canvas = find("canvas", SVGSVGElement);
const picture = find("picture", SVGGElement);
/** It tells of `change` whenever the view is panned or zoomed. */
export const viewChanges = new EventTarget();
export const viewport = new Viewport(canvas, () => viewChanges.dispatchEvent(new Event("change")));

/**
 * @param {"hovered" | "picked" | "ghost"} id
 * @param {Point[][] | undefined} rings
 */
export function outline(id, rings) {
  set(find(id, SVGPathElement), { d: pathOf(rings ?? []) });
}

/**
 * The uppermost, even if a mark lies over it.
 * @param {Point} point
 */
export function thingAt([x, y]) {
  const all = [...find("targets", SVGGElement).querySelectorAll("path")];
  return things()[all.findLastIndex((path) => path.isPointInFill(new DOMPoint(x, -y)))];
}

/** @param {Element} target */
export function findingAt(target) {
  const number = Number(target.closest("g")?.id.match(MARK)?.[1]);
  return state.fixes ? undefined : shownPlan()?.findings.find((it) => it.number === number);
}

/** @param {Storey} storey */
function pictureOf({ svg, bounds }) {
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  // Its title would be a tooltip over everything.
  root.querySelector("title")?.remove();
  return set(root, rectangleOf(bounds));
}

const chosenNumber = () =>
  state.fixes ? null : shownPlan()?.findings.find((it) => keyOf(it) === state.finding)?.number;

/** Gives the middle of the ring, if the finding has a mark on this storey. */
function ringChosenMark() {
  const badge = document.getElementById(`drawn-finding-${chosenNumber()}`);
  const halo = set(find("halo", SVGRectElement), { width: 0, height: 0 });
  if (!badge) return null;
  const { left, top, right, bottom } = badge.getBoundingClientRect();
  const box = boxRound([
    viewport.pointAt([left - HALO, top - HALO]),
    viewport.pointAt([right + HALO, bottom + HALO]),
  ]);
  set(halo, { ...rectangleOf(box), rx: (box[3] - box[1]) / 2 });
  return middle(box);
}

/** @param {Plan | null} plan */
function caption(plan) {
  if (shownFix()) return "Preview: what goes is dashed, and new work is lettered";
  if (plan?.standIn) return `This is the last good drawing of ${plan.standIn}`;
  if (plan?.undrawn) return sentence(plan.undrawn);
  if (state.isMeasuring) return "Click two points, or use the arrow keys and Enter";
  const { reach } = state.view;
  return reach ? "Shaded floor is reached from an entrance" : "";
}

/** What has been brought into view already. */
const seen = { subject: "", finding: state.finding, selected: state.selected };

/** @param {Storey} storey */
function frame(storey) {
  const plan = shownPlan();
  const subject = `${state.view.file?.serial} ${plan?.dwelling} ${plan?.dwellings.length}`;
  // A plan that breaks and is mended stays where it is.
  if (subject === seen.subject || (plan?.isBroken && seen.subject)) return;
  seen.subject = subject;
  if (!plan || plan.dwellings.length < 2) return viewport.fit(storey.bounds);
  const [left, bottom, right, top] = boxRound(plan.things.flatMap((it) => it.rings.flat()));
  const by = SURROUNDINGS;
  viewport.fit([left - by, bottom - by, right + by, top + by]);
}

function render() {
  const [plan, storey, selected] = [shownPlan(), shownStorey(), selectedThing()];
  refill(picture, storey, () => [storey && pictureOf(storey)]);
  picture.classList.toggle("stale", Boolean(plan?.standIn));
  refill(find("targets", SVGGElement), things(), () =>
    things().map((it) => shape("path", { d: pathOf(it.rings), class: it.kind })),
  );
  if (storey) frame(storey);
  outline("picked", selected?.rings);
  outline("hovered", undefined);
  part("caption").textContent = caption(plan);

  const [mark, number] = [ringChosenMark(), chosenNumber()];
  for (const group of picture.querySelectorAll("[id^='drawn-finding-']")) {
    group.classList.toggle("dimmed", Boolean(mark) && Number(group.id.match(MARK)?.[1]) !== number);
  }
  if (mark && state.finding !== seen.finding) viewport.reveal(mark);
  if (selected && state.selected !== seen.selected && !state.isDragging) {
    viewport.reveal(middle(boxRound(selected.rings.flat())));
  }
  Object.assign(seen, { finding: state.finding, selected: state.selected });
}

export function startDrawing() {
  watch(render);
  viewChanges.addEventListener("change", ringChosenMark);
}
