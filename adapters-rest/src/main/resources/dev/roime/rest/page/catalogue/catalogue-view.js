/** @import { Origin } from "./source.js" */
/** @import { Field, Item, Plan, Result } from "../shared/types.js" */
import { itemAddress } from "../address.js";
import { jsonBody, send } from "../api/client.js";
import { Problem } from "../api/problem.js";
import { downloadButton } from "../downloads/download-button.js";
import { downloadsButton } from "../downloads/downloads.js";
import { AnswerArea, SEE_MARKED_INPUT } from "../feedback.js";
import { dropZone } from "../form/drop-zone.js";
import { GoalForm } from "../form/goal-form.js";
import { ItemForm } from "../form/item-form.js";
import { DEFAULTS_LAYOUT } from "../form/layout.js";
import { ReadingForm } from "../form/reading-form.js";
import { keep, kept, snapshot } from "../keep.js";
import { goalQuery } from "../scenarios/revisions.js";
import { saveButton } from "../scenarios/save-button.js";
import { el, fill } from "../shared/dom.js";
import { counted } from "../shared/format.js";
import { PlanView } from "../shared/plan-view.js";
import { exampleFile } from "./example.js";
import { itemsOf, READING, Source } from "./source.js";

const KEPT = "catalogue-1";
const TYPING_PAUSE = 400;
const OTHER_HEADINGS = "If the file has them under other headings, name those under “Reading the file”.";
const LACKS_COSTS = `Enter the marked values to see the plan. ${OTHER_HEADINGS}`;
const LACKS_DEMAND = `This file does not describe demand. A sales history goes in the other box. A catalogue needs the columns current_price, current_demand and price_elasticity, or demand_scale and price_sensitivity. ${OTHER_HEADINGS}`;
const OWN_VALUE = "Items that have their own value in the file keep it. Open an item to change that.";
const FITTED_VALUE =
  "Not used: the shelf effect is fitted together with demand. For none, leave the stock column out under “Reading the file”, as in Stock=";

/** Many items: a file, what it lacks, a goal, and the plan. */
export class CatalogueView {
  #fields;
  /** @type {Source | undefined} */
  #source;
  /** @type {Record<number, Item>} the changes made on the item page, by the item's place */
  #edits = {};
  /** @type {import("./source.js").Planned | undefined} */
  #planned;
  #outdated = false;
  #goal;
  #reading = new ReadingForm(() => this.#refresh(TYPING_PAUSE));
  #defaults;
  #area = new AnswerArea((error) => this.#showError(error));
  #editsLine = el("p", { class: "verdict" });
  #plan = new PlanView((row) => this.#addressOf(row));
  #head = el("div", { class: "view-head" }, el("h1", {}, "Plan a catalogue"));
  #intro = el(
    "p",
    { class: "subtitle" },
    "Get a price and an order rule for every item. CSV and XLSX both work, as your spreadsheet saves them. ",
    el(
      "button",
      { type: "button", class: "link", onclick: () => this.#take("catalogue", exampleFile()) },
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
      ([file]) => this.#take("catalogue", file),
    ),
    dropZone(
      {
        name: "history",
        title: "Drop or choose a sales history",
        help: "Item, date, price and units sold; demand is fitted first",
      },
      ([file]) => this.#take("history", file),
    ),
  );

