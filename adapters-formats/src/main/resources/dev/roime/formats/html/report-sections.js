// What each command's report about one item holds.

/** @import { Column } from "./table.js" */
/** @import { Appraisal, Effect, Field, Frontier, ProfitableRange, Result, Sensitivity, Study, Sweep, Thresholds } from "./types.js" */
import { ChartCard } from "./chart.js";
import { el } from "./dom.js";
import { bound, money, percent, percentChange, price, quantity, roughPercent, signed } from "./format.js";
import { policyCards, verdict } from "./policy-cards.js";
import { frontierChart, sweepChart } from "./policy-charts.js";
import { remarks, resultColumns } from "./result-columns.js";
import { relativeChange } from "./sensitivity-charts.js";
import { PRICE_INPUT, SensitivityView, StudyView, section } from "./study-view.js";
import { Table } from "./table.js";
import { thresholdChart } from "./threshold-chart.js";
import { FIGURES, fieldName, fieldUnit, inPlainWords, limitNames, objective, objectivesIn } from "./words.js";

/** @typedef {(answer: any, period: string, fields: Field[]) => import("./dom.js").Child[]} Sections */

/** @satisfies {Record<string, { subject: string, sections: Sections }>} */
export const ITEM_REPORTS = {
  solve: { subject: "Price and order policy", sections: solve },
  evaluate: { subject: "A policy against the best", sections: evaluate },
  sensitivity: { subject: "Sensitivity", sections: sensitivity },
  thresholds: { subject: "Break-even thresholds", sections: thresholds },
  sweep: { subject: "Sweep", sections: sweep },
  frontier: { subject: "Frontier", sections: frontier },
};

/**
 * @template Row
 * @param {string} heading
 * @param {Column<Row>[]} columns
 * @param {Row[]} rows
 * @param {(row: Row) => string} [note]
 */
const table = (heading, columns, rows, note) =>
  rows.length > 0 && section(heading, new Table(heading, columns, rows, note).printInFull().element);

/** @param {string[]} sentences */
const findings = (sentences) =>
  sentences.length > 0 &&
  el("ul", { class: "verdict findings" }, ...sentences.map((sentence) => el("li", {}, inPlainWords(sentence))));

/**
 * @param {Study} study
 * @param {string} period
 */
function solve(study, period) {
  const { results, explanation } = study.solution;
  return [
    policyCards(results, explanation.breakdowns, period),
    verdict({ results, explanation }, period),
    new StudyView(objectivesIn(results)).show(study, period).element,
  ];
}

/**
 * @param {Appraisal} appraisal
 * @param {string} period
 */
function evaluate({ results, optima }, period) {
  const given = results.map((row) => {
    const sentences = [
      row.profit_loss !== null && `Profit against the most: ${signed(money)(-row.profit_loss)} per ${period}.`,
      row.roime_loss !== null &&
        `Return against the best: ${signed(percent)(-row.roime_loss).replace("%", " points")}.`,
      row.broken_limits && `It breaks these limits: ${limitNames(row.broken_limits)}.`,
    ];
    const message = sentences.filter(Boolean).join(" ");
    return { ...row, sku: "", objective: "given", status: "optimal", binding: "", message };
  });
  return [policyCards([...given, ...optima], [], period)];
}

/** @param {{ sensitivity: Sensitivity, sweeps: Sweep[] }} study */
function sensitivity(study) {
  const effects = study.sensitivity.results;
  const objectives = objectivesIn(effects);
  const parameters = [...new Set(effects.map((effect) => effect.parameter))];
  const tables = objectives.map((key) => {
    const own = effects.filter((effect) => effect.objective === key);
    /** @type {Column<Effect["output"]>[]} */
    const columns = parameters.map((parameter) => ({
      name: fieldName(parameter),
      unit: "1% higher",
      value: (output) =>
        own
          .filter((effect) => effect.parameter === parameter && effect.output === output && effect.elasticity !== null)
          .map(relativeChange)[0],
      format: percentChange,
    }));
    columns.unshift({ name: "Change in", value: (output) => FIGURES[output].name });
    return table(`${objective(key).name}: every effect`, columns, [...new Set(own.map((effect) => effect.output))]);
  });
  const charts = objectives.length > 0 && new SensitivityView(objectives).show(study).element;
  return [findings(study.sensitivity.findings), charts, ...tables];
}

/** @param {Thresholds} answer */
function thresholds(answer) {
  /** @type {(side: "below" | "above") => import("./format.js").Format} */
  const end = (side) => (value) => (typeof value === "number" ? bound(value, side) : "no limit");
  /** @type {Column<ProfitableRange>[]} */
  const columns = [
    { name: "Input", value: (range) => fieldName(range.parameter) },
    { name: "Now", value: (range) => range.value, format: quantity },
    { name: "Profitable from", value: (range) => range.from, format: end("above") },
    { name: "Profitable up to", value: (range) => range.to, format: end("below") },
  ];
  return [
    new ChartCard("thresholds").show(thresholdChart(answer)).element,
    table("Where the item pays", columns, answer.results),
  ];
}

/**
 * @param {Sweep} answer
 * @param {string} period
 * @param {Field[]} fields
 */
function sweep(answer, period, fields) {
  const field = fields.find(({ key }) => key === answer.vary);
  const name = fieldName(answer.vary);
  const unit = field ? fieldUnit(field, period) : "";
  const format = field?.kind === "share" ? roughPercent : field?.kind === "money" ? price : quantity;
  const input = answer.vary === "price" ? PRICE_INPUT : { name, title: unit ? `${name} (${unit})` : name, format };
  const figures = /** @type {const} */ (["profit_rate", "roime", "price", "lot_size"]);
  const charts = figures
    .filter((figure) => figure !== answer.vary)
    .map((figure) => new ChartCard(figure).show(sweepChart(answer, figure, input, period)).element);
  /** @type {Column<Result & { value: number }>[]} */
  const columns = [{ name, unit, value: (step) => step.value, format }, ...resultColumns(answer.results, period)];
  return [el("div", { class: "charts" }, charts), table("Every step", columns, answer.results, remarks)];
}

/**
 * @param {Frontier} answer
 * @param {string} period
 */
function frontier(answer, period) {
  /** @type {Column<Frontier["results"][number]>[]} */
  const columns = [
    { name: "Hurdle rate", value: (step) => step.hurdle, format: percent },
    ...resultColumns(answer.results, period),
  ];
  return [
    new ChartCard("frontier").show(frontierChart(answer, period)).element,
    table("Every step", columns, answer.results, remarks),
  ];
}
