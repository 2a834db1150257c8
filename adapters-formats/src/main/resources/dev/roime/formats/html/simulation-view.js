// A simulation: what each rule promised beside what it earned, and how its stock moved.

/** @import { Chart } from "./chart.js" */
/** @import { Column } from "./table.js" */
import { ChartCard, line, point, tooltip, xAxis, yAxis } from "./chart.js";
import { el } from "./dom.js";
import { count, counted, money, percent, price, quantity, rough, tick } from "./format.js";
import { section } from "./study-view.js";
import { Table } from "./table.js";
import { inPlainWords, objective } from "./words.js";

/**
 * @typedef {"price" | "order_at" | "lot_size" | "profit_rate" | "profit_rate_se" | "availability" | "average_stock"
 *   | "promised_profit_rate" | "promised_availability" | "periods"} Figure
 * @typedef {Record<Figure, number | null> & { sku: string, objective: string, message: string }} Rule
 * @typedef {{ sku: string, objective: string, periods: number, stock: number[] }} Stretch
 * @typedef {{ results: Rule[], stretches: Stretch[] }} Simulation
 */

/** @type {Column<Rule>[]} */
const COLUMNS = [
  { name: "Item", value: (rule) => rule.sku },
  { name: "Rule", value: (rule) => objective(rule.objective).name },
  { name: "Price", value: (rule) => rule.price, format: price },
  { name: "Order at", unit: "units", value: (rule) => rule.order_at, format: count },
  { name: "Lot size", unit: "units", value: (rule) => rule.lot_size, format: count },
  { name: "Promised", unit: "profit a period", value: (rule) => rule.promised_profit_rate, format: money },
  { name: "Earned", unit: "profit a period", value: (rule) => rule.profit_rate, format: money },
  { name: "Standard error", value: (rule) => rule.profit_rate_se, format: money },
  { name: "In stock", unit: "promised", value: (rule) => rule.promised_availability, format: percent },
  { name: "In stock", unit: "simulated", value: (rule) => rule.availability, format: percent },
  { name: "Average stock", unit: "units", value: (rule) => rule.average_stock, format: quantity },
  { name: "Periods", value: (rule) => rule.periods, format: count },
];

/** @param {Simulation} simulation */
export function simulationSections({ results, stretches }) {
  const heading = "Promised and earned";
  const table = new Table(heading, COLUMNS, results, (rule) => inPlainWords(rule.message)).printInFull();
  const charts = stretches.map((stretch) => new ChartCard("stock").show(stockChart(stretch)).element);
  return [
    section(heading, table.element),
    charts.length > 0 && section("Stock over time", el("div", { class: "charts" }, charts)),
  ];
}

/**
 * @param {Stretch} stretch
 * @returns {Chart}
 */
function stockChart({ sku, objective: key, periods, stock }) {
  const { name, color } = objective(key);
  const points = stock.map((units, step) => {
    const time = (periods * step) / stock.length;
    return point([time, units], `${counted(units, "unit")} after ${counted(time, "period", rough)}`);
  });
  return {
    title: sku ? `${sku}: ${name}` : name,
    caption: `The run's first ${counted(periods, "period")}. Each jump is a delivery; at 0, customers are lost.`,
    option: {
      tooltip: tooltip("axis"),
      xAxis: { ...xAxis("Time (periods)", tick), max: periods },
      yAxis: { ...yAxis("Stock (units)", tick), minInterval: 1 },
      series: [{ ...line(color, points), step: "end", areaStyle: { opacity: 0.07 } }],
    },
  };
}
