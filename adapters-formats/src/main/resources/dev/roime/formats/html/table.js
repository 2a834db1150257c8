import { el, fill } from "./dom.js";
import { count } from "./format.js";

/**
 * @template Row
 * @typedef {object} Column
 * @property {string} name
 * @property {string} [unit]
 * @property {string} [key] its heading in a download, which puts it in the table's glossary
 * @property {string} [meaning]
 * @property {boolean} [spare] left out on a narrow screen
 * @property {(row: Row) => string | number | null | undefined} value what the column sorts by
 * @property {import("./format.js").Format} [format] makes it a column of numbers
 * @property {(row: Row) => import("./dom.js").Child | import("./dom.js").Child[]} [cell] richer content than the value
 */

const PAGE_SIZE = 50;
const ROW_BUTTONS = ":scope > tr:not(.row-detail) button";

/**
 * A sortable table. Only one page of rows is in the document, so its speed hardly depends on their number.
 *
 * @template Row
 */
export class Table {
  #columns;
  #rows;
  #note;
  /** @type {Row[]} */
  #sorted;
  /** @type {Row[]} */
  #matching = [];
  /** @type {(row: Row) => boolean} */
  #filter = () => true;
  #page = 0;
  #headers;
  /** @type {Row | undefined} */
  #opened;
  #detail = el("td");
  #detailLine = el("tr", { class: "row-detail" }, this.#detail);
  #body = el("tbody");
  #range = el("span", { role: "status" });
  #previous = el("button", { type: "button", onclick: () => this.#turnTo(this.#page - 1) }, "Previous");
  #next = el("button", { type: "button", onclick: () => this.#turnTo(this.#page + 1) }, "Next");

