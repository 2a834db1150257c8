// What a buyer has done to the items. It is kept apart from any one advice, so that it outlasts a new plan.

/** @import { Advice, AdviceRow, Item } from "../shared/types.js" */
import { edited } from "../form/edited.js";

/**
 * @typedef {object} Edit
 * @property {"accept" | "keep" | "own"} [decision] on the price
 * @property {number | string} [price] the one accepted or typed
 * @property {Item} [values] changed costs and limits; an empty one unsets its field
 */

/** @typedef {Map<string, Edit>} Edits by SKU, which names the store too where advice is by store */

const DECISIONS = { accept: "Accepted", keep: "Kept", own: "Your price" };

/** @param {Edit | undefined} edit */
export const decisionOf = (edit) => (edit?.decision ? DECISIONS[edit.decision] : edit?.values ? "Edited" : "");

/**
 * @param {AdviceRow} row
 * @param {Edit | undefined} edit
 * @returns {Item}
 */
export function changesOf(row, { decision, price = "", values } = {}) {
  return { ...values, ...(decision && { price: decision === "keep" ? (row.current_price ?? "") : price }) };
}

/**
 * @param {Advice} advice
 * @param {(row: AdviceRow) => Item} changes
 * @returns {Advice}
 */
export const withChanges = (advice, changes) => ({
  ...advice,
  results: advice.results.map((row) => ({ ...row, item: edited(row.item, changes(row)) })),
});

/**
 * Takes the fixed prices out of stored advice and makes them edits again, which the buyer can then undo.
 *
 * @param {Advice} stored
 * @returns {[Advice, Edits]}
 */
export function reopened(stored) {
  /** @type {Edits} */
  const edits = new Map();
  for (const { sku, item, fit_status, current_price } of stored.results) {
    if (item.price !== undefined && !(fit_status === "price_held" && item.price === current_price)) {
      edits.set(sku, { decision: item.price === current_price ? "keep" : "own", price: item.price });
    }
  }
  /** @type {Item} */
  const unfixed = { price: "" };
  return [withChanges(stored, ({ sku }) => (edits.has(sku) ? unfixed : {})), edits];
}
