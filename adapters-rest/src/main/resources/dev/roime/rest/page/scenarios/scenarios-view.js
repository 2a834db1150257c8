/** @import { AdviceScenario, Revision, Scenario } from "../api/scenario-types.js" */
import { addressOf } from "../address.js";
import { getJson } from "../api/client.js";
import { AnswerArea } from "../feedback.js";
import { isAdvice } from "../shared/advice-summary.js";
import { el, fill } from "../shared/dom.js";
import { comparison } from "./comparison.js";
import { scenarioRoute } from "./revisions.js";
import { ScenarioDetail } from "./scenario-detail.js";
import { ScenarioList } from "./scenario-list.js";

/** Saved decisions: their list beside one of them, or beside two compared. */
export class ScenariosView {
  #list = new ScenarioList();
  #area = new AnswerArea();
  #detail;
  element = el("div", { class: "view", id: "scenarios-view" }, this.#list.element, this.#area.element);

  /** @param {{ advice: { adopt(stored: AdviceScenario): Promise<boolean> }, catalogue: { adopt(stored: Scenario): void } }} views */
  constructor({ advice, catalogue }) {
    this.#detail = new ScenarioDetail(async (scenario) => {
      if (!isAdvice(scenario)) {
        catalogue.adopt(scenario);
        location.hash = addressOf("catalogue");
      } else if (await advice.adopt(scenario)) {
        location.hash = addressOf("advice");
      }
    });
  }

  /** @param {URLSearchParams} query a `name` with perhaps a `revision`, or a `before` and an `after` */
  open(query) {
    const { name, revision, before, after } = Object.fromEntries(query);
    fill(this.#area.content);
    this.#area.refresh(async (signal) => {
      await this.#list.load(name, signal);
      if (before && after) {
        const diff = await getJson("diff", { query: { before, after }, signal });
        this.#list.offer([diff.before, diff.after]);
        fill(this.#area.content, comparison(diff));
      } else if (name) {
        await this.#recall(name, revision, signal);
      } else {
        fill(this.#area.content, introduction(this.#list.isEmpty()));
      }
    });
  }

  /**
   * @param {string} name
   * @param {string | undefined} revision
   * @param {AbortSignal} signal
   */
  async #recall(name, revision, signal) {
    const route = scenarioRoute(name);
    /** @type {[Scenario | AdviceScenario, { results: Revision[] }]} */
    const [scenario, history] = await Promise.all([
      getJson(revision ? `${route}/revisions/${encodeURIComponent(revision)}` : route, { signal }),
      getJson(`${route}/revisions`, { signal }),
    ]);
    this.#list.offer(history.results);
    fill(this.#area.content, this.#detail.show(scenario, history.results).element);
  }
}

/** @param {boolean} nothingSaved */
const introduction = (nothingSaved) => [
  el("h1", {}, "Scenarios"),
  el(
    "p",
    { class: "subtitle" },
    "A scenario keeps a decision: the items, the goal, the results as they were computed, and a note. ",
    nothingSaved
      ? "None is saved yet. Choose “Save as scenario” on advice, an item or a catalogue."
      : "Open one from the list, or compare two.",
  ),
];
