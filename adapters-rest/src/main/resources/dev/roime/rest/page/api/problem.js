import { inPlainWords, worded } from "../shared/words.js";

/** A refusal by the server. */
export class Problem extends Error {
  /** @param {{ detail: string, field?: string, code?: string, fields?: string[], notice?: import("../shared/types.js").Notice }} details */
  constructor({ detail, field, code = "", fields = [], notice }) {
    super(notice ? worded(notice) : detail);
    /** The message without its remedy, for showing beside the input that is the remedy. */
    this.reason = inPlainWords(notice?.message ?? detail);
    this.field = field;
    this.code = code;
    /** The inputs at fault, and the settings that could mend it. */
    this.fields = [...fields, ...Object.keys(notice?.remedy ?? {})];
  }
}
