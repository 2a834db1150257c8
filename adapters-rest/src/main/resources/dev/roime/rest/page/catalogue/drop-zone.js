import { el } from "../shared/dom.js";

/**
 * A place to drop a file, which also opens the file chooser by click or keyboard.
 *
 * @param {{ name: string, title: string, help: string }} words
 * @param {(file: File) => void} onFile
 */
export function dropZone({ name, title, help }, onFile) {
  /** @param {FileList | null | undefined} files */
  const take = (files) => files?.[0] && onFile(files[0]);
  const input = el("input", {
    type: "file",
    name,
    class: "unseen",
    accept: ".csv,.tsv,.txt,.xlsx",
    onchange: () => {
      take(input.files);
      // Lets the same file be chosen again after it has been corrected.
      input.value = "";
    },
  });
  /** @type {HTMLLabelElement} */
  const zone = el(
    "label",
    {
      class: "drop-zone",
      ondragover: () => zone.classList.add("over"),
      ondragleave: () => zone.classList.remove("over"),
      ondrop: (/** @type {DragEvent} */ event) => {
        zone.classList.remove("over");
        take(event.dataTransfer?.files);
      },
    },
    input,
    el("b", {}, title),
    el("span", {}, help),
  );
  return zone;
}
