// Making and finding elements. Text only ever goes in as text.

/**
 * @template {Element} T
 * @param {string} id
 * @param {{ new (): T }} type
 * @returns {T}
 */
export function find(id, type) {
  const element = document.getElementById(id);
  if (element instanceof type) return element;
  throw new Error(`The page has no #${id} of that kind`);
}

/** @param {string} id */
export const part = (id) => find(id, HTMLElement);

/** @typedef {Node | string | false | null | undefined} Child */

/** @param {Child[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {Child[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...present(children));
  return /** @type {HTMLElementTagNameMap[K]} */ (element);
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {Partial<HTMLButtonElement>} properties
 */
export const button = (label, onclick, properties = {}) =>
  make("button", { type: "button", onclick, ...properties }, label);

/**
 * @template {Element} T
 * @param {T} element
 * @param {Record<string, string | number>} attributes
 */
export function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  return element;
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Record<string, string | number>} attributes
 */
export const shape = (tag, attributes) =>
  set(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);

/** @type {WeakMap<Element, string>} */
const shown = new WeakMap();

/**
 * Builds what is in an element afresh if the facts that it shows have changed. The focus stays on
 * the control of the same name, or else on the one that has taken its place.
 * @param {Element} element
 * @param {unknown} facts
 * @param {() => Child[]} build
 */
export function refill(element, facts, build) {
  const signature = JSON.stringify(facts) ?? "";
  if (shown.get(element) === signature) return;
  shown.set(element, signature);
  const controls = () => [...element.querySelectorAll("button, input, select")];
  const focused = document.activeElement;
  const at = focused ? controls().indexOf(focused) : -1;
  element.replaceChildren(...present(build()));
  if (at < 0) return;
  const [all, name] = [controls(), focused?.getAttribute("name")];
  const namesake = all.find((it) => name && it.getAttribute("name") === name);
  const next = namesake ?? all[at] ?? all.at(-1) ?? element.closest("[tabindex]") ?? part("plan");
  if (next instanceof HTMLElement) next.focus();
}

/**
 * @param {HTMLSelectElement} select
 * @param {[value: string | number, label: string][]} options
 * @param {string | number} chosen
 */
export function offer(select, options, chosen) {
  refill(select, options, () => options.map(([value, label]) => new Option(label, `${value}`)));
  select.value = `${chosen}`;
  return select;
}

/**
 * A button that is off keeps the focus, as Undo must when the last step is undone.
 * @param {string} id
 * @param {boolean} isOn
 */
export function enable(id, isOn) {
  part(id).ariaDisabled = `${!isOn}`;
}
