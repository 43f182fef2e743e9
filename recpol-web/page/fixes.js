// Looking for fixes, previewing each, and applying one.

import { act, show, waitFor } from "./actions.js";
import { announce } from "./announce.js";
import { button, make, part, refill } from "./dom.js";
import { ask, stopSearch } from "./server.js";
import { findingsOf, state, update, watch } from "./state.js";
import { counted, sentence } from "./words.js";

/** @param {Fix} fix */
const outcome = ({ left, verdict }) =>
  left.length ? `leaves ${counted(left.length, "error")}` : `then ${verdict}`;

/** @param {number} at */
function preview(at) {
  const works = state.fixes?.[at]?.works ?? [];
  const isHere = works.some((it) => it.level === state.level);
  update({ fix: at, level: isHere ? state.level : (works[0]?.level ?? state.level) });
  announce(works.map((it) => sentence(it.words)).join(". "));
}

async function search() {
  update({ fixes: [], fix: 0 });
  part("fixes").querySelector("button")?.focus();
  const reply = show(await waitFor("Looking for the smallest changes", ask({ do: "find_fixes" })));
  if (!reply.fixes) return close();
  state.fixes = reply.fixes;
  preview(0);
  part("fixes").querySelector("input")?.focus();
}

function close() {
  update({ fixes: null });
  part(part("fix").hidden ? "lists" : "fix").focus();
}

/**
 * @param {string} badge
 * @param {string} kind
 * @param {string} words
 */
const line = (badge, kind, words) =>
  make("li", {}, make("span", { className: `badge ${kind}` }, badge), sentence(words));

/**
 * @param {Fix} fix
 * @param {number} at
 */
function card(fix, at) {
  const checked = at === state.fix;
  const radio = make("input", { type: "radio", name: "fix", checked, onchange: () => preview(at) });
  const summary = `${counted(fix.works.length, "change")}, ${outcome(fix)}`;
  const cost = make("span", { className: "quiet" }, ` · cost ${fix.cost}`);
  const title = make("span", {}, make("strong", {}, summary), cost);
  const works = fix.works.map((it) => line(it.letter, "work", it.words));
  const left = fix.left.map((words, index) => line(`${index + 1}`, "error", words));
  return make(
    "div",
    { className: "card" },
    make("label", { className: "choice" }, radio, title),
    make("ul", { className: "works" }, ...works, ...left),
  );
}

/** @param {Fix[]} fixes */
function contents(fixes) {
  /** @type {(...buttons: HTMLElement[]) => HTMLElement} */
  const row = (...buttons) => make("div", { className: "row ends" }, ...buttons);
  if (fixes.length === 0) {
    return [
      make("h3", {}, "Looking for fixes…"),
      row(button("Stop at the best so far", stopSearch)),
    ];
  }
  const apply = () => act({ do: "apply_fix", at: state.fix }).then(close);
  const legend = make("legend", {}, make("h3", {}, "Ways to fix it, best first"));
  return [
    make("fieldset", {}, legend, ...fixes.map(card)),
    row(button("Cancel", close), button("Apply this fix", apply, { className: "primary" })),
  ];
}

function render() {
  const { fixes } = state;
  const { plan } = state.view;
  const hasError = findingsOf(plan).some((it) => it.severity === "error");
  part("fix").hidden = fixes !== null || !hasError || !plan?.dwellings[plan.dwelling]?.verdict;
  part("fixes").hidden = fixes === null;
  const facts = fixes?.map((it) => it.works);
  refill(part("fixes"), facts, () => (fixes ? contents(fixes) : []));
  for (const [at, choice] of part("fixes").querySelectorAll(".card").entries()) {
    choice.classList.toggle("chosen", at === state.fix);
  }
}

export function startFixes() {
  watch(render);
  part("fix").onclick = search;
}
