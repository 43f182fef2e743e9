// The part of a drawing that an SVG element shows.

import { middle, minus, plus, times } from "./geometry.js";

/** In pixels. */
const MARGIN = 12;
/** How far in, and how far out, it zooms from a view of everything. */
const [CLOSEST, FARTHEST] = [1 / 200, 8];

export class Viewport {
  /** @type {Point} */
  centre = [0, 0];
  /** The millimetres in a pixel. */
  scale = 1;
  /** @type {Box} */
  #home = [0, 0, 1, 1];
  #isAtHome = true;
  #svg;
  #onChange;

  /**
   * @param {SVGSVGElement} svg
   * @param {() => void} onChange
   */
  constructor(svg, onChange = () => {}) {
    this.#svg = svg;
    this.#onChange = onChange;
    const resized = () => (this.#isAtHome ? this.fit() : this.#show());
    new ResizeObserver(resized).observe(svg.parentElement ?? svg);
  }

  /** Shows all of a box, which is then what a fit returns to. */
  fit(box = this.#home) {
    this.#home = box;
    this.#isAtHome = true;
    this.centre = middle(box);
    this.scale = this.#homeScale();
    this.#show();
  }

  /**
   * @param {number} factor
   * @param {Point} about
   */
  zoom(factor, about = this.centre) {
    const home = this.#homeScale();
    const scale = Math.min(home * FARTHEST, Math.max(home * CLOSEST, this.scale / factor));
    const centre = plus(about, times(minus(this.centre, about), scale / this.scale));
    this.scale = scale;
    this.pan(minus(centre, this.centre));
  }

  /** @param {Point} step */
  pan(step) {
    this.centre = plus(this.centre, step);
    this.#isAtHome = false;
    this.#show();
  }

  /**
   * Goes to a point, unless it is in sight already.
   * @param {Point} point
   */
  reveal(point) {
    const { width, height } = this.#svg.getBoundingClientRect();
    const [x, y] = times(minus(point, this.centre), 2 / this.scale);
    if (Math.abs(x) > width || Math.abs(y) > height) this.pan(minus(point, this.centre));
  }

  /**
   * What is at a place in the window.
   * @param {Point} pixel
   */
  pointAt([x, y]) {
    const { left, top, width, height } = this.#svg.getBoundingClientRect();
    return plus(this.centre, times([x - left - width / 2, top + height / 2 - y], this.scale));
  }

  #homeScale() {
    const [left, bottom, right, top] = this.#home;
    const { width, height } = this.#svg.getBoundingClientRect();
    const room = (/** @type {number} */ side) => Math.max(1, side - 2 * MARGIN);
    return Math.max((right - left) / room(width), (top - bottom) / room(height)) || 1;
  }

  #show() {
    const { width, height } = this.#svg.getBoundingClientRect();
    const [across, down] = times([width, height], this.scale);
    const [x, y] = this.centre;
    this.#svg.setAttribute("viewBox", `${x - across / 2} ${-y - down / 2} ${across} ${down}`);
    this.#onChange();
  }
}
