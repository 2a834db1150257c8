import { el } from "../shared/dom.js";

/**
 * A place to drop files, which also opens the file chooser by click or keyboard.
 *
 * @param {{ name: string, title: string, help: string, multiple?: boolean }} words
 * @param {(files: [File, ...File[]]) => void} onFiles
 */
export function dropZone({ name, title, help, multiple }, onFiles) {
  /** @param {FileList | null | undefined} files */
  const take = (files) => files?.[0] && onFiles([files[0], ...[...files].slice(1)]);
  const input = el("input", {
    type: "file",
    name,
    multiple,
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
