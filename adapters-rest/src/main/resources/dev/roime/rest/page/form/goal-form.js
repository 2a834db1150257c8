import { Problem } from "../api/problem.js";
import { inPlainWords } from "../shared/words.js";
import { Control, choiceInput, group, placeError, textInput } from "./control.js";
import { entered, shown } from "./entry.js";

/** @type {Record<string, string>} */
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
    choiceInput("objective", {}),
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
   * @param {string[]} objectives those to offer, the usual one first
   * @param {() => void} onChange hears every keystroke
   */
  constructor(objectives, onChange = () => {}) {
    const goals = [...new Set([...objectives, "budget", "hurdle"])];
    this.#goal.input.append(...goals.map((name) => new Option(GOALS[name] ?? name, name)));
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

  /** @returns {Record<string, string>} the goal as far as it has been entered */
  typed() {
    const goal = this.#goal.input.value;
    if (goal !== "budget" && goal !== "hurdle") {
      return { objective: goal };
    }
    const value =
      goal === "budget" ? entered(this.#budget.input.value, "money") : entered(this.#hurdle.input.value, "share");
    return { [goal]: value };
  }

  /** The same, or a `Problem` if its amount is missing. */
  query() {
    const typed = this.typed();
    const goal = this.#goal.input.value;
    if (typed[goal] === "") {
      throw new Problem({ field: goal, detail: `Enter the ${goal === "budget" ? "budget" : "hurdle rate"}.` });
    }
    return typed;
  }

  /** @param {Record<string, string>} goal as {@link query} gives it; with none, the usual one */
  load({ objective, hurdle = "", budget = "" }) {
    const usual = this.#goal.input.querySelector("option")?.value ?? "";
    this.#goal.input.value = budget ? "budget" : hurdle ? "hurdle" : (objective ?? usual);
    this.#budget.input.value = budget;
    this.#hurdle.input.value = shown(hurdle, "share");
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
