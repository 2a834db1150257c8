import { el, fill } from "./shared/dom.js";

/** Quicker work needs no sign, which would only flicker. */
const QUIET_MILLISECONDS = 700;

/** Says what long work is at and how long it has taken, with a way to cancel it. */
export class Progress {
  #step = el("span", { role: "status" });
  #seconds = el("small");
  #timer = 0;

  /** @param {() => void} cancel */
  constructor(cancel) {
    this.element = el(
      "div",
      { class: "card progress", hidden: true },
      el("p", {}, this.#step, " ", this.#seconds),
      el("button", { type: "button", onclick: cancel }, "Cancel"),
      el("progress", { "aria-label": "Working" }),
    );
  }

  start() {
    this.stop();
    this.say("Working");
    const began = performance.now();
    this.#timer = setInterval(() => {
      this.element.hidden = false;
      fill(this.#seconds, `${Math.round((performance.now() - began) / 1000)} s`);
    }, QUIET_MILLISECONDS);
  }

  /** @param {string} step */
  say(step) {
    fill(this.#step, `${step}…`);
  }

  stop() {
    clearInterval(this.#timer);
    this.element.hidden = true;
  }
}
