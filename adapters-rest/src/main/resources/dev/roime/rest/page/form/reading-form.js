import { el } from "../shared/dom.js";
import { fieldName } from "../shared/words.js";
import { Control, choiceInput, placeError, textInput } from "./control.js";

const DETECT = { "": "Detect" };

/**
 * @param {string} help
 * @param {Control["input"]} input
 */
const setting = (help, input) => new Control({ label: fieldName(input.name), help }, input);

/** How to read a file and to fit a history, for what the file cannot say itself. */
export class ReadingForm {
  #all = [
    setting("A workbook’s sheet, by name or position.", textInput("sheet")),
    setting(
      "Settles a number such as 1,234.",
      choiceInput("decimal", { ...DETECT, point: "Point (1.5)", comma: "Comma (1,5)" }),
    ),
    setting("Of a text file, such as windows-1250.", textInput("encoding")),
    setting("One a line, as in Buy price=unit_cost.", el("textarea", { name: "column", rows: 2, spellcheck: "false" })),
    setting("Columns that name an item, as in sku,store.", textInput("by")),
    setting("Columns that also move sales, as in promotion.", textInput("control")),
    setting(
      "What to sum the sales into.",
      choiceInput("period", { "": "Usual", day: "Day", week: "Week", month: "Month" }),
    ),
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
  element = el("details", {}, el("summary", {}, "Reading the file"), ...this.#all.map((control) => control.element));

  /** @param {() => void} onChange hears every keystroke */
  constructor(onChange = () => {}) {
    for (const { input } of this.#all) {
      input.addEventListener(input instanceof HTMLSelectElement ? "change" : "input", onChange);
    }
  }

  /**
   * @param {string[]} keys the settings to offer
   * @param {Record<string, string[]>} values as {@link query} gives them
   */
  load(keys, values) {
    this.element.hidden = keys.length === 0;
    for (const { input, element } of this.#all) {
      input.value = values[input.name]?.join("\n") ?? "";
      element.hidden = !keys.includes(input.name);
    }
  }

  /** @returns {Record<string, string[]>} */
  query() {
    const given = this.#all.map(({ input }) => input).filter((input) => input.value.trim() !== "");
    return Object.fromEntries(
      given.map(({ name, value }) => [name, value.split("\n").flatMap((line) => line.trim() || [])]),
    );
  }

  /** @param {string} key */
  has(key) {
    return this.#all.some((control) => control.input.name === key && !control.element.hidden);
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
