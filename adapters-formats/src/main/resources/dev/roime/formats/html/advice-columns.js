/** @import { Column } from "./table.js" */
/** @import { Action, AdviceRow } from "./types.js" */
import { el } from "./dom.js";
import { money, percent, percentChange, price, quantity, rough, roughPercent, signed } from "./format.js";
import { figureColumn } from "./result-columns.js";

/** @type {Record<Action, string>} */
export const ACTIONS = { raise: "Raise", lower: "Lower", keep: "Keep", stop: "Stop" };

/**
 * A chance never reads as certain.
 *
 * @type {import("./format.js").Format}
 */
export const chance = (value) => roughPercent(value && Math.min(99, Math.round(100 * value)) / 100);

/** @param {AdviceRow} row */
export const changesPrice = ({ action }) => action === "raise" || action === "lower";

/**
 * @param {{ [Key in keyof AdviceRow]-?: AdviceRow[Key] extends number | null | undefined ? Key : never }[keyof AdviceRow]} key
 * @param {Omit<Column<AdviceRow>, "value">} column
 * @returns {Column<AdviceRow>}
 */
const figure = (key, column) => ({ key, value: (row) => row[key], ...column });

/**
 * @param {string} period
 * @returns {Column<AdviceRow>[]}
 */
export function priceColumns(period) {
  const gain = signed(money);
  return [
    {
      name: "Action",
      key: "action",
      meaning: "Raise, lower or keep the price, or stop ordering",
      spare: true,
      value: (row) => row.action,
      cell: ({ action }) => el("span", { class: "badge", "data-action": action }, ACTIONS[action]),
    },
    figure("current_price", { name: "Price today", meaning: "The regular price now", format: price }),
    figure("price", {
      name: "New price",
      meaning: "What to charge",
      format: price,
      cell: (row) => el(changesPrice(row) ? "b" : "span", {}, price(row.price)),
    }),
    figure("price_change", {
      name: "Change",
      meaning: "The new price against today’s",
      spare: true,
      format: (value) => (value ? percentChange(Math.round(1000 * value) / 1000) : "–"),
    }),
    figure("current_demand", {
      name: "Sales today",
      unit: `per ${period}`,
      meaning: "Units expected at today’s prices",
      spare: true,
      format: rough,
    }),
    figure("expected_demand", {
      name: "Sales then",
      unit: `per ${period}`,
      meaning: "Units expected at the new prices",
      spare: true,
      format: rough,
    }),
    figure("price_gain", {
      name: "Gain",
      unit: `per ${period}`,
      meaning: "Profit over today’s price, with what the change does to similar items",
      format: gain,
      cell: (row) => (row.price_gain ? el("b", {}, gain(row.price_gain)) : "–"),
    }),
    figure("chance_of_gain", {
      name: "Chance",
      unit: "of gain",
      meaning: "How likely the new price is to earn more",
      spare: true,
      format: chance,
    }),
  ];
}

/**
 * A column that is empty for every item is left out.
 *
 * @param {AdviceRow[]} rows
 * @param {string} period
 */
export function orderColumns(rows, period) {
  /** @type {(key: string, column: Omit<Column<AdviceRow>, "value">) => Column<AdviceRow>} */
  const field = (key, column) => ({ key, spare: true, value: (row) => row.item[key], ...column });
  /** @type {Column<AdviceRow>[]} */
  const columns = [
    field("supplier", { name: "Supplier", meaning: "From the product list" }),
    figure("stock_on_hand", {
      name: "Stock on hand",
      unit: "units",
      meaning: "Today’s stock",
      spare: true,
      format: quantity,
    }),
    figure("order_now", {
      name: "Order now",
      unit: "units",
      meaning: "What to order today, if nothing is on order",
      format: quantity,
      cell: (row) => (row.order_now ? el("b", {}, quantity(row.order_now)) : "–"),
    }),
    figureColumn("order_at", period),
    field("current_lot_size", { name: "Lot size today", unit: "units", meaning: "As given", format: quantity }),
    figureColumn("lot_size", period),
    { ...figureColumn("cycle_time", period), spare: true },
    figure("availability", {
      name: "Availability",
      unit: "of the time",
      meaning: "The share of the time with stock on the shelf",
      spare: true,
      format: percent,
    }),
  ];
  return columns.filter((column) => rows.some((row) => (column.value(row) ?? "") !== ""));
}
