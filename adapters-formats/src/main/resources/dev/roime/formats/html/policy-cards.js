/** @import { Breakdown, Figure, Policy, Result, Solution } from "./types.js" */
import { el, swatch } from "./dom.js";
import { money, percent, roughPercent, signed } from "./format.js";
import { capitalized, FIGURES, figureUnit, hasPolicy, inPlainWords, limitNames, objective } from "./words.js";

/** @type {Figure[]} */
const HEADLINE = ["price", "profit_rate", "roime"];
/** @type {Figure[]} */
const DETAIL = ["lot_size", "order_at", "order_level", "cycle_time", "expense_rate"];

const COSTS = /** @type {const} */ ([
  { key: "purchasing", name: "Goods", color: "var(--neutral)" },
  { key: "ordering", name: "Ordering", color: "var(--soft)" },
  { key: "holding", name: "Holding", color: "var(--pale)" },
]);

/**
 * The objectives' answers side by side.
 *
 * @param {Result[]} results
 * @param {Breakdown[]} breakdowns
 * @param {string} period
 */
export function policyCards(results, breakdowns, period) {
  const cards = results.map((result) => {
    const { name, aim } = objective(result.objective);
    const costs = breakdowns.find((each) => each.objective === result.objective);
    return el(
      "article",
      { class: "card policy", "data-objective": result.objective },
      el("header", {}, el("h2", {}, name), result.status !== "optimal" && statusBadge(result.status), el("p", {}, aim)),
      hasPolicy(result) && figures(result, period),
      costs && costSplit(costs),
      result.binding && el("p", { class: "remark" }, `Limited by: ${limitNames(result.binding)}.`),
      result.message && el("p", { class: "remark" }, inPlainWords(result.message)),
    );
  });
  return el("div", { class: "policies" }, cards);
}

/** @param {string} status */
export const statusBadge = (status) => el("span", { class: "badge", "data-status": status }, capitalized(status));

/**
 * What separates the objectives: the return on the money that only MaxProfit spends.
 *
 * @param {Solution} solution
 * @param {string} period
 */
export function verdict({ results, explanation }, period) {
  const lean = results.find((result) => result.objective === "roime");
  if (!explanation.trade_off || !hasPolicy(lean)) {
    return null;
  }
  const { extra_profit: earned, extra_expense: spent, extra_return } = explanation.trade_off;
  if (extra_return === null) {
    return el("p", { class: "verdict" }, "Both objectives earn the same profit.");
  }
  return el(
    "p",
    { class: "verdict" },
    `Going for the most profit earns ${money(earned)} more a ${period}, but spends ${money(spent)} more. `,
    el("strong", {}, `That extra money returns ${percent(extra_return)}`),
    `, against ${percent(lean.roime)} on the first ${money(lean.expense_rate)}. `,
    "It is the better choice of the two unless the money can earn more elsewhere.",
  );
}

/**
 * @param {string} name
 * @param {string} value
 * @param {string} unit
 * @param {string} key identifies the figure in the markup
 */
export const statistic = (name, value, unit, key) =>
  el("div", { "data-figure": key }, el("dt", {}, name), el("dd", {}, el("b", {}, value), " ", el("small", {}, unit)));

/**
 * @param {Policy} policy
 * @param {string} period
 */
function figures(policy, period) {
  /** @param {Figure} key */
  const figure = (key) => statistic(FIGURES[key].name, FIGURES[key].format(policy[key]), figureUnit(key, period), key);
  const gain =
    typeof policy.profit_gain === "number" &&
    statistic("Profit against today", signed(money)(policy.profit_gain), `per ${period}`, "profit_gain");
  return [
    el("dl", { class: "headline" }, HEADLINE.map(figure)),
    el("dl", { class: "detail" }, DETAIL.map(figure), gain),
  ];
}

/** @param {Breakdown} costs */
function costSplit(costs) {
  const total = costs.purchasing + costs.ordering + costs.holding;
  const bar = el("div", { class: "split", "aria-hidden": "true" });
  const legend = el("ul", { class: "legend", "aria-label": "What the expense pays for" });
  for (const { key, name, color } of COSTS) {
    const part = swatch(color);
    part.style.flexGrow = String(costs[key] / total);
    bar.append(part);
    legend.append(el("li", {}, swatch(color), `${name} ${roughPercent(Math.round((100 * costs[key]) / total) / 100)}`));
  }
  return [bar, legend];
}
