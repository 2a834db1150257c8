/** @import { Query } from "../api/client.js" */
/** @import { Preview } from "../api/file-types.js" */
import { filesBody, getJson } from "../api/client.js";
import { Problem } from "../api/problem.js";

/**
 * @typedef {object} ShopFile
 * @property {string} name
 * @property {Blob} content
 * @property {[heading: string, meaning: string][]} columns those that the user has said the meaning of
 * @property {Preview["kind"]} [kind] if the user has said it
 * @property {Preview} [preview]
 * @property {string} [refusal] why it has no preview
 */

/**
 * A shop's files and how to read them. It is plain data, so that it can be kept.
 *
 * @typedef {{ files: ShopFile[], byStore: boolean, reading: Record<string, string[]> }} ShopFiles
 */

const PREVIEW_OPTIONS = ["sheet", "decimal", "encoding", "date_order"];

export const READING_OPTIONS = [...PREVIEW_OPTIONS, "control", "period", "stock_is"];

/**
 * @param {ShopFiles} shop
 * @param {Preview["kind"]} kind
 */
export const fileOf = ({ files }, kind) => files.find(({ preview }) => preview?.kind === kind);

/**
 * The file with what the server makes of it.
 *
 * @param {ShopFile} file
 * @param {ShopFiles["reading"]} reading
 * @param {AbortSignal} signal
 * @returns {Promise<ShopFile>}
 */
export async function previewed(file, reading, signal) {
  const query = {
    ...Object.fromEntries(PREVIEW_OPTIONS.map((key) => [key, reading[key] ?? []])),
    kind: file.kind ?? [],
    column: file.columns.map((pair) => pair.join("=")),
  };
  try {
    return { ...file, preview: await getJson("preview", { body: file.content, query, signal }), refusal: undefined };
  } catch (error) {
    if (error instanceof Problem) {
      return { ...file, preview: undefined, refusal: error.message };
    }
    throw error;
  }
}

/**
 * What keeps the files from being advised on; empty if nothing does.
 *
 * @param {ShopFiles} shop
 */
export function obstacle(shop) {
  const kinds = shop.files.map(({ preview }) => preview?.kind);
  if (kinds.includes(undefined)) {
    return "A file cannot be read. Remove it, or see “Reading the file”.";
  }
  if (new Set(kinds).size < kinds.length) {
    return "Advice takes one file of sales and one product list. Remove a file, or correct what it holds.";
  }
  return fileOf(shop, "sales") ? "" : "Add a file of sales. A product list alone does not show what prices do.";
}

/**
 * The files and their options, as the advise route takes them.
 *
 * @param {ShopFiles} shop
 * @returns {{ body: FormData, query: Query }}
 */
export function upload(shop) {
  const [sales, products] = [fileOf(shop, "sales"), fileOf(shop, "products")];
  const store = shop.byStore && sales?.preview?.store_column;
  const column = shop.files.flatMap(({ columns, preview }) =>
    columns.map((pair) => `${preview?.kind}:${pair.join("=")}`),
  );
  return {
    body: filesBody({ sales: sales?.content, products: products?.content }),
    query: { ...shop.reading, column, by: store ? ["sku", store] : [] },
  };
}

/** The made-up shop that comes with Roime. */
export const exampleFiles = () =>
  Promise.all(
    ["orders.csv", "products.csv"].map(async (name) => {
      const response = await fetch(`examples/${name}`);
      if (!response.ok) {
        throw new Error(`The server has no example: it answered with status ${response.status}.`);
      }
      return new File([await response.blob()], name);
    }),
  );
