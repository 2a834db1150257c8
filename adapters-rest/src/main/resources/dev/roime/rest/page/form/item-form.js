/** @import { Field, Item } from "../shared/types.js" */
import { Problem } from "../api/problem.js";
import { el, fill } from "../shared/dom.js";
import { fieldName, fieldUnit, inPlainWords, periodOf } from "../shared/words.js";
import { Control, choiceInput, group, placeError, textInput } from "./control.js";
import { entered, namesItsPeriod, shown, TimedEntry } from "./entry.js";
import { CHOICES, HELP } from "./layout.js";

/** A form for an item's fields. Of two fields that say the same in different ways, it shows one at a time. */
export class ItemForm {
  /** @type {Map<string, { field: Field, control: Control, timed?: TimedEntry }>} */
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
   * @param {() => void} onChange hears every keystroke
   */
  constructor(fields, layout, onChange = () => {}) {
    this.#onChange = onChange;
    const groups = layout.map(({ title, keys, folded, inDays }) => {
      const controls = keys
        .flatMap((key) => fields.filter((field) => field.key === key))
        .map((field) => this.#add(field, keys, inDays));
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
    for (const [key, { field, control, timed }] of this.#entries) {
      const given = String(item[key] ?? "");
      const [value, text] = timed?.load(given, periodOf(item)) ?? [given, shown(given, field.kind)];
      this.#values.set(key, value);
      control.input.value = key in CHOICES ? value.toLowerCase() : text;
      const other = field.alternative;
      control.element.hidden =
        other !== null && this.#entries.has(other) && value === "" && (other in item || seen.has(other));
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

  /**
   * Says beside each field that some items did not take its value.
   *
   * @param {import("../shared/types.js").Notice[]} details
   * @param {(key: string) => string} why
   */
  showOverruled(details, why) {
    const keys = details.filter(({ code }) => code === "default_overruled").flatMap(({ fields }) => fields);
    for (const [key, { control }] of this.#entries) {
      control.showRemark(keys.includes(key) ? why(key) : "");
    }
  }

  /** @param {string} key */
  control(key) {
    return this.#entries.get(key)?.control;
  }

  /** @param {string} key */
  #isHidden(key) {
    return Boolean(this.#entries.get(key)?.control.element.hidden);
  }

  /**
   * @param {Field} field
   * @param {string[]} neighbours
   * @param {boolean | undefined} inDays
   */
  #add(field, neighbours, inDays) {
    const { key, alternative, kind, timing } = field;
    const unit = key === "holding_rate" ? "year" : inDays && timing === "duration" ? "day" : undefined;
    const timed = unit && new TimedEntry(field, unit);
    const choices = CHOICES[key];
    const input = choices ? choiceInput(key, choices) : textInput(key);
    input.addEventListener(choices ? "change" : "input", () => {
      this.#values.set(key, timed ? timed.entered(input.value) : entered(input.value, kind));
      this.#changed();
    });
    const beside =
      alternative &&
      neighbours.includes(alternative) &&
      el(
        "button",
        { type: "button", class: "link", onclick: () => this.#swap(key, alternative) },
        `Use ${fieldName(alternative).toLowerCase()}`,
      );
    const help = `${HELP[key] ?? inPlainWords(field.description)}.`;
    const control = new Control({ label: fieldName(key), help, beside }, input);
    this.#entries.set(key, { field, control, timed });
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
    for (const { field, control, timed } of this.#entries.values()) {
      const period = timed?.unit ?? (this.#period || periodOf(item));
      control.showUnit(namesItsPeriod(control.input.value) ? "" : fieldUnit(field, period));
    }
    for (const { keys, badge } of this.#folds) {
      const set = keys.filter((key) => key in item).length;
      fill(badge, set > 0 && `${set} set`);
    }
  }
}
