// Opening, saving and downloading, and the bar that has their buttons.

import { act, catchUp, show, waitFor } from "./actions.js";
import { say } from "./announce.js";
import { enable, find, make, part, refill } from "./dom.js";
import { download, upload } from "./server.js";
import { state, watch } from "./state.js";

const chooser = find("chooser", HTMLInputElement);

/** @param {File | undefined} file */
async function open(file) {
  const present = state.view.file;
  if (!file) return;
  if (present?.isChanged && !confirm(`Your changes to ${present.name} are not saved. Lose them?`)) {
    return;
  }
  if (show(await waitFor(`Reading ${file.name}`, upload(file))).view) part("standard").focus();
}

/** @param {string} extension */
async function hand(extension) {
  const file = await waitFor("Preparing the download", download(extension));
  if (!(file instanceof File)) return say(file.refused, "refused");
  const link = make("a", { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  await catchUp();
  say(`Downloaded ${file.name}`);
}

export const save = () => (state.view.file?.savesInPlace ? act({ do: "save" }) : hand("psyn"));

/** @param {Catalogue["samples"][number]} sample */
function offerOf({ name, title, about }) {
  const onclick = async () => {
    await act({ do: "sample", name });
    part("standard").focus();
  };
  const words = [make("strong", {}, title), make("span", { className: "quiet" }, about)];
  return make("li", {}, make("button", { type: "button", onclick }, ...words));
}

function render() {
  const { file } = state.view;
  const { samples, extensions } = state.catalogue;
  document.title = file ? `${file.name}${file.isChanged ? " (not saved)" : ""} · recpol` : "recpol";
  part("file-name").textContent = file?.name ?? "";
  part("save").textContent = file?.savesInPlace ? "Save" : "Save as PlaniSyn";
  part("welcome").hidden = file !== null;
  part("bench").hidden = part("file-actions").hidden = file === null;
  part("unsaved").hidden = !file?.isChanged;
  part("rival").hidden = !file?.hasRival;
  enable("undo", Boolean(file?.canUndo));
  enable("redo", Boolean(file?.canRedo));
  chooser.accept = extensions.map((it) => `.${it}`).join();
  refill(part("samples"), samples, () => samples.map(offerOf));
}

function acceptDrops() {
  const signal = (/** @type {boolean} */ isOn) => document.body.classList.toggle("dropping", isOn);
  document.addEventListener("dragover", (event) => {
    if (signal(Boolean(event.dataTransfer?.types.includes("Files")))) event.preventDefault();
  });
  document.addEventListener("dragleave", () => signal(false));
  document.addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    signal(false);
    if (file) event.preventDefault();
    open(file);
  });
}

export function startFiles() {
  watch(render);
  acceptDrops();
  part("open").onclick = part("choose").onclick = () => chooser.click();
  chooser.onchange = () => {
    open(chooser.files?.[0]);
    chooser.value = "";
  };
  part("undo").onclick = () => act({ do: "undo" });
  part("redo").onclick = () => act({ do: "redo" });
  part("save").onclick = save;
  part("reload").onclick = () => act({ do: "reload" }).then(() => part("plan").focus());
  for (const control of document.querySelectorAll("[data-download]")) {
    control.addEventListener("click", () => {
      part("downloads").togglePopover(false);
      hand(control.getAttribute("data-download") ?? "");
    });
  }
}
