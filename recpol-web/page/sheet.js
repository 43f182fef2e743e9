// Picking the layers, the unit and the region of a DXF, over the drawing itself.

import { show, waitFor } from "./actions.js";
import { onSubmit, showDialog } from "./dialogs.js";
import { find, make, offer, part, set, shape } from "./dom.js";
import { boxRound, minus, plus, rectangleOf, times } from "./geometry.js";
import { listen } from "./gestures.js";
import { ask } from "./server.js";
import { state, watch } from "./state.js";
import { Viewport } from "./viewport.js";

/** @type {[symbol: string, name: string, metres: number][]} */
const UNITS = [
  ["mm", "Millimetres", 0.001],
  ["cm", "Centimetres", 0.01],
  ["dm", "Decimetres", 0.1],
  ["m", "Metres", 1],
  ["in", "Inches", 0.0254],
  ["ft", "Feet", 0.3048],
];
/** @type {["walls", "doors"]} */
const ROLES = ["walls", "doors"];
/** A click finds a line that is this many pixels away. */
const AIM = 4;

const canvas = find("sheet-canvas", SVGSVGElement);
const unit = find("sheet-unit", HTMLSelectElement);
const region = find("sheet-region", HTMLSelectElement);
const corners = find("sheet-corners", HTMLInputElement);
const viewport = new Viewport(canvas);

/** @typedef {{ name: string, path: SVGElement, walls: HTMLInputElement, doors: HTMLInputElement }} Layer */

/** @type {Sheet} */
let sheet;
/** @type {Layer[]} */
let layers = [];
/** The roles whose layers have been picked. The others are still worked out from the drawing. */
const picked = new Set();

/** @type {(box: Box) => Box} From the drawing's own coordinates to those of the paths. */
const onCanvas = ([left, bottom, right, top]) => {
  const place = (/** @type {Point} */ point) => times(minus(point, sheet.origin), sheet.scale);
  return boxRound([place([left, bottom]), place([right, top])]);
};

/** @returns {Box | undefined} */
function chosenBox() {
  if (region.value !== "box") return sheet.survey.plans[Number(region.value) - 1]?.region;
  const figures = corners.value.split(",").map(Number);
  const isBox = figures.length === 4 && figures.every(Number.isFinite);
  return isBox ? /** @type {Box} */ (figures) : undefined;
}

function render() {
  for (const layer of layers) {
    for (const role of ROLES) layer.path.classList.toggle(role, layer[role].checked);
  }
  const box = chosenBox();
  set(find("sheet-box", SVGRectElement), rectangleOf(box ? onCanvas(box) : [0, 0, 0, 0]));
  part("sheet-corners-field").hidden = !canvas.classList.toggle("boxing", region.value === "box");

  // A wrong unit shows at once as a house of the wrong size.
  const symbol = unit.value || sheet.survey.unit;
  const metres = UNITS.find((it) => it[0] === symbol)?.[2] ?? 1;
  const { width, height } = rectangleOf(box ?? sheet.bounds);
  const size = [width, height].map((side) => `${+Math.abs(side * metres).toPrecision(3)} m`);
  part("sheet-size").textContent = `The ${box ? "region" : "drawing"} is ${size.join(" by ")}.`;
}

/**
 * @param {Layer} layer
 * @param {"walls" | "doors"} role
 */
function pick(layer, role) {
  picked.add(role);
  if (layer[role].checked) layer[role === "walls" ? "doors" : "walls"].checked = false;
  render();
}

/** @param {Layer | undefined} lit */
function light(lit) {
  for (const layer of layers) layer.path.classList.toggle("lit", layer === lit);
}

/** @param {Layer} layer */
function rowOf(layer) {
  const cells = ROLES.map((role) => {
    layer[role].onchange = () => pick(layer, role);
    return make("td", {}, layer[role]);
  });
  const row = make("tr", {}, make("th", { scope: "row" }, layer.name), ...cells);
  for (const type of ["pointerenter", "focusin"]) row.addEventListener(type, () => light(layer));
  for (const type of ["pointerleave", "focusout"]) {
    row.addEventListener(type, () => light(undefined));
  }
  return row;
}

