// The planner's words for the API's names.

/** @import { Field, Figure, Item, Policy, Result } from "./types.js" */
import { money, percent, price, quantity, rough, stock } from "./format.js";

/** @type {Record<string, { name: string, aim: string, color: string }>} */
const OBJECTIVES = {
  roime: { name: "Best return", aim: "The most profit for the money spent (MaxROIME)", color: "var(--accent)" },
  profit: { name: "Most profit", aim: "The most profit, whatever it takes (MaxProfit)", color: "var(--orange)" },
  hurdle: { name: "Hurdle rate", aim: "Spend only what earns the hurdle rate", color: "var(--violet)" },
  given: { name: "Your policy", aim: "The price and stock levels that you gave", color: "var(--neutral)" },
};

/** @type {Record<string, string>} */
const FIELD_NAMES = {
  sku: "Item name",
  demand_scale: "Market size",
  stock_elasticity: "Shelf effect",
  current_price: "Today’s price",
  current_demand: "Today’s sales",
  current_stock: "Today’s stock",
  current_lot_size: "Today’s lot size",
  current_reorder_point: "Today’s reorder point",
  price: "Fixed price",
  min_price: "Lowest price",
  max_price: "Highest price",
  max_price_change: "Largest price change",
  min_margin: "Lowest margin",
  max_stock: "Shelf capacity",
  min_stock: "Minimum stock",
  min_order: "Minimum order",
  max_cycle: "Longest cycle",
  max_expense: "Expense cap",
  demand_sd: "Demand variation",
  observed_min_price: "Lowest price seen",
  observed_max_price: "Highest price seen",
  decay_rate: "Spoilage",
  discounts: "Quantity discounts",
  min_availability: "Least availability",
  order_at: "“Order at”",
  min_chance: "Least chance of gain",
  // How a file is read and fitted.
  decimal: "Decimal mark",
  column: "Column names",
  by: "One item per",
  control: "Allow for",
  stock_is: "Stock counted at",
};

/**
 * Each label is the terminal's, and as near to its column in a file as reads well.
 *
 * @type {Record<Figure, { name: string, unit: string, format: import("./format.js").Format, meaning: string }>}
 */
export const FIGURES = {
  price: { name: "Price", unit: "per unit", format: price, meaning: "What to charge" },
  lot_size: { name: "Lot size", unit: "units", format: quantity, meaning: "How many units to order each time" },
  order_at: {
    name: "Order at",
    unit: "units in stock",
    format: stock,
    meaning: "Order when the stock on hand plus on order falls to this",
  },
  order_level: { name: "Order level", unit: "units after a delivery", format: quantity, meaning: "The fullest shelf" },
  reorder_point: {
    name: "Reorder point",
    unit: "units left at a delivery",
    format: stock,
    meaning: "The emptiest shelf; not the trigger for an order",
  },
  cycle_time: { name: "Cycle time", unit: "periods", format: rough, meaning: "The time between two deliveries" },
  inventory_cost_per_unit: { name: "Inventory cost", unit: "per unit", format: price, meaning: "Ordering and holding" },
  expense_rate: { name: "Expense", unit: "per period", format: money, meaning: "Goods, ordering and holding" },
  profit_rate: { name: "Profit", unit: "per period", format: money, meaning: "Revenue less expense" },
  roime: { name: "Return", unit: "on expense", format: percent, meaning: "Profit over expense" },
};

/** @param {string} key */
export const objective = (key) => OBJECTIVES[key] ?? { name: key, aim: "", color: "var(--neutral)" };

/** @param {string} text */
export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {string} key */
export const fieldName = (key) => FIELD_NAMES[key] ?? capitalized(key.replaceAll("_", " "));

/** @param {Item | undefined} item */
export const periodOf = (item) => String(item?.period || "period").toLowerCase();

/**
 * @param {Figure} figure
 * @param {string} period
 */
export const figureUnit = (figure, period) => FIGURES[figure].unit.replace("period", period);

/**
 * @param {Figure} figure
 * @param {string} period
 */
export const figureTitle = (figure, period) =>
  `${FIGURES[figure].name} (${figure === "roime" ? "% of expense" : figureUnit(figure, period)})`;

/** @type {Record<string, string>} */
const FIELD_UNITS = {
  order_cost: "per order",
  holding_cost: "per unit per period",
  demand_scale: "units per period",
  price_sensitivity: "per 1 of price",
  stock_elasticity: "0 to below 1",
  label_cost: "per new price",
};

/**
 * @param {Field} field
 * @param {string} period
 */
export function fieldUnit({ key, kind, timing }, period) {
  const measure = { text: "", number: "", money: timing === "none" ? "per unit" : "", units: "units", share: "%" }[
    kind
  ];
  const time = { none: "", per_period: "per period", per_root_period: "per period", duration: "periods" }[timing];
  return (FIELD_UNITS[key] ?? `${measure} ${time}`.trim()).replace("period", period);
}

/**
 * A message with the form's labels in place of column names such as `max_stock`. Quoted values stay as they are.
 *
 * @param {string} message
 */
export function inPlainWords(message) {
  return message.replace(/"[^"]*"|\b[a-z]+(?:_[a-z]+)+\b/g, (match, /** @type {number} */ at) => {
    if (match.startsWith('"')) {
      return match;
    }
    const startsSentence = at === 0 || message.slice(0, at).endsWith(". ");
    return startsSentence ? fieldName(match) : fieldName(match).toLowerCase();
  });
}

/**
 * A notice's message, followed by the settings to try under the labels that they have in the forms.
 *
 * @param {import("./types.js").Notice} notice
 */
export function worded({ message, remedy }) {
  const settings = Object.entries(remedy).map(([key, value]) => `“${fieldName(key)}”${value && `: ${value}`}`);
  return inPlainWords(message) + (settings.length > 0 ? ` Try ${settings.join(" and ")}.` : "");
}

/** @param {string} names limits' names, joined by a bar */
export const limitNames = (names) => names.split("|").map(fieldName).join(", ").toLowerCase();

/**
 * @template {Result} Row
 * @param {Row | undefined} row
 * @returns {row is Row & Policy}
 */
export const hasPolicy = (row) => typeof row?.price === "number";

/** @param {{ objective: string }[]} rows */
export const objectivesIn = (rows) => [...new Set(rows.map((row) => row.objective))];
