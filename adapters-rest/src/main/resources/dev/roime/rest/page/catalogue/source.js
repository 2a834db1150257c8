/** @import { Query } from "../api/client.js" */
/** @import { Scenario } from "../api/scenario-types.js" */
/** @import { Notice } from "../shared/types.js" */
import { getJson, jsonBody, send } from "../api/client.js";

/**
 * Where a plan's items come from.
 *
 * @typedef {object} Source
 * @property {"catalogue" | "history" | "scenario"} kind
 * @property {string} name
 * @property {(reading: Query, signal?: AbortSignal) => Promise<Catalogue>} catalogue
 * @property {(reading: Query) => Promise<Blob>} [fitAsCsv]
 */

/** @typedef {{ body: Blob, query: Query, details: Notice[] }} Catalogue what to send to be planned, and how to read it */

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
  return { kind: "catalogue", name: file.name, catalogue: async (query) => ({ body: await body, query, details: [] }) };
}

/**
 * Fits the history again only when the way of reading it changes, not when the costs or the goal do.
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
        /** @type {{ details: Notice[] }} */
        const fit = await getJson("fit", { body: await history, query, signal });
        fitted = { key, catalogue: { body: jsonBody(fit), query: {}, details: fit.details } };
      }
      return fitted.catalogue;
    },
    fitAsCsv: async (query) => (await send("fit", { body: await history, query: { ...query, format: "csv" } })).blob(),
  };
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
  return { kind: "scenario", name, catalogue: async () => ({ body, query: {}, details: [] }) };
}
