/** @import { FileColumn, Preview } from "../api/file-types.js" */
/** @import { ShopFile } from "./shop-files.js" */
import { failure } from "../feedback.js";
import { el, picker } from "../shared/dom.js";
import { counted } from "../shared/format.js";
import { fieldName, worded } from "../shared/words.js";

/** @type {Record<string, string>} */
const MEANINGS = {
  "": "Not used",
  sku: "SKU",
  control: "Also moves sales",
  units: "Units sold",
  price: "Price paid",
  order: "Order number",
  stock_out: "Out of stock",
  location: "Store",
};

/** @param {string} meaning */
const nameOf = (meaning) => MEANINGS[meaning] ?? fieldName(meaning);

/**
 * What a file and each of its columns were taken for, with the means to correct that.
 *
 * @param {ShopFile} file
 * @param {(next: ShopFile | undefined) => void} replace with nothing, to remove the file
 */
export function fileCard(file, replace) {
  const { name, preview, refusal } = file;
  const remove = el(
    "button",
    { type: "button", class: "link", "aria-label": `Remove ${name}`, onclick: () => replace(undefined) },
    "Remove",
  );
  return el(
    "section",
    { class: "card stack file" },
    el("div", { class: "view-head" }, el("h2", {}, name), remove),
    preview ? contents(file, preview, replace) : failure(refusal),
  );
}

/**
 * @param {ShopFile} file
 * @param {Preview} preview
 * @param {(next: ShopFile) => void} replace
 */
function contents(file, preview, replace) {
  /** @type {[Preview["kind"], string][]} */
  const kinds = [
    ["sales", preview.order_lines ? "Sales, as order lines" : "Sales"],
    ["products", "A product list"],
  ];
  const kind = picker("Holds", kinds, preview.kind, (value) =>
    replace({ ...file, kind: /** @type {Preview["kind"]} */ (value), columns: [] }),
  );

  /** A meaning belongs to one column, so the column that had it gives it up. */
  const assign = (/** @type {string} */ heading, /** @type {string} */ meaning) => {
    const rivals = preview.results.filter((column) => meaning !== "" && column.meaning === meaning);
    const columns = new Map(file.columns);
    for (const rival of rivals) {
      columns.set(rival.heading, "");
    }
    replace({ ...file, columns: [...columns.set(heading, meaning)] });
  };
  /** @param {FileColumn} column */
  const matters = ({ heading, meaning }) => meaning !== "" || file.columns.some(([said]) => said === heading);
  /** @param {FileColumn[]} columns */
  const list = (columns) => el("div", { class: "columns" }, ...columns.map((column) => columnLine(column, assign)));
  const unused = preview.results.filter((column) => !matters(column));
  const missing = preview.missing.map(nameOf).join(", ");
  return [
    kind,
    preview.layout && el("p", { class: "subtitle" }, `Recognised as ${preview.layout}.`),
    ...(missing
      ? [failure(`No column was found for: ${missing}. Choose it below.`)]
      : preview.problems.map((problem) => failure(worded(problem)))),
    list(preview.results.filter(matters)),
    unused.length > 0 &&
      el(
        "details",
        { open: missing !== "" || unused.length <= 3 },
        el("summary", {}, `${counted(unused.length, "column")} not used`),
        list(unused),
      ),
  ];
}

/**
 * @param {FileColumn} column
 * @param {(heading: string, meaning: string) => void} assign
 */
function columnLine({ heading, meaning, alternatives, samples }, assign) {
  /** @type {[string, string][]} */
  const others = alternatives.map((each) => [each, nameOf(each)]);
  others.sort(([, a], [, b]) => a.localeCompare(b));
  const first = [...new Set([meaning, ""])].map((each) => /** @type {[string, string]} */ ([each, nameOf(each)]));
  const choice = picker(heading, [...first, ...others], meaning, (chosen) => assign(heading, chosen));
  return el("div", {}, choice, el("small", {}, [...new Set(samples)].filter(Boolean).join(" · ")));
}
