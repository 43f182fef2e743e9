// Starts each part of the page, and keeps it up with the file.

import { act, catchUp } from "./actions.js";
import { startAdding } from "./adding.js";
import { startDialogs } from "./dialogs.js";
import { startDrawing } from "./drawing.js";
import { startFiles } from "./files.js";
import { startFindings } from "./findings.js";
import { startFixes } from "./fixes.js";
import { startInspector } from "./inspector.js";
import { startKeys } from "./keys.js";
import { startPointing } from "./pointing.js";
import { startSheet } from "./sheet.js";
import { state } from "./state.js";
import { startTape } from "./tape.js";
import { startText } from "./text.js";
import { startTools } from "./tools.js";
import { startWanted } from "./wanted.js";

const POLL_MILLISECONDS = 700;

// Parts are redrawn in this order, and the drawing is fitted to whatever room the others leave it.
startFiles();
startTools();
startInspector();
startFindings();
startWanted();
startFixes();
startAdding();
startText();
startSheet();
startDialogs();
startDrawing();
startTape();
startPointing();
startKeys();

await act({ do: "start" });
for (;;) {
  await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  const isBusy = state.isDragging || document.querySelector("dialog[open]");
  if (!document.hidden && !isBusy) await catchUp();
}
