// What makes a verdict incomplete, as a list to fill in.

import { edit, select } from "./actions.js";
import { offerToAdd } from "./adding.js";
import { button, make, part, refill } from "./dom.js";
import {
  hangingField,
  landingField,
  riseField,
  thresholdField,
  useField,
  widthField,
} from "./fields.js";
import { goTo } from "./findings.js";
import { shownPlan, thingOf, watch } from "./state.js";
import { plain, sentence } from "./words.js";

/**
 * @param {Wanted["question"]} question
 * @param {Thing} thing
 */
function control(question, thing) {
  if (question === "use" && thing.kind === "room") return useField(thing);
  if (question === "width" && thing.kind === "door") return widthField(thing);
  if (question === "hanging" && thing.kind === "door") return hangingField(thing);
  if (question === "rise" && thing.kind === "fixture") return riseField(thing);
  if (question === "landing" && thing.kind === "door") return landingField(thing);
  if (question === "threshold" && "threshold" in thing) return thresholdField(thing);
  /** @type {(label: string, job: () => unknown) => HTMLElement} */
  const doing = (label, job) => button(label, job, { ariaLabel: `${label}: ${thing.words}` });
  if (question === "fixture") return doing("Add", () => offerToAdd(thing.room));
  if (question !== "front") return doing("Show", () => goTo(thing));
  return doing("Faces as drawn", () => edit(thing.id, { kind: "turn", degrees: 0 }));
}

/** @param {Wanted} wanted */
function card({ what, thing: id, question }) {
  const thing = thingOf(id);
  const words = [thing?.words, plain(what)].filter(Boolean).join(": ");
  const item = make("li", { className: "card question" }, make("p", {}, sentence(words)));
  if (!thing && question) item.append(button("Add", () => offerToAdd(undefined)));
  if (!thing) return item;
  item.append(control(question, thing));
  // The plan shows what is being asked about.
  item.addEventListener("focusin", () => select(thing.id));
  return item;
}

export function startWanted() {
  watch(() => {
    const wanted = shownPlan()?.wanted ?? [];
    const facts = wanted.map((it) => [it, { ...thingOf(it.thing), rings: null }]);
    refill(part("wanted"), facts, () => [
      wanted.length > 0 && make("h3", {}, "To fill in before it can pass"),
      make("ul", {}, ...wanted.map(card)),
    ]);
  });
}
