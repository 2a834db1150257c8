// A backtest: how far to trust the fit, and its predictions beside what was sold.

/** @import { Chart } from "./chart.js" */
/** @import { Column } from "./table.js" */
import { ChartCard, dateAxis, line, NEUTRAL, point, tooltip, yAxis } from "./chart.js";
import { el, notices, picker } from "./dom.js";
import { percent, rough, signed, tick } from "./format.js";
import { section } from "./study-view.js";
import { Table } from "./table.js";

/** @typedef {{ sku: string, date: string, units: number, predicted: number, low: number, high: number }} Period */
/** @typedef {{ error: number, bias: number, coverage: number }} Score */
/** @typedef {{ results: Period[], scores: Record<string, Score>, details: { code: string, message: string }[] }} Backtest */

const PREDICTED = "var(--accent)";
const RANGE = "var(--soft)";
const LEGEND = [
  { name: "Sold", color: NEUTRAL },
  { name: "Predicted", color: PREDICTED },
];
const ITEMS_OFFERED = 500;

/** @type {Column<[string, Score]>[]} */
const SCORE_COLUMNS = [
  { name: "Method", value: ([method]) => method },
  { name: "Error", unit: "of the units sold", value: ([, score]) => score.error, format: percent },
  { name: "Bias", unit: "of the total", value: ([, score]) => score.bias, format: signed(percent) },
  { name: "Within its 80% range", unit: "of the periods", value: ([, score]) => score.coverage, format: percent },
];

/**
 * @param {Period[]} periods
 * @param {"sku" | "date"} key
 */
function grouped(periods, key) {
  /** @type {Map<string, Period[]>} */
  const groups = new Map();
  for (const period of periods) {
    const group = groups.get(period[key]) ?? [];
    groups.set(period[key], group);
    group.push(period);
  }
  return [...groups];
}

/**
 * @param {Period[]} periods
 * @param {"units" | "predicted"} figure
 */
const total = (periods, figure) => periods.reduce((sum, period) => sum + period[figure], 0);

/**
 * @param {{ date: string, units: number, predicted: number }[]} periods
 * @param {import("echarts").LineSeriesOption[]} range
 * @returns {import("echarts").EChartsOption}
 */
function overTime(periods, range) {
  const sold = periods.map(({ date, units }, i) => point([i, units], date, `Sold ${rough(units)}`));
  const expected = periods.map(({ predicted }, i) => point([i, predicted], `Predicted ${rough(predicted)}`));
  return {
    tooltip: tooltip("axis"),
    xAxis: dateAxis(periods.map(({ date }) => date)),
    yAxis: yAxis("Units", tick),
    series: [...range, { ...line(NEUTRAL, sold), showSymbol: true }, line(PREDICTED, expected, "dashed")],
  };
}

/**
 * @param {Period[]} periods
 * @returns {Chart}
 */
function totalChart(periods) {
  const totals = grouped(periods, "date")
    .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
    .map(([date, items]) => ({ date, units: total(items, "units"), predicted: total(items, "predicted") }));
  return {
    title: "All items together",
    caption: "The units of each period that the fit had not seen.",
    legend: LEGEND,
    option: overTime(totals, []),
  };
}

/**
 * @param {string} sku
 * @param {Period[]} periods
 * @returns {Chart}
 */
function itemChart(sku, periods) {
  const range = /** @type {const} */ (["low", "high"]).map((end) =>
    line(
      RANGE,
      periods.map((period, i) => point([i, period[end]])),
      "dotted",
    ),
  );
  return {
    title: sku || "Unnamed item",
    caption: "Four periods in five should lie within the range.",
    legend: [...LEGEND, { name: "80% range", color: RANGE }],
    option: overTime(periods, range),
  };
}

/** @param {Period[]} periods */
function itemSection(periods) {
  const bestsellers = grouped(periods, "sku")
    .map(([sku, own]) => ({ sku, own, units: total(own, "units") }))
    .sort((a, b) => b.units - a.units)
    .slice(0, ITEMS_OFFERED);
  const card = new ChartCard("item");
  /** @param {string} chosen */
  const show = (chosen) => card.show(itemChart(chosen, bestsellers.find(({ sku }) => sku === chosen)?.own ?? []));
  const first = bestsellers[0]?.sku ?? "";
  show(first);
  const choice = picker(
    "Item, bestsellers first",
    bestsellers.map(({ sku }) => [sku, sku]),
    first,
    show,
  );
  return el("section", {}, el("div", { class: "section-head" }, el("h2", {}, "One item"), choice), card.element);
}

/** @param {Backtest} backtest */
export function backtestSections({ results, scores, details }) {
  const verdict = details.find(({ code }) => code === "backtest_verdict");
  return [
    el("p", { class: "verdict" }, verdict?.message),
    new ChartCard("total").show(totalChart(results)).element,
    section("Scores", new Table("Scores", SCORE_COLUMNS, Object.entries(scores)).printInFull().element),
    itemSection(results),
    notices(details.filter((notice) => notice !== verdict).map(({ message }) => message)),
  ];
}
