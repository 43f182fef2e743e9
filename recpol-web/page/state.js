// All that the page knows, in one place. The plan and its history are the server's.

export const state = {
  /** @type {Catalogue} */
  catalogue: { standards: [], samples: [], stock: [], uses: [], extensions: [] },
  /** @type {View} */
  view: { revision: -1, standard: 0, reach: null, file: null, plan: null },
  /** What the plan would be if the thing that is being dragged were let go. */
  preview: /** @type {Plan | null} */ (null),
  isDragging: false,
  isMeasuring: false,
  level: 0,
  /** The id of the thing that is selected. */
  selected: /** @type {string | null} */ (null),
  /** The key of the finding that is chosen. */
  finding: /** @type {string | null} */ (null),
  /** None, while they are being looked for. */
  fixes: /** @type {Fix[] | null} */ (null),
  fix: 0,
};

/** @type {(() => void)[]} */
const watchers = [];

/** @param {() => void} watcher */
export function watch(watcher) {
  watchers.push(watcher);
}

/** @param {Partial<typeof state>} changes */
export function update(changes) {
  Object.assign(state, changes);
  for (const watcher of watchers) watcher();
}

export const shownPlan = () => state.preview ?? state.view.plan;

export const shownFix = () => state.fixes?.[state.fix];

export const storeys = () => shownFix()?.storeys ?? shownPlan()?.storeys ?? [];

export const shownStorey = () => storeys().find((it) => it.level === state.level) ?? storeys()[0];

/** Those on the storey that is shown. A fix that is being looked at has none to pick. */
export const things = () =>
  state.fixes ? [] : (shownPlan()?.things.filter((it) => it.level === shownStorey()?.level) ?? []);

/** @param {string | null | undefined} id */
export const thingOf = (id) => shownPlan()?.things.find((it) => it.id === id);

export const selectedThing = () => things().find((it) => it.id === state.selected);

/**
 * Those of the dwelling that is chosen, and of the file as a whole.
 * @param {Plan | null} plan
 */
export const findingsOf = (plan) =>
  plan?.findings.filter((it) => (it.dwelling ?? plan.dwelling) === plan.dwelling) ?? [];

/**
 * What stays the same of a finding while its figures and its number change.
 * @param {Finding} finding
 */
export const keyOf = ({ code, dwelling, things, message }) =>
  `${code} ${dwelling} ${things} ${message.replace(/\d[\d./ ]*(mm|in|ft|m²)/g, "")}`;
