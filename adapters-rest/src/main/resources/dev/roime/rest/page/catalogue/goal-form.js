/** @import { Revision } from "../api/scenario-types.js" */
import { Problem } from "../api/problem.js";
import { Control, choiceInput, group, placeError, textInput } from "../form/control.js";
import { entered, shown } from "../form/entry.js";
import { inPlainWords } from "../shared/words.js";

const GOALS = {
  roime: "Best return",
  profit: "Most profit",
  both: "Both",
  budget: "Within a budget",
  hurdle: "Hurdle rate",
};

/** What a plan should aim for. */
export class GoalForm {
  #goal = new Control(
    { label: "Objective", help: "Best return spends least; most profit earns most." },
    choiceInput("objective", GOALS),
  );
  #budget = new Control(
    { label: "Budget", help: "For all items together; 5000/month works too." },
    textInput("budget"),
  );
  #hurdle = new Control(
    { label: "Hurdle rate", help: "The return that any money spent must earn." },
    textInput("hurdle"),
  );
  element = group("Goal", this.#goal.element, this.#budget.element, this.#hurdle.element);

  /**
   * @param {string[]} objectives the server's, among which may be some that it has added
   * @param {() => void} onChange
   */
  constructor(objectives, onChange) {
    this.#goal.input.append(...objectives.filter((name) => !(name in GOALS)).map((name) => new Option(name, name)));
    this.showPeriod("period");
    this.#hurdle.showUnit("%");
    this.#reveal();
    this.#goal.input.addEventListener("change", () => {
      this.#reveal();
      onChange();
    });
    this.#budget.input.addEventListener("input", onChange);
    this.#hurdle.input.addEventListener("input", onChange);
  }

  /** @returns {Record<string, string>} */
  query() {
    const goal = this.#goal.input.value;
    if (goal !== "budget" && goal !== "hurdle") {
      return { objective: goal };
    }
    const value = goal === "budget" ? this.#budget.input.value.trim() : entered(this.#hurdle.input.value, "share");
    if (value === "") {
      throw new Problem({ field: goal, detail: `Enter the ${goal === "budget" ? "budget" : "hurdle rate"}.` });
    }
    return { [goal]: value };
  }

  /** @param {Revision["options"]} options */
  load({ objective, hurdle, budget, budget_period }) {
    this.#goal.input.value = budget === null ? (objective ?? "hurdle") : "budget";
    this.#budget.input.value = [budget, budget_period].filter((part) => part !== null).join("/");
    this.#hurdle.input.value = shown(String(hurdle ?? ""), "share");
    this.#reveal();
  }

  /** @param {string} period */
  showPeriod(period) {
    this.#budget.showUnit(`per ${period}`);
  }

  /** @param {unknown} error */
  showError(error) {
    return placeError([this.#goal, this.#budget, this.#hurdle], error, inPlainWords);
  }

  #reveal() {
    this.#budget.element.hidden = this.#goal.input.value !== "budget";
    this.#hurdle.element.hidden = this.#goal.input.value !== "hurdle";
  }
}
