// Draws a self-contained report from the answers that it carries.

/** @import { Advice, Field, Item, Plan } from "./types.js" */
import { AdviceView } from "./advice-view.js";
import { backtestSections } from "./backtest-view.js";
import { el, fill } from "./dom.js";
import { longDate, price, quantity, roughPercent } from "./format.js";
import { PlanView } from "./plan-view.js";
import { statistic } from "./policy-cards.js";
import { ITEM_REPORTS } from "./report-sections.js";
import { simulationSections } from "./simulation-view.js";
import { section } from "./study-view.js";
import { fieldName, fieldUnit, periodOf } from "./words.js";

/** @typedef {{ kind: "plan", title: string, answer: Plan }} PlanData */
/** @typedef {{ kind: "advice", title: string, date: string, answer: Advice }} AdviceData */
/** @typedef {{ kind: "backtest", answer: import("./backtest-view.js").Backtest }} BacktestData */
/** @typedef {{ kind: "simulate", title: string, answer: import("./simulation-view.js").Simulation }} SimulationData */
/** @typedef {{ kind: keyof typeof ITEM_REPORTS, item: Item, fields: { results: Field[] }, answer: any }} ItemData */

const FOOTER =
  "Made with Roime. Money is in the currency of the inputs. Return is profit over the expense on goods, ordering and " +
  "holding. The stock at which to order counts what is on hand plus on order. Figures are rounded.";

/**
 * @param {Item} item
 * @param {Field[]} fields
 */
function inputs(item, fields) {
  const given = fields.filter(({ key }) => key !== "sku" && key in item);
  const entries = given.map((field) => {
    const value = item[field.key];
    const format = { money: price, share: roughPercent, units: quantity, number: quantity, text: String }[field.kind];
    const unit = field.kind === "number" && field.timing === "none" ? "" : fieldUnit(field, periodOf(item));
    return statistic(
      fieldName(field.key),
      typeof value === "number" ? format(value) : String(value),
      unit.replace("%", ""),
      field.key,
    );
  });
  return section("Inputs", el("dl", { class: "card inputs" }, entries));
}

/** @param {PlanData | AdviceData | BacktestData | SimulationData | ItemData} data */
function compose(data) {
  if (data.kind === "plan") {
    const view = new PlanView().show(data.answer);
    view.table?.printInFull();
    return { subject: "Plan", title: data.title, content: [view.element] };
  }
  if (data.kind === "advice") {
    const view = new AdviceView().show(data.answer).printInFull();
    return { subject: `Advice of ${longDate(data.date)}`, title: data.title, content: [view.element] };
  }
  if (data.kind === "backtest") {
    return { subject: "Backtest", title: "The fit on sales it had not seen", content: backtestSections(data.answer) };
  }
  if (data.kind === "simulate") {
    return { subject: "Simulation", title: data.title, content: simulationSections(data.answer) };
  }
  const { subject, sections } = ITEM_REPORTS[data.kind];
  const { item, answer } = data;
  const fields = data.fields.results;
  const content = [...sections(answer, periodOf(item), fields), inputs(item, fields)];
  return { subject, title: String(item.sku ?? "Unnamed item"), content };
}

const { subject, title, content } = compose(JSON.parse(document.getElementById("report-data")?.textContent ?? ""));
const heading = el("header", {}, el("p", { class: "eyebrow" }, `Roime · ${subject}`), el("h1", {}, title));
document.title = `${title} · ${subject} · Roime`;
fill(
  /** @type {HTMLElement} */ (document.querySelector("main")),
  el("div", { class: "stack" }, heading, content, el("footer", {}, FOOTER)),
);
