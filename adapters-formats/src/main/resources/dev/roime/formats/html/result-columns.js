/** @import { Column } from "./table.js" */
/** @import { Figure, Result } from "./types.js" */
import { money, signed } from "./format.js";
import { statusBadge } from "./policy-cards.js";
import { FIGURES, figureUnit, limitNames, objective, objectivesIn } from "./words.js";

/** @type {Figure[]} */
const SHOWN = ["price", "lot_size", "order_at", "cycle_time", "expense_rate", "profit_rate", "roime"];
/** @type {Partial<Record<Figure, string>>} */
const SHORT_NAMES = { order_at: "Order at", cycle_time: "Order every" };

/** @param {Result} row */
export const remarks = (row) => `${row.message} ${row.binding && `Limited by: ${limitNames(row.binding)}.`}`.trim();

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
  for (const key of SHOWN) {
    const name = SHORT_NAMES[key] ?? FIGURES[key].name;
    columns.push({ name, unit: figureUnit(key, period), value: (row) => row[key], format: FIGURES[key].format });
  }
  if (rows.some((row) => typeof row.profit_gain === "number")) {
    columns.push({ name: "Gain", unit: `per ${period}`, value: (row) => row.profit_gain, format: signed(money) });
  }

  return columns;
}
