// @ts-check
// Starts `recpol lsp`. Everything but highlighting is the server's work.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

/** @returns {Promise<void>} */
async function start() {
  const settings = () => vscode.workspace.getConfiguration("recpol");
  const command = settings().get("path", "recpol");
  client = new LanguageClient(
    "recpol",
    "recpol",
    { command, args: ["lsp"] },
    {
      documentSelector: ["planisyn", "planscript", "recpol"].map((language) => ({ language })),
      initializationOptions: () => ({ rules: settings().get("rules"), units: settings().get("units") }),
      synchronize: { configurationSection: "recpol" },
    },
  );
  try {
    await client.start();
  } catch {
    void vscode.window.showErrorMessage(`Cannot run "${command} lsp". Install recpol, or set recpol.path.`);
  }
}

/** @returns {Promise<void>} */
async function deactivate() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

/**
 * @param {vscode.ExtensionContext} context
 * @returns {Promise<void>}
 */
async function activate(context) {
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("recpol.path")) {
        await deactivate();
        await start();
      }
    }),
  );
  await start();
}

module.exports = { activate, deactivate };
