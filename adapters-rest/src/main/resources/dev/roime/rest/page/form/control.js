import { Problem } from "../api/problem.js";
import { el, fill } from "../shared/dom.js";
import { capitalized } from "../shared/words.js";

let controls = 0;

/** An input with its label, its unit, a line of help and a place for an error. */
export class Control {
  #unit;
  #error;
  #remark;

  /**
   * @param {{ label: string, help?: string, beside?: import("../shared/dom.js").Child }} words
   * @param {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} input
   */
  constructor({ label, help, beside }, input) {
    const id = `control-${++controls}`;
    this.input = input;
    this.#unit = el("span", { class: "unit", id: `${id}-unit` });
    this.#error = el("p", { class: "error", id: `${id}-error`, role: "alert" });
    this.#remark = el("p", { class: "caution", id: `${id}-remark` });
    input.id = id;
    input.setAttribute("aria-describedby", `${id}-unit ${id}-error ${id}-remark ${id}-help`);
    this.element = el(
      "div",
      { class: "control" },
      el("label", { for: id }, label),
      el("div", { class: "box" }, input, this.#unit),
      this.#error,
      this.#remark,
      el("p", { class: "help" }, el("span", { id: `${id}-help` }, help), " ", beside),
    );
  }

  /** @param {string} unit */
  showUnit(unit) {
    fill(this.#unit, unit);
  }

  /** @param {string} remark on a value that is in order but has not done all that one would expect; or empty */
  showRemark(remark) {
    fill(this.#remark, remark);
  }

  /** @param {string} message empty to clear the error */
  showError(message) {
    if (this.#error.textContent !== message) {
      fill(this.#error, message);
    }
    this.input.setAttribute("aria-invalid", String(message !== ""));
    const fold = this.element.closest("details");
    if (message && fold) {
      fold.open = true;
    }
  }
}

/** @param {string} name */
export const textInput = (name) => el("input", { type: "text", name, autocomplete: "off", spellcheck: "false" });

/**
 * @param {string} name
 * @param {Record<string, string>} options each value's text
 */
export const choiceInput = (name, options) =>
  el(
    "select",
    { name },
    Object.entries(options).map(([value, text]) => el("option", { value }, text)),
  );

/**
 * @param {string} legend
 * @param {import("../shared/dom.js").Child[]} content
 */
export const group = (legend, ...content) => el("fieldset", {}, el("legend", {}, legend), content);

/**
 * Shows an error beside the control that it names, and clears the others.
 *
 * @param {Control[]} all
 * @param {unknown} error
 * @param {(message: string) => string} reword
 * @returns {boolean} whether a visible control took it
 */
export function placeError(all, error, reword = (message) => message) {
  const field = error instanceof Problem ? error.field : undefined;
  const target = all.find(({ input, element }) => input.name === field && !element.closest("[hidden]"));
  for (const control of all) {
    control.showError(control === target && error instanceof Problem ? capitalized(reword(error.message)) : "");
  }
  return target !== undefined;
}
