// What the dialogs share.

import { show, waitFor } from "./actions.js";
import { find, part } from "./dom.js";
import { ask } from "./server.js";
import { sentence } from "./words.js";

/** @param {string} id */
export function showDialog(id) {
  document.getElementById(`${id}-complaint`)?.replaceChildren();
  find(id, HTMLDialogElement).showModal();
}

/**
 * Sends a request when a dialog's form is submitted. If that is refused, it stays open and says why.
 * @param {string} id
 * @param {() => Ask} request
 */
export function onSubmit(id, request) {
  part(`${id}-form`).addEventListener("submit", async (event) => {
    event.preventDefault();
    const reply = await waitFor("Working", ask(request()));
    part(`${id}-complaint`).textContent = sentence(reply.refused ?? "");
    if (reply.refused) return;
    find(id, HTMLDialogElement).close();
    show(reply);
    part("plan").focus();
  });
}

export function startDialogs() {
  for (const control of document.querySelectorAll("[data-close]")) {
    control.addEventListener("click", () => control.closest("dialog")?.close());
  }
  part("help").onclick = () => showDialog("guide");
}
