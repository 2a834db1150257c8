/** @import { Advice } from "./types.js" */
import { AdviceItems } from "./advice-items.js";
import { grounds, headline, warnings } from "./advice-summary.js";
import { el, fill } from "./dom.js";

/** Advice as a buyer reads it: warnings, the gain, the items, and what it all rests on. */
export class AdviceView {
  #summary = el("div", { class: "stack" });
  #grounds = el("div", { class: "stack" });
  #items;

  /** @param {import("./advice-items.js").Review} [review] without one, the items cannot be opened */
  constructor(review) {
    this.#items = new AdviceItems(review);
    this.element = el("div", { class: "stack advice" }, this.#summary, this.#items.element, this.#grounds);
  }

  /** @param {Advice} advice */
  show(advice) {
    this.#showWhole(advice);
    this.#items.show(advice);
    return this;
  }

  /** @param {Advice} advice on the same items, which keep their places */
  update(advice) {
    this.#showWhole(advice);
    this.#items.update(advice);
  }

  /** Forgets the filters and the open item, before advice on another shop. */
  reset() {
    this.#items.reset();
  }

  printInFull() {
    this.#items.printInFull();
    for (const fold of this.#grounds.querySelectorAll("details")) {
      fold.open = true;
    }
    return this;
  }

  /** @param {Advice} advice */
  #showWhole(advice) {
    fill(this.#summary, warnings(advice), headline(advice));
    fill(this.#grounds, grounds(advice));
  }
}
