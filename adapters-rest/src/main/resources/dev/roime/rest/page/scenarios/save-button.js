/** @import { Call } from "../api/client.js" */
/** @import { Revision } from "../api/scenario-types.js" */
import { addressOf } from "../address.js";
import { getJson } from "../api/client.js";
import { ask } from "../dialog.js";
import { failure } from "../feedback.js";
import { Control, placeError, textInput } from "../form/control.js";
import { el } from "../shared/dom.js";
import { counted } from "../shared/format.js";
import { latestRevisions, scenarioRoute } from "./revisions.js";

/**
 * @typedef {object} Draft
 * @property {string} name a suggestion
 * @property {Revision["kind"]} kind
 * @property {number} items
 * @property {(note: string) => Call | Promise<Call>} call
 */

/**
 * Saves a view's inputs and results under a name, then opens what was saved.
 *
 * @param {() => Draft} draft
 */
export const saveButton = (draft) => el("button", { type: "button", onclick: () => save(draft()) }, "Save as scenario");

/** @param {Draft} draft */
function save(draft) {
  const name = new Control(
    { label: "Name", help: "A name that exists gets a new revision; nothing is overwritten." },
    el("input", { type: "text", name: "name", required: true, pattern: ".*[^. ].*", value: draft.name }),
  );
  const note = new Control({ label: "Note", help: "Why, for whoever asks months later." }, textInput("note"));
  let confirmed = "";
  return ask({
    title: "Save as scenario",
    content: [name.element, note.element],
    action: "Save",
    submit: async () => {
      const chosen = name.input.value.trim();
      if (chosen !== confirmed) {
        confirmed = chosen;
        await refuseToShrink(chosen, draft);
      }
      const call = await draft.call(note.input.value);
      /** @type {Revision} */
      const saved = await getJson(scenarioRoute(chosen) + (draft.kind === "advice" ? "/advice" : ""), {
        ...call,
        method: "PUT",
      });
      location.hash = addressOf("scenarios", { name: saved.name, revision: saved.revision });
    },
    explain: (error) => !placeError([name, note], error) && failure(error),
  });
}

/**
 * A part of a plan, saved under the plan's name, would stand for the whole of it from then on.
 *
 * @param {string} name
 * @param {Draft} draft
 */
async function refuseToShrink(name, draft) {
  const latest = (await latestRevisions()).find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (latest && 2 * draft.items <= latest.items) {
    throw new Error(
      `“${latest.name}” has ${counted(latest.items, "item")}, and its new revision would have only ${draft.items}. ` +
        "Choose another name, or save again to confirm.",
    );
  }
}
