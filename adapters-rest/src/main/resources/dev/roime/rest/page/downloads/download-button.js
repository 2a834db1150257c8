import { failure } from "../feedback.js";
import { el } from "../shared/dom.js";

/** Long enough for a browser to have started on the file. */
const KEEP_MILLISECONDS = 60_000;

/**
 * @param {Blob} file
 * @param {string} name
 */
export function saveFile(file, name) {
  const href = URL.createObjectURL(file);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}

/**
 * A plain link would not do, because a download needs the token and the file.
 *
 * @param {string} text
 * @param {string} fileName
 * @param {() => Promise<Blob>} fetchFile
 */
export function downloadButton(text, fileName, fetchFile) {
  const download = async () => {
    if (button.ariaDisabled === "true") {
      return;
    }
    button.ariaDisabled = "true";
    button.parentElement?.querySelector(".failure")?.remove();
    try {
      saveFile(await fetchFile(), fileName);
    } catch (error) {
      button.parentElement?.append(failure(error));
    }
    button.ariaDisabled = "false";
  };
  const button = el("button", { type: "button", onclick: download }, text);
  return button;
}
