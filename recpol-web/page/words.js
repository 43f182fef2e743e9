// Lengths and sentences, as people read them.

import { state } from "./state.js";

const INCH = 25.4;

export const isImperial = () => state.view.plan?.units === "imperial";

/**
 * In a form that can be typed back in.
 * @param {number} millimetres
 */
export const length = (millimetres) =>
  isImperial() ? `${+(millimetres / INCH).toFixed(1)} in` : `${Math.round(millimetres)} mm`;

/**
 * A bare figure is in the units that the page is showing.
 * @param {string} typed
 */
export const withUnit = (typed) =>
  isImperial() && /^[\d.\sx×]+$/i.test(typed) ? typed.replace(/[\d.]+/g, "$&in") : typed;

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/**
 * Without the marks that a terminal needs round names.
 * @param {string} clause
 */
export const plain = (clause) => clause.replaceAll("`", "");

/**
 * A figure is kept on one line with its unit.
 * @param {string} clause
 */
export const sentence = (clause) =>
  plain(clause)
    .replace(/^./u, (first) => first.toUpperCase())
    .replace(/(?<=\d) (?=(mm|m|in|ft)\b)/g, "\u00a0");
