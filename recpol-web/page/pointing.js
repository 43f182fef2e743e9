// What a pointer does on the plan. The verdict follows a thing as it is dragged.

import { choose, edit, select } from "./actions.js";
import { say } from "./announce.js";
import { canvas, findingAt, outline, thingAt, viewport } from "./drawing.js";
import { minus, plus } from "./geometry.js";
import { listen } from "./gestures.js";
import { ask } from "./server.js";
import { state, update } from "./state.js";
import * as tape from "./tape.js";
import { isImperial } from "./words.js";

/**
 * @param {Thing} thing
 * @param {Point} from
 * @returns {Drag}
 */
function dragOf(thing, from) {
  const grid = isImperial() ? 12.7 : 10;
  /** @type {(to: Point) => Point} */
  const stepTo = (to) => {
    const [x, y] = minus(to, from);
    return [Math.round(x / grid) * grid, Math.round(y / grid) * grid];
  };
  /** @type {Point | null} The latest step that has not been asked about. */
  let pending = null;
  let [isAsking, isOver] = [false, false];

  // Places that the pointer has left by the time that the server is free are never asked about.
  async function follow() {
    isAsking = true;
    while (pending && !isOver) {
      const by = pending;
      pending = null;
      const reply = await ask({ do: "preview", thing: thing.id, change: { kind: "move", by } });
      if (!isOver) update({ preview: reply.view?.plan ?? null });
    }
    isAsking = false;
  }

  function stop() {
    isOver = true;
    outline("ghost", undefined);
  }

  update({ isDragging: true, selected: thing.id });
  say("");
  return {
    move(to) {
      const by = stepTo(to);
      const moved = thing.rings.map((ring) => ring.map((corner) => plus(corner, by)));
      if (thing.kind === "fixture") outline("ghost", moved);
      pending = by;
      if (!isAsking) follow();
    },
    async end(at) {
      stop();
      const by = stepTo(at);
      if (by.some(Boolean)) await edit(thing.id, { kind: "move", by });
      update({ isDragging: false, preview: null });
    },
    cancel() {
      stop();
      update({ isDragging: false, preview: null });
    },
  };
}

export function startPointing() {
  listen(canvas, viewport, {
    drag(_, at) {
      if (state.isMeasuring) return tape.drawnOut(at);
      const thing = thingAt(at);
      return thing && thing.kind !== "room" ? dragOf(thing, at) : null;
    },
    click(target, at) {
      if (state.isMeasuring) return tape.pinAt(at);
      const finding = findingAt(target);
      if (finding) return void choose(finding);
      state.finding = null;
      select(thingAt(at)?.id ?? null);
    },
    hover(_, at) {
      if (state.isMeasuring) return tape.pointAt(at);
      const thing = thingAt(at);
      outline("hovered", thing?.kind === "room" ? undefined : thing?.rings);
    },
  });
  canvas.addEventListener("pointerleave", () => outline("hovered", undefined));
}
