import { Control, choiceInput, placeError, textInput } from "../form/control.js";
import { el } from "../shared/dom.js";

const DETECT = { "": "Detect" };

/** How to read a file and to fit a history, for what the file cannot say itself. */
export class ReadingForm {
  #anyFile = [
    new Control({ label: "Sheet", help: "A workbook’s sheet, by name or position." }, textInput("sheet")),
    new Control(
      { label: "Decimal mark", help: "Settles a number such as 1,234." },
      choiceInput("decimal", { ...DETECT, point: "Point (1.5)", comma: "Comma (1,5)" }),
    ),
    new Control({ label: "Encoding", help: "Of a text file, such as windows-1250." }, textInput("encoding")),
    new Control(
      { label: "Column names", help: "One a line, as in Buy price=unit_cost." },
      el("textarea", { name: "column", rows: 2, spellcheck: "false" }),
    ),
  ];
  #history = [
    new Control({ label: "One item per", help: "Columns that name an item, as in sku,store." }, textInput("by")),
    new Control({ label: "Allow for", help: "Columns that also move sales, as in promotion." }, textInput("control")),
    new Control(
      { label: "Trend", help: "Allow for sales that drift over time." },
      choiceInput("trend", { "": "No", true: "Yes" }),
    ),
    new Control(
      { label: "Stock is counted", help: "At which end of each period." },
      choiceInput("stock_is", { "": "Not stated", opening: "At opening", closing: "At closing" }),
    ),
    new Control(
      { label: "Dates", help: "Settles a date such as 02/01/2017." },
      choiceInput("date_order", { ...DETECT, dmy: "Day first", mdy: "Month first" }),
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

  /** @param {unknown} error */
  showError(error) {
    return placeError(this.#all, error);
  }
}
