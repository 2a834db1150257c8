/** @import { Call } from "../api/client.js" */
import { addressOf } from "../address.js";
import { getJson } from "../api/client.js";
import { ask } from "../dialog.js";
import { failure } from "../feedback.js";
import { Control, placeError, textInput } from "../form/control.js";
import { el } from "../shared/dom.js";
import { scenarioRoute } from "./revisions.js";

/** @typedef {{ name: string, call: (note: string) => Call | Promise<Call> }} Draft a suggested name, and the request */

/**
 * Saves a view's inputs and results under a name, then opens what was saved.
 *
 * @param {() => Draft} draft
 */
export const saveButton = (draft) =>
  el("button", { type: "button", class: "primary", onclick: () => save(draft()) }, "Save as scenario");

/** @param {Draft} draft */
function save(draft) {
  const name = new Control(
    { label: "Name", help: "A name that exists gets a new revision; nothing is overwritten." },
    el("input", { type: "text", name: "name", required: true, pattern: ".*[^. ].*", value: draft.name }),
  );
  const note = new Control({ label: "Note", help: "Why, for whoever asks months later." }, textInput("note"));
  return ask({
    title: "Save as scenario",
    content: [name.element, note.element],
    action: "Save",
    submit: async () => {
      const call = await draft.call(note.input.value);
      /** @type {import("../api/scenario-types.js").Revision} */
      const saved = await getJson(scenarioRoute(name.input.value.trim()), { ...call, method: "PUT" });
      location.hash = addressOf("scenarios", { name: saved.name, revision: saved.revision });
    },
    explain: (error) => !placeError([name, note], error) && failure(error),
  });
}
