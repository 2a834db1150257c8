/** @import { Diff, ItemChange } from "../api/scenario-types.js" */
/** @import { Format } from "../shared/format.js" */
import { el, notices } from "../shared/dom.js";
import { counted, money, percent, quantity, signed } from "../shared/format.js";
import { statistic } from "../shared/policy-cards.js";
import { section } from "../shared/study-view.js";
import { Table } from "../shared/table.js";
import { capitalized, FIGURES, fieldName, figureUnit, objective, objectivesIn } from "../shared/words.js";
import { goalOf, savedAt } from "./revisions.js";

const TOTALS = /** @type {const} */ (["profit_rate", "expense_rate", "roime"]);
const BY_ITEM = /** @type {const} */ (["price", "lot_size", "profit_rate", "roime"]);

/**
 * A difference of two returns is in percentage points.
 *
 * @param {import("../shared/types.js").Figure} figure
 * @returns {Format}
 */
const difference = (figure) =>
  figure === "roime" ? (value) => signed(percent)(value).replace("%", " pts") : signed(FIGURES[figure].format);

/**
 * Two revisions side by side, then the items that differ.
 *
 * @param {Diff} diff
 */
export function comparison(diff) {
  const period = diff.after.period ?? diff.before.period ?? "period";
  const same = el("p", { class: "subtitle" }, `${counted(diff.unchanged, "item")} did not change.`);
  const changes = diff.results.length > 0 && changeTable(diff, period).element;
  const settings = (diff.settings ?? []).map(({ option, before, after }) =>
    el("li", {}, `${fieldName(option)}: ${before || "not set"} → ${after || "not set"}`),
  );
  return [
    el("h1", {}, "Two side by side"),
    el("div", { class: "policies" }, side(diff, "before", period), side(diff, "after", period)),
    notices(diff.notices),
    section(
      "What changed",
      el(
        "div",
        { class: "stack" },
        settings.length > 0 && el("ul", { class: "verdict findings" }, settings),
        changes,
        (diff.unchanged > 0 || !changes) && same,
      ),
    ),
  ];
}

/**
 * @param {Diff} diff
 * @param {"before" | "after"} when
 * @param {string} period
 */
function side(diff, when, period) {
  const revision = diff[when];
  const totals = diff.totals.map((total) => {
    const figures = TOTALS.map((key) => {
      const figure = statistic(
        FIGURES[key].name,
        FIGURES[key].format(total[`${key}_${when}`]),
        figureUnit(key, period),
        key,
      );
      const change = when === "after" ? difference(key)(total[`${key}_change`]) : "";
      figure.append(el("dd", { class: "change" }, change));
      return figure;
    });
    const name = when === "before" ? total.objective_before : total.objective;
    const heading =
      (diff.totals.length > 1 || total.objective !== total.objective_before) &&
      el(
        "h3",
        { "data-objective": name },
        revision.options.budget === null ? objective(name).name : "Within the budget",
      );
    return el("div", {}, heading, el("dl", { class: "headline" }, figures));
  });
  return el(
    "article",
    { class: "card policy", "data-objective": "", "data-side": when },
    el(
      "header",
      {},
      el("h2", {}, `${capitalized(when)}: ${revision.name}`),
      el("p", {}, `Revision ${revision.revision} · ${goalOf(revision)} · ${savedAt(revision)}`),
    ),
    totals,
    revision.gain &&
      el(
        "dl",
        { class: "detail" },
        statistic("Gain over today’s prices", signed(money)(revision.gain.expected), `per ${period}`, "gain"),
      ),
    revision.note && el("p", { class: "note" }, revision.note),
  );
}

/**
 * @param {Diff} diff
 * @param {string} period
 */
function changeTable({ results: rows, before, after }, period) {
  // A new fit moves every input, so the settings stand for them.
  const isAdvice = before.kind === "advice" && after.kind === "advice";
  /** @type {import("../shared/table.js").Column<ItemChange>[]} */
  const columns = [
    { name: "Item", value: (row) => row.sku, cell: (row) => el("span", { class: "sku" }, row.sku || "Unnamed") },
  ];
  if (objectivesIn(rows).length > 1) {
    columns.push({ name: "Objective", value: (row) => objective(row.objective).name });
  }
  for (const key of BY_ITEM) {
    const { name, format } = FIGURES[key];
    columns.push({
      name,
      unit: figureUnit(key, period),
      value: (row) => row[`${key}_change`],
      format: money,
      cell: (row) => {
        const [before, after, change] = [
          format(row[`${key}_before`]),
          format(row[`${key}_after`]),
          row[`${key}_change`],
        ];
        const amount = change !== null && el("div", { class: "change" }, difference(key)(change));
        return before === after ? after : [`${before} → ${after}`, amount];
      },
    });
  }
  return new Table("Items that changed", columns, rows, (row) => reason(isAdvice ? { ...row, inputs: "" } : row));
}

/** @param {ItemChange} row */
function reason(row) {
  if (row.change !== "changed") {
    return capitalized(row.change);
  }
  const inputs = row.inputs
    .replace(/(^|; )([a-z_]+):/g, (_, separator, key) => `${separator}${fieldName(key)}:`)
    .replace(/\d+\.\d{7,}(e-?\d+)?/gi, (digits) => quantity(Number(digits)))
    .replaceAll(" -> ", " → ");
  const status = row.status_before !== row.status_after && `Status: ${row.status_before} → ${row.status_after}`;
  return [inputs, status].filter(Boolean).join("; ");
}
