// Numbers for people. They are written the same way in every browser language, with a decimal point, as inputs are.

/** @typedef {(value: number | null | undefined) => string} Format */

const NO_VALUE = "–";

/** @param {Intl.NumberFormatOptions} options */
const style = (options) => new Intl.NumberFormat("en-US", options);

const WHOLE = style({ maximumFractionDigits: 0 });
const CENTS = style({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
const THREE_DIGITS = style({ maximumSignificantDigits: 3 });
const FOUR_DIGITS = style({ maximumSignificantDigits: 4 });
const SCIENTIFIC = style({ notation: "scientific", maximumSignificantDigits: 3 });
const COMPACT = style({ notation: "compact", maximumSignificantDigits: 4 });
const TENTHS = style({ minimumFractionDigits: 1, maximumFractionDigits: 1 });

/**
 * @param {(size: number) => Intl.NumberFormat} styleFor chooses by the absolute value
 * @returns {Format}
 */
function format(styleFor) {
  return (value) => {
    if (value === null || value === undefined || !Number.isFinite(value)) {
      return NO_VALUE;
    }
    const size = Math.abs(value);
    const extreme = size >= 1e12 || (size > 0 && size < 1e-5);
    const digits = (extreme ? SCIENTIFIC : styleFor(size)).format(size).replace("E", "e");
    return value < 0 && /[1-9]/.test(digits) ? `−${digits}` : digits;
  };
}

/** @param {number} size */
const centsOrFiner = (size) => (size > 0 && size < 0.1 ? THREE_DIGITS : CENTS);

/** A price keeps its cents however large it is, because they may be a chosen ending. */
export const price = format(centsOrFiner);
export const money = format((size) => (size >= 1000 ? WHOLE : centsOrFiner(size)));
export const quantity = format((size) => (size >= 1000 ? WHOLE : FOUR_DIGITS));
export const rough = format((size) => (size >= 1000 ? WHOLE : THREE_DIGITS));
export const count = format(() => WHOLE);

/**
 * A level that may be all but zero, which then reads as 0 and not as 1.6e-12.
 *
 * @type {Format}
 */
export const stock = (value) => {
  const steps = value && value >= 10 ? 10 : 1000;
  return quantity(value && Math.round(value * steps) / steps);
};

/**
 * A threshold, rounded to the side on which "below this" or "above this" stays true.
 *
 * @param {number} value
 * @param {"below" | "above"} side
 */
export function bound(value, side) {
  const steps = 10 ** Math.min(300, Math.max(0, 3 - Math.floor(Math.log10(value))));
  return quantity((side === "below" ? Math.floor : Math.ceil)(value * steps) / steps);
}

/** Short enough for an axis. */
export const tick = format((size) => (size >= 1000 ? COMPACT : FOUR_DIGITS));

/**
 * @param {Format} hundredths
 * @returns {Format}
 */
const asPercent = (hundredths) => (value) =>
  // Rounding noise, such as the return at a break-even point, reads as zero.
  typeof value === "number" ? `${hundredths(Math.round(value * 1e6) / 1e4)}%` : NO_VALUE;

export const percent = asPercent(format((size) => (size >= 1000 ? WHOLE : TENTHS)));
export const roughPercent = asPercent(rough);

/**
 * @param {Format} unsigned
 * @returns {Format}
 */
export const signed = (unsigned) => (value) => {
  const text = unsigned(value);
  return value && value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
};

export const percentChange = signed(roughPercent);

/**
 * @param {number} amount
 * @param {string} noun a noun whose plural ends in s
 * @param {Format} digits
 */
export function counted(amount, noun, digits = count) {
  const text = digits(amount);
  return `${text} ${noun}${text === "1" ? "" : "s"}`;
}

/** @param {string} day as in 2025-03-31 */
export const longDate = (day) =>
  new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" }).format(new Date(day));
