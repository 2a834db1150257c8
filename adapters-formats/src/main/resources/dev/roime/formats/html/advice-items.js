/** @import { Column } from "./table.js" */
/** @import { Advice, AdviceRow } from "./types.js" */
import { ACTIONS, changesPrice, orderColumns, priceColumns } from "./advice-columns.js";
import { periodOfAdvice } from "./advice-summary.js";
import { el, fill, picker } from "./dom.js";
import { isProblem } from "./result-columns.js";
import { Table } from "./table.js";
import { inPlainWords, worded } from "./words.js";

/**
 * How a buyer works on the items.
 *
 * @typedef {object} Review
 * @property {(row: AdviceRow) => string} decision what the buyer did to the item; empty if nothing
 * @property {(row: AdviceRow) => HTMLElement} detail always the same element, now showing this item
 */

const LABELS = /** @type {const} */ ([
  ["category", "Category"],
  ["supplier", "Supplier"],
  ["location", "Store"],
]);

const BY_NAME = new Intl.Collator("en", { numeric: true });

/** @param {AdviceRow} row */
const priceRank = (row) => (changesPrice(row) ? 0 : row.status === "invalid" || row.action === "stop" ? 1 : 2);

/** @type {(a: AdviceRow, b: AdviceRow) => number} */
const greatestGainFirst = (a, b) => priceRank(a) - priceRank(b) || (b.price_gain ?? 0) - (a.price_gain ?? 0);

/** @type {(a: AdviceRow, b: AdviceRow) => number} */
const dueOrdersFirst = (a, b) =>
  Number(!a.order_now) - Number(!b.order_now) || (b.expense_rate ?? 0) - (a.expense_rate ?? 0);

/** The items of an advice, as prices or as orders, under one set of filters. */
export class AdviceItems {
  #review;
  /** @type {Map<string, AdviceRow>} */
  #rows = new Map();
  /** @type {Record<string, string>} */
  #chosen = {};
  /** @type {Table<AdviceRow>[]} */
  #tables = [];
  #tab = 0;
  /** @type {string | undefined} */
  #openSku;
  #search = el("input", { type: "search", name: "find", placeholder: "Name or SKU", oninput: () => this.#filter() });
  #pickers = el("div", { class: "pickers" });
  #tabs = ["Prices", "Orders"].map((name, tab) =>
    el("button", { type: "button", onclick: () => this.#turn(tab) }, name),
  );
  #panes = this.#tabs.map(() => el("div", { class: "stack pane" }));

  /** @param {Review | undefined} review */
  constructor(review) {
    this.#review = review;
    const search = el("label", { class: "picker" }, el("span", {}, "Find"), this.#search);
    const hint = review && el("p", { class: "subtitle" }, "Open an item to see why, or to change it.");
    this.element = el(
      "section",
      {},
      el(
        "div",
        { class: "section-head" },
        el("h2", {}, "What to change"),
        hint,
        el("div", { class: "tabs" }, this.#tabs),
      ),
      el("div", { class: "filters" }, search, this.#pickers),
      this.#panes,
    );
  }

  /** @param {Advice} advice */
  show(advice) {
    const { results, details } = advice;
    const period = periodOfAdvice(advice);
    this.#rows = new Map(results.map((row) => [row.sku, row]));
    /** @type {Column<AdviceRow>} */
    const name = { name: "Item", value: (row) => row.name || row.sku, cell: (row) => this.#name(row) };
    /** @param {AdviceRow} row */
    const why = (row) =>
      this.#review && !isProblem(row.status) ? row.reason : `${row.reason} ${inPlainWords(row.message)}`;
    const prices = new Table("Prices", [name, ...priceColumns(period)], [...results].sort(greatestGainFirst), why);
    const orders = new Table("Orders", [name, ...orderColumns(results, period)], [...results].sort(dueOrdersFirst));
    this.#tables = [prices, orders];
    const noLeadTime = details.find(({ code }) => code === "no_lead_time");
    const rule = "When the stock on hand plus on order falls to “Order at”, order one lot. ";
    const above = [undefined, el("p", { class: "verdict" }, rule, noLeadTime && worded(noLeadTime))];
    this.#panes.forEach((pane, tab) => {
      fill(pane, above[tab], this.#tables[tab]?.element);
    });
    this.#showPickers(results);
    this.#filter();
    this.#turn(this.#tab);
  }

  /** @param {Advice} advice */
  update({ results }) {
    this.#rows = new Map(results.map((row) => [row.sku, row]));
    for (const table of this.#tables) {
      table.update((row) => this.#rows.get(row.sku) ?? row);
    }
    const opened = this.#opened();
    if (opened) {
      this.#review?.detail(opened);
    }
  }

  reset() {
    this.#chosen = {};
    this.#search.value = "";
    this.#tab = 0;
    this.#openSku = undefined;
  }

  printInFull() {
    for (const table of this.#tables) {
      table.printInFull();
    }
  }

  #opened() {
    return this.#openSku === undefined ? undefined : this.#rows.get(this.#openSku);
  }

  /** @param {number} tab */
  #turn(tab) {
    this.#tab = tab;
    this.#tabs.forEach((button, place) => {
      button.ariaPressed = String(place === tab);
      this.#panes[place]?.classList.toggle("behind", place !== tab);
    });
    this.#open(this.#openSku);
  }

  /** @param {string | undefined} sku */
  #open(sku) {
    this.#openSku = sku;
    const row = this.#opened();
    this.#tables[this.#tab]?.open(row, row && this.#review?.detail(row));
  }

