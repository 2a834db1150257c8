/** @import { Figure, Study } from "./types.js" */
import { ChartCard } from "./chart.js";
import { el, fill, picker } from "./dom.js";
import { price } from "./format.js";
import { frontierChart, stockChart, sweepChart } from "./policy-charts.js";
import { responseChart, tornadoChart } from "./sensitivity-charts.js";
import { thresholdChart } from "./threshold-chart.js";
import { FIGURES, figureTitle, objective } from "./words.js";

export const PRICE_INPUT = { name: "Price", title: figureTitle("price", ""), format: price };

/** The tornado and the ±50% curves, with a choice of the figure that they explain. */
export class SensitivityView {
  #tornado = new ChartCard("tornado");
  #response = new ChartCard("response");
  /** @type {import("./sensitivity-charts.js").Focus} */
  #focus;
  /** @type {Pick<Study, "sensitivity" | "sweeps">} */
  #study = {};

  /** @param {string[]} objectives */
  constructor(objectives) {
    const first = objectives[0] ?? "roime";
    this.#focus = { objective: first, figure: first === "roime" ? "roime" : "profit_rate" };
    const figurePicker = picker(
      "Effect on",
      Object.entries(FIGURES).map(([key, { name }]) => [key, name]),
      this.#focus.figure,
      (figure) => this.#refocus({ figure: /** @type {Figure} */ (figure) }),
    );
    const objectivePicker = picker(
      "Under",
      objectives.map((key) => [key, objective(key).name]),
      first,
      (key) => this.#refocus({ objective: key }),
    );
    this.element = el(
      "section",
      {},
      el("div", { class: "section-head" }, el("h2", {}, "Which inputs matter"), figurePicker, objectivePicker),
      el("div", { class: "charts" }, this.#tornado.element, this.#response.element),
    );
  }

  /** @param {Pick<Study, "sensitivity" | "sweeps">} study */
  show(study) {
    this.#study = study;
    this.#tornado.show(tornadoChart(study.sensitivity, this.#focus));
    this.#response.show(responseChart(study.sweeps ?? [], this.#focus));
    return this;
  }

  /** @param {Partial<import("./sensitivity-charts.js").Focus>} change */
  #refocus(change) {
    this.#focus = { ...this.#focus, ...change };
    this.show(this.#study);
  }
}

/** Every chart of one item. */
export class StudyView {
  #profit = new ChartCard("profit");
  #return = new ChartCard("return");
  #stock = new ChartCard("stock");
  #frontier = new ChartCard("frontier");
  #thresholds = new ChartCard("thresholds");
  #sensitivity;
  element = el("div", { class: "stack" });

  /** @param {string[]} objectives */
  constructor(objectives) {
    this.#sensitivity = new SensitivityView(objectives);
    const policyCharts = [this.#profit, this.#return, this.#stock, this.#frontier].map((card) => card.element);
    fill(
      this.element,
      section("Profit, return and stock", el("div", { class: "charts" }, policyCharts)),
      this.#sensitivity.element,
      section("How safe the profit is", this.#thresholds.element),
    );
  }

  /**
   * @param {Study} study
   * @param {string} period
   */
  show(study, period) {
    this.#profit.show(sweepChart(study.prices, "profit_rate", PRICE_INPUT, period));
    this.#return.show(sweepChart(study.prices, "roime", PRICE_INPUT, period));
    this.#stock.show(stockChart(study.solution, period));
    this.#frontier.show(frontierChart(study.frontier, period));
    this.#sensitivity.show(study);
    this.#thresholds.show(thresholdChart(study.thresholds));
    return this;
  }
}

/**
 * @param {string} heading
 * @param {import("./dom.js").Child[]} content
 */
export const section = (heading, ...content) =>
  el("section", {}, el("div", { class: "section-head" }, el("h2", {}, heading)), content);
