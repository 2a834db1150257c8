/** @import { Revision } from "../api/scenario-types.js" */
import { money, percent } from "../shared/format.js";
import { objective } from "../shared/words.js";

const MOMENT = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @param {string} name */
export const scenarioRoute = (name) => `scenarios/${encodeURIComponent(name)}`;

/** @param {Revision} revision */
export const reference = ({ name, revision }) => `${name}@${revision}`;

/** @param {Revision} revision */
export const savedAt = (revision) => MOMENT.format(new Date(revision.saved_at));

/** @param {Revision} revision */
export function goalOf({ options }) {
  if (options.budget !== null) {
    return `Budget of ${money(options.budget)}${options.budget_period ? ` a ${options.budget_period}` : ""}`;
  }
  const named =
    options.objective === "both" ? "Both objectives" : options.objective && objective(options.objective).name;
  return [named, options.hurdle !== null && `Hurdle rate ${percent(options.hurdle)}`].filter(Boolean).join(", ");
}
