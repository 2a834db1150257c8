/** @import { Field } from "../shared/types.js" */
import { jsonBody } from "../api/client.js";
import { ask } from "../dialog.js";
import { edited } from "../form/edited.js";
import { keep, kept } from "../keep.js";
import { el, fill } from "../shared/dom.js";
import { counted } from "../shared/format.js";
import { planningOf } from "./draft.js";
import { reopened } from "./edits.js";
import { FilesScreen } from "./files-screen.js";
import { ReviewScreen } from "./review-screen.js";
import { ADVICE_OPTIONS } from "./settings-form.js";
import { fileOf } from "./shop-files.js";

const KEPT = "advice-1";

/** From a shop's files to its import files, on two screens. The work on both outlasts a reload. */
export class AdvicePage {
  #files;
  #review;
  #isReviewing = false;
  #title = el("h1", { tabindex: -1 });
  #toFiles = el("button", { type: "button", onclick: () => this.#backToFiles() }, "Files and columns");
  #toSettings = el(
    "button",
    { type: "button", class: "narrow-only", onclick: () => this.#review.settings.focus() },
    "Settings",
  );
  #toReview = el("button", { type: "button", onclick: () => this.#turn(true) }, "Back to the advice");
  #startAgain = el("button", { type: "button", onclick: () => this.#confirmClear() }, "Start again");

  /**
   * @param {Field[]} itemFields
   * @param {string[]} objectives
   */
  constructor(itemFields, objectives) {
    const fields = [...itemFields, ...ADVICE_OPTIONS];
    this.#review = new ReviewScreen(fields, objectives, () => this.#changed());
    this.#files = new FilesScreen(fields, {
      changed: () => this.#changed(),
      leftExample: () => this.#clear(),
      advise: (signal, say) => this.#advise(signal, say),
    });
    const actions = el("div", { class: "actions" }, this.#toSettings, this.#toFiles, this.#toReview, this.#startAgain);
    const head = el("div", { class: "view-head" }, this.#title, actions);
    this.element = el("div", { class: "stack", id: "advice-view" }, head, this.#files.element, this.#review.element);
    this.#show();
  }

  async restore() {
    const work = await kept(KEPT);
    if (work) {
      this.#files.load(work.files, work.answers);
      await this.#review.load(work.review);
      this.#isReviewing = work.isReviewing;
      this.#show();
    }
  }

  open() {
    if (this.#isReviewing) {
      this.#review.open();
    }
  }

  /**
   * Plans a scenario's items again, in place of the present work.
   *
   * @param {import("../api/scenario-types.js").AdviceScenario} scenario
   * @returns {Promise<boolean>} false if the buyer would rather keep the edits made here
   */
  async adopt(scenario) {
    const present = this.#review.state();
    const replaces = `This replaces your work on “${present.source?.name}”, with ${counted(present.edits.size, "item")} reviewed.`;
    const question = { title: "Plan again?", content: [el("p", {}, replaces)], action: "Replace it", submit: () => {} };
    if (present.edits.size > 0 && !(await ask(question))) {
      return false;
    }
    this.#files.load(undefined, {});
    const [advice, edits] = reopened(scenario);
    const source = { name: scenario.name, stored: jsonBody(advice) };
    this.#review.load({ source, settings: planningOf(scenario), edits });
    this.#isReviewing = true;
    this.#changed();
    return true;
  }

  /**
   * @param {AbortSignal} signal
   * @param {(step: string) => void} say
   */
  async #advise(signal, say) {
    const { shop, isExample } = this.#files.state();
    const name = isExample ? "Made-up shop" : (fileOf(shop, "sales")?.name.replace(/\.\w+$/, "") ?? "");
    this.#review.settings.load(edited(this.#review.settings.typed(), this.#files.answers()));
    await this.#review.advise({ name, shop }, signal, say);
    this.#turn(true);
  }

  #backToFiles() {
    this.#files.load(this.#files.state(), this.#review.settings.typed());
    this.#turn(false);
  }

  /** @param {boolean} toReview */
  #turn(toReview) {
    this.#isReviewing = toReview;
    this.#changed();
    this.open();
    this.#title.focus();
    window.scrollTo(0, 0);
  }

  #confirmClear() {
    return ask({
      title: "Start again?",
      content: [el("p", {}, "This browser forgets the files, the settings and your changes. Saved scenarios stay.")],
      action: "Start again",
      submit: () => this.#clear(),
    });
  }

  #clear() {
    this.#files.load(undefined, {});
    this.#review.load({});
    this.#turn(false);
  }

  #changed() {
    this.#show();
    const [files, review] = [this.#files.state(), this.#review.state()];
    keep(KEPT, { files, answers: this.#files.answers(), review, isReviewing: this.#isReviewing });
  }

  #show() {
    const { source } = this.#review;
    const hasFiles = this.#files.shop.files.length > 0;
    fill(
      this.#title,
      this.#isReviewing ? `Advice: ${source?.name}` : "Which prices should change, and what should you order?",
    );
    this.element.classList.toggle("fresh", !hasFiles && !source);
    this.#files.element.hidden = this.#isReviewing;
    this.#review.element.hidden = !this.#isReviewing;
    this.#toFiles.hidden = !this.#isReviewing || !hasFiles;
    this.#toSettings.hidden = !this.#isReviewing;
    this.#toReview.hidden = this.#isReviewing || !source;
    this.#startAgain.hidden = !hasFiles && !source;
  }
}
