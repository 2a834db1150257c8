/** @import { Item, Study } from "../shared/types.js" */
import { getJson, jsonBody } from "../api/client.js";

/**
 * @param {Item} item
 * @param {AbortSignal} signal
 * @returns {Promise<Study["solution"]>}
 */
export const solve = (item, signal) => getJson("solve", { body: jsonBody({ item, explain: true }), signal });

/**
 * The analyses of an item that has been solved. One that does not apply, such as a sweep of a zero, is left out.
 *
 * @param {Item} item
 * @param {AbortSignal} signal
 * @returns {Promise<Omit<Study, "solution">>}
 */
export const analyze = (item, signal) => getJson("study", { body: jsonBody({ item }), signal });
