/** @import { Revision } from "../api/scenario-types.js" */
import { getJson } from "../api/client.js";
import { money, percent } from "../shared/format.js";
import { objective } from "../shared/words.js";

const PAGE_SIZE = 1000;
const MOMENT = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @param {string} name */
export const scenarioRoute = (name) => `scenarios/${encodeURIComponent(name)}`;

/** @param {Revision} revision */
export const reference = ({ name, revision }) => `${name}@${revision}`;

/** @param {Revision} revision */
export const savedAt = (revision) => MOMENT.format(new Date(revision.saved_at));

/**
 * The options that ask for a revision's goal again.
 *
 * @param {Revision} revision
 * @returns {Record<string, string>}
 */
export function goalQuery({ options: { objective, hurdle, budget, budget_period } }) {
  if (budget !== null) {
    return { budget: budget_period ? `${budget}/${budget_period}` : String(budget) };
  }
  return objective === null ? { hurdle: String(hurdle) } : { objective };
}

/** @param {Revision} revision */
export function goalOf({ options }) {
  if (options.budget !== null) {
    return `Budget of ${money(options.budget)}${options.budget_period ? ` a ${options.budget_period}` : ""}`;
  }
  const named =
    options.objective === "both" ? "Both objectives" : options.objective && objective(options.objective).name;
  return [named, options.hurdle !== null && `Hurdle rate ${percent(options.hurdle)}`].filter(Boolean).join(", ");
}

/** @param {AbortSignal} [signal] */
export async function latestRevisions(signal) {
  /** @type {Revision[]} */
  const all = [];
  /** @type {string | null} */
  let after = null;
  do {
    /** @type {{ results: Revision[], next: string | null }} */
    const page = await getJson("scenarios", { query: { limit: PAGE_SIZE, after: after ?? [] }, signal });
    all.push(...page.results);
    after = page.next;
  } while (after);
  return all;
}
