// The strip under the plan: what is selected, and what can be done to it.

import { edit, select } from "./actions.js";
import { offerToAdd } from "./adding.js";
import { button, find, make, part, refill } from "./dom.js";
import { hangingField, riseField, thresholdField, useField, widthField } from "./fields.js";
import { selectedThing, state, things, watch } from "./state.js";
import { isImperial, sentence } from "./words.js";

const GROUPS = { fixture: "Fixtures", door: "Doors", wall: "Partitions", room: "Rooms" };

const selection = find("selection", HTMLSelectElement);

const hint = (/** @type {string} */ text) => make("p", { className: "quiet" }, text);

/** @param {Thing | undefined} thing */
function controls(thing) {
  const moving = () => button("Move with keys", () => part("plan").focus(), { name: "move" });
  switch (thing?.kind) {
    case "fixture": {
      /** @type {(label: string, change: Change) => HTMLElement} */
      const doing = (label, change) => button(label, () => edit(thing.id, change), { name: label });
      if (thing.climbs) return [riseField(thing), doing("Delete", { kind: "remove" })];
      return [
        moving(),
        doing("Turn 90°", { kind: "turn", degrees: -90 }),
        doing("Turn 15°", { kind: "turn", degrees: -15 }),
        doing("Delete", { kind: "remove" }),
        thing.hasLip && thresholdField(thing),
      ];
    }
    case "door": {
      const hanging = thing.hangings.length > 0 && hangingField(thing);
      return [widthField(thing), thresholdField(thing), hanging];
    }
    case "wall":
      return [moving(), hint("Its doors, and what stands against it, go with it.")];
    case "room":
      return [useField(thing), button("Add a fixture", () => offerToAdd(thing.id))];
    default:
      return [things().length > 0 && hint("Drag a fixture, a door or a partition, or click one.")];
  }
}

function render() {
  const [all, thing] = [things(), selectedThing()];
  const groupOf = (/** @type {[string, string]} */ [kind, label]) => {
    const own = all.filter((it) => it.kind === kind);
    const options = own.map((it) => new Option(sentence(it.words), it.id));
    return own.length > 0 && make("optgroup", { label }, ...options);
  };
  refill(
    selection,
    all.map((it) => [it.id, it.words]),
    () => [new Option("Nothing", ""), ...Object.entries(GROUPS).map(groupOf)],
  );
  selection.value = thing?.id ?? "";
  const facts = [{ ...thing, rings: null }, all.length > 0, isImperial()];
  if (!state.isDragging || !state.preview) refill(part("properties"), facts, () => controls(thing));
}

export function startInspector() {
  watch(render);
  selection.onchange = () => select(selection.value);
}
