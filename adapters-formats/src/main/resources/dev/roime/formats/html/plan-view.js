/** @import { Plan, Result, Totals } from "./types.js" */
import { ChartCard } from "./chart.js";
import { el, fill, notices, picker } from "./dom.js";
import { count, counted, money, percent, signed } from "./format.js";
import { leadersChart, returnsChart } from "./plan-charts.js";
import { statistic } from "./policy-cards.js";
import { isProblem, remarks, resultColumns } from "./result-columns.js";
import { Table } from "./table.js";
import { capitalized, hasPolicy, objective, objectivesIn, worded } from "./words.js";

const PROBLEMS = "problems";

/**
 * A plan's totals with the objective that each belongs to.
 *
 * @param {Plan} plan
 * @returns {[objective: string, totals: Totals][]}
 */
export function totalsOf({ totals, results }) {
  if (!totals) {
    return [];
  }
  return "profit_rate" in totals
    ? [[objectivesIn(results)[0] ?? "roime", /** @type {Totals} */ (totals)]]
    : Object.entries(totals);
}

/** A plan's totals, charts and rows. */
export class PlanView {
  #summary = el("div", { class: "stack" });
  #leaders = new ChartCard("leaders");
  #returns = new ChartCard("returns");
  #charts = el("div", { class: "charts" }, this.#leaders.element, this.#returns.element);
  #statusPicker = el("div");
  #rows = el("div");
  #search = el("input", { type: "search", name: "filter", placeholder: "Name or note", oninput: () => this.#filter() });
  #status = "";
  #linkTo;
  /** @type {Table<Result> | undefined} */
  table;

  /** @param {(row: Result) => string | undefined} linkTo the address of a row's item, if it can be opened */
  constructor(linkTo = () => undefined) {
    this.#linkTo = linkTo;
    const search = el("label", { class: "picker" }, el("span", {}, "Find"), this.#search);
    const head = el("div", { class: "section-head" }, el("h2", {}, "Items"), search, this.#statusPicker);
    this.element = el("div", { class: "stack" }, this.#summary, this.#charts, el("section", {}, head, this.#rows));
  }

  /** @param {Plan} plan */
  show(plan) {
    const period = plan.period ?? "period";
    const cards = totalsOf(plan).map(([key, totals]) => totalsCard(key, totals, period));
    fill(this.#summary, el("div", { class: "policies" }, cards), this.#census(plan), notices(plan.details.map(worded)));
    this.#showCharts(plan, period);
    this.#status = this.#statusOptions(plan).some(([key]) => key === this.#status) ? this.#status : "";
    this.#showStatusPicker(plan);
    /** @type {import("./table.js").Column<Result>} */
    const name = { name: "Item", value: (row) => row.sku, cell: (row) => this.#itemName(row) };
    this.table = new Table("Items of the plan", [name, ...resultColumns(plan.results, period)], plan.results, remarks);
    fill(this.#rows, this.table.element);
    this.#filter();
    return this;
  }

  /**
   * @param {Plan} plan
   * @param {string} period
   */
  #showCharts(plan, period) {
    const ranked = plan.results
      .filter(hasPolicy)
      .filter((row) => row.status === "optimal")
      .sort((a, b) => b.profit_rate - a.profit_rate);
    // Without totals the items' periods differ, and their rates cannot share an axis.
    this.#charts.hidden = plan.items < 2 || ranked.length === 0 || !plan.totals;
    if (!this.#charts.hidden) {
      this.#leaders.show(leadersChart(ranked, period));
      this.#returns.show(returnsChart(ranked, period));
    }
  }

  /** @param {Plan} plan */
  #census(plan) {
    const statuses = Object.entries(plan.statuses).map(([status, rows]) => `${count(rows)} ${status}`);
    const showProblems = () => {
      this.#status = PROBLEMS;
      this.#showStatusPicker(plan);
      this.#filter();
      this.#statusPicker.querySelector("select")?.focus();
    };
    return el(
      "p",
      { class: "census" },
      el("strong", {}, `${counted(plan.items, "item")}. `),
      statuses.length > 0 && `Results: ${statuses.join(", ")}. `,
      Object.keys(plan.statuses).some(isProblem) &&
        el("button", { type: "button", class: "link", onclick: showProblems }, "Show the problem rows"),
    );
  }

  /** @param {Plan} plan */
  #statusOptions(plan) {
    const statuses = Object.keys(plan.statuses);
    /** @type {[string, string][]} */
    const options = statuses.map((status) => [status, capitalized(status)]);
    if (statuses.some(isProblem)) {
      options.unshift([PROBLEMS, "Problem rows"]);
    }
    return options;
  }

  /** @param {Plan} plan */
  #showStatusPicker(plan) {
    const choice = picker("Show", [["", "All rows"], ...this.#statusOptions(plan)], this.#status, (status) => {
      this.#status = status;
      this.#filter();
    });
    fill(this.#statusPicker, choice);
  }

  #filter() {
    const text = this.#search.value.trim().toLowerCase();
    const status = this.#status;
    this.table?.filter(
      (row) =>
        (status === PROBLEMS ? isProblem(row.status) : !status || row.status === status) &&
        (!text || row.sku.toLowerCase().includes(text) || remarks(row).toLowerCase().includes(text)),
    );
  }

  /** @param {Result} row */
  #itemName(row) {
    const href = this.#linkTo(row);
    return el(href ? "a" : "span", { href, class: "sku" }, row.sku || "Unnamed");
  }
}

/**
 * @param {string} key
 * @param {Totals} totals
 * @param {string} period
 */
function totalsCard(key, totals, period) {
  const budgeted = typeof totals.hurdle === "number";
  return el(
    "article",
    { class: "card policy", "data-objective": key },
    el("header", {}, el("h2", {}, budgeted ? "Most profit within the budget" : objective(key).name)),
    el(
      "dl",
      { class: "headline" },
      statistic("Total profit", money(totals.profit_rate), `per ${period}`, "profit_rate"),
      statistic("Total expense", money(totals.expense_rate), `per ${period}`, "expense_rate"),
      statistic("Return", percent(totals.roime), "on expense", "roime"),
      typeof totals.profit_gain === "number" &&
        statistic("Against today", signed(money)(totals.profit_gain), `per ${period}`, "profit_gain"),
    ),
    budgeted &&
      el(
        "p",
        { class: "remark" },
        `The last money spent returns ${percent(totals.hurdle)}. `,
        `No plan within this budget earns more than ${money(totals.upper_bound)}.`,
      ),
  );
}
