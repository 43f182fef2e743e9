// Saying what has happened: briefly on the screen, and in full to a screen reader.

import { part } from "./dom.js";
import { findingsOf, keyOf } from "./state.js";
import { counted, plain, sentence } from "./words.js";

const SECONDS_SHOWN = 8;
/** More findings than this that come or go at once are counted, and not read out. */
const MOST_READ = 3;

let timer = 0;

/**
 * @param {string} clause
 * @param {"done" | "refused" | "waiting"} tone
 */
export function say(clause, tone = "done") {
  const status = part("status");
  status.className = tone;
  status.textContent = tone === "refused" ? `Not done: ${plain(clause)}` : sentence(clause);
  clearTimeout(timer);
  if (tone === "done") timer = setTimeout(() => status.replaceChildren(), SECONDS_SHOWN * 1000);
}

/** @param {string} text */
export function announce(text) {
  part("announcer").textContent = text;
}

/**
 * @param {Plan} plan
 * @returns {{ kind: Verdict | "broken" | "unjudged", word: string, more: string }}
 */
export function verdictOf(plan) {
  const count = (/** @type {string} */ severity) => {
    const found = findingsOf(plan).filter((it) => it.severity === severity).length;
    return found ? [counted(found, severity)] : [];
  };
  const counts = [...count("error"), ...count("warning")];
  const { verdict, summary = "" } = plan.dwellings[plan.dwelling] ?? {};
  if (plan.isBroken) return { kind: "broken", word: "Cannot be checked", more: counts.join(", ") };
  if (!verdict) {
    const more = counts.length
      ? `The plan itself has ${counts.join(", ")}`
      : "No rule is checked yet";
    return { kind: "unjudged", word: "Choose a standard", more };
  }
  const proviso = summary.split(", ").slice(1);
  const open = plan.wanted.length ? [`${plan.wanted.length} to fill in`] : [];
  const more = [...proviso, ...counts, ...open].join(", ") || "Every rule that was checked is met";
  return { kind: verdict, word: sentence(verdict), more: sentence(more) };
}

/**
 * Reads out the verdict, with the findings that have gone, come or changed.
 * @param {Plan | null} before
 * @param {Plan} after
 */
export function announceChange(before, after) {
  const marked = (/** @type {Plan | null} */ plan) => findingsOf(plan).filter((it) => it.number);
  const [old, now] = [marked(before), marked(after)];
  const [keys, messages] = [new Set(now.map(keyOf)), new Set(old.map((it) => it.message))];
  /** @type {(heading: string, findings: Finding[]) => string[]} */
  const told = (heading, findings) =>
    findings.length > MOST_READ
      ? [`${heading}: ${counted(findings.length, "finding")}`]
      : findings.map((it) => `${heading}: ${plain(it.message)}`);
  const gone = old.filter((it) => !keys.has(keyOf(it)));
  const come = now.filter((it) => !messages.has(it.message));
  const { word, more } = verdictOf(after);
  announce([word, more, ...told("Gone", gone), ...told("Now", come)].join(". "));
}
