/** @import { Query } from "../api/client.js" */
/** @import { Scenario } from "../api/scenario-types.js" */
/** @import { Field, Item, Notice, Plan } from "../shared/types.js" */
import { getJson, jsonBody, send } from "../api/client.js";
import { edited } from "../form/edited.js";

/** @typedef {{ kind: "catalogue" | "history" | "scenario", name: string, content: Blob }} Origin */
/** @typedef {{ body: Blob, query: Query, details: Notice[] }} Catalogue what to send to be planned, and how to read it */
/** @typedef {{ body: Blob, query: Query }} Request */
/** @typedef {{ plan: Plan, call: Request }} Planned a plan, and the request that gives it again */

/** The notices that only the first of two requests has, since the second holds items and no file. */
const ON_THE_FILE = new Set(["default_overruled", "column_ignored", "column_misspelt", "decimal_guessed"]);

const ANY_FILE = ["sheet", "decimal", "encoding", "column"];

/** The settings for reading each kind of source. */
export const READING = {
  catalogue: ANY_FILE,
  history: [...ANY_FILE, "by", "control", "trend", "stock_is", "date_order"],
  scenario: [],
};

/** Where a plan's items come from. */
export class Source {
  /** @type {{ key: string, catalogue: Catalogue } | undefined} */
  #fitted;

  #fields;

  /**
   * @param {Origin} origin
   * @param {Field[]} fields
   */
  constructor(origin, fields) {
    this.origin = origin;
    this.#fields = fields;
  }

  /**
   * Edits are made to the items as the server has read them, and so need a second request.
   *
   * @param {{ goal: Query, defaults: Query, reading: Query, edits: Record<number, Item> }} settings
   * @param {AbortSignal} signal
   * @returns {Promise<Planned>}
   */
  async plan({ goal, defaults, reading, edits }, signal) {
    const typed = this.#fields.filter(({ key }) => key in defaults);
    const { body, query, details } = await this.#catalogue(reading, typed, signal);
    /** @type {(call: Request, earlier: Notice[]) => Promise<Planned>} */
    const planned = async (call, earlier) => {
      /** @type {Plan} */
      const plan = await getJson("plan", { ...call, query: { ...call.query, with_items: true }, signal });
      return { call, plan: { ...plan, details: [...earlier, ...plan.details] } };
    };
    const unedited = await planned({ body, query: { ...query, ...defaults, ...goal } }, details);
    if (Object.keys(edits).length === 0) {
      return unedited;
    }
    const items = itemsOf(unedited.plan).map((item, place) => edited(item, edits[place] ?? {}));
    const earlier = unedited.plan.details.filter((notice) => details.includes(notice) || ON_THE_FILE.has(notice.code));
    return planned({ body: jsonBody({ items }), query: goal }, earlier);
  }

  /**
   * A file keeps its own values, and a typed one fills its gaps. A scenario has no gaps, so there the typed one wins.
   *
   * @param {Query} reading
   * @param {Field[]} typed the fields that have a value for all items
   * @param {AbortSignal} [signal]
   * @returns {Promise<Catalogue>}
   */
  async #catalogue(reading, typed, signal) {
    const { kind, content } = this.origin;
    if (kind === "history") {
      return this.#fit(reading, signal);
    }
    if (kind === "catalogue") {
      return { body: content, query: reading, details: [] };
    }
    /** @type {Item} */
    const unset = Object.fromEntries(
      typed.flatMap(({ key, alternative }) => [
        [key, ""],
        [alternative ?? key, ""],
      ]),
    );
    /** @type {Item[]} */
    const items = JSON.parse(await content.text());
    return { body: jsonBody({ items: items.map((item) => edited(item, unset)) }), query: {}, details: [] };
  }

  /** @param {Query} reading */
  async fitAsCsv(reading) {
    return (await send("fit", { body: this.origin.content, query: { ...reading, format: "csv" } })).blob();
  }

  /**
   * Fits again only when the way of reading changes, not when the costs or the goal do.
   *
   * @param {Query} query
   * @param {AbortSignal} [signal]
   */
  async #fit(query, signal) {
    const key = JSON.stringify(query);
    if (this.#fitted?.key !== key) {
      /** @type {{ details: Notice[] }} */
      const fit = await getJson("fit", { body: this.origin.content, query, signal });
      this.#fitted = { key, catalogue: { body: jsonBody(fit), query: {}, details: fit.details } };
    }
    return this.#fitted.catalogue;
  }
}

/**
 * A plan's items, each once. A row that could not be read keeps its problem, so that it is not planned from its
 * readable half.
 *
 * @param {Pick<Scenario, "results" | "items">} plan
 * @returns {Item[]}
 */
export function itemsOf({ results, items }) {
  return results
    .filter((_, index) => index % (results.length / items) === 0)
    .map(({ item = {}, status, message, problem = status === "invalid" ? message : null }) =>
      problem ? { ...item, problem } : item,
    );
}
