/** @import { Item, Study } from "../shared/types.js" */
import { getJson, jsonBody, Problem } from "../api/client.js";

const PARAMETERS = ["unit_cost", "order_cost", "holding_cost", "demand_scale", "price_sensitivity", "stock_elasticity"];
const PRICE_STEPS = 61;
const FRONTIER_STEPS = 31;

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
export async function analyze(item, signal) {
  /**
   * @param {string} route
   * @param {object} options
   */
  const analysis = (route, options = {}) =>
    getJson(route, { body: jsonBody({ item, ...options }), signal }).catch((error) => {
      if (!(error instanceof Problem && error.field)) {
        throw error;
      }
    });
  const [prices, frontier, sensitivity, thresholds, ...sweeps] = await Promise.all([
    analysis("sweep", { vary: "price", steps: PRICE_STEPS }),
    analysis("frontier", { steps: FRONTIER_STEPS }),
    analysis("sensitivity"),
    analysis("thresholds"),
    ...PARAMETERS.filter((key) => Number(item[key]) !== 0).map((vary) => analysis("sweep", { vary })),
  ]);
  signal.throwIfAborted();
  return { prices, frontier, sensitivity, thresholds, sweeps: sweeps.filter(Boolean) };
}
