// The dialog that adds a fixture. The server finds it a place, from which it can be moved.

import { onSubmit, showDialog } from "./dialogs.js";
import { find, offer, part } from "./dom.js";
import { selectedThing, state, things, watch } from "./state.js";
import { length, sentence, withUnit } from "./words.js";

const kind = find("adding-class", HTMLSelectElement);
const room = find("adding-room", HTMLSelectElement);
const width = find("adding-width", HTMLInputElement);
const depth = find("adding-depth", HTMLInputElement);

function suggestSize() {
  const size = state.catalogue.stock.find((it) => it.class === kind.value)?.size ?? [0, 0];
  [width.value, depth.value] = [length(size[0]), length(size[1])];
}

/** @param {string | undefined} to The id of a room. */
export function offerToAdd(to) {
  const { stock } = state.catalogue;
  const rooms = things().filter((it) => it.kind === "room");
  offer(
    kind,
    stock.map((it) => [it.class, sentence(it.title)]),
    kind.value || (stock[0]?.class ?? ""),
  );
  offer(
    room,
    rooms.map((it) => [it.id, sentence(it.words)]),
    to ?? rooms[0]?.id ?? "",
  );
  suggestSize();
  showDialog("adding");
}

export function startAdding() {
  watch(() => {
    find("add", HTMLButtonElement).disabled = things().length === 0;
  });
  part("add").onclick = () => offerToAdd(selectedThing()?.room);
  kind.onchange = suggestSize;
  onSubmit("adding", () => {
    const size = { width: withUnit(width.value), depth: withUnit(depth.value) };
    return { do: "edit", thing: room.value, change: { kind: "add", class: kind.value, ...size } };
  });
}
