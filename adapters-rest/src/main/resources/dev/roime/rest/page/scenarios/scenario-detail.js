/** @import { AdviceScenario, Revision, Scenario } from "../api/scenario-types.js" */
import { addressOf, itemAddress } from "../address.js";
import { send } from "../api/client.js";
import { ask } from "../dialog.js";
import { downloadsButton } from "../downloads/downloads.js";
import { failure } from "../feedback.js";
import { isAdvice } from "../shared/advice-summary.js";
import { AdviceView } from "../shared/advice-view.js";
import { el, fill } from "../shared/dom.js";
import { counted } from "../shared/format.js";
import { PlanView } from "../shared/plan-view.js";
import { section } from "../shared/study-view.js";
import { Table } from "../shared/table.js";
import { goalOf, reference, savedAt, scenarioRoute } from "./revisions.js";

/** One revision's stored results, and the scenario's history. */
export class ScenarioDetail {
  #head = el("div");
  #name = "";
  #plan = new PlanView((row) => itemAddress(row, { of: this.#name }));
  #advice = new AdviceView();
  #answer = el("div");
  #history = el("div");
  #planAgain;
  element = el("div", { class: "stack" }, this.#head, this.#answer, this.#history);

  /** @param {(scenario: Scenario | AdviceScenario) => void} planAgain */
  constructor(planAgain) {
    this.#planAgain = planAgain;
  }

  /**
   * @param {Scenario | AdviceScenario} scenario
   * @param {Revision[]} history the oldest first
   */
  show(scenario, history) {
    const actions = el(
      "div",
      { class: "actions" },
      el(
        "button",
        { type: "button", onclick: () => confirmDelete(history.at(-1) ?? scenario, history.length) },
        "Delete",
      ),
      el("button", { type: "button", onclick: () => this.#planAgain(scenario) }, "Plan again"),
      downloadsButton(async () => offer(scenario)),
    );
    const facts = `Revision ${scenario.revision} · ${goalOf(scenario)} · saved ${savedAt(scenario)} by Roime ${scenario.roime_version}`;
    fill(
      this.#head,
      el("div", { class: "view-head" }, el("h1", {}, scenario.name), actions),
      el("p", { class: "subtitle" }, facts),
      scenario.note && el("p", { class: "note" }, scenario.note),
    );
    this.#name = scenario.name;
    this.#advice.reset();
    fill(this.#answer, (isAdvice(scenario) ? this.#advice.show(scenario) : this.#plan.show(scenario)).element);
    fill(this.#history, section("History", historyTable(history).element));
    return this;
  }
}

/**
 * @param {Scenario | AdviceScenario} scenario
 * @returns {import("../downloads/downloads.js").Offer}
 */
const offer = (scenario) => ({
  name: scenario.name,
  date: new Date(scenario.saved_at),
  answer: scenario,
  table: (format) => send(`${scenarioRoute(scenario.name)}/revisions/${scenario.revision}`, { query: { format } }),
});

/** @param {Revision[]} history */
function historyTable(history) {
  /** @param {Revision} row */
  const changes = (row) => {
    const previous = history[history.indexOf(row) - 1];
    const href = previous && addressOf("scenarios", { before: reference(previous), after: reference(row) });
    return previous && el("a", { href }, `Compare with revision ${previous.revision}`);
  };
  /** @param {Revision} row */
  const link = ({ name, revision }) =>
    el("a", { href: addressOf("scenarios", { name, revision }) }, `Revision ${revision}`);
  /** @type {import("../shared/table.js").Column<Revision>[]} */
  const columns = [
    { name: "Revision", value: (row) => row.revision, cell: link },
    { name: "Saved", value: (row) => Date.parse(row.saved_at), cell: savedAt },
    { name: "Goal", value: goalOf },
    { name: "Size", value: (row) => row.items, cell: (row) => counted(row.items, "item") },
    { name: "Changes", value: (row) => row.revision, cell: changes },
  ];
  return new Table("History", columns, [...history].reverse(), (row) => row.note);
}

/**
 * @param {Revision} latest a revision that a colleague adds meanwhile stops the delete
 * @param {number} revisions
 */
function confirmDelete(latest, revisions) {
  return ask({
    title: "Delete this scenario?",
    content: [el("p", {}, `“${latest.name}” and its ${counted(revisions, "revision")} will be gone for good.`)],
    action: "Delete",
    submit: async () => {
      await send(scenarioRoute(latest.name), { method: "DELETE", headers: { "If-Match": `"${latest.revision}"` } });
      location.hash = addressOf("scenarios");
    },
    explain: failure,
  });
}