  /**
   * @param {string} label
   * @param {Column<Row>[]} columns
   * @param {Row[]} rows
   * @param {(row: Row) => string} note sentences to go under a row, where there is room for them
   */
  constructor(label, columns, rows, note = () => "") {
    this.#note = note;
    this.#columns = columns;
    this.#rows = rows;
    this.#sorted = rows;
    this.#detail.colSpan = columns.length;
    this.#headers = columns.map((column) => this.#header(column));
    const table = el("table", {}, el("thead", {}, el("tr", {}, this.#headers)), this.#body);
    this.element = el(
      "div",
      { class: "card table" },
      el("div", { class: "scroller", role: "region", "aria-label": label, tabindex: 0 }, table),
      el("div", { class: "pager" }, this.#range, rows.length > PAGE_SIZE && [this.#previous, this.#next]),
      glossary(columns),
    );
    this.filter(this.#filter);
  }

  /** @param {(row: Row) => boolean} keep */
  filter(keep) {
    this.#filter = keep;
    this.#matching = this.#sorted.filter(keep);
    this.#turnTo(0);
  }

  /**
   * Shows a row's detail under it, in place of any other's.
   *
   * @param {Row | undefined} row none closes the detail
   * @param {HTMLElement} [detail]
   */
  open(row, detail) {
    this.#opened = row;
    fill(this.#detail, detail);
    this.#turnTo(this.#page);
  }

  /**
   * Gives each row a successor in the same place, so that nothing moves away from under the user.
   *
   * @param {(row: Row) => Row} successor
   */
  update(successor) {
    this.#rows = this.#rows.map(successor);
    this.#sorted = this.#sorted.map(successor);
    this.#matching = this.#matching.map(successor);
    this.#opened &&= successor(this.#opened);
    this.#turnTo(this.#page);
  }

  /** Puts every matching row on paper, not only the page on screen. For tables that live as long as the document. */
  printInFull() {
    window.addEventListener("beforeprint", () => this.#render(0, this.#matching.length));
    window.addEventListener("afterprint", () => this.#turnTo(this.#page));
    return this;
  }

  /** @param {Column<Row>} column */
  #header(column) {
    const sort = () => {
      const current = header.getAttribute("aria-sort");
      const descending = current ? current === "ascending" : Boolean(column.format);
      for (const each of this.#headers) {
        each.removeAttribute("aria-sort");
      }
      header.setAttribute("aria-sort", descending ? "descending" : "ascending");
      this.#sorted = sorted(this.#rows, column.value, descending);
      this.filter(this.#filter);
    };
    const button = el(
      "button",
      { type: "button", onclick: sort },
      el("span", {}, column.name),
      " ",
      el("small", {}, column.unit),
    );
    const header = el("th", { scope: "col", class: classOf(column) }, button);
    return header;
  }

  /** @param {number} page */
  #turnTo(page) {
    const last = Math.max(0, Math.ceil(this.#matching.length / PAGE_SIZE) - 1);
    this.#page = Math.min(Math.max(page, 0), last);
    // Not `disabled`, which would take the keyboard's focus away on reaching either end.
    this.#previous.setAttribute("aria-disabled", String(this.#page === 0));
    this.#next.setAttribute("aria-disabled", String(this.#page === last));
    this.#render(this.#page * PAGE_SIZE, (this.#page + 1) * PAGE_SIZE);
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  #render(from, to) {
    const rows = this.#matching.slice(from, to);
    const focused = [...this.#body.querySelectorAll(ROW_BUTTONS)].findIndex((each) => each.matches(":focus"));
    this.#replaceLines(rows.flatMap((row) => this.#lines(row)));
    /** @type {HTMLElement | undefined} */ (this.#body.querySelectorAll(ROW_BUTTONS)[focused])?.focus();
    const range = `Rows ${count(from + 1)} to ${count(from + rows.length)} of ${count(this.#matching.length)}`;
    fill(this.#range, rows.length === 0 ? "No rows" : range);
  }

  /**
   * An open detail stays in the document, or it would lose the focus while the user types in it.
   *
   * @param {HTMLElement[]} lines
   */
  #replaceLines(lines) {
    const at = lines.indexOf(this.#detailLine);
    if (at < 0 || this.#detailLine.parentNode === null) {
      fill(this.#body, lines);
      return;
    }
    for (const line of [...this.#body.children].filter((each) => each !== this.#detailLine)) {
      line.remove();
    }
    this.#detailLine.before(...lines.slice(0, at));
    this.#detailLine.after(...lines.slice(at + 1));
  }

  /** @param {Row} row */
  #lines(row) {
    const note = this.#note(row);
    const cells = this.#columns.map((column) => cell(column, row));
    if (row === this.#opened) {
      return [el("tr", { class: "opened" }, cells), this.#detailLine];
    }
    return note
      ? [
          el("tr", { class: "noted" }, cells),
          el("tr", { class: "row-note" }, el("td", { colspan: cells.length }, el("p", {}, note))),
        ]
      : [el("tr", {}, cells)];
  }
}

/** @param {Column<never>} column */
const classOf = ({ format, spare }) => [format && "number", spare && "spare"].filter(Boolean).join(" ") || undefined;

/** @param {Column<never>[]} columns */
function glossary(columns) {
  const entries = columns
    .filter(({ key }) => key)
    .flatMap(({ name, key, meaning }) => [el("dt", {}, name, " ", el("code", {}, key)), el("dd", {}, meaning)]);
  const summary = el("summary", {}, "What the columns mean, and their headings in a download");
  return entries.length > 0 && el("details", { class: "glossary" }, summary, el("dl", {}, entries));
}

/**
 * @template Row
 * @param {Column<Row>} column
 * @param {Row} row
 */
function cell(column, row) {
  const value = column.value(row);
  const text = column.format && typeof value !== "string" ? column.format(value) : String(value ?? "");
  return el("td", { class: classOf(column) }, column.cell ? column.cell(row) : text);
}

/**
 * Rows without a value come last in either direction.
 *
 * @template Row
 * @param {Row[]} rows
 * @param {Column<Row>["value"]} read
 * @param {boolean} descending
 */
function sorted(rows, read, descending) {
  const sign = descending ? -1 : 1;
  const keyed = rows.map((row) => ({ row, key: sortKey(read(row) ?? "") }));
  const blank = keyed.filter(({ key }) => key === "");
  const filled = keyed
    .filter(({ key }) => key !== "")
    .sort((a, b) => (a.key < b.key ? -sign : a.key > b.key ? sign : 0));
  return [...filled, ...blank].map(({ row }) => row);
}

/**
 * Puts "item 9" before "Item 10" and "é" beside "e". Intl.Collator would too, but takes a second for 100,000 names.
 *
 * @param {string | number} value
 */
function sortKey(value) {
  return typeof value === "number"
    ? value
    : value
        .normalize("NFD")
        .toLowerCase()
        .replace(/\d+/g, (digits) => digits.padStart(20, "0"));
}
