/** @import { Source } from "./source.js" */
import { itemAddress } from "../address.js";
import { getJson, send } from "../api/client.js";
import { Problem } from "../api/problem.js";
import { AnswerArea, SEE_MARKED_INPUT } from "../feedback.js";
import { ItemForm } from "../form/item-form.js";
import { DEFAULTS_LAYOUT } from "../form/layout.js";
import { saveButton } from "../scenarios/save-button.js";
import { el, fill } from "../shared/dom.js";
import { PlanView } from "../shared/plan-view.js";
import { downloadButton } from "./download-button.js";
import { dropZone } from "./drop-zone.js";
import { exampleFile } from "./example.js";
import { GoalForm } from "./goal-form.js";
import { ReadingForm } from "./reading-form.js";
import { catalogueFile, salesHistory, storedItems } from "./source.js";

const TYPING_PAUSE = 400;
const OTHER_HEADINGS = "If the file has them under other headings, name those under “Reading the file”.";
const LACKS_COSTS = `Enter the marked values to see the plan. ${OTHER_HEADINGS}`;
const LACKS_DEMAND = `This file does not describe demand. A sales history goes in the other box. A catalogue needs the columns current_price, current_demand and price_elasticity, or demand_scale and price_sensitivity. ${OTHER_HEADINGS}`;

/** Many items: a file, what it lacks, a goal, and the plan. */
export class CatalogueView {
  /** @type {Source | undefined} */
  #source;
  #goal;
  #reading = new ReadingForm(() => this.#refresh(TYPING_PAUSE));
  #defaults;
  #area = new AnswerArea((error) => this.#showError(error));
  #plan = new PlanView(itemAddress);
  #head = el("div", { class: "view-head" }, el("h1", {}, "Plan a catalogue"));
  #intro = el(
    "p",
    { class: "subtitle" },
    "Get a price and an order rule for every item. CSV and XLSX both work, as your spreadsheet saves them. ",
    el(
      "button",
      { type: "button", class: "link", onclick: () => this.#use(catalogueFile(exampleFile())) },
      "Try a made-up example",
    ),
  );
  #zones = el(
    "div",
    { class: "drop-zones roomy" },
    dropZone(
      {
        name: "catalogue",
        title: "Drop or choose a catalogue",
        help: "A row for each item, with its costs and its demand",
      },
      (file) => this.#use(catalogueFile(file)),
    ),
    dropZone(
      {
        name: "history",
        title: "Drop or choose a sales history",
        help: "Item, date, price and units sold; demand is fitted first",
      },
      (file) => this.#use(salesHistory(file)),
    ),
  );

  /**
   * @param {import("../shared/types.js").Field[]} fields
   * @param {string[]} objectives the names of those that the server has
   */
  constructor(fields, objectives) {
    this.#goal = new GoalForm(objectives, () => this.#refresh(TYPING_PAUSE));
    this.#defaults = new ItemForm(fields, DEFAULTS_LAYOUT, () => this.#refresh(TYPING_PAUSE));
    this.#reading.element.hidden = true;
    const settings = [this.#goal.element, this.#defaults.element, this.#reading.element];
    this.element = el(
      "div",
      { class: "view led", id: "catalogue-view" },
      el("div", { class: "stack lead" }, this.#head, this.#intro, this.#zones),
      el("aside", { class: "card panel", "aria-label": "Settings" }, settings),
      this.#area.element,
    );
  }

  /** @param {import("../api/scenario-types.js").Scenario} scenario its items and its goal are planned again */
  adopt(scenario) {
    this.#goal.load(scenario.options);
    this.#defaults.load({});
    this.#use(storedItems(scenario));
  }

  /** @param {Source} source */
  #use(source) {
    if (source.name !== this.#source?.name || source.kind !== this.#source.kind) {
      this.#reading.resetFor(source.kind);
    }
    this.#source = source;
    this.#showPeriod("period");
    this.#intro.hidden = true;
    this.#zones.classList.remove("roomy");
    fill(this.#head, el("h1", {}, source.name), this.#actions(source));
    fill(this.#area.content);
    this.#refresh(0);
  }

  /** @param {Source} source */
  #actions(source) {
    const name = source.kind === "scenario" ? source.name : source.name.replace(/\.\w+$/, "");
    /** @param {string} format */
    const plan = async (format) => (await send("plan", await this.#call(source, { format }))).blob();
    const { fitAsCsv } = source;
    return el(
      "div",
      { class: "actions" },
      fitAsCsv && downloadButton("Download the fit", `${name} fitted.csv`, () => fitAsCsv(this.#reading.query())),
      downloadButton("Download CSV", `${name} plan.csv`, () => plan("csv")),
      downloadButton("Download XLSX", `${name} plan.xlsx`, () => plan("xlsx")),
      saveButton(() => ({ name, call: (note) => this.#call(source, { note }) })),
    );
  }

  /**
   * The request for the source's plan, under the settings as they stand.
   *
   * @param {Source} source
   * @param {import("../api/client.js").Query} more
   * @param {AbortSignal} [signal]
   */
  async #call(source, more, signal) {
    const settings = { ...this.#defaults.item(), ...this.#goal.query(), ...more };
    const { body, query, details } = await source.catalogue(this.#reading.query(), signal);
    return { body, query: { ...query, ...settings }, signal, details };
  }

  /** @param {string} period */
  #showPeriod(period) {
    this.#defaults.showPeriod(period);
    this.#goal.showPeriod(period);
  }

  /** @param {unknown} error */
  #showError(error) {
    if ([this.#goal, this.#defaults, this.#reading].map((form) => form.showError(error)).includes(true)) {
      return SEE_MARKED_INPUT;
    }
    // A fault of the whole file belongs to no one input, but it names the settings that would mend it.
    const { code = "", fields = [] } = error instanceof Problem ? error : {};
    const lacking = fields.filter((key) => !this.#reading.has(key));
    if (code !== "missing_columns") {
      this.#reading.pointTo(fields);
      this.#defaults.askFor(lacking, "Check this, so that the file can be planned.");
      return false;
    }
    return this.#defaults.askFor(lacking, "The file lacks this. Give one value for all items.")
      ? LACKS_COSTS
      : LACKS_DEMAND;
  }

  /** @param {number} delay */
  #refresh(delay) {
    const source = this.#source;
    if (!source) {
      return;
    }
    this.#area.refresh(async (signal) => {
      const call = await this.#call(source, { with_items: true }, signal);
      /** @type {import("../shared/types.js").Plan} */
      const plan = await getJson("plan", call);
      this.#showPeriod(plan.period ?? "period");
      this.#plan.show({ ...plan, details: [...call.details, ...plan.details] });
      if (!this.#plan.element.isConnected) {
        fill(this.#area.content, this.#plan.element);
      }
    }, delay);
  }
}
