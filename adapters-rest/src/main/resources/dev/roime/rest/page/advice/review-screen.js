/** @import { Advice, AdviceRow, Field } from "../shared/types.js" */
/** @import { Source } from "./draft.js" */
/** @import { Edit, Edits } from "./edits.js" */
import { jsonBody, send } from "../api/client.js";
import { Problem } from "../api/problem.js";
import { downloadsButton } from "../downloads/downloads.js";
import { AnswerArea, SEE_MARKED_INPUT } from "../feedback.js";
import { saveButton } from "../scenarios/save-button.js";
import { periodOfAdvice } from "../shared/advice-summary.js";
import { AdviceView } from "../shared/advice-view.js";
import { el, fill } from "../shared/dom.js";
import { counted, money, signed } from "../shared/format.js";
import { Draft } from "./draft.js";
import { changesOf, decisionOf } from "./edits.js";
import { ItemPanel } from "./item-panel.js";
import { SettingsForm } from "./settings-form.js";
import { fileOf } from "./shop-files.js";

/** The answer, which follows the buyer's settings and edits, and the ways to take it away. */
export class ReviewScreen {
  /** @type {Source | undefined} */
  source;
  /** @type {Draft | undefined} */
  #draft;
  /** @type {Edits} replaced at each edit, never changed */
  #edits = new Map();
  /** @type {{ advice: Advice, draft: Draft, edits: Edits } | undefined} */
  #shown;
  #changed;
  #panel;
  #area = new AnswerArea((error) => this.settings.showError(error) && SEE_MARKED_INPUT);
  #view = new AdviceView({
    decision: (row) => decisionOf(this.#edits.get(row.sku)),
    detail: (row) => this.#panel.show(this.#subject(row)),
  });
  #total = el("p", { role: "status" });

  /**
   * @param {Field[]} fields
   * @param {string[]} objectives
   * @param {() => void} changed hears when there is a new {@link state}
   */
  constructor(fields, objectives, changed) {
    this.#changed = changed;
    this.#panel = new ItemPanel(fields, (row, edit) => this.#edit(row, edit));
    this.settings = new SettingsForm(fields, objectives, () => {
      changed();
      this.refresh();
    });
    const save = saveButton(() => ({
      name: this.source?.name ?? "",
      kind: "advice",
      items: this.#shown?.advice.results.length ?? 0,
      call: async (note) => ({ body: jsonBody((await this.#offer()).answer), query: { note } }),
    }));
    const actions = el(
      "div",
      { class: "actions" },
      save,
      downloadsButton(() => this.#offer()),
    );
    // The bar is always in sight, so the keyboard reaches it before the rows.
    fill(this.#area.content, el("div", { class: "card bar" }, this.#total, actions), this.#view.element);
    this.element = el("div", { class: "view review" }, this.#area.element, this.settings.element);
  }

  /** All that is needed to {@link load} the screen again. Only edits that the server has taken are in it. */
  state() {
    const draft = this.#draft?.source === this.source ? this.#draft : undefined;
    return {
      source: this.source,
      settings: this.settings.typed(),
      edits: this.#shown?.edits ?? this.#edits,
      draft: draft && { settings: draft.settings, json: draft.json },
    };
  }

  /** @param {Partial<ReturnType<ReviewScreen["state"]>>} state */
  async load({ source, settings = {}, edits = new Map(), draft }) {
    this.#area.stop();
    this.#view.element.hidden = true;
    this.source = source;
    this.#edits = edits;
    this.#shown = undefined;
    this.#draft = undefined;
    this.settings.load(settings, !source || "shop" in source);
    if (source && draft) {
      this.#draft = new Draft(source, draft.settings, JSON.parse(await draft.json.text()), draft.json);
    }
  }

  /** Advises on the source, unless that has been done. */
  open() {
    if (!this.#shown && !this.#area.isBusy()) {
      this.refresh();
    }
  }

  refresh() {
    this.#area.refresh(async (signal, say) => this.source && this.advise(this.source, signal, say));
  }

  /**
   * Shows advice under the settings as they stand, with the edits made so far.
   *
   * @param {Source} source
   * @param {AbortSignal} signal
   * @param {(step: string) => void} say
   */
  async advise(source, signal, say) {
    const settings = this.settings.query();
    if (source !== this.source) {
      this.#area.stop();
    }
    const fitted = this.#draft?.suits(source, settings) ? this.#draft : undefined;
    say(!fitted && "shop" in source ? "Reading the sales, fitting demand and choosing prices" : "Planning again");
    const draft = await (fitted ? fitted.under(settings, signal) : Draft.of(source, settings, signal));
    this.#draft = draft;
    this.source = source;
    say("Applying your changes");
    try {
      // Edits made meanwhile share the next request, since the server would finish an aborted one all the same.
      for (let edits; edits !== this.#edits; ) {
        edits = this.#edits;
        this.#show({ advice: await draft.with(edits, signal), draft, edits });
      }
    } catch (error) {
      this.#takeBack(error);
    }
  }

  /**
   * An edit that the server refuses is taken back, or it would stop every later one.
   *
   * @param {unknown} error
   */
  #takeBack(error) {
    const shown = this.#shown;
    if (!(error instanceof Problem) || !shown || shown.draft !== this.#draft) {
      throw error;
    }
    const refused = [...this.#edits].filter(([sku, edit]) => edit !== shown.edits.get(sku)).map(([sku]) => sku);
    this.#edits = shown.edits;
    if (!(refused.every((sku) => this.#panel.shows(sku)) && this.#panel.showError(error))) {
      throw new Error(`Your change to ${refused.join(", ")} was not made: ${error.reason}`);
    }
    this.#view.update(shown.advice);
  }

  /** @param {{ advice: Advice, draft: Draft, edits: Edits }} shown */
  #show(shown) {
    const { advice, draft, edits } = shown;
    const before = this.#shown?.draft;
    this.#shown = shown;
    this.#view.element.hidden = false;
    if (draft !== before) {
      if (draft.source !== before?.source) {
        this.#view.reset();
      }
      this.#view.show(advice);
      this.settings.show(advice);
    } else {
      this.#view.update(advice);
    }
    const reviewed = advice.results.filter(({ sku }) => edits.has(sku)).length;
    fill(
      this.#total,
      el("b", {}, `Gain ${signed(money)(advice.gain.expected)} per ${periodOfAdvice(advice)}`),
      " ",
      reviewed > 0 && el("small", {}, `${counted(reviewed, "item")} reviewed`),
    );
    this.#changed();
  }

  /**
   * @param {AdviceRow} row
   * @returns {import("./item-panel.js").Subject}
   */
  #subject(row) {
    const edit = this.#edits.get(row.sku) ?? {};
    const draft = this.#shown?.draft;
    const decision = this.#shown?.edits.get(row.sku)?.decision;
    const unedited = edit.values ? undefined : draft?.advice.results.find(({ sku }) => sku === row.sku);
    const advised = decision === "keep" || decision === "own" ? (unedited?.price ?? null) : row.price;
    return { row, edit, advised, history: draft?.histories.get(row.sku) };
  }

  /**
   * @param {AdviceRow} row
   * @param {Edit} edit
   */
  #edit(row, edit) {
    const onlyConfirms = edit.values === this.#edits.get(row.sku)?.values && changesOf(row, edit).price === row.price;
    this.#edits = new Map(this.#edits);
    if (edit.decision || edit.values) {
      this.#edits.set(row.sku, edit);
    } else {
      this.#edits.delete(row.sku);
    }
    if (!this.#shown) {
      return;
    }
    if (onlyConfirms && !this.#area.isBusy()) {
      this.#show({ ...this.#shown, edits: this.#edits });
      return;
    }
    this.#view.update(this.#shown.advice);
    if (!this.#area.isBusy()) {
      this.refresh();
    }
  }

  /** @returns {Promise<import("../downloads/downloads.js").Offer>} */
  async #offer() {
    await this.#area.current();
    if (!this.#shown) {
      throw new Error("There is no advice yet.");
    }
    const { advice, draft } = this.#shown;
    return {
      name: draft.source.name,
      date: new Date(),
      answer: advice,
      table: (format) => {
        const { body, query } = draft.revision(advice);
        return send("revise", { body, query: { ...query, format } });
      },
      products: "shop" in draft.source ? fileOf(draft.source.shop, "products") : undefined,
    };
  }
}