/** @param {Sheet} next */
function fill(next) {
  sheet = next;
  const { survey, paths } = sheet;
  picked.clear();
  layers = survey.layers.map(({ name, role, by }, at) => {
    const box = (/** @type {string} */ own) =>
      make("input", { type: "checkbox", checked: role === own, ariaLabel: `${name} has ${own}` });
    if (by === "option") picked.add(role);
    const path = shape("path", { d: paths[at] ?? "" });
    return { name, path, walls: box("walls"), doors: box("doors") };
  });
  const isBuilt = (/** @type {Layer} */ it) => Number(it.walls.checked || it.doors.checked);
  const ordered = layers.toSorted((a, b) => isBuilt(b) - isBuilt(a));
  part("sheet-layers").replaceChildren(...ordered.map(rowOf));
  find("sheet-lines", SVGGElement).replaceChildren(...ordered.map((it) => it.path).reverse());

  /** @type {[string, string][]} */
  const units = UNITS.map(([symbol, name]) => [symbol, name]);
  offer(unit, [["", `Work it out (read as ${survey.unit})`], ...units], unit.value);
  /** @type {[number, string][]} */
  const plans = survey.plans.map(({ number, title }) => [number, title ?? `Plan ${number}`]);
  offer(region, [["", "Work it out"], ...plans, ["box", "A box that I draw"]], region.value);
  render();
}

/**
 * @param {Point} from
 * @returns {Drag}
 */
function boxFrom(from) {
  const drawn = (/** @type {Point} */ point) => plus(times(point, 1 / sheet.scale), sheet.origin);
  const decimals = Math.ceil(Math.log10(sheet.scale));
  const move = (/** @type {Point} */ to) => {
    corners.value = boxRound([drawn(from), drawn(to)])
      .map((figure) => figure.toFixed(decimals))
      .join();
    render();
  };
  return { move, end: move, cancel: render };
}

/** @param {Point} point */
function layerAt([x, y]) {
  const { left, top, width, height } = canvas.getBoundingClientRect();
  const [across, up] = times(minus([x, y], viewport.centre), 1 / viewport.scale);
  for (let step = 0; step <= 4 * AIM; step++) {
    // Outwards along the arms of a cross.
    const [far, angle] = [Math.ceil(step / 4), (step * Math.PI) / 2];
    const hit = document.elementFromPoint(
      left + width / 2 + across + far * Math.cos(angle),
      top + height / 2 - up + far * Math.sin(angle),
    );
    const layer = layers.find((it) => it.path === hit);
    if (layer) return layer;
  }
  return undefined;
}

export function startSheet() {
  let serial = 0;
  watch(() => {
    const { file, plan } = state.view;
    part("layers").hidden = !file?.hasSheet;
    part("layers").classList.toggle("primary", Boolean(plan?.isBroken));
    if (file && file.serial !== serial) [serial, unit.value, region.value] = [file.serial, "", ""];
  });
  part("layers").onclick = async () => {
    const reply = show(await waitFor("Fetching the drawing", ask({ do: "sheet" })));
    if (!reply.sheet) return;
    fill(reply.sheet);
    showDialog("sheet");
    viewport.fit(onCanvas(sheet.bounds));
  };
  unit.onchange = region.onchange = corners.oninput = render;
  listen(canvas, viewport, {
    drag: (_, at) => (region.value === "box" ? boxFrom(at) : null),
    hover: (target) => light(layers.find((it) => it.path === target)),
    click(_, at) {
      const layer = layerAt(at);
      if (!layer) return;
      layer.walls.checked = !layer.walls.checked;
      pick(layer, "walls");
    },
  });
  onSubmit("sheet", () => {
    const named = (/** @type {"walls" | "doors"} */ role) =>
      layers.filter((it) => picked.has(role) && it[role].checked).map((it) => it.name);
    const part = region.value === "box" ? corners.value : region.value || null;
    const choices = { walls: named("walls"), doors: named("doors"), unit: unit.value || null };
    return { do: "read_sheet", choices: { ...choices, region: part } };
  });
}
