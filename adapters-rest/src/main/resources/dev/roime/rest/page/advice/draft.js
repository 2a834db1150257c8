/** @import { Advice, FittedHistory } from "../shared/types.js" */
/** @import { Edits } from "./edits.js" */
import { getJson, jsonBody } from "../api/client.js";
import { changesOf, withChanges } from "./edits.js";
import { upload } from "./shop-files.js";

/**
 * What advice is made from: a shop's files, or stored advice in JSON.
 *
 * @typedef {{ name: string, shop: import("./shop-files.js").ShopFiles } | { name: string, stored: Blob }} Source
 */

/** @typedef {Record<string, string>} Settings */

/** The options that need no new fit. */
const PLANNING = ["objective", "budget", "hurdle", "min_chance", "label_cost"];

/** @type {(settings: Settings, planning: boolean) => Settings} */
const part = (settings, planning) =>
  Object.fromEntries(Object.entries(settings).filter(([key]) => PLANNING.includes(key) === planning));

/** @type {(a: Settings, b: Settings) => boolean} */
const same = (a, b) => Object.keys({ ...a, ...b }).every((key) => a[key] === b[key]);

/** Advice as the server gave it under some settings, before any edit. */
export class Draft {
  /**
   * @param {Source} source
   * @param {Settings} settings
   * @param {Advice} answer
   * @param {Blob} json the answer again, which the browser can keep without copying it
   */
  constructor(source, settings, { histories = [], ...advice }, json) {
    this.source = source;
    this.settings = settings;
    this.json = json;
    /** @type {Advice} */
    this.advice = advice;
    /** @type {Map<string, FittedHistory>} */
    this.histories = new Map(histories.map((history) => [history.sku, history]));
  }

  /**
   * @param {Source} source
   * @param {Settings} settings
   * @param {AbortSignal} signal
   */
  static async of(source, settings, signal) {
    const answer = await ("shop" in source
      ? advised(source.shop, settings, signal)
      : replanned(JSON.parse(await source.stored.text()), settings, signal));
    return new Draft(source, settings, answer, jsonBody(answer));
  }

  /**
   * Whether advice under these settings would rest on the same fit and the same items.
   *
   * @param {Source} source
   * @param {Settings} settings
   */
  suits(source, settings) {
    return source === this.source && same(part(settings, false), part(this.settings, false));
  }

  /**
   * @param {Settings} settings which it {@link suits}
   * @param {AbortSignal} signal
   */
  async under(settings, signal) {
    if (same(settings, this.settings)) {
      return this;
    }
    const advice = await getJson("revise", { body: jsonBody(this.advice), query: part(settings, true), signal });
    const answer = { ...advice, histories: [...this.histories.values()] };
    return new Draft(this.source, settings, answer, jsonBody(answer));
  }

  /**
   * @param {Edits} edits
   * @param {AbortSignal} signal
   * @returns {Promise<Advice>}
   */
  async with(edits, signal) {
    if (!this.advice.results.some(({ sku }) => edits.has(sku))) {
      return this.advice;
    }
    const edited = withChanges(this.advice, (row) => changesOf(row, edits.get(row.sku)));
    return getJson("revise", { ...this.revision(edited), signal });
  }

  /**
   * The request that plans advice again under these settings.
   *
   * @param {Advice} advice
   */
  revision(advice) {
    return { body: jsonBody(advice), query: part(this.settings, true) };
  }
}

/**
 * The settings under which stored advice was planned, as far as its items do not hold them.
 *
 * @param {Advice} stored
 */
export const planningOf = ({ settings }) =>
  part(
    Object.fromEntries(settings.filter(({ assumed }) => !assumed).map(({ option, value }) => [option, value])),
    true,
  );

/**
 * @param {import("./shop-files.js").ShopFiles} shop
 * @param {Settings} settings
 * @param {AbortSignal} signal
 * @returns {Promise<Advice>}
 */
function advised(shop, settings, signal) {
  const { body, query } = upload(shop);
  return getJson("advise", { body, query: { ...query, ...settings, histories: true }, signal });
}

/**
 * Stored advice has no files to go back to, so a typed value replaces every item's own.
 *
 * @param {Advice} stored
 * @param {Settings} settings
 * @param {AbortSignal} signal
 * @returns {Promise<Advice>}
 */
function replanned(stored, settings, signal) {
  const values = part(settings, false);
  const given = Object.entries(values).map(([option, value]) => ({
    option,
    value,
    assumed: false,
    meaning: "For every item.",
  }));
  const others = stored.settings.filter(({ option }) => !(option in values));
  const details = stored.details.filter(({ code }) => code !== "default_overruled");
  const body = jsonBody({ ...withChanges(stored, () => values), settings: [...given, ...others], details });
  return getJson("revise", { body, query: part(settings, true), signal });
}
