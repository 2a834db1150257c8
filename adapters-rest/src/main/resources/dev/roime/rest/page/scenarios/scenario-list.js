/** @import { Revision } from "../api/scenario-types.js" */
import { addressOf } from "../address.js";
import { Control, choiceInput, group } from "../form/control.js";
import { el, fill } from "../shared/dom.js";
import { counted } from "../shared/format.js";
import { latestRevisions, reference, savedAt } from "./revisions.js";

/** The saved scenarios, the latest first, and the choice of two to compare. */
export class ScenarioList {
  /** @type {Revision[]} */
  #latest = [];
  #links = el("ul", { class: "scenario-list" });
  #compare = el("div");
  element = el(
    "aside",
    { class: "card panel", "aria-label": "Saved scenarios" },
    group("Saved scenarios", this.#links),
    this.#compare,
  );

  isEmpty() {
    return this.#latest.length === 0;
  }

  /**
   * @param {string | undefined} current the name to mark
   * @param {AbortSignal} signal
   */
  async load(current, signal) {
    this.#latest = (await latestRevisions(signal)).sort((a, b) => Date.parse(b.saved_at) - Date.parse(a.saved_at));
    const links = this.#latest.map((each) =>
      el(
        "a",
        { href: addressOf("scenarios", { name: each.name }), "aria-current": each.name === current && "true" },
        el("b", {}, each.name),
        el("small", {}, `Revision ${each.revision} · ${counted(each.items, "item")} · ${savedAt(each)}`),
      ),
    );
    fill(
      this.#links,
      this.isEmpty() ? el("li", { class: "subtitle" }, "None yet.") : links.map((a) => el("li", {}, a)),
    );
    this.offer([]);
  }

  /** @param {Revision[]} inView offered for comparison beside each scenario's latest; the last two are preselected */
  offer(inView) {
    const choices = Object.fromEntries(
      [...inView, ...this.#latest].map((each) => [reference(each), `${each.name}, revision ${each.revision}`]),
    );
    const before = new Control({ label: "Before" }, choiceInput("before", choices));
    const after = new Control({ label: "After" }, choiceInput("after", choices));
    before.input.value = Object.keys(choices)[inView.length > 1 ? inView.length - 2 : 1] ?? "";
    after.input.value = Object.keys(choices)[Math.max(inView.length - 1, 0)] ?? "";
    const compare = () => {
      location.hash = addressOf("scenarios", { before: before.input.value, after: after.input.value });
    };
    const button = el("button", { type: "button", onclick: compare }, "Compare");
    const form = el("div", { class: "upright" }, before.element, after.element, button);
    fill(this.#compare, Object.keys(choices).length > 1 && group("Two side by side", form));
  }
}
