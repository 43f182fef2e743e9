// The plan as text, for whatever there is no control for.

import { act } from "./actions.js";
import { onSubmit, showDialog } from "./dialogs.js";
import { find, part } from "./dom.js";
import { state, watch } from "./state.js";

const area = find("text-area", HTMLTextAreaElement);

export function startText() {
  let revision = 0;
  watch(() => {
    part("show-text").hidden = !state.view.file?.hasText;
  });
  part("show-text").onclick = async () => {
    const { text, view } = await act({ do: "text" });
    if (typeof text !== "string" || !view) return;
    [area.value, revision] = [text, view.revision];
    area.setSelectionRange(0, 0);
    showDialog("text");
  };
  onSubmit("text", () => ({ do: "set_text", text: area.value, revision }));
}
