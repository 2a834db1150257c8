import { pause } from "./api/client.js";
import { el, fill } from "./shared/dom.js";

/** @param {unknown} error */
export const failure = (error) =>
  el("p", { class: "failure", role: "alert" }, error instanceof Error ? error.message : String(error));

export const SEE_MARKED_INPUT = "Correct the marked input to see the answer.";

/**
 * The part of a view that shows answers. It runs one piece of work at a time and aborts the one before, whose
 * requests then throw, so an old answer can never replace a newer one.
 */
export class AnswerArea {
  #running = new AbortController();
  #message = el("div", { class: "message" });
  content = el("div", { class: "stack answer" });
  element = el("div", { class: "stack" }, this.#message, this.content);
  #showBesideField;

  /**
   * @param {(error?: unknown) => string | false} showBesideField marks the inputs at fault, or none if there is no
   *   error, and gives what to say in the error's place
   */
  constructor(showBesideField = () => false) {
    this.#showBesideField = showBesideField;
  }

  /**
   * @param {(signal: AbortSignal) => Promise<void>} work
   * @param {number} delay milliseconds to wait for more typing
   */
  async refresh(work, delay = 0) {
    this.#running.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    this.element.setAttribute("aria-busy", "true");
    try {
      await pause(delay, signal);
      await work(signal);
      signal.throwIfAborted();
      this.markCurrent();
    } catch (error) {
      if (signal.aborted) {
        return;
      }
      this.#fail(error);
    }
    this.element.setAttribute("aria-busy", "false");
  }

  /** Says that the content answers the inputs as they now stand. */
  markCurrent() {
    this.#showBesideField();
    fill(this.#message);
    this.#setStale(false);
  }

  /** @param {unknown} error */
  #fail(error) {
    fill(this.#message, failure(this.#showBesideField(error) || error));
    this.#setStale(true);
  }

  /** @param {boolean} stale */
  #setStale(stale) {
    this.content.classList.toggle("stale", stale);
    this.content.inert = stale;
  }
}
