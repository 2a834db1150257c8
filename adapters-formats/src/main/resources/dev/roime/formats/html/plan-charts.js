/** @import { Chart } from "./chart.js" */
/** @import { Policy } from "./types.js" */
import { nameAxis, point, tooltip, xAxis, yAxis } from "./chart.js";
import { count, money, percent, roughPercent, tick } from "./format.js";
import { figureTitle, objective, objectivesIn } from "./words.js";

const LEADERS = 10;
const DOTS = 1000;

/** @param {Policy} row */
const describe = (row) => [
  row.sku,
  `Expense ${money(row.expense_rate)}, profit ${money(row.profit_rate)} (${percent(row.roime)})`,
];

/**
 * @param {Policy[]} ranked the optimal rows, the most profitable first
 * @param {string} period
 * @returns {Chart}
 */
export function leadersChart(ranked, period) {
  const leading = ranked[0]?.objective ?? "";
  const { name, color } = objective(leading);
  const leaders = ranked.filter((row) => row.objective === leading).slice(0, LEADERS);
  return {
    title: "Where the profit comes from",
    caption: `The items that earn the most${objectivesIn(ranked).length > 1 ? ` under “${name}”` : ""}.`,
    option: {
      tooltip: tooltip("item"),
      grid: { left: 8, right: 24, top: 10, bottom: 30, containLabel: true },
      xAxis: { ...xAxis(figureTitle("profit_rate", period), tick), splitNumber: 3 },
      yAxis: nameAxis(leaders.map((row) => row.sku || "Unnamed")),
      series: {
        type: "bar",
        barMaxWidth: 16,
        color,
        data: leaders.map((row, rank) => point([row.profit_rate, rank], ...describe(row))),
      },
    },
  };
}

/**
 * @param {Policy[]} ranked the optimal rows, the most profitable first
 * @param {string} period
 * @returns {Chart}
 */
export function returnsChart(ranked, period) {
  const shown = ranked.slice(0, DOTS);
  const objectives = objectivesIn(shown);
  return {
    title: "Return against expense",
    caption:
      ranked.length > DOTS ? `A dot for each of the ${count(DOTS)} most profitable rows.` : "A dot for each item.",
    legend: objectives.length > 1 ? objectives.map(objective) : [],
    option: {
      tooltip: tooltip("item"),
      xAxis: xAxis(figureTitle("expense_rate", period), tick),
      yAxis: yAxis(figureTitle("roime", period), roughPercent),
      series: objectives.map((key) => ({
        type: "scatter",
        symbol: key === "profit" ? "diamond" : "circle",
        symbolSize: shown.length > 100 ? 6 : 10,
        itemStyle: { color: objective(key).color, opacity: 0.65 },
        data: shown
          .filter((row) => row.objective === key)
          .map((row) => point([row.expense_rate, row.roime], ...describe(row))),
      })),
    },
  };
}
