/** @import { AdviceRow, Field, FittedHistory, PricePoint } from "../shared/types.js" */
/** @import { Edit } from "./edits.js" */
import { getJson, jsonBody } from "../api/client.js";
import { Control, placeError, textInput } from "../form/control.js";
import { entered } from "../form/entry.js";
import { ItemForm } from "../form/item-form.js";
import { chance, changesPrice } from "../shared/advice-columns.js";
import { ChartCard } from "../shared/chart.js";
import { el, fill } from "../shared/dom.js";
import { counted, money, price, quantity, rough, signed, stock } from "../shared/format.js";
import { inPlainWords, periodOf } from "../shared/words.js";
import { historyChart, profitChart } from "./item-charts.js";

/** @type {import("../form/layout.js").Group[]} */
const LAYOUT = [
  {
    title: "Change a cost or a limit",
    folded: true,
    inDays: true,
    keys: [
      "unit_cost",
      "order_cost",
      "lead_time",
      "min_price",
      "max_price",
      "max_price_change",
      "pack_size",
      "min_order",
      "max_stock",
    ],
  },
];

/**
 * @typedef {object} Subject
 * @property {AdviceRow} row
 * @property {Edit} edit
 * @property {number | null} advised the price that Roime would choose, if that is known
 * @property {FittedHistory} [history]
 */

/** One item of the advice, opened: why, the buyer's choices, and the evidence. */
export class ItemPanel {
  /** @type {Subject | undefined} */
  #subject;
  #onEdit;
  #loading = new AbortController();
  #why = el("div", { class: "why" });
  #accept = el("button", { type: "button", onclick: () => this.#decide("accept", this.#subject?.advised ?? "") });
  #keep = el("button", { type: "button", onclick: () => this.#decide("keep", "") });
  #own = new Control({ label: "Your own price" }, textInput("price"));
  #undo = el("button", { type: "button", class: "link", onclick: () => this.#reset() }, "Undo my changes");
  #values;
  #history = new ChartCard("history");
  #profit = new ChartCard("price-curve");

  /**
   * @param {Field[]} fields
   * @param {(row: AdviceRow, edit: Edit) => void} onEdit
   */
  constructor(fields, onEdit) {
    this.#onEdit = onEdit;
    this.#values = new ItemForm(fields, LAYOUT);
    this.#values.element.addEventListener("change", ({ target }) =>
      this.#change(/** @type {HTMLInputElement} */ (target).name),
    );
    this.#own.input.addEventListener("change", () => {
      const typed = entered(this.#own.input.value, "money");
      this.#decide(typed === "" ? undefined : "own", typed);
    });
    this.element = el(
      "div",
      { class: "stack item-panel" },
      this.#why,
      el("div", { class: "choices" }, this.#accept, this.#keep, this.#own.element, this.#undo),
      el("div", { class: "charts" }, this.#history.element, this.#profit.element),
      this.#values.element,
    );
  }

  /** @param {Subject} subject */
  show(subject) {
    const { row, edit, advised, history } = subject;
    const before = this.#subject?.row;
    this.#subject = subject;
    fill(this.#why, explanation(row));
    fill(this.#accept, `Accept ${price(advised)}`);
    fill(this.#keep, `Keep today’s ${price(row.current_price)}`);
    this.#accept.hidden = advised === null || advised === row.current_price;
    this.#keep.hidden = row.price === null && !edit.decision;
    this.#own.element.hidden = this.#keep.hidden;
    this.#accept.ariaPressed = String(edit.decision === "accept");
    this.#keep.ariaPressed = String(edit.decision === "keep");
    this.#undo.hidden = !edit.decision && !edit.values;
    // An answer that arrives while the buyer types must not take the text away.
    if (before?.sku !== row.sku || !this.element.querySelector("input:focus, [aria-invalid=true]")) {
      this.#fillBoxes(subject);
    }
    if (row !== before) {
      this.#history.show(historyChart(history, periodOf(row.item)));
      this.#loadCurve(row);
    }
    return this.element;
  }

  /** @param {string} sku */
  shows(sku) {
    return this.#subject?.row.sku === sku && this.element.checkVisibility();
  }

  /**
   * @param {unknown} error
   * @returns {boolean} whether it is now shown beside an input
   */
  showError(error) {
    return [placeError([this.#own], error, inPlainWords), this.#values.showError(error)].includes(true);
  }

  /** @param {Subject} subject */
  #fillBoxes({ row, edit }) {
    this.showError(undefined);
    this.#own.input.value = edit.decision === "own" ? String(edit.price) : "";
    this.#values.load({ ...row.item, ...edit.values });
  }

  /** @param {Edit} edit */
  #report(edit) {
    this.showError(undefined);
    if (this.#subject) {
      this.#onEdit(this.#subject.row, edit);
    }
  }

  /**
   * @param {Edit["decision"]} decision
   * @param {number | string} chosen
   */
  #decide(decision, chosen) {
    this.#report({ ...this.#subject?.edit, decision, price: chosen });
  }

  /** @param {string} key */
  #change(key) {
    const edit = this.#subject?.edit ?? {};
    // What was accepted was advice on other values.
    const decision = edit.decision === "accept" ? undefined : edit.decision;
    this.#report({ ...edit, decision, values: { ...edit.values, [key]: this.#values.item()[key] ?? "" } });
  }

  #reset() {
    this.element.querySelector("summary")?.focus({ preventScroll: true });
    this.#report({});
  }

  /** @param {AdviceRow} row */
  async #loadCurve(row) {
    this.#loading.abort();
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    this.#profit.element.ariaBusy = "true";
    try {
      /** @type {{ results: PricePoint[] }} */
      const curve = await getJson("price-curve", { body: jsonBody({ results: [row] }), signal });
      this.#profit.show(profitChart(curve.results, row, periodOf(row.item)));
    } catch (error) {
      if (signal.aborted) {
        return;
      }
      this.#profit.show({ title: "Profit against price", caption: /** @type {Error} */ (error).message });
    }
    this.#profit.element.ariaBusy = "false";
  }
}

/** @param {AdviceRow} row */
function explanation(row) {
  const period = periodOf(row.item);
  const gain = signed(money);
  return [
    el("p", {}, el("b", {}, row.reason)),
    changesPrice(row) &&
      el(
        "p",
        {},
        `With all the changes, its sales go from ${rough(row.current_demand)} to ${rough(row.expected_demand)} per ${period}. `,
        `A gain is ${chance(row.chance_of_gain)} likely; four times in five it is ${gain(row.price_gain_low)} to ${gain(row.price_gain_high)}.`,
      ),
    row.lot_size !== null &&
      el(
        "p",
        {},
        `Order ${quantity(row.lot_size)} when stock falls to ${stock(row.order_at)}, `,
        `about every ${counted(row.cycle_time ?? 0, period, rough)}. `,
        Boolean(row.order_now) && `With ${quantity(row.stock_on_hand)} on hand, order ${quantity(row.order_now)} now.`,
      ),
    row.message && el("p", { class: "caution" }, inPlainWords(row.message)),
  ];
}
