// Where the fields go. The server lists them; one that is not placed here joins the item form's last group.

/** @typedef {{ title: string, keys: string[], folded?: boolean, inDays?: boolean }} Group */

/** @type {Group[]} */
const LIMITS = [
  {
    title: "Price limits",
    folded: true,
    keys: ["price", "min_price", "max_price", "price_ending", "price_step", "max_price_change", "min_margin"],
  },
  {
    title: "Stock limits",
    folded: true,
    keys: ["max_stock", "min_stock", "min_order", "pack_size", "max_cycle", "max_expense"],
  },
  { title: "Lead time and safety stock", folded: true, keys: ["lead_time", "service_level", "demand_sd"] },
];

/** @type {Group[]} */
const PLACED = [
  { title: "Item", keys: ["sku", "period"] },
  { title: "Costs", keys: ["unit_cost", "order_cost", "holding_cost", "holding_rate", "tax_rate"] },
  {
    title: "Demand",
    keys: [
      "demand_scale",
      "current_demand",
      "price_sensitivity",
      "price_elasticity",
      "stock_elasticity",
      "current_price",
      "current_stock",
    ],
  },
  ...LIMITS,
  {
    title: "Today’s policy and history",
    folded: true,
    keys: [
      "current_lot_size",
      "current_reorder_point",
      "observed_min_price",
      "observed_max_price",
      "observed_max_stock",
    ],
  },
];

/**
 * @param {import("../shared/types.js").Field[]} fields
 * @returns {Group[]}
 */
export function itemLayout(fields) {
  const placed = new Set(PLACED.flatMap((group) => group.keys));
  const others = fields.map((field) => field.key).filter((key) => !placed.has(key));
  return [...PLACED, { title: "Discounts, spoilage and more", folded: true, keys: others }];
}

/** @type {Group[]} */
export const DEFAULTS_LAYOUT = [
  {
    title: "For all items",
    keys: ["unit_cost", "order_cost", "holding_rate", "holding_cost", "period", "stock_elasticity", "tax_rate"],
  },
  ...LIMITS,
];

/** @type {Record<string, Record<string, string>>} */
export const CHOICES = {
  period: { "": "Not stated", day: "Day", week: "Week", month: "Month", year: "Year" },
  demand_curve: { "": "Usual", exponential: "Exponential", isoelastic: "Isoelastic", linear: "Linear" },
  demand_model: { "": "Usual", steady: "Steady", random: "Random" },
  must_stock: { "": "No", yes: "Yes" },
  discount_kind: { "": "Usual", "all-units": "All units", incremental: "Incremental" },
};

/**
 * Help in place of the server's description, where that speaks to programmers.
 *
 * @type {Record<string, string>}
 */
export const HELP = {
  sku: "A name or a number",
  period: "Every rate and time is in this unit",
  holding_rate: "What stock costs to keep, as a share of its unit cost",
  order_cost: "Time and freight for one order of one item. A rough figure will do",
  holding_cost: "To keep one unit in stock",
  demand_scale: "Sales before price and stock take effect (λ)",
  price_sensitivity: "At 0.1, a price 1 higher sells about 10% less (α)",
  price_elasticity: "Percent less sold for a 1% higher price",
  stock_elasticity: "Percent more sold for 1% more stock (β)",
  current_price: "Needed with today’s sales, policy or elasticity",
  current_stock: "The usual stock on the shelf",
  demand_curve: "How sales fall with the price; usually exponential",
  holding_exponent: "Above 1, a large stock costs more per unit to hold",
  discounts: "Lot size and unit cost, as in 400:19|1200:17.5",
  discount_kind: "Which units get the lower cost; usually all",
};
