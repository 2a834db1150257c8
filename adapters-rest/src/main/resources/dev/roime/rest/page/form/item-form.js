/** @import { Field, Item } from "../shared/types.js" */
import { Problem } from "../api/problem.js";
import { el, fill } from "../shared/dom.js";
import { fieldName, fieldUnit, inPlainWords, periodOf } from "../shared/words.js";
import { Control, choiceInput, group, placeError, textInput } from "./control.js";
import { entered, namesItsPeriod, shown } from "./entry.js";
import { CHOICES, HELP } from "./layout.js";

/** A form for an item's fields. Of two fields that say the same in different ways, it shows one at a time. */
export class ItemForm {
  /** @type {Map<string, { field: Field, control: Control }>} */
  #entries = new Map();
  /**
   * Exact values, kept apart from the boxes, which may show them rounded.
   *
   * @type {Map<string, string>}
   */
  #values = new Map();
  /** @type {{ keys: string[], badge: HTMLElement }[]} */
  #folds = [];
  #onChange;
  #period = "";

  /**
   * @param {Field[]} fields
   * @param {import("./layout.js").Group[]} layout
   * @param {() => void} onChange
   */
  constructor(fields, layout, onChange) {
    this.#onChange = onChange;
    const groups = layout.map(({ title, keys, folded }) => {
      const controls = keys
        .flatMap((key) => fields.filter((field) => field.key === key))
        .map((field) => this.#add(field));
      if (!folded) {
        return group(title, ...controls);
      }
      const badge = el("span", { class: "tally" });
      this.#folds.push({ keys, badge });
      return el("details", {}, el("summary", {}, title, " ", badge), controls);
    });
    this.element = el("div", {}, groups);
    this.load({});
  }

  /** The fields that are shown and have a value. */
  item() {
    return Object.fromEntries([...this.#values].filter(([key, value]) => value !== "" && !this.#isHidden(key)));
  }

  /** @param {Item} item */
  load(item) {
    const seen = new Set();
    for (const [key, { field, control }] of this.#entries) {
      const value = String(item[key] ?? "");
      this.#values.set(key, value);
      control.input.value = key in CHOICES ? value.toLowerCase() : shown(value, field.kind);
      const other = field.alternative;
      control.element.hidden = other !== null && value === "" && (other in item || seen.has(other));
      seen.add(key);
    }
    this.#annotate();
  }

  /**
   * @param {unknown} error
   * @returns {boolean} whether it is now shown beside a field
   */
  showError(error) {
    const controls = [...this.#entries.values()].map((entry) => entry.control);
    const hidden = error instanceof Problem && error.field && this.#isHidden(error.field) && error.field;
    const standIn = hidden && this.#entries.get(hidden)?.field.alternative;
    const placed = standIn ? new Problem({ detail: `${fieldName(standIn)} is missing.`, field: standIn }) : error;
    return placeError(controls, placed, inPlainWords);
  }

  /** @param {string} period for the units, in place of the form's own, which a file's column overrules */
  showPeriod(period) {
    this.#period = period;
    this.#annotate();
  }

  /**
   * Marks fields that need a value, if the form has them all.
   *
   * @param {string[]} keys
   * @param {string} request
   */
  askFor(keys, request) {
    if (!keys.every((key) => this.#entries.has(key))) {
      return false;
    }
    for (const [key, { field, control }] of this.#entries) {
      const wanted = keys.some((each) => each === key || each === field.alternative);
      control.showError(wanted && !this.#isHidden(key) ? request : "");
    }
    return true;
  }

  /** @param {string} key */
  #isHidden(key) {
    return Boolean(this.#entries.get(key)?.control.element.hidden);
  }

  /** @param {Field} field */
  #add(field) {
    const { key, alternative, kind } = field;
    const choices = CHOICES[key];
    const input = choices ? choiceInput(key, choices) : textInput(key);
    input.addEventListener(choices ? "change" : "input", () => {
      this.#values.set(key, entered(input.value, kind));
      this.#changed();
    });
    const beside =
      alternative &&
      el(
        "button",
        { type: "button", class: "link", onclick: () => this.#swap(key, alternative) },
        `Use ${fieldName(alternative).toLowerCase()}`,
      );
    const help = `${HELP[key] ?? inPlainWords(field.description)}.`;
    const control = new Control({ label: fieldName(key), help, beside }, input);
    this.#entries.set(key, { field, control });
    return control.element;
  }

  /**
   * @param {string} from
   * @param {string} to
   */
  #swap(from, to) {
    for (const [key, { control }] of this.#entries) {
      if (key === from || key === to) {
        control.element.hidden = key === from;
      }
    }
    this.#entries.get(to)?.control.input.focus();
    this.#changed();
  }

  #changed() {
    this.#annotate();
    this.#onChange();
  }

  /** Brings up to date the units, and the counts that tell what a closed fold holds. */
  #annotate() {
    const item = this.item();
    for (const { field, control } of this.#entries.values()) {
      control.showUnit(namesItsPeriod(control.input.value) ? "" : fieldUnit(field, this.#period || periodOf(item)));
    }
    for (const { keys, badge } of this.#folds) {
      const set = keys.filter((key) => key in item).length;
      fill(badge, set > 0 && `${set} set`);
    }
  }
}
