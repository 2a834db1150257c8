/** @import { Field } from "../shared/types.js" */
/** @import { ShopFile, ShopFiles } from "./shop-files.js" */
import { Problem } from "../api/problem.js";
import { AnswerArea } from "../feedback.js";
import { dropZone } from "../form/drop-zone.js";
import { ItemForm } from "../form/item-form.js";
import { ReadingForm } from "../form/reading-form.js";
import { snapshot } from "../keep.js";
import { el, fill } from "../shared/dom.js";
import { fileCard } from "./file-card.js";
import { exampleFiles, fileOf, obstacle, previewed, READING_OPTIONS } from "./shop-files.js";

const QUESTIONS = ["order_cost", "margin", "tax_rate"];
const EXAMPLE_ANSWERS = { order_cost: "20" };

const STEPS = [
  ["Drop your exports", "Order lines or sales by day or week, and your product list with its costs."],
  ["Review the changes", "See what each new price should gain. Accept it, keep today’s, or type your own."],
  ["Download the import", "For Shopify, WooCommerce, Square, Odoo, ERPNext or Tryton, or as a workbook."],
];

/** The first screen of advice: the files, how they were read, and the few things that they cannot tell. */
export class FilesScreen {
  /** @type {ShopFiles} */
  shop = { files: [], byStore: false, reading: {} };
  #isExample = false;
  #listener;
  #questions;
  #reading = new ReadingForm();
  #byStore = el("input", { type: "checkbox", name: "by_store" });
  #storeChoice = el("label", { class: "check" }, this.#byStore, "Advise for each store apart");
  #cards = el("div", { class: "files" });
  #area = new AnswerArea((error) => this.#showError(error));
  #form;
  #intro;
  #zone = dropZone(
    {
      name: "shop",
      multiple: true,
      title: "Drop your sales and your product list",
      help: "or choose the files. CSV or XLSX, as your system exports them",
    },
    (files) => this.#add(files),
  );

  /**
   * @param {Field[]} fields
   * @param {object} listener
   * @param {() => void} listener.changed
   * @param {() => void} listener.leftExample the user's own files replace it
   * @param {(signal: AbortSignal, say: (step: string) => void) => Promise<void>} listener.advise
   */
  constructor(fields, listener) {
    this.#listener = listener;
    this.#questions = new ItemForm(fields, [{ title: "What the files cannot tell", keys: QUESTIONS }]);
    this.#reading.element.addEventListener("change", () => this.#preview(async () => this.shop.files));
    this.#form = el(
      "form",
      { class: "card upright questions", onsubmit: (event) => this.#submit(event), onchange: () => this.#changed() },
      this.#questions.element,
      this.#storeChoice,
      el("button", { type: "submit", class: "primary" }, "Get the advice"),
      this.#reading.element,
    );
    const example = el("button", { type: "button", onclick: () => this.#tryExample() }, "Try it on a made-up shop");
    const steps = STEPS.map(([title, text]) => el("li", {}, el("b", {}, title), text));
    this.#intro = el("div", { class: "stack intro" }, el("p", {}, example), el("ol", {}, steps));
    this.element = el(
      "div",
      { class: "stack files-screen" },
      this.#zone,
      this.#area.element,
      this.#intro,
      el("div", { class: "preview" }, this.#cards, this.#form),
    );
    this.load(undefined, {});
  }

  /** All that is needed to {@link load} the screen again. */
  state() {
    return { shop: this.shop, isExample: this.#isExample };
  }

  /** The questions, each with its answer or empty. */
  answers() {
    const given = this.#questions.item();
    return Object.fromEntries(QUESTIONS.map((key) => [key, given[key] ?? ""]));
  }

  /**
   * @param {ReturnType<FilesScreen["state"]> | undefined} state
   * @param {Record<string, string>} settings
   */
  load(state, settings) {
    this.#area.stop();
    this.shop = state?.shop ?? { files: [], byStore: false, reading: {} };
    this.#isExample = state?.isExample ?? false;
    this.#byStore.checked = this.shop.byStore;
    this.#reading.load(READING_OPTIONS, this.shop.reading);
    this.#questions.load(settings);
    this.#show();
  }

  #changed() {
    this.shop = { ...this.shop, byStore: this.#byStore.checked, reading: this.#reading.query() };
    this.#listener.changed();
  }

  /** @param {File[]} files */
  #add(files) {
    if (this.#isExample) {
      this.#listener.leftExample();
    }
    this.#preview(async (signal) => {
      const added = await this.#read(files, signal);
      if (added.some(({ preview }) => preview?.has_unit_costs)) {
        this.#questions.load({ ...this.answers(), margin: "" });
      }
      // A file replaces the one of its kind, unless that leaves it unclear which was meant.
      const kinds = added.map(({ preview }) => preview?.kind);
      const older = this.shop.files.filter(({ preview }) => preview && !kinds.includes(preview.kind));
      return [...older, ...added];
    }, true);
  }

  /**
   * @param {File[]} files
   * @param {AbortSignal} signal
   */
  #read(files, signal) {
    return Promise.all(
      files.map(async (file) =>
        previewed({ name: file.name, content: await snapshot(file), columns: [] }, this.#reading.query(), signal),
      ),
    );
  }

  /**
   * @param {(signal: AbortSignal) => Promise<ShopFile[]>} next
   * @param {boolean} areNew whether they come with their previews, and the questions should get the focus
   */
  #preview(next, areNew = false) {
    this.#area.refresh(async (signal, say) => {
      say("Reading the files");
      const given = await next(signal);
      const files = areNew
        ? given
        : await Promise.all(given.map((file) => previewed(file, this.#reading.query(), signal)));
      this.shop = { ...this.shop, files };
      this.#show();
      this.#changed();
      if (areNew) {
        /** @type {HTMLElement[]} */ ([...this.#form.querySelectorAll("input, button")])
          .find((each) => each.checkVisibility())
          ?.focus();
      }
    });
  }

  #tryExample() {
    this.#area.refresh(async (signal, say) => {
      this.shop = { files: await this.#read(await exampleFiles(), signal), byStore: false, reading: {} };
      this.#isExample = true;
      this.#questions.load(EXAMPLE_ANSWERS);
      this.#show();
      await this.#listener.advise(signal, say);
    });
  }

  /** @param {Event} event */
  #submit(event) {
    event.preventDefault();
    this.#changed();
    this.#area.refresh(async (signal, say) => {
      if (obstacle(this.shop)) {
        throw new Problem({ detail: obstacle(this.shop) });
      }
      await this.#listener.advise(signal, say);
    });
  }

  #show() {
    const { files } = this.shop;
    const focused = [...this.#cards.querySelectorAll("select")].find((each) => each.matches(":focus"));
    const cards = [...files]
      .sort((a, b) => Number(b.preview?.kind === "sales") - Number(a.preview?.kind === "sales"))
      .map((file) => {
        /** @param {ShopFile | undefined} next */
        const replace = (next) => {
          this.shop = {
            ...this.shop,
            files: this.shop.files.flatMap((each) => (each.content === file.content ? (next ?? []) : each)),
          };
          this.#preview(async () => this.shop.files);
        };
        return fileCard(file, replace);
      });
    fill(this.#cards, cards);
    [...this.#cards.querySelectorAll("select")].find((each) => focused && placeOf(each) === placeOf(focused))?.focus();
    this.element.classList.toggle("roomy", files.length === 0);
    this.#intro.hidden = files.length > 0;
    this.#form.hidden = files.length === 0;
    this.#storeChoice.hidden = !fileOf(this.shop, "sales")?.preview?.store_column;
    const lacking = {
      order_cost: !files.some(({ preview }) => preview?.results.some(({ meaning }) => meaning === "order_cost")),
      margin: !files.some(({ preview }) => preview?.has_unit_costs),
      tax_rate: false,
    };
    for (const [key, lacks] of Object.entries(lacking)) {
      const control = this.#questions.control(key);
      if (control) {
        control.element.hidden = !lacks && control.input.value === "";
      }
    }
  }

  /** @param {unknown} error */
  #showError(error) {
    const problem = error instanceof Problem ? error : undefined;
    const placed = [this.#questions, this.#reading].map((form) => form.showError(error)).includes(true);
    const asked = placed ? [] : QUESTIONS.filter((key) => problem?.fields.includes(key));
    for (const control of asked.flatMap((key) => this.#questions.control(key) ?? [])) {
      control.element.hidden = false;
      control.showError(control.input.value === "" ? "This is needed." : "Check this.");
    }
    if (!placed) {
      this.#reading.pointTo(problem?.fields ?? []);
    }
    /** @type {HTMLElement | null} */ (this.#form.querySelector("[aria-invalid=true]"))?.focus();
    return placed
      ? "Correct the marked input."
      : asked.length > 0
        ? (problem?.reason ?? false)
        : (problem?.message ?? false);
  }
}

/**
 * Tells a choice from the others after the cards have been made anew.
 *
 * @param {HTMLSelectElement} select
 */
const placeOf = (select) =>
  `${select.closest(".file")?.querySelector("h2")?.textContent}\n${select.previousElementSibling?.textContent}`;
