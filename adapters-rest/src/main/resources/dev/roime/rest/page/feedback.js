import { pause } from "./api/client.js";
import { Progress } from "./progress.js";
import { el, fill } from "./shared/dom.js";

/** @param {unknown} error */
export const failure = (error) =>
  el("p", { class: "failure", role: "alert" }, error instanceof Error ? error.message : String(error));

export const SEE_MARKED_INPUT = "Correct the marked input to see the answer.";

/** @typedef {(signal: AbortSignal, say: (step: string) => void) => Promise<void>} Work */

/**
 * The part of a view that shows answers. It runs one piece of work at a time and aborts the one before, whose
 * requests then throw, so an old answer can never replace a newer one.
 */
export class AnswerArea {
  #running = new AbortController();
  /** @type {Work | undefined} */
  #work;
  #finished = Promise.resolve();
  #progress = new Progress(() => this.#cancel());
  #message = el("div", { class: "message" });
  content = el("div", { class: "stack answer" });
  element = el("div", { class: "stack" }, this.#progress.element, this.#message, this.content);
  #showBesideField;

  /**
   * @param {(error?: unknown) => string | false} showBesideField marks the inputs at fault, or none if there is no
   *   error, and gives what to say in the error's place
   */
  constructor(showBesideField = () => false) {
    this.#showBesideField = showBesideField;
  }

  /**
   * @param {Work} work
   * @param {number} delay milliseconds to wait for more typing
   */
  refresh(work, delay = 0) {
    this.#running.abort();
    this.#running = new AbortController();
    this.#work = work;
    this.#finished = this.#run(work, delay, this.#running.signal);
  }

  isBusy() {
    return this.element.ariaBusy === "true";
  }

  /** Waits until the content answers the inputs as they now stand, and throws if it cannot. */
  async current() {
    while (this.isBusy()) {
      await this.#finished;
    }
    if (this.content.inert) {
      throw new Error("The answer is out of date. Close this, and see what the page says.");
    }
  }

  /** Says that the content answers the inputs as they now stand. */
  markCurrent() {
    this.#showBesideField();
    fill(this.#message);
    this.#setStale(false);
  }

  /** Ends the work under way, and takes its message away. */
  stop() {
    this.#running.abort();
    this.#setBusy(false);
    this.markCurrent();
  }

  /**
   * @param {Work} work
   * @param {number} delay
   * @param {AbortSignal} signal
   */
  async #run(work, delay, signal) {
    this.#setBusy(true);
    try {
      await pause(delay, signal);
      await work(signal, (step) => this.#progress.say(step));
      signal.throwIfAborted();
      this.markCurrent();
    } catch (error) {
      if (signal.aborted) {
        return;
      }
      const instead = this.#showBesideField(error);
      this.#fail(instead || error, !instead);
    }
    this.#setBusy(false);
  }

  #cancel() {
    this.#running.abort();
    this.#setBusy(false);
    this.#fail("Cancelled.", true);
    this.#message.querySelector("button")?.focus();
  }

  /**
   * @param {unknown} error
   * @param {boolean} offersRetry
   */
  #fail(error, offersRetry) {
    const message = failure(error);
    if (offersRetry) {
      const again = () => this.#work && this.refresh(this.#work);
      message.append(" ", el("button", { type: "button", class: "link", onclick: again }, "Try again"));
    }
    fill(this.#message, message);
    this.#setStale(true);
  }

  /** @param {boolean} busy */
  #setBusy(busy) {
    this.element.ariaBusy = String(busy);
    if (busy) {
      this.#progress.start();
    } else {
      this.#progress.stop();
    }
  }

  /** @param {boolean} stale */
  #setStale(stale) {
    this.content.classList.toggle("stale", stale);
    this.content.inert = stale;
  }
}
