/** @import { Advice, Field } from "../shared/types.js" */
import { Problem } from "../api/problem.js";
import { GoalForm } from "../form/goal-form.js";
import { ItemForm } from "../form/item-form.js";
import { el } from "../shared/dom.js";

/** @type {(key: string, kind: Field["kind"], description: string) => Field} */
const option = (key, kind, description) => ({ key, kind, description, timing: "none", alternative: null });

/** The options of advice that are no field of an item, but are typed like one. */
export const ADVICE_OPTIONS = [
  option("margin", "share", "For items without a cost: the share of the price that you keep"),
  option("min_chance", "share", "A price stays unless a new one is this likely to gain"),
  option("label_cost", "money", "What it costs to change one price"),
];

/** @type {import("../form/layout.js").Group[]} */
const LAYOUT = [
  { title: "Costs and delivery", keys: ["order_cost", "holding_rate", "margin", "lead_time"], inDays: true },
  { title: "Prices", keys: ["max_price_change", "min_chance"] },
  {
    title: "More on prices",
    folded: true,
    keys: ["tax_rate", "min_margin", "price_ending", "price_step", "label_cost"],
  },
  {
    title: "More on stock",
    folded: true,
    keys: ["min_availability", "max_cycle", "max_stock", "min_order", "pack_size"],
    inDays: true,
  },
];

/** The goal and the values for all items. An empty box shows what is assumed in its place. */
export class SettingsForm {
  #goal;
  #values;

  /**
   * @param {Field[]} fields
   * @param {string[]} objectives
   * @param {() => void} onChange hears of a value when the user leaves its box or presses Enter
   */
  constructor(fields, objectives, onChange) {
    this.#goal = new GoalForm(["profit", ...objectives]);
    this.#values = new ItemForm(fields, LAYOUT);
    this.element = el(
      "aside",
      { class: "card panel", "aria-label": "Settings", tabindex: -1, onchange: onChange },
      this.#goal.element,
      this.#values.element,
    );
  }

  focus() {
    this.element.scrollIntoView();
    this.element.focus();
  }

  /** The settings as far as they have been entered. */
  typed() {
    return { ...this.#values.item(), ...this.#goal.typed() };
  }

  /** The same, or a `Problem` if the goal lacks its amount. */
  query() {
    return { ...this.#values.item(), ...this.#goal.query() };
  }

  /**
   * @param {Record<string, string>} settings
   * @param {boolean} hasFiles without them every item has its cost, and a margin would do nothing
   */
  load(settings, hasFiles = true) {
    this.#goal.load(settings);
    this.#values.load(settings);
    this.#values.control("margin")?.element.toggleAttribute("hidden", !hasFiles);
  }

  /** @param {Advice} advice */
  show({ settings, details, period }) {
    this.#goal.showPeriod(period ?? "period");
    for (const key of LAYOUT.flatMap(({ keys }) => keys)) {
      const value = settings.find(({ option }) => option === key)?.value ?? "";
      this.#values.control(key)?.input.setAttribute("placeholder", value.replace(/%(\/year)?$|days$/, ""));
    }
    this.#values.showOverruled(
      details,
      () => "Items with their own value in the files keep it. Open one to change it.",
    );
  }

  /**
   * @param {unknown} error
   * @returns {boolean} whether it is now shown beside an input
   */
  showError(error) {
    const placed = [this.#goal, this.#values].map((form) => form.showError(error)).includes(true);
    const wanted = error instanceof Problem ? error.fields.filter((key) => this.#values.control(key)) : [];
    return placed || (wanted.length > 0 && this.#values.askFor(wanted, /** @type {Problem} */ (error).reason));
  }
}
