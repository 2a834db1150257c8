// What a box shows, against what the API gets. The server reads the text, so the page and a flag accept the same.

/** @import { Field } from "../shared/types.js" */

const PLAIN_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const GROUPED_NUMBER = /(?<![\d.,])[1-9]\d{0,2}(,\d{3})+(?![\d,])/g;
const UNNAMED_PERIOD = /\s*\/?\s*periods?$/i;

/** @type {Record<string, number>} */
const DAYS = { day: 1, week: 7, month: 365 / 12, year: 365 };

/**
 * The text for a box. A share is shown in percent, and a long number is cut to what a person would type.
 *
 * @param {string} value
 * @param {Field["kind"]} kind
 */
export function shown(value, kind) {
  if (kind === "text" || !PLAIN_NUMBER.test(value)) {
    return kind === "share" ? value.replace(/%$/, "") : value;
  }
  const number = Number(value) * (kind === "share" ? 100 : 1);
  const isLong = /\.\d{7}/.test(value);
  return kind === "share" || isLong ? String(Number(number.toPrecision(isLong ? 6 : 12))) : value;
}

/**
 * The value for what was typed. A share's box is in percent, so "25" is 25% and "25/year" is 25% a year. "7,000" is
 * seven thousand, as the page itself writes it.
 *
 * @param {string} text
 * @param {Field["kind"]} kind
 */
export function entered(text, kind) {
  if (kind === "text") {
    return text;
  }
  const number = text.trim().replace(GROUPED_NUMBER, (digits) => digits.replaceAll(",", ""));
  return kind === "share" && !text.includes("%") ? number.replace(/^[-+]?[\d.,]+(e[-+]?\d+)?/i, "$&%") : number;
}

/** @param {string} text */
export const namesItsPeriod = (text) => /day|week|month|year|period/i.test(text);

/** A box in the unit of time that people quote its field in, whatever the item's period is. */
export class TimedEntry {
  #field;
  #suffix;

  /**
   * @param {Field} field
   * @param {"day" | "year"} unit
   */
  constructor(field, unit) {
    this.#field = field;
    this.unit = unit;
    this.#suffix = field.timing === "duration" ? ` ${unit}s` : `/${unit}`;
  }

  /**
   * An item's value, and the text for its box.
   *
   * @param {string} value
   * @param {string} period the item's
   * @returns {[value: string, text: string]}
   */
  load(value, period) {
    const { kind, timing } = this.#field;
    if (value.endsWith(this.#suffix)) {
      return [value, shown(value.slice(0, -this.#suffix.length), kind)];
    }
    if (!PLAIN_NUMBER.test(value)) {
      return [value, value];
    }
    const periods = (DAYS[this.unit] ?? Number.NaN) / (DAYS[period] ?? Number.NaN);
    if (Number.isNaN(periods)) {
      return [value, shown(value, kind) + this.#suffix.replace(this.unit, "period")];
    }
    const converted = String(Number((Number(value) * (timing === "duration" ? 1 / periods : periods)).toPrecision(15)));
    return [converted + this.#suffix, shown(converted, kind)];
  }

  /** @param {string} text */
  entered(text) {
    const value = entered(text, this.#field.kind);
    return value === "" || namesItsPeriod(value) ? value.replace(UNNAMED_PERIOD, "") : value + this.#suffix;
  }
}