  /** @param {AdviceRow} row */
  #name(row) {
    const text = row.name || row.sku || "Unnamed";
    const opened = row.sku === this.#openSku;
    const toggle = () => this.#open(opened ? undefined : row.sku);
    const decision = this.#review?.decision(row);
    return [
      this.#review
        ? el("button", { type: "button", class: "link sku", "aria-expanded": String(opened), onclick: toggle }, text)
        : el("span", { class: "sku" }, text),
      row.name && el("small", { class: "code" }, row.sku),
      row.location && el("small", { class: "code" }, `Store ${row.location}`),
      decision && el("span", { class: "badge decision" }, decision),
    ];
  }

  /** @param {AdviceRow[]} rows */
  #showPickers(rows) {
    /** @type {[string, string][]} */
    const actions = Object.entries(ACTIONS);
    if (rows.some((row) => row.order_now)) {
      actions.push(["order", "Order now"]);
    }
    if (this.#review) {
      actions.push(["reviewed", "Reviewed"], ["unreviewed", "Not reviewed"]);
    }
    const labels = LABELS.map(([key, name]) => {
      const values = [...new Set(rows.map((row) => row[key] ?? ""))].filter(Boolean).sort(BY_NAME.compare);
      return this.#picker(
        key,
        name,
        values.map((value) => [value, value]),
      );
    });
    fill(this.#pickers, this.#picker("action", "Action", actions), labels);
  }

  /**
   * @param {string} key
   * @param {string} label
   * @param {[string, string][]} options
   */
  #picker(key, label, options) {
    const chosen = options.find(([value]) => value === this.#chosen[key])?.[0] ?? "";
    this.#chosen[key] = chosen;
    /** @param {string} value */
    const choose = (value) => {
      this.#chosen[key] = value;
      this.#filter();
    };
    return options.length > 0 && picker(label, [["", "All"], ...options], chosen, choose);
  }

  #filter() {
    const text = this.#search.value.trim().toLowerCase();
    const chosen = this.#chosen;
    /** @param {AdviceRow} row */
    const matches = (row) =>
      LABELS.every(([key]) => !chosen[key] || row[key] === chosen[key]) &&
      this.#hasAction(row) &&
      (!text || `${row.name ?? ""} ${row.sku}`.toLowerCase().includes(text));
    for (const table of this.#tables) {
      table.filter(matches);
    }
  }

  /** @param {AdviceRow} row */
  #hasAction(row) {
    const { action } = this.#chosen;
    if (action === "reviewed" || action === "unreviewed") {
      return Boolean(this.#review?.decision(row)) === (action === "reviewed");
    }
    return action === "order" ? Boolean(row.order_now) : !action || row.action === action;
  }
}
