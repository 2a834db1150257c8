// What advice says about the shop as a whole.

/** @import { Advice, Money, Notice, Setting } from "./types.js" */
import { ACTIONS } from "./advice-columns.js";
import { el, notices } from "./dom.js";
import { count, counted, money, percent, signed } from "./format.js";
import { section } from "./study-view.js";
import { FIGURES, fieldName, figureUnit, inPlainWords, objective, worded } from "./words.js";

/** The notices without which the figures would be misread. */
const WARNINGS = new Set([
  "nothing_planned",
  "weak_fit",
  "untested_fit",
  "budget_binds",
  "fuller_shelf",
  "stores_summed",
  "default_overruled",
  "column_misspelt",
  "decimal_guessed",
  "time_unit_assumed",
  "period_unnamed",
  "unreadable_row",
  "not_in_product_list",
  "price_held",
  "too_little_history",
  "sells_at_a_loss",
  "doubtful_value",
  "invalid_value",
  "limits_clash",
]);

/** The notices that say how far to rely on the figures. The rest tell how the files were read. */
const CAVEATS = new Set([
  "not_an_experiment",
  "price_extrapolated",
  "stock_extrapolated",
  "far_from_today",
  "low_evidence",
  "no_lead_time",
  "no_allowed_price",
  "often_empty",
  "stock_association",
]);

const TOTALS = /** @type {const} */ (["profit_rate", "expense_rate", "roime"]);

/**
 * @param {object} answer a plan or advice, stored or not
 * @returns {answer is Advice}
 */
export const isAdvice = (answer) => "plans" in answer && answer.plans !== null;

/** @param {Advice} advice */
export const periodOfAdvice = (advice) => advice.period ?? "period";

/** @param {Advice} advice */
export function warnings({ details, settings }) {
  const margin = settings.find(({ option }) => option === "margin");
  return notices([
    // Stores are kept apart by a tick beside the files, not by the option that the remedy names.
    ...details
      .filter(({ code }) => WARNINGS.has(code))
      .map((notice) => worded(notice.code === "stores_summed" ? { ...notice, remedy: {} } : notice)),
    ...(margin ? [`${margin.meaning} Its advice is only as good as that guess.`] : []),
  ]);
}

/** @param {Advice} advice */
export function headline(advice) {
  const { gain, today, results } = advice;
  const amount = signed(money);
  const share =
    today.profit_rate > 0 ? `${signed(percent)(gain.expected / today.profit_rate)} on today’s profit. ` : "";
  const actions = Object.entries(ACTIONS)
    .map(([action, name]) => ({ action, name, items: results.filter((row) => row.action === action).length }))
    .filter(({ items }) => items > 0)
    .map(({ action, name, items }) => el("li", { class: "badge", "data-action": action }, `${name} ${count(items)}`));
  const changes = results.some(({ action }) => action === "raise" || action === "lower");
  return el(
    "section",
    { class: "card gain" },
    el(
      "div",
      {},
      el("h2", {}, changes ? "Expected gain over today’s prices" : "No price changes"),
      el(
        "p",
        { "data-figure": "gain", class: gain.expected < 0 && "loss" },
        el("b", {}, amount(gain.expected)),
        ` per ${periodOfAdvice(advice)}`,
      ),
      changes &&
        el("p", {}, `${share}Four times in five, it lies between ${amount(gain.low)} and ${amount(gain.high)}.`),
      el("ul", { class: "tallies" }, el("li", {}, `${counted(results.length, "item")}:`), actions),
    ),
    sideBySide(advice),
  );
}

/** @param {Advice} advice */
function sideBySide(advice) {
  const heads = TOTALS.map((key) =>
    el(
      "th",
      { scope: "col", class: "number" },
      FIGURES[key].name,
      " ",
      el("small", {}, figureUnit(key, periodOfAdvice(advice))),
    ),
  );
  /**
   * @param {string} name
   * @param {Money} totals
   */
  const line = (name, totals, advised = false) =>
    el(
      "tr",
      { class: advised && "advised" },
      el("th", { scope: "row" }, name),
      TOTALS.map((key) => el("td", { class: "number" }, FIGURES[key].format(totals[key]))),
    );
  return el(
    "table",
    {},
    el("caption", {}, "The advice leaves out changes that are too small or too unsure."),
    el("thead", {}, el("tr", {}, el("th", { scope: "col" }, "Whole shop"), heads)),
    el(
      "tbody",
      {},
      line("Today’s prices", advice.today),
      advice.plans.map((plan, place) =>
        line(place === 0 ? "Advice" : objective(plan.objective).name, plan, place === 0),
      ),
    ),
  );
}

/** @param {Advice} advice */
export function grounds({ accuracy, details, settings }) {
  const caveats = details.filter(({ code }) => CAVEATS.has(code));
  const others = details.filter(({ code }) => !CAVEATS.has(code) && !WARNINGS.has(code));
  return [
    section("How far to trust it", el("div", { class: "card" }, list(accuracy ? [accuracy, ...caveats] : caveats))),
    section(
      "What it rests on",
      el(
        "div",
        { class: "card" },
        el("dl", { class: "settings" }, settings.map(setting)),
        others.length > 0 && el("details", {}, el("summary", {}, "How the sales were read"), list(others)),
      ),
    ),
  ];
}

/** @param {Notice[]} said */
const list = (said) =>
  el(
    "ul",
    { class: "points" },
    said.map((notice) => el("li", {}, worded(notice))),
  );

/** @param {Setting} given */
const setting = ({ option, value, assumed, meaning }) =>
  el(
    "div",
    {},
    el("dt", {}, fieldName(option), value && `: ${option === "objective" ? objective(value).name : value}`),
    el("dd", {}, assumed ? "Assumed. " : "Given. ", inPlainWords(meaning)),
  );
