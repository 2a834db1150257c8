// What a box shows, against what the API gets. The server reads the text, so the page and a flag accept the same.

const PLAIN_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/**
 * The text for a box. A share is shown in percent, and a long number is cut to what a person would type.
 *
 * @param {string} value
 * @param {import("../shared/types.js").Field["kind"]} kind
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
 * The value for what was typed. A share's box is in percent, so "25" is 25% and "25/year" is 25% a year.
 *
 * @param {string} text
 * @param {import("../shared/types.js").Field["kind"]} kind
 */
export function entered(text, kind) {
  if (kind === "text") {
    return text;
  }
  return kind === "share" && !text.includes("%")
    ? text.trim().replace(/^[-+]?[\d.,]+(e[-+]?\d+)?/i, "$&%")
    : text.trim();
}

/** @param {string} text */
export const namesItsPeriod = (text) => /day|week|month|year/i.test(text);
