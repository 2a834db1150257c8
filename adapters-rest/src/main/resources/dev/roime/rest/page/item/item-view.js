/** @import { Field, Item, Solution } from "../shared/types.js" */
import { addressOf } from "../address.js";
import { jsonBody } from "../api/client.js";
import { AnswerArea, SEE_MARKED_INPUT } from "../feedback.js";
import { ItemForm } from "../form/item-form.js";
import { itemLayout } from "../form/layout.js";
import { saveButton } from "../scenarios/save-button.js";
import { el, fill } from "../shared/dom.js";
import { money, percent, price } from "../shared/format.js";
import { policyCards, verdict } from "../shared/policy-cards.js";
import { StudyView } from "../shared/study-view.js";
import { hasPolicy, objective, periodOf } from "../shared/words.js";
import { analyze, solve } from "./study.js";

/** The example of Pando et al. (2021). */
const EXAMPLE = {
  sku: "Worked example",
  period: "month",
  unit_cost: 20,
  order_cost: 1000,
  holding_cost: 15,
  demand_scale: 6000,
  price_sensitivity: 0.1,
  stock_elasticity: 0.3,
};

const TYPING_PAUSE = 150;

/** One item: its inputs, and answers that follow them. */
export class ItemView {
  #form;
  #area = new AnswerArea((error) => {
    if (error) {
      fill(this.#ticker);
    }
    return this.#form.showError(error) && SEE_MARKED_INPUT;
  });
  #title = el("h1");
  #policies = el("div", { class: "stack" });
  #study = new StudyView(["roime", "profit"]);
  /** Keeps the answer in sight on a narrow screen, and reads it out to a screen reader. */
  #ticker = el("div", { class: "ticker", role: "status" });

  #catalogue;
  /** @type {Record<string, string>} the plan that the item was opened from, as its address names it */
  #origin = {};
  /** @type {Record<string, string>} the inputs as the catalogue last heard of them */
  #reported = {};
  #belonging = el("p", { class: "verdict" });
  #actions;

  /**
   * @param {Field[]} fields
   * @param {import("../catalogue/catalogue-view.js").CatalogueView} catalogue
   */
  constructor(fields, catalogue) {
    this.#catalogue = catalogue;
    this.#form = new ItemForm(fields, itemLayout(fields), () => this.#refresh(TYPING_PAUSE));
    this.#form.load(EXAMPLE);
    const save = saveButton(() => {
      const item = this.#form.item();
      return {
        name: item.sku ?? "",
        kind: "plan",
        items: 1,
        call: (note) => ({ body: jsonBody({ items: [item], objective: "both", note }) }),
      };
    });
    const example = el("a", { href: addressOf("item", EXAMPLE), class: "button" }, "Reset to the example");
    this.#actions = el("div", { class: "actions" }, example, save);
    const head = el("div", { class: "view-head" }, this.#title, this.#actions);
    this.element = el(
      "div",
      { class: "view", id: "item-view" },
      el("aside", { class: "card panel", "aria-label": "Inputs" }, this.#form.element, this.#ticker),
      el("div", { class: "stack" }, head, this.#belonging, this.#area.element),
    );
  }

  /** @param {URLSearchParams} query the item; with none, the form stays as it was left */
  open(query) {
    if (query.size > 0) {
      this.#form.load(Object.fromEntries(query));
      this.#origin = Object.fromEntries([...query].filter(([key]) => key === "of" || key === "row"));
      this.#reported = this.#form.item();
    }
    this.#showBelonging();
    this.#refresh(0);
  }

  #isInCatalogue() {
    return "row" in this.#origin && this.#catalogue.holds(this.#origin.of);
  }

  #showBelonging() {
    const { of: plan } = this.#origin;
    const inCatalogue = this.#isInCatalogue();
    this.#belonging.hidden = !plan;
    this.#actions.hidden = inCatalogue;
    fill(
      this.#belonging,
      inCatalogue
        ? [
            `Your changes to this item go into the plan of “${plan}”. `,
            el("a", { href: "#catalogue" }, "Back to the plan"),
          ]
        : `This is a copy of an item of “${plan}”, which your changes do not reach. Choose “Plan again” there to edit it.`,
    );
  }

  /** @param {Record<string, string>} item */
  #report(item) {
    const changed = Object.keys({ ...this.#reported, ...item }).filter((key) => item[key] !== this.#reported[key]);
    this.#reported = item;
    if (changed.length > 0 && this.#isInCatalogue()) {
      this.#catalogue.edit(Number(this.#origin.row), Object.fromEntries(changed.map((key) => [key, item[key] ?? ""])));
    }
  }

  /** @param {number} delay */
  #refresh(delay) {
    const item = this.#form.item();
    fill(this.#title, item.sku || "Unnamed item");
    this.#report(item);
    this.#area.refresh(async (signal) => {
      if (!this.element.hidden) {
        history.replaceState(null, "", addressOf("item", { ...item, ...this.#origin }));
      }
      const solution = await solve(item, signal);
      this.#showSolution(solution, item);
      this.#study.element.classList.add("pending");
      this.#study.show({ solution, ...(await analyze(item, signal)) }, periodOf(item));
      this.#study.element.classList.remove("pending");
      if (!this.#study.element.isConnected) {
        this.#area.content.append(this.#study.element);
      }
    }, delay);
  }

  /**
   * @param {Solution} solution
   * @param {Item} item
   */
  #showSolution({ results, explanation }, item) {
    const period = periodOf(item);
    fill(
      this.#policies,
      policyCards(results, explanation.breakdowns, period),
      verdict({ results, explanation }, period),
    );
    this.#area.content.prepend(this.#policies);
    this.#area.markCurrent();
    const lines = results.map((result) =>
      el(
        "p",
        { "data-objective": result.objective },
        el("b", {}, objective(result.objective).name),
        hasPolicy(result)
          ? ` price ${price(result.price)}, profit ${money(result.profit_rate)}, return ${percent(result.roime)}`
          : ` ${result.status}`,
      ),
    );
    fill(this.#ticker, lines);
  }
}
