import { worded } from "../shared/words.js";

/** A refusal by the server. */
export class Problem extends Error {
  /** @param {{ detail: string, field?: string, code?: string, fields?: string[], notice?: import("../shared/types.js").Notice }} details */
  constructor({ detail, field, code = "", fields = [], notice }) {
    super(notice ? worded(notice) : detail);
    this.field = field;
    this.code = code;
    /** The inputs at fault, and the settings that could mend it. */
    this.fields = [...fields, ...Object.keys(notice?.remedy ?? {})];
  }
}
