// The controls that set one fact of a thing, under the plan and in the list to fill in.

import { edit } from "./actions.js";
import { make, offer } from "./dom.js";
import { state } from "./state.js";
import { length, withUnit } from "./words.js";

/**
 * @param {string} label
 * @param {Thing} thing
 * @param {HTMLInputElement | HTMLSelectElement} control
 */
function field(label, thing, control) {
  control.ariaLabel = `${label}: ${thing.words}`;
  return make("label", { className: "field" }, label, control);
}

/**
 * @param {Thing} thing
 * @param {"width" | "threshold" | "rise" | "landing"} kind
 * @param {number | null} value
 */
function lengthInput(thing, kind, value) {
  const shown = value === null ? "" : length(value);
  const input = make("input", { name: `${kind} ${thing.id}`, className: "length", value: shown });
  Object.assign(input, { autocomplete: "off", placeholder: "Not given" });
  let sent = shown;
  const send = async () => {
    sent = input.value;
    // What is shown in inches is rounded, so a figure that is only confirmed is sent as it was.
    const to = sent === shown ? `${value}` : withUnit(sent);
    if (sent && (await edit(thing.id, { kind, to })).refused) input.value = sent = shown;
  };
  input.onchange = () => input.value !== sent && send();
  input.onkeydown = (event) => void (event.key === "Enter" && send());
  return input;
}

/**
 * @param {string} name
 * @param {[string | number, string][]} options
 * @param {string | number | null} value
 * @param {(chosen: string) => Promise<Reply> | undefined} send
 */
function choice(name, options, value, send) {
  const select = make("select", { name });
  offer(select, value === null ? [["", "Not given"], ...options] : options, value ?? "");
  select.onchange = async () => {
    if (select.value && (await send(select.value))?.refused) select.value = `${value ?? ""}`;
  };
  return select;
}

/** @param {Door} door */
export function widthField(door) {
  const label = door.isEstimate ? "Width (estimate)" : "Clear width";
  return field(label, door, lengthInput(door, "width", door.width));
}

/** @param {Door | Fixture} thing */
export const thresholdField = (thing) =>
  field("Threshold", thing, lengthInput(thing, "threshold", thing.threshold));

/** @param {Fixture} stair */
export const riseField = (stair) => field("Rise", stair, lengthInput(stair, "rise", stair.rise));

/** @param {Door} door */
export function landingField(door) {
  const input = lengthInput(door, "landing", null);
  Object.assign(input, { placeholder: "Width x depth", className: "length twofold" });
  return field("Level landing outside", door, input);
}

/** @param {Door} door */
export function hangingField(door) {
  const send = (/** @type {string} */ at) => {
    const way = door.hangings[Number(at)];
    return way && edit(door.id, { kind: "hang", swing: way.swing, hinge: way.hinge });
  };
  /** @type {[number, string][]} */
  const options = door.hangings.map((it, at) => [at, it.words]);
  return field("Opens", door, choice(`hanging ${door.id}`, options, door.hanging, send));
}

/** @param {Room} room */
export function useField(room) {
  const send = (/** @type {string} */ to) => edit(room.id, { kind: "use", to });
  return field("Use", room, choice(`use ${room.id}`, state.catalogue.uses, room.use, send));
}