  /**
   * @param {Field[]} fields
   * @param {string[]} objectives the names of those that the server has
   */
  constructor(fields, objectives) {
    this.#fields = fields;
    this.#goal = new GoalForm(["roime", "profit", "both", ...objectives], () => this.#refresh(TYPING_PAUSE));
    this.#defaults = new ItemForm(fields, DEFAULTS_LAYOUT, () => this.#refresh(TYPING_PAUSE));
    this.#reading.load([], {});
    const settings = [this.#goal.element, this.#defaults.element, this.#reading.element];
    this.element = el(
      "div",
      { class: "view led", id: "catalogue-view" },
      el("div", { class: "stack lead" }, this.#head, this.#intro, this.#zones),
      el("aside", { class: "card panel", "aria-label": "Settings" }, settings),
      this.#area.element,
    );
  }

  async restore() {
    const work = await kept(KEPT);
    if (work) {
      this.#goal.load(work.goal);
      this.#defaults.load(work.defaults);
      this.#use(work.origin, work.reading, work.edits);
    }
  }

  open() {
    if (this.#outdated) {
      this.#refresh(0);
    }
  }

  /** @param {import("../api/scenario-types.js").Scenario} scenario its items and its goal are planned again */
  adopt(scenario) {
    this.#goal.load(goalQuery(scenario));
    this.#defaults.load({});
    this.#use({ kind: "scenario", name: scenario.name, content: jsonBody(itemsOf(scenario)) }, {}, {});
  }

  /** @param {string | undefined} name */
  holds(name) {
    return this.#source !== undefined && this.#source.origin.name === name;
  }

  /**
   * @param {number} place
   * @param {Item} changes an empty value unsets its field
   */
  edit(place, changes) {
    this.#edits[place] = { ...this.#edits[place], ...changes };
    this.#outdated = true;
    this.#keep();
  }

  /**
   * @param {Origin["kind"]} kind
   * @param {File} file
   */
  #take(kind, file) {
    // What was said about one file would misread another.
    const reading = this.holds(file.name) && this.#source?.origin.kind === kind ? this.#reading.query() : {};
    this.#area.refresh(async () => {
      this.#use({ kind, name: file.name, content: await snapshot(file) }, reading, {});
      this.#refresh(0);
    });
  }

  /**
   * @param {Origin} origin
   * @param {Record<string, string[]>} reading
   * @param {Record<number, Item>} edits
   */
  #use(origin, reading, edits) {
    const source = new Source(origin, this.#fields);
    this.#source = source;
    this.#edits = edits;
    this.#outdated = true;
    this.#reading.load(READING[origin.kind], reading);
    this.#showPeriod("period");
    this.#intro.hidden = true;
    this.#zones.classList.remove("roomy");
    fill(this.#head, el("h1", {}, origin.name), this.#actions(source));
    fill(this.#area.content);
  }

  /** @param {Source} source */
  #actions(source) {
    const { kind } = source.origin;
    const name = kind === "scenario" ? source.origin.name : source.origin.name.replace(/\.\w+$/, "");
    const forget = () => keep(KEPT, undefined).then(() => location.reload());
    return el(
      "div",
      { class: "actions" },
      el("button", { type: "button", onclick: forget }, "Start again"),
      kind === "history" &&
        downloadButton("Download the fit", `${name} fitted.csv`, () => source.fitAsCsv(this.#reading.query())),
      saveButton(() => ({
        name,
        kind: "plan",
        items: this.#planned?.plan.items ?? 0,
        call: async (note) => {
          const { body, query } = (await this.#current()).call;
          return { body, query: { ...query, note } };
        },
      })),
      downloadsButton(async () => {
        const { plan, call } = await this.#current();
        const table = (/** @type {string} */ format) => send("plan", { ...call, query: { ...call.query, format } });
        return { name, date: new Date(), answer: plan, table };
      }),
    );
  }

  async #current() {
    await this.#area.current();
    if (!this.#planned) {
      throw new Error("There is no plan yet.");
    }
    return this.#planned;
  }

  /** @param {Result} row */
  #addressOf(row) {
    const { results = [], items = 0 } = this.#planned?.plan ?? {};
    const place = Math.floor(results.indexOf(row) / (results.length / items));
    return itemAddress(row, { of: this.#source?.origin.name ?? "", row: place });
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

  #keep() {
    const settings = { goal: this.#goal.typed(), defaults: this.#defaults.item(), reading: this.#reading.query() };
    keep(KEPT, { origin: this.#source?.origin, edits: this.#edits, ...settings });
  }

  /** @param {number} delay */
  #refresh(delay) {
    const source = this.#source;
    if (!source) {
      return;
    }
    this.#outdated = false;
    this.#area.refresh(async (signal, say) => {
      this.#keep();
      say(source.origin.kind === "history" ? "Fitting and planning" : "Planning");
      this.#planned = await source.plan(
        {
          goal: this.#goal.query(),
          defaults: this.#defaults.item(),
          reading: this.#reading.query(),
          edits: this.#edits,
        },
        signal,
      );
      this.#show(this.#planned.plan);
    }, delay);
  }

  /** @param {Plan} plan */
  #show(plan) {
    const isFitted = this.#source?.origin.kind === "history";
    this.#showPeriod(plan.period ?? "period");
    this.#defaults.showOverruled(plan.details, (key) =>
      isFitted && key === "stock_elasticity" ? FITTED_VALUE : OWN_VALUE,
    );
    const edits = Object.keys(this.#edits).length;
    const undo = () => {
      this.#edits = {};
      this.#refresh(0);
    };
    this.#editsLine.hidden = edits === 0;
    fill(
      this.#editsLine,
      `The plan has your changes to ${counted(edits, "item")}. `,
      el("button", { type: "button", class: "link", onclick: undo }, "Undo them"),
    );
    this.#plan.show(plan);
    if (!this.#plan.element.isConnected) {
      fill(this.#area.content, this.#editsLine, this.#plan.element);
    }
  }
}
