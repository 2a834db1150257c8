/** @import { Column } from "./table.js" */
/** @import { Figure, Result } from "./types.js" */
import { money, signed } from "./format.js";
import { statusBadge } from "./policy-cards.js";
import { FIGURES, figureUnit, limitNames, objective, objectivesIn } from "./words.js";

/** @type {Figure[]} */
const SHOWN = ["price", "lot_size", "order_at", "cycle_time", "expense_rate", "profit_rate", "roime"];

/** @param {string} status a row left out by a hurdle rate or a budget is an answer, not a problem */
export const isProblem = (status) => status !== "optimal" && status !== "excluded";

/** @param {Result} row */
export const remarks = (row) => `${row.message} ${row.binding && `Limited by: ${limitNames(row.binding)}.`}`.trim();

/**
 * @param {Figure} key
 * @param {string} period
 * @returns {Column<Result>}
 */
export const figureColumn = (key, period) => ({
  ...FIGURES[key],
  key,
  unit: figureUnit(key, period),
  value: (row) => row[key],
});

/**
 * The columns of a table of results. One that would say nothing about these rows is left out.
 *
 * @param {Result[]} rows
 * @param {string} period
 */
export function resultColumns(rows, period) {
  /** @type {Column<Result>[]} */
  const columns = [];
  if (objectivesIn(rows).length > 1) {
    columns.push({ name: "Objective", value: (row) => objective(row.objective).name });
  }
  if (rows.some((row) => row.status !== "optimal")) {
    columns.push({ name: "Status", value: (row) => row.status, cell: (row) => statusBadge(row.status) });
  }
  columns.push(...SHOWN.map((key) => figureColumn(key, period)));
  if (rows.some((row) => typeof row.profit_gain === "number")) {
    columns.push({
      name: "Gain",
      key: "profit_gain",
      meaning: "Profit over today’s policy",
      unit: `per ${period}`,
      value: (row) => row.profit_gain,
      format: signed(money),
    });
  }
  return columns;
}
