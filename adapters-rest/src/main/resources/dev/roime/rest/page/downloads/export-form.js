/** @import { Export } from "../api/file-types.js" */
/** @import { Offer } from "./downloads.js" */
import { filesBody, getJson, jsonBody, send } from "../api/client.js";
import { Problem } from "../api/problem.js";
import { failure } from "../feedback.js";
import { Control, choiceInput, placeError, textInput } from "../form/control.js";
import { isAdvice } from "../shared/advice-summary.js";
import { el, fill, notices } from "../shared/dom.js";
import { objective, objectivesIn, worded } from "../shared/words.js";
import { saveFile } from "./download-button.js";

const SYSTEMS = {
  plain: "Plain CSV",
  shopify: "Shopify",
  woocommerce: "WooCommerce",
  square: "Square",
  odoo: "Odoo",
  erpnext: "ERPNext",
  tryton: "Tryton",
};

const NO_YES = { "": "No", true: "Yes" };

/** Makes the files that a shop's system imports, and says where each one goes. */
export class ExportForm {
  #offer;
  #system = new Control({ label: "Your system" }, choiceInput("to", SYSTEMS));
  #file = el("input", { type: "file", name: "products", accept: ".csv,.tsv,.txt,.xlsx" });
  #products;
  #more = [
    new Control({ label: "Warehouse", help: "The system’s name for where the rules apply." }, textInput("warehouse")),
    new Control({ label: "Price list", help: "For ERPNext." }, textInput("price_list")),
    new Control({ label: "Currency", help: "Such as JPY; it sets the decimals of prices." }, textInput("currency")),
    new Control({ label: "Goods are weighed or measured" }, choiceInput("fractional", NO_YES)),
    new Control({ label: "Allow large changes", help: "Of over half." }, choiceInput("allow_large_changes", NO_YES)),
  ];
  #options;
  #button = el("button", { type: "submit", class: "primary" }, "Download the import files");
  #outcome = el("div", { class: "stack", role: "status" });

  /** @param {Offer} offer */
  constructor(offer) {
    this.#offer = offer;
    const layout = offer.products?.preview?.layout?.toLowerCase() ?? "";
    this.#system.input.value = Object.keys(SYSTEMS).find((key) => layout.includes(key)) ?? "plain";
    const help = `A fresh one, with the system’s keys.${layout && ` Without one, ${offer.products?.name} is used.`}`;
    this.#products = new Control({ label: "Its product export", help }, this.#file);
    const choices = choicesOfRows(offer.answer.results);
    this.#options = [this.#system, ...choices, ...this.#more];
    this.element = el(
      "form",
      { class: "stack", onsubmit: (event) => this.#submit(event), onchange: () => this.#reveal() },
      el("h3", {}, "To import into your system"),
      isAdvice(offer.answer) &&
        el(
          "p",
          { class: "subtitle" },
          "The files hold every new price and order rule, reviewed or not, whatever the filter.",
        ),
      el(
        "div",
        {},
        [this.#system, this.#products, ...choices].map(({ element }) => element),
        el("details", {}, el("summary", {}, "More options"), ...this.#more.map(({ element }) => element)),
      ),
      el("div", { class: "actions" }, this.#button),
      this.#outcome,
    );
    this.#reveal();
  }

  #reveal() {
    this.#products.element.hidden = this.#system.input.value === "plain";
  }

  /** @param {Event} event */
  async #submit(event) {
    event.preventDefault();
    if (this.#button.ariaDisabled === "true") {
      return;
    }
    this.#button.ariaDisabled = "true";
    this.element.ariaBusy = "true";
    this.#showError(undefined);
    try {
      await this.#download();
    } catch (error) {
      this.#showError(error);
    }
    this.#button.ariaDisabled = "false";
    this.element.ariaBusy = "false";
  }

  async #download() {
    const { name, answer, products: dropped } = this.#offer;
    const given = this.#options.map(({ input }) => input).filter(({ value }) => value.trim() !== "");
    const query = Object.fromEntries(given.map(({ name, value }) => [name, value]));
    const products = this.#file.files?.[0] ?? (dropped?.preview?.layout ? dropped.content : undefined);
    const plan = jsonBody({ results: answer.results });
    const body = filesBody({ plan, products: query.to === "plain" ? undefined : products });
    /** @type {Export} */
    const { files, details } = await getJson("export", { body, query });
    const archive = `${name} for ${query.to}.zip`;
    saveFile(await (await send("export", { body, query: { ...query, zip: true } })).blob(), archive);
    const steps = files.map((file) => el("li", {}, el("b", {}, file.name), ` ${file.instructions}`));
    fill(
      this.#outcome,
      notices(details.map(worded)),
      el("p", {}, `“${archive}” holds:`),
      el("ul", { class: "points" }, steps),
    );
  }

  /** @param {unknown} error */
  #showError(error) {
    const controls = [...this.#options, this.#products];
    const placed = placeError(controls, error);
    const cure = error instanceof Problem && controls.find(({ input }) => error.fields.includes(input.name));
    if (cure && !placed) {
      cure.showError(error.reason);
    }
    fill(this.#outcome, error !== undefined && !placed && !cure && failure(error));
  }
}

/**
 * A product has one price, so rows for several stores or objectives need a choice.
 *
 * @param {Offer["answer"]["results"]} rows
 */
function choicesOfRows(rows) {
  const stores = [...new Set(rows.map((row) => row.location ?? ""))].filter(Boolean);
  const objectives = objectivesIn(rows).map((key) => [key, objective(key).name]);
  return [
    stores.length > 1 &&
      new Control({ label: "Store" }, choiceInput("location", Object.fromEntries(stores.map((each) => [each, each])))),
    objectives.length > 1 &&
      new Control({ label: "Objective" }, choiceInput("objective", Object.fromEntries(objectives))),
  ].filter((control) => control !== false);
}
