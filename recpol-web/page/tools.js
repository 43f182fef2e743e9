// The controls round the plan: dwelling, storey, tape, a width to try, and zoom.

import { act } from "./actions.js";
import { find, offer, part } from "./dom.js";
import { viewport } from "./drawing.js";
import { ZOOM_STEP } from "./keys.js";
import { shownStorey, state, storeys, update, watch } from "./state.js";
import * as tape from "./tape.js";
import { length, withUnit } from "./words.js";

/** In millimetres, where no standard gives a width. */
const USUAL_ROUTE = 900;

const dwelling = find("dwelling", HTMLSelectElement);
const storey = find("storey", HTMLSelectElement);
const width = find("reach-width", HTMLInputElement);

function render() {
  const { plan, reach } = state.view;
  const dwellings = plan?.dwellings ?? [];
  offer(
    dwelling,
    dwellings.map(({ name, verdict }, at) => [at, verdict ? `${name}: ${verdict}` : name]),
    plan?.dwelling ?? 0,
  ).hidden = dwellings.length < 2;
  offer(
    storey,
    storeys().map(({ level, name }) => [level, name]),
    shownStorey()?.level ?? 0,
  ).hidden = storeys().length < 2;
  part("tape").ariaPressed = `${state.isMeasuring}`;
  part("reach").ariaPressed = `${reach !== null}`;
  width.hidden = reach === null;
  if (reach && document.activeElement !== width) width.value = length(reach);
}

export function startTools() {
  watch(render);
  dwelling.onchange = () => {
    state.selected = null;
    act({ do: "dwelling", at: Number(dwelling.value) });
  };
  storey.onchange = () => update({ level: Number(storey.value) });
  part("tape").onclick = () => {
    tape.toggle();
    if (state.isMeasuring) part("plan").focus();
  };
  part("reach").onclick = () => {
    const { reach, plan } = state.view;
    act({ do: "reach", width: reach ? null : `${plan?.routeWidth ?? USUAL_ROUTE}` });
  };
  width.onchange = () => act({ do: "reach", width: withUnit(width.value) });
  part("zoom-in").onclick = () => viewport.zoom(ZOOM_STEP);
  part("zoom-out").onclick = () => viewport.zoom(1 / ZOOM_STEP);
  part("zoom-fit").onclick = () => viewport.fit();
}
