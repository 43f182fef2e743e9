// The standard, the verdict and the findings.

import { act, choose, select } from "./actions.js";
import { verdictOf } from "./announce.js";
import { button, find, make, offer, part, refill, set } from "./dom.js";
import { findingsOf, keyOf, shownPlan, state, thingOf, update, watch } from "./state.js";
import { sentence } from "./words.js";

const standard = find("standard", HTMLSelectElement);

/**
 * Selects a thing, and leaves the keys ready to change it.
 * @param {Thing} thing
 */
export function goTo(thing) {
  select(thing.id);
  part(thing.kind === "room" ? "selection" : "plan").focus();
}

/** @param {Finding} finding */
function details({ more, things }) {
  const subjects = things.flatMap((id) => thingOf(id) ?? []).filter((it) => it.kind !== "room");
  const links = subjects.map((it) => button(`Select the ${it.words}`, () => goTo(it)));
  const lines = more.map((line) => make("p", { className: "quiet" }, sentence(line)));
  return make("div", { className: "more" }, ...lines, ...links);
}

/**
 * @param {Finding} finding
 * @param {boolean} showsLine
 */
function card(finding, showsLine) {
  const { severity, number, code, line, message } = finding;
  const isChosen = keyOf(finding) === state.finding;
  const about = [sentence(severity), code, ...(showsLine && line ? [`line ${line}`] : [])];
  const head = make(
    "button",
    { type: "button", className: "head", name: keyOf(finding), ariaExpanded: `${isChosen}` },
    make("span", { className: `badge ${severity}` }, `${number}`),
    make("span", {}, sentence(message), make("small", {}, about.join(" · "))),
  );
  head.onclick = () => (isChosen ? update({ finding: null }) : choose(finding));
  const className = isChosen ? "card chosen" : "card";
  return make("li", { className }, head, isChosen && details(finding));
}

/**
 * @param {string} title
 * @param {string[]} lines
 */
function remarks(title, lines) {
  const list = make("ul", { className: "remarks" }, ...lines.map((it) => make("li", {}, it)));
  const summary = make("summary", {}, `${title} (${lines.length})`);
  return lines.length > 0 && make("details", {}, summary, list);
}

let scrolledTo = state.finding;
let subject = "";

function render() {
  const plan = shownPlan();
  if (!plan) return;
  const standards = [...state.catalogue.standards.entries()];
  const own = state.view.standard === 0 && plan.dwellings[plan.dwelling]?.standard;
  if (own) standards[0] = [0, `${own} (the plan's own)`];
  offer(standard, standards, state.view.standard);
  const { kind, word, more } = verdictOf(plan);
  part("verdict").className = kind;
  part("verdict-word").textContent = word;
  part("verdict-more").textContent = more;
  set(find("verdict-icon", SVGUseElement), { href: `#i-${kind}` });
  part("report").hidden = state.fixes !== null;

  const marked = findingsOf(plan).filter((it) => it.number);
  refill(part("findings"), [marked, state.finding, plan.unlisted], () => [
    marked.length > 0 && make("h3", {}, "Findings"),
    make("ul", {}, ...marked.map((it) => card(it, plan.isBroken))),
    plan.unlisted > 0 && make("p", { className: "quiet" }, `${plan.unlisted} more are not listed.`),
  ]);
  const now = `${state.view.file?.serial} ${plan.dwelling} ${state.view.standard} ${!state.fixes}`;
  if (now !== subject) [subject, part("lists").scrollTop] = [now, 0];
  if (state.finding !== scrolledTo) {
    part("findings").querySelector(".chosen")?.scrollIntoView({ block: "nearest" });
    scrolledTo = state.finding;
  }

  const notes = findingsOf(plan).filter((it) => !it.number);
  const lines = notes.map((it) => sentence(it.message));
  refill(part("notes"), [lines, plan.unchecked], () => [
    remarks("Assumed, or not checked in this plan", lines),
    remarks("Asked by the standard, and never checked", plan.unchecked.map(sentence)),
    make("p", { className: "quiet" }, "This is a design aid, not a certificate of compliance."),
  ]);
}

export function startFindings() {
  watch(render);
  standard.onchange = () => {
    // Until the answer comes, nothing else that is drawn may put the old choice back.
    state.view.standard = Number(standard.value);
    act({ do: "standard", at: state.view.standard });
  };
}
