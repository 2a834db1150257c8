import { el, fill } from "./shared/dom.js";

/**
 * Shows a modal form until its action succeeds or the user leaves it.
 *
 * @param {object} form
 * @param {string} form.title
 * @param {import("./shared/dom.js").Child[]} form.content
 * @param {string} form.action the button's text
 * @param {() => unknown} form.submit keeps the dialog open by throwing
 * @param {(error: unknown) => import("./shared/dom.js").Child} [form.explain] what to show for such an error
 * @returns {Promise<boolean>} whether the action was done
 */
export function ask({ title, content, action, submit, explain = String }) {
  const message = el("div");
  const button = el("button", { type: "submit", class: "primary" }, action);
  const cancel = el("button", { type: "button", onclick: () => dialog.close() }, "Cancel");
  let working = false;

  /** @param {boolean} now */
  const setWorking = (now) => {
    working = now;
    cancel.disabled = now;
    button.setAttribute("aria-disabled", String(now));
  };

  /** @param {Event} event */
  const onsubmit = async (event) => {
    event.preventDefault();
    if (working) {
      return;
    }
    setWorking(true);
    try {
      await submit();
      dialog.close("done");
    } catch (error) {
      fill(message, explain(error));
    }
    setWorking(false);
  };

  const buttons = el("div", { class: "actions" }, button, cancel);
  const form = el("form", { class: "stack", onsubmit }, el("h2", {}, title), content, message, buttons);
  const dialog = showModal(title, form);
  dialog.addEventListener("cancel", (event) => working && event.preventDefault());
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "done"));
  });
}

/**
 * @param {string} title
 * @param {HTMLElement} content
 */
export function showModal(title, content) {
  /** @type {HTMLDialogElement} */
  const dialog = el("dialog", { "aria-label": title, onclose: () => dialog.remove() }, content);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
