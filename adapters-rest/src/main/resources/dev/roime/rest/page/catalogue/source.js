/** @import { Query } from "../api/client.js" */
/** @import { Scenario } from "../api/scenario-types.js" */
import { getJson, jsonBody, send } from "../api/client.js";
import { counted } from "../shared/format.js";

/**
 * Where a plan's items come from.
 *
 * @typedef {object} Source
 * @property {"catalogue" | "history" | "scenario"} kind
 * @property {string} name
 * @property {(reading: Query, signal?: AbortSignal) => Promise<Catalogue>} catalogue
 */

/** @typedef {{ body: Blob, query: Query, notices: string[] }} Catalogue what to send to be planned, and how to read it */

/**
 * A copy in memory, because a browser refuses to read a chosen file again once it has changed on disk.
 *
 * @param {Blob} file
 */
const snapshot = async (file) => new Blob([await file.arrayBuffer()], { type: "application/octet-stream" });

/**
 * @param {File} file
 * @returns {Source}
 */
export function catalogueFile(file) {
  const body = snapshot(file);
  return { kind: "catalogue", name: file.name, catalogue: async (query) => ({ body: await body, query, notices: [] }) };
}

/**
 * Fits the history once for each way of reading it, however often the costs and the goal change.
 *
 * @param {File} file
 * @returns {Source}
 */
export function salesHistory(file) {
  const history = snapshot(file);
  /** @type {{ key: string, catalogue: Catalogue } | undefined} */
  let fitted;
  return {
    kind: "history",
    name: file.name,
    async catalogue(query, signal) {
      const key = JSON.stringify(query);
      if (fitted?.key !== key) {
        fitted = { key, catalogue: await fit(await history, query, signal) };
      }
      return fitted.catalogue;
    },
  };
}

/**
 * The CSV is what a plan reads; only the JSON has the notices.
 *
 * @param {Blob} body
 * @param {Query} query
 * @param {AbortSignal} [signal]
 * @returns {Promise<Catalogue>}
 */
async function fit(body, query, signal) {
  /** @type {{ results: { fit_status: string }[], notices: string[] }} */
  const { results, notices } = await getJson("fit", { body, query, signal });
  const csv = await send("fit", { body, query: { ...query, format: "csv" }, signal });
  /** @param {string} status */
  const items = (status) => results.filter((row) => row.fit_status === status).length;
  const [held, unfitted] = [items("price_held"), items("no_fit")];
  const summary = [
    `Demand was fitted for ${counted(results.length - unfitted, "item")}.`,
    held > 0 && `The price is held for ${counted(held, "item")}, where the history shows no clear effect of price.`,
    unfitted > 0 && `${counted(unfitted, "item")} could not be fitted.`,
  ];
  return { body: await csv.blob(), query: {}, notices: [summary.filter(Boolean).join(" "), ...notices] };
}

/**
 * A row that could not be read keeps its problem, so that it is not planned from its readable half.
 *
 * @param {Scenario} scenario
 * @returns {Source}
 */
export function storedItems({ name, results, items }) {
  const rowsPerItem = results.length / items;
  const entries = results
    .filter((_, index) => index % rowsPerItem === 0)
    .map(({ item, problem }) => (problem ? { ...item, problem } : item));
  const body = jsonBody({ items: entries });
  return { kind: "scenario", name, catalogue: async () => ({ body, query: {}, notices: [] }) };
}
