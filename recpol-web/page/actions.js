// Asking the server for something, and showing what comes of it.

import { announce, announceChange, say } from "./announce.js";
import { ask } from "./server.js";
import { keyOf, state, thingOf, update } from "./state.js";
import { plain } from "./words.js";

/** @param {Reply} reply */
export function show(reply) {
  const { view, catalogue, said, refused, added } = reply;
  if (catalogue) state.catalogue = catalogue;
  if (view) {
    const isNew = view.file?.serial !== state.view.file?.serial;
    const hasChanged = view.revision !== state.view.revision;
    if (view.plan && hasChanged) announceChange(isNew ? null : state.view.plan, view.plan);
    if (isNew)
      Object.assign(state, { level: 0, selected: null, finding: null, isMeasuring: false });
    update({ view, preview: null, fixes: hasChanged ? null : state.fixes });
  }
  if (added) select(added);
  if (refused) say(refused, "refused");
  else if (said) say(said);
  return reply;
}

/** @param {Ask} request */
export const act = async (request) => show(await ask(request));

/**
 * @param {string} thing
 * @param {Change} change
 */
export const edit = (thing, change) => act({ do: "edit", thing, change });

/** Takes in what has happened to the file, or in another tab. */
export const catchUp = async () => {
  const reply = await ask(() => ({ do: "poll", revision: state.view.revision }));
  if (reply.view) show(reply);
};

/**
 * For what may take seconds.
 * @template T
 * @param {string} what
 * @param {Promise<T>} job
 */
export async function waitFor(what, job) {
  say(`${what}…`, "waiting");
  document.body.classList.add("busy");
  const outcome = await job;
  document.body.classList.remove("busy");
  say("");
  return outcome;
}

/** @param {string | null} id */
export function select(id) {
  const thing = thingOf(id);
  update({ selected: thing?.id ?? null, level: thing?.level ?? state.level });
  announce(thing ? `Selected: ${thing.words}` : "Nothing is selected");
}

/**
 * Shows a finding and its mark together.
 * @param {Finding} finding
 */
export async function choose(finding) {
  const { dwelling, level, severity, number, message } = finding;
  if (dwelling !== null && dwelling !== state.view.plan?.dwelling) {
    await act({ do: "dwelling", at: dwelling });
  }
  update({ finding: keyOf(finding), level: level ?? state.level });
  announce(`${severity} ${number}: ${plain(message)}`);
}
