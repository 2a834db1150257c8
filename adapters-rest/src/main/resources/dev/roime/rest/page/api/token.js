import { ask } from "../dialog.js";
import { Control } from "../form/control.js";
import { el } from "../shared/dom.js";

const KEY = "roime-token";

/** @type {Promise<boolean> | undefined} */
let asking;

/** The token lasts as long as the browser's tab. */
export const savedToken = () => sessionStorage.getItem(KEY) ?? "";

/**
 * Returns when there is another token to try. Requests that are refused together share one dialog.
 *
 * @param {string} refused the token that the server did not accept; empty if none was sent
 */
export async function askForToken(refused) {
  if (savedToken() !== refused) {
    return;
  }
  asking ??= showDialog(refused !== "").finally(() => {
    asking = undefined;
  });
  if (!(await asking)) {
    throw new Error("This server needs its token. Reload the page to enter it.");
  }
}

/** @param {boolean} again */
function showDialog(again) {
  const input = el("input", { type: "password", name: "token", required: true, pattern: "[ -~]+" });
  const control = new Control(
    { label: "Token", help: "Whoever runs this server has it. Only this tab keeps it." },
    input,
  );
  control.showError(again ? "The server did not accept that token." : "");
  return ask({
    title: "This server needs a token",
    content: [control.element],
    action: "Continue",
    submit: () => sessionStorage.setItem(KEY, input.value.trim()),
  });
}
