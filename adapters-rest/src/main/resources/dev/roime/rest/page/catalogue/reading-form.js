import { Control, choiceInput, placeError, textInput } from "../form/control.js";
import { el } from "../shared/dom.js";
import { fieldName } from "../shared/words.js";

const DETECT = { "": "Detect" };

/**
 * @param {string} help
 * @param {Control["input"]} input
 */
const setting = (help, input) => new Control({ label: fieldName(input.name), help }, input);

/** How to read a file and to fit a history, for what the file cannot say itself. */
export class ReadingForm {
  #anyFile = [
    setting("A workbook’s sheet, by name or position.", textInput("sheet")),
    setting(
      "Settles a number such as 1,234.",
      choiceInput("decimal", { ...DETECT, point: "Point (1.5)", comma: "Comma (1,5)" }),
    ),
    setting("Of a text file, such as windows-1250.", textInput("encoding")),
    setting("One a line, as in Buy price=unit_cost.", el("textarea", { name: "column", rows: 2, spellcheck: "false" })),
  ];
  #history = [
    setting("Columns that name an item, as in sku,store.", textInput("by")),
    setting("Columns that also move sales, as in promotion.", textInput("control")),
    setting("Allow for sales that drift over time.", choiceInput("trend", { "": "No", true: "Yes" })),
    setting(
      "At which end of each period.",
      choiceInput("stock_is", { "": "Not stated", opening: "Opening", closing: "Closing" }),
    ),
    setting(
      "Settles a date such as 02/01/2017.",
      choiceInput("date_order", { ...DETECT, dmy: "Day first (dmy)", mdy: "Month first (mdy)" }),
    ),
  ];
  #all = [...this.#history, ...this.#anyFile];
  element = el("details", {}, el("summary", {}, "Reading the file"), ...this.#all.map((control) => control.element));

  /** @param {() => void} onChange */
  constructor(onChange) {
    for (const { input } of this.#all) {
      input.addEventListener(input instanceof HTMLSelectElement ? "change" : "input", onChange);
    }
  }

  /**
   * Starts afresh, since what was said about one file would misread another.
   *
   * @param {import("./source.js").Source["kind"]} kind
   */
  resetFor(kind) {
    this.element.hidden = kind === "scenario";
    for (const control of this.#all) {
      control.input.value = "";
      control.element.hidden = kind !== "history" && this.#history.includes(control);
    }
  }

  /** @returns {import("../api/client.js").Query} */
  query() {
    const given = this.#all.map(({ input }) => input).filter((input) => input.value.trim() !== "");
    return Object.fromEntries(
      given.map(({ name, value }) => [name, value.split("\n").flatMap((line) => line.trim() || [])]),
    );
  }

  /** @param {string} key */
  has(key) {
    return this.#all.some((control) => control.input.name === key);
  }

  /** @param {string[]} keys the settings that would let the file be read */
  pointTo(keys) {
    for (const control of this.#all) {
      control.showError(keys.includes(control.input.name) ? "Check this, so that the file can be read." : "");
    }
  }

  /** @param {unknown} error */
  showError(error) {
    return placeError(this.#all, error);
  }
}
